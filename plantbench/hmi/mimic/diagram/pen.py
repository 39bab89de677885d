"""Writes the bindings and captions of a diagram, from the tags that the parts have."""

import textwrap
from xml.etree.ElementTree import Element

from plantbench.hmi.mimic.diagram.figures import Caption, add
from plantbench.hmi.words import phrase
from plantbench.plant import catalogue as parts
from plantbench.plant.catalogue import Assembly, Part
from plantbench.plant.catalogue.assembly import label_of
from plantbench.plant.catalogue.drives import Driven
from plantbench.plant.declarations import Incident, declared

LETTER, LINE = 7.8, 17  # the room that text takes
LONGEST = 20  # letters in a line of a title
STOPPED, RUNNING, TRIPPED = phrase("Stopped"), phrase("Running"), phrase("Tripped")
OFF, ON, BETWEEN = phrase("Off"), phrase("On"), phrase("Between")
# For each kind of part: its word at rest, and then each word with the pins that can tell it, the best first. A pin
# after `-` tells it by being off, and a later word goes before an earlier one.
_WORDS: list[tuple[type[Part], str, str, dict[str, str]]] = [
    (
        parts.Motor,
        "motor",
        STOPPED,
        {RUNNING: "running run", phrase("Reverse"): "reversing reverse", TRIPPED: "-overload_ok"},
    ),
    (parts.Vfd, "motor", STOPPED, {RUNNING: "running run", TRIPPED: "-ready"}),
    (parts.Gate, "gate", phrase("Shut"), {BETWEEN: "-retracted", phrase("Open"): "extended extend"}),
    (parts.Cylinder, "", phrase("Retracted"), {BETWEEN: "-retracted", phrase("Extended"): "extended extend"}),
    (parts.Diverter, "", phrase("Home"), {BETWEEN: "-home", phrase("Diverting"): "out divert"}),
    (parts.Axis, "", BETWEEN, {phrase("At the start"): "at_start", phrase("At the end"): "at_end"}),
    (parts.Valve, "valve", phrase("Shut"), {BETWEEN: "-closed", phrase("Open"): "opened open -close"}),
    (parts.Eye, "", phrase("Clear"), {phrase("Item present"): "blocked"}),
    (
        parts.Station,
        "",
        phrase("Idle"),
        {phrase("Done"): "done", phrase("Working"): "busy start", phrase("Error"): "error"},
    ),
    (parts.Heater, "", OFF, {phrase("Heating"): "heating on"}),
    (parts.Guard, "door", phrase("Open"), {phrase("Closed"): "closed", phrase("Locked"): "locked"}),
    (parts.Sink, "", phrase("Normal"), {phrase("Full"): "full"}),
    (parts.Switch, "", phrase("Not reached"), {phrase("Reached"): "made"}),
    (Driven, "", STOPPED, {RUNNING: "run moving", phrase("Reverse"): "reverse"}),
    (Part, "", OFF, {ON: "output on enable input"}),
]


