"""Ladder rungs, block diagrams and charts as pictures, whatever format they were read from."""

from plantbench.plc.drawing.shapes import ALWAYS, Drawing, Element, Kind, Row, Terminal, Wire
from plantbench.plc.drawing.svg import render

__all__ = ["ALWAYS", "Drawing", "Element", "Kind", "Row", "Terminal", "Wire", "render"]
