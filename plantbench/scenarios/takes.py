"""Reads a recording. Only one part of it is in memory at a time, so it may be of any length."""

import json
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from plantbench.bench.journal import Entry, Input, from_version_1
from plantbench.clock import SECOND
from plantbench.errors import InputError
from plantbench.plant.tags import Value
from plantbench.scenarios.recording import FORMAT, MODELS, VERSION, part_file
from plantbench.textfile import read_text

LARGEST_FILE = 512 * 1024 * 1024  # bytes; version 1 was never split
LONGEST_TAKE = 30  # days of simulated time

log = logging.getLogger(__name__)
_OF_A_TAKE = re.compile(r'\{"take":\d+,')  # as the recorder begins a line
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


class Line(_Data):
    take: _Count = 0
    tick: _Count = 0
    start: Start | None = None
    input: Input | None = None
    incident: str | None = None
    digest: int | None = None
    values: list[Value] = Field(default_factory=list)
    end: bool = False
    continued: bool = False  # in the next part


@dataclass
class Take:
    """One machine from power-up."""

    start: Start
    file: str
    line: int
    ticks: int = 0
    inputs: int = 0
    incidents: list[tuple[int, str]] = field(default_factory=list)
    number: int = 0  # as the lines give it
    last_lines: dict[str, int] = field(default_factory=dict)  # in each part that has any; the run may still be writing

    def lines(self) -> Iterator[tuple[str, int, Line]]:
        """Read again from the files, each with its file and its number there."""
        for file, last in self.last_lines.items():
            for number, line in _Part(file).lines(self.number, last):
                yield file, number, line

    def entries(self) -> Iterator[Entry]:
        return (Entry(line.tick, line.input) for _, _, line in self.lines() if line.input)

    @property
    def journal(self) -> list[Entry]:
        """All of `entries` at once, at about 200 bytes each."""
        return list(self.entries())


@dataclass
class Recording:
    takes: list[Take]
    written_by: str  # the version of plantbench
    cut_short: bool
    other_models: bool = False  # whether a correction lies between the models that made it and today's


def read(path: str | Path) -> Recording:
    """Looks through every part for damage, and keeps of each take only what it is and how long."""
    takes: dict[int, Take] = {}
    reached: dict[int, int] = {}  # the tick of each take's last input or checksum
    header: dict[str, Any] = {}
    line = Line()
    for due in count(1):
        part = _Part(str(part_file(path, due)))
        if (found := part.header.get("part", 1)) != due:
            mend = "name the first file, which has no number" if due == 1 else f"part {due} belongs here"
            raise InputError(f"{part.file}:1: this is part {found!r} of a recording; {mend}")
        header, line = header or part.header, Line()
        for number, line in part.lines():
            if line.start and line.take not in takes:
                takes[line.take] = Take(line.start, part.file, number, number=line.take)
            elif not (line.end or line.continued):
                if line.take not in takes:
                    raise part.damaged(number, f"take {line.take} has no start")
                if line.input or line.digest is not None:
                    if line.tick < reached.get(line.take, 0):
                        raise part.damaged(number, "time runs backwards")
                    reached[line.take] = line.tick
                _add(takes[line.take], line, part.file, number)
        if not line.continued:
            break
        if not (following := part_file(path, due + 1)).is_file() or not following.stat().st_size:
            log.warning("the recording goes on in %s, which is missing or empty", following)
            break
    if not any(take.ticks for take in takes.values()):
        raise InputError(f"{path}: the recording ends before its first entry")
    return Recording(list(takes.values()), str(header.get("plantbench")), not line.end, header.get("models") != MODELS)


def _add(take: Take, line: Line, file: str, number: int) -> None:
    if line.tick * take.start.tick_us > LONGEST_TAKE * 86400 * SECOND:
        raise InputError(f"{file}:{number}: the time is past the limit of {LONGEST_TAKE} days")
    if line.input:
        take.inputs += 1
    elif line.incident:
        take.incidents.append((line.tick, line.incident))
    take.last_lines[file] = number
    take.ticks = max(take.ticks, line.tick + (line.digest is None))  # an input or incident needs its tick to pass


class _Part:
    def __init__(self, file: str) -> None:
        self.file = file
        self._texts = read_text(file, LARGEST_FILE).rstrip("\n").split("\n")
        if self._texts == [""]:
            raise InputError(f"{file}: the file is empty, as after a run that was killed before its first tick")
        try:
            self.header = json.loads(self._texts[0][:1000])
        except (ValueError, RecursionError):
            self.header = None
        if not isinstance(self.header, dict) or self.header.get("format") != FORMAT:
            raise InputError(f"{file}:1: not a recording; make one with 'plantbench run --record FILE'")
        if (found := self.header.get("version")) not in (1, VERSION):
            reads = f"this plantbench reads 1 and {VERSION}"
            raise InputError(f"{file}:1: the recording has format version {found!r}, and {reads}")

    def lines(self, take: int | None = None, last: int | None = None) -> Iterator[tuple[int, Line]]:
        """Of one take, or of all."""
        own, old = f'{{"take":{take},', self.header["version"] == 1
        for number, text in enumerate(self._texts[1:last], 2):
            if take is not None and not text.startswith(own) and _OF_A_TAKE.match(text):
                continue  # another take's, which need not be parsed
            try:
                line = Line.model_validate_json(text)
            except ValidationError as error:
                problem = error.errors()[0]
                if number == len(self._texts) and problem["type"] == "json_invalid":
                    return  # half written
                where = ".".join(map(str, problem["loc"])) or "entry"
                raise self.damaged(number, f"{where}: {problem['msg']}") from None
            if old and line.input:
                line.input = from_version_1(line.input)
            if take is None or line.take == take:
                yield number, line

    def damaged(self, number: int, how: str) -> InputError:
        return InputError(f"{self.file}:{number}: the recording is damaged: {how}")
