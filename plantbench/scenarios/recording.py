"""Writes a recording: JSON lines, flushed as they come, so that a crash loses no input.

After the header, each line belongs to a take, which is one machine from power-up:

    {"take": 0, "start": {"machine": "shredder", "controller": "none", "seed": 0, ...}}
    {"take": 0, "tick": 120, "input": ["set", "km_star", true]}
    {"take": 0, "tick": 131, "incident": "phase_short"}
    {"take": 0, "tick": 200, "digest": 3735928559, "values": [...]}

A file that is full ends with {"continued": true}, and the recording goes on in NAME.part2.jsonl, and so on.
"""

import json
import logging
import os
import struct
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.metadata import version
from itertools import count
from operator import itemgetter
from pathlib import Path
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.loading import instance_of, load_controller, load_machine
from plantbench.bench.reference import describes_a_machine
from plantbench.clock import SECOND
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.machine import MachineType
from plantbench.realtime.pacer import Pacer

FORMAT = "plantbench-recording"
VERSION = 2
MODELS = 2  # raise it when a correction to a part or a built-in machine changes what the same inputs lead to

PART_SIZE = 32 * 1024 * 1024  # bytes
FIRST_HOUR, LATER_PERIOD = 3600, 10  # s; checksums come each second at first, and then this far apart
log = logging.getLogger(__name__)


@contextmanager
def record(source: Pacer | Bench | Iterable[Bench], path: str | Path) -> Iterator[None]:
    """Record until the block ends. When a rewind replaces one of a pacer's benches, a new take begins."""
    pacer = source if isinstance(source, Pacer) else None
    benches = (
        source.benches.values() if isinstance(source, Pacer) else [source] if isinstance(source, Bench) else source
    )
    writer = _Writer(path)
    takes = {bench.name: _Take(bench, writer) for bench in benches}

    def follow_rewinds() -> None:
        for name, bench in pacer.benches.items() if pacer else ():
            if bench is not takes[name].bench:
                takes[name].close()
                takes[name] = _Take(bench, writer)

    if pacer:
        pacer.after_tick.insert(0, follow_rewinds)  # before anything can trim the new journal
    try:
        yield
    finally:
        if pacer:
            pacer.after_tick.remove(follow_rewinds)
        for take in takes.values():
            take.close()
        writer.close()


class Digest:
    """A running checksum of wired tags over every tick."""

    def __init__(self, bench: Bench, names: Sequence[str]) -> None:
        self.value = 0
        self._values = bench.values
        self._read: Callable[[Any], Any] = itemgetter(*names, names[0])  # a tuple even for one name
        self._pack = struct.Struct(f"<{len(names) + 1}d").pack

    def add_tick(self) -> None:
        self.value = zlib.crc32(self._pack(*self._read(self._values)), self.value)


def part_file(path: str | Path, number: int) -> Path:
    path = Path(path)
    return path if number == 1 else path.with_stem(f"{path.stem}.part{number}")


