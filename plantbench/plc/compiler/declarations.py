"""Gives each declared name its type and its place in memory, when it is first needed."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable
from dataclasses import replace
from itertools import chain
from typing import Any

from plantbench.plc import charts, limits, types
from plantbench.plc import model as m
from plantbench.plc.addresses import SIZES, normal_address
from plantbench.plc.compiler.build import Build, Routine
from plantbench.plc.compiler.initial import initial_value
from plantbench.plc.compiler.overlaps import Overlaps
from plantbench.plc.compiler.values import Reported, Value
from plantbench.plc.library import block_names
from plantbench.plc.problems import Place, Problem, Unsupported
from plantbench.plc.types import Array, Elementary, Field, Struct, Type

PARAMETERS = ("INPUT", "IN_OUT")
MISSING = "it is not in these files. Add its source, or a stub for it"

# The value of a constant expression, as a type if one is given. It comes from outside, since expressions need names.
Evaluate = Callable[["Scope", m.Expression, Type | None, str], Value]


class Scope:
    """The variables of one unit or structure, or the globals."""

    def __init__(self, names: Declarations, struct: Struct, variables: list[m.Variable]) -> None:
        self.names, self.build, self.struct = names, names.build, struct
        self.variables = names.build.by_name(variables)
        first = len(struct.initial)
        self.slots = {key: first + at for at, key in enumerate(self.variables)}
        struct.initial += [None] * len(self.slots)
        self.started: set[str] = set()
        self.under_way: set[str] = set()
        self.actions: dict[str, Routine] = {}
        self.routine: Routine | None = None
        self.outer: Scope | None = None  # where a structure is declared, whose constants it may use

    @property
    def before_start(self) -> bool:
        """Whether what is being worked out is so only once, when each variable still has its initial value."""
        if not self.struct.unit:
            return True
        lasting = all(self.variables[key].section != "TEMP" for key in self.under_way)
        return bool(self.under_way) and lasting and self.struct.unit.kind != "FUNCTION"

    def find(self, name: str, place: Place) -> Field | None:
        key = name.upper()
        if (
            self.outer
            and key not in self.variables
            and getattr(self.outer.variables.get(key), "constant", self.outer.outer)
        ):
            return self.outer.find(name, place)
        if key in self.struct.fields or key not in self.variables:
            return self.struct.fields.get(key)
        variable = self.variables[key]
        if variable.type is None:
            kind = Reported if self.build.problems else Problem  # what should give it may be at fault
            raise kind(place, "this value is used before anything gives it")
        if key in self.under_way:
            raise Problem(place, f"{variable.name} depends on itself")
        if key not in self.started:
            self.started.add(key)
            self.under_way.add(key)
            with self.build.checking(variable.place), self.build.deeper(variable.place):
                self.lay_out(variable, *self.names.type_of(variable.type, self))
            self.under_way.remove(key)
        if key not in self.struct.fields:
            raise Reported(place, name)
        return self.struct.fields[key]

    def number(self, node: m.Expression, what: str) -> int:
        """The value of a constant whole number, such as an array's bound."""
        value = self.names.evaluate(self, node, None, what)
        if not (value.is_whole or value.kind == "enum"):
            raise Problem(node.place, f"{what} is a whole number, not {value.type.name}")
        return int(value.constant)

    def find_all(self) -> None:
        for key, variable in self.variables.items():
            if variable.type:
                with self.build.checking(variable.place):
                    self.find(key, variable.place)
        self.put_in_order()

    def put_in_order(self) -> None:
        fields = self.struct.fields
        self.struct.fields = {key: fields[key] for key in self.variables if key in fields} | fields

    def lay_out(self, variable: m.Variable, kind: Type, initial: Any) -> Field:
        names, key = self.names, variable.name.upper()
        if isinstance(kind, Struct) and kind.unit and kind.unit.kind == "FUNCTION":
            raise Problem(variable.place, f"{kind.name} is a function: call it, and declare no instance of it")
        _check_depth(kind, variable.place)
        located = variable.address and "*" not in variable.address
        if located and variable.section in PARAMETERS and self.struct.unit and self.struct.unit.kind == "FUNCTION":
            raise Problem(variable.place, "a function's input cannot have an address")
        home = names.memory if located or variable.section == "STAT" else self.struct
        if variable.section != "EXTERNAL" and home.size + kind.size > limits.VALUES:
            raise Problem(variable.place, f"with {variable.name}, memory passes the limit of {limits.VALUES:,} values")
        if variable.initial and variable.section != "EXTERNAL":
            initial = initial_value(variable.initial, kind, initial, self, variable.name)
        if variable.section == "EXTERNAL":
            made = names.external(variable, kind)
        elif located:
            made = names.located(variable, kind, initial)
        elif variable.section == "STAT":
            made = Field(variable, kind, names.memory.allot(kind, initial), initial, shared=True)
        else:
            made = Field(variable, kind, self.slots[key], initial, shared=self.struct is names.memory)
            self.struct.initial[made.slot] = ([initial], 0) if variable.section == "IN_OUT" else initial
            self.struct.hold(kind)
        self.struct.fields[key] = made
        return made


