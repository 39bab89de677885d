"""Checks the model and compiles it, in one walk. Only what the entry uses is compiled to run."""

from plantbench.plc import collector, limits
from plantbench.plc import model as m
from plantbench.plc.addresses import SIZES
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.build import Build, Cost, Routine
from plantbench.plc.compiler.declarations import Declarations
from plantbench.plc.compiler.expressions import evaluate
from plantbench.plc.compiler.output import Compiled
from plantbench.plc.compiler.statements import compile_unit
from plantbench.plc.compiler.tasks import chosen_instances, compile_tasks, configure
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import LoadError, Problem, Unsupported
from plantbench.plc.types import bytes_in


@collector.paused()
def compile_project(project: m.Project, dialect: Dialect, entry: str, *, sure: bool, traced: bool = False) -> Compiled:
    """`sure` is false where the dialect is only the default. Traced code reports each write, and is slower."""
    build = Build(project, dialect, sure=sure, traced=traced)
    names = Declarations(build, evaluate)
    compile_tasks(names, chosen_instances(project, build.units, entry))
    _compile_bodies(names)
    for variable in project.globals:
        if variable.section == "CONFIG":
            with build.checking(variable.place):
                configure(names, variable)
    unused = [_set_aside(names, variable, strict=not entry) for variable in names.globals.variables.values()]
    build.output.warnings += filter(None, unused)
    names.globals.put_in_order()
    for routine in build.routines:
        if any(task.function == routine.function for task in build.output.tasks):  # for the outputs to be read
            routine.lines += [py.do(py.call(build.helper(each), py.MEMORY)) for each in names.overlaps.used]
    _charge(build)
    for values, usual in names.changed:  # a wire has no initial value until its unit's body is compiled
        values[:] = [default if value is None else value for value, default in zip(values, usual, strict=True)]
    _check_overlaps(build)
    _check_the_rest(build, strict=not entry)
    for routine in build.routines if not build.problems else ():
        try:
            build.output.functions[routine.function] = py.compiled(py.function(routine.function, routine.lines))
        except (RecursionError, SyntaxError):  # CPython's own limits
            build.record(RecursionError(), routine.cost.place)
    if build.problems:
        raise LoadError(build.problems)
    build.output.warnings += [
        Problem(struct.unit.place, f"{struct.name} is a stub: what it stands for is not tried")
        for struct in build.output.units.values()
        if struct.unit and struct.unit.stub
    ]
    return build.output


def _compile_bodies(names: Declarations) -> None:
    while names.waiting:
        scope = names.waiting.popleft()
        assert scope.struct.unit
        with names.build.checking(scope.struct.unit.place):
            compile_unit(scope)


def _set_aside(names: Declarations, declared: m.Unit | m.DataType | m.Variable, *, strict: bool) -> Problem | None:
    """Checks what the entry does not use. Gives a warning in place of what is unsupported, or of all if not strict."""
    build = names.build
    before = len(build.problems)
    with build.checking(declared.place):
        if isinstance(declared, m.Variable):
            names.globals.find(declared.name, declared.place)
        else:
            names.named(declared.name, declared.place)
    only_declared = len(build.problems) > before or not isinstance(declared, m.Variable)
    only_declared |= build.dialect.scl  # each block has a global instance, called or not
    _compile_bodies(names)
    found = build.problems[before:]
    cause = next((each for each in found if isinstance(each, Unsupported)), None if strict or not found else found[0])
    if not (cause and only_declared):
        return None
    del build.problems[before:]
    return Problem(cause.place, f"{declared.name} is left out, since nothing that runs uses it: {cause.message}")


def _check_the_rest(build: Build, *, strict: bool) -> None:
    """In a build of their own, so that they take no part in the run."""
    project = build.project
    others = [unit for key, unit in build.units.items() if key not in build.output.units and not unit.stub]
    if not strict:
        build.output.warnings += project.problems
        return
    build.problems += project.problems
    spare = Build(project, build.dialect, sure=True, traced=False)
    names = Declarations(spare, evaluate)
    rest: list[m.Unit | m.DataType] = [*others, *build.types.values()]
    warnings = [_set_aside(names, declared, strict=True) for declared in rest]
    _charge(spare)
    build.problems += spare.problems
    build.output.warnings += filter(None, warnings)


def _charge(build: Build) -> None:
    """Works out what each pass of a loop costs, and refuses recursion and calls that multiply past the budget."""
    totals: dict[Routine, tuple[int, int]] = {}

    def total(cost: Cost, path: tuple[Routine, ...]) -> tuple[int, int]:
        statements, depth = cost.own, 0
        for place, callee in cost.callees:
            if callee in path:
                circle = " calls ".join(each.name for each in (*path[path.index(callee) :], callee))
                raise Problem(place, f"{circle}, and a PLC allows no recursion")
            if callee not in totals and len(path) <= limits.NESTING:
                totals[callee] = total(callee.cost, (*path, callee))
            own, below = totals.get(callee, (0, limits.NESTING))
            statements, depth = statements + own, max(depth, below + 1)
            if depth > limits.NESTING:
                raise Problem(place, f"calls are nested more than {limits.NESTING} deep")
            if statements > limits.SCAN:
                raise Problem(place, f"with this call, one scan takes more than {limits.SCAN:,} statements")
        return statements, depth

    if build.routines:
        with build.checking(build.routines[0].cost.place):
            for routine in build.routines:
                totals[routine] = total(routine.cost, (routine,))
            for loop in build.loops:
                loop.charge.value = total(loop, ())[0]


def _check_overlaps(build: Build) -> None:
    """Each address has memory of its own here. Says so where a PLC would lay two over each other."""
    owners: dict[tuple[str, int], str] = {}
    for address, field in build.output.located.items() if build.dialect.addresses_overlap else ():
        size, first = SIZES[address[2]], int(address[3:].partition(".")[0][:9])
        start = first * max(size // 8, 1)
        for byte in range(start, start + min(bytes_in(field.type), 64)):
            other = owners.setdefault((address[1], byte), address)
            if other != address and not other[2] == address[2] == "X":
                build.warn(field.variable.place, f"{address} may overlap {other} on the PLC, and does not here")
                break
