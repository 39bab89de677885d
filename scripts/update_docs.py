"""Fills the generated tables of the manual from the declarations of the rules, the parts and the machines."""

import inspect
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from plantbench.bench.loading import load_machine
from plantbench.bench.rules.catalogue import RULES
from plantbench.bench.rules.causes import FEEDBACK_TIME
from plantbench.bench.rules.rulebook import Requirement, Rulebook, load_rulebook
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.catalogue import TYPES, Part
from plantbench.plant.catalogue.drives import PLATE, Drive
from plantbench.plant.catalogue.part import MEASURED
from plantbench.plant.declarations import Fault, Incident, Probe, declared
from plantbench.plant.derived import only_sized, sources
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Role, Tag

PAGES = Path(__file__).parent.parent / "docs" / "reference" / "machines"
CHECK, PARTS = PAGES.parent / "check.md", PAGES.parent / "machine-parts.md"
ROLES: dict[Role, str] = {
    "guard": "A guard, which stops",
    "protection": "A protection, which stops",
    "jog": "A jog button, which may move",
    "hold_to_run": "A hold-to-run control for",
}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def _described(tag: Tag) -> str:
    if tag.panel == "dial" and tag.range:
        return f"{tag.description}: {tag.range[0]:g} to {tag.range[1]:g}, preset to {tag.rest:g}"
    return tag.description


def io(machine: MachineType) -> str:
    rows = [
        (f"`{tag.name}`", f"{kind}, {tag.panel}" if tag.panel else kind, tag.label, tag.unit, _described(tag))
        for kind in ("actuator", "sensor", "probe")
        for tag in machine.tags.values()
        if tag.kind == kind
    ]
    listing = table(("Tag", "Kind", "Device", "Unit", "Description"), rows)
    trips = table(("`trip_code`", "Cause"), [(str(int(trip)), trip.text) for trip in machine.io_type.trips])
    return f"{listing}\n\n{trips}"


def faults(machine: MachineType) -> str:
    injected = [(f"`{name}`", each.description, each.size) for name, each in machine.faults.items()]
    harm = [(f"`{name}`", each.description, each.effect) for name, each in machine.incidents.items()]
    actions = [
        (f"`{name}`", each.description, "yes" if each.reaches_in else "no") for name, each in machine.actions.items()
    ]
    return "\n\n".join(
        [
            table(("Fault", "What is wrong", "Default size"), injected),
            table(("Incident", "Cause", "Until repair"), harm),
            table(("Field action", "What it is", "Needs lock-out"), actions),
        ]
    )


def parameters(machine: MachineType) -> str:
    notes = dict.fromkeys(only_sized(machine.parameters_type), ", sizing only")
    for name, others in sources(machine.parameters_type).items():
        notes[name] = f"{notes.get(name, '')}; follows {_names(others)}"
    rows = [
        (f"`{name}`", each.show(each.default).replace("*", "·"), each.basis + notes.get(name, ""), each.description)
        for name, each in machine.parameters_type.declared().items()
    ]
    return table(("Parameter", "Default", "Basis", "Description"), rows)


def requirements(machine: MachineType) -> str:
    book = load_rulebook(machine)
    rows = [
        (f"`{name}`{', a warning' * (book.rules[name].severity == 'warning')}", book.rules[name].says, _limit(each))
        for name, each in book.requirements.items()
    ]
    return "\n\n".join([table(("Tag", "Is"), _roles(book)), table(("Requirement", "Asks", "As it is judged"), rows)])


def _roles(book: Rulebook) -> Iterator[tuple[str, str]]:
    for role, words in ROLES.items():
        for tag in book.roles.of(role):
            outputs = "all that moves" if list(tag.acts_on) == book.roles.movers else _names(tag.acts_on)
            unless = f", unless `{book.unless[tag.name]}`" if tag.name in book.unless else ""
            yield f"`{tag.name}`", f"{words} {outputs}{unless}"
    for name in book.roles.outputs:
        if facts := ". ".join(_facts(book, name)):
            yield f"`{name}`", facts