class Declarations:
    def __init__(self, build: Build, evaluate: Evaluate) -> None:
        self.build, self.evaluate, self.memory = build, evaluate, build.output.memory
        variables = [each for each in build.project.globals if each.section != "CONFIG"]
        variables += [each for unit in build.units.values() for each in unit.variables if each.section == "GLOBAL"]
        self.globals = Scope(self, self.memory, _qualified(variables) if build.dialect.global_lists else variables)
        self.overlaps = Overlaps(self.memory, variables if build.dialect.scl else [])
        self.groups = {each.group.upper() for each in variables}
        self.scopes: dict[str, Scope] = {}
        self.waiting: deque[Scope] = deque()  # for their bodies to be compiled
        self.instances: dict[str, Field] = {}  # of programs, by the program's name
        self.enum_values: dict[str, list[Elementary]] = {}
        self.changed: list[tuple[list[Any], list[Any]]] = []  # initial values of instances, with their block's
        self._types: dict[str, tuple[Type, Any] | None] = {}
        self._under_way: set[str] = set()
        self._arrays: dict[tuple[int, int, Type, int, bool], Array] = {}  # so that a long one is made once
        self._enums: dict[int, Elementary] = {}
        self._enums_with: dict[str, list[m.DataType]] = {}
        for each in build.types.values():
            for name, _ in each.type.values if isinstance(each.type, m.EnumType) else ():
                self._enums_with.setdefault(name.upper(), []).append(each)

    # Types

    def type_of(self, spec: m.TypeSpec, scope: Scope, name: str = "") -> tuple[Type, Any]:
        """A type, and the initial value that a variable of it has unless it is given another."""
        kind: Type
        if isinstance(spec, m.NamedType):
            if not spec.length:
                return self.named(spec.name, spec.place)
            kind = types.string(scope.number(spec.length, "a string's length"))
            if not 0 < kind.length <= limits.STRING:
                raise Problem(spec.length.place, f"a string's length is from 1 to {limits.STRING}")
        elif isinstance(spec, m.ArrayType):
            return self.array(spec, scope)
        elif isinstance(spec, m.StructType):
            kind = Struct(name or "STRUCT")
            members = Scope(self, kind, self.inherited(spec.extends) + spec.members)
            members.outer = scope
            members.find_all()
            if len(kind.fields) < len(members.variables):
                raise Reported(spec.place, name)
        else:
            kind = self._enums.get(id(spec)) or self.enumeration(spec, scope, name)
        return kind, kind.initial

    def inherited(self, base: m.NamedType | None) -> list[m.Variable]:
        if base is None:
            return []
        kind, _ = self.named(base.name, base.place)
        if not isinstance(kind, Struct) or kind.unit:
            raise Problem(base.place, f"{base.name} is no STRUCT, so it cannot be extended")
        self.build.claim(100 * len(kind.fields), base.place)  # a member costs far more than a value
        return [each.variable for each in kind.fields.values()]

    def array(self, spec: m.ArrayType, scope: Scope) -> tuple[Type, Any]:
        kind, initial = self.type_of(spec.element, scope)
        for first, last in reversed(spec.bounds):
            low, high = (scope.number(each, "an array's bound") for each in (first, last))
            if low > high:
                raise Problem(first.place, f"an array cannot run from {low} down to {high}")
            key = (low, high, kind, id(initial), spec.open)
            if key not in self._arrays:
                made = Array(low, high, kind, initial, spec.open)
                _check_depth(made, spec.place)
                if made.size > limits.VALUES:
                    message = f"this array takes {made.size:,} values, and the limit is {limits.VALUES:,}"
                    raise Problem(spec.place, message)
                self.build.claim(made.count, spec.place)
                self._arrays[key] = made
            kind = self._arrays[key]
            initial = kind.initial
        return kind, initial

    def enumeration(self, spec: m.EnumType, scope: Scope, name: str) -> Elementary:
        base = types.NUMBERS.get(spec.base.upper(), types.BOOL)
        if base.kind not in ("integer", "bits"):
            raise Problem(spec.place, f"an enumeration's values are integers, not {spec.base}")
        kind = self._enums[id(spec)] = Elementary(name or "this enumeration", "enum", base.bits, base.signed)
        number = -1
        for word, given in spec.values:
            number = scope.number(given, f"the value of {word}") if given else number + 1
            if kind in self.enum_values.setdefault(word.upper(), []) or not base.low <= number <= base.high:
                raise Problem(spec.place, f"{word} stands twice in this enumeration, or does not fit {base.name}")
            kind.values[word] = number
            self.enum_values[word.upper()].append(kind)
        return kind

    def enums_with(self, name: str, place: Place) -> list[Elementary]:
        """The enumerations that have a value of this name."""
        for each in self._enums_with.get(name.upper(), ()):
            if each.name.upper() not in self._under_way:
                self.named(each.name, place)
        return self.enum_values.get(name.upper(), [])

    def named(self, name: str, place: Place) -> tuple[Type, Any]:
        build, key = self.build, name.upper()
        if key not in build.types and key not in build.units:
            key = key.rpartition(".")[2]  # a library's namespace is passed over
        if key in build.dialect.types and key not in build.types:
            return build.dialect.types[key], build.dialect.types[key].initial
        if key in self._under_way:
            raise Problem(place, f"{name} contains itself")
        if key not in self._types:
            declared = build.types.get(key) or build.unit(key)
            if declared is None:
                known = (each.name for group in (build.types, build.units) for each in group.values())
                hint = build.hint(key, chain(known, build.dialect.types, block_names(build.dialect)))
                raise Unsupported(place, f"unknown type or block {name}{hint or f': {MISSING}'}")
            self._types[key] = None
            self._under_way.add(key)
            build.problems += declared.problems
            with build.checking(declared.place), build.deeper(declared.place):
                if not declared.problems:
                    self._types[key] = self.unit(declared) if isinstance(declared, m.Unit) else self.data_type(declared)
            self._under_way.remove(key)
        if (found := self._types[key]) is None:
            raise Reported(place, name)
        return found

    def data_type(self, declared: m.DataType) -> tuple[Type, Any]:
        kind, initial = self.type_of(declared.type, self.globals, declared.name)
        if declared.initial:
            initial = initial_value(declared.initial, kind, initial, self.globals, declared.name)
        return kind, initial

    def unit(self, unit: m.Unit) -> tuple[Type, Any]:
        if unit.body and isinstance(unit.body[0], m.Chart):
            unit = charts.lowered(unit, self.build.dialect)
            self.build.problems += unit.problems
        variables = [each for each in unit.variables if each.section != "GLOBAL"]
        if unit.kind == "FUNCTION":
            variables.sort(key=lambda each: each.section not in PARAMETERS)  # a call fills the first slots
            if unit.returns:
                variables.append(m.Variable(unit.place, unit.name, unit.returns))
        elif unit.returns:
            raise Problem(unit.returns.place, "only a FUNCTION has a result; a block has VAR_OUTPUT")
        if all(each.name.upper() != "ENO" for each in variables):
            at = unit.place
            variables.append(m.Variable(at, "ENO", m.NamedType(at, "BOOL"), "WIRE", m.Constant(at, True)))
        for each in [each for each in variables if each.edge]:
            variables += [m.Variable(each.place, f"{each.name}#{part}", each.type, "WIRE") for part in ("edge", "was")]
        struct = self.build.output.units[unit.name.upper()] = Struct(unit.name, unit)
        scope = self.scopes[unit.name.upper()] = Scope(self, struct, variables)
        scope.routine = self.build.routine(unit.name, unit.place)
        for key, action in self.build.by_name(unit.actions).items():
            scope.actions[key] = self.build.routine(f"{unit.name}.{action.name}", action.place)
        scope.find_all()
        self.waiting.append(scope)
        return struct, struct.initial

    def scope_of(self, unit: m.Unit, place: Place) -> Scope:
        kind, _ = self.named(unit.name, place)
        if not (isinstance(kind, Struct) and kind.unit):
            raise Problem(unit.place, f"{unit.name} is the name of a type too")
        return self.scopes[unit.name.upper()]

    def instance_of(self, unit: m.Unit, place: Place, name: str = "", retain: bool = False) -> Field:
        """A program's instance among the globals. With no name it is the first one, made now if there is none."""
        key = unit.name.upper()
        if name or key not in self.instances:
            struct = self.scope_of(unit, place).struct
            if (block := self.globals.find(name, place)) and block.type is struct:  # an instance data block
                return block
            variable = m.Variable(place, name or unit.name, m.NamedType(place, unit.name), "GLOBAL", retain=retain)
            made = Field(variable, struct, self.memory.allot(struct, struct.initial), struct.initial, shared=True)
            if self.memory.size > limits.VALUES:
                raise Problem(place, f"with {variable.name}, memory passes the limit of {limits.VALUES:,} values")
            taken = variable.name.upper() in self.globals.variables or variable.name.upper() in self.memory.fields
            self.memory.fields[variable.name.upper() + f"#{made.slot}" * taken] = made
            self.instances.setdefault(key, made)
            return made
        return self.instances[key]

    # Variables that live among the globals

    def external(self, variable: m.Variable, kind: Type) -> Field:
        found = self.globals.find(variable.name, variable.place)
        if found is None:
            hint = self.build.hint(variable.name, (each.name for each in self.globals.variables.values()))
            raise Unsupported(variable.place, f"no VAR_GLOBAL in these files declares {variable.name}{hint}")
        if not types.same(kind, found.type):
            message = f"{variable.name} is {kind.name} here, and {found.type.name} at {found.variable.place}"
            raise Problem(variable.place, message)
        return found

    def located(self, variable: m.Variable, kind: Type, initial: Any) -> Field:
        """All variables at one address are one."""
        address = normal_address(variable.address)
        variable = replace(variable, address=address)
        if address[2] == "X" and kind is not types.BOOL and not isinstance(kind, Array):
            raise Problem(variable.place, f"{address} is one bit, so {variable.name} must be BOOL, not {kind.name}")
        first = self.build.output.located.get(address)
        if first is None or (self.build.dialect.scl and not types.same(kind, first.type)):
            made = Field(variable, kind, self.memory.allot(kind, initial), initial, shared=True)
            self.build.output.located.setdefault(address, made)
            self.overlaps.add(made)
            return made
        if not types.same(kind, first.type):
            other = f"{first.variable.name}, which is {first.type.name}, at {first.variable.place}"
            raise Unsupported(variable.place, f"{variable.name} is {kind.name}, and shares {address} with {other}")
        if variable.initial:
            self.memory.initial[first.slot] = initial
        return replace(first, variable=variable)

    def at(self, address: str, place: Place) -> Field:
        """An address that a statement names by itself."""
        address = normal_address(address)
        if "*" in address:
            raise Problem(place, f"{address} is no place yet; give the whole address")
        kind = types.BITS.get(SIZES[address[2]], types.BOOL)
        variable = m.Variable(place, address, m.NamedType(place, kind.name), "GLOBAL", address=address)
        return self.build.output.located.get(address) or self.located(variable, kind, kind.initial)


def _check_depth(kind: Type, place: Place) -> None:
    if kind.depth > limits.NESTING:
        raise Problem(place, f"declarations are nested more than {limits.NESTING} deep")


def _qualified(variables: list[m.Variable]) -> list[m.Variable]:
    """A name that several lists of globals have goes only by its list's: GVL_In.ready."""
    lists = Counter(name for name, _ in {(each.name.upper(), each.group) for each in variables})
    return [
        replace(each, name=f"{each.group}.{each.name}") if lists[each.name.upper()] > 1 else each for each in variables
    ]
