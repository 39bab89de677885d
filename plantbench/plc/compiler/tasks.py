"""What runs: the configuration's tasks, or the one unit that is the entry."""

from dataclasses import replace

from plantbench.errors import InputError, unknown
from plantbench.plc import limits, types
from plantbench.plc import model as m
from plantbench.plc.addresses import normal_address
from plantbench.plc.compiler import calls
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.declarations import Declarations
from plantbench.plc.compiler.expressions import evaluate
from plantbench.plc.compiler.initial import initial_value
from plantbench.plc.compiler.output import Task
from plantbench.plc.compiler.statements import Body
from plantbench.plc.problems import LoadError, Problem
from plantbench.plc.spelling import duration
from plantbench.plc.types import BOOL, MILLISECOND, Field, Struct

USUAL_INTERVAL = 10 * MILLISECOND
_USUAL_ENTRIES = ("PLC_PRG", "MAIN")


def chosen_instances(project: m.Project, units: dict[str, m.Unit], entry: str) -> list[m.ProgramInstance]:
    """With no configuration and no name, the entry is the one unit that no other uses."""
    if entry:
        if f"PROGRAM:{entry.upper()}" in units:  # as Logix calls it
            entry = f"PROGRAM:{entry}"
        named = [each for each in project.instances if entry.upper() in (each.name.upper(), each.program.upper())]
        if named:
            return named[:1]
        for block, unit in _data_blocks(project, units):
            if block.upper() == entry.upper():
                return [m.ProgramInstance(unit.place, block, unit.name)]
        if entry.upper() not in units:
            raise unknown("program or block", entry, [unit.name for unit in units.values()])
        unit = units[entry.upper()]
    elif project.instances:
        return project.instances
    else:
        unit = _outermost(project, [unit for unit in units.values() if not unit.stub])
    interval = next((task.name for task in project.tasks if task.interval), "")
    blocks = [block for block, of in _data_blocks(project, units) if of is unit]
    return [m.ProgramInstance(unit.place, blocks[0] if len(blocks) == 1 else unit.name, unit.name, interval)]


def _data_blocks(project: m.Project, units: dict[str, m.Unit]) -> list[tuple[str, m.Unit]]:
    """Siemens's instance data blocks, each with its function block."""
    typed = [(each.name, each.type) for each in project.globals if isinstance(each.initial, m.StartValues)]
    named = [(name, kind.name.upper()) for name, kind in typed if isinstance(kind, m.NamedType)]
    return [(name, units[key]) for name, key in named if key in units]


def _outermost(project: m.Project, units: list[m.Unit]) -> m.Unit:
    for kind in ("PROGRAM", "FUNCTION_BLOCK", "FUNCTION"):
        if candidates := [unit for unit in units if unit.kind == kind]:
            break
    else:
        if project.problems:
            raise LoadError(project.problems)
        raise InputError(f"{project.sources[0].file}: there is no PROGRAM, FUNCTION_BLOCK or FUNCTION here")
    if len(candidates) > 1:
        named = ((unit, each) for unit in units for each in m.walk(unit) if isinstance(each, m.Name | m.NamedType))
        used = {each.name.upper() for unit, each in named if each.name.upper() != unit.name.upper()}
        candidates = [unit for unit in candidates if unit.name.upper() not in used] or candidates
        candidates = [unit for unit in candidates if unit.name.upper() in _USUAL_ENTRIES] or candidates
    if len(candidates) > 1:
        names = ", ".join(unit.name for unit in candidates[:20]) + ", ..." * (len(candidates) > 20)
        raise InputError(
            f"any of {names} could be the one to run; name it after the path, as PATH:{candidates[0].name}"
        )
    return candidates[0]


