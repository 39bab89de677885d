"""A figure is one block of a diagram: a symbol, with the captions and small devices that stand in rows around it."""

import math
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from plantbench.plant.catalogue import Part

GRID = 10
RIGHT, DOWN = (1, 0), (0, 1)
Box = tuple[float, float, float, float]  # left, top, right, bottom
Place = tuple[tuple[float, float], tuple[int, int]]  # a point on a symbol, and the way that material goes there


def add(parent: Element, name: str, classes: str = "", text: str = "", **attributes: object) -> Element:
    """An underscore in an attribute's name stands for a hyphen."""
    written = {key.replace("_", "-"): f"{v:.5g}" if isinstance(v, float) else str(v) for key, v in attributes.items()}
    element = SubElement(parent, name, {"class": classes} | written if classes else written)
    element.text = text or None
    return element


def on_grid(value: float) -> int:
    return round(value / GRID) * GRID


class Nozzle(NamedTuple):
    """Where material enters or leaves a figure, and the way that it is going there."""

    at: tuple[float, float]  # on the figure's bounds
    inner: tuple[float, float]  # on its symbol
    way: tuple[int, int]


@dataclass
class Caption:
    """Drawn about x = 0, from y = 0 down."""

    group: Element
    width: float
    height: float
    x: float = 0.0  # of what it belongs to
    edge: float | None = None  # the y to which a leader runs
    leader: str = "thin"
    fixed: bool = False  # it keeps its place, and in a row only keeps a way clear for a chute


class Figure:
    """`body` is the symbol's own box, and `box` takes in all that stands around it."""

    def __init__(self) -> None:
        self.group, self.on_top = Element("g"), Element("g")  # the second is drawn over every figure
        self.x = self.y = 0.0
        self.body: Box = (0, 0, 0, 0)
        self.box: Box = (0, 0, 0, 0)
        self.above: list[Caption] = []
        self.below: list[Caption] = []
        self.beside: list[Caption] = []  # on its right; each `x` is the height that it belongs to
        self.inlets: dict[str, Place] = {}  # by the giver, or "" for any other
        self.outlets: list[tuple[Part, Part, Place]] = []

    @property
    def bounds(self) -> Box:
        left, top, right, bottom = self.box
        return left + self.x, top + self.y, right + self.x, bottom + self.y

    def inlet(self, giver: str) -> Place:
        return self.inlets.get(giver) or self.inlets[""]

    def nozzle(self, place: Place, entering: bool) -> Nozzle:
        (x, y), way = place
        left, top, right, bottom = self.box
        at = ((left if entering else right), y) if way == RIGHT else (x, (top if entering else bottom))
        return Nozzle((at[0] + self.x, at[1] + self.y), (x + self.x, y + self.y), way)

    def finish(self, *, flush: bool = False) -> None:
        """Sets out the rows. A `flush` figure keeps them within its symbol's width, so that it can abut another."""
        left, top, right, bottom = self.body
        boxes = [self.body]
        for row, sign in ((self.above, -1), (self.below, 1)):
            limits = (left, right) if flush else (-math.inf, math.inf)
            clear = 24 if any(each.edge is not None for each in row) else 4
            for caption, x in spread(row, [each.width for each in row], limits):
                near = (bottom if sign > 0 else top) + sign * clear
                y = near if sign > 0 else near - caption.height
                boxes.append(self._put(caption, x, y))
                if caption.edge is not None:
                    knee = near - sign * (clear - 8)
                    way = f"M{caption.x:.5g} {caption.edge:g}V{knee:g}L{x:.5g} {near - sign * 4:g}V{near:g}"
                    self.group.insert(0, Element("path", {"class": caption.leader, "d": way}))
        for caption, y in spread(self.beside, [each.height for each in self.beside], (-math.inf, bottom - 24)):
            boxes.append(self._put(caption, right + 30 + caption.width / 2, y - caption.height / 2))
            way = f"M{caption.edge:g} {caption.x:.5g}H{right + 8:g}L{right + 24:g} {y:.5g}h6"
            self.group.insert(0, Element("path", {"class": caption.leader, "d": way}))
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        slack = GRID / 2 - 0.1  # so that it rounds outwards
        self.box = (
            on_grid(min(lefts) - slack),
            on_grid(min(tops) - slack),
            on_grid(max(rights) + slack),
            on_grid(max(bottoms) + slack),
        )

    def _put(self, caption: Caption, x: float, y: float) -> Box:
        if caption.fixed:
            return self.body
        caption.group.set("transform", f"translate({x:.5g} {y:.5g})")
        self.group.append(caption.group)
        return x - caption.width / 2, y, x + caption.width / 2, y + caption.height


def spread(row: list[Caption], sizes: list[float], limits: tuple[float, float]) -> list[tuple[Caption, float]]:
    """The middle of each, as near to its `x` as its neighbours allow: those that would overlap move as one block."""
    blocks: list[list[tuple[Caption, float]]] = []

    def start(block: list[tuple[Caption, float]]) -> float:
        passed = weights = total = 0.0
        for caption, size in block:
            weight = 1e6 if caption.fixed else 1.0
            total, weights, passed = total + weight * (caption.x - passed - size / 2), weights + weight, passed + size
        return min(max(total / weights, limits[0]), limits[1] - passed)

    for pair in sorted(zip(row, sizes, strict=True), key=lambda pair: pair[0].x):
        blocks.append([pair])
        while len(blocks) > 1 and start(blocks[-2]) + sum(size for _, size in blocks[-2]) > start(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    placed = []
    for block in blocks:
        at = start(block)
        for caption, size in block:
            placed.append((caption, at + size / 2))
            at += size
    return placed
