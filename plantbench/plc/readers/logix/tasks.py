"""Which programs of an export run, and in which task."""

from collections.abc import Mapping

from plantbench.plc import model as m
from plantbench.plc.problems import Place, Problem
from plantbench.plc.readers.logix.calls import trigger_of
from plantbench.plc.readers.logix.exports import Exports, Found, Owner
from plantbench.plc.readers.logix.expressions import when
from plantbench.plc.readers.logix.use import Statements
from plantbench.plc.types import MILLISECOND

CONTINUOUS = 10  # ms between two scans of a task that has no period
_LONGEST_PERIOD = 2_000_000  # ms
_LOWEST_PRIORITY = 100
_OWN_TASK = "Continuous"  # for the programs of an export that does not hold their task


def schedule(exports: Exports, units: Mapping[Owner, m.Unit], project: m.Project) -> list[Owner]:
    """Adds the tasks and their programs. Gives what runs, or else the add-on instructions that were exported."""
    place = exports.controllers[0].place
    if not (exports.programs or exports.add_ons):
        raise Problem(place, "this export holds no logic; export the controller, a program or a routine")
    running: dict[Owner, str] = {}  # each with its task
    for task in exports.tasks.values():
        owners = _programs_of(task, exports, project)
        running |= dict.fromkeys(owners, task.name)
        project.tasks.append(_task(task))
        if task.node.get("Type") == "EVENT":
            _on_event(task, [units[owner] for owner in owners], project)
    if loose := _without_a_task(exports, running, project):
        project.tasks.insert(0, _periodic(place, _OWN_TASK, CONTINUOUS, _LOWEST_PRIORITY))
        running |= dict.fromkeys(loose, _OWN_TASK)
    add_ons = [each for each in exports.add_ons.values() if each.found.node.get("Use") == "Target"]
    if not running and len(add_ons) == 1 and not exports.programs:
        running[add_ons[0]] = ""
    elif exports.programs and not (running or add_ons):
        first = next(iter(exports.programs.values()))
        running[first] = ""
        why = "each is inhibited, in no task or has no routine"
        message = f"no program runs, as {why}; to run one all the same, name it as PATH:{first.found.name}"
        project.problems.append(Problem(first.found.place, message))
    for owner, name in running.items():
        project.instances.append(m.ProgramInstance(owner.found.place, owner.name, owner.name, name, retain=True))
    return list(running or add_ons)


def _scheduled(task: Found) -> list[Found]:
    return task.all("ScheduledPrograms", "ScheduledProgram")


def _programs_of(task: Found, exports: Exports, project: m.Project) -> list[Owner]:
    """Those that are not inhibited."""
    owners = []
    for each in _scheduled(task):
        if (owner := exports.programs.get(each.name.upper())) is None:
            message = f"Program:{each.name} does not run: it is encrypted, or not in this export"
            project.warnings.append(Problem(each.place, message))
        elif not (owner.found.node.flag("Disabled") or task.node.flag("InhibitTask")):
            owners.append(owner)
    return owners


def _without_a_task(exports: Exports, running: Mapping[Owner, str], project: m.Project) -> list[Owner]:
    """The programs that run although no task here has them. Any other that is left gets a warning."""
    scheduled = {each.name.upper() for task in exports.tasks.values() for each in _scheduled(task)}
    loose = []
    for key, owner in exports.programs.items():
        if not owner.routines or owner in running:
            continue
        inhibited = owner.found.node.flag("Disabled") or key in scheduled
        if not inhibited and (not exports.tasks or owner.found.node.get("Use")):
            loose.append(owner)
        else:
            why = "it or its task is inhibited" if inhibited else "it is scheduled in no task"
            project.warnings.append(Problem(owner.found.place, f"{owner.name} does not run: {why}"))
    return loose


def _task(task: Found) -> m.Task:
    node, kind = task.node, task.node.get("Type")
    try:
        period = float(node.get("Rate")) if kind == "PERIODIC" else CONTINUOUS
        priority = int(node.get("Priority", "10")) if kind in ("PERIODIC", "EVENT") else _LOWEST_PRIORITY
        if not 0 < period <= _LONGEST_PERIOD:
            raise ValueError
    except ValueError:
        raise Problem(task.place, f"the task {task.name} needs a Rate in milliseconds, and a whole Priority") from None
    return _periodic(task.place, task.name, period, priority)


def _periodic(place: Place, name: str, period: float, priority: int) -> m.Task:
    return m.Task(place, name, m.Constant(place, round(period * MILLISECOND), "LTIME"), priority)


def _on_event(task: Found, units: list[m.Unit], project: m.Project) -> None:
    """Its programs are called like any others, and do nothing until an EVENT has set the task's trigger."""
    place = task.place
    trigger = m.Name(place, trigger_of(task.name))
    project.globals.append(m.Variable(place, trigger.name, m.NamedType(place, "BOOL"), "WIRE"))
    for unit in units:
        last: Statements = [m.Assign(place, trigger, m.Constant(place, False))] if unit is units[-1] else []
        unit.body = when(trigger, [*unit.body, *last])
    cause = "".join(each.get("EventTrigger") for each in task.node.all("EventInfo"))
    if units and not cause.upper().startswith("EVENT INSTRUCTION"):
        project.warnings.append(Problem(place, f"only an EVENT instruction runs the task {task.name} here"))
