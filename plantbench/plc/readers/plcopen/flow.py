"""Turns the items of a drawing into statements, as the OpenPLC Editor and Beremiz do.

For each coil the editor first calls the blocks and edge detectors that lead to it, and then reads the contacts. So a
contact that feeds two coils is read twice, and sees what the first has written. Here the power after each contact is
kept in a wire, and worked out again only if something that it depends on was written since.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from plantbench.plc import model as m
from plantbench.plc.drawing import ALWAYS
from plantbench.plc.problems import Problem, Unsupported
from plantbench.plc.readers.plcopen.graph import STORES, Graph, Item, Pin, Walk, walk
from plantbench.plc.readers.plcopen.inference import COMPARISONS, typed_inputs, wire_types
from plantbench.plc.readers.plcopen.scope import SHARED, Scope

_READERS = ("contact", "inVariable", "inOutVariable")
_PASSING = ("contact", "coil", "connector", "continuation")
_NEVER_FAIL = {"MOVE", *COMPARISONS}
_MOST_READINGS = 50  # of each item, on average; only a contrived drawing comes near it


class Flow:
    def __init__(self, graph: Graph, scope: Scope, expressions: dict[Item, m.Expression]) -> None:
        self.graph, self.scope, self.expressions = graph, scope, expressions
        self.as_editor = graph.context.dialect.name == "openplc"  # others work each element out once
        scope.bodies += 1
        self.prefix = f"#{scope.bodies}_"
        self.statements: list[m.Statement] = []
        self.states: dict[Pin, str] = {}  # where the drawing finds the value of each output
        self.warnings: list[Problem] = []
        self.done: set[Item] = set()  # blocks and connectors
        self.pulled: set[tuple[Item, bool]] = set()
        self.values: dict[Item, dict[Pin, m.Expression]] = defaultdict(dict)  # those that still hold
        self.open: set[Pin] = set()
        self.edges: dict[Pin, m.Expression] = {}
        self.sampled: set[Item] = set()  # edge contacts whose variable has not been written since
        self.readers: dict[str, dict[Item, None]] = defaultdict(dict)
        self.untyped: set[Pin] = set()  # literals that fit several types
        self.typing_all = False  # where a result may be read by statements that stand before its call
        self.triggers = 0
        self.readings = 10_000 + _MOST_READINGS * len(graph.items)
        # A number for how each value came about, to tell whether another order would give the same.
        self.origins: dict[Pin, int] = {}
        self.writers: dict[str, int] = {}
        self.outcomes: dict[Item, int] = {}

    @cached_property
    def types(self) -> dict[Pin, m.TypeSpec]:
        return wire_types(self.graph, self.scope, self.expressions)

    def take(self) -> list[m.Statement]:
        taken, self.statements = self.statements, []
        return taken

    def run(self, item: Item) -> None:
        """Add the statements for a block, a coil, an output variable, a jump or a return."""
        if item.kind == "block":
            return walk(self.call(item))
        pin, place = item.inputs[0], item.place
        if not pin.links:
            if item.kind != "inOutVariable":
                self.warnings.append(Problem(place, f"nothing is wired to {item}, so it does nothing"))
            return None
        walk(self.pull(pin))
        if item.kind == "coil" and len(pin.links) > 1 and all(user.kind == "rightPowerRail" for user in item.users):
            walk(self.settle(pin))
            value = self.modified(pin, self.keep(item.outputs[0], self.joined(pin)))  # for the wire to the rail
        else:
            value = self.input(pin)
        self.outcomes[item] = self.origins[pin]
        if item.kind in STORES:
            return self.store(pin, self.expressions[item], value, self.enabling(pin))
        leave = m.Jump(place, item.text) if item.kind == "jump" else m.Leave(place, "RETURN")
        return self.statements.append(_when(value, [leave], counted=not isinstance(value, m.Constant)))

    def store(self, pin: Pin, target: m.Expression, value: m.Expression, enabled: m.Expression | None) -> None:
        place = pin.item.place
        on, off = (m.Assign(place, target, m.Constant(place, state)) for state in (True, False))
        store: m.Statement = m.Assign(place, target, value)
        if pin.storage or pin.item.kind == "coil":
            arm = m.Arm(place, value, [off if pin.storage == "reset" else on])
            store = m.If(place, [arm], [] if pin.storage else [off], counted=not isinstance(value, m.Constant))
        self.statements.append(_when(enabled, [store]) if enabled else store)
        self.wrote(pin.item, self.scope.storage(target))

    def enabling(self, pin: Pin) -> m.Expression | None:
        """The ENO of the block whose output goes straight into this variable, if that block has an EN."""
        source = pin.links[0].source
        if pin.item.kind == "coil" or len(pin.links) > 1 or (source.name.upper() == "ENO" and not self.as_editor):
            return None
        return self.eno(source.item) if _has_en(source.item) else None

    def wrote(self, writer: Item, key: str) -> None:
        self.writers[key] = writer.index
        if self.as_editor:
            stale = self.readers.pop(key, {})
            self.sampled.difference_update(stale)
            self.forget(stale)

    def forget(self, items: Iterable[Item]) -> None:
        waiting = list(items)
        while waiting:
            item = waiting.pop()
            pulled = self.pulled & {(item, False), (item, True)}
            self.pulled -= pulled
            if self.values.pop(item, None) or pulled:
                self.spend(item, len(item.users))
                waiting += [user for user in item.users if user.kind in _PASSING]

    def spend(self, item: Item, readings: int) -> None:
        self.readings -= readings
        if self.readings < 0:
            raise Unsupported(item.place, "too many coils of this network write to its own contacts; split it up")

    def read(self, item: Item, expression: m.Expression) -> int:
        keys = list(self.scope.reads(expression))
        for key in keys:
            self.readers[key][item] = None
        return hash((item.index, *(self.writers.get(key, -2) for key in keys if key != SHARED)))

    def wire(self, pin: Pin, suffix: str = "", kind: str = "") -> m.Name:
        place, name = pin.item.place, f"{self.prefix}{pin.item.index}{suffix}"
        self.scope.declare(place, name, m.NamedType(place, kind) if kind else None)
        return m.Name(place, name)

    def eno(self, block: Item) -> m.Name:
        wire = self.wire(Pin(block, block.node), "_ENO", "BOOL")
        if block.node.get("instanceName"):  # an instance's is true until it is first called
            self.scope.own[wire.name].initial = m.Constant(block.place, True)
        return wire

    def result(self, pin: Pin) -> m.Name:
        return self.wire(pin, f"_{pin.index}")

    def modified(self, pin: Pin, value: m.Expression) -> m.Expression:
        place = pin.item.place
        value = m.Unary(place, "NOT", value) if pin.negated else value
        if not pin.edge:
            return value
        self.triggers += 1
        trigger = self.wire(pin, f"_EDGE{self.triggers}", "R_TRIG" if pin.edge == "rising" else "F_TRIG")
        self.statements.append(m.Call(place, trigger, [m.Argument(place, "CLK", value)]))
        return m.Member(place, trigger, "Q")

    # First the calls that lead to an input

    def pull(self, pin: Pin, numbered: bool = False) -> Walk:
        """A block that has a number in the order of execution calls none before it."""
        for source, _ in pin.links:
            item = source.item
            if item.kind == "block":
                if not numbered:
                    yield self.call(item)
                if source.edge and source not in self.edges:
                    self.edges[source] = self.modified(source, self.output(source))
            elif (item, numbered) not in self.pulled and item not in self.done:
                self.pulled.add((item, numbered))
                if item.kind == "connector":
                    self.done.add(item)
                if source.edge and item not in self.sampled:
                    self.sampled.add(item)
                    self.outcomes[item] = self.read(item, self.expressions[item])
                    self.edges[source] = self.modified(source, self.expressions[item])
                    self.values.pop(item, None)
                if item.kind in _PASSING:
                    yield self.pull(item.inputs[0], numbered)

    def call(self, block: Item) -> Walk:
        if block in self.done:
            return
        self.done.add(block)
        place, numbered = block.place, self.graph.placed and block.context.number(block.node, "executionOrderId") > 0
        wired = [pin for pin in block.inputs if pin.links or pin.node.text_of("expression")]
        given: dict[Pin, m.Expression] = {}
        for pin in wired:
            yield self.pull(pin, numbered)
            if pin.edge:
                given[pin] = self.input(pin)
        given = {pin: given.get(pin) or self.input(pin) for pin in wired}
        self.outcomes[block] = hash(tuple(self.origins[pin] for pin in wired))
        instance = _instance(block)
        if not instance and {pin.name.upper() for pin in wired} <= {"EN"} < {"EN", *(p.name for p in block.inputs)}:
            if block.users:
                raise Problem(place, f"nothing is wired to the inputs of {block}")
            self.warnings.append(Problem(place, f"nothing is wired to the inputs of {block}, so it does nothing"))
            return
        self.statements += self.invocation(block, instance, given)

        self.forget([block])
        written = [given[pin] for pin in wired if pin.twin] + ([instance] if instance else [])
        for expression in written:
            self.wrote(block, self.scope.storage(expression))
        self.wrote(block, SHARED)
        if any(block.node.below("STCode")):  # which may have written anything
            self.sampled.clear()
            self.forget(list(self.values) if self.as_editor else ())
        for pin in block.outputs:
            self.output(pin)  # so that the drawing shows it
            if (target := pin.node.text_of("expression")) not in ("", "???"):  # as CODESYS stores an output
                enabled = self.eno(block) if _has_en(block) and pin.name.upper() != "ENO" else None
                value = self.modified(pin, self.output(pin))
                self.store(pin, block.context.expression(pin.node, target), value, enabled)

    def invocation(
        self, block: Item, instance: m.Expression | None, given: dict[Pin, m.Expression]
    ) -> list[m.Statement]:
        place, context = block.place, block.context
        outputs = [pin for pin in block.outputs if pin.name.upper() != "ENO" and not pin.twin]
        wants_eno = _has_en(block) or any(pin.name.upper() == "ENO" for pin in block.outputs)
        if code := next(block.node.below("STCode"), None):  # an EXECUTE box
            enabled = m.Assign(place, self.eno(block), next(iter(given.values()), m.Constant(place, True)))
            return [enabled, _when(self.eno(block), context.statements(code), counted=True)]
        # CODESYS names the inputs of its operators by their position, whatever the standard calls them.
        by_position = any(each.text == "operator" for each in block.node.below("CallType"))
        arguments = [
            m.Argument(place, "" if by_position and pin.name.upper() != "EN" else pin.name, value)
            for pin, value in given.items()
        ]
        first: list[m.Statement] = []
        enable = next((pin for pin in given if pin.name.upper() == "EN"), None)
        if enable and block.text.upper() in _NEVER_FAIL and block.text.upper() not in context.units:
            first.append(m.Assign(place, self.eno(block), given[enable]))  # which is quicker than asking for ENO
            arguments = [
                each._replace(value=self.eno(block)) if each.name == enable.name else each for each in arguments
            ]
        elif wants_eno:
            arguments.append(m.Argument(place, "ENO", self.eno(block), output=True))
        call = m.Call(place, instance or m.Name(place, block.text), arguments)
        if instance:
            return [*first, call]
        unit = context.units.get(block.text.upper())
        declared = {each.name.upper() for each in unit.variables if each.section == "OUTPUT"} if unit else set()
        others = [pin for pin in outputs if pin.name.upper() not in declared]
        named = (pin for pin in others if re.fullmatch(r"(OUT\d*)?", pin.name.upper().replace(block.text.upper(), "")))
        result = next(named, others[0] if others else None)
        arguments += [m.Argument(place, pin.name, self.result(pin), True) for pin in outputs if pin is not result]
        if result is None:
            return [*first, call]
        typed = typed_inputs(block)
        if self.typing_all or (typed is not None and all(pin in self.untyped for pin in typed if pin in given)):
            self.give_type(result)
        return [*first, m.Assign(place, self.result(result), call)]

    def give_type(self, pin: Pin) -> None:
        self.scope.own[self.result(pin).name].type = self.types.get(pin)

    # Then the values

    def input(self, pin: Pin) -> m.Expression:
        if not pin.links:
            expression = pin.item.context.expression(pin.node, pin.node.text_of("expression"))
            self.origins[pin] = self.read(pin.item, expression)
            return self.modified(pin, expression)
        walk(self.settle(pin))
        return self.modified(pin, self.joined(pin))

    def joined(self, pin: Pin, operator: str = "OR") -> m.Expression:
        sources = [link.source for link in pin.links]
        self.spend(pin.item, len(sources))
        self.origins[pin] = hash(tuple(self.origins[source] for source in sources))
        if self.untyped.issuperset(sources):
            self.untyped.add(pin)
        return m.balanced(operator, [self.values[source.item][source] for source in sources])

    def settle(self, pin: Pin) -> Walk:
        for source, _ in pin.links:
            item = source.item
            if source in self.values[item]:
                continue
            if source in self.open:
                raise Problem(item.place, f"the wires lead from {item} back to itself")
            self.open.add(source)
            if item.kind in _PASSING:
                if not item.inputs[0].links:
                    raise Problem(item.place, f"nothing is wired to the left of {item}")
                yield self.settle(item.inputs[0])
            elif source.twin:
                yield self.settle(source.twin)
            self.open.remove(source)
            self.values[item][source] = self.value(source)

    def value(self, pin: Pin) -> m.Expression:
        item, place = pin.item, pin.item.place
        self.origins[pin] = item.index
        if item.kind == "leftPowerRail":
            self.states[pin] = ALWAYS
            return m.Constant(place, True)
        if item.kind == "block":
            output = self.output(pin)
            self.origins[pin] = hash((self.read(item, output), item in self.done))
            return self.edges[pin] if pin.edge else self.modified(pin, output)
        if item.kind in _READERS:
            own = self.edges[pin] if pin.edge else self.modified(pin, self.expressions[item])
            self.origins[pin] = self.read(item, own)
            if item.kind != "contact":
                literal = own.operand if isinstance(own, m.Unary) else own
                if not isinstance(literal, m.Constant):
                    self.states[pin] = item.text
                elif not literal.type:
                    self.untyped.add(pin)
                return own
            power = self.joined(item.inputs[0])
            self.origins[pin] = hash((self.origins[pin], self.origins[item.inputs[0]]))
            return self.keep(pin, own if _is_true(power) else m.Binary(place, "AND", power, own))
        if item.kind not in _PASSING:
            raise Problem(place, f"a wire leaves {item}, which has no output")
        left, operator = item.inputs[0], "OR"
        if self.as_editor and item.kind == "coil" and len(left.links) > 1:
            operator = "AND"
            message = f"past {item}, the OpenPLC Editor joins the branches before it with AND, and so does plantbench"
            self.warnings.append(Problem(place, message + "; draw the coils in parallel"))
        power = self.joined(left, operator)
        self.origins[pin] = self.origins[left]
        if left in self.untyped:
            self.untyped.add(pin)
        if len(left.links) > 1:
            return self.keep(pin, power)
        self.states[pin] = self.states.get(left.links[0].source, "")
        return power

    def keep(self, pin: Pin, value: m.Expression) -> m.Name:
        wire = self.wire(pin, kind="BOOL" if pin.item.kind in ("contact", "coil") else "")
        self.statements.append(m.Assign(pin.item.place, wire, value))
        self.states[pin] = wire.name
        return wire

    def output(self, pin: Pin) -> m.Expression:
        block = pin.item
        if twin := pin.twin:  # an in-out hands its variable on
            if not twin.links:
                raise Problem(block.place, f"the in-out {pin.name} of {block} must be wired to a variable")
            source = twin.links[0].source
            if source not in self.values[source.item]:
                walk(self.settle(twin))
            self.states[pin] = self.states.get(source, "")
            return self.values[source.item][source]
        if pin.name.upper() == "ENO":
            value = self.eno(block)
        elif instance := _instance(block):
            self.states[pin] = f"{block.node.get('instanceName') or block.text}.{pin.name}"
            return m.Member(block.place, instance, pin.name)
        else:
            early = f"{self.prefix}{block.index}_{pin.index}" not in self.scope.own
            value = self.result(pin)
            if early:
                self.give_type(pin)
        self.states[pin] = value.name
        return value


def _instance(block: Item) -> m.Expression | None:
    """What holds a block's state: nothing for a function, and a program is its own."""
    unit = block.context.units.get(block.text.upper())
    name = block.node.get("instanceName") or (block.text if unit and unit.kind == "PROGRAM" else "")
    return block.context.expression(block.node, name) if name else None


def _has_en(item: Item) -> bool:
    return any(pin.name.upper() == "EN" and pin.links for pin in item.inputs)


def _is_true(value: m.Expression) -> bool:
    return isinstance(value, m.Constant) and value.value is True


def _when(condition: m.Expression, body: list[m.Statement], counted: bool = False) -> m.If:
    place = body[0].place if body else condition.place
    return m.If(place, [m.Arm(place, condition, body)], counted=counted)