class Pen:
    def __init__(self, machine: Assembly) -> None:
        self.machine, self.parts = machine, list[Part](machine.part.values())

    def signal(self, part: Part, pins: str) -> str:
        """An expression for the first of these pins that has a tag; or nothing."""
        for pin in pins.split():
            if tag := self.machine.pin_tags.get(part.name, {}).get(pin.lstrip("-")):
                negated = tag.type is bool and tag.inverted != pin.startswith("-")
                return f"(not {tag.name})" if negated else tag.name
        return ""

    def share(self, part: Part, pins: str) -> str:
        """As `signal`, for an analog pin or one that a transmitter measures, from 0 to 100 over its tag's range."""
        own = [(part.name, pin) for pin in pins.split()]
        for owner, pin in own + [(each.name, "reading") for each in self.parts if self.measured(each) in own]:
            if (tag := self.machine.pin_tags.get(owner, {}).get(pin)) and tag.range:
                return f"100 * ({tag.name} - {tag.range[0]:g}) / {tag.range[1] - tag.range[0]:g}"
        return ""

    def measured(self, part: Part) -> tuple[str, str] | None:
        return self.machine.measured.get(part.name)

    def runs(self, part: Part) -> str:
        if isinstance(part, Driven) and part.motor:
            return self.runs(part.motor)
        return self.signal(part, "running run reversing reverse") or "0"

    def spins(self, part: Part) -> dict[str, str]:
        return self.true("on", part, "spins", self.runs(part))

    def streaming(self, part: Part) -> str:
        opened = self.signal(part, "-closed opened open -close")
        return opened or (f"{share} > 1" if (share := self.share(part, "flow position demand")) else self.runs(part))

    def true(self, binding: str, part: Part, name: str, otherwise: str = "") -> dict[str, str]:
        """A binding to what the part truly does. A trainee's display has only the signals, and takes `otherwise`."""
        return {f"data_{binding}": f"scene.{part.name}.{name}", "data_otherwise": otherwise or "0"}

    def device(self, parent: Element, part: Part, **attributes: str) -> Element:
        """A group that opens the part's faceplate, if it has any tag."""
        key = f"part.{part.name}"
        return add(parent, "g", **attributes, **({"data_faceplate": key} if self.machine.tags_of(part.name) else {}))

    def caption(self, part: Part, glyph: float = 0.0, *, over: bool = False) -> tuple[Caption, Element]:
        """Its name, its state in a word, and its numbers. The second is the group for a glyph of that radius."""
        root, label = Element("g"), label_of(part.name)
        group, title = self.device(root, part), self.machine.titles.get(part.name, label)
        lines = [("note" if title != label else "label", each) for each in wrapped(title)]
        if title != label and any(map(str.isdigit, part.name)):
            lines.append(("label", label))
        elif title != label:
            lines = [("label", each) for _, each in lines]
        y = 2 * glyph + 2 if glyph and not over else 0.0
        width = max(2 * glyph, *(LETTER * len(text) for _, text in lines))
        for classes, text in lines:
            add(group, "text", f"{classes} middle", text, y=(y := y + LINE) - 3)
        if state := self._state(part):
            add(group, "text", "word middle", y=(y := y + LINE) - 3, **state)
            width = max(width, 11 * LETTER)
        tags = self.machine.pin_tags.get(part.name, {}).values()
        for tag in [each for each in tags if each.type is not bool][:2]:
            add(group, "rect", "box", x=-52, y=y + 3, width=104, height=24)
            add(group, "text", "value end", x=46, y=y + 21, data_text=tag.name)
            y, width = y + 28, max(width, 104)
        self.trouble(root, part, y - 3, over=over)
        height = y + 4 + 2 * glyph * over
        middle = height - glyph if over else glyph
        return Caption(root, width + 10, height), add(group, "g", transform=f"translate(0 {middle:g})")

    def _state(self, part: Part) -> dict[str, str]:
        noun, at_rest, others = next(each[1:] for each in _WORDS if isinstance(part, each[0]))
        told = {word: signal for word, pins in others.items() if (signal := self.signal(part, pins))}
        if BETWEEN in told and not self.signal(part, "extended opened out"):  # with one end switch, it is there or not
            told = {list(others)[-1]: told[BETWEEN]}
        if not told:
            return {}
        terms = ", ".join(f"{number} * {signal}" for number, signal in enumerate(told.values(), 1))
        return {"data_text": f"max(0, {terms})", "data_words": "|".join([at_rest, *told]), "data_of": noun}

    def trouble(self, parent: Element, part: Part, y: float, *, over: bool) -> None:
        """For the field view: the first of the things that are to be seen there, on the side away from the part."""
        seen = {f"damage.{part.name}_{name}": each.effect for name, each in declared(type(part), Incident).items()}
        seen |= {f"fault.{part.name}_{name}": sign.rstrip(".") for name, sign in part.signs.items()}
        group, earlier = add(parent, "g", data_view="field"), list[str]()
        for condition, words in seen.items():
            shown = add(group, "g", data_show=" and not ".join([condition, *earlier]))
            lines = textwrap.wrap(words, 16)  # narrow, for a part at the edge of the drawing
            for row, line in enumerate(lines, 1):
                add(shown, "text", "sight middle", line, y=(row - len(lines)) * LINE - 8 if over else y + row * LINE)
            earlier.append(condition)


def wrapped(title: str) -> list[str]:
    return textwrap.wrap(title, LONGEST, max_lines=2, placeholder="…") or [""]
