"""Looks up the names in an expression, checks its types and makes its code."""

from plantbench.plc import limits, runtime, types
from plantbench.plc import model as m
from plantbench.plc.addresses import scl_address
from plantbench.plc.compiler import calls, scl
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.arithmetic import COMPARISONS, Arithmetic
from plantbench.plc.compiler.build import Cost
from plantbench.plc.compiler.declarations import Scope
from plantbench.plc.compiler.initial import initial_value
from plantbench.plc.compiler.output import Site, Term
from plantbench.plc.compiler.values import Cell, Reported, Value, any_of, fixed_at, known, stored
from plantbench.plc.problems import Place, Problem, Unsupported
from plantbench.plc.spelling import written
from plantbench.plc.types import ANY_INT, ANY_REAL, BOOL, TIMES, Array, Elementary, Field, Struct, Type

_REFERENCES = (m.Name, m.Member, m.Element, m.Slice, m.Address)
_LONGEST_CHAIN = 16  # operators in one Python expression
_TERMS_A_STATEMENT = 16  # what counts as one more statement in the scan's budget
_LARGE = 64  # values; a copy of more is charged when it is made, and not for each pass that might make it


def evaluate(scope: Scope, node: m.Expression, kind: Type | None, what: str) -> Value:
    """The value of an expression in a declaration, where a variable stands for its initial value."""
    expressions = Expressions(scope)
    expressions.declaring = scope.before_start
    value = expressions.value(node, kind)
    if kind:
        value = expressions.converted(value, kind, node.place, what)
    if value.constant is None:
        raise Problem(node.place, f"{what} must be a constant that fits its type")
    return value


