"""Turns a unit's body into a Python function, with a mark in each branch and a budget in each loop."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

from plantbench.plc import limits, runtime
from plantbench.plc import model as m
from plantbench.plc.compiler import calls, scl
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.build import Cost, Routine
from plantbench.plc.compiler.declarations import PARAMETERS, Scope
from plantbench.plc.compiler.expressions import Expressions, start_of
from plantbench.plc.compiler.output import Site
from plantbench.plc.compiler.values import Value, known
from plantbench.plc.problems import Place, Problem, Unsupported
from plantbench.plc.spelling import written
from plantbench.plc.types import ANY_INT, BOOL

_LABEL = "label"  # the local that says where a jump goes


def compile_unit(scope: Scope) -> None:
    unit = scope.struct.unit
    assert unit and scope.routine
    body = Body(scope, scope.routine)
    if unit.python:
        run = body.build.helper(unit.python, scope.struct)
        lines = [py.do(py.call(run, py.FRAME, py.MEMORY))]
    else:
        lines = body.whole(unit.body)
    for action in unit.actions:
        routine = scope.actions[action.name.upper()]
        routine.lines = Body(scope, routine).whole(action.body)
    scope.routine.lines = [*body.prologue(), *lines, py.RETURN]  # last, when every wire has its type


class Body(Expressions):
    def __init__(self, scope: Scope, routine: Routine) -> None:
        super().__init__(scope)
        self.cost = routine.cost
        unit = scope.struct.unit
        self.marked = bool(unit and not unit.standard and not unit.stub)
        self.mark: int | None = None  # of the statements that run together with the present one
        self.guards: tuple[Site, ...] = ()
        self.loops: list[list[py.Line]] = []  # for each loop around, what its CONTINUE does first
        self.labels: dict[str, int] = {}
        self.leaves = 0  # statements so far that can leave their block
        self.in_rung = False

    def prologue(self) -> list[py.Line]:
        """Starts afresh what does not last from call to call, and finds the edges of inputs."""
        struct, lines = self.scope.struct, []
        self.site = None
        if struct.unit and struct.unit.kind == "FUNCTION":
            count = sum(each.section in PARAMETERS for each in self.scope.variables.values())
            own = {each.slot: each for each in struct.fields.values() if not each.shared}
            values = [
                calls.fresh(self, own[slot].type, own[slot].initial) if slot in own else py.constant(None)
                for slot in range(count, len(struct.initial))
            ]
            return [py.store(py.FRAME, py.part(count, None), py.listed(values))]
        for key, field in struct.fields.items():
            place, now = field.variable.place, self.field(field, py.FRAME)
            if field.variable.section == "TEMP" or (key, field.variable.section) == ("ENO", "WIRE"):
                lines.append(self.store_line(now, Value(calls.fresh(self, field.type, field.initial), now.type), place))
            elif field.variable.edge and field.type is BOOL:
                edge, was = (self.field(struct.fields[f"{key}#{part}"], py.FRAME) for part in ("EDGE", "WAS"))
                level = now if field.variable.edge == "R_EDGE" else self.unary("NOT", now, place, None)
                rose = self.binary("AND", level, self.unary("NOT", was, place, None), place)
                lines += [self.store_line(edge, rose, place), self.store_line(was, level, place)]
        return lines

    def whole(self, body: list[m.Statement]) -> list[py.Line]:
        """A body with labels is a loop over its stretches, each entered if no jump leads past it."""
        labels = [(at, each) for at, each in enumerate(body) if isinstance(each, m.Label)]
        for number, (_, label) in enumerate(labels, 1):
            if self.labels.setdefault(label.name.upper(), number) != number:
                self.build.problems.append(Problem(label.place, f"the label {label.name} stands twice"))
        if not labels:
            return self.block(body)
        with self.repeating(labels[0][1].place) as lines:
            ends = pairwise([-1, *(at for at, _ in labels), len(body)])
            stretches = [self.block(body[start + 1 : end]) for start, end in ends]
            entered = [py.when(py.binary(py.name(_LABEL), "<=", at), each) for at, each in enumerate(stretches)]
            lines.append(py.catching(self.build.helper(runtime.Jumped), [*entered, py.BREAK]))
        return [py.let(_LABEL, py.constant(0)), py.loop(py.constant(True), lines)]

    def block(self, body: list[m.Statement], branch_of: Site | None = None) -> list[py.Line]:
        outer, lines = (self.mark, self.site, self.site_number), []
        if not self.in_rung:
            self.mark = None
        if branch_of:
            lines.append(self.new_mark())
            branch_of.branches.append(self.build.output.marks - 1)
        for node in body:
            if self.mark is None and self.marked:
                lines.append(self.new_mark())
            self.temporaries, leaves = 0, self.leaves
            self.cost.own += 1
            try:
                lines += self.statement(node)
            except (Problem, RecursionError) as error:
                self.build.record(error, node.place)
            if self.leaves > leaves and not self.in_rung:
                self.mark = None
        self.mark, self.site, self.site_number = outer
        return lines

    def new_mark(self) -> py.Line:
        self.mark = self.build.mark()
        return py.store(py.MARKS, self.mark, py.constant(1))

    def begin(self, place: Place) -> Site | None:
        """Opens the site that takes note of what is read and written from here on. A rung is one site."""
        if self.marked and not self.in_rung:
            assert self.mark is not None
            self.site = Site(place, self.scope.struct, self.mark, self.guards)
            self.site_number = self.build.add(self.site)
        return self.site

    def statement(self, node: m.Statement) -> list[py.Line]:
        if isinstance(node, m.If):
            return self.if_(node)
        site = self.begin(node.place)
        match node:
            case m.Assign():
                return [self.assign(node)]
            case m.Call():
                return calls.statement(self, node)
            case m.Case():
                return self.case(node, site)
            case m.For():
                return self.for_(node, site)
            case m.Loop():
                return self.loop(node, site)
            case m.Rung():
                return self.rung(node, site)
            case m.Leave() | m.Jump():
                self.leaves += 1
                return self.leave(node)
        what = "a label stands only between" if isinstance(node, m.Label) else "a chart stands only in place of"
        raise Unsupported(node.place, f"{what} the outermost statements of a unit")

    def assign(self, node: m.Assign) -> py.Line:
        if self.dialect.scl and (line := scl.assign_part(self, node)):
            return line
        if self.is_new_wire(node.target):
            value = self.value(node.value)
            target = self.target(node.target, value.type)
        else:
            target = self.target(node.target)
            value = self.value(node.value, target.type)
        value = self.converted(value, target.type, start_of(node.value), written(node.target))
        return self.store_line(target, value, node.place)

    def rung(self, node: m.Rung, site: Site | None) -> list[py.Line]:
        if site and not self.in_rung:
            site.rung = node
        outer, self.in_rung = self.in_rung, True
        lines = self.block(node.body)
        self.in_rung = outer
        return lines

    def condition(self, node: m.Expression) -> py.Code:
        """A mistake in it does not hide those in the statements that it guards."""
        with self.build.checking(node.place):
            return self.guarding(self.of_type(node, BOOL, "a condition").code)
        return py.constant(True)

    def guarding(self, code: py.Code) -> py.Code:
        if self.build.traced and self.site and not self.in_rung:
            return py.in_turn(py.method(py.TRACE, "guard", self.site_number, py.FRAME), code)
        return code

    def under(self, guards: list[Site | None], body: list[m.Statement], branch_of: Site | None) -> list[py.Line]:
        outer = self.guards
        self.guards += tuple(site for site in guards if site and not self.in_rung)
        lines = self.block(body, branch_of)
        self.guards = outer
        return lines

    def if_(self, node: m.If) -> list[py.Line]:
        arms, sites = [], []
        for arm in node.arms:
            self.temporaries = 0
            self.cost.own += 1
            sites.append(site := self.begin(arm.place))
            test = self.condition(arm.condition)
            arms.append((test, self.under([site], arm.body, site if node.counted else None)))
        otherwise = self.under(sites, node.otherwise, sites[-1] if node.counted else None)
        return [py.first_of(arms, otherwise)]

    def case(self, node: m.Case, site: Site | None) -> list[py.Line]:
        selector = self.value(node.selector)
        if not (selector.is_whole or selector.kind == "enum"):
            raise Problem(node.selector.place, f"CASE takes a whole number or an enumeration, not {selector.type.name}")
        word, arms, taken = self.temporary(), [], dict[int, Place]()
        first = py.let(word, self.guarding(selector.code))
        for choice in node.choices:
            tests: list[py.Code] = [py.constant(False)]
            with self.build.checking(choice.place):
                tests = [self.label(py.name(word), selector, *each, taken) for each in choice.labels]
            self.cost.own += len(tests) // 4
            arms.append((py.logic("or", *tests), self.under([site], choice.body, site)))
        otherwise = self.under([site], node.otherwise, site)
        return [first, py.first_of(arms, otherwise)] if arms else [first, *otherwise]

    def label(
        self, chosen: py.Code, selector: Value, first: m.Expression, last: m.Expression | None, taken: dict[int, Place]
    ) -> py.Code:
        ends = [self.value(each, selector.type) for each in (first, last or first)]
        for each in ends:
            self.common((selector, each), first.place, "CASE")
            if type(each.constant) is not int:
                raise Problem(first.place, f"a CASE label is a constant whole number, and {written(first)} is not")
        low, high = (each.constant for each in ends)
        if last:
            return py.between(low, chosen, high)
        if taken.setdefault(low, first.place) is not first.place:
            self.build.warn(first.place, f"this label is never reached: line {taken[low].line} has the same value")
        return py.binary(chosen, "=", low)

    @contextmanager
    def repeating(self, place: Place) -> Iterator[list[py.Line]]:
        """Gives the first lines of a loop's body, which charge each pass to the scan's budget."""
        outer, self.cost = self.cost, Cost(place)
        self.build.loops.append(self.cost)
        left = py.binary(py.item(py.MEMORY, runtime.BUDGET), "-", self.cost.charge)
        stop = py.do(py.call(self.build.helper(runtime.endless, place)))
        try:
            yield [
                py.store(py.MEMORY, runtime.BUDGET, py.kept("left", left)),
                py.when(py.binary(py.name("left"), "<", 0), [stop]),
            ]
        finally:
            outer.callees += self.cost.callees  # so that recursion is seen
            self.cost = outer

    def passes(
        self, node: m.For | m.Loop, site: Site | None, first: list[py.Line], last: list[py.Line]
    ) -> list[py.Line]:
        if len(self.loops) == limits.LOOPS:
            raise Problem(node.place, f"more than {limits.LOOPS} loops stand within each other")
        self.loops.append(last)
        body = self.under([site], node.body, None)
        self.loops.pop()
        return [*first, *body, *last]

    def for_(self, node: m.For, site: Site | None) -> list[py.Line]:
        """The end and the step are read again on each pass, except in SCL."""
        counter = self.target(node.counter)
        if not counter.is_whole:
            raise Problem(node.counter.place, f"FOR counts in an integer, not in {counter.type.name}")
        what = written(node.counter)
        start = self.store_line(counter, self.of_type(node.start, counter.type, what), node.place)
        with self.repeating(node.place) as charge:
            end = self.value(node.end, counter.type)
            step = self.value(node.step, counter.type) if node.step else known(1, ANY_INT)
            for value, given in ((end, node.end), (step, node.step)):
                if given and not (value.is_whole or (value.kind == "enum" and self.dialect.enums_are_numbers)):
                    raise Problem(start_of(given), f"FOR takes whole numbers, not {value.type.name}")
            first = [start]
            if self.dialect.scl:
                words = f"end{len(self.loops)}", f"step{len(self.loops)}"
                first = [py.let(words[0], end.code), py.let(words[1], step.code), start]
                end, step = replace(end, code=py.name(words[0])), replace(step, code=py.name(words[1]))
            up, down = (py.binary(counter.code, sign, end.code) for sign in ("<=", ">="))
            test = (
                up if step.low >= 0 else down if step.high < 0 else py.choose(py.binary(step.code, ">=", 0), up, down)
            )
            following = self.fit(self.integers("+", counter, step, node.place), counter.scalar, node.place)
            test, last = self.guarding(test), [self.store_line(counter, following, node.place)]
            return [*first, py.loop(test, self.passes(node, site, charge, last))]

    def loop(self, node: m.Loop, site: Site | None) -> list[py.Line]:
        with self.repeating(node.place) as charge:
            test = self.condition(node.condition)
            if node.kind == "WHILE":
                return [py.loop(test, self.passes(node, site, charge, []))]
            return [py.loop(py.constant(True), self.passes(node, None, charge, [py.when(test, [py.BREAK])]))]

    def leave(self, node: m.Leave | m.Jump) -> list[py.Line]:
        if isinstance(node, m.Jump):
            if node.label.upper() not in self.labels:
                raise Problem(node.place, f"there is no label {node.label}{self.build.hint(node.label, self.labels)}")
            goal = py.constant(self.labels[node.label.upper()])
            return [py.let(_LABEL, goal), py.throw(self.build.helper(runtime.Jumped))]
        if node.kind == "RETURN":
            return [py.RETURN]
        if not self.loops:
            raise Problem(node.place, f"{node.kind} stands outside a loop; RETURN leaves a program or block")
        return [py.BREAK] if node.kind == "EXIT" else [*self.loops[-1], py.CONTINUE]
