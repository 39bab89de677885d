"""Measures each row beside its baseline, several times, and prints the table of docs/explanation/figures.md.

Exit status: 0 if every Must holds, 1 if one does not or a row could not be measured.
"""

import argparse
import compileall
import os
import platform
import signal
import statistics
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import checks
import classroom
import commands
import lateness
import machine_files
import memory
import mistakes
import modbus
import opcua
import programs
import ticks
from harness import Failed, Reading

import plantbench


class Row(NamedTuple):
    measure: Callable[[], Iterable[Reading]]  # one round
    rounds: int
    by_default: bool = True


def _classroom() -> Iterator[Reading]:
    figures = classroom.measure(presses=20)
    together, alone = figures["class"], figures["alone"]
    yield Reading("Click to effect in a class of 12, against alone", together["median"], "s", alone["median"])
    yield Reading("Pace of that class's slowest machine, of real time", together["pace"], "")


ROWS = {
    "tick": Row(ticks.each_machine, 3),
    "files": Row(machine_files.measure, 3),
    "scan": Row(programs.scan, 3),
    "load": Row(programs.load, 3),
    "check": Row(checks.each_machine, 1),
    "modbus": Row(modbus.round_trip, 5),
    "opcua": Row(opcua.read_and_write, 5),
    "lateness": Row(lateness.measure, 3),
    "scale": Row(ticks.sixty_machines, 3),
    "memory": Row(memory.a_day, 1),
    "sweep": Row(commands.sweep, 3),
    "coil": Row(modbus.coil_to_effect, 3),
    "start": Row(commands.start_up, 3),
    "classroom": Row(_classroom, 1),
    "mutants": Row(mistakes.planted_mistakes, 1, by_default=False),
    "shift": Row(memory.a_shift, 1, by_default=False),
    "week": Row(memory.a_week, 1, by_default=False),
}
HEADER = "| What | Measured | Baseline | Ratio | Spread | Must | Aim | Result |\n|---|--:|--:|--:|--:|--:|--:|---|"
SCALES = {"s": ((1, "s"), (1e-3, "ms"), (1e-6, "µs")), "B": ((1e6, "MB"),), "": ((1, ""),)}
MISSED = "MISSED"


def amount(value: float, unit: str) -> str:
    scale, name = next((each for each in SCALES[unit] if value >= each[0]), SCALES[unit][-1])
    return f"{float(f'{value / scale:.3g}'):g} {name}".strip()


def cells(rounds: Sequence[Reading]) -> list[str]:
    """Medians over the rounds. Each ratio is taken within its round, and is judged as printed."""
    what, _, unit, _, must, aim, gain = rounds[0]
    values = [each.value for each in rounds]
    measured = amount(statistics.median(values), unit)
    baselines = [each.baseline for each in rounds if each.baseline is not None]
    if not baselines:
        spread = f"{amount(min(values), unit)} to {amount(max(values), unit)}" if rounds[1:] else ""
        return [what, measured, "", "", spread, "", "", ""]
    ratios = [value / baseline for value, baseline in zip(values, baselines, strict=True)]
    ratio = round(statistics.median(ratios), 2)
    spread = f"{min(ratios):.2f} to {max(ratios):.2f}" if rounds[1:] else ""
    figures = [what, measured, amount(statistics.median(baselines), unit), f"{ratio:.2f}x", spread]
    if must is None or aim is None:
        return [*figures, "", "", ""]
    sign = -1 if gain else 1
    result = "aim met" if sign * ratio <= sign * aim else "must met" if sign * ratio <= sign * must else MISSED
    return [*figures, f"{must:g}x", f"{aim:g}x", result]


def report(name: str, rounds: int | None) -> bool:
    """Prints one row's lines; says whether all is well."""
    readings = defaultdict(list)
    try:
        for _ in range(rounds or ROWS[name].rounds):
            for reading in ROWS[name].measure():
                readings[reading.what].append(reading)
        lines = [cells(each) for each in readings.values()]
    except Failed as error:
        lines = [[f"{name}: {error}", *[""] * 6, MISSED]]
    for line in lines:
        print(f"| {' | '.join(line)} |", flush=True)
    return all(line[-1] != MISSED for line in lines)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "rows", nargs="*", metavar="ROW", help=f"{', '.join(ROWS)} (default: all but mutants, shift and week)"
    )
    parser.add_argument("--rounds", type=int, metavar="N", help="of each row (default: 1 to 5, by its length)")
    args = parser.parse_args()
    if strangers := [name for name in args.rows if name not in ROWS]:
        parser.error(f"there is no row {strangers[0]}; choose from {', '.join(ROWS)}")
    if args.rounds is not None and args.rounds < 1:
        parser.error("--rounds is 1 or more")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped too
    compileall.compile_dir(plantbench.__path__[0], quiet=2)  # as an installation does; a checkout may have no bytecode
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores.")
    print(f"\n{HEADER}", flush=True)
    passed = [report(name, args.rounds) for name in args.rows or [name for name in ROWS if ROWS[name].by_default]]
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
