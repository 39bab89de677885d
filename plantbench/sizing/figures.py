"""Numbers that remember where they came from, so that a calculation sheet can account for each one."""

import operator
from collections.abc import Callable, Iterator
from typing import Any, Self, cast

from plantbench.plant.cause import Cause
from plantbench.plant.derived import Followed, contradicts, expected, sources
from plantbench.plant.parameters import Parameters
from plantbench.sizing.formulas import Step

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)  # how tightly an expression binds
CONTRADICTION = "{name} is set to {value}, but the sizes make it {other}"
_SPELLING = str.maketrans({"*": "·", "^": None, "2": "²", "3": "³", "4": "⁴"})


def printed_unit(unit: str) -> str:
    """`kg*m^2` as `kg·m²`, which is how the formulas spell it."""
    return unit.replace("**", "^").translate(_SPELLING)


def _binary(sign: str, operate: Callable[[float, float], float], rank: int) -> tuple[Any, Any]:
    def combine(left: float, right: float) -> "Expression":
        first = "({})" if _rank(left) < rank + (rank == _POWER) else "{}"
        second = "({})" if _rank(right) <= rank or _rank(right) == _SIGN else "{}"
        return Expression.of(operate(float(left), float(right)), f"{first}{sign}{second}", rank, left, right)

    def forward(self: float, other: Any) -> Any:
        return combine(self, other) if isinstance(other, int | float) else NotImplemented

    def reflected(self: float, other: Any) -> Any:
        return combine(other, self) if isinstance(other, int | float) else NotImplemented

    return forward, reflected


def _rank(value: float) -> int:
    return value.rank if isinstance(value, Expression) else _ATOM


class Figure(float):
    """A float in SI. Arithmetic on figures gives an `Expression`, which can be printed."""

    unit: str | None = None  # unknown for an expression

    __add__, __radd__ = _binary(" + ", operator.add, _SUM)
    __sub__, __rsub__ = _binary(" - ", operator.sub, _SUM)
    __mul__, __rmul__ = _binary("·", operator.mul, _PRODUCT)
    __truediv__, __rtruediv__ = _binary("/", operator.truediv, _PRODUCT)
    __pow__, __rpow__ = _binary("^", operator.pow, _POWER)

    def __neg__(self) -> float:
        return Expression.of(-float(self), "-({})" if _rank(self) <= _SIGN else "-{}", _SIGN, self)

    def __abs__(self) -> float:
        return Expression.of(abs(float(self)), "abs({})", _ATOM, self)


class Expression(Figure):
    template: str
    rank: int
    operands: tuple[float, ...]

    @classmethod
    def of(cls, value: float, template: str, rank: int, *operands: float) -> Self:
        expression = cls(value)
        expression.template, expression.rank, expression.operands = template, rank, operands
        return expression


class Datum(Figure):
    """A parameter, a constant of the method or a measurement."""

    unit: str
    name: str  # of the parameter; empty for the others
    description: str
    follows: tuple["Datum", ...] = ()  # the parameters that it was worked out from
    flag: str = ""  # how it contradicts them, if it was set instead

    @classmethod
    def of(cls, value: float, unit: str, description: str, name: str = "") -> Self:
        datum = cls(value)
        datum.unit, datum.description, datum.name = printed_unit(unit), description, name
        return datum


class Line(Figure):
    """The result of one line of a calculation: a formula's step, or plain arithmetic."""

    unit: str
    label: str
    working: Step[Any] | float
    arguments: dict[str, Any]  # of the step, as the figures that were passed

    @classmethod
    def of(cls, label: str, unit: str, working: Step[Any] | float, arguments: dict[str, Any]) -> Self:
        line = cls(working.result if isinstance(working, Step) else working)
        line.label, line.unit, line.working, line.arguments = label, printed_unit(unit), working, arguments
        return line

    @property
    def key(self) -> tuple[object, ...]:
        """The same for a line that two checks both work out."""
        inputs = tuple(self.working.inputs.values()) if isinstance(self.working, Step) else ()
        return self.label, float(self), inputs

    def operands(self) -> list[float]:
        if not isinstance(self.working, Step):
            return [self.working]
        given = self.arguments.values()
        return [item for value in given for item in (value if isinstance(value, tuple) else (value,))]


def given(value: float, unit: str, description: str) -> float:
    """A constant of the method, in SI, which the sheet lists with its description."""
    return Datum.of(value, unit, description)


def counted(number: int, description: str) -> int:
    """`given`, for a formula that takes a count."""
    return cast(int, given(number, "", description))


def greatest(*values: float) -> float:
    """`max`, shown on the sheet."""
    return Expression.of(max(values), f"max({', '.join(['{}'] * len(values))})", _ATOM, *values)


def least(*values: float) -> float:
    """`min`, shown on the sheet."""
    return Expression.of(min(values), f"min({', '.join(['{}'] * len(values))})", _ATOM, *values)


def written(value: float, leaf: Callable[[float], str]) -> str:
    """An expression as text, with `leaf` writing each number in it."""
    if isinstance(value, Expression):
        return value.template.format(*(written(operand, leaf) for operand in value.operands))
    return leaf(value)


def leaves(value: float) -> Iterator[float]:
    if isinstance(value, Expression):
        for operand in value.operands:
            yield from leaves(operand)
    else:
        yield value


def traced(parameters: Parameters) -> Any:
    """A copy of the parameters in which each number is a `Datum`."""
    figures: dict[str, Any] = {}
    for name, declared in parameters.declared().items():
        value = getattr(parameters, name)
        figures[name] = value if isinstance(value, bool) else Datum.of(value, declared.unit, declared.description, name)
    for name, others in sources(type(parameters)).items():
        if isinstance(getattr(parameters, name), Followed):
            figures[name].follows = tuple(figures[other] for other in others)
        elif contradicts(parameters, name):
            show = parameters.declared()[name].show
            other = show(float(f"{expected(parameters, name):.3g}"))
            figures[name].flag = Cause(CONTRADICTION, name=name, value=show(figures[name]), other=other)
    return parameters.model_copy(update=figures)
