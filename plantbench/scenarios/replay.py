"""Reads a recording, runs it again, and compares the two."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Entry, Input, from_version_1
from plantbench.bench.loading import load_machine
from plantbench.bench.reference import ProgramFile, describes_a_machine
from plantbench.clock import SECOND
from plantbench.controllers.program import ProgramController
from plantbench.errors import ControllerError, InputError
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.tags import Value
from plantbench.scenarios.recording import FORMAT, MODELS, VERSION, Digest
from plantbench.scenarios.results import Failure, MachineRun, Result, shown
from plantbench.scenarios.trace import follow
from plantbench.textfile import read_text

CORRECTED = (
    "The models of motors, contactors and loads have been corrected since this was recorded, so the same inputs can "
    "lead elsewhere with no change of yours. Record it again to compare with today's."
)
LARGEST_FILE = 512 * 1024 * 1024  # bytes
LONGEST_TAKE = 30  # days of simulated time

_Count = Annotated[int, Field(ge=0)]


class _Data(BaseModel):
    model_config = ConfigDict(strict=True, allow_inf_nan=False, defer_build=True)


class Start(_Data):
    machine: Annotated[str, Field(pattern=r"^[A-Za-z_][A-Za-z0-9_]*$")]  # a name, so never a path to Python
    machine_class: str | None
    controller: Literal["none", "reference", "own"]
    controller_class: str | None
    program_hash: str | None = None  # of a PLC program
    params: dict[str, Value]
    seed: _Count
    tick_us: Annotated[int, Field(ge=100, le=100_000)]
    since: _Count  # the digest covers the ticks after this one
    tags: Annotated[list[str], Field(min_length=1)]


class _Line(_Data):
    take: _Count = 0
    tick: _Count = 0
    start: Start | None = None
    input: Input | None = None
    incident: str | None = None
    digest: int | None = None
    values: list[Value] = Field(default_factory=list)
    end: bool = False


@dataclass
class Take:
    """One machine from power-up."""

    start: Start
    file: str
    line: int
    ticks: int = 0
    journal: list[Entry] = field(default_factory=list)
    input_lines: list[int] = field(default_factory=list)
    incidents: list[tuple[int, str]] = field(default_factory=list)
    checkpoints: dict[int, tuple[int, list[Value]]] = field(default_factory=dict)


@dataclass
class Recording:
    takes: list[Take]
    written_by: str  # the version of plantbench
    cut_short: bool
    other_models: bool = False  # whether a correction lies between the models that made it and today's


def read(path: str | Path) -> Recording:
    *lines, rest = read_text(path, LARGEST_FILE).rstrip("\n").split("\n")
    if not (lines or rest):
        raise InputError(f"{path}: the file is empty, as after a run that was killed before its first tick")
    try:
        header = json.loads((lines or [rest])[0][:1000])
    except (ValueError, RecursionError):
        header = None
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise InputError(f"{path}:1: not a recording; make one with 'plantbench run --record FILE'")
    if header.get("version") not in (1, VERSION):
        found = header.get("version")
        raise InputError(f"{path}:1: the recording has format version {found!r}, and this plantbench reads {VERSION}")
    takes: dict[int, Take] = {}
    ended = False
    for number, text in enumerate([*lines, rest][1:], 2):
        try:
            line = _Line.model_validate_json(text)
        except ValidationError as error:
            problem = error.errors()[0]
            if number > len(lines) and problem["type"] == "json_invalid":
                break  # half written
            where = ".".join(map(str, problem["loc"])) or "entry"
            raise InputError(f"{path}:{number}: the recording is damaged: {where}: {problem['msg']}") from None
        if line.input and header["version"] == 1:
            line.input = from_version_1(line.input)
        if line.start and line.take not in takes:
            takes[line.take] = Take(line.start, str(path), number)
        elif not (ended := line.end):
            if line.take not in takes:
                raise InputError(f"{path}:{number}: the recording is damaged: take {line.take} has no start")
            _add(takes[line.take], line, number)
    if not any(take.ticks for take in takes.values()):
        raise InputError(f"{path}: the recording ends before its first entry")
    return Recording(list(takes.values()), str(header.get("plantbench")), not ended, header.get("models") != MODELS)


def _add(take: Take, line: _Line, number: int) -> None:
    if line.tick * take.start.tick_us > LONGEST_TAKE * 86400 * SECOND:
        raise InputError(f"{take.file}:{number}: the time is past the limit of {LONGEST_TAKE} days")
    if line.input:
        if take.journal and line.tick < take.journal[-1].tick:
            raise InputError(f"{take.file}:{number}: the recording is damaged: time runs backwards")
        take.journal.append(Entry(line.tick, line.input))
        take.input_lines.append(number)
    elif line.incident:
        take.incidents.append((line.tick, line.incident))
    elif line.digest is not None:
        take.checkpoints[line.tick] = line.digest, line.values
    take.ticks = max(take.ticks, line.tick + (line.digest is None))  # an input or incident needs its tick to pass


def own_machine(take: Take, named: Sequence[str]) -> str | None:
    """Which of the machines that the user named this take is of."""
    return next((each for each in named if load_machine(each).name == take.start.machine), None)


def make_bench(take: Take, machine: str | None, controller: str | ProgramFile | None) -> Bench:
    """A bench as the take's was at power-up. `machine` and `controller` are what the user named."""
    start = take.start
    try:
        if (called := start.machine_class) and not machine:
            if called.partition("=")[2] not in BUILT_IN:
                form = called if describes_a_machine(called) else f"PATH.py:{called}"
                raise InputError(f"the machine is your own; name it with --machine {form[:88]}")
            machine = called
        if start.controller == "own" and not controller:
            name = str(start.controller_class)[:80]
            if start.program_hash:
                program = f"{name} (SHA-256 {start.program_hash[:12]})"
                raise InputError(f"the controller was the PLC program {program}; name it with --controller PATH")
            raise InputError(f"the controller is your own; name it with --controller PATH.py:{name}")
        bench = Bench(
            machine or start.machine,
            controller=None if start.controller == "none" else controller or "reference",
            params=start.params,
            seed=start.seed,
            tick=start.tick_us / SECOND,
        )
        if missing := set(start.tags) - bench.values.keys():
            raise InputError(f"{start.machine} no longer has the tag {min(missing)[:80]!r}")
    except InputError as error:
        raise InputError(f"{take.file}:{take.line}: {error}") from None
    for (_, item), line in zip(take.journal, take.input_lines, strict=True):
        try:
            bench.checked(item)
        except InputError as error:
            raise InputError(f"{take.file}:{line}: {error}") from None
    return bench