def _facts(book: Rulebook, output: str) -> Iterator[str]:
    tag = book.machine.tags[output]
    if output in book.roles.services:
        yield "Serves the machine, and may stay on after Stop"
    if tag.feedback and tag.type is book.machine.tags[tag.feedback].type is bool:
        signals = _names(filter(None, (tag.feedback, tag.feedback_off)))
        must, limit = "should" if output in book.advice else "must", book.feedback_within.get(output, FEEDBACK_TIME)
        yield f"Reported by {signals}; a mismatch {must} be acted on within {limit:g} s"
    if output in book.run_on:
        yield f"May run on for {book.run_on[output]:g} s more after a stop"


def _limit(requirement: Requirement) -> str:
    then = f"`{requirement.then}`" if requirement.then else f"{_names(requirement.trips)} off until the next Start"
    return f"When `{requirement.when}`: {then}" + (f", within {requirement.within:g} s" if requirement.within else "")


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def common_rules() -> str:
    """docs/reference/check.md as it should be."""
    rules = table(("Rule", "Is", "Asks"), [(f"`{rule.name}`", rule.severity, rule.says) for rule in RULES.values()])
    return _filled(CHECK, lambda _: rules)


def _part(name: str, kind: type[Part]) -> str:
    def setting(key: str) -> str:
        each = kind.settings[key]
        given = each.default and abs(each.default) < 1e9 and not each.unit.startswith(MEASURED)
        shown = (
            ("no", "yes")[int(each.default)]
            if kind.types.get(key) is bool
            else each.show(each.default)
            if given
            else ""
        )
        words = each.description[0].lower() + each.description[1:]
        return f"`{key}` ({words}" + f": {shown.replace('degC', '°C')}" * bool(shown) + ")"

    plate = ["[nameplate](parameters.md)"] * issubclass(kind, Drive)
    settings = [*plate, *(setting(key) for key in kind.settings if not (plate and key in PLATE))]
    settings += [
        f"`{key}`" + f" ({' or '.join(each.choices) or each.description.lower()})" for key, each in kind.options.items()
    ]
    pins = {
        way: [
            f"`{key}`" + f" ({pin.unit})" * bool(pin.unit)
            for key, pin in kind.pins.items()
            if pin.kind == way and key != "supply"
        ]
        for way in ("actuator", "sensor")
    }
    rows = {
        "Joins": [f"`{key}`" for key in kind.links],
        "Settings": settings,
        "From the PLC": pins["actuator"],
        "To the PLC": pins["sensor"],
        "Probes": [f"`{key}`" for key in declared(kind, Probe)],
        "Faults": [f"`{key}`" for key in declared(kind, Fault)],
        "Harm": [f"`{key}`" for key in declared(kind, Incident)],
    }
    facts = "\n".join(f"- {what}: {', '.join(items)}" for what, items in rows.items() if items)
    return f"### `{name}`\n\n{inspect.getdoc(kind)}\n\n{facts}"


def machine_parts() -> str:
    """docs/reference/machine-parts.md as it should be."""
    return _filled(PARTS, lambda _: "\n\n".join(_part(name, kind) for name, kind in TYPES.items()))


def updated(name: str) -> str:
    """A machine's page as it should be."""
    makers = {each.__name__: each for each in (io, faults, parameters, requirements)}
    return _filled(PAGES / f"{name}.md", lambda part: makers[part](load_machine(name)))


def _filled(page: Path, make: Callable[[str], str]) -> str:
    return re.sub(
        r"<!-- generated: (\w+) -->.*?<!-- end -->",
        lambda found: f"<!-- generated: {found[1]} -->\n{make(found[1])}\n<!-- end -->",
        page.read_text(encoding="utf-8"),
        flags=re.DOTALL,
    )


if __name__ == "__main__":
    CHECK.write_text(common_rules(), encoding="utf-8")
    PARTS.write_text(machine_parts(), encoding="utf-8")
    for page in sys.argv[1:] or BUILT_IN:
        (PAGES / f"{page}.md").write_text(updated(page), encoding="utf-8")
