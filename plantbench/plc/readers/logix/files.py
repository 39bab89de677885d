"""The instructions on arrays, which Logix calls files, and on strings."""

from collections.abc import Callable
from functools import partial
from typing import Any

from plantbench.plc import model as m
from plantbench.plc import runtime
from plantbench.plc.problems import Unsupported
from plantbench.plc.readers.logix.expressions import Value, as_bits, as_text, call, joined, negated, when
from plantbench.plc.readers.logix.instructions import masked
from plantbench.plc.readers.logix.kinds import BOOL, DINT, LINT, LREAL, TEXT, Kind
from plantbench.plc.readers.logix.operands import Operand, native
from plantbench.plc.readers.logix.running import memory, numbers
from plantbench.plc.readers.logix.use import Statements, Use, instruction

_CLOCKS = {"LOCALDATETIME": numbers.wall_clock, "DATETIME": numbers.wall_clock, "CURRENTVALUE": numbers.microseconds}
_HEALTHY_MODULE = {"ENTRYSTATUS": 0x4000, "FAULTCODE": 0, "FAULTINFO": 0}

# As bytes


def _start(use: Use, found: Operand) -> Operand:
    """An array's name stands for its first element."""
    while found.kind.element and not found.kind.element.is_bool:
        found = use.part(found, [use.constant(0)])
    return found


def _stands_alone(found: Operand) -> bool:
    """A member with no known place among its parent's bytes."""
    return bool(found.member and found.parent and (found.parent.kind.origin == "used" or found.member.usage == "InOut"))


def _region(use: Use, found: Operand, size: int | None) -> tuple[Operand, m.Expression]:
    """The least part of a tag that holds so many bytes from the operand on, and where they start in it."""
    fixed, terms, first = 0, list[m.Expression](), found
    while (whole := found.parent) and (size is None or terms or found.kind.open or fixed + size > found.kind.size):
        if found.kind.is_bool:
            raise use.refusal(first, "no BOOL")
        if _stands_alone(found):
            break
        if found.member:
            fixed += whole.kind.offsets[found.member]
        elif isinstance(found.index, m.Constant):
            fixed += int(found.index.value) * found.kind.size
        elif found.index:
            terms.append(joined("*", found.index, use.constant(found.kind.size)))
        found = whole
    if first.kind.is_bool or first.kind.origin == "missing":
        raise use.refusal(first, "a number, or a structure that the export describes,")
    if found.kind.origin in ("used", "listed") and found.kind.members:
        use.warn(f"the export does not say how {found.text} lies in memory, so {use.name} assumes no gaps in it")
    return found, joined("+", use.constant(fixed), *terms)


def _length(use: Use, each: int) -> tuple[int | None, m.Expression]:
    """In bytes."""
    count = use.expressions.whole(use.operands[2])
    size = int(count.value) * each if isinstance(count, m.Constant) else None
    return size, joined("*", call("TO_LINT", count), use.constant(each))


def _read(use: Use, source: Operand, size: int | None, count: m.Expression) -> m.Expression:
    whole, start = _region(use, source, size)
    return native(use.place, partial(memory.read, whole.kind), TEXT, whole.node, start, count, source.node)


def _written(
    use: Use, function: Callable[..., None], target: Operand, size: int | None, *data: m.Expression
) -> Statements:
    whole, start = _region(use, target, size)
    checked = [target.node] if target.guards else []
    return [native(use.place, partial(function, whole.kind), None, whole, start, *data, *checked)]


@instruction("action", "COP CPS", "Source, Dest, Length")
def _copy(use: Use) -> Statements:
    target = use.tag(1, None)
    if isinstance(use.operands[0], m.Constant) and target.kind.is_string:
        return [use.store(target, use.value(0))]
    source = use.tag(0, DINT if target.kind.is_unsettled or target.kind.origin == "used" else target.kind)
    source, target = _start(use, source), _start(use, use.tag(1, source.kind))
    if use.texts[2] == "1" and source.kind.name == target.kind.name != "" and not target.kind.has_add_on:
        return [use.store(target, Value(source.node, source.kind))]
    size, count = _length(use, target.kind.size)
    if _tag_of(source) == _tag_of(target):
        (whole, start), (_, to) = _region(use, source, None), _region(use, target, None)
        copy = partial(memory.copy_within, whole.kind)
        return [native(use.place, copy, None, whole, start, to, count, source.node, target.node)]
    return _written(use, memory.write, target, size, _read(use, source, size, count))


def _tag_of(found: Operand) -> object:
    """The same for two operands that lie in one stretch of memory."""
    while found.parent and not _stands_alone(found):
        found = found.parent
    return (found.local, found.path) if found.path else id(found)


@instruction("action", "FLL", "Source, Dest, Length")
def _fill(use: Use) -> Statements:
    target = _start(use, use.tag(1))
    size, count = _length(use, target.kind.size)
    value = use.value(0)
    one = use.wire(target.kind if target.kind.atom else value.kind if value.kind is not TEXT else target.kind)
    data = _read(use, one, one.kind.size, use.constant(one.kind.size))
    return [use.store(one, value), *_written(use, memory.fill, target, size, data, count)]


