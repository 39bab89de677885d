"""What a set of scenarios never exercised."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from plantbench.controllers.packml import State
from plantbench.plant.machine import MachineType
from plantbench.scenarios.results import Result


class Row(NamedTuple):
    machine: str
    what: str
    total: int
    missed: list[str]


class Coverage:
    def __init__(self, machines: Iterable[MachineType]) -> None:
        self._machines = {machine.name: machine for machine in machines}
        self._seen: dict[str, set[tuple[str, object]]] = {}
        self._unbound: dict[str, frozenset[str]] = {}  # the reports that no controller of the machine gave

    def add(self, result: Result) -> None:
        for name, run in result.machines.items():
            seen, signals = self._seen.setdefault(name, set()), run.trace.signals
            for _, item in run.journal:
                if item.op == "inject":
                    seen |= {("fault", item.name), ("sensor", item.name.rpartition(".")[0])}
            seen.update(("incident", incident.name) for incident in run.incidents)
            if run.controller == "none":  # the scenario wrote the outputs itself, so no logic was tried
                continue
            self._unbound[name] = self._unbound.get(name, run.unbound) & run.unbound
            seen.update(("state", value) for value in signals["state"].values)
            seen.update(("trip", value) for value in signals["trip_code"].values)
            forced = {item.name for _, item in run.journal if item.op == "force"}
            for tag, signal in signals.items():
                if tag not in forced and any(value != signal.tag.rest for value in signal.values):
                    seen.add(("actuator", tag))

    def rows(self) -> Iterator[Row]:
        for name, seen in self._seen.items():
            machine = self._machines[name]
            actuators = [tag.name for tag in machine.tags.values() if tag.kind == "actuator"]
            sensors = [tag.name for tag in machine.tags.values() if tag.kind == "sensor"]
            wanted: dict[str, dict[str, tuple[str, object]]] = {
                "faults injected": {each: ("fault", each) for each in machine.faults},
                "sensors failed": {each: ("sensor", each) for each in sensors if each not in ("sim_time", "heartbeat")},
                "incidents caused": {each: ("incident", each) for each in machine.incidents},
                "states reached": {each.name: ("state", each.value) for each in State if each},
                "trips raised": {each.name: ("trip", each.value) for each in machine.io_type.trips},
                "actuators moved": {
                    each: ("actuator", each) for each in actuators if each not in ("state", "trip_code")
                },
            }
            for report in self._unbound.get(name, ()):
                del wanted["states reached" if report == "state" else "trips raised"]
            for what, keys in wanted.items():
                if keys:
                    yield Row(name, what, len(keys), [label for label, key in keys.items() if key not in seen])

    def text(self) -> str:
        lines, machine = [], ""
        for row in self.rows():
            if row.machine != machine:
                lines.append(f"Coverage of {(machine := row.machine)}")
            never = f"  never: {', '.join(row.missed)}" if row.missed else ""
            lines.append(f"  {row.what:17}{row.total - len(row.missed):3} of {row.total:2}{never}")
        return "\n".join(lines)
