"""A starting condition: all that it takes to bring a machine back to one moment. It is plain JSON, and is stored."""

from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Entry, Input, from_version_1
from plantbench.clock import SECOND
from plantbench.errors import InputError

FORMAT = "plantbench-condition"
VERSION = 2

Condition = dict[str, Any]


def capture(bench: Bench) -> Condition:
    return {
        "format": FORMAT,
        "version": VERSION,
        "machine": bench.name,
        "params": vars(bench.params),
        "seed": bench.seed,
        "tick_us": bench.tick,
        "ticks": bench.ticks,
        "journal": [[tick, *item] for tick, item in bench.journal],
        "values": dict(bench.values),  # to tell whether a re-run still ends in the same place
    }


def unpack(condition: Condition, like: Bench) -> tuple[Bench, list[Entry], int]:
    """A bench at power-up with the controller of `like`, the journal to replay on it, and for how many ticks."""
    if condition.get("format") != FORMAT:
        raise InputError("this is not a starting condition")
    if condition.get("version") not in (1, VERSION):
        raise InputError("this starting condition was saved by a newer plantbench")
    try:
        if (condition["machine"], condition["tick_us"]) != (like.name, like.tick):
            raise InputError("this starting condition is for another machine")
        journal = [Entry(int(tick), Input(*item)) for tick, *item in condition["journal"]]
        if condition["version"] == 1:
            journal = [Entry(tick, from_version_1(item)) for tick, item in journal]
        params = like.machine_type.parameters_type(**condition["params"])
        bench = Bench(
            like.machine_type,
            controller=like.controller_type,
            params=params,
            seed=condition["seed"],
            tick=like.tick / SECOND,
        )
        return bench, journal, int(condition["ticks"])
    except InputError:
        raise
    except (KeyError, TypeError, ValueError) as error:
        raise InputError("this starting condition is damaged, or does not fit the machine any more") from error


def reached(condition: Condition, bench: Bench) -> bool:
    """False if the model or the controller has changed since, so that the same inputs led somewhere else."""
    saved = condition.get("values", {})
    return all(abs(bench.values[name] - saved[name]) < 1e-6 for name in saved.keys() & bench.values.keys())
