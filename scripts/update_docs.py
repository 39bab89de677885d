"""Makes the parts of the manual that come from the code.

Run as a script, it refreshes the committed ones, between `<!-- generated: NAME -->` and `<!-- end -->`. The site's
build calls `for_site`, which puts a table in the place of each `<!-- site: NAME -->`. NAME is a function below, and
may be followed by its arguments.
"""

import argparse
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path

from plantbench.bench.loading import load_machine
from plantbench.bench.rules.catalogue import RULES
from plantbench.bench.rules.causes import FEEDBACK_TIME
from plantbench.bench.rules.rulebook import Rulebook, load_rulebook
from plantbench.cli import COMMANDS
from plantbench.cli import parts as parts_command
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.catalogue import TYPES
from plantbench.plant.tags import Role, Tag

DOCS = Path(__file__).parent.parent / "docs"
ROLES: dict[Role, str] = {
    "guard": "is a guard, and stops",
    "protection": "is a protection, and stops",
    "jog": "may jog",
    "hold_to_run": "is a hold-to-run control for",
}
HEADERS = {
    "Tags": ("Tag", "Kind", "Unit", "Description"),
    "Probes": (),  # only named
    "Faults": ("Fault", "What is wrong", "Default size"),
    "Incidents": ("Incident", "Cause", "Until repair"),
    "Trips": ("Trip", "`trip_code`", "Cause"),
    "Field actions": ("Action", "What it is", "Needs lock-out"),
}


def refreshed(page: str) -> str:
    return re.sub(
        r"(<!-- generated: ([\w ]+) -->\n).*?(<!-- end -->)",
        lambda found: f"{found[1]}{_made(found[2])}\n{found[3]}",
        page,
        flags=re.DOTALL,
    )


def for_site(page: str) -> str:
    return re.sub(r"<!-- site: ([\w ]+) -->", lambda found: _made(found[1]), page)


def _made(call: str) -> str:
    name, *arguments = call.split()
    makers = {each.__name__: each for each in (rules, requirements, declarations, parts, commands)}
    return makers[name](*arguments)


def rules() -> str:
    """What `check` asks of every machine."""
    return "\n".join(_rule(rule.name, rule.severity, rule.says) for rule in RULES.values())


def requirements(name: str, base: str = "") -> str:
    """What `check` asks of this machine besides, and does not ask of its base."""
    book = load_rulebook(load_machine(name))
    inherited = load_rulebook(load_machine(base)).requirements if base else {}
    asked = [
        _rule(key, book.rules[key].severity, book.rules[key].says + (f" ({each.within:g} s)" if each.within else ""))
        for key, each in book.requirements.items()
        if key not in inherited
    ]
    roles = [f"- {fact}." for fact in _roles(book)]
    return "\n".join([*roles, "", "It also has these requirements, with the time allowed in brackets:", "", *asked])


def _rule(name: str, severity: str, says: str) -> str:
    return f"- `{name}`{' (warning)' if severity == 'warning' else ''}: {says}"


def _roles(book: Rulebook) -> Iterator[str]:
    for role, words in ROLES.items():
        for tag in book.roles.of(role):
            outputs = "all that moves" if list(tag.acts_on) == book.roles.movers else _names(tag.acts_on)
            unless = f", unless `{book.unless[tag.name]}`" if tag.name in book.unless else ""
            yield f"`{tag.name}` {words} {outputs}{unless}"
    for output in book.roles.outputs:
        tag = book.machine.tags[output]
        if output in book.roles.services:
            yield f"`{output}` may stay on after Stop"
        if tag.feedback and tag.type is book.machine.tags[tag.feedback].type is bool:
            signals = _names(filter(None, (tag.feedback, tag.feedback_off)))
            must = "should" if output in book.advice else "must"
            limit = book.feedback_within.get(output, FEEDBACK_TIME)
            yield f"A mismatch of `{output}` with {signals} {must} be acted on within {limit:g} s"
        if output in book.run_on:
            yield f"`{output}` may run on for {book.run_on[output]:g} s more after a stop"


