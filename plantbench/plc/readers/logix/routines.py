"""Turns the routines of one program or add-on instruction into statements.

`files` and `instructions` are imported because that enters their instructions in the table.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from plantbench.plc import model as m
from plantbench.plc.drawing import ALWAYS
from plantbench.plc.problems import Place, Problem, Source, Unsupported
from plantbench.plc.readers.logix import calls, files, instructions, pictures, syntax  # noqa: F401
from plantbench.plc.readers.logix.exports import Exports, Found, Owner, description
from plantbench.plc.readers.logix.expressions import Expressions, Value, assigned, joined, when
from plantbench.plc.readers.logix.kinds import BOOL, DINT, Kind
from plantbench.plc.readers.logix.operands import Operand
from plantbench.plc.readers.logix.use import INSTRUCTIONS, Effects, Statements, Use

_LANGUAGES = {"FBD": "a function block diagram", "SFC": "a sequential function chart", "encrypted": "encrypted"}
_OLD, _NEW = ("D", "R"), ("I", "IR")  # types of rungs in an online edit: before it, and while it is tested


class _Rung(NamedTuple):
    place: Place
    series: syntax.Series
    comment: str


class Routine:
    def __init__(self, name: str, place: Place) -> None:
        self.name, self.place = name, place
        self.rungs: list[_Rung] = []
        self.text: Statements = []  # as parsed
        self.instructions: list[syntax.Instruction] = []  # all, in their order
        self.body: Statements = []
        self.effects = Effects()

    @property
    def action(self) -> str:
        """A tag may have a routine's name."""
        return f"routine {self.name}"


