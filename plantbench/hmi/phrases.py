"""For translators: `python -m plantbench.hmi.phrases CODE [MACHINE...]` prints what a language still lacks."""

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from plantbench.bench.loading import load_machine
from plantbench.controllers.packml import State
from plantbench.errors import InputError
from plantbench.hmi.display import load_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.signals import state_name
from plantbench.hmi.sizing.phrases import sizing_phrases
from plantbench.hmi.training.phrases import training_phrases
from plantbench.hmi.words import Words, load_languages
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import INVERTED
from plantbench.sizing.single import PARTS


class _Listener(Words):
    """Notes each phrase that it is asked for."""

    def __init__(self) -> None:
        super().__init__()
        self.heard: list[str] = []

    def __call__(self, english: str, /, **values: object) -> str:
        self.heard.append(english)
        return english


def screen_phrases() -> Iterator[str]:
    """The literal first argument of each `_()`, `words()` and `phrase()` in the HMI's source."""
    yield from ("Language name", "Decimal mark", *map(state_name, State))
    for part in PARTS.values():
        yield from (part.title, *sizing_phrases(part))
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and node.args and isinstance(first := node.args[0], ast.Constant):
                called = getattr(node.func, "id", getattr(node.func, "attr", ""))
                if called in ("_", "words", "phrase"):
                    yield str(first.value)


def machine_phrases(machine: MachineType) -> Iterator[str]:
    display, listener = load_display(machine), _Listener()
    yield machine.title
    yield from sizing_phrases(machine)
    yield from training_phrases(machine)
    for tag in machine.io_type.tags.values():
        yield from (tag.description, tag.description.removesuffix(INVERTED))
    for alarm in display.alarms:
        yield from (alarm.text, alarm.cause, alarm.consequence, alarm.action)
    yield from (each.text for each in (*display.permissives, *display.waiting))
    yield from (each.text for own in display.interlocks.values() for each in own)
    yield from (each.text for each in display.keys)
    yield from (each.text for each in display.devices.values())
    for incident in machine.incidents.values():
        yield from (incident.description, incident.effect)
    if display.mimic:
        for field in (False, True):
            load_mimic(display, listener, field=field)
    # Device labels and figures are the same in any language.
    yield from (text for text in listener.heard if any(map(str.islower, text)) and not text[0].isdigit())


def missing(words: Words, machines: list[MachineType]) -> list[str]:
    wanted = [*screen_phrases(), *(english for machine in machines for english in machine_phrases(machine))]
    return list({each.lower(): each for each in wanted if each.lower() not in words.phrases}.values())


def main(arguments: list[str]) -> str | None:
    if not arguments:
        return __doc__
    try:
        machines = [load_machine(name) for name in arguments[1:] or BUILT_IN]
        for english in missing(load_languages(machines).get(arguments[0].lower(), Words()), machines):
            print(f"{json.dumps(english, ensure_ascii=False)}:")
    except InputError as error:
        return str(error)
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
