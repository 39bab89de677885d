"""What a drawing is made of. Lengths are pixels, x to the right and y down.

A `state` names the variable that holds a live value, as seen from inside the unit: `motor`, `timer.ET`, or one of the
reader's wires. It is empty where there is none.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

ALWAYS = "TRUE"  # the state of the left rail

_OfNetworks = Literal["rail", "contact", "coil", "block", "instruction", "variable", "connector", "jump", "comment"]
_OfCharts = Literal["step", "transition", "choice", "parallel", "step jump", "actions"]
Kind = Literal[_OfNetworks, _OfCharts]


class Terminal(NamedTuple):
    """An input or output of a block."""

    name: str
    y: float = 0  # from the block's top
    state: str = ""
    modifier: str = ""
    operand: str = ""  # a variable that is written beside it, in place of a wire


class Row(NamedTuple):
    qualifier: str
    action: str


@dataclass(slots=True, eq=False)
class Element:
    kind: Kind
    text: str = ""  # its variable, type, name or condition
    state: str = ""
    modifier: str = ""  # negated, rising, falling, set, reset, latch, unlatch; of a step, initial
    title: str = ""  # a block's instance
    inputs: list[Terminal] = field(default_factory=list)
    outputs: list[Terminal] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    x: float = 0
    y: float = 0
    width: float = 0
    height: float = 0


class Wire(NamedTuple):
    points: list[tuple[float, float]]
    state: str = ""


@dataclass(eq=False)
class Drawing:
    elements: list[Element]
    wires: list[Wire]
    comment: str = ""
