"""Pause, step, speed, rewind and starting conditions, as calls on a pacer."""

import asyncio
import time
from collections.abc import Iterable, Iterator

from plantbench.bench import conditions
from plantbench.bench.bench import Bench
from plantbench.bench.journal import Entry, Input
from plantbench.bench.rules.monitor import Monitor
from plantbench.errors import InputError
from plantbench.realtime import calls
from plantbench.realtime.pacer import LONGEST_BURST, Pacer
from plantbench.realtime.status import TimeStatus

LONGEST_STEP = 60.0  # s
LONGEST_JOURNAL = 100_000  # inputs to one machine
TOO_MANY_INPUTS = "This machine has had too many inputs to keep, so it cannot be wound back or saved any more."
REAL_PLC = "A real PLC is attached, and its timers and memory cannot be paused, hurried or wound back."


async def in_chunks(work: Iterable[object]) -> None:
    """Go through `work`, giving the sockets and the other benches a turn every few milliseconds."""
    due = time.monotonic() + LONGEST_BURST
    for _ in work:
        if time.monotonic() >= due:
            await asyncio.sleep(0)
            due = time.monotonic() + LONGEST_BURST


class TimeControls:
    """Pace is the whole plant's. A rewind or a restore re-runs one machine's journal, and then takes its place."""

    def __init__(self, pacer: Pacer, *, keep_journals: bool = False) -> None:
        self._pacer = pacer
        self.no_return = ""  # why time must not go back just now, if it must not
        self._rerun: tuple[Bench, int] | None = None
        if not keep_journals:
            pacer.after_tick.append(self._trim_journals)
        pacer.time_status = self._status
        pacer.offer(calls.SetPace)(self.set_pace)
        pacer.offer(calls.Step)(self.step)
        pacer.offer(calls.Rewind)(self.rewind)
        pacer.offer(calls.Capture)(self.capture)
        pacer.offer(calls.Restore)(self.restore)

    @property
    def _off(self) -> str:
        return REAL_PLC if any(bench.controller_type is None for bench in self._pacer.benches.values()) else ""

    def _status(self) -> TimeStatus:
        progress = self._rerun[0].ticks / max(self._rerun[1], 1) if self._rerun else None
        return TimeStatus(off=self._off, no_return=self.no_return, progress=progress)

    def _trim_journals(self) -> None:
        """A journal is kept only while it could be re-run. A recording has taken its copy by now."""
        for bench in self._pacer.benches.values():
            if bench.journal and (
                bench.forgotten or bench.controller_type is None or len(bench.journal) > LONGEST_JOURNAL
            ):
                bench.forgotten += len(bench.journal)
                bench.journal.clear()

    def _whole(self, machine: str) -> Bench:
        bench = self._pacer.bench(machine)
        if bench.forgotten:
            raise InputError(TOO_MANY_INPUTS)
        return bench

    def _allow(self, *, back: bool = False) -> None:
        busy = "a rewind or a restore is still under way" if self._rerun else ""
        if reason := self._off or (back and (self.no_return or busy)):
            raise InputError(reason)

    def set_pace(self, speed: float | None = None, paused: bool | None = None) -> None:
        self._allow()
        self._pacer.set_pace(speed=speed, paused=paused)

    async def step(self, seconds: float) -> None:
        """Pause, and move on by this much."""
        self._allow()
        if not 0 < seconds <= LONGEST_STEP:
            raise InputError(f"a step is up to {LONGEST_STEP:g} s")
        self._pacer.set_pace(paused=True)
        await in_chunks(self._ticks(max(round(seconds / self._pacer.tick), 1)))

    def _ticks(self, count: int) -> Iterator[None]:
        for _ in range(count):
            self._pacer.step()
            yield

    async def rewind(self, machine: str, seconds: float) -> None:
        """Go back by this much, or to power-up. What was done since is forgotten."""
        self._allow(back=True)
        bench = self._whole(machine)
        if not seconds > 0:
            raise InputError("a rewind goes back by more than 0 s")
        ticks = max(bench.ticks - bench.ticks_in(min(seconds, bench.time)), 0)
        await self._replace(bench.fresh(), list(bench.journal), ticks)

    def capture(self, machine: str) -> conditions.Condition:
        self._allow()
        return conditions.capture(self._whole(machine))

    async def restore(self, machine: str, condition: conditions.Condition) -> bool:
        """Says whether the machine stands exactly as it did when the condition was captured."""
        self._allow(back=True)
        bench, journal, ticks = conditions.unpack(condition, self._pacer.bench(machine))
        await self._replace(bench, journal, ticks)
        if bench.access.work_order is not None:  # saved during a diagnosis, and now there is nobody to report to
            bench.apply(Input("work_order", "", False))
        return conditions.reached(condition, bench)

    async def _replace(self, bench: Bench, journal: list[Entry], ticks: int) -> None:
        self._rerun = bench, ticks
        Monitor.hand_over(self._pacer.bench(bench.name), bench)
        try:
            await in_chunks(bench.replay(journal, ticks))
        finally:
            self._rerun = None
        self._pacer.benches[bench.name] = bench
