"""A PLC program as every reader delivers it, whatever its language. Names are as written, and not yet looked up."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, Literal, NamedTuple

from plantbench.plc.problems import Place, Problem, Source

# Expressions


@dataclass(slots=True)
class Constant:
    """A literal. Times and dates are nanoseconds, a date's from 1970."""

    place: Place
    value: bool | int | float | str
    type: str = ""  # as in INT#5; empty where the context decides


@dataclass(slots=True)
class Name:
    place: Place
    name: str


@dataclass(slots=True)
class Local(Name):
    """Siemens's `#name`, which is never a global."""


@dataclass(slots=True)
class Global(Name):
    """Siemens's `"name"`, which a local of that name does not hide."""


@dataclass(slots=True)
class Resolved(Name):
    """An operand that its reader has looked up. `name` is all of it as written, which may be an alias for a bit."""

    target: Expression


@dataclass(slots=True)
class Native(Name):
    """The callee of a vendor's instruction that is written in Python, by us.

    The function is given the place, the memory and the arguments; an output comes as (list, index).
    """

    function: Callable[..., Any]
    returns: str = ""  # an elementary type


@dataclass(slots=True)
class Address:
    place: Place
    address: str  # %IX0.0


@dataclass(slots=True)
class Member:
    """`timer.Q`; also a name under its list or enumeration, `GVL.x` or `Colour#Red`."""

    place: Place
    base: Expression
    name: str


@dataclass(slots=True)
class Element:
    place: Place
    base: Expression
    indices: list[Expression]


@dataclass(slots=True)
class Slice:
    """A bit, byte or word of an integer, counted from the least significant: `x.3`, `x.%B1`."""

    place: Place
    base: Expression
    index: Expression
    bits: int = 1


@dataclass(slots=True)
class Unary:
    place: Place
    operator: str  # NOT - +
    operand: Expression


@dataclass(slots=True)
class Binary:
    place: Place
    operator: str  # OR OR_ELSE XOR AND AND_THEN = <> < > <= >= + - * / MOD **
    left: Expression
    right: Expression


class Argument(NamedTuple):
    place: Place
    name: str  # empty if it goes by position
    value: Expression
    output: bool = False  # Q => x
    negated: bool = False  # NOT Q => x


@dataclass(slots=True)
class Call:
    """Of a function, an instance, a program or an action. Each takes `EN :=` and `ENO =>`."""

    place: Place
    callee: Expression
    arguments: list[Argument]


@dataclass(slots=True)
class ArrayValue:
    place: Place
    items: list[tuple[Expression | None, Expression | None]]  # how often, and what: 3(0), 5 or 2()


@dataclass(slots=True)
class StructValue:
    place: Place
    members: list[Argument]  # in SCL they may go by position


@dataclass(slots=True)
class StartValues(StructValue):
    """A data block's, each given to a path such as `motor[2].speed`."""

    assignments: list[Assign]


Expression = Constant | Name | Address | Member | Element | Slice | Unary | Binary | Call | ArrayValue | StructValue

# Statements. A `Call` is one too.


@dataclass(slots=True)
class Assign:
    place: Place
    target: Expression
    value: Expression


class Arm(NamedTuple):
    place: Place
    condition: Expression
    body: list[Statement]


@dataclass(slots=True)
class If:
    """Each arm, and the way past them all, is a branch for coverage."""

    place: Place
    arms: list[Arm]
    otherwise: list[Statement] = field(default_factory=list)
    counted: bool = True  # False for one that a reader made up, which the programmer would not know as a branch


class Choice(NamedTuple):
    place: Place
    labels: list[tuple[Expression, Expression | None]]  # a value, or both ends of a range
    body: list[Statement]


@dataclass(slots=True)
class Case:
    place: Place
    selector: Expression
    choices: list[Choice]
    otherwise: list[Statement]


@dataclass(slots=True)
class For:
    place: Place
    counter: Expression
    start: Expression
    end: Expression
    step: Expression | None
    body: list[Statement]


@dataclass(slots=True)
class Loop:
    place: Place
    kind: Literal["WHILE", "REPEAT"]
    condition: Expression
    body: list[Statement]


@dataclass(slots=True)
class Leave:
    place: Place
    kind: Literal["EXIT", "CONTINUE", "RETURN"]


@dataclass(slots=True)
class Label:
    """Stands only at the top level of a body, between its statements or rungs."""

    place: Place
    name: str


@dataclass(slots=True)
class Jump:
    place: Place
    label: str


@dataclass(slots=True)
class Rung:
    """A ladder rung or a network of blocks, as the statements that it stands for. They count as one line."""

    place: Place
    body: list[Statement]
    drawing: Any = None


# Sequential function charts

TIMED_QUALIFIERS = ("L", "D", "SD", "DS", "SL")
QUALIFIERS = ("N", "S", "R", "P", "P0", "P1", *TIMED_QUALIFIERS)


class Association(NamedTuple):
    place: Place
    action: str  # one of the unit's actions, or a BOOL variable
    qualifier: str = "N"
    duration: Expression | None = None


@dataclass(slots=True)
class Step:
    place: Place
    name: str
    initial: bool
    associations: list[Association]


