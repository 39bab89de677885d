"""Sizes a machine: every check, and advice for those that fail."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from plantbench.bench.loading import load_attached, load_machine
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.sizing.advice import Advice, advise, applied
from plantbench.sizing.checks import Checks
from plantbench.sizing.result import Result, evaluate

DISCLAIMER = "These checks are handbook methods on assumed data. They do not replace an engineer's sign-off."


@dataclass(frozen=True)
class Part:
    """What is sized in place of a machine, under the same names."""

    name: str
    title: str
    parameters_type: type[Parameters]
    sizing: Checks


@dataclass(frozen=True)
class Report:
    machine: MachineType | Part
    parameters: Parameters
    results: list[Result]
    advice: dict[str, list[Advice]] = field(default_factory=dict)  # by the id of each failing check
    duty: str = ""  # what the machine was run through, in words

    @property
    def passed(self) -> bool:
        return all(result.passed for result in self.results)

    @property
    def flagged(self) -> int:
        """How many checks cannot be relied on, whatever their verdict."""
        return sum(bool(result.flags) for result in self.results)

    def __getitem__(self, check: str) -> Result:
        return {result.check.id: result for result in self.results}[check]


def checks_of(machine: MachineType) -> Checks:
    if machine.sizing is None:
        raise InputError(f"{machine.name} declares no checks; name a Checks object as `sizing` in its class")
    try:
        checks = load_attached(machine, machine.sizing)
    except (ImportError, AttributeError, ValueError) as error:
        raise InputError(f"{machine.name}: sizing = {machine.sizing!r}: {error}") from error
    if not isinstance(checks, Checks) or not checks.design:
        raise InputError(f"{machine.name}: its `sizing` must be a Checks object with at least one check")
    return checks


def size(machine: str | MachineType | Part, params: Mapping[str, object] | Parameters | None = None) -> Report:
    """Check a design. `params` are SI numbers or text with units, as for a `Bench`."""
    kind = machine if isinstance(machine, Part) else load_machine(machine)
    checks = kind.sizing if isinstance(kind, Part) else checks_of(kind)
    parameters = params if isinstance(params, Parameters) else kind.parameters_type.load(params)
    report = Report(kind, parameters, [evaluate(check, parameters) for check in checks.design])
    for result in report.results:
        if not result.passed:
            report.advice[result.check.id] = with_side_effects(advice_for(result, parameters), report)
    return report


def advice_for(result: Result, parameters: Parameters) -> list[Advice]:
    return advise(result, parameters, lambda trial: evaluate(result.check, trial).passed)


def with_side_effects(found: list[Advice], design: Report) -> list[Advice]:
    """Each piece of advice with the passing design checks that it would fail."""

    def broken(advice: Advice) -> tuple[str, ...]:
        trial = applied(design.parameters, advice.settings)
        assert trial is not None
        passing = (each.check for each in design.results if each.passed)
        return tuple(check.id for check in passing if not evaluate(check, trial).passed)

    return [replace(advice, breaks=broken(advice)) for advice in found]
