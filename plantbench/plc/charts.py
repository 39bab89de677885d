"""Turns a sequential function chart into plain statements.

A step becomes a variable with the members X and T. matiec tests the transitions and then lets each association switch
its action in turn. The standard runs the actions first, and each is on if any of its associations says so.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from plantbench.plc import model as m
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Place, Problem

_STORING = {"S", "R", "SD", "DS", "SL"}


def lowered(unit: m.Unit, dialect: Dialect) -> m.Unit:
    """The unit with its chart as statements. The chart's mistakes are added to its `problems`."""
    (chart,) = unit.body
    assert isinstance(chart, m.Chart)
    problems = list(_mistakes(chart))
    lowering = _Lowering(unit, chart, dialect)
    body = [] if problems else lowering.body()
    return replace(unit, variables=unit.variables + lowering.variables(), body=body, problems=unit.problems + problems)


def _mistakes(chart: m.Chart) -> Iterable[Problem]:
    names = set()
    for step in chart.steps:
        if step.name.upper() in names:
            yield Problem(step.place, f"there are two steps called {step.name}")
        names.add(step.name.upper())
        for each in step.associations:
            if each.qualifier not in m.QUALIFIERS:
                yield Problem(each.place, f"{each.qualifier} is no qualifier; those are {', '.join(m.QUALIFIERS)}")
            elif each.qualifier in m.TIMED_QUALIFIERS and each.duration is None:
                yield Problem(each.place, f"the qualifier {each.qualifier} needs a time, such as T#2s")
    if not any(step.initial for step in chart.steps):
        yield Problem(chart.place, "this chart has no initial step, so it would never start")
    for transition in chart.transitions:
        for name in transition.before + transition.after:
            if name.upper() not in names:
                yield Problem(transition.place, f"there is no step called {name}")


def _put(target: m.Expression, value: m.Expression | bool) -> m.Assign:
    return m.Assign(target.place, target, m.Constant(target.place, value) if isinstance(value, bool) else value)


def _when(condition: m.Expression, *body: m.Statement, otherwise: Iterable[m.Statement] = ()) -> m.If:
    return m.If(condition.place, [m.Arm(condition.place, condition, list(body))], list(otherwise), counted=False)


def _both(left: m.Expression, right: m.Expression) -> m.Expression:
    return m.Binary(left.place, "AND", left, right)


def _not(operand: m.Expression) -> m.Expression:
    return m.Unary(operand.place, "NOT", operand)


def _no_time(place: Place) -> m.Constant:
    return m.Constant(place, 0, "TIME")


