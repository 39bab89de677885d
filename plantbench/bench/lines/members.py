"""A machine as one member of a line: its tags and parameters under its name, and how it is stepped there."""

import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import Any, ClassVar

from plantbench.bench.rules.roles import Roles
from plantbench.controllers.blocks import Clock
from plantbench.controllers.controller import Controller
from plantbench.controllers.limits import commissioned
from plantbench.expressions import WORD, Expression
from plantbench.plant.catalogue import Assembly, Part
from plantbench.plant.catalogue.assembly import adopted, titled
from plantbench.plant.catalogue.part import Stage
from plantbench.plant.declarations import Action, Fault, Incident, Probe, StoredEnergy, declared
from plantbench.plant.machine import Machine, MachineType
from plantbench.plant.parameters import Parameter, Parameters
from plantbench.plant.tags import REPORTS, MachineIO, Tag, Value

SHARED = [name for name in MachineIO.tags if name not in REPORTS]  # a line has one panel and one clock
WIRED = "wire_"  # starts the pin that takes the place of a member's input
_NAMING = ("feedback", "feedback_off", "counted_by")  # the fields of a tag that name another


@dataclass(frozen=True, eq=False)
class Member:
    name: str
    kind: MachineType  # an instance of that name
    settings: Mapping[str, float]
    controller: type[Controller[Any]] | None  # its own; with none, the line's program drives it

    def outer(self, name: str) -> str:
        """What the line calls one of its tags, faults, incidents, actions or parameters."""
        tag = self.kind.tags.get(name.partition(".")[0])
        if tag and tag.stands_for:
            return name.replace(tag.name, tag.stands_for, 1)
        return name if name.partition(".")[0] in SHARED else f"{self.name}_{name}"

    def inner(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Those of the line's names that are its own, by its own names."""
        start = f"{self.name}_"
        return {
            name.removeprefix(start): value
            for name, value in values.items()
            if name.startswith(start) or name.partition(".")[0] in SHARED
        }

    def spelt(self, text: str, names: set[str]) -> str:
        """An expression's text, with these names of its own as the line calls them."""
        return WORD.sub(lambda word: self.outer(word[0].lower()) if word[0].lower() in names else word[0], text)

    def expression(self, own: Expression, names: set[str]) -> Expression:
        renamed = {self.outer(name) if name in names else name for name in own.tags}
        return Expression(self.spelt(own.text, names), renamed)

    def tags(self) -> Iterator[Tag]:
        """With a program of its own it is a package, all of whose signals the line's PLC can read and none drive."""
        roles = Roles(self.kind)
        for name, tag in self.kind.io_type.tags.items():
            if name in SHARED or tag.stands_for:
                continue
            judged = roles.tags.get(name, replace(tag, role="passive"))
            tag = replace(judged, name=self.outer(name), description=titled(self.kind.title, tag.description), reach="")
            named: dict[str, Any] = {key: self.outer(getattr(tag, key)) for key in _NAMING if getattr(tag, key)}
            if self.controller:
                yield replace(
                    tag, kind="sensor", role="passive", acts_on=(), feedback="", feedback_off="", counted_by=""
                )
            else:
                acts_on = tuple(map(self.outer, tag.acts_on)) if tag.kind == "sensor" and tag.role else ()
                yield replace(tag, **named, acts_on=acts_on, role=tag.role or "passive", alarm="")

    def declared_parameters(self) -> Iterator[tuple[str, Any, Parameter]]:
        kind = self.kind.parameters_type
        for name, each in kind.declared().items():
            default = self.settings.get(name, each.default)
            own = replace(each, default=default, description=titled(self.kind.title, each.description))
            yield f"{self.name}_{name}", kind.model_fields[name].annotation, own

    def parameters(self, line: Parameters) -> Parameters:
        """Only what differs from its design counts as set, so that the rest still follows from that."""
        kind = self.kind.parameters_type
        values = {name: (getattr(line, f"{self.name}_{name}"), each.default) for name, each in kind.declared().items()}
        return kind.load({name: value for name, (value, usual) in values.items() if value != usual})

    def declarations(self) -> dict[str, Any]:
        """Its probes, faults, harm, jobs and stored energy. The isolator and maintenance are the line's."""
        kinds: Any = Probe, Fault, Action, Incident, StoredEnergy
        own = {name: each for name, each in declared(self.kind, kinds).items() if name not in vars(Machine)}
        found = dict(adopted(own, self.name, self.kind.title, lambda line: line.part[self.name].model))
        for name in self.kind.faults:
            found[name] = replace(found[name], apply=lambda line, _, name=name: line.part[self.name].follow(name))
        return {
            f"{self.name}_{name}": each
            if isinstance(each, Probe | StoredEnergy)
            else replace(each, name=f"{self.name}_{name}")
            for name, each in found.items()
        }


class Unit(Part):
    """The part that holds a member's model. A subclass names the `member`, and has a pin for each wired input."""

    stage = Stage.ACTUATOR
    member: ClassVar[Member]

    def build(self) -> None:
        line, member = self.machine, self.member
        parameters, seed = member.parameters(line.p), zlib.crc32(member.name.encode(), line.seed % 2**32)
        self.model = model = member.kind(line.env, parameters, seed, self._report)
        self._own: dict[str, Any] = model.io.__dict__
        self._outer = line.io.__dict__
        pairs = [(tag, member.outer(name)) for name, tag in member.kind.io_type.tags.items() if not tag.stands_for]
        inward = [
            (tag.name, outer)
            for tag, outer in pairs
            if tag.name in SHARED or tag.panel or (tag.kind == "actuator" and not member.controller)
        ]
        self._take, self._read = _copier(inward), _copier([(t.name, o) for t, o in pairs if t.kind == "sensor"])
        self._give = _copier([(outer, tag.name) for tag, outer in pairs if (tag.name, outer) not in inward])
        self._wired = [(pin, pin.removeprefix(WIRED)) for pin in self.pins]
        self._stand_ins = [tag for tag in member.kind.io_type.tags.values() if tag.stands_for]
        self._outer.update({outer: self._own[tag.name] for tag, outer in pairs if tag.name not in SHARED})
        self._faults: dict[str, Value | None] = {}
        self._damage: set[str] = set()
        self.controller: Any = None
        if member.controller:
            self._clock, io = Clock(), member.kind.io_type()
            self._image: dict[str, Any] = vars(io)
            self._image.update(self._own)
            self._outputs = [tag for tag, _ in pairs if tag.kind == "actuator"]
            self._outputs_of, self._commanded = itemgetter(*(tag.name for tag in self._outputs)), None
            self.controller = commissioned(member.controller, parameters, io, self._clock)

    def _report(self, incident: str, cause: str) -> None:
        self.machine.report(self.machine.incidents[self.member.outer(incident)], cause)

    def follow(self, fault: str) -> None:
        """The line's fault of that name has been injected or cleared."""
        if (outer := self.member.outer(fault)) in self.machine.active_faults:
            self.model.inject(fault, self.machine.active_faults[outer])
        else:
            self.model.clear(fault)

    def step(self, dt: float) -> None:
        own, outer, model = self._own, self._outer, self.model
        if self.controller:
            self._scan()
        self._take(own, outer)
        self._rewire(own)
        model.locked_out, closed = self.machine.locked_out, own["estop_ok"]
        model.step(dt)
        for pin, name in self._wired:
            own[name] = own[name] if name in SHARED else getattr(self, pin)
        self._give(outer, own)
        if closed and not own["estop_ok"]:  # somebody at the machine has pressed it
            outer["estop_ok"] = False
        if model.active_faults != self._faults or model.damage != self._damage:
            self._forget()

    def _rewire(self, values: dict[str, Any]) -> None:
        for pin, name in self._wired:
            values[name] = getattr(self, pin)
        for tag in self._stand_ins:
            values[tag.name] = values[tag.stands_for] != tag.inverted

    def _scan(self) -> None:
        """On what the last tick published, so that the line's forces and sensor faults reach it too."""
        image = self._image
        self._read(image, self.machine.sensors.readings)
        self._rewire(image)
        self._clock.now = int(self.machine.env.now)
        self.controller.scan()
        if (outputs := self._outputs_of(image)) != self._commanded:
            self._commanded = outputs
            self._own.update({tag.name: tag.limited(image[tag.name]) for tag in self._outputs})

    def _forget(self) -> None:
        """What the model has ended by itself, such as a jam that it has freed, ends for the line too."""
        line, model, outer = self.machine, self.model, self.member.outer
        for name in self.member.kind.faults.keys() - model.active_faults.keys():
            line.active_faults.pop(outer(name), None)
        line.damage -= {outer(name) for name in self._damage - model.damage}
        self._faults, self._damage = dict(model.active_faults), set(model.damage)

    def mend(self) -> None:
        self.model.damage.clear()
        self.model.mend()

    def scene(self) -> dict[str, Any]:
        inner = self.model.scene() if isinstance(self.model, Assembly) else {}
        return {name.removeprefix("scene."): value for name, value in inner.items()}


def _copier(pairs: list[tuple[str, str]]) -> Callable[[dict[str, Any], dict[str, Any]], None]:
    """Each pair is a name to write and the one to read. One more is read, since `itemgetter` gives no tuple of one."""
    if not pairs:
        return lambda target, source: None
    names, read = [name for name, _ in pairs], itemgetter(*(name for _, name in pairs), pairs[0][1])
    return lambda target, source: target.update(zip(names, read(source), strict=False))


def members_of(machine: MachineType) -> list[Member]:
    """None, unless it is a line."""
    fitted = machine.parts.values() if issubclass(machine, Assembly) else ()
    return [each.kind.member for each in fitted if issubclass(each.kind, Unit)]