@instruction("action", "SIZE", "Source, Dim. To Vary, Size")
def _size(use: Use) -> Statements:
    array, dimension = use.tag(0), use.operands[1]
    while array.parent and array.index and not (array.kind.is_string and not array.parent.kind.element):
        array = array.parent
    array = use.part(array, "DATA") if array.kind.is_string else array
    kind: Kind | None = array.kind
    is_number = isinstance(dimension, m.Constant) and use.texts[1].isdecimal()
    for _ in range(min(int(use.texts[1]), 3) if is_number else 3):  # an array has three dimensions at most
        kind = kind and kind.element
    if not (kind and kind.element):
        raise use.refusal(array, f"an array that has a dimension {use.texts[1]}")
    return [use.store(use.tag(2), Value(native(use.place, numbers.length_of, DINT, array.node, dimension), DINT))]


@instruction("action", "GSV", "Class Name, Instance Name, Attribute Name, Dest")
def _system_value(use: Use) -> Statements:
    what, attribute, target = use.word(0), use.word(2), _start(use, use.tag(3))
    if what == "WALLCLOCKTIME" and attribute in _CLOCKS:
        size = 8 if attribute == "CURRENTVALUE" else 28
        return _written(use, memory.write, target, size, native(use.place, _CLOCKS[attribute], TEXT))
    if what == "MODULE" and attribute in _HEALTHY_MODULE and target.kind.atom:
        use.warn(f"GSV of a module's {use.texts[2]} always finds it running, with no fault")
        return [use.store(target, Value(use.constant(_HEALTHY_MODULE[attribute]), DINT))]
    use.warn(f"GSV of {use.texts[0]} {use.texts[2]} reads nothing here, so {use.texts[3]} keeps its value")
    return []


# With a CONTROL


class _File:
    """An array from one element on, and its CONTROL. Each is given by its place among the operands."""

    def __init__(self, use: Use, array: int | None, control: int, **shown: int) -> None:
        self.use, self.control = use, use.structure(control, "CONTROL")
        use.shown_in(self.control, **shown)
        self.length, self.position = self["LEN"], self["POS"]
        if array is not None:
            first = _start(use, use.tag(array))
            if not (first.parent and first.index and first.parent.kind.element):
                raise use.refusal(first, "an element of an array")
            self.array, self.start, self.kind = first.parent, first.index, first.kind

    def __getitem__(self, name: str) -> m.Expression:
        return self.use.part(self.control, name).node

    def set(self, **members: bool | int | m.Expression) -> Statements:
        return self.use.set(self.control, **members)

    def at(self, offset: m.Expression) -> Operand:
        return self.use.expressions.tags.element(self.array, joined("+", self.start, offset))

    def value(self, offset: m.Expression) -> Value:
        return Value(self.at(offset).node, self.kind)

    def step(self, by: int = 1) -> Statements:
        return self.set(POS=joined("+", self.position, self.use.constant(by)))

    def on_edge(self, body: Statements, flag: str = "EN", *, prescan: bool = True) -> Statements:
        use = self.use
        use.on_prescan(self.set(**{flag: prescan}), self.control)
        rose = partial(memory.rose, getattr(memory, flag))
        return when(
            native(use.place, rose, BOOL, self.control, use.power, self.length, self.position), body, counted=True
        )

    @property
    def is_full(self) -> m.Expression:
        return joined(">=", self.position, self.length)

    def levels(self) -> Statements:
        return self.set(DN=self.is_full, EM=joined("=", self.position, self.use.constant(0)))


@instruction("always", "FFL LFL", "Source, FIFO, Control, Length, Position")
def _load(use: Use) -> Statements:
    file = _File(use, 1, 2, LEN=3, POS=4)
    load = [use.store(file.at(file.position), use.value(0, file.kind)), *file.step()]
    return [*file.on_edge(when(negated(file.is_full), load)), *file.levels()]


@instruction("always", "FFU LFU", "FIFO, Dest, Control, Length, Position")
def _unload(use: Use) -> Statements:
    file, zero = _File(use, 0, 2, LEN=3, POS=4), use.constant(0)
    target = use.tag(1, file.kind)
    first, count = (zero, file.length) if use.name == "FFU" else (file.position, use.constant(1))
    move = native(use.place, memory.move_up, None, file.array, joined("+", file.start, first), count)
    unload = [*file.step(-1), use.store(target, file.value(first)), move]
    empty = [use.store(target, Value(zero, DINT))] if target.kind.atom else []
    return [*file.on_edge(when(joined(">", file.position, zero), unload, *empty), "EU"), *file.levels()]


@instruction("always", "BSL BSR", "Array, Control, Source Bit, Length")
def _shift(use: Use) -> Statements:
    file = _File(use, 0, 1, LEN=3)
    use.checked(file.at(use.constant(0)), "DINT")
    out = native(
        use.place,
        partial(memory.shifted, use.name == "BSL"),
        BOOL,
        file.array,
        file.start,
        file.length,
        use.number(2, BOOL),
    )
    shift = file.set(UL=out, DN=True, POS=file.length)
    return [*file.on_edge(shift, prescan=False), *when(negated(use.power), file.set(DN=False, POS=0))]