class _Lowering:
    def __init__(self, unit: m.Unit, chart: m.Chart, dialect: Dialect) -> None:
        self.chart, self.dialect = chart, dialect
        self.bodies = {action.name.upper(): action for action in unit.actions}
        self.wires: dict[str, m.Variable] = {}
        self.uses: dict[str, list[m.Association]] = defaultdict(list)  # of each action
        for step in chart.steps:
            for association in step.associations:
                self.uses[association.action.upper()].append(association)

    def variables(self) -> list[m.Variable]:
        steps = {}
        for step in self.chart.steps:
            at = step.place
            active = m.Variable(at, "X", m.NamedType(at, "BOOL"), initial=m.Constant(at, step.initial))
            members = [active, m.Variable(at, "T", m.NamedType(at, "TIME"))]
            steps[step.name.upper()] = m.Variable(at, step.name, m.StructType(at, members))
        return [*steps.values(), *self.wires.values()]

    def wire(self, place: Place, owner: str, what: str, type_: str = "BOOL") -> m.Name:
        name = f"{owner.upper()}#{what}"
        self.wires.setdefault(name, m.Variable(place, name, m.NamedType(place, type_), "WIRE"))
        return m.Name(place, name)

    def flag(self, use: m.Association, what: str) -> m.Name:
        return self.wire(use.place, use.action, what, "TIME" if what.endswith(" in") else "BOOL")

    @staticmethod
    def member(place: Place, step: str, name: str = "X") -> m.Expression:
        return m.Member(place, m.Name(place, step), name)

    def body(self) -> list[m.Statement]:
        at, steps = self.chart.place, self.chart.steps
        elapsed, last = self.wire(at, "", "elapsed", "TIME"), self.wire(at, "", "last scan", "TIME")
        self.wires[last.name].retain = True  # since the clock runs on through a power cycle
        now = m.Call(at, m.Name(at, "TIME"), [])
        clocks: list[m.Statement] = [_put(elapsed, m.Binary(at, "-", now, last)), _put(last, now)]
        for step in steps:
            time = self.member(at, step.name, "T")
            clocks.append(_when(self.member(at, step.name), _put(time, m.Binary(at, "+", time, elapsed))))
        remember = [_put(self.wire(at, s.name, "was"), self.member(at, s.name)) for s in steps if s.associations]
        actions = [each for uses in self.uses.values() for each in self.prepare(uses, elapsed)]
        actions += [each for step in steps for use in step.associations for each in self.associate(step, use)]
        actions += [each for uses in self.uses.values() for each in self.settle(uses)]
        actions += self.run_actions()
        if self.dialect.standard_charts:
            return [*clocks, *actions, *remember, *self.transitions()]
        return [*clocks, *remember, *self.transitions(), *actions]

    def transitions(self) -> list[m.Statement]:
        """All are tested before any step starts, so a step lasts one scan at least."""
        ranked: list[tuple[int, m.Transition]] = []
        for number, transition in enumerate(self.chart.transitions):
            at = len(ranked)
            if transition.priority is not None:
                at = next((at for at, (_, t) in enumerate(ranked) if (t.priority or 0) > transition.priority), at)
            ranked.insert(at, (number, transition))
        tests: list[m.Statement] = []
        ends: list[m.Statement] = []
        starts: list[m.Statement] = []
        for number, transition in ranked:
            place = transition.place
            fires = self.wire(place, "", f"transition {number}")
            active = [self.member(place, step) for step in transition.before]
            end = [_put(each, False) for each in active]
            exclusive = transition.priority is not None or not self.dialect.all_branches_fire
            test = m.If(place, [m.Arm(place, transition.condition, [_put(fires, True), *(end if exclusive else [])])])
            tests.append(_when(m.balanced("AND", active), *transition.preparation, test))
            if not exclusive:
                ends.append(_when(fires, *end))
            start = [_put(self.member(place, step), True) for step in transition.after]
            start += [_put(self.member(place, step, "T"), _no_time(place)) for step in transition.after]
            starts.append(_when(fires, *start, _put(fires, False)))
        return tests + ends + starts

    def switch(self, use: m.Association) -> m.Name:
        """What an association switches. matiec writes straight to a BOOL, so there the last one wins."""
        direct = use.action.upper() not in self.bodies and not self.dialect.standard_charts
        return m.Name(use.place, use.action) if direct else self.flag(use, "on")

    def prepare(self, uses: list[m.Association], elapsed: m.Name) -> Iterable[m.Statement]:
        """Clear an action's flags for this scan, and count down its delay and its limit."""
        use, qualifiers = uses[0], {each.qualifier for each in uses}
        if self.dialect.final_scan and use.action.upper() in self.bodies:
            yield _put(self.flag(use, "was on"), self.flag(use, "on"))
        if self.dialect.standard_charts or use.action.upper() in self.bodies:
            yield _put(self.flag(use, "on"), False)
        if self.dialect.standard_charts and qualifiers & {"P0", "P1"}:
            yield _put(self.flag(use, "once"), False)
        if qualifiers & _STORING:
            yield from (_put(self.flag(use, what), False) for what in ("set", "reset"))
        for what, timed in (("set", {"SD", "DS"}), ("reset", {"SL"})):
            if qualifiers & timed:
                at, left = use.place, self.flag(use, f"{what} in")
                due = _when(
                    m.Binary(at, "<=", left, elapsed),
                    _put(left, _no_time(at)),
                    _put(self.flag(use, what), True),
                    otherwise=[_put(left, m.Binary(at, "-", left, elapsed))],
                )
                yield _when(m.Binary(at, ">", left, _no_time(at)), due)

    def associate(self, step: m.Step, use: m.Association) -> Iterable[m.Statement]:
        at, qualifier, standard = use.place, use.qualifier, self.dialect.standard_charts
        active, was = self.member(at, step.name), self.wire(at, step.name, "was")
        started, ended = _both(active, _not(was)), _both(was, _not(active))
        duration = use.duration or _no_time(at)
        if qualifier in ("S", "R"):
            yield _when(active, _put(self.flag(use, "set" if qualifier == "S" else "reset"), True))
        elif qualifier == "SL":
            yield _when(started, _put(self.flag(use, "set"), True), _put(self.flag(use, "reset in"), duration))
        elif qualifier in ("SD", "DS"):
            yield _when(started, _put(self.flag(use, "set in"), duration))
            if qualifier == "DS":
                yield _when(ended, _put(self.flag(use, "set in"), _no_time(at)))
        else:
            time = self.member(at, step.name, "T")
            on, off = {
                "N": (active, ended),
                "L": (_both(active, m.Binary(at, "<", time, duration)), m.Binary(at, "OR", active, was)),
                "D": (_both(active, m.Binary(at, ">=", time, duration)), ended),
                "P0": (ended, None),
            }.get(qualifier, (started, None))
            switch = self.flag(use, "once") if standard and qualifier in ("P0", "P1") else self.switch(use)
            clear = _when(off, _put(switch, False)) if off else _put(switch, False)
            yield _when(on, _put(switch, True), otherwise=[] if standard else [clear])

    def settle(self, uses: list[m.Association]) -> Iterable[m.Statement]:
        """Apply what was set and reset in this scan. A reset wins."""
        use, qualifiers, standard = uses[0], {each.qualifier for each in uses}, self.dialect.standard_charts
        switch, is_variable = self.switch(use), use.action.upper() not in self.bodies
        if qualifiers & _STORING:
            stored = switch if is_variable and not standard else self.flag(use, "stored")
            setting, resetting = [_put(stored, True)], [_put(stored, False)]
            if qualifiers & {"SD", "DS"}:
                (resetting if standard else setting).append(_put(self.flag(use, "set in"), _no_time(use.place)))
            if "SL" in qualifiers:
                resetting.append(_put(self.flag(use, "reset in"), _no_time(use.place)))
            if standard:
                resetting.append(_put(switch, False))
            yield _when(self.flag(use, "set"), *setting)
            yield _when(self.flag(use, "reset"), *resetting)
            if stored is not switch:
                yield _when(stored, _put(switch, True))
        if standard and is_variable:
            yield _put(m.Name(use.place, use.action), self.runs(uses))

    def runs(self, uses: list[m.Association]) -> m.Expression:
        on = self.flag(uses[0], "on")
        if self.dialect.standard_charts and any(each.qualifier in ("P0", "P1") for each in uses):
            return m.Binary(on.place, "OR", on, self.flag(uses[0], "once"))
        return on

    def run_actions(self) -> list[m.Statement]:
        """Final scans come first, so that the actions of the new step have the last word."""
        finals: list[m.Statement] = []
        calls: list[m.Statement] = []
        for name, action in self.bodies.items():
            if uses := self.uses.get(name):
                call = m.Call(uses[0].place, m.Name(uses[0].place, action.name), [])
                calls.append(_when(self.runs(uses), call))
                if self.dialect.final_scan:
                    finals.append(_when(_both(self.flag(uses[0], "was on"), _not(self.runs(uses))), call))
        return finals + calls
