"""Reads what is on each pin of a machine file, and makes the machine's tags and wires of it."""

import logging
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from plantbench.clock import SECOND
from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.plant.catalogue.assembly import label_of, titled
from plantbench.plant.catalogue.drives import Motor
from plantbench.plant.catalogue.part import Part
from plantbench.plant.machinefile.model import Wire
from plantbench.plant.machinefile.settings import Entry, new_name, quantity
from plantbench.plant.tags import INVERTED, MachineIO, Tag
from plantbench.plant.units import convert
from plantbench.yamlfile import Node

ABOUT = ("description", "label", "unit", "range", "raw", "rest", "role", "acts_on", "alarm")  # a tag
ALONG = ("invert", "delay", "stuck", "span")  # a wire
PANEL = {
    "start": "start_pb",
    "stop": "stop_pb",
    "reset": "reset_pb",
    "emergency_stop": "estop_ok",
    "manual": "manual_mode",
}
_TEXTS = ("description", "label", "unit", "alarm")
_ROLES = {"none": "passive", "trip": "protection"}
_ONE_NAME = re.compile(r"(not +|! *)?([^\s.()<>=+*/&|!]+)")
_CONSTANT = re.compile(r"true|false|on|off|[-+]?\d+")
_NOTHING = Expression("0", ())
log = logging.getLogger(__name__)


@dataclass
class _End:
    """What the file says at a pin, or of a signal."""

    node: Node
    keys: dict[str, Node]
    text: str  # a tag's name, or an expression
    name: str  # the one name in it, if it is no more than that
    invert: bool

    @classmethod
    def read(cls, node: Node, main: str) -> "_End":
        keys = node.fields((main, *ABOUT, *ALONG), required=[main]) if node.kind == "mapping" else {main: node}
        text = " ".join(keys[main].text().lower().split())
        one = _ONE_NAME.fullmatch(text)
        name = one[2] if one and not _CONSTANT.fullmatch(one[2]) else ""
        invert = "invert" in keys and bool(keys["invert"].value())
        return cls(keys[main], keys, name or text, name, invert != bool(name and one and one[1]))

    def pair(self, key: str, unit: str) -> tuple[float, float]:
        numbers = [quantity(item, unit) for item in self.keys[key].items()]
        if len(numbers) != 2 or numbers[0] == numbers[1] or (key != "span" and numbers[0] > numbers[1]):
            raise self.keys[key].error(f"write '{key}' as its lowest and its highest value, as in [0, 100]")
        return numbers[0], numbers[1]


