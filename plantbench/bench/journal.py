"""Inputs from outside, the queue that they wait in, and the journal that makes a run repeatable."""

from collections import deque
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from plantbench.plant.tags import Value

Operation = Literal[
    "set", "press", "force", "release", "inject", "clear", "act", "repair", "power_cycle", "poll", "work_order"
]


class Input(NamedTuple):
    """One thing done to a bench. `value` is a tag's value, a fault's size, or the seconds of a press or a poll.

    After a `work_order`, maintenance mends only the fault that it names, if it names one. The value False lifts it.
    """

    op: Operation
    name: str = ""
    value: Value | None = None


def from_version_1(item: Input) -> Input:
    """Marks a stored field action as one from before a lock-out cut the supply or left anything to wait for."""
    return item._replace(value=False) if item.op == "act" else item


class Entry(NamedTuple):
    """An input as it was applied, at the start of the tick that follows `tick` finished ones."""

    tick: int
    input: Input


class InputQueue:
    """Requests that wait for a tick. Each lands whole in one tick, and in order.

    A request that would undo a waiting change of a bit goes to the following tick, so 1 then 0 still acts once.
    """

    DEPTH = 4  # ticks; past this a flood of toggles merges, and cannot leave the plant behind the wire

    def __init__(self) -> None:
        self.batches: deque[list[Input]] = deque()
        self.latest: dict[str, Value] = {}  # the last waiting value of each tag
        self._toggled: set[str] = set()  # bits that the last batch changes

    def put(self, inputs: Sequence[Input], applied: Mapping[str, Value]) -> None:
        """Queue what changes anything: a PLC rewrites all its outputs on every poll."""
        changes, toggled = [], set()
        for item in inputs:
            if item.op == "set" and item.value is not None:
                if item.value == self.latest.get(item.name, applied[item.name]):
                    continue
                self.latest[item.name] = item.value
                if isinstance(item.value, bool):
                    toggled.add(item.name)
            changes.append(item)
        if not changes:
            return
        if not self.batches or (toggled & self._toggled and len(self.batches) < self.DEPTH):
            self.batches.append([])
            self._toggled = set()
        self.batches[-1] += changes
        self._toggled |= toggled

    def take(self) -> list[Input]:
        batch = self.batches.popleft()
        if not self.batches:
            self.latest.clear()
        return batch
