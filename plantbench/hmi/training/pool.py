"""The faults that an exercise may draw, and the draw itself."""

from collections.abc import Mapping
from dataclasses import dataclass
from random import Random

from plantbench.bench.access import remedy_for
from plantbench.bench.journal import Input
from plantbench.clock import SECOND
from plantbench.hmi.training.record import Draw
from plantbench.scenarios.scope import Scope
from plantbench.scenarios.steps import Apply, Step, Wait
from plantbench.scenarios.table import Filler
from plantbench.yamlfile import Node

OWN_KEYS = ("procedure", "critical", "optional", "product", "solution")  # that a fault may have for itself
AFTER = (5.0, 20.0)  # s


@dataclass(frozen=True)
class Candidate:
    machine: str
    fault: str
    sizes: tuple[float, float] | None
    after: tuple[float, float]  # s
    keys: Mapping[str, Node]  # the exercise's, with `$fault` and `$remedy` filled in
    node: Node

    def draw(self, random: Random) -> Draw:
        size = _between(self.sizes, random) if self.sizes else None
        return Draw(self.fault, size, _between(self.after, random))

    def events(self, draw: Draw) -> list[Step]:
        inject = Apply([(self.machine, Input("inject", draw.fault, draw.size))])
        return [Step(Wait(round(draw.after * SECOND)), self.node), Step(inject, self.node)]


def _between(span: tuple[float, float], random: Random) -> float:
    low, high = span
    return min(max(float(f"{low + (high - low) * random.random():.3g}"), low), high)


def read_pool(given: Mapping[str, Node], scope: Scope) -> list[Candidate]:
    if "pool" not in given:
        if "after" in given:
            raise given["after"].error("'after' is the time at which a fault of the 'pool' comes, and there is none")
        return []
    if not given["pool"].items():
        raise given["pool"].error("expected a list of faults")
    times = [each.duration() / SECOND for each in _ends(given["after"])] if "after" in given else AFTER
    return [_candidate(node, given, scope, (min(times), max(times))) for node in given["pool"].items()]


def _ends(node: Node) -> list[Node]:
    if not 1 <= len(node.items()) <= 2:
        raise node.error("expected one value, or the least and the most as [low, high]")
    return node.items()


def _candidate(node: Node, given: Mapping[str, Node], scope: Scope, after: tuple[float, float]) -> Candidate:
    own = node.fields(("fault", "size", "remedy", *OWN_KEYS), ["fault"]) if node.kind == "mapping" else {"fault": node}
    machine, fault = scope.find("fault", own["fault"])
    sizes = [each.value() for each in _ends(own["size"])] if "size" in own else []
    for size in sizes:
        scope.checked(machine, Input("inject", fault, size), own["size"])
    job = scope.find("action", own["remedy"])[1] if "remedy" in own else remedy_for(scope.machines[machine], fault)

    def text(content: str) -> Node:
        return Node(content, "text", node.file, node.line)

    filler = Filler()
    filler.start([(text("fault"), text(fault)), (text("remedy"), text(job))])
    keys = {**given, **{key: own[key] for key in OWN_KEYS if key in own}}
    filled = {key: each if key == "pool" else filler.fill(each) for key, each in keys.items()}
    return Candidate(machine, fault, (min(sizes), max(sizes)) if sizes else None, after, filled, text(fault))
