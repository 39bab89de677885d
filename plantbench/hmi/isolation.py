"""A lock-out opens wires and trips the controller. That is meant, so the operator is not alarmed by it."""

from collections.abc import Mapping

from plantbench.controllers.controller import EMERGENCY_STOP
from plantbench.controllers.packml import State
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Value


class Isolation:
    """Follows one machine. Show it every snapshot."""

    def __init__(self, machine: MachineType) -> None:
        healthy = (tag for tag in machine.io_type.tags.values() if tag.kind == "sensor" and tag.rest is True)
        self._healthy = [tag.name for tag in healthy if not tag.panel] + ["estop_ok"]
        self._before: dict[str, Value] = {}  # as last seen with the isolator on
        self._opened: dict[str, Value] | None = None  # the wires that went with the supply, while it is off
        self._trip: Value = 0  # the code that the lock-out caused, until it is reset

    def signals(self, values: Mapping[str, Value], locked_out: bool) -> Mapping[str, Value]:
        """The values as they would be but for the lock-out."""
        code = values["trip_code"]
        before = self._before or dict.fromkeys(self._healthy, True) | {"trip_code": code * (code != EMERGENCY_STOP)}
        if locked_out:
            if self._opened is None:
                self._opened = {name: True for name in self._healthy if before[name] and not values[name]}
            self._trip = code if code != before["trip_code"] else self._trip
        else:
            self._opened, self._trip = None, self._trip if code == self._trip else 0
            self._before = {name: values[name] for name in before}
        if not (self._opened or self._trip):
            return values
        return {**values, **(self._opened or {}), **(self._untripped(values) if self._trip else {})}

    def _untripped(self, values: Mapping[str, Value]) -> dict[str, Value]:
        aborted = values["state"] in (State.ABORTING, State.ABORTED)
        return {"trip_code": 0, "state": int(State.STOPPED) if aborted else values["state"]}
