"""One trainee's private machine. It runs in the HMI's process, so it cannot delay a PLC, and it outlives any page."""

import asyncio
import logging
import secrets
import time
from collections.abc import Iterator
from contextlib import AsyncExitStack

from plantbench.bench.bench import Bench
from plantbench.bench.conditions import Condition
from plantbench.clock import SECOND
from plantbench.errors import InputError
from plantbench.hmi.history import History
from plantbench.hmi.history.recorder import Recorder
from plantbench.hmi.supervision import SupervisedPlant, supervise
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.exercise import Exercise
from plantbench.hmi.training.sitting import GLANCE, Sitting
from plantbench.hmi.training.storage import KeptSeat, Result, Results
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.words import phrase
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.plans import Plans
from plantbench.realtime.proxy import local_proxy
from plantbench.realtime.snapshots import MachineView
from plantbench.realtime.timecontrols import TimeControls, in_chunks
from plantbench.tasks import stop

AWAY_AFTER = 5.0  # s with no page open
SCORED = phrase("Time cannot go back while an exercise is being scored.")
BEGIN_FIRST, GO_ON_FIRST = phrase("Press Begin first, in the briefing."), phrase("Press Go on first.")
RETURNING = phrase("Your exercise is being brought back…")

log = logging.getLogger(__name__)


