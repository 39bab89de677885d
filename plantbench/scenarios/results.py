"""What came of a scenario, as plain data that can cross between processes, and in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Self, get_args

from plantbench.bench.bench import Bench
from plantbench.bench.engine import IncidentRecord
from plantbench.bench.journal import Entry
from plantbench.controllers.packml import State
from plantbench.controllers.program import ProgramController
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import REPORTS, Value
from plantbench.scenarios.trace import Trace

Status = Literal["passed", "failed", "error", "skipped"]  # an error is an exception in the controller or the model

CHANGES_SHOWN = 5


@dataclass
class StepRecord:
    number: str  # 3, or 3.1 inside a routine or repeat
    text: str
    place: str
    start: float  # simulated s
    end: float
    note: str = ""  # what was measured or found


class Reading(NamedTuple):
    """A value that a failed check read."""

    name: str
    value: str
    changes: str


@dataclass
class Failure:
    reason: str
    time: float
    step: StepRecord | None  # None before the first and after the last
    readings: list[Reading] = field(default_factory=list)
    circumstances: list[str] = field(default_factory=list)  # states, trips, faults and forces
    tags: list[tuple[str, str]] = field(default_factory=list)  # the machines and tags that bear on it


class ProgramRun(NamedTuple):
    """What a PLC program did."""

    hash: str
    marks: bytes  # for coverage
    stubs: list[str]
    notices: dict[str, str]  # by place
    entry: str = ""  # as in PATH:NAME

    @classmethod
    def of(cls, bench: Bench) -> "ProgramRun | None":
        if not isinstance(bench.controller, ProgramController):
            return None
        program = bench.controller.program
        notices = {str(each.place): str(each) for each in program.notices}
        return cls(program.loaded.hash, bytes(program.marks), program.stubs, notices, program.loaded.entry)

    @property
    def warnings(self) -> list[str]:
        return [*(f"{name} is a stub: what it stands for is not tried" for name in self.stubs), *self.notices.values()]


@dataclass
class MachineRun:
    controller: str
    trace: Trace
    journal: list[Entry]
    incidents: list[IncidentRecord]
    program: ProgramRun | None = None
    unbound: frozenset[str] = frozenset()  # of state and trip_code

    @classmethod
    def of(cls, bench: Bench, trace: Trace) -> Self:
        controller = bench.controller_type.__name__ if bench.controller_type else "none"
        return cls(controller, trace, list(bench.journal), list(bench.incidents), ProgramRun.of(bench), _unbound(bench))


def _unbound(bench: Bench) -> frozenset[str]:
    """The reports of PackML that a PLC program does not give, and that so say nothing."""
    controller = bench.controller
    return frozenset(
        name for name in REPORTS if isinstance(controller, ProgramController) and not controller.binds(name)
    )


@dataclass
class Result:
    name: str
    file: str
    line: int
    description: str = ""
    seed: int = 0
    status: Status = "passed"
    failure: Failure | None = None
    skipped_because: str = ""
    time: float = 0.0  # simulated s
    wall_time: float = 0.0
    steps: list[StepRecord] = field(default_factory=list)
    machines: dict[str, MachineRun] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)  # the stubs and the notices of its PLC programs
    remarks: list[str] = field(default_factory=list)  # rules broken on the way, which it did not ask to be kept
    controlled: bool = True  # False if it drove the actuators itself, or kept its own controller

    def add(self, name: str, run: MachineRun) -> None:
        self.machines[name] = run
        self.warnings += [each for each in (run.program.warnings if run.program else ()) if each not in self.warnings]

    @property
    def passed(self) -> bool:
        return self.status == "passed"

    def explain(self) -> str:
        """Why it did not pass: the step, the time, the values read and how they came about."""
        failure = self.failure
        if failure is None:
            return self.skipped_because
        step = failure.step
        lines = [f"{step.place}: step {step.number}, {step.text}" if step else f"{self.file}:{self.line}: {self.name}"]
        lines.append(f"at {failure.time:.2f} s: {failure.reason}")
        pairs = [(f"{each.name} = {each.value}", each.changes) for each in failure.readings]
        width = max((len(value) for value, _ in pairs), default=0)
        lines += [f"  {value:{width}}  {changes}".rstrip() for value, changes in pairs]
        return "\n".join(lines + failure.circumstances)


def tally(results: Sequence[Result], *, apart: bool = False) -> str:
    """With `apart`, those that passed without the controller on trial are counted by themselves."""
    if apart and (alone := sum(result.passed and not result.controlled for result in results)):
        others = tally([result for result in results if result.controlled or not result.passed])
        return f"{others or 'none passed'}; {alone} more never call the controller"
    counts = {status: sum(result.status == status for result in results) for status in get_args(Status)}
    words = {status: "with an error" if status == "error" else status for status in counts}
    return ", ".join(f"{count} {words[status]}" for status, count in counts.items() if count)


def shown(machine: MachineType, name: str, value: Value) -> str:
    """A tag's value as people say it."""
    if isinstance(value, bool):
        return "on" if value else "off"
    if name == "state" and value in tuple(State):
        return f"{value} {State(int(value)).name}"
    if name == "trip_code":
        return " ".join([str(value), *(trip.name for trip in machine.io_type.trips if trip == value)])
    number = f"{value:.5g}" if isinstance(value, float) and abs(value) < 1e5 else f"{value:.0f}"
    return f"{number} {machine.tags[name].unit}".strip() if name in machine.tags else number


def reading(spelling: str, bench: Bench, name: str, trace: Trace) -> Reading:
    machine, signal = bench.machine_type, trace.signals[name]
    changes = [
        f"{shown(machine, name, value)} at {trace.seconds(tick):.2f} s"
        for tick, value in signal.last_changes(CHANGES_SHOWN)
    ]
    history = f"last changes: {', '.join(changes)}" if len(signal.ticks) > 1 else "never changed"
    return Reading(spelling, shown(machine, name, bench[name]), history)


def circumstances(benches: Mapping[str, Bench], traces: Mapping[str, Trace]) -> list[str]:
    lines = []
    for name, bench in benches.items():
        machine, trace = bench.machine_type, traces[name]
        since = trace.seconds(trace.signals["state"].ticks[-1])
        facts = [f"state {shown(machine, 'state', bench['state'])} since {since:.2f} s"]
        if "state" in _unbound(bench):
            facts.clear()
        if code := bench["trip_code"]:
            facts.append(": ".join([f"trip {code}", *(trip.text for trip in machine.io_type.trips if trip == code)]))
        if bench.machine.active_faults:
            facts.append(f"faults: {', '.join(bench.machine.active_faults)}")
        if bench.forces:
            facts.append(f"forced: {', '.join(bench.forces)}")
        if bench.incidents:
            facts.append(f"incidents: {', '.join(f'{each.name} at {each.time:.2f} s' for each in bench.incidents)}")
        if facts:
            lines.append(f"{name}: {'; '.join(facts)}")
    return lines
