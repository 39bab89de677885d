"""Draws designs from across the allowed ranges, and counts those on which sizing and simulation disagree."""

import argparse
import importlib
import sys
from pathlib import Path

from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.derived import changes

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/kit"))
designs = importlib.import_module("designs")


def disagreements(machine: str, seeds: range, seconds: float) -> int:
    sound = weak = wrong = 0
    for seed in seeds:
        if (parameters := designs.sound(machine, seed)) is None:
            continue
        sound += 1
        found = [designs.trouble(machine, parameters, panel, seconds) for panel in designs.panels(machine)]
        for check, trouble in designs.weaknesses(machine, parameters):
            weak += 1
            found.append("" if trouble else f"it runs though {check} fails")
        for trouble in filter(None, found):
            wrong += 1
            values = " ".join(f"--set {name}={value:.6g}" for name, value in changes(parameters).items())
            print(f"  {machine}, seed {seed}: {trouble}: {values}", flush=True)
    print(f"{machine}: {len(seeds)} drawn, {sound} made to pass, {weak} weakened, {wrong} disagree", flush=True)
    return wrong


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", nargs="*", default=list(BUILT_IN))
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=24, help="designs for each machine")
    parser.add_argument("--seconds", type=float, default=600, help="of production in each mode")
    args = parser.parse_args()
    chosen = range(args.first, args.first + args.count)
    sys.exit(sum(disagreements(machine, chosen, args.seconds) for machine in args.machines) > 0)