class Seat:
    """`practise`, `load`, `retry` or `resume` gives it a pacer and a plant, and each later call replaces both."""

    pacer: Pacer
    plant: SupervisedPlant

    def __init__(self, name: str, account: str, history: History, results: Results) -> None:
        self.name, self.account = name, account
        self.key = secrets.token_hex(16)
        self.sitting: Sitting | None = None
        self.result: Result | None = None  # of its attempt, if that is scored
        self.interrupted = ""  # the tape of an exercise that a kill cut short, until it is taken up again
        self.held = False  # in the middle of an exercise, until the trainee goes on
        self.seen = time.monotonic()  # when a page last showed this seat
        self._history, self._results = history, results
        self._waiting = False  # paused because nobody is looking
        self._stack = AsyncExitStack()
        self._moving = asyncio.Lock()

    @property
    def machine(self) -> str:
        return next(iter(self.pacer.benches))

    @property
    def away(self) -> bool:
        return time.monotonic() - self.seen > AWAY_AFTER

    @property
    def owner(self) -> tuple[str, str]:
        return self.name.casefold(), self.account

    def owns(self, result: Result) -> bool:
        return result.owner == self.owner

    @property
    def attempt(self) -> Attempt | None:
        return self.sitting.attempt if self.sitting else None

    @property
    def being_scored(self) -> bool:
        return bool(self.sitting and self.sitting.scored and self.sitting.attempt.running)

    @property
    def progress(self) -> object:
        """Changes with all that is done, so that it can be saved at once."""
        sitting = self.sitting
        return self.key, sitting and (sitting.key, len(sitting.cues), len(sitting.attempt.bench.journal))

    def kept(self) -> KeptSeat:
        tape = self.sitting.tape().to_json() if self.sitting and not self.sitting.attempt.record else ""
        return KeptSeat(self.key, self.name, self.account, self.machine, self.interrupted or tape)

    async def practise(self, like: MachineView, condition: Condition | None = None) -> None:
        """A copy of a running machine under its reference controller, at power-up or at a starting condition."""
        self._check_free()
        pacer = Pacer([Bench(like.type, params=like.params, seed=like.seed)])
        controls = TimeControls(pacer)
        if condition:
            await controls.restore(like.type.name, condition)
        await self._move_to(pacer, None, self._new_station())

    async def load(self, key: str, exercise: Exercise) -> None:
        """The machine stands still until `begin`."""
        self._check_free()
        sitting = Sitting(key, exercise)
        await in_chunks(sitting.attempt.set_up())
        await self._sit(sitting, self._new_station())

    async def retry(self, tape: Tape, exercise: Exercise, tick: int) -> None:
        """The same attempt from one of its ticks, with no result. The machine stands still until `go_on`."""
        self._check_free()
        sitting = Sitting(tape.exercise, exercise, tape.seed)
        sitting.scored = False
        station = self._new_station()
        await in_chunks(self._rerun(sitting, tape, tick, station))
        await self._sit(sitting, station)

    async def resume(self, tape: Tape, exercise: Exercise) -> None:
        sitting = Sitting(tape.exercise, exercise, tape.seed)
        sitting.key, sitting.scored = tape.key, tape.scored
        station = self._new_station()
        await in_chunks(self._rerun(sitting, tape, tape.ended, station))
        if self.interrupted:  # or else the seat has been put away meanwhile
            await self._sit(sitting, station)

    def _rerun(self, sitting: Sitting, tape: Tape, until: int, station: str) -> Iterator[None]:
        """It fills the trends, as if the attempt had run at normal speed up to now."""
        bench, began, now = sitting.attempt.bench, tape.began, time.time()
        recorder = Recorder(self._history, station, sitting.display)
        for _ in sitting.rerun(tape, until):
            if bench.ticks > began and (until - bench.ticks) % GLANCE == 0:
                stamp = now - (until - bench.ticks) * bench.tick / SECOND
                recorder.look(bench.values, stamp, bench.time, sitting.alarms.first_out(bench.name) is not None)
            yield
        recorder.finish()

    def _new_station(self) -> str:
        """Each machine has a journal and trends of its own."""
        return f"{self.name}/{secrets.token_hex(4)}"

    def _check_free(self) -> None:
        if self.interrupted:
            raise InputError(RETURNING)

    async def _sit(self, sitting: Sitting, station: str) -> None:
        pacer = Pacer([sitting.attempt.bench])
        TimeControls(pacer).no_return = SCORED
        pacer.set_pace(paused=True)
        await self._move_to(pacer, sitting, station)

    async def _move_to(self, pacer: Pacer, sitting: Sitting | None, station: str) -> None:
        Plans(pacer)
        async with self._moving, AsyncExitStack() as stack:
            proxy = await stack.enter_async_context(local_proxy(pacer))
            plant = await stack.enter_async_context(supervise(proxy, self._history, station, sitting))
            stack.push_async_callback(stop, asyncio.create_task(self._keep_time(pacer)))
            self.end_exercise()
            before, self._stack = self._stack, stack.pop_all()
            self.pacer, self.plant, self.sitting = pacer, plant, sitting
            self.result, self._waiting, self.held = None, False, bool(sitting and sitting.attempt.running)
            if sitting and not sitting.attempt.record:
                plant.not_yet = GO_ON_FIRST if self.held else BEGIN_FIRST
            await before.aclose()

    async def _keep_time(self, pacer: Pacer) -> None:
        try:
            await pacer.run()
        except Exception:  # a trainer's own model or controller; the rest of the class goes on
            log.exception("the machine of the trainee %r has stopped", self.name)
            pacer.set_pace(paused=True)

    def begin(self) -> None:
        if not (self.attempt and self.attempt.log):  # the instructor and the trainee may both press it
            self._do("begin")
            self.go_on()

    def go_on(self) -> None:
        self.held, self.plant.not_yet = False, ""
        self.pacer.set_pace(paused=False)

    def take_hint(self) -> None:
        self._do("hint")

    def report(self, fault: str) -> None:
        self._do("report", fault)

    def _do(self, kind: str, name: str = "") -> None:
        if not self.sitting:
            raise InputError(phrase("No exercise is under way."))
        self.sitting.do(kind, name)

    def end_exercise(self) -> None:
        if self.attempt and self.attempt.running:
            self.attempt.finish("ended")
        self._keep_result()

    def look(self) -> None:
        """Called often. A trainee who has lost the connection loses no time either."""
        self._keep_result()
        if self.away and not self.pacer.paused:
            self._waiting = True
            self.pacer.set_pace(paused=True)
        elif self._waiting and not self.away:
            self._waiting = False
            self.pacer.set_pace(paused=False)

    def _keep_result(self) -> None:
        """A retry has none, and its machine runs on."""
        if (sitting := self.sitting) and sitting.scored and (record := sitting.attempt.record) and not self.result:
            exercise = sitting.attempt.exercise
            what = sitting.exercise_key, exercise.name, exercise.machine.title
            self.result = Result(sitting.key, time.time(), self.name, self.account, *what, record)
            self._results.add(self.result, sitting.tape())
            self._waiting = False
            self.pacer.set_pace(paused=True)

    async def close(self) -> None:
        self.interrupted = ""
        async with self._moving:
            self.end_exercise()
            await self._stack.aclose()
