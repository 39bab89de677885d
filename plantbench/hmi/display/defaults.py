"""What follows from a machine's declarations alone."""

from functools import partial

from plantbench.bench.rules.roles import Roles
from plantbench.controllers.controller import EMERGENCY_STOP
from plantbench.hmi.display.model import AlarmSpec, Device, KeyValue, Permissive, Priority
from plantbench.hmi.signals import expression, own_tags
from plantbench.hmi.words import phrase
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import INVERTED, Tag

MOST_KEYS = 4
RESET_DONE = phrase("Reset has been pressed")
LINK_LOST = AlarmSpec(
    "plc_link_lost",
    phrase("PLC link lost"),
    Priority.HIGH,
    cause=phrase("The PLC has stopped writing this machine's outputs."),
    consequence=phrase("Nothing controls the machine, and Stop does not work. Its drives may still be running."),
    action=phrase("If it is running, press the emergency stop. Then check the PLC, the network and Diagnostics."),
    of_link=True,
)


def alarms(machine: MachineType) -> list[AlarmSpec]:
    stop = AlarmSpec(
        "emergency_stop",
        phrase("Emergency stop"),
        Priority.HIGH,
        cause=phrase("An emergency stop button is pressed, or its circuit is broken."),
        consequence=phrase("Power to the drives is cut. Parts may still be coasting."),
        action=phrase("Find out why it was pressed. When all are safe, release it, then press Reset and Start."),
        when=expression(machine, "not estop_ok"),
        trip=EMERGENCY_STOP,
        at="estop_ok",
    )
    signalled = [
        AlarmSpec(
            tag.name,
            tag.alarm,
            Priority.MEDIUM,
            cause=phrase("This input has left its healthy state."),
            consequence=phrase("The machine may stop, or may not start."),
            action=phrase("Look at the device, and remove the cause."),
            when=expression(machine, f"{tag.name} != {tag.rest}"),
            at=tag.name,
        )
        for tag in own_tags(machine)
        if tag.alarm
    ]
    return [stop, *signalled] + [
        AlarmSpec(
            trip.name.lower(),
            trip.text,
            Priority.MEDIUM,
            cause=phrase("The controller has tripped the machine for this reason."),
            consequence=phrase("The machine stays stopped until it is reset."),
            action=phrase("Remove the cause, then press Reset and Start."),
            trip=trip.value,
        )
        for trip in machine.io_type.trips
        if trip != EMERGENCY_STOP
    ]


def permissives(machine: MachineType, own: list[Permissive] | None) -> list[Permissive]:
    """The machine's own, between those of every machine. A PLC that writes no state leaves it at 0."""
    permissive = partial(_permissive, machine)
    if own is None:
        named = [tag for tag in own_tags(machine) if tag.rest is True and tag.name.endswith(("_ok", "_closed"))]
        healthy = [tag for tag in own_tags(machine) if tag.role in ("guard", "protection") or tag in named]
        shut_valves = {tag.feedback_off for tag in own_tags(machine)}
        own = [_contact(machine, tag) for tag in healthy if tag.kind == "sensor" and tag.name not in shut_valves]
    return [
        permissive(phrase("Emergency stop released"), "estop_ok"),
        *own,
        permissive(phrase("Stop button released"), "stop_pb"),
        permissive(phrase("Mode selector at automatic"), "not manual_mode"),
        permissive(phrase("No trip is waiting for Reset"), "trip_code == 0 and state != ABORTED"),
        permissive(RESET_DONE, "state != STOPPED and state != ABORTED and state != COMPLETE"),
    ]


def interlocks(machine: MachineType, roles: Roles) -> dict[str, tuple[Permissive, ...]]:
    """For each output that drives something: the emergency stop, and each guard and protection that acts on it."""
    stop = _permissive(machine, phrase("Emergency stop released"), "estop_ok")
    contacts = [*roles.of("guard"), *roles.of("protection"), *roles.of("hold_to_run")]
    return {
        name: (stop, *(_contact(machine, tag) for tag in contacts if name in tag.acts_on)) for name in roles.outputs
    }


def _permissive(machine: MachineType, text: str, condition: str) -> Permissive:
    return Permissive(text, expression(machine, condition).compile())


def _contact(machine: MachineType, tag: Tag) -> Permissive:
    words = tag.description.removesuffix(INVERTED)
    words = words.replace(": made", ": not made") if tag.trips_when_made else words
    return _permissive(machine, words, "not " * tag.tripped + tag.name)


def keys(machine: MachineType) -> list[KeyValue]:
    measured = [tag for tag in own_tags(machine) if tag.kind == "sensor" and not tag.panel]
    return [KeyValue(tag, tag.description, tag.range) for tag in measured if tag.range][:MOST_KEYS]


def device(machine: MachineType, tag: Tag) -> Device:
    """A tag, with the others of its device: its feedback, and those with its label."""

    def related(other: Tag) -> bool:
        same_label = tag.label != "" and other.label == tag.label
        return other is tag or same_label or other.feedback == tag.name or other.name in (tag.feedback, tag.counted_by)

    tags = tuple(filter(related, machine.io_type.tags.values()))
    commands = [each for each in (tag, *tags) if each.kind == "actuator" and each.type is bool]
    if not commands:
        return Device(tag.name, tag.description, tag.label, tags)
    running = expression(machine, commands[0].feedback or "not " * commands[0].inverted + commands[0].name).compile()
    return Device(tag.name, commands[0].description, tag.label, tags, running)
