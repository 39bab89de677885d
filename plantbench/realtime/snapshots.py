"""What is sent of a machine: `news_of` takes it from the bench, and a `MachineView` gathers it at the far end."""

from dataclasses import dataclass, field
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.engine import Change, FieldNote, IncidentRecord
from plantbench.controllers.program import ProgramController
from plantbench.plant.catalogue import Assembly
from plantbench.plant.cause import from_json, to_json
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import Tag, Value


@dataclass
class MachineView:
    """The latest snapshot of one machine."""

    type: MachineType
    params: Parameters | None = None
    seed: int = 0
    external: bool = False  # the wire drives the actuators
    time: float = 0.0  # simulated s
    values: dict[str, Value] = field(default_factory=dict)  # every tag, probes too
    changed: dict[str, Value] = field(default_factory=dict)  # since the snapshot before
    scene: dict[str, Any] = field(default_factory=dict)  # what a diagram of parts shows beyond the tags
    forces: dict[str, Value] = field(default_factory=dict)
    undistorted: dict[str, Value] = field(default_factory=dict)  # what forced and failed sensors would read
    faults: dict[str, Value | None] = field(default_factory=dict)
    damage: list[str] = field(default_factory=list)  # incidents not yet repaired
    locked_out: bool = False
    dangers: list[str] = field(default_factory=list)  # the stored energy that is left under the lock
    incidents: list[IncidentRecord] = field(default_factory=list)
    findings: list[FieldNote] = field(default_factory=list)
    breaches: list[tuple[str, float, str]] = field(default_factory=list)  # the rule, when, and what happened
    line: str = ""  # the line that it is a member of, if it is one
    own_program: str = ""  # the name of the PLC program that it has as a member of that line
    program: str = ""  # the name of the PLC program that is its controller, if one is

    def writable(self, tag: Tag) -> bool:
        return tag.panel is not None or (tag.kind == "actuator" and self.external)

    def update(self, news: dict[str, Any]) -> None:
        self.changed = news.pop("values")
        self.values.update(self.changed)
        if "params" in news:
            news["params"] = self.type.parameters_type(**news["params"])
        if "incidents" in news:
            news["incidents"] = [
                IncidentRecord(name, at, from_json(cause), tuple(Change(*change) for change in outputs))
                for name, at, cause, outputs in news["incidents"]
            ]
        if "findings" in news:
            news["findings"] = [FieldNote(*finding) for finding in news["findings"]]
        vars(self).update(news)


def view_of(bench: Bench) -> MachineView:
    """One snapshot of a bench that no pacer runs."""
    view = MachineView(bench.machine_type)
    view.update(news_of(bench, {"values": {}}))
    return view


def news_of(bench: Bench, sent: dict[str, Any]) -> dict[str, Any]:
    """What differs from `sent`, which is brought up to date."""
    machine, values, before = bench.machine, bench.read_all(), sent["values"]
    failed = (name.rpartition(".")[0] for name in machine.active_faults if name in machine.sensor_faults)
    dead = ["estop_ok"] * machine.locked_out  # the wire is open, wherever the button stands
    state = {
        "params": vars(bench.params),
        "seed": bench.seed,
        "external": bench.controller_type is None,
        "program": type(bench.controller).__name__ if isinstance(bench.controller, ProgramController) else "",
        "time": bench.time,
        "scene": machine.scene() if isinstance(machine, Assembly) else {},
        "forces": dict(bench.forces),
        "undistorted": {name: getattr(machine.io, name) for name in (*bench.forces, *failed, *dead)},
        "faults": dict(machine.active_faults),
        "damage": sorted(machine.damage),
        "locked_out": machine.locked_out,
        "dangers": [each.description for each in bench.access.dangers()] if machine.locked_out else [],
        "incidents": list(bench.incidents),
        "findings": list(bench.findings),
        "breaches": [(each.rule, each.time, each.message) for each in bench.monitor.sure_breaches]
        if bench.monitor
        else [],
    }
    news = {key: value for key, value in state.items() if sent.get(key) != value}
    sent.update(news, values=values)
    if "incidents" in news:
        news["incidents"] = [(each.name, each.time, to_json(each.cause), each.outputs) for each in bench.incidents]
    return news | {"values": {name: value for name, value in values.items() if before.get(name) != value}}
