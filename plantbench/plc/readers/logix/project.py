"""Makes the model's units of the programs and add-on instructions."""

from plantbench.errors import InputError
from plantbench.plc import collector, limits
from plantbench.plc import model as m
from plantbench.plc.dialects import LOGIX, LOGIX_MARK, Dialect
from plantbench.plc.problems import LoadError, Place, Problem, Source, Unsupported
from plantbench.plc.readers.logix import calls, syntax
from plantbench.plc.readers.logix.declarations import Declarations
from plantbench.plc.readers.logix.exports import Exports, Found, Owner
from plantbench.plc.readers.logix.expressions import Value, assigned
from plantbench.plc.readers.logix.kinds import BOOL
from plantbench.plc.readers.logix.operands import FIRST_SCAN
from plantbench.plc.readers.logix.routines import Routine, Routines
from plantbench.plc.readers.logix.tasks import schedule
from plantbench.plc.readers.logix.use import DOWNLOADED, Effects, Statements

_Link = tuple[Found, str, str]  # a connection, the parameter whose program makes the copy, and the other end


def read(source: Source, dialect: Dialect) -> m.Project:
    """Only checks that it is an export. Exports repeat each other and stubs fit into them, so `link` reads them."""
    if LOGIX_MARK not in source.text:
        raise InputError(f"{source.file}: this is no L5X export of Studio 5000, which starts with {LOGIX_MARK}>")
    if dialect is not LOGIX:
        raise InputError(f"{source.file}: an L5X export is of the dialect logix, and cannot run as {dialect.name}")
    return m.Project()


@collector.paused()
def link(project: m.Project) -> None:
    """Reads all the exports among a project's sources. It holds its stubs already."""
    sources = [each for each in project.sources if each.text.lstrip().startswith("<") and LOGIX_MARK in each.text]
    try:
        if sources:
            _Reader(Exports(sources), project).read()
    except Problem as problem:
        raise LoadError([problem]) from None


