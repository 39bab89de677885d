"""What a PLC program's source says about a finding: the lines behind it, and mistakes that need no run."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from plantbench.bench.rules.catalogue import Breach
from plantbench.bench.rules.rulebook import Rulebook
from plantbench.controllers.binding import Binding
from plantbench.controllers.program import ProgramController
from plantbench.plc import model as m
from plantbench.plc.compiler.output import Site, Term
from plantbench.plc.problems import Place, Source
from plantbench.plc.spelling import written
from plantbench.plc.trace import Location, Reading, Trace

MOST_BEHIND, MOST_AHEAD = 8, 4  # statements shown before an output, and after an input
LATELY = 0.1  # s; older values are shown with their time

Step = tuple[Site, list[Reading], float]  # a statement, with its values and when it had them


class Explanation(NamedTuple):
    lines: list[str]
    places: list[Place]
    cause: tuple[Place, ...] = ()  # the same for two findings of one mistake


def explain(controller: ProgramController, breach: Breach) -> Explanation:
    """From a traced controller, as it stands at the breach."""
    trace, variables, unread = controller.program.trace, {}, {each.point.tag.name for each in _unread(type(controller))}
    assert trace
    for point, variable, _ in controller.bindings.bound:
        live = variable.within(controller.program.memory)
        variables[point.tag.name] = id(live.container), live.key
    outputs = {variables[each.point.tag.name] for each in controller.bindings.bound if each.point.tag.kind != "sensor"}
    lines: list[str] = []
    shown: dict[tuple[Source, int], Place] = {}  # by line

    def show(heading: str, statements: Iterable[Step], most: int) -> None:
        fresh: dict[tuple[Source, int], tuple[float, dict[str, Reading]]] = {}
        for site, readings, time in statements:
            line = site.place[:2]
            if line in fresh or (line not in shown and len(fresh) < most):
                shown.setdefault(line, site.place)
                terms = fresh.setdefault(line, (time, {}))[1]
                for each in readings:  # another instance of the block has other values under the same names
                    terms.setdefault(written(each.term.node), each)
        lines.extend([heading] if fresh else [])
        for line, (time, terms) in fresh.items():
            place, values = shown[line], ", ".join(map(str, terms.values()))[:300]
            text = place.text.strip()[:140] if place.column else ""
            then = f"at {time:.2f} s, " if time < breach.time - LATELY else ""
            lines.extend([f"  {place}{': ' * bool(text)}{text}", *([f"      {then}with {values}"] if values else [])])

    for name in breach.outputs[:2]:
        if name not in variables:
            lines.append(f"No variable of the program is bound to {name}.")
        elif variables[name] not in trace.last:
            lines.append(f"No statement has written {name}.")
        else:
            brief = shown or (breach.rule == "heartbeat" and "heartbeat" not in variables)
            show(f"{name} comes from", _behind(trace, variables[name]), 2 if brief else MOST_BEHIND)
    cause = tuple(shown.values())
    for name in breach.inputs[:2]:
        if name not in variables:
            lines.append(f"No variable of the program is bound to {name}, so it cannot act on it.")
        elif name in unread:
            lines.append(f"The program never reads {name}.")
        else:
            steps = list(_ahead(trace, variables[name], outputs))
            readers = [
                site for site, readings, _ in steps if any(each.location == variables[name] for each in readings)
            ]
            above = all(site.place[:2] in shown for site in readers)
            show(f"{name} goes {'through the above, and on ' * above}into", steps, MOST_AHEAD)
            if end := next(_dead_ends(trace, variables[name], outputs), None):
                lines.append(f"That has made {written(end.writes[0].node)} TRUE at {end.place}, to no effect.")
                shown.setdefault(end.place[:2], end.place)
    return Explanation(lines, list(shown.values()), cause)


def _behind(trace: Trace, start: Location) -> Iterator[Step]:
    """The write, and then those of its terms, going first to the term that changed last."""
    waiting, seen = [start], {start}
    while waiting:
        waiting.sort(key=lambda location: trace.changed[location].time if location in trace.changed else -1)
        location = waiting.pop()
        last, changed = trace.last[location], trace.changed.get(location)
        # A latch is best explained by the scan that set it.
        write = changed if changed and changed.site is last.site and changed.time > last.time - 0.5 else last
        yield write.site, write.readings, write.time
        yield from ((*guard, write.time) for guard in write.guards[-1:])
        terms = [*write.readings, *(reading for _, readings in write.guards for reading in readings)]
        waiting += [each.location for each in terms if each.location in trace.last and each.location not in seen]
        seen.update(waiting)


def _ahead(trace: Trace, start: Location, outputs: set[Location]) -> Iterator[Step]:
    """The statements that read a variable, then those that read what these wrote, and so on as far as the outputs."""
    waiting, seen = deque([start]), {start, *outputs}
    while waiting:
        location = waiting.popleft()
        for site, readings in trace.tested.items():
            if any(each.location == location for each in readings):
                yield site, readings, math.inf
        for target, write in trace.last.items():
            if any(each.location == location for each in write.readings):
                yield write.site, write.readings, write.time
                if target not in seen:
                    seen.add(target)
                    waiting.append(target)


def _dead_ends(trace: Trace, start: Location, outputs: set[Location]) -> Iterator[Site]:
    """Where an input has raised a flag to no effect, as when a block's fault output is left out of the trips."""
    readings = [*trace.tested.values(), *(write.readings for write in trace.last.values())]
    used = outputs | {each.location for some in readings for each in some}
    raised = {write.site for at, write in trace.changed.items() if write.value is True and at not in used}
    return (site for site, *_ in _ahead(trace, start, outputs) if site in raised and len(site.writes) == 1)


