"""What a PLC program costs, in processor time: one scan, and loading."""

import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import simpy
from harness import EXAMPLES, Failed, Reading
from ticks import TICK, baseline, cost

from plantbench import Bench
from plantbench.plant.built_in import BUILT_IN
from plantbench.plc import Program
from plantbench.plc.types import copy_into

TURN = 20  # scans; few, since the inputs stand still meanwhile
TURNS = 100
LINES_A_SECOND = 5000


def _scans(plc: Program) -> None:
    for _ in range(TURN):
        plc.scan()


def scan() -> Iterator[Reading]:
    """The program runs its machine between turns, and each turn scans a copy of its memory."""
    env = simpy.Environment()
    env.process(baseline(env))
    for name in BUILT_IN:
        path, ours, bare = EXAMPLES / f"{name}.st", 0.0, 0.0
        bench, plc = Bench(name, controller=path), Program.load(path)
        for button in ("reset_pb", "start_pb"):
            bench.run_for("3 s")
            bench.press(button)
        for _ in range(TURNS):
            bench.run_for("200 ms")
            running = bench.controller.program
            copy_into(plc.memory, running.memory)
            plc.due = running.due
            bare += cost(env.run, env.now + TURN * TICK)
            ours += cost(_scans, plc)
        if not any(plc[address] for address in plc.compiled.located if address.startswith("%QX")):
            raise Failed(f"{path.name} drives no output")
        yield Reading(f"Scan of {path.name}", ours / (TURNS * TURN), "s", bare / (TURNS * TURN), must=2, aim=1)


def _loading_rate(lines: int) -> float:
    """The examples, over and over under new names, each of them called."""
    examples = [path.read_text(encoding="utf-8") for path in sorted(EXAMPLES.glob("*.st"))]
    examples = [re.sub(r" AT %[\w.]+|(?s:\nCONFIGURATION.*)", "", text) for text in examples]
    units: list[str] = []
    while sum(unit.count("\n") for unit in units) < lines:
        units.append(re.sub(r"(?m)^PROGRAM \w+", f"PROGRAM p{len(units)}", examples[len(units) % len(examples)]))
    text = "\n".join(units) + f"\nPROGRAM main {''.join(f'p{at}();' for at in range(len(units)))} END_PROGRAM"
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "main.st")
        path.write_text(text, encoding="utf-8")
        started = time.process_time()
        Program.load(f"{path}:main")
        return text.count("\n") / (time.process_time() - started)


def load() -> Iterator[Reading]:
    _loading_rate(1000)  # the first load builds the parser
    usual, large = _loading_rate(5000), _loading_rate(50_000)
    yield Reading("Lines loaded a second, of 50,000", large, "", LINES_A_SECOND, must=1, aim=1, gain=True)
    yield Reading("Loading a line of 50,000, against one of 5,000", 1 / large, "s", 1 / usual, must=1.3, aim=1)
