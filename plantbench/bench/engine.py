"""The atomic tick: apply the waiting inputs, step the plant, publish its sensors, scan the controller."""

import inspect
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import TYPE_CHECKING, Any, NamedTuple

import simpy

from plantbench.bench import runaway
from plantbench.bench.access import Access
from plantbench.bench.audit import check_sensors, looks_sound, model_failed
from plantbench.bench.journal import Entry, Input, InputQueue
from plantbench.bench.loading import ControllerSource, load_controller, load_machine
from plantbench.clock import SECOND, Duration, micros
from plantbench.controllers.blocks import Clock
from plantbench.controllers.limits import commissioned
from plantbench.controllers.program import PREFIX, ProgramController
from plantbench.errors import ControllerError, InputError, blame, unknown
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.ranges import rated_tags
from plantbench.plant.tags import Tag, Value

if TYPE_CHECKING:
    from plantbench.bench.rules.monitor import Monitor

PRESS_TIME = 0.3  # s; three polls of a slow PLC
HALF_SECOND = SECOND // 2
AUDIT_TICKS, FULL_AUDIT_TICKS = 50, 1000  # between two looks at what the model has set its sensors to


class Change(NamedTuple):
    time: float
    tag: str
    value: Value


class IncidentRecord(NamedTuple):
    name: str
    time: float
    cause: str
    outputs: tuple[Change, ...]  # the last changes of on/off actuators before it


class FieldNote(NamedTuple):
    """What a person found on doing a field action."""

    time: float
    action: str
    text: str


class _Environment(simpy.Environment):
    def advance(self, until: int) -> None:
        """Process the events up to and at `until`. Unlike `run` it makes no event of its own: most ticks have none."""
        while self._queue and self._queue[0][0] <= until:
            self.step()
        self._now = until