def _unread(controller: type[ProgramController]) -> list[Binding]:
    read = {_home(term) for site in controller.pattern.compiled.sites for term in site.reads}
    sensors = [each for each in controller.bindings.bound if each.point.tag.kind == "sensor"]
    return [each for each in sensors if _slot(each.variable.root) not in read]


def lint(controller: type[ProgramController], book: Rulebook) -> Iterator[tuple[Breach, list[Place]]]:
    sites, bindings = controller.pattern.compiled.sites, controller.bindings
    unread = _unread(controller)
    needed = {"stop_pb", "estop_ok", *(tag.name for role in ("guard", "protection") for tag in book.roles.of(role))}
    unbound = [tag.name for tag in bindings.free_tags if (tag.stands_for or tag.name) in needed]
    if unread or unbound:
        names = [*unbound, *dict.fromkeys(each.point.tag.name for each in unread)]
        places = [each.variable.root.variable.place for each in unread]
        yield Breach("unread_input", "", 0.0, f"The program never reads {', '.join(names)}."), places
    for point, variable, _ in bindings.bound:
        if point.tag.kind == "actuator" and variable.field is variable.root and not variable.bit_of:
            home = _slot(variable.root)
            writers = [site for site in sites if any(_home(term) == home and _whole(term) for term in site.writes)]
            for earlier, later in pairwise(writers):
                if _overrides(later, earlier, home):
                    message = (
                        f"{variable.name} is written at {earlier.place}, and always written again at {later.place}."
                    )
                    yield Breach("double_write", variable.name, 0.0, message), [earlier.place, later.place]
                    break


def _slot(field: object) -> object:
    """The same for all variables at one address."""
    return getattr(field, "slot", None) if getattr(field, "shared", False) else field


def _home(term: Term) -> object:
    return _slot(term.variable)


def _whole(term: Term) -> bool:
    return isinstance(term.node, m.Name | m.Address) and term.type.kind != "bits"


def _overrides(later: Site, earlier: Site, home: object) -> bool:
    """Whether the later write happens whenever the earlier one has, and takes no account of it."""
    if later.owner is not earlier.owner or any(_home(term) == home for term in later.reads):
        return False
    if later.rung:  # a plain coil, as opposed to one that sets or resets
        names = {written(term.node) for term in later.writes if _home(term) == home}
        return any(isinstance(each, m.Assign) and written(each.target) in names for each in later.rung.body)
    return later.mark == earlier.mark or (not later.guards and later.mark < earlier.mark)
