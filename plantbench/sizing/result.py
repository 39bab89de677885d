"""Works one check with one set of parameters."""

import inspect
import math
from dataclasses import dataclass

from plantbench.errors import InputError, blame
from plantbench.plant.parameters import Parameters
from plantbench.sizing.calculation import Calculation
from plantbench.sizing.checks import Check
from plantbench.sizing.figures import Datum, Figure, traced
from plantbench.sizing.formulas import OutOfRangeError, Step

ROUNDING = 1e-9  # an exact fit passes


@dataclass(frozen=True)
class Result:
    check: Check
    calculation: Calculation
    demand: float = math.nan  # SI
    capacity: float = math.nan
    unit: str = ""
    problem: str = ""  # why there is no demand and capacity

    @property
    def passed(self) -> bool:
        return float(self.demand) <= self.check.limit * float(self.capacity) * (1 + ROUNDING)

    @property
    def utilisation(self) -> float:
        """Demand over capacity."""
        return _ratio(self.demand, self.capacity)

    @property
    def margin(self) -> float:
        """The share by which the demand could grow; negative when the check fails."""
        return _ratio(self.check.limit * self.capacity, self.demand) - 1

    @property
    def flags(self) -> list[str]:
        """Where a method was used outside its range, or a value that was set contradicts the sizes."""
        steps = (line.working for line in self.calculation.lines if isinstance(line.working, Step))
        flags = [*(flag for step in steps for flag in step.flags), *self.calculation.flags]
        return list(dict.fromkeys([*flags, *(datum.flag for datum in self.data if datum.flag)]))

    @property
    def data(self) -> list[Datum]:
        return self.calculation.data([self.demand, self.capacity])


def _ratio(above: float, below: float) -> float:
    return float(above) / float(below) if below > 0 else math.inf if above >= 0 else math.nan


def evaluate(check: Check, parameters: Parameters) -> Result:
    """A design for which the method does not hold fails; a mistake in a user's check is an InputError."""
    calculation = Calculation()
    try:
        answer = check.function(calculation, traced(parameters))
    except OutOfRangeError as error:
        return Result(check, calculation, problem=str(error))
    except ArithmeticError as error:
        return Result(check, calculation, problem=f"the arithmetic fails: {error}")
    except Exception as error:
        raise InputError(f"check {check.id}: {blame(error, inspect.getfile(check.function))}") from error
    if not (isinstance(answer, tuple) and len(answer) == 2 and all(isinstance(each, int | float) for each in answer)):
        raise InputError(f"check {check.id}: return two numbers, the demand and the capacity, not {answer!r}")
    units = [each.unit for each in answer if isinstance(each, Figure) and each.unit is not None]
    if len(set(units)) > 1:
        raise InputError(f"check {check.id}: its demand is in {units[0] or '1'} and its capacity in {units[1] or '1'}")
    if not all(math.isfinite(each) for each in answer) or answer[0] < 0:
        return Result(check, calculation, problem=f"the demand is {answer[0]:g} and the capacity {answer[1]:g}")
    return Result(check, calculation, answer[0], answer[1], units[0] if units else "")
