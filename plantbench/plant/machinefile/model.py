"""What a machine file becomes: an assembly whose pins are wired by data."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from plantbench.expressions import Expression
from plantbench.plant.catalogue import Assembly
from plantbench.plant.catalogue.signals import Delay
from plantbench.plant.tags import Tag, Value

Cell = tuple[dict[str, Any], str]  # where a tag or a pin keeps its value


@dataclass(frozen=True)
class Wire:
    """From an expression of tags and pins to a tag, or to a pin, which is written `part.pin`."""

    source: Expression
    target: str
    to: Tag  # the tag or the pin, for its type and range
    invert: bool = False
    gain: float = 1.0
    offset: float = 0.0
    delay: float = 0.0
    stuck: Value | None = None
    plain: bool = False  # it copies one value as it is, and waits for no other wire


class _Cells(dict[str, Cell]):
    """As an expression reads them."""

    def __getitem__(self, name: str) -> Any:
        holder, key = super().__getitem__(name)
        return holder[key]


class _Loom:
    """Wires that are carried together."""

    def __init__(self, wires: Sequence[Wire], cells: dict[str, Cell]) -> None:
        values = _Cells(cells)
        self._plain = [(*cells[wire.source.tags[0]], *cells[wire.target]) for wire in wires if wire.plain]
        self._worked = [(*cells[wire.target], _worked(wire, values)) for wire in wires if not wire.plain]

    def carry(self, dt: float) -> None:
        for source, name, target, key in self._plain:
            target[key] = source[name]
        for target, key, value in self._worked:
            target[key] = value(dt)


def _worked(wire: Wire, values: _Cells) -> Callable[[float], Value]:
    evaluate, delay = wire.source.compile(), Delay(wire.delay, None)

    def now(dt: float) -> Value:
        if wire.stuck is not None:
            return wire.stuck
        if wire.to.type is bool:
            return bool(evaluate(values)) != wire.invert
        value = evaluate(values) * wire.gain + wire.offset
        return wire.to.limited(value if value - value == 0 else 0.0)  # a division by zero reads as a dead wire

    def late(dt: float) -> Value:
        value = now(dt)
        delayed: Value = delay.step(value, dt) if dt else delay.hold(value)
        return delayed

    return late if wire.delay else now


class FileMachine(Assembly):
    to_pins: ClassVar[Sequence[Wire]] = ()
    to_tags: ClassVar[Sequence[Wire]] = ()

    def build(self) -> None:
        super().build()
        field = vars(self.io)
        cells = {name: (field, name) for name in field}
        cells |= {f"{name}.{pin}": (vars(part), pin) for name, part in self.part.items() for pin in part.pins}
        self._inward, self._outward = _Loom(self.to_pins, cells), _Loom(self.to_tags, cells)
        for _ in range(2):  # a switch may measure a transmitter
            self._outward.carry(0.0)
            self._inward.carry(0.0)
            for part in self.part.values():
                part.settle()
        self._outward.carry(0.0)

    def step(self, dt: float) -> None:
        self._inward.carry(dt)
        self.step_parts(dt)
        self._outward.carry(dt)
