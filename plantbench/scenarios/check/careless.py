"""An operator who does anything at any time, on a machine with faults and behind a slow poll."""

from collections.abc import Sequence
from random import Random

from plantbench.bench.journal import Entry
from plantbench.scenarios.check.operator import LONG_PRESS, PRESS, Deed, Operator

EPISODE = 100.0  # s
POLLS = (0.0, 0.0, 0.02, 0.05)  # s
PAUSES = (0.1, 0.3, 0.3, 1.0, 1.0, 2.0, 4.0, 8.0, 25.0)
HOLDS = (0.3, 0.3, 0.6, 2.0, 6.0)


def episode(operator: Operator, seed: str, journal: Sequence[Entry] = (), ticks: int = 0) -> Deed:
    """Goes on from where an earlier episode was, at a moment when it had just found something new."""
    bench, random = operator.bench, Random(seed)
    for tick, item in journal:
        if tick < ticks:
            yield tick - bench.ticks
            bench.apply(item)
    yield ticks - bench.ticks
    if not ticks:
        if poll := random.choice(POLLS):
            operator.do("poll", "", poll)
        yield from operator.play(operator.book.quick)
        yield from operator.wait(random.choice((0.5, 2, 2)))
    tags = [tag for tag in bench.machine_type.io_type.tags.values() if tag.wired]
    buttons = [tag.name for tag in tags if tag.panel == "button"]
    switches = [tag for tag in tags if tag.panel in ("switch", "button")]
    wires = [tag.name for tag in tags if tag.kind == "sensor" and tag.type is bool and not tag.panel]
    faults = [*bench.machine_type.faults, *(f"{name}.{random.choice(('stuck', 'wire_break'))}" for name in wires)]
    breaks_things = random.random() < 0.5
    end = bench.time + EPISODE
    while bench.time < end:
        worked = [tag for tag in switches if bench.latest(tag.name) != tag.rest]
        weights = {
            "start": 1 if operator.monitor.running else 5,
            "press": 3 * bool(buttons),
            "switch": 3 * bool(switches),
            "put back": 4 * len(worked),
            "fault": breaks_things * (0.5 if bench.machine.active_faults else 1.5),
            "repair": len(bench.machine.active_faults),
            "power": 0.2,
        }
        match random.choices(list(weights), list(weights.values()))[0]:
            case "start":
                yield from operator.reset_and_start(random.choice((PRESS, PRESS, LONG_PRESS)))
            case "press":
                operator.do("press", random.choice(buttons), random.choice(HOLDS))
            case "switch":
                tag = random.choice([each for each in switches if each.panel == "switch"] * 2 + switches)
                operator.do("set", tag.name, not bench.latest(tag.name))
            case "put back":
                tag = random.choice(worked)
                operator.do("set", tag.name, tag.rest)
            case "fault":
                operator.do("inject", random.choice(faults))
            case "repair":
                operator.do("repair")
            case "power":
                operator.do("power_cycle")
        yield from operator.wait(random.choice(PAUSES))