class Engine:
    """One machine and its controller. Everything from outside comes through `submit`, and is journalled."""

    def __init__(
        self,
        machine: str | MachineType,
        *,
        controller: ControllerSource | None = "reference",
        params: Mapping[str, object] | Parameters | None = None,
        seed: int = 0,
        tick: Duration = 0.01,
    ) -> None:
        self.machine_type = kind = load_machine(machine)
        self.controller_type = load_controller(controller, kind)
        self.params = params if isinstance(params, Parameters) else kind.parameters_type.load(params)
        if isinstance(seed, bool) or not isinstance(seed, int) or seed < 0:
            raise InputError(f"the seed is a whole number from 0 up, not {seed!r}")
        self.seed = seed
        self.tick = micros(tick)
        if not 100 <= self.tick <= 100_000:
            raise InputError(f"the tick must be from 0.1 ms to 100 ms, not {tick}")
        self.name, self.tags = kind.name, rated_tags(kind.tags, self.params)
        self.ticks = 0
        self.journal: list[Entry] = []
        self.forgotten = 0  # entries that a long run has dropped from the front of the journal
        self.incidents: list[IncidentRecord] = []
        self.findings: deque[FieldNote] = deque(maxlen=20)
        self.forces: dict[str, Value] = {}
        self.after_tick: list[Callable[[], None]] = []  # observers: recorders, checks
        self.monitor: Monitor | None = None  # of the rules, if one has been started on it

        self._dt = self.tick / SECOND
        self._queue = InputQueue()
        self._output_changes: deque[Change] = deque(maxlen=8)
        self._presses: dict[str, float] = {}  # when each held button is let go
        self._poll = 0  # ticks between two exchanges with the controller, as over a network; 0 for every tick
        self._env = _Environment()
        try:
            self.machine = kind(self._env, self.params, seed, self._record_incident)
        except (Exception, SystemExit) as error:
            raise model_failed(kind, 0.0, error) from error

        self.access = Access(self.machine)

        # A tag's value stands in up to four places: at the machine's terminals, as last commanded, as published
        # (sensor faults and forces applied), and in the controller's image.
        self._field: dict[str, Value] = self.machine.io.__dict__
        # A panel's own input and the usual one that it stands for are one button: the model works the usual one, a
        # fault acts on the wire of the other, and everybody may read or press either.
        self._stand_ins = {tag.stands_for: tag for tag in self.tags.values() if tag.stands_for}
        self.audit()
        self._commanded = {name: tag.rest for name, tag in self.tags.items() if tag.kind == "actuator"}
        self._unpowered = {name: rest for name, rest in self._commanded.items() if self.tags[name].role != "passive"}
        self.values = dict(self._field)
        self.machine.sensors.connect(self.values, self._dt)
        self._clock = Clock()
        self._io = image = kind.io_type()
        self._image: dict[str, Value] = vars(image)
        self._image.update(self.values)
        self._read_outputs = itemgetter(*self._commanded)
        self._outputs = self._read_outputs(self._commanded)
        self.controller: Any = None
        if self.controller_type:
            self._power_up()
            self._scan()

    @property
    def time(self) -> float:
        """Simulated seconds since power-up."""
        return self.ticks * self.tick / SECOND

    def __getitem__(self, name: str) -> Any:
        """A tag's present value, in its declared unit. `plc.NAME` is a variable of the PLC program."""
        if name in self.values:
            return self.values[name]
        if name.startswith(PREFIX):
            return self._program().variable(name).get()
        tag = self.tag(name)
        try:
            return tag.type(self.machine_type.probes[name].read(self.machine))
        except (Exception, SystemExit) as error:
            raise model_failed(self.machine_type, self.time, error, name) from error

    def read_all(self) -> dict[str, Value]:
        return self.values | {name: self[name] for name in self.machine_type.probes}

    def latest(self, name: str) -> Value:
        """A wired tag's value counting writes that still wait for their tick, so a client reads back what it wrote."""
        return self.values[name] if name in self.forces else self._queue.latest.get(name, self.values[name])

    def tag(self, name: str) -> Tag:
        if name.startswith(PREFIX):
            return self._program().tag(name)
        if name not in self.tags:
            raise unknown("tag", name, self.tags)
        return self.tags[name]

    def _program(self) -> ProgramController:
        if not isinstance(self.controller, ProgramController):
            raise InputError(f"no PLC program runs inside this {self.name}, so it has no variables to read")
        return self.controller

    def writable(self, tag: Tag) -> bool:
        return tag.panel is not None or (tag.kind == "actuator" and self.controller_type is None)

    def submit(self, inputs: Iterable[Input]) -> None:
        """Queue one request for the next tick. If any part of it is refused, none of it happens."""
        checked = [self.checked(item) for item in inputs]
        self._queue.put(checked, self._field | self._commanded if self.forces else self._field)

    def checked(self, item: Input) -> Input:
        """The input with its value in the tag's type, or an InputError that says why it cannot be."""
        op, name, value = item = self._as_wired(item) if self._stand_ins else item
        kind = self.machine_type
        if op in ("set", "press", "force", "release"):
            tag = self.tag(name)
            if tag.kind == "probe":
                raise InputError(f"{name} is a probe: it shows the physical truth, and can only be read")
            if op == "press":
                if tag.panel not in ("button", "switch"):
                    raise InputError(f"{name} is not a button or switch on the panel")
                return Input(op, name, micros(PRESS_TIME if value is None else value) / SECOND)
            if op == "set" and not self.writable(tag):
                owner = "the controller" if tag.kind == "actuator" else "the plant"
                raise InputError(f"{name} is written by {owner}; force it to override that")
            return Input(op, name, None if op == "release" else tag.checked(value))
        if op in ("inject", "clear") or (op == "work_order" and name):
            fault = kind.faults.get(name) or kind.sensor_faults.get(name)
            if fault is None:
                raise unknown("fault", name, kind.sensor_faults if "." in name else kind.faults)
            fault.check(value)
        elif op == "act":
            if name not in kind.actions:
                raise unknown("action", name, kind.actions)
        elif op == "poll":
            if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= 10:
                raise InputError(f"a poll takes from 0 to 10 s, not {value!r}")
        elif op not in ("repair", "power_cycle", "work_order"):
            raise InputError(f"unknown operation {op!r}")
        return item

    def _as_wired(self, item: Input) -> Input:
        usual, dot, mode = item.name.partition(".")
        if (own := self._stand_ins.get(usual)) is None:
            return item
        inverts = own.inverted and item.value in (0, 1) and (item.op in ("set", "force") or mode == "stuck")
        return Input(item.op, own.name + dot + mode, not item.value if inverts else item.value)

    def step(self) -> None:
        """Advance one tick."""
        if self._queue.batches:
            for item in self._queue.take():
                self.apply(item)
        if self._presses:
            self._release_buttons()
        field, values = self._field, self.values
        isolated = self.machine.locked_out and self.access.cuts_supply
        if isolated:  # no output reaches the machine, even one whose model does not ask whether it is live
            terminals = {name: field[name] for name in self._unpowered}
            field.update(self._unpowered)
        try:
            self.machine.step(self._dt)
            self.ticks = ticks = self.ticks + 1
            now = ticks * self.tick
            self._env.advance(now)

            field["sim_time"] = now // 1000
            field["heartbeat"] = now % SECOND >= HALF_SECOND
            values.clear()  # an empty dict takes another's table whole, which is five times as fast as key by key
            values.update(field)
            if isolated:  # the safety relay drops with its supply: the one wire that every program already heeds
                field.update(terminals)
                values.update(terminals, estop_ok=False)
            if self._stand_ins:
                self._publish_stand_ins()
            self.machine.sensors.distort()
        except (Exception, SystemExit) as error:
            self.audit()
            raise model_failed(self.machine_type, self.time, error) from error
        if ticks % AUDIT_TICKS == 1:
            self._inspect()
        if self.forces:
            values.update(self.forces)
        if self._stand_ins:
            self._follow_stand_ins()
        if self.controller:
            self._clock.now = now
            self._scan()
        for observer in self.after_tick:
            observer()

    def _publish_stand_ins(self) -> None:
        field, values = self._field, self.values
        for usual, own in self._stand_ins.items():
            field[own.name], values[own.name] = field[usual] != own.inverted, values[usual] != own.inverted

    def _follow_stand_ins(self) -> None:
        """The usual inputs read as their stand-ins do, with the faults and forces on those."""
        for usual, own in self._stand_ins.items():
            self.values[usual] = self.values[own.name] != own.inverted

    def audit(self) -> None:
        """Raises if the model has set a sensor to what no wire can carry. Quick enough for each tick of real time."""
        if not looks_sound(self.machine_type, self._field):
            check_sensors(self.machine_type, self.time, self._field)

    def _inspect(self) -> None:
        if self.ticks % FULL_AUDIT_TICKS == 1:
            check_sensors(self.machine_type, self.time, self._field)
        else:
            self.audit()
        if self.ticks == 1:
            self.read_all()  # a probe that cannot be read

    def apply(self, item: Input) -> None:
        """Carry out a checked input between two ticks. For replaying a journal; all else goes through `submit`."""
        self.journal.append(Entry(self.ticks, item))
        op, name, value = item
        if op == "set" and value is not None:
            self._presses.pop(name, None)
            self._write(name, value)
        elif op == "press" and value is not None:
            self._presses[name] = self._env.now + max(micros(value), 1)
            self._write(name, not self.tags[name].rest)
        elif op == "force" and value is not None:
            self.forces[name] = value
            self._drive(name)
        elif op == "release":
            self.forces.pop(name, None)
            self._drive(name)
        elif op == "power_cycle":
            self._cycle_power()
        elif op == "work_order":
            self.access.work_order = None if value is False else name
        elif op == "poll":
            self._poll = micros(value or 0) // self.tick
        else:
            self._work_on_machine(item)

    def _cycle_power(self) -> None:
        """The outputs drop until the next scan, and the controller starts afresh, but for what a program retains."""
        for name in self._commanded:
            self._write(name, self.tags[name].rest)
        self._outputs = self._read_outputs(self._commanded)
        self._image.update(self._commanded)
        if isinstance(self.controller, ProgramController):
            self.controller.program.power_cycle()
        else:
            self._power_up()

    def _power_up(self) -> None:
        kind = self.controller_type
        if kind and (kind.pattern.stubs if issubclass(kind, ProgramController) else runaway.is_a_users(kind)):
            runaway.watch(Engine._scan)
            runaway.watch(Engine._power_up, runaway.AT_START)
        try:
            self.controller = commissioned(kind, self.params, self._io, self._clock) if kind else None
            self._refuse_unknown_outputs()
        except (Exception, SystemExit) as error:
            raise self._controller_failed(error) from error

    def _work_on_machine(self, item: Input) -> None:
        op, name, value = item
        try:
            if op == "inject":
                self.machine.inject(name, value)
            elif op == "clear":
                self.machine.clear(name)
            elif op == "act":
                self.findings.append(FieldNote(self.time, name, self.access.do(name, as_released=value is False)))
            elif op == "repair":
                self.machine.repair()
        except (Exception, SystemExit) as error:
            raise model_failed(self.machine_type, self.time, error) from error

    def _release_buttons(self) -> None:
        for name in [name for name, until in self._presses.items() if until <= self._env.now]:
            del self._presses[name]
            self._write(name, self.tags[name].rest)

    def _write(self, name: str, value: Value) -> None:
        if name in self._commanded:
            self._commanded[name] = value
            self._drive(name)
        else:
            self._field[name] = value
            if (tag := self.tags[name]).stands_for:
                self._field[tag.stands_for] = value != tag.inverted

    def _drive(self, name: str) -> None:
        """Put an actuator's command, or the force above it, on the machine's terminals."""
        if name in self._commanded:
            value = self.forces.get(name, self._commanded[name])
            if isinstance(value, bool) and value != self._field[name]:
                self._output_changes.append(Change(self.time, name, value))
            self._field[name] = self.values[name] = value

    def _scan(self) -> None:
        image, poll = self._image, self._poll
        try:
            if not poll or not self.ticks % poll:
                if poll:  # what the scans since the last exchange have written
                    self._take_outputs(self._read_outputs(image))
                image.clear()
                image.update(self.values)
                if self.forces:
                    image.update(self._commanded)  # a PLC cannot see a force on the far end of its output
            self.controller.scan()
            outputs = self._read_outputs(image)
            if (outputs != self._outputs or len(image) != len(self._field)) and not poll:
                self._take_outputs(outputs)
        except (Exception, SystemExit) as error:  # sys.exit(0) in a scan must not end a test run as passed
            self.audit()  # it may have choked on what the model gave it
            raise self._controller_failed(error) from error

    def _refuse_unknown_outputs(self) -> None:
        if len(self._image) != len(self._field):
            raise unknown("output", min(self._image.keys() ^ self._field.keys()), self._commanded)

    def _take_outputs(self, outputs: tuple[Any, ...]) -> None:
        self._refuse_unknown_outputs()
        for name, value, before in zip(self._commanded, outputs, self._outputs, strict=True):
            if value != before:
                if not isinstance(value, bool | int | float) or value != value:
                    raise InputError(f"it set {name} to {value!r}")
                self._write(name, self.tags[name].limited(value))
        self._outputs = self._read_outputs(self._commanded)

    def _controller_failed(self, error: BaseException) -> ControllerError:
        assert self.controller_type is not None
        if issubclass(self.controller_type, ProgramController):
            return ControllerError(f"the program {self.controller_type.__name__} stopped at {self.time:.2f} s: {error}")
        where = blame(error, inspect.getfile(self.controller_type))
        return ControllerError(f"the controller {self.controller_type.__name__} failed at {self.time:.2f} s: {where}")

    def _record_incident(self, name: str, cause: str) -> None:
        self.incidents.append(IncidentRecord(name, self._env.now / SECOND, cause, tuple(self._output_changes)))