@dataclass(slots=True)
class Transition:
    place: Place
    before: list[str]
    after: list[str]
    condition: Expression
    priority: int | None = None
    preparation: list[Statement] = field(default_factory=list)  # the blocks of a drawn condition


@dataclass(slots=True)
class Chart:
    """Stands only as the whole of a unit's body."""

    place: Place
    steps: list[Step]
    transitions: list[Transition]
    drawing: Any = None


Statement = Assign | Call | If | Case | For | Loop | Leave | Label | Jump | Rung | Chart

# Declarations


@dataclass(slots=True)
class NamedType:
    place: Place
    name: str
    length: Expression | None = None  # of a string


@dataclass(slots=True)
class ArrayType:
    place: Place
    bounds: list[tuple[Expression, Expression]]
    element: TypeSpec
    open: bool = False  # of an IN_OUT that takes an array of any length


@dataclass(slots=True)
class StructType:
    place: Place
    members: list[Variable]
    extends: NamedType | None = None


@dataclass(slots=True)
class EnumType:
    place: Place
    values: list[tuple[str, Expression | None]]
    base: str = "INT"


TypeSpec = NamedType | ArrayType | StructType | EnumType

Section = Literal["VAR", "INPUT", "OUTPUT", "IN_OUT", "TEMP", "STAT", "GLOBAL", "EXTERNAL", "CONFIG", "WIRE"]


@dataclass(slots=True)
class Variable:
    """A WIRE is a reader's own, such as the power after a contact. It keeps its value as a VAR does, is never listed,
    and with no type takes that of the first value assigned to it. Its name holds a `#`, so that no user's is the same.
    """

    place: Place
    name: str  # in section CONFIG, the path of an instance's variable
    type: TypeSpec | None
    section: Section = "VAR"
    initial: Expression | None = None
    address: str = ""
    constant: bool = False
    retain: bool = False
    edge: str = ""  # R_EDGE or F_EDGE
    group: str = ""  # the name of a global's list, by which it may be qualified
    comment: str = ""


@dataclass(slots=True)
class DataType:
    place: Place
    name: str
    type: TypeSpec
    initial: Expression | None = None
    problems: list[Problem] = field(default_factory=list)


@dataclass(slots=True)
class Action:
    place: Place
    name: str
    body: list[Statement]


@dataclass(slots=True)
class Unit:
    """A program organisation unit."""

    place: Place
    kind: Literal["PROGRAM", "FUNCTION_BLOCK", "FUNCTION"]
    name: str
    variables: list[Variable] = field(default_factory=list)
    body: list[Statement] = field(default_factory=list)
    returns: TypeSpec | None = None
    actions: list[Action] = field(default_factory=list)
    language: str = "ST"
    last_line: int = 0
    problems: list[Problem] = field(default_factory=list)  # what its reader could not read
    start: str = ""  # an action that is run once after power-up, before any task's first scan
    standard: bool = False  # one of our own, which is left out of coverage and listings
    stub: bool = False
    python: Callable[..., None] | None = None  # a stub's body in Python, given its layout, its frame and the globals


@dataclass(slots=True)
class Task:
    place: Place
    name: str
    interval: Expression | None = None
    priority: int = 0
    single: Expression | None = None  # runs it on a rising edge


@dataclass(slots=True)
class ProgramInstance:
    place: Place
    name: str
    program: str
    task: str = ""
    arguments: list[Argument] = field(default_factory=list)
    retain: bool = False
    before: list[Statement] = field(default_factory=list)  # what the PLC itself does before each call of it


class Alias(NamedTuple):
    """Another name by which a variable, or a part of one, is found from outside."""

    owner: str  # the unit or structure that has it; empty among the globals
    variable: Variable  # gives its name, its comment and its direction
    path: tuple[str | int, ...]  # members, bits and indices
    local: bool  # the path starts at the owner, and not at the globals


@dataclass
class Project:
    """What the files of one program hold together. Each reader adds to it."""

    units: list[Unit] = field(default_factory=list)
    types: list[DataType] = field(default_factory=list)
    globals: list[Variable] = field(default_factory=list)
    aliases: list[Alias] = field(default_factory=list)
    tasks: list[Task] = field(default_factory=list)
    instances: list[ProgramInstance] = field(default_factory=list)
    system: list[Statement] = field(default_factory=list)  # what the PLC itself does before its first program
    sources: list[Source] = field(default_factory=list)  # whole files
    problems: list[Problem] = field(default_factory=list)  # outside any unit or type
    warnings: list[Problem] = field(default_factory=list)


def balanced(operator: str, terms: list[Expression]) -> Expression:
    """The terms joined by an operator, in a tree that stays shallow however many they are."""
    half = len(terms) // 2
    if not half:
        return terms[0]
    return Binary(terms[0].place, operator, balanced(operator, terms[:half]), balanced(operator, terms[half:]))


def walk(node: object) -> Iterator[object]:
    """A part of the model, and everything in it."""
    waiting = [node]
    while waiting:
        each = waiting.pop()
        yield each
        if isinstance(each, list | tuple) and not isinstance(each, Place):
            waiting += each
        elif is_dataclass(each) and type(each).__module__ == __name__:
            waiting += [getattr(each, member.name) for member in fields(each)]