def other_program(take: Take, bench: Bench) -> str:
    """Says so if a PLC program was recorded, and the bench does not run the same text."""
    then = take.start.program_hash
    now = bench.controller.program.loaded.hash if isinstance(bench.controller, ProgramController) else ""
    if not then or then == now:
        return ""
    return f"This is not the program that was recorded, whose SHA-256 is {then[:12]}" + (
        f", but {now[:12]}." if now else "."
    )


def replay(take: Take, bench: Bench, name: str, *, trace_all: bool = False) -> Result:
    """It passes if every wired tag has, on every tick, the value that it had."""
    result = Result(name, take.file, take.line, seed=bench.seed)
    trace, digest = follow(bench, None if trace_all else ()), Digest(bench, take.start.tags)
    agreed = take.start.since
    try:
        for _ in bench.replay(take.journal, take.ticks):
            if bench.ticks <= take.start.since:
                continue
            digest.add_tick()
            if result.failure is None and (checkpoint := take.checkpoints.get(bench.ticks)):
                if checkpoint[0] != digest.value:
                    result.failure = _difference(take, bench, trace.seconds(agreed), checkpoint[1])
                agreed = bench.ticks
    except ControllerError as error:
        result.failure = Failure(str(error), bench.time, None)
    then, now = [name for _, name in take.incidents], [incident.name for incident in bench.incidents]
    # The entries of the very last tick may be lost from a recording that was cut short.
    if then != now[: len(then)] or any(
        each.time < trace.seconds(take.ticks - 1) for each in bench.incidents[len(then) :]
    ):
        result.failure = result.failure or Failure("the incidents differ", bench.time, None)
        result.failure.circumstances.append(f"incidents recorded: {', '.join(then) or 'none'}")
        result.failure.circumstances.append(f"incidents now: {', '.join(now) or 'none'}")
    result.status, result.time = "failed" if result.failure else "passed", bench.time
    result.add(bench.name, MachineRun.of(bench, trace))
    return result


def _difference(take: Take, bench: Bench, agreed: float, values: list[Value]) -> Failure:
    failure = Failure(f"the trace differs from the recording; they agree up to {agreed:.2f} s", bench.time, None)
    for name, value in zip(take.start.tags, values, strict=False):
        if value != bench[name]:
            then, now = (shown(bench.machine_type, name, each) for each in (value, bench[name]))
            if then == now:
                then, now = repr(value), repr(bench[name])
            failure.circumstances.append(f"  {name}: recorded {then}, now {now}")
            failure.tags.append((bench.name, name))
    return failure
