"""The parts that a machine file can name, which a Python `Assembly` uses too. See docs/reference/machine-files.md."""

from collections.abc import Mapping
from importlib.metadata import entry_points

from plantbench.errors import InputError, unknown
from plantbench.plant.catalogue.assembly import Assembly
from plantbench.plant.catalogue.axis import Axis, Ram
from plantbench.plant.catalogue.bulk import BulkConveyor, BulkSink, BulkSource, Feeder, Gate, Hopper
from plantbench.plant.catalogue.conveyors import Conveyor, Sink, Source
from plantbench.plant.catalogue.detectors import Eye, Scale, Station
from plantbench.plant.catalogue.drives import Motor, Vfd
from plantbench.plant.catalogue.heater import Heater
from plantbench.plant.catalogue.liquids import ControlValve, Drain, Pump, Supply, Tank, Valve
from plantbench.plant.catalogue.part import Part, Powered, link, option, port
from plantbench.plant.catalogue.pushers import Clamp, Cylinder, Diverter, Pusher, Stop
from plantbench.plant.catalogue.signals import Button, Dial, Guard, Lag, Lamp, Selector, Switch, Tieback, Transmitter

TYPES: Mapping[str, type[Part]] = {
    "motor": Motor, "vfd": Vfd,
    "source": Source, "conveyor": Conveyor, "sink": Sink, "eye": Eye, "scale": Scale, "station": Station,
    "cylinder": Cylinder, "pusher": Pusher, "stop": Stop, "clamp": Clamp, "diverter": Diverter,
    "axis": Axis, "ram": Ram,
    "supply": Supply, "tank": Tank, "drain": Drain, "valve": Valve, "control_valve": ControlValve, "pump": Pump,
    "heater": Heater,
    "bulk_source": BulkSource, "hopper": Hopper, "feeder": Feeder, "gate": Gate, "bulk_conveyor": BulkConveyor,
    "bulk_sink": BulkSink,
    "transmitter": Transmitter, "switch": Switch, "lag": Lag, "tieback": Tieback,
    "button": Button, "selector": Selector, "dial": Dial, "guard": Guard, "lamp": Lamp,
}  # fmt: skip
_ALSO_CALLED = {
    "starter": "motor", "inverter": "vfd", "drive": "vfd", "belt": "conveyor", "photo_eye": "eye", "photoeye": "eye",
    "sensor": "eye", "proximity": "eye", "bin": "sink", "lift": "axis", "silo": "hopper", "door": "guard",
    "horn": "lamp", "level_switch": "switch",
}  # fmt: skip

__all__ = [
    "TYPES",
    "Assembly",
    "Axis",
    "BulkConveyor",
    "BulkSink",
    "BulkSource",
    "Button",
    "Clamp",
    "ControlValve",
    "Conveyor",
    "Cylinder",
    "Dial",
    "Diverter",
    "Drain",
    "Eye",
    "Feeder",
    "Gate",
    "Guard",
    "Heater",
    "Hopper",
    "Lag",
    "Lamp",
    "Motor",
    "Part",
    "Powered",
    "Pump",
    "Pusher",
    "Ram",
    "Scale",
    "Selector",
    "Sink",
    "Source",
    "Station",
    "Stop",
    "Supply",
    "Switch",
    "Tank",
    "Tieback",
    "Transmitter",
    "Valve",
    "Vfd",
    "link",
    "option",
    "part_type",
    "port",
]


def part_type(name: str) -> type[Part]:
    """One of ours, or one that an installed package registers under `plantbench.parts`."""
    name = name.lower().replace("-", "_").replace(" ", "_")
    if name in TYPES:
        return TYPES[name]
    installed = {entry.name.lower(): entry for entry in entry_points(group="plantbench.parts")}
    if name not in installed:
        if name in _ALSO_CALLED:
            raise InputError(f"unknown type of part {name!r}; did you mean {_ALSO_CALLED[name]!r}?")
        raise unknown("type of part", name, [*TYPES, *installed])
    try:
        found = installed[name].load()
    except (Exception, SystemExit) as error:
        raise InputError(f"the part {name}, registered as {installed[name].value}, failed to load: {error}") from error
    if not (isinstance(found, type) and issubclass(found, Part)):
        raise InputError(f"the part {name}, registered as {installed[name].value}, is no subclass of Part")
    return found