class Routines:
    def __init__(
        self,
        exports: Exports,
        owner: Owner,
        add_on: Callable[[str, Place], calls.AddOn | None],
        stubs: dict[str, m.Unit],
    ) -> None:
        self.exports, self.owner, self.add_on, self.stubs = exports, owner, add_on, stubs
        self.expressions = Expressions(exports, owner)
        self.wires: dict[str, Operand] = {}
        self.all = {key: self._parsed(each) for key, each in owner.routines.items()}
        self.routine = Routine("", owner.found.place)  # the one under way
        self.zone: m.Expression | None = None  # the power of an MCR's zone

    def wire(self, kind: Kind, name: str = "") -> Operand:
        name, place = f"#{name or len(self.wires)}", self.owner.found.place
        if name not in self.wires:
            self.wires[name] = Operand(name, place, kind, m.Name(place, name))
        return self.wires[name]

    def stand_in(self, name: str) -> Routine:
        """A routine that calls the stub of its name."""
        routine, instance = Routine(name, self.owner.found.place), self.wire(Kind(name, origin="add-on"))
        routine.body = [m.Call(routine.place, instance.target, [])]
        return routine

    def lower_all(self) -> None:
        for routine in list(self.all.values()):
            self.routine, self.zone = routine, None
            for rung in self.routine.rungs:
                with _noting(self.routine, rung.place):
                    self._rung(rung)
            self.routine.body += self._block(self.routine.text)
            labels = {each.name.upper() for each in self.routine.body if isinstance(each, m.Label)}
            for each in self.routine.instructions:
                if each.name.upper() == "JMP" and each.texts and each.texts[0].upper() not in labels:
                    self.routine.effects.problems.append(
                        Problem(each.place, f"this routine has no label {each.texts[0]}")
                    )

    def reached_from(self, names: list[str]) -> list[Routine]:
        found, waiting = dict[str, Routine](), [name.upper() for name in reversed(names)]
        while waiting:
            if (key := waiting.pop()) in self.all and key not in found:
                found[key] = self.all[key]
                waiting += reversed(found[key].effects.callees)
        return list(found.values())

    def _parsed(self, found: Found) -> Routine:
        part, node = f"{self.owner.name}, {found.name}", found.node
        routine = Routine(found.name, Place(Source(found.file, part=part), node.line))
        language = node.get("Type", "RLL") if node.tag == "Routine" else "encrypted"  # exported rungs give no type
        if not self.owner.is_add_on and found.name.upper() in self.stubs.keys() - self.exports.add_ons.keys():
            return self.stand_in(found.name)
        if language not in ("RLL", "ST"):
            what = _LANGUAGES.get(language, f"of the type {language[:20]}")
            stub = self.owner.name if self.owner.is_add_on else found.name
            message = f"this routine is {what}, which is not read; a stub called {stub} can stand in"
            routine.effects.problems.append(Unsupported(routine.place, message))
        elif len(node.all(f"{language}Content")) > 1:
            routine.effects.problems.append(
                Unsupported(routine.place, "it has online edits; finalise them and export again")
            )
        elif lines := node.all("STContent", "Line"):
            pieces, own, at = [], list[int](), lines[0].line
            for line in lines:
                text = (line.find("Text") or line).text
                start = max(line.line + text.startswith("\n"), at + bool(own))
                text = text.removeprefix("\n").rstrip()
                pieces += ["\n" * (start - at), text]
                own += range(start, (at := start + text.count("\n")) + 1)
            source = Source(found.file, "".join(pieces), lines[0].line, part, tuple(own))
            with _noting(routine, routine.place):
                routine.text = syntax.statements(source)
            invoked = (each for each in m.walk(routine.text) if isinstance(each, syntax.Invocation))
            routine.instructions = sorted((each.instruction for each in invoked), key=lambda each: each.place[1:])
        else:
            for at, rung in enumerate(node.all("RLLContent", "Rung")):
                holder = rung.find("Text") or rung
                text = holder.text.strip()
                start = holder.line + holder.text[: holder.text.find(text)].count("\n")
                place = Place(Source(found.file, text, start, f"{part}, rung {rung.get('Number')[:9] or at}"), start, 1)
                with _noting(routine, place):
                    state = rung.get("Type", "N")
                    if state in (_OLD if self.owner.found.node.flag("TestEdits") else _NEW):
                        message = "this side of an online edit does not run on the controller, nor here"
                        routine.effects.warnings.append(Problem(place, message))
                        continue
                    if state not in ("N", *_OLD, *_NEW):
                        raise Unsupported(place, "this rung has a pending edit or an error; mend it and export again")
                    routine.rungs.append(_Rung(place, syntax.rung(place.source), description(rung, "Comment")))
                    routine.instructions += _in_order(routine.rungs[-1].series)
        return routine

    # Ladder

    def _rung(self, rung: _Rung) -> None:
        first, body = next(_in_order(rung.series), None), list[m.Statement]()
        if first and first.name.upper() == "LBL" and first.texts:
            self.routine.body.append(m.Label(self.routine.place, first.texts[0]))
        _, placed = self._series(rung.series, self.zone or m.Constant(rung.place, True), body)
        self.routine.body.append(m.Rung(rung.place, body, pictures.rung(placed, rung.comment)))

    def _series(
        self, series: syntax.Series, power: m.Expression, body: Statements
    ) -> tuple[m.Expression, list[pictures.Placed]]:
        placed = []
        for each in series:
            if isinstance(each, syntax.Branch):
                legs = [self._series(leg, power, body) for leg in each.legs]
                if all(out is not power for out, _ in legs):
                    power = self._kept(joined("OR", *(out for out, _ in legs)), body)
                placed.append(pictures.branch([drawn for _, drawn in legs], _state(power)))
                continue
            with _noting(self.routine, each.place):
                use = self._use(each, power, drawn=True)
                body += use.statements
                power = use.passed if use.passed is power else self._kept(use.passed, body)
                placed.append(pictures.instruction(use.name, use.rows, _state(power)))
        return power, placed

    def _kept(self, power: m.Expression, body: Statements) -> m.Expression:
        """In a wire, since a later instruction of the rung may write what it was read from."""
        if type(power) is m.Name:
            return power
        wire = self.wire(BOOL).target
        body.append(m.Assign(power.place, wire, power))
        return wire

    def _use(self, given: syntax.Instruction, power: m.Expression, drawn: bool = False) -> Use:
        name = given.name.upper()
        use = Use(given._replace(name=name), power, self.expressions, self.routine.effects, self.wire)
        if add_on := self.add_on(name, given.place):
            use.name = add_on.owner.name
            use.statements = calls.add_on(use, add_on)
            return use
        definition = INSTRUCTIONS.get(name)
        if definition is None and name not in calls.CONTROL:
            raise Unsupported(
                given.place,
                f"the instruction {given.name} is not supported, nor an add-on instruction of this export",
            )
        labels = definition.labels if definition else calls.labels(use)
        if len(labels) != len(given.operands):
            raise Problem(
                given.place,
                f"{name} takes {', '.join(labels) or 'no operands'}, and is given {len(given.operands)}",
            )
        for label, text, node in zip(labels, given.texts, given.operands, strict=True) if drawn else ():
            use.rows.append(
                (label, text, text if isinstance(node, syntax.Path) and label not in calls.NOT_TAGS else "")
            )
        made = definition.make(use) if definition else calls.CONTROL[name](use, self)
        if isinstance(made, list):
            use.statements = when(power, made, counted=True) if definition and definition.role == "action" else made
        elif not drawn:
            raise Problem(given.place, f"{name} is a condition in ladder, and no statement")
        else:
            use.passed = made if isinstance(power, m.Constant) else joined("AND", power, made)
        return use

    # Structured Text

    def _block(self, statements: Statements) -> Statements:
        body: Statements = []
        for node in statements:
            with _noting(self.routine, node.place):
                body += self._statement(node)
        return body

    def _statement(self, node: m.Statement) -> Statements:
        code = self.expressions
        match node:
            case syntax.Invocation():
                made = self._use(node.instruction, m.Constant(node.place, True)).statements
                return made or [m.If(node.place, [m.Arm(node.place, m.Constant(node.place, True), [])], counted=False)]
            case m.Assign():
                known = code.operand(node.target, None).kind
                value = code.value(node.value, DINT if known.is_unsettled else known)
                target = code.operand(node.target, value.kind)
                if isinstance(node, syntax.Transient):
                    clearing = syntax.Instruction(node.place, "[:=]", [], [])
                    use = Use(clearing, node.value, code, self.routine.effects, self.wire)
                    use.on_prescan([use.store(target, Value(use.constant(0), DINT))], target)
                return [assigned(node.place, target, value)]
            case m.If():
                arms = [m.Arm(each.place, code.condition(each.condition), self._block(each.body)) for each in node.arms]
                return [m.If(node.place, arms, self._block(node.otherwise))]
            case m.Case():
                choices = [
                    m.Choice(
                        each.place,
                        [(code.whole(low), high and code.whole(high)) for low, high in each.labels],
                        self._block(each.body),
                    )
                    for each in node.choices
                ]
                return [m.Case(node.place, code.whole(node.selector), choices, self._block(node.otherwise))]
            case m.For():
                start, end, step = code.whole(node.start), code.whole(node.end), node.step and code.whole(node.step)
                return [m.For(node.place, code.operand(node.counter).node, start, end, step, self._block(node.body))]
            case m.Loop():
                return [replace(node, condition=code.condition(node.condition), body=self._block(node.body))]
        return [node]


@contextmanager
def _noting(routine: Routine, place: Place) -> Iterator[None]:
    try:
        yield
    except Problem as problem:
        routine.effects.problems.append(problem)
    except RecursionError:
        routine.effects.problems.append(Problem(place, "this is nested too deeply; split it up"))


def _in_order(series: syntax.Series) -> Iterator[syntax.Instruction]:
    for each in series:
        if isinstance(each, syntax.Branch):
            for leg in each.legs:
                yield from _in_order(leg)
        else:
            yield each


def _state(power: m.Expression) -> str:
    return power.name if isinstance(power, m.Name) else ALWAYS
