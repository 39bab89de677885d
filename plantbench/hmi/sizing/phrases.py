"""What the sizing page says of one machine, for translators."""

import re
from collections.abc import Iterator

from plantbench.hmi.words import Words
from plantbench.plant.machine import MachineType
from plantbench.plant.motor_parameters import plates_of
from plantbench.sizing.report import Part, Report, size

_OF_A_PLATE = re.compile(r"(.*[Mm]otor)(: )([^;]+)(?:(; )(.+))?")


def _pieces(description: str) -> list[str]:
    """Every motor has the same entries, so each is translated once. The odd pieces are punctuation."""
    found = _OF_A_PLATE.fullmatch(description)
    return [piece for piece in found.groups() if piece] if found else [description]


def meaning(_: Words, description: str) -> str:
    return "".join(piece if at % 2 else _(piece) for at, piece in enumerate(_pieces(description)))


def field_names(report: Report) -> list[str]:
    """A part's parameters; or those that a machine's checks read, in their order, and then its nameplates."""
    kind = report.machine.parameters_type
    if isinstance(report.machine, Part):
        return list(kind.model_fields)
    names = []
    for result in report.results:
        names += [remedy.parameter for remedy in result.check.remedies] + [datum.name for datum in result.data]
    names += [name for plate in plates_of(kind).values() for name in plate.names.values()]
    return [name for name in dict.fromkeys(names) if name in kind.model_fields]


def sizing_phrases(machine: MachineType | Part) -> Iterator[str]:
    if machine.sizing is None:
        return
    report, declared = size(machine), machine.parameters_type.declared()
    for name in field_names(report):
        yield from _pieces(declared[name].description)[::2]
        yield from (word for word, _ in declared[name].words if len(word) > 1)
    for result in report.results:
        yield from (result.check.title, *result.flags, *(remedy.title for remedy in result.check.remedies))
