"""What the display of a machine that is made of parts has without a display file."""

from plantbench.bench.lines.members import members_of
from plantbench.bench.rules.roles import Roles
from plantbench.hmi.display.model import Device
from plantbench.hmi.signals import expression
from plantbench.plant.catalogue import Assembly, Sink
from plantbench.plant.catalogue.assembly import label_of
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import REPORTS

MOST_TERMS = 24  # that an expression has room for


def part_devices(machine: MachineType) -> dict[str, Device]:
    """A faceplate for each part that has a tag, as `part.NAME`."""
    if not issubclass(machine, Assembly):
        return {}
    devices = {}
    for part in machine.parts:
        if tags := machine.tags_of(part):
            commands = [tag for tag in tags if tag.role == "moves" and tag.type is bool]
            on = " or ".join(tag.feedback or "not " * tag.inverted + tag.name for tag in commands)
            title = machine.titles.get(part, label_of(part))
            label = label_of(part) if title != label_of(part) and any(map(str.isdigit, part)) else ""  # M1, not Belt
            running = expression(machine, on).compile() if on else None
            devices[f"part.{part}"] = Device(f"part.{part}", title, label, tuple(tags), running)
    for member in members_of(machine):  # a click on it opens the member's own page
        tags = [machine.tags[member.outer(name)] for name in REPORTS]
        devices[f"part.{member.name}"] = Device(f"part.{member.name}", member.kind.title, "", tuple(tags))
    return devices


def usual_production(machine: MachineType, counts: bool) -> dict[str, str]:
    """It runs in Execute; or, being made of parts, while anything moves. Its product is what its sinks count."""
    if not issubclass(machine, Assembly):
        return {"running": "state == EXECUTE"}
    tags, alone = machine.io_type.tags, [each for each in members_of(machine) if each.controller]
    movers = [name for name, tag in tags.items() if tag.role == "moves"]
    movers += [each.outer(name) for each in alone for name in Roles(each.kind).movers]
    terms = [f"{state} == EXECUTE" for state in ("state", *(each.outer("state") for each in alone))]
    terms += [f"{name} != {tags[name].rest}" for name in movers]
    found = {"running": " or ".join(terms[:MOST_TERMS])}
    sinks = (machine.pin_tags.get(part, {}) for part, fitted in machine.parts.items() if issubclass(fitted.kind, Sink))
    counters = [tags["count"].name for tags in sinks if "count" in tags][:MOST_TERMS]
    return found | ({"good": " + ".join(counters)} if counters and counts else {})