class Wiring:
    """`built` are the parts at rest, which know the spans of their pins. `tags` are those of a line's members."""

    def __init__(
        self,
        top: Mapping[str, Node],
        entries: Mapping[str, Entry],
        built: Mapping[str, Part],
        tags: Sequence[tuple[Node, Tag]],
    ) -> None:
        self.tags: dict[str, Tag] = {}
        self.pin_tags: dict[str, dict[str, Tag]] = {name: {} for name in entries}
        self._entries, self._built = entries, built
        self._places: dict[str, tuple[Node, str]] = {}  # where each tag is declared, and on what
        self._wires: list[tuple[Node, str, Wire]] = []  # each with the text of its source, which is parsed last
        self._pins = {f"{name}.{pin}": tag for name, entry in entries.items() for pin, tag in entry.kind.pins.items()}

        def pairs(key: str) -> list[tuple[Node, Node]]:
            return top[key].pairs() if key in top else []

        for node, tag in tags:
            self._declare(node, tag.name, tag, node.name())
        if "panel" in top:
            self._panel(top["panel"])
        for key, node in pairs("outputs"):
            self._output(key, node)
        ends = [
            (entry, pin, _End.read(node, "tag"))
            for entry in entries.values()
            for pin, node in entry.keys.items()
            if pin in entry.kind.pins
        ]
        signals = [(key, _End.read(node, "is")) for key, node in pairs("signals")]
        self._sensed = {key.name() for key, _ in signals} | {*MachineIO.tags, *self.tags}
        self._sensed |= {end.name for entry, pin, end in ends if entry.kind.pins[pin].kind == "sensor"}
        for entry, pin, end in ends:
            self._pin(entry, pin, end)
        for key, end in signals:
            self._signal(key, end)
        self.to_pins, self.to_tags = self._sorted()
        self._relate()

    def _declare(self, node: Node, text: str, tag: Tag, owner: str) -> Tag:
        name = new_name(node, "tag", text)
        if name in MachineIO.tags:
            raise node.error(f"every machine has the tag {name} already; choose another name, or name it under 'panel'")
        if name in self._places:
            place, other = self._places[name]
            if tag.kind == self.tags[name].kind == "actuator":
                hint = f"; to wire one output to both, write '{other}' here"
            else:
                hint = f"; choose another name, such as '{name}_2'"
            raise node.error(f"the tag {name} is used twice: it is on {other} too, on line {place.line}{hint}")
        with node.blamed():
            self.tags[name] = tag.declared(name, tag.type)
        self._places[name] = node, owner
        return self.tags[name]

    def _panel(self, node: Node) -> None:
        given = {} if node.kind == "text" and node.name() == "none" else node.fields(PANEL)
        for role, usual in PANEL.items():
            tag, keys = MachineIO.tags[usual], {}
            if (own := given.get(role)) is not None:
                keys = own.fields(("tag", "normally"), ["tag"]) if own.kind == "mapping" else {"tag": own}
            if keys and _End.read(keys["tag"], "tag").invert:
                contact = "open" if tag.rest else "closed"
                raise keys["tag"].error(f"the panel takes no 'not'; write '{role}: {{tag: ..., normally: {contact}}}'")
            if "normally" in keys and keys["normally"].name() not in ("open", "closed"):
                raise keys["normally"].error("a contact is normally 'open' or 'closed'")
            closed = keys["normally"].name() == "closed" if "normally" in keys else tag.rest
            if keys and keys["tag"].name() == usual and closed == tag.rest:
                continue
            self.tags[usual] = replace(tag, wired=False)
            if keys and keys["tag"].name() != "none":
                words = tag.description if closed == tag.rest else tag.description.split(",")[0] + INVERTED
                stand_in = replace(tag, description=words, rest=closed, stands_for=usual, inverted=closed != tag.rest)
                self._declare(keys["tag"], "", stand_in, f"the panel's {role}")

    def _output(self, key: Node, node: Node) -> None:
        keys = node.fields(ABOUT) if node.kind != "text" else {"description": node}
        end = _End(key, keys, key.name(), key.name(), False)
        analog = bool({"range", "raw"} & keys.keys())
        tag, _, _ = self._tag(end, Tag("actuator", label_of(key.name()), type=float if analog else bool), None)
        self._declare(key, "", tag, key.name())

    def _signal(self, key: Node, end: _End) -> None:
        analog = bool({"range", "raw"} & end.keys.keys())
        tag, gain, offset = self._tag(end, Tag("sensor", label_of(key.name()), type=float if analog else bool), None)
        rest = tag.rest if "rest" in end.keys or analog else 0
        tag = self._declare(key, "", replace(tag, inverted=False, rest=rest), "a signal")
        self._wire(end, end.text, tag.name, tag, gain, offset)

    def _pin(self, entry: Entry, name: str, end: _End) -> None:
        place, pin = f"{entry.name}.{name}", entry.kind.pins[name]
        label = label_of(entry.name)
        pin = replace(pin, unit=entry.pin_unit(name), label="" if label == entry.title else label)
        span = self._built[entry.name].span(name) if pin.range else None
        if pin.kind == "actuator" and (name in entry.hard_wired or not end.name or end.name in self._sensed):
            for key in end.keys.keys() & {*ABOUT, "span"}:
                raise end.keys[key].error(f"{place} is hard-wired, and has no tag of its own to take '{key}'")
            self._wire(end, end.text, place, replace(pin, range=None))
            return
        if not end.name:
            raise end.node.error(f"{place} takes the name of a tag; put an expression such as this under 'signals'")
        if pin.kind == "actuator" and (meant := next(_one_letter_more(end.name, self._sensed), None)):
            log.warning("warning: %s: %s is a new output of the PLC; did you mean %s?", end.node.place, end.name, meant)
        words = titled(entry.title, pin.description) + INVERTED * end.invert
        if alarm := entry.kind.alarms.get(name):
            pin = replace(pin, alarm=titled(entry.title, alarm))
        alone = len(entry.kind.pins) == 1  # a lamp or a button is known by its title
        tag, gain, offset = self._tag(end, replace(pin, description=entry.title if alone else words), span)
        tag = self.pin_tags[entry.name][name] = self._declare(end.node, end.name, tag, place)
        if pin.panel:
            for key in end.keys.keys() & {"delay", "stuck", "span", "raw"}:
                raise end.keys[key].error(f"a person works {tag.name}, so it takes no '{key}'")
            self._wire(end, tag.name, place, replace(pin, range=None))
            if pin.role == "guard":  # its lock may hold it shut
                self._wire(end, place, tag.name, tag, follows=False)
        elif pin.kind == "actuator":
            self._wire(end, tag.name, place, replace(pin, range=span), 1 / gain, -offset / gain)
        else:
            self._wire(end, place, tag.name, tag, gain, offset)

    def _tag(self, end: _End, pin: Tag, span: tuple[float, float] | None) -> tuple[Tag, float, float]:
        """The tag that stands for a pin, and the gain and offset that take the pin's values to the tag's."""
        keys, gain, offset = end.keys, 1.0, 0.0
        changes: dict[str, Any] = {key: " ".join(keys[key].text().split()) for key in _TEXTS if key in keys}
        changes |= {"acts_on": tuple(each.name() for each in keys["acts_on"].items())} if "acts_on" in keys else {}
        if "role" in keys:
            role = keys["role"].name()
            changes |= {"role": _ROLES.get(role, role), "trips_when_made": role == "trip"}
        if pin.type is bool or pin.counter:
            for key in keys.keys() & {"range", "raw", "span", "unit"}:
                raise keys[key].error(f"this is {'a count' if pin.counter else 'on or off'}, so it takes no '{key}'")
            if end.invert and pin.counter:
                raise end.node.error("a count cannot be inverted")
            changes |= {"rest": bool(pin.rest) != end.invert, "inverted": end.invert} if pin.type is bool else {}
        else:
            unit = changes.setdefault("unit", "" if "raw" in keys else pin.unit)
            scaled = "raw" in keys or "span" in keys
            if not scaled and pin.unit and span and not pin.panel:
                try:
                    offset = convert(0.0, pin.unit, unit)
                    gain = convert(1.0, pin.unit, unit) - offset
                except InputError:
                    if "range" not in keys:
                        problem = f"it is in {pin.unit}; to scale it to {unit}, give its 'range' too, as in [0, 10]"
                        raise keys["unit"].error(problem) from None
                    scaled = True
            span = end.pair("span", pin.unit) if "span" in keys else span
            if wanted := "raw" if "raw" in keys else "range" if "range" in keys else "":
                low, high = end.pair(wanted, unit)
            elif span:
                low, high = sorted(each * gain + offset for each in span)
            if scaled and span:
                gain = (high - low) / (span[1] - span[0])
                offset = low - gain * span[0]
            if end.invert:
                gain, offset = -gain, low + high - offset
            rest = min(max(pin.rest * gain + offset, low), high)
            changes |= {"range": (low, high), "type": int if "raw" in keys else float, "rest": rest}
        if "rest" in keys:
            changes["rest"] = (
                keys["rest"].value() if pin.type is bool else quantity(keys["rest"], changes.get("unit", ""))
            )
        return replace(pin, **changes), gain, offset

    def _wire(
        self, end: _End, source: str, target: str, to: Tag, gain: float = 1.0, offset: float = 0.0, follows: bool = True
    ) -> None:
        delay = end.keys["delay"].duration() / SECOND if "delay" in end.keys else 0.0
        wire = Wire(_NOTHING, target, to, end.invert, gain, offset, delay)
        if "stuck" in end.keys:
            with end.keys["stuck"].blamed():
                wire = replace(wire, stuck=to.checked(end.keys["stuck"].value()))
        self._wires.append((end.node, source, replace(wire, plain=not follows)))

    def _sorted(self) -> tuple[list[Wire], list[Wire]]:
        """Each after the wires that it reads."""
        known = {**MachineIO.tags, **self.tags, **self._pins}
        wires: dict[str, Wire] = {}
        order = TopologicalSorter[str]()
        nodes = {wire.target: node for node, _, wire in self._wires}
        for node, text, wire in self._wires:
            if re.fullmatch(r"%[iqm].*|[iqm][xbwd]?\d+(\.\d+)+", text):
                raise node.error(f"{node.text()} is an address; write a tag's name here, and its address in the map")
            with node.blamed():
                source = Expression(text, known)
            order.add(wire.target, *(() if wire.plain else nodes.keys() & source.tags))
            first, bare = known.get(source.text), Wire(_NOTHING, wire.target, wire.to, plain=wire.plain)
            same = first and first.type is wire.to.type and wire == bare
            # One that reads another wire of its own direction must keep its place in the order.
            free = source.text not in nodes or ("." in source.text) != ("." in wire.target)
            wires[wire.target] = replace(wire, source=source, plain=bool(same and free and wire.to.name != ""))
        try:
            names = list(order.static_order())
        except CycleError as error:
            loop = error.args[1][::-1]
            problem = f"a loop of signals: {' reads '.join(loop)}; put a tieback or a lag in it, which takes time"
            raise nodes[loop[0]].error(problem) from None
        return [wires[name] for name in names if "." in name], [wires[name] for name in names if "." not in name]

    def _relate(self) -> None:
        """Turns the pins that a pin names, as its feedback or as what it stops, into their tags."""
        sources = {wire.target: wire.source.tags for wire in self.to_pins}
        for part, own in self.pin_tags.items():
            for pin, tag in own.items():
                declared = self._pins[f"{part}.{pin}"]
                straight = {name: each.name for name, each in own.items() if not (each.inverted or tag.inverted)}
                feedback = straight.get(declared.feedback, "")
                tag = replace(tag, feedback=feedback, feedback_off=feedback and straight.get(declared.feedback_off, ""))
                # No page says that a program must watch an end switch. A starter's contact is there for nothing else.
                tag = replace(tag, feedback_advised=bool(feedback) and not isinstance(self._built[part], Motor))
                tag = replace(tag, cycles=self._built[part].cycles)
                if declared.acts_on and tag.acts_on == declared.acts_on:
                    read = (name for each in declared.acts_on for name in sources.get(f"{part}.{each}", ()))
                    tag = replace(tag, acts_on=tuple(name for name in read if self._is_output(name)))
                self.tags[tag.name] = own[pin] = tag
        for tag in self.tags.values():
            for name in tag.acts_on:
                if not self._is_output(name):
                    outputs = [each for each in self.tags if self._is_output(each)]
                    raise self._places[tag.name][0].error(f"acts_on: {unknown('output', name, outputs)}")

    def _is_output(self, name: str) -> bool:
        return name in self.tags and self.tags[name].kind == "actuator"


def _one_letter_more(name: str, others: Iterable[str]) -> Iterator[str]:
    """Those with a letter more or less inside, as from a slip. `di_clamp` and `do_clamp` are no such pair."""
    for other in sorted(others):
        short, long = sorted((name, other), key=len)
        if any(long[at].isalpha() and long[:at] + long[at + 1 :] == short for at in range(2, len(long) - 1)):
            yield other
