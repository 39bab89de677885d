"""The parts that join a member's ports to the conveyors, pipes and other members of its line."""

from collections.abc import Callable
from typing import Any, ClassVar

from plantbench.plant.catalogue import Assembly, Part
from plantbench.plant.catalogue.bulk import BulkInlet
from plantbench.plant.catalogue.conveyors import ItemInlet
from plantbench.plant.catalogue.liquids import LiquidInlet
from plantbench.plant.catalogue.part import Stage, port
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, declared, probe
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import design
from plantbench.plant.ports import Connection, Item, Port
from plantbench.plant.tags import sensor


def connections(machine: MachineType) -> dict[str, Connection]:
    """Those that it declares; and of a machine that is made of parts, each source and each sink."""
    found = {each.name: each for each in declared(machine, Connection).values()}
    for name, fitted in machine.parts.items() if issubclass(machine, Assembly) else ():
        if (kind := fitted.kind).edge:
            found[name] = Connection(name, kind.gives or kind.takes, kind.edge, is_inlet=bool(kind.gives))
    return found


def port_of(connection: Connection, model: Any) -> Port:
    found: Port = getattr(model, connection.attribute) if connection.attribute else model.part[connection.name].port
    return found


class Joint(Part):
    """A subclass names the member, and finds one of its ports."""

    stage = Stage.CARRIER
    unit: ClassVar[str]
    find: ClassVar[Callable[[Any], Port]]  # given the member's model

    has_room: bool = sensor("Less than half full", rest=True)

    def build(self) -> None:
        self.port = type(self).find(self.machine.part[self.unit].model)
        self.port.joined = True

    def step(self, dt: float) -> None:
        self.has_room = self.port.room > self.port.size / 2


class Inlet(Joint, ItemInlet, BulkInlet, LiquidInlet):  # type: ignore[misc]  # a subclass says what it takes
    """Items queue in front of it, liquid is held back in its pipe, and bulk spills."""

    spill = Incident("Its chute ran over", "A heap lies on the floor")

    @property
    def room(self) -> float:
        return self.port.room

    def offer(self, item: Item, at: float, gap: float = 0.0) -> bool:
        self.left += (fits := self.port.give_item(item))
        return fits

    def put(self, mass: float) -> None:
        if (over := mass - self.room) > 1e-9:
            self.lost += over
            self.report(self.spill, Cause("{part} was fed more than it took", part=self.unit))
        self.left += self.port.give(mass - max(over, 0.0))

    def pour(self, volume: float, temperature: float) -> None:
        self.left += self.port.give(volume)
        self.port.temperature = temperature

    @probe("What has come to it, in items, m³ or kg")
    def received(self) -> float:
        return self.left


class Outlet(Joint):
    """Hands on what the member gives, as far as there is room for it. The rest backs up into the member."""

    to: Any = port("What it delivers to", needed=True)
    to_at: float = design(0.0, "m", "How far along that conveyor an item lands", (0, 1000))

    def connect(self) -> None:
        if not isinstance(self.to, ItemInlet | BulkInlet | LiquidInlet):
            raise self.refusal("to", f"put a tank or a hopper between it and {self.to.name}")

    def step(self, dt: float) -> None:
        port, to = self.port, self.to
        if port.items:
            port.items[0].number = port.items[0].number or -next(self.machine.numbers) - 1
            if to.offer(port.items[0], self.to_at):
                self.entered += 1
                port.take_item()
        elif port.amount:
            self.entered += (amount := port.take(to.room))
            if self.gives == "bulk":
                to.put(amount)
            else:
                to.pour(amount, port.temperature)
        super().step(dt)

    @probe("What has left it, in items, m³ or kg")
    def delivered(self) -> float:
        return self.entered
