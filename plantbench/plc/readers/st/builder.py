"""Makes the model from the grammar's rules, one method a rule, as the parser completes each."""

from bisect import bisect
from dataclasses import replace
from pathlib import PurePath
from typing import Any, NamedTuple

from plantbench.plc import model as m
from plantbench.plc.addresses import SIZES
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Place, Problem, Unsupported
from plantbench.plc.readers.st.tokens import Token
from plantbench.plc.types import NUMBERS

_LEVELS = ("OR OR_ELSE", "XOR", "AND AND_THEN", "= <>", "< > <= >=", "+ -", "* / MOD", "**")
_PRECEDENCE = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators.split()}
_STRINGS = ("STRING", "WSTRING")

Range = tuple[m.Expression, m.Expression | None]


class _Labels(NamedTuple):
    """Of a CASE or of a jump: only what stands around them tells."""

    place: Place
    ranges: list[Range]


class Builder:
    def __init__(self, dialect: Dialect, comments: dict[int, str]) -> None:
        self.dialect, self.comments = dialect, comments
        self.project = m.Project()
        self.problems: list[Problem] = []  # since the last unit or type was completed

    def refuse(self, place: Place, message: str) -> None:
        self.problems.append(Problem(place, message))

    def take_problems(self) -> list[Problem]:
        taken, self.problems = self.problems, []
        return taken

    # Declarations

    def start(self, *items: Any) -> None:
        units = self.project.units
        by_name = {unit.name.upper(): unit for unit in units}
        for action in (item for item in items if isinstance(item, m.Action)):  # CODESYS puts them after their unit
            owner, _, action.name = action.name.rpartition(".")
            before = bisect(units, action.place.line, key=lambda unit: unit.place.line)
            if unit := by_name.get(owner.upper()) if owner or not before else units[before - 1]:
                unit.actions.append(action)
            else:
                self.refuse(action.place, f"the action {action.name} follows no program or function block")

    def part(self, _: Token, part: Any) -> Any:
        return self.statements(part) if isinstance(part, list) else part

    def unit(self, start: Token, name: Token, returns: Any, variables: Any, body: list[Any], end: Token) -> None:
        kind: Any = start.text.upper().replace("NBLOCK", "N_BLOCK")  # as CODESYS 2 allows it
        if end.text and end.text.upper() != f"END_{kind}":
            self.refuse(end.place, f"{kind} {name.text} ends with END_{kind}")
        unit = m.Unit(name.place, kind, name.text, variables, returns=returns, last_line=end.place.line)
        unit.actions = [item for item in body if isinstance(item, m.Action)]
        steps = [item for item in body if isinstance(item, m.Step)]
        transitions = [item for item in body if isinstance(item, m.Transition)]
        unit.body = self.statements([item for item in body if not isinstance(item, m.Action | m.Step | m.Transition)])
        if steps or transitions:
            if unit.body:
                self.refuse(unit.body[0].place, "in a chart, statements stand inside an ACTION")
            unit.body, unit.language = [m.Chart(name.place, steps, transitions)], "SFC"
        unit.problems = self.take_problems()
        self.project.units.append(unit)

    def sections(self, *sections: list[m.Variable]) -> list[m.Variable]:
        return [variable for section in sections for variable in section]

    def globals(self, variables: list[m.Variable]) -> None:
        group = PurePath(variables[0].place.file).name.partition(".")[0] if variables else ""
        for variable in variables:
            if variable.section not in ("GLOBAL", "CONFIG"):
                self.refuse(variable.place, "outside a program or block, variables are declared in VAR_GLOBAL")
                break
            variable.group = group
        self.project.globals += variables
        self.project.problems += self.take_problems()

    def types(self, *_: None) -> None:
        self.project.problems += self.take_problems()

    def data_type(self, name: Token, base: m.Name | None, kind: m.TypeSpec, initial: m.Expression | None) -> None:
        if base and isinstance(kind, m.StructType):
            kind.extends = m.NamedType(base.place, base.name)
        elif base:
            self.refuse(base.place, "only a STRUCT extends another")
        self.project.types.append(m.DataType(name.place, name.text, kind, initial, self.take_problems()))

    def spoiled_type(self, start: Token, name: Token, problems: list[Problem]) -> None:
        self.project.types.append(m.DataType(name.place, name.text, m.NamedType(name.place, "INT"), None, problems))

    def data_block(self, start: Token, name: Token, contents: Any, begin: Token, body: list[Any], end: Token) -> None:
        raise NotImplementedError  # SCL's

    def section(self, start: Token, *items: Any) -> list[m.Variable]:
        section: Any = start.text.upper().removeprefix("VAR_")
        words = {item.text.upper() for item in items if isinstance(item, Token)}
        variables = [variable for item in items if isinstance(item, list) for variable in item]
        for variable in variables:
            variable.section = section
            variable.constant, variable.retain = "CONSTANT" in words, bool(words & {"RETAIN", "PERSISTENT"})
            if "." in variable.name and section != "CONFIG":
                self.refuse(variable.place, "a variable's name cannot hold a dot")
        return variables

    def variable(self, names: list[m.Name], at: Token | None, kind: Any, edge: Any, initial: Any) -> list[m.Variable]:
        one = m.Variable(names[0].place, names[0].name, kind, initial=initial, address=at.text if at else "")
        one.edge, one.comment = edge.text.upper() if edge else "", self.comments.get(one.place.line, "")
        return [one, *(replace(one, place=name.place, name=name.name) for name in names[1:])]

    def unnamed_variable(self, at: Token, kind: m.TypeSpec, initial: m.Expression | None) -> list[m.Variable]:
        return self.variable([m.Name(at.place, at.text.replace(".", "_"))], at, kind, None, initial)

    def names(self, *names: m.Name) -> list[m.Name]:
        return list(names)

    def path(self, *words: Token) -> m.Name:
        return m.Name(words[0].place, ".".join(word.text for word in words))

    def named_type(self, name: m.Name, size: Range | None = None) -> m.NamedType:
        is_string = name.name.upper() in _STRINGS
        if size and not (is_string or size[1] or name.name.upper() in NUMBERS):
            self.problems.append(Unsupported(size[0].place, "arguments for a block's FB_init are not supported"))
        elif size and is_string != (size[1] is None):  # a subrange has its base type's values, as on a PLC
            self.refuse(size[0].place, "a string takes a length, STRING(20), and an integer a range, INT(0..100)")
        return m.NamedType(name.place, name.name, size[0] if size and is_string else None)

    def array_type(self, *items: Any) -> m.ArrayType:
        *ranges, element = items
        for low, high in ranges:
            if high is None:
                self.refuse(low.place, "an array's bounds are written as first..last")
        return m.ArrayType(ranges[0][0].place, [(low, high or low) for low, high in ranges], element)

    def struct_type(self, start: Token, *items: Any) -> m.StructType:
        return m.StructType(start.place, [member for item in items if isinstance(item, list) for member in item])

    def enum_type(self, *items: Any) -> m.EnumType:
        *values, base = items
        named = [(name.text, value) for name, value in values]
        return m.EnumType(values[0][0].place, named, base.text if base else "INT")

    def enum_value(self, name: Token, value: m.Expression | None) -> tuple[Token, m.Expression | None]:
        return name, value

    def range(self, low: m.Expression, high: m.Expression | None) -> Range:
        return low, high

    def initial(self, *values: m.Expression) -> m.Expression:
        return values[0] if len(values) == 1 and not _repeated(values[0]) else self.array_value(values[0], *values)

    # Statements

    def body(self, *items: Any) -> list[Any]:
        flat = [each for item in items for each in (item if isinstance(item, list) else [item])]
        return [item for item in flat if item is not None and not isinstance(item, Token)]

    block = body

    def statements(self, items: list[Any] | None) -> list[m.Statement]:
        """A block outside a CASE, where a label is one to jump to."""
        return [self._jump_label(item) if isinstance(item, _Labels) else item for item in items or ()]

    def _jump_label(self, labels: _Labels) -> m.Label:
        (first, last), *others = labels.ranges
        if others or last or not isinstance(first, m.Name):
            self.refuse(labels.place, "this label stands outside a CASE; is an END_IF or the like missing before it?")
        return m.Label(labels.place, first.name if isinstance(first, m.Name) else "")

    def assignment(self, *sides: m.Expression) -> list[m.Statement]:
        return [m.Assign(sides[at].place, sides[at], sides[at + 1]) for at in reversed(range(len(sides) - 1))]

    def latch(self, target: m.Expression, sign: Token, condition: m.Expression) -> m.If:
        store = m.Assign(target.place, target, m.Constant(sign.place, sign.text.upper() == "S"))
        return m.If(target.place, [m.Arm(target.place, condition, [store])])

    def call_statement(self, call: m.Expression) -> m.Call | None:
        if isinstance(call, m.Name | m.Member):  # CODESYS 2 calls without brackets
            return m.Call(call.place, call, [])
        if isinstance(call, m.Call):
            return call
        while isinstance(call, m.Binary) and call.operator != "=":
            call = call.left
        compares = isinstance(call, m.Binary)
        self.refuse(call.place, "'=' compares; write ':=' to assign" if compares else "this statement does nothing")
        return None

    def label(self, *ranges: Range) -> _Labels:
        return _Labels(ranges[0][0].place, list(ranges))

    def if_(self, start: Token, condition: m.Expression, body: list[Any], *rest: Any) -> m.If:
        return m.If(start.place, [self.elsif(start, condition, body), *rest[:-1]], self.statements(rest[-1]))

    def elsif(self, start: Token, condition: m.Expression, body: list[Any]) -> m.Arm:
        return m.Arm(start.place, condition, self.statements(body))

    def case(self, start: Token, selector: m.Expression, items: list[Any], otherwise: list[Any] | None) -> m.Case:
        choices: list[m.Choice] = []
        for item in items:
            if isinstance(item, _Labels):
                choices.append(m.Choice(item.place, item.ranges, []))
            elif choices:
                choices[-1].body.append(item)
            else:
                self.refuse(item.place, "in a CASE, statements follow a label such as 1:")
        return m.Case(start.place, selector, choices, self.statements(otherwise))

    def for_(self, start: Token, counter: Any, first: Any, last: Any, step: Any, body: list[Any]) -> m.For:
        return m.For(start.place, counter, first, last, step, self.statements(body))

    def while_(self, start: Token, condition: m.Expression, body: list[Any]) -> m.Loop:
        return m.Loop(start.place, "WHILE", condition, self.statements(body))

    def repeat(self, start: Token, body: list[Any], condition: m.Expression) -> m.Loop:
        return m.Loop(start.place, "REPEAT", condition, self.statements(body))

    def leave(self, word: Token) -> m.Leave:
        kind: Any = word.text.upper()
        return m.Leave(word.place, kind)

    def jump(self, start: Token, condition: m.Expression | None, label: Token) -> m.Statement:
        jump = m.Jump(start.place, label.text)
        return m.If(start.place, [m.Arm(start.place, condition, [jump])]) if condition else jump

    # Expressions

    def expression(self, *items: Any) -> m.Expression:
        """Operands and operators in a row, put together by precedence."""
        operands: list[m.Expression] = []
        waiting: list[tuple[float, Token, str]] = []  # precedence, operator, and its name if it is binary
        unary = _PRECEDENCE["**"] + (-0.5 if self.dialect.power_before_minus else 0.5)

        def apply(down_to: float) -> None:
            while waiting and waiting[-1][0] >= down_to:
                _, token, name = waiting.pop()
                right = operands.pop()
                if name:
                    operands[-1] = m.Binary(token.place, name, operands[-1], right)
                else:
                    operands.append(m.Unary(token.place, token.text.upper(), right))

        after_operand = False
        for item in items:
            if not isinstance(item, Token):
                operands.append(item)
            elif after_operand:
                name = "AND" if item.text == "&" else item.text.upper()
                apply(_PRECEDENCE[name])
                waiting.append((_PRECEDENCE[name], item, name))
            else:
                waiting.append((unary, item, ""))
            after_operand = not isinstance(item, Token)
        apply(0)
        return operands[0]

    def name(self, word: Token) -> m.Name:
        return m.Name(word.place, word.text)

    def literal(self, token: Token) -> Any:
        return token.value

    def address(self, token: Token) -> m.Address:
        return m.Address(token.place, token.text)

    def member(self, base: m.Expression, word: Token) -> m.Member:
        return m.Member(base.place, base, word.text)

    def slice(self, base: m.Expression, token: Token) -> m.Slice:
        size = token.text.upper().strip(".%0123456789")
        index = int(token.text.upper().lstrip(".%XBWDL")[:9])
        return m.Slice(base.place, base, m.Constant(token.place, index), SIZES[size or "X"])

    def element(self, base: m.Expression, *indices: m.Expression) -> m.Element:
        return m.Element(base.place, base, list(indices))

    def call(self, callee: m.Expression, arguments: list[m.Argument]) -> m.Call:
        return m.Call(callee.place, callee, arguments)

    def bracketed(self, start: Token, items: list[m.Argument]) -> m.Expression:
        if len(items) == 1 and not items[0].name:
            return items[0].value
        if not items or not all(item.name and not item.output for item in items):
            self.refuse(start.place, "brackets hold one expression, or a structure's values as (a := 1, b := 2)")
        return m.StructValue(start.place, items)

    def array_value(self, start: Any, *items: m.Expression) -> m.ArrayValue:
        return m.ArrayValue(start.place, [_repeated(item) or (None, item) for item in items])

    def arguments(self, *items: m.Argument | None) -> list[m.Argument]:
        return [item for item in items if item]

    def positional(self, value: m.Expression) -> m.Argument:
        return m.Argument(value.place, "", value)

    def input(self, name: m.Expression, value: m.Expression | None) -> m.Argument | None:
        if not isinstance(name, m.Name):
            self.refuse(name.place, "the name of a parameter belongs here; to compare, write '='")
            return None
        return m.Argument(name.place, name.name, value) if value else None  # CODESYS leaves unused ones empty

    def output(self, name: m.Expression, target: m.Expression | None) -> m.Argument | None:
        inner = name.operand if isinstance(name, m.Unary) and name.operator == "NOT" else name
        argument = self.input(inner, target)
        return argument and argument._replace(output=True, negated=inner is not name)

    # Charts and configurations

    def step(self, start: Token, name: Token, *associations: m.Association) -> m.Step:
        return m.Step(name.place, name.text, start.text.upper() == "INITIAL_STEP", list(associations))

    def association(self, action: Token, arguments: list[m.Argument]) -> m.Association:
        qualifier, *rest = [each.value for each in arguments] or [m.Name(action.place, "N")]
        if not isinstance(qualifier, m.Name):
            self.refuse(qualifier.place, "a qualifier such as N, S, R or P belongs here")
            return m.Association(action.place, action.text)
        timed = qualifier.name.upper() in m.TIMED_QUALIFIERS
        if len(rest) > timed:
            self.problems.append(Unsupported(rest[timed].place, "an action's indicator variable is not supported"))
        return m.Association(action.place, action.text, qualifier.name.upper(), rest[0] if rest else None)

    def transition(self, start: Token, _: Any, settings: Any, before: Any, after: Any, condition: Any) -> m.Transition:
        priority = self._priority(self._settings(settings or [], "PRIORITY"))
        return m.Transition(start.place, before, after, condition, priority)

    def steps(self, *names: Token) -> list[str]:
        return [name.text for name in names]

    def action(self, name: m.Name, body: list[Any]) -> m.Action:
        return m.Action(name.place, name.name, self.statements(body))

    def configuration(self, *_: Any) -> None:
        self.project.problems += self.take_problems()

    def task(self, name: Token, arguments: list[m.Argument]) -> None:
        given = self._settings(arguments, "INTERVAL", "PRIORITY", "SINGLE")
        task = m.Task(name.place, name.text, given.get("INTERVAL"), self._priority(given) or 0, given.get("SINGLE"))
        self.project.tasks.append(task)

    def instance(self, _: Token, retain: Any, name: Token, task: Any, program: Token, arguments: Any) -> None:
        instance = m.ProgramInstance(name.place, name.text, program.text, task.text if task else "", arguments or [])
        instance.retain = bool(retain) and retain.text.upper() == "RETAIN"
        self.project.instances.append(instance)

    def _settings(self, arguments: list[m.Argument], *known: str) -> dict[str, m.Expression]:
        for argument in arguments:
            if argument.name.upper() not in known:
                self.refuse(argument.place, f"only {', '.join(known)} can be set here, as {known[0]} := ...")
        return {argument.name.upper(): argument.value for argument in arguments}

    def _priority(self, settings: dict[str, m.Expression]) -> int | None:
        priority = settings.get("PRIORITY")
        if isinstance(priority, m.Constant) and isinstance(priority.value, int):
            return priority.value
        if priority:
            self.refuse(priority.place, "a priority is a whole number")
        return None


def _repeated(item: m.Expression) -> tuple[m.Expression, m.Expression | None] | None:
    """`3(0)` parses as a call of 3."""
    if not (isinstance(item, m.Call) and isinstance(item.callee, m.Constant)):
        return None
    if len(item.arguments) == 1 and not item.arguments[0].name:
        return item.callee, item.arguments[0].value
    return item.callee, m.StructValue(item.place, item.arguments) if item.arguments else None
