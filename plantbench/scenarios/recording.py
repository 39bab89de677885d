"""Writes a recording: JSON lines, flushed as they come, so that a crash loses less than a second.

After the header, each line belongs to a take, which is one machine from power-up:

    {"take": 0, "start": {"machine": "shredder", "controller": "none", "seed": 0, ...}}
    {"take": 0, "tick": 120, "input": ["set", "km_star", true]}
    {"take": 0, "tick": 131, "incident": "phase_short"}
    {"take": 0, "tick": 200, "digest": 3735928559, "values": [...]}
"""

import json
import logging
import os
import struct
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.metadata import version
from operator import itemgetter
from pathlib import Path
from typing import Any, TextIO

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


class _Writer:
    def __init__(self, path: str | Path) -> None:
        self.path = path
        self.takes = 0
        self._started = False
        self._new = not os.path.lexists(path)
        try:
            # Appending, so that a run which never gets to its first tick leaves an earlier recording whole.
            self._file: TextIO | None = open(path, "a", encoding="ascii", newline="\n")  # noqa: SIM115
            if os.path.getsize(path):
                with open(path, "rb") as old:
                    if FORMAT.encode() not in old.read(100):
                        self._file.close()
                        raise InputError(f"{path}: this file is not a recording, and will not be overwritten")
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None

    def write(self, *entries: dict[str, Any]) -> None:
        if self._file is None:
            return
        try:
            if not self._started:
                self._started = True
                if os.path.getsize(self.path):
                    self._file.truncate(0)
                header = {"format": FORMAT, "version": VERSION, "plantbench": version("plantbench"), "models": MODELS}
                entries = (header, *entries)
            self._file.write("".join(json.dumps(entry, separators=(",", ":")) + "\n" for entry in entries))
            self._file.flush()
        except OSError as error:  # a full disk must not stop the plant
            log.error("%s: %s; the recording ends here", self.path, error.strerror)
            with suppress(OSError):
                self._file.close()
            self._file = None

    def close(self) -> None:
        if self._started:
            self.write({"end": True})
        if self._file:
            self._file.close()
        if self._new and not self._started:
            with suppress(OSError):
                os.remove(self.path)


class _Take:
    def __init__(self, bench: Bench, writer: _Writer) -> None:
        self.bench, self._writer = bench, writer
        self._number, writer.takes = writer.takes, writer.takes + 1
        self._names = list(bench.values)
        self._digest = Digest(bench, self._names)
        self._period = max(SECOND // bench.tick, 1)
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
        if harmed or bench.ticks % self._period == 0:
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