class _Reader:
    def __init__(self, exports: Exports, project: m.Project) -> None:
        self.exports, self.project = exports, project
        self.stubs = {unit.name.upper(): unit for unit in project.units if unit.stub}
        self.add_ons: dict[str, calls.AddOn] = {}
        self.units: dict[Owner, tuple[m.Unit, Routines]] = {}
        self.effects: dict[Owner, Effects] = {}
        self._under_way: list[str] = []

    def read(self) -> None:
        exports, project = self.exports, self.project
        links = self._connections()
        for key, owner in exports.add_ons.items():
            self.add_on(key, owner.found.place)
        for owner in exports.programs.values():
            self._program(owner, links)
        self._pass_on_warnings(schedule(exports, {owner: unit for owner, (unit, _) in self.units.items()}, project))
        declarations = Declarations(
            exports, project, {key for key, each in self.add_ons.items() if each.effects.problems}
        )
        for each in (None, *self.units):
            declarations.aliases(each)
        for owner, (unit, routines) in self.units.items():
            self._declare(owner, unit, routines, declarations)
        declarations.globals()
        guessed = [each for each in exports.tags.members.values() if each.node is None and ":" in each.name]
        if names := [each.name for each in guessed if each.name.upper() != FIRST_SCAN]:
            listed = ", ".join(names[:8]) + f" and {len(names) - 8} more" * (len(names) > 8)
            message = f"the export does not hold the modules of {listed}, so their types are taken from their use"
            project.warnings.append(
                Problem(exports.controllers[0].place, f"{message}; export the controller to have them")
            )

    def add_on(self, key: str, place: Place) -> calls.AddOn | None:
        owner = self.exports.add_ons.get(key)
        if owner is None or key in self.add_ons:
            return self.add_ons.get(key)
        if key in self._under_way or len(self._under_way) > limits.NESTING // 2:
            raise Problem(place, f"{owner.name} calls itself, or calls are nested more than {limits.NESTING // 2} deep")
        self._under_way.append(key)
        try:
            return self.add_ons.setdefault(key, self._add_on(owner))
        finally:
            self._under_way.pop()

    def _add_on(self, owner: Owner) -> calls.AddOn:
        node, place, stub = owner.found.node, owner.found.place, self.stubs.get(owner.name.upper())
        optional = [name for name in ("EnableInFalse", "Prescan") if node.flag(f"Execute{name}")]
        owner.routines = {
            key: each
            for key, each in owner.routines.items()
            if key in map(str.upper, ("Logic", *optional)) and not stub
        }
        unit, routines = self._unit(owner, ["Logic", *optional])
        if stub:
            self.project.units.remove(stub)
            unit.stub, unit.place, unit.language = True, stub.place, stub.language
            unit.body, unit.python = stub.body, stub.python
            unit.variables, unit.problems, unit.last_line = stub.variables, stub.problems, stub.last_line
            unit.actions += stub.actions
        elif node.tag == "EncodedData" or "LOGIC" not in routines.all:
            why = "is encrypted" if node.tag == "EncodedData" else "has no routine Logic"
            unit.problems.append(Unsupported(place, f"{owner.name} {why}; write a stub of that name for it"))
        else:
            unit.body = unit.actions.pop(0).body
        return calls.AddOn(owner, self.effects[owner], "ENABLEINFALSE" in routines.all)

    def _unit(self, owner: Owner, entries: list[str]) -> tuple[m.Unit, Routines]:
        routines, place = Routines(self.exports, owner, self.add_on, self.stubs), owner.found.place
        routines.lower_all()
        reached, effects = routines.reached_from(entries), self.effects.setdefault(owner, Effects())
        unit = m.Unit(place, "FUNCTION_BLOCK" if owner.is_add_on else "PROGRAM", owner.name, start=calls.PRESCAN)
        for routine in reached:
            # Logic that cannot run is no mistake while nothing uses it.
            effects.problems += [Unsupported(each.place, each.message) for each in routine.effects.problems]
            effects.warnings += routine.effects.warnings
            effects.callees += routine.effects.callees
            if not (owner.is_add_on and routine.name.upper() == "PRESCAN"):
                effects.prescan += routine.effects.prescan
        _double_coils(reached, effects)
        if owner.is_add_on and "PRESCAN" in routines.all:
            effects.prescan.append(_call(routines.all["PRESCAN"], place))
        running = set(reached)
        unused = [each for each in routines.all.values() if each not in running]
        for routine in unused:
            cause = "".join(f", and is left out: {each.message}" for each in routine.effects.problems[:1])
            effects.warnings.append(Problem(routine.place, f"nothing calls this routine, so it does not run{cause}"))
        sound = [each for each in unused if not any(it.effects.problems for it in routines.reached_from([each.name]))]
        kept = reached if owner.is_add_on else reached + sound
        unit.actions = [m.Action(each.place, each.action, each.body) for each in kept]
        done = m.Assign(place, routines.wire(BOOL, DOWNLOADED[1:]).target, m.Constant(place, True))
        effects.prescan.append(done)
        unit.actions.append(m.Action(place, calls.PRESCAN, effects.prescan))
        languages = {"LD" if each.rungs else "ST" for each in kept if each.rungs or each.text}
        unit.language, unit.problems = ", ".join(sorted(languages)) or "LD", effects.problems
        self.units[owner] = unit, routines
        return unit, routines

    def _program(self, owner: Owner, links: list[_Link]) -> None:
        found, place = owner.found, owner.found.place
        main = found.node.get("MainRoutineName")
        entries = [main] if main.upper() in owner.routines or (main and not found.is_context) else []
        if found.is_context and not entries:  # routines or rungs were exported: those run that none of them calls
            called = {
                name.upper()
                for routine in owner.routines.values()
                for each in (*routine.node.all("RLLContent", "Rung", "Text"), *routine.node.all("STContent", "Line"))
                for name in syntax.SUBROUTINE.findall(each.text)
            }
            entries = [each.name for key, each in owner.routines.items() if key not in called]
        unit, routines = self._unit(owner, entries)
        if main in entries and main.upper() not in routines.all:
            unit.problems.append(Unsupported(place, f"the main routine {main} is not in this export"))
        first, flag = routines.wire(BOOL, "first scan").target, m.Name(place, FIRST_SCAN)
        routines.expressions.operand(syntax.Path(place, FIRST_SCAN, FIRST_SCAN, []))
        self.effects[owner].prescan.append(m.Assign(place, first, m.Constant(place, True)))
        before: Statements = [m.Assign(place, flag, first), m.Assign(place, first, m.Constant(place, False))]
        inputs, outputs = self._copies(owner, routines, links)
        run = [_call(routines.all[name.upper()], place) for name in entries if name.upper() in routines.all]
        unit.body = [*before, *inputs, *run, *outputs]

    def _copies(self, owner: Owner, routines: Routines, links: list[_Link]) -> tuple[Statements, Statements]:
        """What a program's connections copy in before it runs, and out after it."""
        inputs: Statements = []
        outputs: Statements = []
        for link, own, other in links:
            if not own.upper().startswith(f"\\{owner.found.name.upper()}."):
                continue
            try:
                paths = (syntax.path(Source(link.file, end, link.node.line)) for end in (own, other))
                ours, theirs = map(routines.expressions.operand, paths)
                if self._usage(own) == "Input":
                    inputs.append(assigned(link.place, ours, Value(theirs.node, theirs.kind)))
                else:
                    outputs.append(assigned(link.place, theirs, Value(ours.node, ours.kind)))
            except Problem as problem:
                self.effects[owner].warnings.append(Problem(link.place, f"{own} is not connected: {problem.message}"))
        return inputs, outputs

    def _usage(self, end: str) -> str:
        program, _, rest = end.upper().partition(".")
        owner = self.exports.programs.get(program[1:]) if program.startswith("\\") else None
        tag = owner.tags.members.get(rest.partition(".")[0].partition("[")[0]) if owner else None
        return tag.usage if tag else ""

    def _connections(self) -> list[_Link]:
        """Those that are copied. An InOut becomes an alias."""
        links = []
        for each in self.exports.all("ParameterConnections", "ParameterConnection"):
            ends = each.node.get("EndPoint1"), each.node.get("EndPoint2")
            order = {"InOut": 0, "Input": 1, "Output": 2}
            own, other = sorted(ends, key=lambda end: order.get(self._usage(end), 3))
            program, _, name = own[1:].upper().partition(".")
            if self._usage(own) == "InOut" and name in self.exports.programs[program].tags.members:
                tags = self.exports.programs[program].tags
                tags[name].alias, tags.kept = other, [each for each in tags.kept if each is not tags[name]]
            else:
                links.append((each, own, other))
        return links

    def _pass_on_warnings(self, running: list[Owner]) -> None:
        """Those of what runs, and of the add-on instructions that it calls."""
        waiting, seen = list(running), set(running)
        while waiting:
            effects = self.effects[waiting.pop()]
            self.project.warnings += effects.warnings
            called = dict.fromkeys(self.exports.add_ons[each[1:]] for each in effects.callees if each.startswith("#"))
            waiting += [each for each in called if each not in seen]
            seen.update(called)

    def _declare(self, owner: Owner, unit: m.Unit, routines: Routines, declarations: Declarations) -> None:
        own = declarations.variables(owner.tags)
        for variable in own[:2] if owner.is_add_on else ():  # EnableIn and EnableOut
            variable.place, variable.initial = unit.place, m.Constant(unit.place, True)
        taken = owner.tags.members.keys()
        own += [each for each in unit.variables if each.name.upper() not in taken]  # a stub's
        wires = routines.wires.values()
        unit.variables = own + [
            m.Variable(each.place, each.text, declarations.spec(each.kind, each.place), "WIRE") for each in wires
        ]
        self.project.units.append(unit)


def _double_coils(routines: list[Routine], effects: Effects) -> None:
    """Warns of a bit that has several, as Logix Designer does on verifying. The prescan need clear it only once."""
    firsts: dict[object, Place] = {}
    again = set()
    for routine in (each for each in routines if each.name.upper() not in ("PRESCAN", "ENABLEINFALSE")):
        for bit, clearing in routine.effects.coils:
            if (first := firsts.setdefault((bit.local, bit.path), bit.place)) is not bit.place:
                again.add(id(clearing))
                effects.warnings.append(
                    Problem(bit.place, f"{bit.text} has an OTE at {first} too, and the last one wins")
                )
    effects.prescan[:] = [each for each in effects.prescan if id(each) not in again]


def _call(routine: Routine, place: Place) -> m.Call:
    return m.Call(place, m.Name(place, routine.action), [])
