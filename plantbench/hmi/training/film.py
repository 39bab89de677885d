"""An attempt as pictures on its mimic, made by running its tape again."""

import math
from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

from plantbench.bench import conditions
from plantbench.bench.bench import Bench
from plantbench.clock import SECOND
from plantbench.hmi.alarms import Alarm, AlarmState, Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.isolation import Isolation
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.mimic.sights import sights
from plantbench.hmi.standing import Standing
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.views.mimic import Picture, marks, picture
from plantbench.hmi.words import Words
from plantbench.realtime.snapshots import view_of

SHORTEST_FRAME = 0.1  # s
MOST_FRAMES = 2000


class Frame(NamedTuple):
    word: str  # the plain state
    alarms: list[Alarm]  # the operator's list
    pictures: tuple[Picture, Picture]  # on the operator's display, and in the field view


class Film:
    """`like` is a bench with the attempt's machine and controller. `frames` grows as `develop` is gone through."""

    def __init__(self, tape: Tape, like: Bench, words: Words) -> None:
        self._bench, self._journal = tape.unpack(like)
        self._tape, self.display = tape, load_display(like.machine_type, self._bench.params)
        self._step = max(like.ticks_in(SHORTEST_FRAME), math.ceil((tape.ended - tape.began) / MOST_FRAMES))  # ticks
        self.tick = like.tick / SECOND  # s
        self.period = self._step * self.tick  # s
        self.last = math.ceil((tape.ended - tape.began) / self._step)  # the number of the last frame
        self.mimics = [load_mimic(self.display, words, field=field) for field in (False, True)]
        self.frames: list[Frame] = []
        self.exact = True  # False once the model is found to have changed since

    def tick_of(self, frame: int) -> int:
        return min(self._tape.began + frame * self._step, self._tape.ended)

    def develop(self) -> Iterator[None]:
        bench, tape, cues = self._bench, self._tape, self._tape.cues_by_tick()
        alarms, standing = Annunciator([self.display]), Standing(self.display)
        isolation = Isolation(bench.machine_type)
        ticks = bench.replay(self._journal, tape.ended)
        while True:
            for cue in cues.get(bench.ticks, ()):
                if cue.kind == "alarm":
                    alarms.impose(cue.name, AlarmState[cue.state])
            if bench.ticks == self.tick_of(len(self.frames)):
                view, (display, field) = view_of(bench), self.mimics
                standing.look(isolation.signals(view.values, view.locked_out), view.time, False, view.locked_out)
                listed = [copy(alarm) for alarm in alarms.listed()]
                shown = picture(display, view.values, marks(display, self.display, listed, view), view.locked_out, 0)
                seen = picture(field, sights(view), {}, view.locked_out, 0)
                self.frames.append(Frame(standing.word, listed, (shown, seen)))
            if next(ticks, True):
                break
            yield
        self.exact = conditions.reached(tape.condition, bench)
