"""Finds settings with which a failing check passes, by working the check again with each."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from plantbench.errors import InputError, unknown
from plantbench.plant.derived import changes
from plantbench.plant.motor_parameters import plates_of
from plantbench.plant.parameters import Parameters
from plantbench.sizing import remedies
from plantbench.sizing.remedies import Remedy
from plantbench.sizing.result import Result

Settings = Mapping[str, str]
Trial = Callable[[Parameters], bool]


@dataclass(frozen=True)
class Advice:
    title: str
    settings: Settings
    breaks: tuple[str, ...] = ()  # checks that pass now, and would fail

    @property
    def arguments(self) -> str:
        """As a shell takes them."""
        return " ".join(
            f'--set {name}="{text}"' if " " in text else f"--set {name}={text}" for name, text in self.settings.items()
        )


@lru_cache(maxsize=8192)
def _read(kind: type[Parameters], name: str, text: str) -> float | None:
    try:
        return kind.read(name, text)
    except InputError:
        return None


def applied(parameters: Parameters, settings: Settings) -> Parameters | None:
    """The parameters as `--set` would leave them, or None if it would refuse."""
    kind = type(parameters)
    values = {name: _read(kind, name, text) for name, text in settings.items()}
    if None in values.values():
        return None
    try:
        return kind(**vars(parameters) | values)
    except ValueError:
        return None


def candidates(remedy: Remedy, parameters: Parameters) -> list[Settings]:
    """The remedy's sizes that the parameter's range allows, nearest to its present value first."""
    kind, name = type(parameters), remedy.parameter
    declared = kind.declared()
    for each in {name, *(remedy.sizes[0] if remedy.sizes else ())} - declared.keys():
        raise InputError(f"remedy {remedy.title!r}: {unknown('parameter', each, declared)}")
    sizes = remedy.sizes
    if sizes is None:
        whole = kind.model_fields[name].annotation is int
        sizes = [{name: text} for text in remedies.round_values(declared[name], whole)]
    for plate in plates_of(kind).values():  # another size of motor draws another current
        if plate.names["power"] == name and getattr(parameters, current := plate.names["rated_current"]):
            sizes = [{**size, current: "0"} for size in sizes]
    present = getattr(parameters, name)
    allowed = [(abs(value - present), size) for size in sizes if (value := _read(kind, name, size[name])) is not None]
    return [size for _, size in sorted(allowed, key=lambda pair: pair[0])]


def first_to_pass(sizes: Iterable[Settings], parameters: Parameters, passes: Trial) -> Settings | None:
    for settings in sizes:
        trial = applied(parameters, settings)
        if trial is not None and passes(trial):
            return settings
    return None


def advise(result: Result, parameters: Parameters, passes: Trial) -> list[Advice]:
    """One piece of advice for each remedy that helps. If none does, the parameters that were changed are tried."""
    if found := list(_by_remedy(result.check.remedies, parameters, passes)):
        return found
    declared = parameters.declared()
    used = {datum.name for datum in result.data}
    changed = [name for name in changes(parameters) if name in used or result.problem]
    others = [remedies.value(name, declared[name].description) for name in changed]
    if found := list(_by_remedy(others, parameters, passes)):
        return found
    back = {name: repr(declared[name].default) for name in changed}
    if not back or (restored := applied(parameters, back)) is None:
        return []
    if passes(restored):
        return [Advice("the default values", back)]
    return [
        Advice(f"the default values and {advice.title}", back | dict(advice.settings))
        for advice in _by_remedy(result.check.remedies, restored, passes)
    ]


def _by_remedy(mends: Iterable[Remedy], parameters: Parameters, passes: Trial) -> Iterator[Advice]:
    for remedy in mends:
        if settings := first_to_pass(candidates(remedy, parameters), parameters, passes):
            yield Advice(remedy.title, settings)
