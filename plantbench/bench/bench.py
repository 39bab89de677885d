"""A machine in virtual time, driven in words that read like a test."""

from collections.abc import Callable, Iterable, Iterator
from typing import Self

from plantbench.bench.engine import PRESS_TIME, Engine
from plantbench.bench.journal import Entry, Input
from plantbench.clock import Duration, micros
from plantbench.plant.tags import Value


class NeverHappened(AssertionError):
    """`run_until` ran out of time."""


class Bench(Engine):
    """Inputs take effect on the next tick; `press`, `act`, `run_for` and `run_until` make time pass.

    >>> bench = Bench("shredder")
    >>> bench.press("reset_pb")
    >>> bench.press("start_pb")
    >>> _ = bench.run_until(lambda: bench["km_delta"] and bench["motor_speed"] > 850, within="8 s")
    >>> bench.incidents
    []
    """

    def ticks_in(self, duration: Duration) -> int:
        """The whole ticks that cover a duration."""
        return -(-micros(duration) // self.tick)

    def run_for(self, duration: Duration) -> None:
        for _ in range(self.ticks_in(duration)):
            self.step()

    def run_until(self, condition: str | Callable[[], object], within: Duration) -> float:
        """Run until a tag, or a function of no arguments, is true. Returns the seconds that it took."""
        holds = (lambda: self[condition]) if isinstance(condition, str) else condition
        started, last = self.ticks, self.ticks + self.ticks_in(within)
        while not holds():
            if self.ticks >= last:
                what = condition if isinstance(condition, str) else "the condition"
                raise NeverHappened(f"{what} did not come true within {within}, at {self.time:.2f} s")
            self.step()
        return round((self.ticks - started) * self._dt, 6)

    def press(self, button: str, hold: Duration = PRESS_TIME) -> None:
        """Hold a button in, then let it go for one tick."""
        ticks = max(self.ticks_in(hold), 1)
        self.submit([Input("press", button, ticks * self._dt)])
        while self._queue.batches:
            self.step()
        for _ in range(ticks):
            self.step()

    def set(self, **values: Value) -> None:
        """Work panel inputs, or actuators when there is no controller. All land in the same tick."""
        self.submit(Input("set", name, value) for name, value in values.items())

    def force(self, **values: Value) -> None:
        """Override what the controller reads from a sensor, or what the machine gets from an actuator."""
        self.submit(Input("force", name, value) for name, value in values.items())

    def release(self, *names: str) -> None:
        self.submit(Input("release", name) for name in names)

    def inject(self, fault: str, value: Value | None = None) -> None:
        self.submit([Input("inject", fault, value)])

    def clear(self, fault: str) -> None:
        self.submit([Input("clear", fault)])

    def repair(self) -> None:
        """Clear every fault and undo all damage. The incidents stay on record."""
        self.submit([Input("repair")])

    def power_cycle(self) -> None:
        """Restart the controller, with its outputs off for a moment. A PLC program keeps what is RETAIN."""
        self.submit([Input("power_cycle")])

    def act(self, action: str, *, at_once: bool = False) -> str:
        """Do a field action, such as `lock_out`; returns what the person finds.

        A job inside a locked-out machine first waits for it to stop and releases what it stores, unless `at_once`.
        """
        job = self.checked(Input("act", action))
        for release in () if at_once else self.access.preparations(action):
            if release:
                self.act(release, at_once=True)
            else:
                self.step()
        self.submit([job])
        while self._queue.batches:
            self.step()
        return self.findings[-1].text

    def fresh(self) -> Self:
        """The same machine, controller, parameters and seed, at power-up."""
        return type(self)(
            self.machine_type, controller=self.controller_type, params=self.params, seed=self.seed, tick=self._dt
        )

    def redo(self, inputs: Iterable[Input]) -> None:
        """One tick with a journal's inputs in the place of those that wait, which the journal holds too."""
        while self._queue.batches:
            self._queue.take()
        for item in inputs:
            self.apply(self.checked(item))
        self.step()

    def replay(self, journal: Iterable[Entry], ticks: int) -> Iterator[None]:
        """Re-run a journal until `ticks` have passed, yielding after each so that the caller can look or pause."""
        for tick, item in journal:
            if tick >= ticks:
                break
            while self.ticks < tick:
                self.step()
                yield
            self.apply(self.checked(item))
        while self.ticks < ticks:
            self.step()
            yield
