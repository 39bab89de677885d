"""An attempt as a trainee sits it: with its alarms, and with a tape of all that is done."""

import secrets
from collections import defaultdict
from collections.abc import Iterator

from plantbench.bench import conditions
from plantbench.errors import InputError
from plantbench.hmi.alarms import Alarm, AlarmState, Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.isolation import Isolation
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.exercise import Exercise
from plantbench.hmi.training.tape import Cue, Tape
from plantbench.hmi.words import phrase

GLANCE = 5  # ticks between looks at the alarms' conditions, in a rerun
CHANGED = phrase("The exercise has changed since this attempt, so it cannot be taken up again.")


class Sitting:
    def __init__(self, exercise_key: str, exercise: Exercise, seed: int | None = None) -> None:
        self.key, self.exercise_key, self.scored = secrets.token_hex(8), exercise_key, True
        self.attempt = Attempt(exercise, seed)
        self.display = load_display(exercise.machine, self.attempt.bench.params)
        self.cues: list[Cue] = []
        self.alarms = Annunciator([self.display])
        self.alarms.listeners.append(self._alarm_changed)
        self.isolation = Isolation(exercise.machine)
        self._whole: Tape | None = None

    def do(self, kind: str, name: str = "") -> None:
        """Begin, take a hint, or report a cause."""
        if kind == "begin":
            self.attempt.begin(self.display, self.alarms)
            self.attempt.bench.after_tick.append(self._close_tape)
        elif kind == "hint":
            self.attempt.take_hint()
        else:
            self.attempt.report(name)
        self.cues.append(Cue(self.attempt.bench.ticks, kind, name))

    def _alarm_changed(self, alarm: Alarm) -> None:
        self.cues.append(Cue(self.attempt.bench.ticks, "alarm", alarm.key, alarm.state.name))

    def _close_tape(self) -> None:
        """The bench may run on for a moment after the end."""
        if self.attempt.record:
            self._whole = self.tape()

    def tape(self) -> Tape:
        if self._whole:
            return self._whole
        condition = conditions.capture(self.attempt.bench)
        return Tape(self.key, self.exercise_key, self.attempt.seed, self.scored, list(self.cues), condition)

    def rerun(self, tape: Tape, until: int) -> Iterator[None]:
        """Set up, and then follow the tape up to a tick, yielding after each. The events play on from there.

        Alarms come from snapshots in real time, so their states are taken from the tape: the score stays the same.
        """
        bench, cues, inputs = self.attempt.bench, tape.cues_by_tick(), defaultdict(list)
        yield from self.attempt.set_up()
        _fresh, journal = tape.unpack(bench)
        if bench.ticks > tape.began or bench.journal != [each for each in journal if each.tick < bench.ticks]:
            raise InputError(CHANGED)
        for tick, item in journal:
            inputs[tick].append(item)
        while not self.attempt.record:
            for cue in cues[bench.ticks]:
                if cue.kind == "alarm":
                    self.alarms.impose(cue.name, AlarmState[cue.state])
                else:
                    self.do(cue.kind, cue.name)
            if bench.ticks >= until:
                return
            bench.redo(inputs[bench.ticks])
            if bench.ticks % GLANCE == 0:
                signals = self.isolation.signals(bench.values, bench.machine.locked_out)
                self.alarms.follow(bench.name, signals, bench.time, self.display.production.running(bench.values))
            yield