def _first_line(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.readline(200)


class _Writer:
    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        self.takes = 0
        self._part = self._size = 0  # the part being written, and its bytes so far
        self._new = not os.path.lexists(path)
        try:
            if self.path.is_file() and (old := _first_line(self.path)) and FORMAT.encode() not in old:
                raise InputError(f"{path}: this file is not a recording, and will not be overwritten")
            # Appending, so that a run which never gets to its first tick leaves an earlier recording whole.
            self._file = self.path.open("a", encoding="ascii", newline="\n")
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None

    def write(self, *entries: dict[str, Any]) -> None:
        if self._file.closed:
            return
        try:
            if not self._part or (self._size > PART_SIZE and self.path.is_file()):
                self._begin_part()
            self._put(*entries)
        except OSError as error:  # a full disk must not stop the plant
            log.error("%s: %s; the recording ends here", error.filename or self.path, error.strerror)
            with suppress(OSError):
                self._file.close()

    def _put(self, *entries: dict[str, Any]) -> None:
        self._size += self._file.write("".join(json.dumps(entry, separators=(",", ":")) + "\n" for entry in entries))
        self._file.flush()

    def _begin_part(self) -> None:
        self._part += 1
        header = {"format": FORMAT, "version": VERSION, "plantbench": version("plantbench"), "models": MODELS}
        if self._part == 1:
            self._remove_earlier()
        else:
            following = part_file(self.path, self._part).open("x", encoding="ascii", newline="\n")
            full, self._file = self._file, following
            with full:
                full.write('{"continued":true}\n')
            header["part"] = self._part
        self._size = 0
        self._put(header)

    def _remove_earlier(self) -> None:
        if os.path.getsize(self.path):
            self._file.truncate(0)
        for number in count(2):
            file = part_file(self.path, number)
            if not (file.is_file() and f'"part":{number}}}'.encode() in _first_line(file)):
                return
            file.unlink()

    def close(self) -> None:
        if self._part:
            self.write({"end": True})
        self._file.close()
        if self._new and not self._part:
            with suppress(OSError):
                os.remove(self.path)


class _Take:
    def __init__(self, bench: Bench, writer: _Writer) -> None:
        self.bench, self._writer = bench, writer
        self._number, writer.takes = writer.takes, writer.takes + 1
        self._names = list(bench.values)
        self._digest = Digest(bench, self._names)
        self._second = max(SECOND // bench.tick, 1)  # ticks
        self._inputs = self._incidents = 0
        self._last = self._checked = bench.ticks
        self._waiting = [{"take": self._number, "start": _describe(bench) | {"tags": self._names}}]
        self._copy_inputs()
        bench.after_tick.append(self._on_tick)

    def _copy_inputs(self) -> None:
        bench = self.bench
        if new := bench.journal[self._inputs - bench.forgotten :]:
            self._waiting += [self._entry(tick, input=item) for tick, item in new]
            self._inputs += len(new)

    def _on_tick(self) -> None:
        bench, entries = self.bench, self._waiting
        self._digest.add_tick()
        self._last = bench.ticks
        self._copy_inputs()
        harmed = len(bench.incidents) > self._incidents
        if harmed:
            for incident in bench.incidents[self._incidents :]:
                entries.append(self._entry(round(incident.time * SECOND / bench.tick), incident=incident.name))
            self._incidents = len(bench.incidents)
        seconds, rest = divmod(bench.ticks, self._second)
        if harmed or (not rest and (seconds <= FIRST_HOUR or seconds % LATER_PERIOD == 0)):
            entries.append(self._checkpoint())
        if entries:
            self._writer.write(*entries)
            entries.clear()

    def _entry(self, tick: int, **content: object) -> dict[str, Any]:
        return {"take": self._number, "tick": tick, **content}

    def _checkpoint(self) -> dict[str, Any]:
        self._checked = self._last
        values = [self.bench.values[name] for name in self._names]
        return self._entry(self._last, digest=self._digest.value, values=values)

    def close(self) -> None:
        self.bench.after_tick.remove(self._on_tick)
        if self._last > self._checked:
            self._writer.write(self._checkpoint())


def _called(machine: MachineType) -> str:
    """Its class; or the name of its YAML file; or, for an instance of a built-in machine, what loads it again."""
    if (kind := instance_of(machine)) and kind.name in BUILT_IN and kind is load_machine(kind.name):
        return f"{machine.name}={kind.name}"
    return Path(machine.__module__).name if describes_a_machine(machine.__module__) else machine.__name__


def _describe(bench: Bench) -> dict[str, Any]:
    """No path is stored: a user's own classes are only named, and whoever replays must point to them."""
    machine, controller = bench.machine_type, bench.controller_type
    installed = reference = False
    with suppress(InputError):
        installed = load_machine(machine.name) is machine
    with suppress(InputError):
        reference = load_controller("reference", machine) is controller
    program = bench.controller.program if isinstance(bench.controller, ProgramController) else None
    return {
        "machine": machine.name,
        "machine_class": None if installed else _called(machine),
        "controller": "none" if controller is None else "reference" if reference else "own",
        "controller_class": controller and controller.__name__,
        **({"program_hash": program.loaded.hash} if program else {}),
        "params": vars(bench.params),
        "seed": bench.seed,
        "tick_us": bench.tick,
        "since": bench.ticks,
    }
