"""Mimics: an SVG drawing, and the values that move it."""

from plantbench.hmi.display import Display
from plantbench.hmi.mimic.bindings import Mimic
from plantbench.hmi.mimic.diagram import draw_diagram
from plantbench.hmi.mimic.generated import generate_svg
from plantbench.hmi.mimic.svg import read_svg
from plantbench.hmi.words import Words
from plantbench.plant.catalogue import Assembly

__all__ = ["Mimic", "load_mimic"]


def load_mimic(display: Display, words: Words, *, field: bool = False) -> Mimic:
    if display.mimic:
        drawing = read_svg(display.mimic)
    elif issubclass(display.machine, Assembly):
        drawing = draw_diagram(display.machine)
    else:
        drawing = generate_svg(display, words)
    return Mimic(drawing, str(display.mimic), display, words, field=field)
