"""How a machine declares its checks. Name the `Checks` object in the machine class, as `sizing = "file.py:checks"`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from plantbench.errors import InputError
from plantbench.sizing import remedies
from plantbench.sizing.calculation import Calculation, Plot
from plantbench.sizing.figures import counted, given, greatest, least
from plantbench.sizing.remedies import Remedy

__all__ = ["Calculation", "Checks", "Drive", "Plot", "counted", "given", "greatest", "least", "remedies"]

Remedies = Remedy | Iterable[Remedy]
F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Drive:
    """What the motor behind the probes `shaft_torque` and `shaft_speed` can stand."""

    rated_torque: float  # N·m, for ever
    peak_torque: float  # N·m: the drive's limit, or the breakdown torque
    starts_per_hour: float
    thermal_time: float  # s
    base_speed: float | None = None  # rad/s, on a variable-frequency drive; None on the mains


@dataclass(frozen=True)
class Check:
    id: str
    title: str
    function: Callable[..., Any]
    remedies: tuple[Remedy, ...]
    limit: float = 1.0  # the share of the capacity that the demand may take


class Checks:
    """A machine's checks, in the order in which they are reported."""

    def __init__(self) -> None:
        self.design: list[Check] = []
        self.drive_rating: Check | None = None
        self.air_rating: Check | None = None

    def add(self, title: str, *mends: Remedies, limit: float = 1.0) -> Callable[[F], F]:
        """Declare `function(calc, p) -> (demand, capacity)`. It passes when demand <= limit * capacity."""

        def declare(function: F) -> F:
            if any(check.id == function.__name__ for check in self.design):
                raise InputError(f"there are two checks called {function.__name__}")
            if not 0 < limit <= 1:
                raise InputError(f"{function.__name__}: the limit is a share of the capacity, above 0 and up to 1")
            self.design.append(_check(title, function, mends, limit))
            return function

        return declare

    def add_for(
        self,
        part: Callable[[Any], Any],
        function: Callable[..., Any],
        text: str,
        *mends: Remedies,
        prefix: str,
        title: str,
    ) -> None:
        """Declare `function(calc, part(p))`, for one of several parts. Its id and text start with the part's own."""

        def check(calc: Calculation, p: Any) -> Any:
            return function(calc, part(p))

        check.__name__ = f"{prefix}_{function.__name__}" if prefix else function.__name__
        self.add(f"{title}: {text}" if title else text, *mends)(check)

    def drive(self, *mends: Remedies) -> Callable[[F], F]:
        """Declare `function(calc, p) -> Drive`, against which a duty is checked."""

        def declare(function: F) -> F:
            self.drive_rating = _check("", function, mends)
            return function

        return declare

    def air_supply(self, *mends: Remedies) -> Callable[[F], F]:
        """Declare `function(calc, p)`: the standard m³/s against which a duty's probe `air_used` is checked."""

        def declare(function: F) -> F:
            self.air_rating = _check("", function, mends)
            return function

        return declare


def _check(title: str, function: Callable[..., Any], mends: Iterable[Remedies], limit: float = 1.0) -> Check:
    if not isinstance(title, str):
        raise InputError('a check needs a title, as @checks.add("Motor torque")')
    flat = [each for mend in mends for each in ([mend] if isinstance(mend, Remedy) else mend)]
    if not all(isinstance(each, Remedy) for each in flat):
        raise InputError(f"{function.__name__}: make its remedies with the functions of `remedies`")
    return Check(function.__name__, title, function, tuple(flat), limit)