def declarations(name: str, base: str = "") -> str:
    """What `tags` and `faults` print, without what this machine shares with its base, or else with every machine."""
    own = _declared(name)
    others = [_declared(other) for other in ([base] if base else BUILT_IN)]
    shared = f"[the {base}]({base}.md#tags)" if base else "[every machine](../../explanation/concepts.md#tags)"
    sections = [f"The lists below leave out what it shares with {shared}."]
    for title, header in HEADERS.items():
        rows = [row for row in own[title] if not all(row in other[title] for other in others)]
        sections += [f"### {title}", _table(header, rows) if header else f"{_names(key for (key,) in rows)}."]
    return "\n\n".join(sections)


@cache
def _declared(name: str) -> dict[str, list[tuple[str, ...]]]:
    machine = load_machine(name)
    return {
        "Tags": [
            (key, tag.panel or kind, tag.unit, _described(tag))
            for kind in ("actuator", "sensor")
            for key, tag in machine.tags.items()
            if tag.kind == kind
        ],
        "Probes": [(key,) for key in machine.probes],
        "Faults": [(key, each.description, each.size) for key, each in machine.faults.items()],
        "Incidents": [(key, each.description, each.effect) for key, each in machine.incidents.items()],
        "Trips": [(trip.name, str(int(trip)), trip.text) for trip in machine.io_type.trips],
        "Field actions": [(key, each.description, "yes" * each.reaches_in) for key, each in machine.actions.items()],
    }


def _described(tag: Tag) -> str:
    if tag.panel == "dial" and tag.range:
        return f"{tag.description}: {tag.range[0]:g} to {tag.range[1]:g}, preset to {tag.rest:g}"
    return tag.description + (f" ({tag.label})" if tag.label else "")


def parts() -> str:
    """What `parts TYPE` prints, without the keys' descriptions, and without what a type has from an earlier one."""
    sections, earlier = [], {}
    for name, kind in TYPES.items():
        own = earlier[name] = {
            title: [f"`{key}`" + (f" ({value})" if value else "") for key, value, _ in keys]
            for title, keys in parts_command.keys(kind).items()
        }
        base = next((other for other in earlier if other != name and issubclass(kind, TYPES[other])), "")
        lines = [f"- It has the keys of `{base}`, with these added or changed."] if base else []
        for title, keys in own.items():
            if new := [key for key in keys if key not in earlier.get(base, {}).get(title, ())]:
                lines.append(f"- {title}: {', '.join(new)}")
        sections.append("\n".join([f"### `{name}`\n", parts_command.about(kind), "", *lines]))
    return "\n\n".join(sections)


def commands() -> str:
    """What `--help` prints. An option that several commands have is described under the first of them."""
    sections, described_under = [], {}
    for name in sorted(COMMANDS, key=lambda name: name != "run"):
        rows, repeated = [], defaultdict(list)
        for option, does in _options(name):
            first = described_under.setdefault((option, does), name)
            if first == name or not option.startswith("-"):
                rows.append((option, does))
            else:
                repeated[first].append(re.search(r"--[\w-]+", option)[0])
        sections += [f"## `plantbench {name}`", f"Use it to {COMMANDS[name]}.", _table(("Argument", "Meaning"), rows)]
        for first, options in repeated.items():
            sections.append(f"It also takes these options of [`{first}`](#plantbench-{first}): {_names(options)}.")
    return "\n\n".join(sections)


def _options(command: str) -> Iterator[tuple[str, str]]:
    parser = argparse.ArgumentParser(add_help=False)
    import_module(f"plantbench.cli.{command}").add_options(parser)
    formatter = parser._get_formatter()  # argparse has no public way to read a parser
    for action in parser._actions:
        yield (
            formatter._format_action_invocation(action).replace(",", ", ").replace("  ", " "),
            formatter._expand_help(action),
        )


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The first cell of each row is a name."""
    named = [(f"`{name}`", *(cell.replace("*", r"\*") for cell in rest)) for name, *rest in rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *named])


if __name__ == "__main__":
    for path in DOCS.rglob("*.md"):
        text = path.read_text(encoding="utf-8")
        if (fresh := refreshed(text)) != text:
            path.write_text(fresh, encoding="utf-8")
