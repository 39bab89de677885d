"""Turns the bindings of a drawing into numbered values, which the browser's mimic.js applies."""

import copy
import math
import re
from collections.abc import Callable
from functools import partial
from xml.etree.ElementTree import Element, tostring

from plantbench.errors import InputError, unknown
from plantbench.expressions import Evaluate, Values
from plantbench.hmi.display import Display
from plantbench.hmi.mimic.isolator import add_isolator
from plantbench.hmi.mimic.sights import field_expression
from plantbench.hmi.mimic.svg import LINE
from plantbench.hmi.signals import digits_for, expression, wire
from plantbench.hmi.words import Words
from plantbench.plant.tags import Tag

MOST_COPIES = 200
_MOTIONS = ("move", "turn", "spin", "travel")
_BINDINGS = ("on", "show", "text", "level", "items", "heaps", *_MOTIONS)
_NUMBERS = {"range": 2, "by": 2, "pivot": 2, "seconds": 1, "digits": 1, "count": 1, "times": 1}  # how many each takes
_TRACKS = ("path", "circle", "ellipse", "rect", "line", "polyline", "polygon")
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_SIDES = ("bottom", "top", "left", "right")
_VIEWS = ("display", "field")


class Mimic:
    """`svg` has the index of a value in place of each expression. With `field` it is the field view."""

    def __init__(self, root: Element, file: str, display: Display, _: Words, *, field: bool = False) -> None:
        self._machine, self._devices, self._words = display.machine, display.devices, _
        self._bindings: list[Evaluate] = []
        # Parts of the other view are not sent, so an operator's page holds nothing but signals.
        self._seen = {each for part in root.iterfind(".//*[@data-view='field']") for each in part.iter()}
        _prune(root, lambda element: element.get("data-view") == ("display" if field else "field"))
        if field and self._seen:
            _prune(root, lambda element: element not in self._seen and _is_readout(element))
        self._paths = {element.get("id") for element in root.iter() if element.tag in _TRACKS}
        self.faceplates: set[str] = set()
        for element in list(root.iter()):
            line = element.attrib.pop(LINE, "1")
            try:
                self._bind(element)
            except InputError as error:
                raise InputError(f"{file}:{line}: {error}") from None
        for group in root.findall(".//*[@data-count]"):
            drawn = list(group)
            group.extend(
                copy.deepcopy(drawn[i % len(drawn)]) for i in range(len(drawn), int(group.get("data-count", 0)))
            )
        if "viewBox" not in root.attrib:
            size = [re.match(r"[0-9.]+", root.get(side, "")) for side in ("width", "height")]
            if not (size[0] and size[1]):
                raise InputError(f'{file}: the drawing needs a size; give it viewBox="0 0 960 480"')
            root.set("viewBox", f"0 0 {size[0][0]} {size[1][0]}")
        if len(box := _numbers(root.attrib["viewBox"])) != 4:
            raise InputError(f'{file}: the viewBox takes four numbers, as viewBox="0 0 960 480"')
        add_isolator(root, box, _)
        root.set("xmlns", "http://www.w3.org/2000/svg")
        self.svg = _NOT_XML.sub("", tostring(root, encoding="unicode"))

    def values(self, tags: Values) -> list[object]:
        return [binding(tags) for binding in self._bindings]

    def _bind(self, element: Element) -> None:
        data = {key[5:]: value for key, value in element.attrib.items() if key.startswith("data-")}
        wires, is_text = self._machine.io_type.tags, element.tag in ("text", "tspan")
        name = data.get("tag", element.get("id") if element.get("id") in wires else None)
        if name is not None:
            tag = wire(self._machine, name)
            data.setdefault("faceplate", name)
            if is_text:
                data.setdefault("text", name)
            elif tag.type is bool:
                data.setdefault("on", tag.feedback or name)
        self._check(element, data)
        if "faceplate" in data:
            name = data["faceplate"]
            title = self._devices[name].text if name in self._devices else wire(self._machine, name).description
            self.faceplates.add(name)
            element.attrib |= {"data-faceplate": name, "data-title": self._words(title)}
        if element.tag in ("text", "tspan", "textPath", "title") and element.text and element.text.strip():
            element.text = self._words(" ".join(element.text.split()))
        for kind in _BINDINGS:
            if kind in data:
                element.set(f"data-{kind}", str(len(self._bindings)))
                self._bindings.append(self._binding(kind, data, element in self._seen))

    def _check(self, element: Element, data: dict[str, str]) -> None:
        for key, count in _NUMBERS.items():
            if key in data and len(_numbers(data[key])) != count:
                raise InputError(f"data-{key} takes {'one number' if count == 1 else 'two numbers'}: {data[key]!r}")
        if sum(motion in data for motion in _MOTIONS) > 1:
            raise InputError("an element takes only one of data-move, -turn, -spin and -travel; nest groups for more")
        if "move" in data and "by" not in data:
            raise InputError('data-move needs data-by="dx dy"')
        if data.get("from", "bottom") not in _SIDES:
            raise unknown("side", data["from"], _SIDES)
        if data.get("view", "field") not in _VIEWS:
            raise unknown("view", data["view"], _VIEWS)
        if "path" in data and data["path"] not in self._paths:
            raise unknown("path", data["path"], filter(None, self._paths))
        if "count" in data and not (len(element) and data["count"].isdecimal() and int(data["count"]) <= MOST_COPIES):
            raise InputError(f"data-count needs children to repeat, and a whole number up to {MOST_COPIES}")
        if "count" in data and element.find(".//*[@data-count]") is not None:
            raise InputError("one data-count cannot stand inside another")
        if data.get("digits", "0") not in map(str, range(7)):
            raise InputError("data-digits is a whole number from 0 to 6")

    def _binding(self, kind: str, data: dict[str, str], seen: bool) -> Evaluate:
        true = data[kind] if "otherwise" in data else ""  # a name in the scene of a machine that is made of parts
        parsed = (field_expression if seen else expression)(self._machine, data["otherwise" if true else kind])
        read, tag = parsed.compile(), None if true else self._machine.tags.get(parsed.text)
        if true:
            read = partial(_true_or, true, read)
        if kind in ("items", "heaps"):
            return lambda tags: read(tags) or []
        if kind in ("on", "show"):
            return lambda tags: bool(read(tags))
        if kind == "text":
            write = self._writer(data, tag)
            return lambda tags: write(read(tags))
        if kind in ("level", "move"):
            low, high = _numbers(data["range"]) if "range" in data else (tag and tag.range) or (0, 1)
            if low == high:
                raise InputError("data-range needs two different numbers")
            return lambda tags: round(min(max(_finite((read(tags) - low) / (high - low)), 0), 1), 3)
        times = float(data.get("times", 1))
        return lambda tags: round(_finite(read(tags) * times), 2)

    def _writer(self, data: dict[str, str], tag: Tag | None) -> Callable[[float], str]:
        _ = self._words
        if "words" in data or (tag and tag.type is bool):
            words = [_.agreeing(word.strip(), data.get("of", "")) for word in data.get("words", "Off|On").split("|")]
            return lambda value: words[int(value)] if 0 <= value < len(words) else "?"
        digits = int(data.get("digits", digits_for(tag) if tag else 0))
        unit = data.get("unit", tag.unit if tag else "")
        return lambda value: _.number(value, digits, unit)


def _true_or(name: str, signalled: Evaluate, values: Values) -> object:
    try:
        return values[name]
    except KeyError:
        return signalled(values)


def _prune(root: Element, unwanted: Callable[[Element], bool]) -> None:
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if not unwanted(child)]


def _is_readout(element: Element) -> bool:
    """What a screen adds to the machine. Device labels are on the machine too."""
    classes = element.get("class", "").split()
    return "box" in classes or (element.tag == "text" and not {"label", "title"} & set(classes))


def _numbers(text: str) -> list[float]:
    try:
        return [number for number in map(float, text.replace(",", " ").split()) if math.isfinite(number)]
    except ValueError:
        return []


def _finite(value: float) -> float:
    return float(value) if math.isfinite(value) else 0.0
