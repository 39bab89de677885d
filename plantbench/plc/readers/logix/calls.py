"""Calls of add-on instructions and of subroutines, and the other instructions that steer a scan."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from plantbench.plc import model as m
from plantbench.plc.problems import Problem, Unsupported
from plantbench.plc.readers.logix.exports import Owner
from plantbench.plc.readers.logix.expressions import Value, when
from plantbench.plc.readers.logix.kinds import BOOL, Member
from plantbench.plc.readers.logix.operands import Operand
from plantbench.plc.readers.logix.use import Effects, Statements, Use

if TYPE_CHECKING:
    from plantbench.plc.readers.logix.routines import Routine, Routines

PRESCAN, WHEN_FALSE = "#prescan", "routine EnableInFalse"  # actions
NOT_TAGS = {"Routine Name", "Label", "Task", "Mode", "Order Mode", "Class Name", "Instance Name", "Attribute Name"}
NOT_TAGS |= {"Timer", "Counter", "Control", "Structure", "PID", "Message Control"}  # or none with one value to show
_LABELS = {"JSR": ["Routine Name"], "JMP": ["Label"], "LBL": ["Label"], "EVENT": ["Task"]}
_LABELS["FOR"] = ["Routine Name", "Index", "Initial Value", "Terminal Value", "Step Size"]


class AddOn(NamedTuple):
    owner: Owner
    effects: Effects
    runs_when_false: bool


def add_on(use: Use, called: AddOn) -> Statements:
    """Inputs are passed on any rung. Outputs come back only if a routine has run."""
    kind, place = called.owner.tags, use.place
    parameters = [each for each in kind.members.values() if each.node and each.node.tag == "Parameter"]
    required = [each for each in parameters if each.usage == "InOut" or (each.node and each.node.flag("Required"))]
    if len(use.operands) != len(required) + 1:
        names = ", ".join(["its tag", *(each.name for each in required)])
        raise Problem(
            place, f"{use.name} takes {len(required) + 1} operands ({names}), and is given {len(use.operands)}"
        )
    instance = use.structure(0, kind.name.upper())
    use.effects.problems += called.effects.problems[:5]
    use.effects.callees.append(f"#{kind.name.upper()}")
    inputs: list[tuple[Operand, Value]] = []
    outputs: list[tuple[Operand, Value]] = []
    references, operands = [], [instance]
    use.rows = [("", instance.text, "")]
    for at, parameter in enumerate(required, 1):
        is_tag = isinstance(use.operands[at], m.Name) and parameter.kind.name.upper() != "MODULE"
        operands += [use.tag(at, None)] if is_tag and use.word(at) not in ("TRUE", "FALSE") else []
        own = use.part(instance, parameter.name)
        use.rows.append((parameter.name, use.texts[at], use.texts[at] if is_tag and own.kind.atom else ""))
        if parameter.usage == "Input":
            inputs.append((own, use.value(at, own.kind)))
        elif parameter.usage == "Output":
            outputs.append((use.tag(at, own.kind), Value(own.node, own.kind)))
        else:
            is_module = not is_tag and own.kind.name.upper() == "MODULE"
            given = use.wire(own.kind) if is_module else _by_reference(use, at, parameter)
            if given.kind.is_bool and given.parent and given.parent.kind.atom:  # a word's bit has no place of its own
                bit, given = given, use.wire(BOOL)
                inputs.append((given, Value(bit.node, BOOL)))
                outputs.append((bit, Value(given.node, BOOL)))
            references.append(m.Argument(place, parameter.name, given.node))
    for each in parameters:
        if each not in required and each.node and each.node.flag("Visible"):
            use.rows.append((each.name, "", f"{instance.text}.{each.name}"))

    def passed(pairs: list[tuple[Operand, Value]]) -> Statements:
        return [use.store(*each) for each in pairs]

    def run(action: str) -> Statements:
        callee = m.Member(place, instance.target, action) if action else instance.target
        return [m.Call(place, callee, references), *passed(outputs)]

    use.on_prescan([*use.set(instance, EnableIn=False, EnableOut=False), *passed(inputs), *run(PRESCAN)], *operands)
    use.passed = use.part(instance, "EnableOut").node
    before = [*use.set(instance, EnableIn=use.power, EnableOut=use.power), *passed(inputs)]
    return before + when(use.power, run(""), *(run(WHEN_FALSE) if called.runs_when_false else ()), counted=True)


def _by_reference(use: Use, at: int, parameter: Member) -> Operand:
    given, wanted = use.tag(at, parameter.kind), parameter.kind
    if given.kind.origin == "used" and given.kind.name != wanted.name:
        further = [each for key, each in given.kind.members.items() if key not in wanted.members]
        if not further or wanted.origin == "used":
            for each in further:
                wanted.add(each)
            given.kind.become(wanted)
    while wanted.element and not given.kind.element and given.parent and getattr(given.index, "value", None) == 0:
        given = given.parent  # the first element stands for the array
    kind = given.kind
    while wanted.element and kind.element:
        wanted, kind = wanted.element, kind.element
    if kind.title.upper() != wanted.title.upper():
        raise use.refusal(given, f"{parameter.kind.title.replace('[1]', '[]')} for {parameter.name}")
    return given


def labels(use: Use) -> list[str]:
    """Of the operands of an instruction in `CONTROL`."""
    count = len(use.operands)
    if use.name == "JSR" and count > 1:
        inputs = int(use.texts[1][:4]) if use.texts[1].isdecimal() else 0
        return ["Routine Name", "Input Count", *["Input Par"] * inputs, *["Return Par"] * (count - 2 - inputs)]
    if use.name in ("SBR", "RET"):
        return ["Input Par" if use.name == "SBR" else "Return Par"] * count
    return _LABELS.get(use.name, [])


def _subroutine(use: Use, routines: Routines) -> tuple[Routine, m.Call]:
    name = use.texts[0]
    if name.upper() not in routines.all and name.upper() in routines.stubs:
        routines.all[name.upper()] = routines.stand_in(name)
    if name.upper() not in routines.all:
        raise Unsupported(
            use.place, f"the routine {name} is not in this export; add its export, or a stub of that name"
        )
    use.effects.callees.append(name.upper())
    routine = routines.all[name.upper()]
    return routine, m.Call(use.place, m.Name(use.place, routine.action), [])


def _results(routine: Routine, routines: Routines) -> list[Operand]:
    """A wire for each value that it returns, with the type that its first RET gives."""
    first = next((each.operands for each in routine.instructions if each.name.upper() == "RET" and each.operands), [])
    return [
        routines.wire(routines.expressions.value(each).kind, f"{routine.name} {at}") for at, each in enumerate(first)
    ]


def _jump_to_subroutine(use: Use, routines: Routines) -> Statements:
    routine, call = _subroutine(use, routines)
    count = labels(use).count("Input Par")
    if use.texts[1:2] not in ([], [str(count)]):
        raise Problem(use.place, "after the routine's name, JSR takes the number of its input parameters")
    taken = next((each.operands for each in routine.instructions[:1] if each.name.upper() == "SBR"), [])
    results, wanted = _results(routine, routines), use.operands[2 + count :]
    if count < len(taken) or len(results) < len(wanted):
        raise Problem(use.place, f"{routine.name} takes {len(taken)} parameters and returns {len(results)}")
    targets = map(routines.expressions.operand, taken)
    before = [use.store(target, use.value(at, target.kind)) for at, target in enumerate(targets, 2)]
    pairs = zip(wanted, results, strict=False)
    after = [use.store(routines.expressions.operand(each), Value(result.node, result.kind)) for each, result in pairs]
    return when(use.power, [*before, call, *after], counted=True)


def _parameters(use: Use, routines: Routines) -> Statements:
    """Its caller fills its operands."""
    if use.operands and use.place != routines.routine.instructions[0].place:
        raise Problem(use.place, "SBR is the first instruction of its routine")
    return []


def _return(use: Use, routines: Routines) -> Statements:
    results = _results(routines.routine, routines)[: len(use.operands)]
    body = [use.store(result, use.value(at, result.kind)) for at, result in enumerate(results)]
    if use.name == "BRK":
        body.append(m.Assign(use.place, routines.wire(BOOL, "break").target, use.constant(True)))
    return when(use.power, [*body, m.Leave(use.place, "RETURN")], counted=True)


def _for(use: Use, routines: Routines) -> Statements:
    call, broken = _subroutine(use, routines)[1], routines.wire(BOOL, "break").target
    clear = m.Assign(use.place, broken, use.constant(False))
    body = [clear, call, *when(broken, [clear, m.Leave(use.place, "EXIT")])]
    loop = m.For(use.place, use.tag(1).node, use.number(2), use.number(3), use.number(4), body)
    return when(use.power, [loop], counted=True)


def _master_control(use: Use, routines: Routines) -> Statements:
    if routines.zone:
        routines.zone = None
        return []
    routines.zone = routines.wire(BOOL).target
    return [m.Assign(use.place, routines.zone, use.power)]


def _label(use: Use, routines: Routines) -> Statements:
    last = routines.routine.body[-1:]
    if not (last and isinstance(last[0], m.Label) and last[0].name == use.texts[0]):
        raise Problem(use.place, "LBL is the first instruction of its rung")
    return []


def trigger_of(task: str) -> str:
    """The global that is true from an EVENT until its task has run."""
    return f"#event {task.upper()}"


def _event(use: Use, routines: Routines) -> Statements:
    task = routines.exports.tasks.get(use.word(0))
    if not (task and task.node.get("Type") == "EVENT"):
        use.warn(f"EVENT has no effect: this export has no event task {use.texts[0]}")
        return []
    return when(
        use.power, [m.Assign(use.place, m.Name(use.place, trigger_of(task.name)), use.constant(True))], counted=True
    )


CONTROL: dict[str, Callable[[Use, Routines], Statements]] = {
    "JSR": _jump_to_subroutine,
    "SBR": _parameters,
    "RET": _return,
    "TND": _return,
    "BRK": _return,
    "FOR": _for,
    "JMP": lambda use, routines: when(use.power, [m.Jump(use.place, use.texts[0])], counted=True),
    "LBL": _label,
    "MCR": _master_control,
    "EVENT": _event,
}
