"""The mimic of a machine that is made of parts: a process diagram, drawn from the parts and what joins them."""

import math
from copy import deepcopy
from functools import lru_cache
from xml.etree.ElementTree import Element

from plantbench.bench.bench import Bench
from plantbench.hmi.mimic.diagram.figures import Figure, add
from plantbench.hmi.mimic.diagram.layout import Link, arrange
from plantbench.hmi.mimic.diagram.pen import Pen
from plantbench.hmi.mimic.diagram.routes import Point, Router
from plantbench.hmi.mimic.diagram.symbols import figures_of, loose_signals
from plantbench.plant.catalogue import Assembly, Part
from plantbench.plant.catalogue.liquids import Inline

PAGE, LEAST = (960, 480), (960, 320)  # the shape that is aimed at, and the least that is shown
MARGIN = 20


@lru_cache(maxsize=16)
def _drawn(machine: type[Assembly]) -> Element:
    built = Bench(machine, controller=None).machine
    assert isinstance(built, Assembly)
    pen = Pen(built)
    figures = figures_of(pen)
    links = [
        Link(figure, outlet, figures[target.name], figures[target.name].inlet(giver.name), giver, target)
        for figure in dict.fromkeys(figures.values())
        for giver, target, outlet in figure.outlets
    ]
    everything = [*dict.fromkeys(figures.values()), *loose_signals(pen)]
    placed = {figures[name]: at for name, at in machine.positions.items() if name in figures}
    arrange(everything, links, placed, PAGE)

    root, router = Element("svg"), Router([figure.bounds for figure in everything])
    for link in sorted(links, key=lambda link: math.dist(link.start.at, link.end.at)):
        if link.start.at != link.end.at:
            _connect(root, pen, link, router.route(link.start, link.end))
    layers = [(each, each.group) for each in everything] + [(each, each.on_top) for each in everything]
    for figure, group in layers:
        group.set("transform", f"translate({figure.x:g} {figure.y:g})")
        root.extend([group] if len(group) else [])
    root.set("viewBox", _view(everything, router.points))
    return root


def draw_diagram(machine: type[Assembly]) -> Element:
    return deepcopy(_drawn(machine))  # type: ignore[arg-type]  # a class is hashable


def _connect(root: Element, pen: Pen, link: Link, points: list[Point]) -> None:
    points = [link.start.inner, *points, link.end.inner]
    path = "M" + "L".join(f"{x:g} {y:g}" for x, y in points)
    if link.giver.gives == "liquid":
        measured: Part = link.target if isinstance(link.target, Inline) and len(link.target.fed_by) == 1 else link.giver
        measured = measured if isinstance(measured, Inline) else link.target
        signalled = pen.streaming(measured) if isinstance(measured, Inline) else "0"
        add(root, "path", "pipe", d=path, **pen.true("on", measured, "streaming", signalled))
        add(root, "path", "flow", d=path, data_times=40, **pen.true("travel", measured, "streaming", signalled))
        return
    (x, y), (dx, dy) = link.end.inner, link.end.way
    add(root, "path", "line", d=path)
    add(root, "path", "solid", d=f"M{x} {y}l{-10 * dx - 5 * dy} {-10 * dy - 5 * dx}l{10 * dy} {10 * dx}z")


def _view(figures: list[Figure], points: list[Point]) -> str:
    """All of it, in the middle."""
    corners = [*points, *(corner for each in figures for corner in (each.bounds[:2], each.bounds[2:]))] or [(0, 0)]
    sides = []
    for values, least in zip(zip(*corners, strict=True), LEAST, strict=True):
        size = max(max(values) - min(values) + 2 * MARGIN, least)
        sides.append(((max(values) + min(values) - size) / 2, size))
    return f"{sides[0][0]:g} {sides[1][0]:g} {sides[0][1]:g} {sides[1][1]:g}"