class Expressions(Arithmetic):
    def __init__(self, scope: Scope) -> None:
        unit = scope.struct.unit
        cost = Cost(unit.place if unit else Place(scope.names.build.project.sources[0], 1))
        super().__init__(scope.names.build, cost, ours=bool(unit and unit.standard))
        self.scope, self.names = scope, scope.names
        self.declaring = False  # so a variable stands for its initial value
        self.terms = 0  # so far
        self.site: Site | None = None  # the statement under way, and its number
        self.site_number: py.Code = py.constant(None)
        self.calls = 0  # of the user's functions, so far

    def value(self, node: m.Expression, wanted: Type | None = None) -> Value:
        """`wanted` gives a literal its width, and picks among enumerations that share a name."""
        self.terms += 1
        if not self.terms % _TERMS_A_STATEMENT:
            self.cost.own += 1
        if isinstance(node, _REFERENCES):
            value = self.reference(node, wanted)
            if self.site and value.constant is None:
                self.note(self.site.reads, node, value)
            return value
        if isinstance(node, m.Constant):
            return self.literal(node)
        if isinstance(node, m.Binary):
            return self.chain(node, wanted)
        if isinstance(node, m.Unary):
            return self.unary(node.operator, self.value(node.operand, wanted), node.place, wanted)
        if isinstance(node, m.Call):
            value = calls.value_of(self, node, wanted)
            if value.type is calls.NOTHING:
                raise Problem(node.place, f"{written(node.callee)} has no result; call it as a statement of its own")
            return value
        if wanted is None or isinstance(wanted, Elementary):
            raise Problem(node.place, "a list of values fits only an array or a structure")
        initial = initial_value(node, wanted, wanted.initial, self.scope, "the target")
        return Value(self.build.helper(initial), wanted)

    def of_type(self, node: m.Expression, kind: Type, what: str) -> Value:
        return self.converted(self.value(node, kind), kind, start_of(node), what)

    def note(self, terms: list[Term], node: m.Expression, value: Value) -> None:
        while value.cell and value.cell.whole and isinstance(node, m.Slice | m.Member):
            node, value = node.base, value.cell.whole
        if (cell := value.cell) and not (cell.variable and cell.variable.variable.section == "WIRE"):
            bit = cell.shift if cell.whole else None
            terms.append(Term(node, value.type, cell.container, cell.key, cell.variable, bit))

    def literal(self, node: m.Constant) -> Value:
        given = node.value
        if isinstance(given, str):
            return known(given, types.string(len(given)))
        value = known(given, BOOL if isinstance(given, bool) else ANY_INT if isinstance(given, int) else ANY_REAL)
        if isinstance(given, int) and not types.LINT.low <= given <= types.BITS[64].high:
            raise Problem(node.place, "this value is too large for any type")
        if not node.type:
            return value
        kind, _ = self.names.named(node.type, node.place)
        if isinstance(kind, Elementary) and kind.kind in TIMES and isinstance(given, int):
            if not kind.low <= given // kind.resolution <= kind.high:
                raise Problem(node.place, f"this value does not fit {kind.name} in {self.dialect.title}")
            return known(given // kind.resolution, kind)
        return self.converted(value, kind, node.place, "this value")

    def chain(self, node: m.Binary, wanted: Type | None) -> Value:
        """Goes down the left side in a loop, since `a + b + c ...` is as deep as it is long."""
        links = [node]
        while isinstance(links[-1].left, m.Binary):
            links.append(links[-1].left)
        first = links[-1]
        if any(link.operator in COMPARISONS for link in links):
            wanted = None  # what is compared has nothing to do with where the result goes
        several = isinstance(first.left, m.Name) and len(self.names.enums_with(first.left.name, first.place)) > 1
        if several and _is_path(first.right):
            wanted = self.value(first.right).type
        left, steps = self.value(first.left, wanted), []
        for count, link in enumerate(reversed(links), 1):
            calls_before = self.calls
            right = self.value(link.right, wanted if left.type in (ANY_INT, ANY_REAL) else left.type)
            must_run = self.calls > calls_before and not self.dialect.short_circuit
            if must_run and link.operator in ("AND", "OR") and left.type is right.type is BOOL:
                left = any_of(py.binary(left.code, "&" if link.operator == "AND" else "|", right.code), BOOL)
            else:
                left = self.binary(link.operator, left, right, link.place, wanted)
            if count % _LONGEST_CHAIN == 0 and left.constant is None:
                word = self.temporary()
                steps.append(py.kept(word, left.code))
                left = Value(py.name(word), left.type, left.low, left.high)
        return Value(py.in_turn(*steps, left.code), left.type, left.low, left.high) if steps else left

    # Variables

    def reference(self, node: m.Expression, wanted: Type | None = None) -> Value:
        if isinstance(node, m.Resolved):
            return self.reference(node.target, wanted)
        if isinstance(node, m.Name):
            return self.named(node, wanted)
        if isinstance(node, m.Address):
            return self.field(
                self.names.at((self.dialect.scl and scl_address(node.address)) or node.address, node.place), py.MEMORY
            )
        if isinstance(node, m.Member):
            return self.member(node)
        if isinstance(node, m.Element):
            value = self.reference(node.base)
            for index in node.indices:
                value = self.element(value, index, node)
            return value
        if isinstance(node, m.Slice):
            return self.slice(self.reference(node.base), node.index, node.bits, node)
        return self.value(node, wanted)

    def variable(self, name: str, place: Place) -> Field | None:
        found = self.scope.find(name, place) or self.names.globals.find(name, place)
        if found and found.variable.edge:
            return self.scope.find(f"{name}#edge", place)
        return found

    def look_up(self, node: m.Name) -> Field | None:
        if isinstance(node, m.Local):
            return self.scope.find(node.name, node.place)
        outer = self.names.globals.find(node.name, node.place) if isinstance(node, m.Global) else None
        return outer or self.variable(node.name, node.place)

    def named(self, node: m.Name, wanted: Type | None) -> Value:
        if found := self.look_up(node):
            return self.field(found, py.FRAME)
        if isinstance(node, m.Local | m.Global):
            raise scl.undeclared(self, node)
        if kinds := self.names.enums_with(node.name, node.place):
            if len(kinds) > 1 and wanted not in kinds:
                spellings = " or ".join(f"{kind.name}#{node.name}" for kind in kinds)
                raise Problem(node.place, f"several enumerations have {node.name}; write {spellings}")
            return self.enum_value(wanted if isinstance(wanted, Elementary) and wanted in kinds else kinds[0], node)
        unit = self.build.unit(node.name)
        if unit and unit.kind == "PROGRAM":
            return self.field(self.names.instance_of(unit, node.place), py.MEMORY)
        if unit:
            advice = "call it with brackets" if unit.kind == "FUNCTION" else f"declare an instance, as x : {unit.name};"
            raise Problem(node.place, f"{unit.name} is a {unit.kind}, not a variable: {advice}")
        if node.name.upper() == "EN":
            return known(True, BOOL)
        if node.name.upper() in ("THIS", "SUPER"):
            raise Unsupported(node.place, f"{node.name}: methods, properties and inheritance are not supported")
        names = (each.name for scope in (self.scope, self.names.globals) for each in scope.variables.values())
        raise Problem(node.place, f"{node.name} is not declared{self.build.hint(node.name, names)}")

    def enum_value(self, kind: Elementary, node: m.Name | m.Member) -> Value:
        if node.name in kind.values:
            return known(kind.values[node.name], kind)
        for name, number in kind.values.items():
            if name.upper() == node.name.upper():
                return known(number, kind)
        raise Problem(node.place, f"{kind.name} has no value {node.name}{self.build.hint(node.name, kind.values)}")

    def field(self, found: Field, frame: py.Code, root: Cell | None = None) -> Value:
        variable = found.variable
        container, key = py.MEMORY if found.shared else frame, py.constant(found.slot)
        if found.shared and (shared := self.names.overlaps.of(found)):
            container = py.call(self.build.helper(shared), py.MEMORY)
        fixed = variable.constant and variable.section not in ("INPUT", "IN_OUT") and not variable.address
        locked = root.locked if root and root.locked else f"{variable.name} is a constant" if fixed else ""
        if variable.section == "IN_OUT":
            pair = again = py.item(container, key)
            if root:  # the way to the instance is gone once
                word = self.temporary()
                pair, again = py.kept(word, pair), py.name(word)
            return stored(py.item(pair, 0), py.item(again, 1), found.type, root.variable if root else found, locked)
        value = stored(container, key, found.type, root.variable if root and not found.shared else found, locked)
        if root:
            return fixed_at(value, root.fixed[found.slot]) if root.fixed and not found.shared else value
        return fixed_at(value, found.initial) if fixed or self.declaring else value

    def member(self, node: m.Member) -> Value:
        if isinstance(base := node.base, m.Name) and not self.dialect.scl:
            key = base.name.upper()
            # In `state : State := State#Idle`, the variable is not there yet.
            variable = None if key in self.scope.under_way else self.variable(base.name, base.place)
            if key in self.build.types and not (variable and isinstance(variable.type, Struct)):
                kind, _ = self.names.named(key, base.place)
                if isinstance(kind, Elementary) and kind.kind == "enum":
                    return self.enum_value(kind, node)
            # The name of a list of globals is often its file's, and lost when the list is copied out as text.
            if not variable and (key in self.names.groups or key.startswith("GVL")):
                for name in (f"{key}.{node.name}", node.name):
                    if found := self.names.globals.find(name, node.place):
                        return self.field(found, py.MEMORY)
                hint = self.build.hint(node.name, (each.name for each in self.names.globals.variables.values()))
                if not self.build.unit(key):
                    raise Problem(node.place, f"{base.name}.{node.name} is not declared{hint}")
        owner = self.reference(base)
        if self.dialect.scl and (part := scl.part_of(self, owner, node)):
            return part
        if owner.is_whole and self.variable(node.name, node.place):
            return self.slice(owner, m.Name(node.place, node.name), 1, node)
        if not isinstance(owner.type, Struct):
            raise Problem(node.place, f"{written(base)} is {owner.type.name}, which has no member {node.name}")
        found = calls.parameter(owner.type, node.name)
        if found is None:
            if owner.type.unit and node.name.upper() in self.names.scopes[owner.type.name.upper()].variables:
                raise Reported(node.place, node.name)
            hint = self.build.hint(node.name, (each.variable.name for each in owner.type.fields.values()))
            raise Problem(node.place, f"{written(base)} is {owner.type.name}, which has no {node.name}{hint}")
        value = self.field(found, owner.code, owner.cell or Cell(owner.code, owner.code, None, "it is a result"))
        if value.cell and owner.type.unit and owner.type.unit.standard and found.variable.section != "INPUT":
            value.cell.locked = f"only {owner.type.name} itself writes its {found.variable.name}"
        return value

    def element(self, owner: Value, index_node: m.Expression, node: m.Element) -> Value:
        array = owner.type
        if not isinstance(array, Array):
            if owner.kind == "string" and self.dialect.scl:
                return scl.character(self, owner, index_node)
            if owner.kind == "string":
                raise Unsupported(node.place, "an index into a string is not supported; use MID")
            raise Problem(node.place, f"{written(node.base)} is no array, or has fewer dimensions than this")
        index = self.value(index_node)
        if not (index.is_whole or (index.kind == "enum" and self.dialect.enums_are_numbers)):
            raise Problem(index_node.place, f"an index is a whole number, not {index.type.name}")
        fail = self.build.helper(runtime.out_of_range, start_of(index_node), written(node.base), array)
        key: py.Code
        if array.open:
            find = self.build.helper(runtime.located, start_of(index_node), written(node.base))
            key = py.call(find, owner.code, self.first_index(owner), index.code)
        elif index.constant is not None:
            if not array.low <= index.constant <= array.high:
                message = f"the index {index.constant} is out of range: {written(node.base)} is {array.name}"
                raise Problem(index_node.place, message)
            key = py.constant(index.constant - array.low)
        else:
            key = index.code
            if index.low < array.low or index.high > array.high:
                word = self.temporary()
                within = py.between(array.low, py.kept(word, key), array.high)
                key = py.choose(within, py.name(word), py.call(fail, py.name(word)))
            key = py.binary(key, "-", array.low) if array.low else key
        cell = owner.cell or Cell(owner.code, owner.code, None, "it is a result")
        value = stored(owner.code, key, array.element, cell.variable, cell.locked)
        if cell.fixed and index.constant is not None:
            return fixed_at(value, cell.fixed[index.constant - array.low])
        return value

    def first_index(self, array: Value) -> py.Code:
        """In SCL an open array has its caller's, which is passed beside it."""
        assert isinstance(array.type, Array)
        if array.type.open and self.dialect.scl and array.cell:
            return py.call(self.build.helper(scl.first_index), array.cell.container)
        return py.constant(array.type.low)

    def slice(self, whole: Value, index: m.Expression, bits: int, node: m.Slice | m.Member) -> Value:
        if not (whole.is_whole and whole.scalar.bits):
            raise Problem(node.place, f"{written(node.base)} is {whole.type.name}, which has no bits to take")
        number = self.value(index).constant
        if type(number) is not int or not 0 <= number < whole.scalar.bits // bits:
            last = whole.scalar.bits // bits - 1
            raise Problem(index.place, f"{written(node.base)} is {whole.type.name}: give a constant from 0 to {last}")
        if bits == 1:
            value = any_of(py.binary(py.binary(whole.code, "&", 1 << number), "<>", 0), BOOL)
        else:
            value = any_of(
                py.binary(py.binary(whole.code, ">>", number * bits), "&", (1 << bits) - 1), types.BITS[bits]
            )
        if cell := whole.cell:
            value.cell = Cell(cell.container, cell.key, cell.variable, cell.locked, whole, number * bits)
        return value

    # Writing

    def target(self, node: m.Expression, first: Type | None = None) -> Value:
        """A variable to write. A wire with no type takes `first`."""
        if first and isinstance(node, m.Name) and self.is_new_wire(node):
            kind = types.LINT if first is ANY_INT else types.LREAL if first is ANY_REAL else first
            kind = types.string(limits.STRING) if kind.kind == "string" else kind
            self.scope.lay_out(self.scope.variables[node.name.upper()], kind, kind.initial)
        calls_before = self.calls
        value = self.reference(node) if isinstance(node, _REFERENCES) else None
        if value is None or value.cell is None:
            raise Problem(start_of(node), f"{written(node)} is no variable, so nothing can be stored in it")
        if value.cell.locked:
            raise Problem(node.place, f"{written(node)} cannot be written: {value.cell.locked}")
        if value.cell.whole and self.calls > calls_before:  # it is read and then written, which would call twice
            raise Unsupported(node.place, "a call in the index of a bit that is written is not supported")
        if self.site:
            self.note(self.site.writes, node, value)
        return value

    def is_new_wire(self, node: m.Expression) -> bool:
        key = node.name.upper() if isinstance(node, m.Name) else ""
        return (
            key in self.scope.variables and not self.scope.variables[key].type and key not in self.scope.struct.fields
        )

    def store(
        self, target: Value, value: Value, place: Place, *, inline: bool = False, mask: int = -1
    ) -> py.Line | py.Code:
        """A statement, or an expression if need be, that stores a value which has the target's type."""
        cell = target.cell
        assert cell
        if whole := cell.whole:
            mask = (1 << target.scalar.bits) - 1 << cell.shift
            code = py.binary(py.binary(whole.code, "&", ~mask), "|", py.binary(value.code, "<<", cell.shift))
            merged = Value(code, ANY_INT, whole.scalar.low, max(whole.scalar.high, mask))
            return self.store(
                whole, self.fit(merged, whole.scalar, place, quietly=True), place, inline=inline, mask=mask
            )
        if not isinstance(target.type, Elementary):
            value = self.charged(value)
        if self.build.traced and self.site:
            where = (self.site_number, py.FRAME, cell.container, cell.key)
            return py.method(py.TRACE, "write", *where, value.code, py.constant(mask))
        if not isinstance(target.type, Elementary):
            return py.call(self.build.helper(types.copy_into), target.code, value.code)
        if inline:
            return py.method(cell.container, "__setitem__", cell.key, value.code)
        return py.store(cell.container, cell.key, value.code)

    def charged(self, value: Value) -> Value:
        """An array or a structure that is about to be copied."""
        if value.type.size <= _LARGE:
            self.cost.own += value.type.size
            return value
        place = self.site.place if self.site else self.cost.place
        spend = self.build.helper(runtime.spend, place, value.type.size // 4)
        return Value(py.call(spend, py.MEMORY, value.code), value.type)

    def store_line(self, target: Value, value: Value, place: Place) -> py.Line:
        made = self.store(target, value, place)
        return made if isinstance(made, py.Line) else py.do(made)

    def store_code(self, target: Value, value: Value, place: Place) -> py.Code:
        made = self.store(target, value, place, inline=True)
        assert isinstance(made, py.Code)
        return made


def _is_path(node: m.Expression) -> bool:
    """Whether it is a variable with no expression inside, and so costs little to check twice."""
    while isinstance(node, m.Member | m.Element):
        if isinstance(node, m.Element) and not all(isinstance(each, m.Name | m.Constant) for each in node.indices):
            return False
        node = node.base
    return isinstance(node, m.Name)


def start_of(node: m.Expression) -> Place:
    while isinstance(node, m.Binary):
        node = node.left
    return node.place