@instruction("always", "AVE", "Array, Dim. To Vary, Dest, Control, Length, Position")
def _average(use: Use) -> Statements:
    file = _File(use, 0, 3, LEN=4, POS=5)
    if use.texts[1] != "0" or file.array.index or not file.kind.atom:
        raise Unsupported(use.place, "AVE is supported for an array of numbers that has one dimension")
    mean = Value(native(use.place, memory.average, LREAL, file.array.node, file.start, file.length), LREAL)
    body = [use.store(use.tag(2), mean), *file.set(DN=True, POS=joined("-", file.length, use.constant(1)))]
    return [*file.on_edge(body, prescan=False), *when(negated(use.power), file.set(DN=False, POS=0))]


def _next_step(file: _File) -> Statements:
    return [*when(file.is_full, file.set(POS=1), *file.step()), *file.set(DN=file.is_full)]


@instruction("always", "SQO", "Array, Mask, Dest, Control, Length, Position")
def _sequencer_output(use: Use) -> Statements:
    file = _File(use, 0, 3, LEN=4, POS=5)
    return [*file.on_edge(_next_step(file)), *when(use.power, masked(use, file.value(file.position), use.value(1), 2))]


@instruction("always", "SQL", "Array, Source, Control, Length, Position")
def _sequencer_load(use: Use) -> Statements:
    file = _File(use, 0, 2, LEN=3, POS=4)
    return [*file.on_edge(_next_step(file)), *when(use.power, [use.store(file.at(file.position), use.value(1))])]


@instruction("condition", "SQI", "Array, Mask, Source, Control, Length, Position")
def _sequencer_input(use: Use) -> m.Expression:
    file = _File(use, 0, 3, LEN=4, POS=5)
    step, mask, source = (as_bits(each).node for each in (file.value(file.position), use.value(1), use.value(2)))
    return joined("=", joined("AND", joined("XOR", source, step), mask), use.constant(0))


@instruction("always", "FSC", "Control, Length, Position, Mode, Expression")
@instruction("always", "FAL", "Control, Length, Position, Mode, Dest, Expression")
def _each_element(use: Use) -> Statements:
    file, place = _File(use, None, 0, LEN=1, POS=2), use.place
    if use.word(3) not in ("ALL", "INC"):
        raise Unsupported(use.operands[3].place, f"{use.name} is supported in the modes ALL and INC")
    if use.name == "FSC":
        one = when(use.expressions.condition(use.operands[4]), file.set(FD=True, IN=True), *file.step())
    else:
        one = [use.store(use.tag(4), use.value(5, use.tag(4).kind)), *file.step()]
    going = joined("AND", negated(file.is_full), negated(file["IN"]))
    run: Statements = [m.Loop(place, "WHILE", going, one)] if use.word(3) == "ALL" else when(going, one)
    resume = when(joined("AND", file["FD"], negated(file["IN"])), [*file.set(FD=False), *file.step()])
    body = [*resume, *run, *file.set(DN=file.is_full)]
    if use.word(3) == "INC":
        body = file.on_edge(body, prescan=False)
    else:
        body = [*when(use.power, body, counted=True), *file.set(EN=use.power)]
    return [*body, *when(joined("AND", negated(use.power), file["DN"]), file.set(DN=False, POS=0))]


# Strings


def _on_strings(names: str, labels: str, function: Callable[..., Any], given: str, result: Kind = TEXT) -> None:
    """`given` has a letter for each operand before the last: a string, a number or a real."""

    @instruction("action", names, labels)
    def make(use: Use) -> Statements:
        inputs = [
            as_text(use.value(at)) if letter == "s" else use.number(at, LINT if letter == "n" else LREAL)
            for at, letter in enumerate(given)
        ]
        return [
            use.store(use.tag(-1), Value(native(use.place, partial(memory.worked, function), result, *inputs), result))
        ]


_on_strings("CONCAT", "Source A, Source B, Dest", str.__add__, "ss")
_on_strings("MID", "Source, Qty, Start, Dest", runtime.middle, "snn")
_on_strings("DELETE", "Source, Qty, Start, Dest", runtime.deleted, "snn")
_on_strings("INSERT", "Source A, Source B, Start, Dest", lambda a, b, at: runtime.inserted(a, b, at - 1), "ssn")
_on_strings("FIND", "Source, Search, Start, Result", memory.position, "ssn", DINT)
_on_strings("UPPER", "Source, Dest", lambda text: text.encode("latin-1", "replace").upper().decode("latin-1"), "s")
_on_strings("LOWER", "Source, Dest", lambda text: text.encode("latin-1", "replace").lower().decode("latin-1"), "s")
_on_strings("DTOS", "Source, Dest", str, "n")
_on_strings("RTOS", "Source, Dest", memory.real_as_text, "r")
_on_strings("STOD", "Source, Dest", partial(memory.number_in, False), "s", LINT)
_on_strings("STOR", "Source, Dest", partial(memory.number_in, True), "s", LREAL)