def compile_tasks(names: Declarations, instances: list[m.ProgramInstance]) -> None:
    build = names.build
    tasks = {task.name.upper(): task for task in build.project.tasks}
    intervals: dict[str, int] = {}
    for key, task in tasks.items():
        with build.checking(task.place):
            intervals[key] = _interval(names, task)
    shortest = min(filter(None, intervals.values()), default=USUAL_INTERVAL)  # for a task that has none
    made: list[tuple[m.ProgramInstance, Field]] = []
    for instance in instances:
        with build.checking(instance.place):
            if instance.task and instance.task.upper() not in tasks:
                raise Problem(instance.place, f"there is no task {instance.task}{build.hint(instance.task, tasks)}")
            unit = build.units.get(instance.program.upper())
            if unit is None:
                hint = build.hint(instance.program, (each.name for each in build.units.values()))
                raise Problem(instance.place, f"there is no program {instance.program}{hint}")
            made.append((instance, names.instance_of(unit, instance.place, instance.name, instance.retain)))
    if build.dialect.tasks_by_priority:
        made.sort(key=lambda pair: getattr(tasks.get(pair[0].task.upper()), "priority", 1 << 31))
    start = _power_up(names, [field for _, field in made])
    for instance, field in made:
        routine = build.routine(instance.name, instance.place)
        body, task_of = Body(names.globals, routine), tasks.get(instance.task.upper())
        with build.checking(instance.place):
            call = m.Call(instance.place, m.Name(instance.place, instance.name), instance.arguments)
            routine.lines = calls.block(body, body.field(field, py.MEMORY), call, entry=True)
            if task_of and task_of.single:
                routine.lines = _on_edge(body, task_of.single, routine.lines)
        before = body.block([*(build.project.system if instance is made[0][0] else ()), *instance.before])
        routine.lines = [*start, *before, *routine.lines]
        interval = intervals.get(instance.task.upper()) or shortest
        build.output.tasks.append(Task(task_of.name if task_of else "", interval, routine.function, field))


def _power_up(names: Declarations, instances: list[Field]) -> list[py.Line]:
    """What each task does first: if no other has since the power came, it runs every program's start action."""
    units = [(each, each.type.unit) for each in instances if isinstance(each.type, Struct)]
    starting = [(each, unit) for each, unit in units if unit and unit.start]
    if not starting:
        return []
    done, routine = names.memory.allot(BOOL, False), names.build.routine("power-up", starting[0][1].place)
    routine.lines = [py.store(py.MEMORY, done, py.constant(True))]
    for field, unit in starting:
        action = names.scopes[unit.name.upper()].actions[unit.start.upper()]
        routine.lines.append(py.do(py.call(py.name(action.function), py.item(py.MEMORY, field.slot))))
    return [py.when(py.negated(py.item(py.MEMORY, done)), [py.do(py.call(py.name(routine.function), py.MEMORY))])]


def _interval(names: Declarations, task: m.Task) -> int:
    if task.interval is None or task.single:
        return 0
    kind = names.build.dialect.types["LTIME"]
    interval: int = evaluate(names.globals, task.interval, kind, "a task's INTERVAL").constant
    if interval and interval < limits.SHORTEST_INTERVAL:
        raise Problem(task.interval.place, f"a task's interval is {duration(limits.SHORTEST_INTERVAL)} or more")
    return interval


def _on_edge(body: Body, trigger: m.Expression, lines: list[py.Line]) -> list[py.Line]:
    was = body.names.memory.allot(BOOL, False)
    now = py.kept("now", body.of_type(trigger, BOOL, "a task's SINGLE").code)
    return [
        py.when(py.logic("and", now, py.negated(py.item(py.MEMORY, was))), lines),
        py.store(py.MEMORY, was, py.name("now")),
    ]


def configure(names: Declarations, variable: m.Variable) -> None:
    """VAR_CONFIG gives a variable of one instance its address or its initial value."""
    memory, words = names.memory, variable.name.upper().split(".")
    while words and words[0] not in memory.fields and words[0] not in names.instances:
        del words[0]  # the resource's name
    if len(words) < 2:
        programs = {*names.build.units, *(each.name.upper() for each in names.build.project.instances)}
        if programs.isdisjoint(variable.name.upper().split(".")[:-1]):
            raise Problem(variable.place, f"{variable.name} is in no program of these files")
        return  # its program does not run
    found = memory.fields.get(words[0]) or names.instances[words[0]]
    values = memory.initial
    for word in words[1:]:
        if not (isinstance(found.type, Struct) and word in found.type.fields):
            raise Problem(variable.place, f"there is no variable {variable.name}")
        own = list(values[found.slot])  # other instances share the old list
        names.changed.append((own, values[found.slot]))
        values[found.slot], found = own, found.type.fields[word]
        values = memory.initial if found.shared else own
    assert variable.type
    if not types.same(names.type_of(variable.type, names.globals)[0], found.type):
        raise Problem(variable.place, f"{variable.name} is {found.type.name} where it is declared")
    if variable.initial:
        values[found.slot] = initial_value(variable.initial, found.type, found.initial, names.globals, variable.name)
    if variable.address:
        path = ".".join(variable.name.split(".")[-len(words) :])
        names.build.output.configured.append(replace(variable, name=path, address=normal_address(variable.address)))
