"""The instructions on bits, timers, counters and numbers, and those that stand for the controller's own services."""

from functools import partial

from plantbench.plc import model as m
from plantbench.plc.problems import Unsupported
from plantbench.plc.readers.logix import expressions as x
from plantbench.plc.readers.logix.expressions import Value, as_bits, joined, low_bits, negated, when
from plantbench.plc.readers.logix.kinds import BOOL, DINT, LINT, LREAL, REAL
from plantbench.plc.readers.logix.operands import Operand, native
from plantbench.plc.readers.logix.running import numbers, pid, timing
from plantbench.plc.readers.logix.use import Statements, Use, instruction

_COMPARISONS = {"EQ EQU": "=", "NE NEQ": "<>", "GT GRT": ">", "GE GEQ": ">=", "LT LES": "<", "LE LEQ": "<="}
_OPERATORS = {"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "MOD": "MOD", "XPY": "**", "EXPT": "**"}
_TIMERS = {"TON": timing.on_delay, "TOF": timing.off_delay, "RTO": timing.retentive}
_BYTE_ORDERS = {"REVERSE": (3, 2, 1, 0), "WORD": (2, 3, 0, 1), "HIGHLOW": (1, 0, 3, 2), "HIGH/LOW": (1, 0, 3, 2)}


def _put(use: Use, bit: Operand, value: bool | m.Expression) -> m.Statement:
    return use.store(bit, Value(use.constant(value) if isinstance(value, bool) else value, BOOL))


# Bits


@instruction("condition", "XIC XIO", "Bit")
def _contact(use: Use) -> m.Expression:
    return use.bit(0).node if use.name == "XIC" else negated(use.bit(0).node)


@instruction("condition", "AFI")
def _always_false(use: Use) -> m.Expression:
    return use.constant(False)


@instruction("action", "NOP UID UIE")  # no task interrupts another here
def _nothing(use: Use) -> Statements:
    return []


@instruction("always", "OTE", "Bit")
def _coil(use: Use) -> Statements:
    bit = use.bit(0)
    use.on_prescan([clearing := _put(use, bit, False)], bit)
    use.effects.coils += [(bit, clearing)] if bit.path else []
    return when(use.power, [_put(use, bit, True)], _put(use, bit, False), counted=True)


@instruction("action", "OTL OTU", "Bit")
def _latch(use: Use) -> Statements:
    return [_put(use, use.bit(0), use.name == "OTL")]


@instruction("always", "ONS", "Storage Bit")
def _one_shot(use: Use) -> Statements:
    storage, pulse = use.bit(0), use.wire(BOOL)
    use.on_prescan([_put(use, storage, True)], storage)
    use.passed = pulse.target
    return [_put(use, pulse, joined("AND", use.power, negated(storage.node))), _put(use, storage, use.power)]


@instruction("always", "OSR OSF", "Storage Bit, Output Bit")
def _edge(use: Use) -> Statements:
    storage, output, rising = use.bit(0), use.bit(1), use.name == "OSR"
    use.on_prescan([_put(use, storage, rising), _put(use, output, False)], storage, output)
    now, before = (use.power, negated(storage.node)) if rising else (negated(use.power), storage.node)
    return [_put(use, output, joined("AND", now, before)), _put(use, storage, use.power)]


@instruction("action", "OSRI OSFI", "One-shot")
def _edge_in_text(use: Use) -> Statements:
    shot, rising = use.structure(0, "FBD_ONESHOT"), use.name == "OSRI"
    now, before = use.part(shot, "InputBit").node, use.part(shot, "#was").node
    use.on_prescan(use.set(shot, **{"#was": rising, "OutputBit": False}), shot)
    edge = joined("AND", now, negated(before)) if rising else joined("AND", negated(now), before)
    return use.set(shot, **{"OutputBit": edge, "#was": now}, EnableOut=True)


# Timers and counters


@instruction("always", "TON TOF RTO", "Timer, Preset, Accum")
def _timer(use: Use) -> Statements:
    timer = use.structure(0, "TIMER")
    shown = use.shown_in(timer, PRE=1, ACC=2)
    _prescan_timer(use, timer)
    return [native(use.place, _TIMERS[use.name], None, timer, use.power, *shown)]


@instruction("action", "TONR TOFR RTOR", "Timer")
def _timer_in_text(use: Use) -> Statements:
    timer = use.structure(0, "FBD_TIMER")
    _prescan_timer(use, timer)
    return [
        native(use.place, partial(timing.with_reset, _TIMERS[use.name[:3]]), None, timer),
        *use.set(timer, EnableOut=True),
    ]


def _prescan_timer(use: Use, timer: Operand) -> None:
    statements = use.set(timer, EN=False, TT=False)
    if not use.name.startswith("RTO"):
        statements += use.set(timer, DN=False, ACC=use.part(timer, "PRE").node if use.name.startswith("TOF") else 0)
    use.on_prescan(statements, timer)


@instruction("always", "CTU CTD", "Counter, Preset, Accum")
def _counter(use: Use) -> Statements:
    counter, up = use.structure(0, "COUNTER"), use.name == "CTU"
    use.on_prescan(use.set(counter, **{"CU" if up else "CD": True}), counter)
    count = partial(timing.count, 1 if up else -1)
    return [native(use.place, count, None, counter, use.power, *use.shown_in(counter, PRE=1, ACC=2))]


@instruction("action", "CTUD", "Counter")
def _counter_in_text(use: Use) -> Statements:
    counter = use.structure(0, "FBD_COUNTER")
    use.on_prescan(use.set(counter, CU=True, CD=True), counter)
    return [native(use.place, timing.count_both_ways, None, counter), *use.set(counter, EnableOut=True)]


@instruction("action", "RES", "Structure")
def _reset(use: Use) -> Statements:
    found = use.structure(0, "TIMER", "COUNTER", "CONTROL")
    flags = [each.name for each in found.kind.members.values() if each.packed]
    return use.set(found, **dict.fromkeys(["ACC" if "ACC" in found.kind.members else "POS", *flags], 0))


# Comparisons


@instruction("condition", " ".join(_COMPARISONS), "Source A, Source B")
def _compare(use: Use) -> m.Expression:
    sign = next(sign for names, sign in _COMPARISONS.items() if use.name in names.split())
    return x.compared(use.place, sign, use.value(0), use.value(1)).node


@instruction("condition", "CMP", "Expression")
def _compare_expression(use: Use) -> m.Expression:
    return use.expressions.condition(use.operands[0])


@instruction("condition", "LIM LIMIT", "Low Limit, Test, High Limit")
def _limit(use: Use) -> m.Expression:
    kind = x.wider(LINT, *(use.value(at).kind for at in range(3)))
    return native(use.place, numbers.within, BOOL, *(use.number(at, kind) for at in range(3)))


@instruction("condition", "MEQ", "Source, Mask, Compare")
def _masked_equal(use: Use) -> m.Expression:
    source, mask, other = (as_bits(use.value(at)).node for at in range(3))
    return joined("=", joined("AND", joined("XOR", source, other), mask), use.constant(0))


# Numbers


def _computed(use: Use, formula: m.Expression, at: int = -1) -> Statements:
    destination = use.tag(at, None)
    value = use.expressions.value(formula, DINT if destination.kind.is_unsettled else destination.kind)
    return [use.store(use.tag(at, value.kind), value)]


@instruction("action", "MOV MOVE", "Source, Dest")
def _move(use: Use) -> Statements:
    return _computed(use, use.operands[0])


@instruction("action", "CLR", "Dest")
def _clear(use: Use) -> Statements:
    return _computed(use, use.constant("" if use.tag(0).kind.is_string else 0))


@instruction("action", "CPT", "Dest, Expression")
def _compute(use: Use) -> Statements:
    return _computed(use, use.operands[1], 0)


@instruction("action", " ".join(_OPERATORS), "Source A, Source B, Dest")
def _operator(use: Use) -> Statements:
    return _computed(use, m.Binary(use.place, _OPERATORS[use.name], use.operands[0], use.operands[1]))


@instruction("action", "NEG", "Source, Dest")
def _negate(use: Use) -> Statements:
    return _computed(use, m.Unary(use.place, "-", use.operands[0]))


@instruction("action", " ".join({*x.FUNCTIONS, *x.OLD_NAMES} - {"ATAN2"}), "Source, Dest")
@instruction("action", "ATAN2", "Source Y, Source X, Dest")
def _function(use: Use) -> Statements:
    return _computed(use, x.call(use.name, *use.operands[:-1]))


# Bits of a word


def _bits_into(use: Use, at: int, node: m.Expression) -> Statements:
    destination = use.tag(at)
    return [use.store(destination, low_bits(node, destination.kind))]


@instruction("action", "AND OR XOR", "Source A, Source B, Dest")
def _bitwise(use: Use) -> Statements:
    return _bits_into(use, 2, joined(use.name, as_bits(use.value(0)).node, as_bits(use.value(1)).node))


@instruction("action", "NOT", "Source, Dest")
def _complement(use: Use) -> Statements:
    return _bits_into(use, 1, joined("-", use.constant(-1), as_bits(use.value(0)).node))


def masked(use: Use, source: Value, mask: Value, at: int) -> Statements:
    new, bits, old = (as_bits(each).node for each in (source, mask, use.value(at)))
    return _bits_into(use, at, joined("XOR", old, joined("AND", joined("XOR", new, old), bits)))


@instruction("action", "MVM", "Source, Mask, Dest")
def _masked_move(use: Use) -> Statements:
    return masked(use, use.value(0), use.value(1), 2)


@instruction("action", "BTD", "Source, Source Bit, Dest, Dest Bit, Length")
def _distribute(use: Use) -> Statements:
    operands = (as_bits(use.value(at)).node for at in range(5))
    return _bits_into(use, 2, native(use.place, numbers.distributed, LINT, *operands))


@instruction("action", "SWPB", "Source, Order Mode, Dest")
def _swap_bytes(use: Use) -> Statements:
    source = use.value(0)
    if use.word(1) not in _BYTE_ORDERS or not (source.kind.is_whole and source.kind.size in (2, 4)):
        raise Unsupported(use.place, "SWPB takes an INT or a DINT, and REVERSE, WORD or HIGH/LOW")
    order = (1, 0) if source.kind.size == 2 else _BYTE_ORDERS[use.word(1)]
    return _bits_into(use, 2, native(use.place, partial(numbers.swapped, order), DINT, source.node))


# Loops, and what lies outside the program


@instruction(
    "always", "PID", "PID, Process Variable, Tieback, Control Variable, PID Master Loop, Inhold Bit, Inhold Value"
)
def _pid(use: Use) -> Statements:
    loop, control = use.structure(0, "PID"), use.tag(3, REAL)
    if use.texts[4] != "0":
        raise Unsupported(
            use.operands[4].place, "a PID with a master loop is not supported; move the master's output to .SP"
        )
    inputs = [*(use.number(at, REAL) for at in (1, 2, 3)), use.number(5, BOOL), use.number(6, REAL)]
    use.on_prescan(use.set(loop, INI=False), loop)
    if use.rows:
        shown = {"Setpoint": "SP", "Output %": "OUT"}
        use.rows += [(label, "", f"{loop.text}.{name}") for label, name in shown.items()]
    update = use.store(control, Value(native(use.place, pid.pid, LREAL, loop, *inputs), LREAL))
    return when(use.power, [update], *use.set(loop, EN=False), counted=True)


@instruction("always", "MSG", "Message Control")
def _message(use: Use) -> Statements:
    message = use.structure(0, "MESSAGE")
    use.warn("MSG sends nothing here: it is done at once, and brings no data")
    use.on_prescan(use.set(message, EN=False, DN=False, ER=False, ST=False, EW=False), message)
    return [*when(use.power, use.set(message, DN=True, ER=False)), *use.set(message, EN=use.power)]


@instruction("action", "SSV", "Class Name, Instance Name, Attribute Name, Source")
@instruction("action", "IOT", "Update Tag")
def _no_effect(use: Use) -> Statements:
    use.tag(-1)
    use.warn(f"{use.name} of {' '.join(filter(None, use.texts[:3]))} has no effect here")
    return []
