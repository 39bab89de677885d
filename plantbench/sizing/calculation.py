"""The working of one check: its lines, assumptions and plots."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ParamSpec

from plantbench.sizing.figures import Datum, Line, leaves
from plantbench.sizing.formulas import Step, describe, work

P = ParamSpec("P")


@dataclass(frozen=True)
class Plot:
    """Curves of (x, y) points in SI. An axis is a name and a unit; a curve of one point is drawn as a dot."""

    title: str
    x: tuple[str, str]
    y: tuple[str, str]
    curves: dict[str, Sequence[tuple[float, float]]]
    band: tuple[str, float, float] | None = None  # a name, and the span of x to shade


def _frozen(value: object) -> Any:
    return tuple(value) if isinstance(value, Iterable) and not isinstance(value, str) else value


@lru_cache(maxsize=4096)
def _worked(formula: Callable[..., float], arguments: tuple[tuple[str, Any], ...]) -> Step[float]:
    """The search for advice works a check again for each size, and most of its lines do not change."""
    return work(formula, **dict(arguments))


class Calculation:
    """Handed to each check as `calc`. What goes through it appears on the calculation sheet."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.assumptions: list[str] = []
        self.flags: list[str] = []
        self.plots: list[Callable[[], Plot]] = []

    def __call__(self, label: str, formula: Callable[P, float], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Work a formula of the library; `label` says what its result is in this machine."""
        variables = describe(formula).arguments
        if len(args) > len(variables):
            raise TypeError(f"{describe(formula).name} takes {len(variables)} arguments, not {len(args)}")
        passed = [*zip((variable.name for variable in variables), args, strict=False), *kwargs.items()]
        arguments = dict(pairs := tuple((name, _frozen(value)) for name, value in passed))
        if len(arguments) < len(pairs):
            raise TypeError(f"{describe(formula).name} is given an argument twice")
        step = _worked(formula, pairs)
        return self._keep(Line.of(label, step.formula.result.unit, step, arguments))

    def let(self, label: str, value: float, unit: str) -> float:
        """Give arithmetic on parameters and results a line of its own. `unit` is the result's, in SI."""
        return self._keep(Line.of(label, unit, value, {}))

    def assume(self, text: str) -> None:
        if text not in self.assumptions:
            self.assumptions.append(text)

    def flag_unless(self, holds: bool, reason: str) -> None:
        """Mark the check as outside the range of its method. It keeps its verdict."""
        if not holds:
            self.flags.append(reason)

    def plot(self, draw: Callable[[], Plot]) -> None:
        """`draw` is called only when a sheet is written."""
        self.plots.append(draw)

    def _keep(self, line: Line) -> Line:
        key = line.key
        if all(earlier.label != line.label or earlier.key != key for earlier in self.lines):
            self.lines.append(line)
        return line

    def data(self, results: Iterable[float] = ()) -> list[Datum]:
        """The parameters and constants that the lines and `results` rest on."""
        operands = [*(operand for line in self.lines for operand in line.operands()), *results]
        found = [leaf for operand in operands for leaf in leaves(operand) if isinstance(leaf, Datum)]
        for datum in found:
            found += datum.follows
        return list({(datum.name, datum.description): datum for datum in found}.values())
