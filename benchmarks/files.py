"""What users' files cost to read at ten times the usual size, and how soon one past a limit is refused.

`python benchmarks/files.py` prints ratios of processor time, and exits with 1 if one is out of proportion.
"""

import sys
import tempfile
import time
import types
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from openpyxl import Workbook

from plantbench import spreadsheet
from plantbench.bench.bench import Bench
from plantbench.errors import InputError
from plantbench.maps.mapfile import load_map
from plantbench.plant import Machine, MachineIO, Parameters, design, sensor
from plantbench.plant.machine import MachineType
from plantbench.scenarios import loader, takes
from plantbench.scenarios.recording import record
from plantbench.sizing.parameter_files import read_parameters

ROUNDS = 5
MOST_FOR_TENFOLD = 20.0  # times the usual; a quadratic reader would take 100
MOST_FOR_REFUSAL = 100.0  # times the usual; a limit on rows is 100 times the usual number, and they must be counted

Reader = Callable[[], object]


def machine_of(size: int) -> MachineType:
    """With so many sensors, and as many parameters."""

    def declared(name: str, base: type, members: dict[str, object]) -> type:
        return type(name, (base,), {"__annotations__": dict.fromkeys(members, float), "__module__": __name__} | members)

    io = declared("WideIO", MachineIO, {f"level{n}": sensor("Level", range=(0, 9)) for n in range(size)})
    data = declared("WideData", Parameters, {f"length{n}": design(1, "m", "Length", (0, 9)) for n in range(size)})
    members = {"step": lambda self, dt: None, "__module__": __name__}
    return types.new_class("Wide", (Machine[io, data],), exec_body=lambda body: body.update(members))  # type: ignore[valid-type]


def scenario(path: Path, size: int) -> Reader:
    steps = (f"  - expect: {{that: motor_speed < {900 + n}, within: 1 s}}\n" for n in range(size))
    path.write_text("name: Long\nmachine: shredder\nsteps:\n" + "".join(steps))
    return partial(loader.load, path)


def io_map(path: Path, size: int) -> Reader:
    rows = [("tag", "table", "address"), *((f"level{n}", "input", str(2000 + n)) for n in range(size))]
    if path.suffix == ".csv":
        path.write_text("".join(",".join(row) + "\n" for row in rows))
    else:
        book = Workbook()
        for row in rows:
            book.worksheets[0].append(row)
        book.save(path)
    return partial(load_map, [machine_of(size if size <= spreadsheet.MOST_ROWS else 1)], path)


def parameters(path: Path, size: int) -> Reader:
    path.write_text("".join(f"length{n}: {n} mm\n" for n in range(size)))
    return partial(read_parameters, [machine_of(size)], str(path))


def recording(path: Path, seconds: int) -> Reader:
    bench = Bench("agitator", controller=None)
    with record(bench, path):
        for poll in range(10 * seconds):
            bench.set(speed_reference=poll % 500)
            bench.run_for(0.1)
    return partial(takes.read, path)


class Kind(NamedTuple):
    name: str
    write: Callable[[Path, int], Reader]
    usual: int
    too_many: int = 0  # steps or rows, in a file that is not too large in bytes


KINDS = (
    Kind("scenario.yaml", scenario, 200, 8500),
    Kind("map.csv", io_map, 200, 5 * spreadsheet.MOST_ROWS),
    Kind("map.xlsx", io_map, 200, 2 * spreadsheet.MOST_ROWS),
    Kind("parameters.yaml", parameters, 50),
    Kind("recording.jsonl", recording, 60),
)


def cost(read: Reader, rounds: int = ROUNDS) -> float:
    """The least of several, since other work on the computer only ever adds."""
    times = []
    for _ in range(rounds):
        started = time.process_time()
        read()
        times.append(time.process_time() - started)
    return min(times)


def refuse(read: Reader) -> None:
    try:
        read()
    except InputError as error:
        if "limit" not in str(error) and "more than" not in str(error):
            sys.exit(f"refused, but not for its size: {error}")
    else:
        sys.exit(f"a file past its limit was accepted by {read}")


def ratios(kind: Kind, folder: Path) -> Iterator[tuple[str, float, float]]:
    """What was measured, its cost over that of the usual file, and the most that it may be."""
    usual = cost(kind.write(folder / f"usual-{kind.name}", kind.usual))
    print(f"{kind.name}: {usual * 1000:.1f} ms at the usual size")
    read = kind.write(path := folder / kind.name, 10 * kind.usual)
    yield "ten times the size", cost(read) / usual, MOST_FOR_TENFOLD
    with path.open("ab") as file:
        file.truncate(takes.LARGEST_FILE + 1)  # past every limit, and sparse
    yield "refused for its bytes", cost(partial(refuse, read)) / usual, 2.0
    if kind.too_many:
        read = kind.write(path, kind.too_many)
        yield "refused for its rows or steps", cost(partial(refuse, read), rounds=1) / usual, MOST_FOR_REFUSAL


def main() -> int:
    failed = False
    with tempfile.TemporaryDirectory() as folder:
        for kind in KINDS:
            for what, ratio, most in ratios(kind, Path(folder)):
                failed |= ratio > most
                print(f"  {what:<32}{ratio:8.2f}x" + (f"  FAILED: more than {most:g}x" if ratio > most else ""))
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
