"""Loads a PLC program and binds it to a machine, which makes it a controller like any other."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from plantbench.bench.loading import machine_names
from plantbench.bench.reference import ProgramFile
from plantbench.controllers.binding import Bindings, bind
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError, NotForThisMachine
from plantbench.maps.fitting import fit
from plantbench.maps.iomap import default_map
from plantbench.maps.mapfile import program_points
from plantbench.maps.openplc import locations
from plantbench.maps.tables import split_options
from plantbench.plant.machine import MachineType
from plantbench.plc import Program
from plantbench.plc.loading import Loaded
from plantbench.spreadsheet import LARGEST_UNPACKED
from plantbench.textfile import read_bytes


@contextmanager
def naming_the_map(named: ProgramFile) -> Iterator[None]:
    """Whoever gave only a program has not seen the map that it fails to fit."""
    try:
        yield
    except InputError as error:
        if not named.map_from:
            raise
        whence = f"The map {named.map} comes from {named.map_from}. If it is not for {named.path}, give another --map."
        raise type(error)(f"{str(error).rstrip()}\n{whence}") from None


def bindings_of(program: Program, machine: MachineType, map_file: str | None = None) -> Bindings:
    addresses = {point.tag.name: address for point, address in locations(default_map([machine])).items()}
    fitted = fit(map_file, [machine], skip_others=True, installed=machine_names()) if map_file else None
    bindings = bind(program, program_points(machine, fitted), addresses)
    if fitted:
        bindings.reading = f"Bound with the map {fitted.reading}"
        bindings.warnings[:0] = fitted.warnings
    return bindings


def as_controller(loaded: Loaded, machine: MachineType, map_file: str | None = None) -> type[ProgramController]:
    path = split_options(map_file or "")[0]
    edition = read_bytes(path, LARGEST_UNPACKED) if os.path.isfile(path) else b""
    return _controller(loaded, machine, map_file, edition)  # type: ignore[arg-type]  # a class is hashable


@lru_cache(maxsize=32)
def _controller(loaded: Loaded, machine: MachineType, map_file: str | None, _: bytes) -> type[ProgramController]:
    program = Program(loaded)
    bindings = bindings_of(program, machine, map_file)
    if not bindings.drives_something:
        example = next((tag.name for tag in reversed(bindings.free_tags) if tag.kind == "actuator"), "state")
        raise NotForThisMachine(
            f"{loaded.name} drives no actuator of {machine.name}, so nothing would be tried. Give its variables the "
            f"names or the addresses that 'plantbench tags {machine.name} --format st' lists, such as {example}, or "
            f"give the --map that 'plantbench tags {machine.name} --match PROGRAM --output map.csv' writes.\n"
            + "\n".join([*bindings.warnings, *bindings.gaps()])
        )
    return type(loaded.name, (ProgramController,), {"pattern": program, "bindings": bindings})
