"""The steps of a scenario, and how each is read from YAML. Times are in microseconds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from plantbench.bench.engine import PRESS_TIME
from plantbench.bench.journal import Input, Operation
from plantbench.clock import SECOND, micros
from plantbench.errors import unknown
from plantbench.expressions import Expression
from plantbench.scenarios.scope import Scope
from plantbench.yamlfile import DEEPEST, Node

MOST_STEPS = 20_000  # written in one file, with routines and table rows written out
MOST_REPEATS = 1_000_000  # steps carried out in one scenario
PRESS = micros(PRESS_TIME)

# The keys of the steps that take a mapping. The first is required, and where it alone is, it can stand for the whole.
KEYS = {
    "press": ("button", "for"),
    "inject": ("fault", "value"),
    "act": ("action", "finds", "at_once"),
    "expect": ("that", "within", "for"),
    "order": ("events", "within"),
    "interval": ("from", "to", "within", "min", "max"),
    "repeat": ("times", "steps"),
}


@dataclass(frozen=True)
class Apply:
    inputs: Sequence[tuple[str, Input]]  # each with its machine


@dataclass(frozen=True)
class Press:
    machine: str
    button: str
    hold: int


@dataclass(frozen=True)
class Act:
    machine: str
    action: str
    finds: str
    at_once: bool = False


@dataclass(frozen=True)
class Wait:
    time: int


@dataclass(frozen=True)
class Expect:
    that: Expression
    within: int
    hold: int


@dataclass(frozen=True)
class Order:
    events: Sequence[Expression]
    within: int


@dataclass(frozen=True)
class Interval:
    start: Expression
    end: Expression
    within: int
    least: int
    most: int | None


@dataclass(frozen=True)
class Remember:
    values: Mapping[str, Expression]


@dataclass(frozen=True)
class Repeat:
    times: int
    steps: "Sequence[Step]"


StepBody = Apply | Press | Act | Wait | Expect | Order | Interval | Remember | Repeat


@dataclass(frozen=True)
class Step:
    body: StepBody
    node: Node

    def __str__(self) -> str:
        if self.node.kind == "text":
            return self.node.text()
        verb, argument = self.node.pairs()[0]
        if verb.name() == "repeat" and isinstance(self.body, Repeat):
            return f"repeat: {self.body.times} times"
        return f"{verb.name()}: {_written(argument)}".removesuffix(": ")


def _written(node: Node) -> str:
    if node.kind == "mapping":
        return "{" + ", ".join(f"{key.text()}: {_written(value)}" for key, value in node.pairs()) + "}"
    if node.kind == "text":
        return " ".join(node.text().split())
    return f"[{', '.join(map(_written, node.items()))}]" if node.kind == "list" else ""


def unrolled(steps: Sequence[Step], times: int = 1) -> Iterator[tuple[Step, int]]:
    """Every step as written, with the number of times that it is carried out."""
    for step in steps:
        yield step, times
        if isinstance(step.body, Repeat):
            yield from unrolled(step.body.steps, times * step.body.times)


def longest_time(body: StepBody) -> int:
    match body:
        case Press(hold=time) | Wait(time=time) | Order(within=time) | Interval(within=time):
            return time
        case Expect():
            return body.within + body.hold
    return 0


def is_check(body: StepBody) -> bool:
    return isinstance(body, Expect | Order | Interval) or (isinstance(body, Act) and bool(body.finds))


class StepReader:
    def __init__(self, scope: Scope, routines: Mapping[str, Node], controlled: bool, room: int) -> None:
        self.scope, self.routines, self.controlled = scope, routines, controlled
        self.room = room  # steps that the file may still hold
        self._depth = 0
        self._known: dict[int, Step] = {}  # by the node's identity: a routine's steps are read once
        self._active_routines: list[str] = []

    def steps(self, node: Node) -> list[Step]:
        if node.kind != "list" or not node.items():
            raise node.error("expected a list of steps, each starting with '- '")
        if self._depth >= DEEPEST:
            raise node.error(f"repeats and routines are nested deeper than the limit of {DEEPEST}")
        self._depth += 1
        steps = [self._step(item) for item in node.items()]
        self._depth -= 1
        return steps

    def _step(self, node: Node) -> Step:
        self.room -= 1
        if self.room < 0:
            raise node.error(f"more than the limit of {MOST_STEPS} steps, with routines and table rows written out")
        if id(node) in self._known:
            return self._known[id(node)]
        if node.kind == "text" and node.name() in ("repair", "power_cycle"):
            return Step(VERBS[node.name()](self, Node(None, "empty", node.file, node.line)), node)
        if node.kind != "mapping" or not node.pairs():
            raise node.error(f"a step is written like 'press: start_pb' or 'wait: 2 s', not {_written(node)[:60]!r}")
        (verb, argument), *others = node.pairs()
        if verb.name() not in VERBS:
            raise verb.error(unknown("step", verb.text(), VERBS))
        if others:
            extra = others[0][0]
            mend = "start it with '- '" if extra.name() in VERBS else f"indent it under '{verb.name()}:'"
            raise extra.error(f"a step does one thing, and {extra.text()[:60]!r} is a second key; {mend}")
        step = Step(VERBS[verb.name()](self, argument), node)
        if not isinstance(step.body, Repeat):  # whose inner steps count each time
            self._known[id(node)] = step
        return step

    def _press(self, node: Node) -> Press:
        given = _arguments("press", node)
        machine, button = self.scope.find("tag", given["button"])
        self.scope.checked(machine, Input("press", button), given["button"])
        return Press(machine, button, given["for"].duration() if "for" in given else PRESS)

    def _write(self, op: Operation, node: Node) -> Apply:
        inputs = []
        for key, value in node.pairs():
            machine, name = self.scope.find("tag", key)
            inputs.append((machine, self.scope.checked(machine, Input(op, name, value.value()), key)))
            if op == "set" and self.controlled and self.scope.machines[machine].tags[name].kind == "actuator":
                raise key.error(f"{name} is written by the controller; force it, or give 'controller: none'")
        if not inputs:
            raise node.error(f"write it like '{op}: {{tag: value}}'")
        return Apply(inputs)

    def _undo(self, op: Operation, what: str, node: Node) -> Apply:
        qualified_names = [self.scope.find(what, item) for item in node.items() or [node]]
        return Apply(
            [(machine, self.scope.checked(machine, Input(op, name), node)) for machine, name in qualified_names]
        )

    def _inject(self, node: Node) -> Apply:
        given = _arguments("inject", node)
        machine, fault = self.scope.find("fault", given["fault"])
        item = Input("inject", fault, given["value"].value() if "value" in given else None)
        return Apply([(machine, self.scope.checked(machine, item, given.get("value", node)))])

    def _power_cycle(self, node: Node) -> Apply:
        if not self.controlled:
            raise node.error("there is no controller whose power could be cycled")
        return self._on_machines("power_cycle", node)

    def _poll(self, node: Node) -> Apply:
        item = Input("poll", "", node.duration() / SECOND)
        return Apply([(machine, self.scope.checked(machine, item, node)) for machine in self.scope.machines])

    def _on_machines(self, op: Operation, node: Node) -> Apply:
        machines = self.scope.machines
        if node.kind == "empty" or (node.kind == "mapping" and not node.pairs()) or node.name() in ("true", "all"):
            return Apply([(machine, Input(op)) for machine in machines])
        if node.name() not in machines:
            raise node.error(unknown("machine", node.text(), machines))
        return Apply([(node.name(), Input(op))])

    def _act(self, node: Node) -> Act:
        given = _arguments("act", node)
        at_once = given["at_once"].value() if "at_once" in given else False
        if not isinstance(at_once, bool):
            raise given["at_once"].error("expected true or false")
        finds = given["finds"].text() if "finds" in given else ""
        if given["action"].name() == "try_start" and "try_start" not in self.scope.spellings("action"):
            raise given["action"].error("try_start is not a field action: write 'press: start_pb' under the lock-out")
        return Act(*self.scope.find("action", given["action"]), finds, at_once)

    def _expect(self, node: Node) -> Expect:
        given = _arguments("expect", node)
        within, hold = (given[key].duration() if key in given else 0 for key in ("within", "for"))
        that = self.scope.condition(given["that"])
        if that.has_edges and not (within or hold):
            raise node.error("an edge takes time to see: add 'within' or 'for'")
        return Expect(that, within, hold)

    def _order(self, node: Node) -> Order:
        given = node.fields(KEYS["order"], required=KEYS["order"])
        events = [self.scope.condition(item) for item in given["events"].items()]
        if len(events) < 2:
            raise given["events"].error("an order needs two events or more")
        return Order(events, given["within"].duration())

    def _interval(self, node: Node) -> Interval:
        given = node.fields(KEYS["interval"], required=("from", "to", "within"))
        if "min" not in given and "max" not in given:
            raise node.error("an interval needs 'min', 'max' or both")
        within, least = given["within"].duration(), given["min"].duration() if "min" in given else 0
        most = given["max"].duration() if "max" in given else None
        if least > within or (most is not None and least > most):
            raise given["min"].error("'min' is longer than 'max' or 'within', so this could never pass")
        return Interval(self.scope.condition(given["from"]), self.scope.condition(given["to"]), within, least, most)

    def _remember(self, node: Node) -> Remember:
        expressions = [(key, self.scope.expression(value)) for key, value in node.pairs()]
        if not expressions or any(expression.has_edges for _, expression in expressions):
            raise node.error("write it like 'remember: {before: bottles_good}', with no edge")
        return Remember({self.scope.remember(key): expression for key, expression in expressions})

    def _repeat(self, node: Node) -> Repeat:
        given = node.fields(KEYS["repeat"], required=KEYS["repeat"])
        return Repeat(given["times"].whole(1, MOST_REPEATS), self.steps(given["steps"]))

    def _do(self, node: Node) -> Repeat:
        name = node.name()
        if name not in self.routines:
            raise node.error(unknown("routine", node.text(), self.routines))
        if name in self._active_routines:
            raise node.error(f"the routine {name} calls itself")
        self._active_routines.append(name)
        steps = self.steps(self.routines[name])
        self._active_routines.pop()
        return Repeat(1, steps)


def _arguments(verb: str, node: Node) -> dict[str, Node]:
    keys = KEYS[verb]
    return node.fields(keys, required=keys[:1]) if node.kind == "mapping" else {keys[0]: node}


VERBS: dict[str, Callable[[StepReader, Node], StepBody]] = {
    "press": StepReader._press,
    "set": lambda reader, node: reader._write("set", node),
    "force": lambda reader, node: reader._write("force", node),
    "release": lambda reader, node: reader._undo("release", "tag", node),
    "inject": StepReader._inject,
    "clear": lambda reader, node: reader._undo("clear", "fault", node),
    "repair": lambda reader, node: reader._on_machines("repair", node),
    "power_cycle": StepReader._power_cycle,
    "poll": StepReader._poll,
    "act": StepReader._act,
    "wait": lambda reader, node: Wait(node.duration()),
    "expect": StepReader._expect,
    "order": StepReader._order,
    "interval": StepReader._interval,
    "remember": StepReader._remember,
    "repeat": StepReader._repeat,
    "do": StepReader._do,
}
