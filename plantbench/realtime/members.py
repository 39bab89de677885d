"""Shows each member of a line as a machine of its own, and passes to the line what is asked of a member."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from plantbench.bench.journal import Input
from plantbench.bench.lines.members import Member
from plantbench.realtime.calls import Call, Restart, Submit
from plantbench.realtime.snapshots import MachineView

_AS_THE_LINE = ("seed", "time", "locked_out", "dangers")


def follow_line(view: MachineView, member: Member, line: MachineView, news: Collection[str]) -> None:
    """`news` are the fields of the line's view that have just changed."""
    kind, own = member.kind, member.inner
    values = {name: value for name, value in own(line.changed).items() if name in kind.tags}
    stand_ins = (tag for tag in kind.io_type.tags.values() if tag.stands_for in values)
    values |= {tag.name: values[tag.stands_for] != tag.inverted for tag in stand_ins}
    found = {key: getattr(line, key) for key in _AS_THE_LINE} | {"values": values}
    found |= {key: own(getattr(line, key)) for key in ("forces", "undistorted", "faults") if key in news}
    if "damage" in news:
        found["damage"] = [name for name in own(dict.fromkeys(line.damage)) if name in kind.incidents]
    if "scene" in news:
        start = f"scene.{member.name}."
        found["scene"] = {
            f"scene.{key.removeprefix(start)}": at for key, at in line.scene.items() if key.startswith(start)
        }
    if "params" in news and line.params:
        found["params"] = vars(member.parameters(line.params))
    view.update(found)
    view.findings = line.findings
    if "incidents" in news:
        names = {member.outer(name): name for name in kind.incidents}
        view.incidents = [each._replace(name=names[each.name]) for each in line.incidents if each.name in names]


def for_the_line(call: Call[Any], member: Member, line: MachineView) -> Call[Any]:
    name = line.type.name
    if isinstance(call, Submit):
        return Submit(name, [_spelt(Input(*item), member, line) for item in call.inputs])
    if isinstance(call, Restart):
        given = {f"{member.name}_{key}": value for key, value in call.params.items()}
        return Restart(name, vars(line.params) | given)
    return replace(call, machine=name)  # type: ignore[type-var]


def _spelt(item: Input, member: Member, line: MachineView) -> Input:
    """The isolator and maintenance are the line's, under their own names."""
    outer = member.outer(item.name) if item.name else ""
    return item if item.op == "act" and outer not in line.type.actions else item._replace(name=outer)
