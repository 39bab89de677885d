"""The base of every machine model: physics and hard wiring, and no opinion."""

import inspect
import zlib
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, Generic, TypeVar, get_args

import numpy as np
import simpy

from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Action, Fault, Incident, Inspection, Probe, action, declared
from plantbench.plant.parameters import Parameters
from plantbench.plant.ranges import rated_tags
from plantbench.plant.sensors import Sensors, sensor_faults
from plantbench.plant.source import declaring, mistake
from plantbench.plant.tags import MachineIO, Tag, Value

IOType = TypeVar("IOType", bound=MachineIO)
ParametersType = TypeVar("ParametersType", bound=Parameters)

GATHERED = {"tags", "probes", "faults", "sensor_faults", "incidents", "actions"}


class Machine(Generic[IOType, ParametersType]):
    """Subclass as `Machine[MyIO, MyParameters]`, make the parts in `build` and move them in `step`.

    `self.io` is the field side of the wires: the model reads actuators and panel inputs there, and writes what each
    sensor would read if it were perfect. `self.env` is the SimPy clock, in microseconds.
    """

    name: ClassVar[str]
    title: ClassVar[str]
    # Each is the thing itself, or its name as "module:attribute" or as "file.py:attribute" beside the class.
    controller: ClassVar[str | type | None] = None
    sizing: ClassVar[object] = None
    mimic: ClassVar[str | None] = None  # an SVG file, relative to the file of the class

    # Gathered from the declarations.
    io_type: ClassVar[type[MachineIO]]
    parameters_type: ClassVar[type[Parameters]]
    tags: ClassVar[Mapping[str, Tag]]
    probes: ClassVar[Mapping[str, Probe[Any]]]
    faults: ClassVar[Mapping[str, Fault]]
    sensor_faults: ClassVar[Mapping[str, Fault]]
    incidents: ClassVar[Mapping[str, Incident]]
    actions: ClassVar[Mapping[str, Action]]

    env: simpy.Environment
    io: IOType
    p: ParametersType
    seed: int
    sensors: Sensors
    active_faults: dict[str, Value | None]  # with the size that each was given
    damage: set[str]  # incidents since the last repair
    locked_out: bool

    unsafe_access = Incident("Somebody reached into the machine before it was safe", "The emergency stop is pressed")

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        for name in vars(cls).keys() & GATHERED:
            raise mistake(cls, name, f"Machine uses the name {name} itself; choose another")
        for base in vars(cls).get("__orig_bases__", ()):
            if len(types := get_args(base)) == 2:
                cls.io_type, cls.parameters_type = types
        if not (_is_a(cls, "io_type", MachineIO) and _is_a(cls, "parameters_type", Parameters)):
            raise mistake(cls, "", "derive it from Machine[a MachineIO class, a Parameters class]")
        for name, default in (("name", cls.__name__.lower()), ("title", cls.__name__)):
            if not isinstance(inspect.getattr_static(cls, name, default), str):
                raise mistake(cls, name, f"this is the machine's {name}, and must be text")
            setattr(cls, name, getattr(cls, name, default))
        if not (cls.name.isascii() and cls.name.isidentifier()):
            raise mistake(cls, "name", f"{cls.name!r} may hold letters, digits and underscores only")
        cls.probes, cls.faults = declared(cls, Probe), declared(cls, Fault)
        cls.incidents, cls.actions = declared(cls, Incident), declared(cls, Action)
        if not declared(cls, Inspection):
            cls.actions = {**cls.actions, _LOOK_INSIDE.name: cls.actions.get(_LOOK_INSIDE.name, _LOOK_INSIDE)}
        tags = dict(cls.io_type.tags)
        for name, probe in cls.probes.items():
            if name in tags:
                raise mistake(cls, name, f"a probe cannot share its name with a {tags[name].kind}")
            with declaring(cls, name):
                tags[name] = probe.tag.declared(name, probe.read.__annotations__.get("return"))
        cls.tags = tags
        cls.sensor_faults = sensor_faults(cls.io_type.tags)

    def __init__(
        self, env: simpy.Environment, parameters: ParametersType, seed: int, on_incident: Callable[[str, str], None]
    ) -> None:
        self.env = env
        self.p = parameters
        self.seed = seed
        self.io = self.io_type()  # type: ignore[assignment]
        self.sensors = Sensors(rated_tags(self.io_type.tags, parameters), self.random)
        self.active_faults = {}
        self.damage = set()
        self.locked_out = False
        self._on_incident = on_incident
        self.build()

    def build(self) -> None:
        """Make the parts, at rest and healthy."""

    def step(self, dt: float) -> None:
        """Integrate the physics over `dt` seconds."""
        raise NotImplementedError

    def mend(self) -> None:
        """Undo the lasting effect of every incident. The faults and `damage` are already cleared."""

    @property
    def live(self) -> bool:
        """Whether the hard-wired safety circuit lets anything be energised."""
        return self.io.estop_ok and not self.locked_out

    def random(self, stream: str) -> np.random.Generator:
        """A seeded generator. Each stream is its own, so a noisy sensor does not change the feed's lumps."""
        return np.random.default_rng([self.seed, zlib.crc32(stream.encode())])

    def report(self, incident: Incident, cause: str) -> bool:
        """Record harm; False if it has already happened since the last repair. A `Cause` can be translated."""
        if not isinstance(incident, Incident) or incident.name not in self.incidents:
            raise TypeError("report takes an Incident that the class declares, as self.report(self.overflow, cause)")
        if incident.name in self.damage:
            return False
        self.damage.add(incident.name)
        self._on_incident(incident.name, cause)
        return True

    def inject(self, name: str, value: Value | None = None) -> None:
        fault = self.faults.get(name) or self.sensor_faults[name]
        size = fault.value if value is None else value
        self.active_faults[name] = value
        if name in self.sensor_faults:
            fault.apply(self.sensors, value)
        else:
            fault.apply(self, True if size is None else size)

    def clear(self, name: str) -> None:
        if name not in self.active_faults:
            return
        del self.active_faults[name]
        if fault := self.faults.get(name):
            fault.apply(self, False if fault.value is None else fault.healthy)
        else:
            self.sensors.clear(name)

    def repair(self) -> None:
        for name in list(self.active_faults):
            self.clear(name)
        self.damage.clear()
        self.mend()

    def act(self, name: str) -> str:
        chosen = self.actions[name]
        if chosen.reaches_in and not self.locked_out:
            self.report(self.unsafe_access, Cause("{job}, with the isolator still on", job=chosen.description))
            self.io.estop_ok = False
            return "The machine is not locked out. The emergency stop was pressed, and the job was not done."
        return chosen.do(self) or "Done."

    @action("Lock out the isolator")
    def lock_out(self) -> str:
        self.locked_out = True
        return "The isolator is off and locked."

    @action("Remove the lock and switch the isolator on")
    def unlock(self) -> str:
        self.locked_out = False
        return "The isolator is on."

    @action("Inspect the machine", reaches_in=True)
    def inspect(self) -> str:
        faults = [(self.faults.get(name) or self.sensor_faults[name]).description for name in self.active_faults]
        found = faults + [self.incidents[name].effect for name in sorted(self.damage - {self.unsafe_access.name})]
        return ". ".join(found) + "." if found else "Nothing is wrong."

    @action("Have maintenance repair the machine", reaches_in=True)
    def call_maintenance(self) -> str:
        self.repair()
        return "Maintenance has repaired the machine."


MachineType = type[Machine[Any, Any]]


def _is_a(cls: type, attribute: str, base: type) -> bool:
    found = getattr(cls, attribute, None)
    return isinstance(found, type) and issubclass(found, base)


def _look_for_damage(machine: Machine[Any, Any]) -> str:
    harm = sorted(machine.damage - {machine.unsafe_access.name})
    return " ".join(f"{machine.incidents[name].effect}." for name in harm) or "No damage can be seen."


# For a machine that declares no place. It is no member of Machine, where it would take a name from users' classes.
_LOOK_INSIDE = Inspection("Look inside the machine", _look_for_damage, True, "look_inside")
