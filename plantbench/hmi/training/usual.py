"""The exercise that a machine of parts has when nobody has written one: find what has gone wrong, and put it right."""

import json
from pathlib import Path

from plantbench.bench.reference import describes_a_machine
from plantbench.hmi.display.parts import usual_production
from plantbench.hmi.training.exercise import Exercise, load_exercise
from plantbench.hmi.words import phrase
from plantbench.plant.catalogue import Assembly
from plantbench.plant.machine import Machine, MachineType
from plantbench.plant.tags import on_panel

MOST_FAULTS = 8  # that a trainee chooses among


def usual_exercise(machine: MachineType) -> Exercise | None:
    """Its pool has a fault of each part that a look at the part shows. It needs a program to run the machine."""
    if not (issubclass(machine, Assembly) and machine.controller and describes_a_machine(machine.__module__)):
        return None
    seen = [[f"{part}_{fault}" for fault in fitted.kind.signs] for part, fitted in machine.parts.items()]
    pool = [faults[0] for faults in seen if faults][:MOST_FAULTS]
    if len(pool) < 2:
        return None
    buttons = [name for name in ("reset_pb", "start_pb") if on_panel(machine.io_type, name)]
    start = [step for name in buttons for step in ({"wait": "2 s"}, {"press": name})]
    running = usual_production(machine, counts=False)["running"]
    keys = {
        "version": 2,
        "name": phrase("Find the fault"),
        "machine": Path(machine.__module__).name,
        "briefing": [
            phrase("The machine is in production, and you are its operator. Something will go wrong."),
            phrase(
                "Find the cause from the alarms, the trends and what you can see, and report it. "
                "Then put it right safely, and restart."
            ),
        ],
        "steps": [*start, {"expect": {"that": running, "within": "60 s"}}, {"wait": "10 s"}],
        "pool": pool,
        "after": ["5 s", "10 s"],
        "diagnosis": {},
        # What a fault does before anybody can act is not known here, so none of it is held against the trainee.
        "incidents": [name for name in machine.incidents if name != Machine.unsafe_access.name],
        "goals": [
            {"text": phrase("Put the fault right"), "cleared": "$fault"},
            {"text": phrase("Get it running again"), "that": running, "for": "1 s"},
        ],
        "hints": [
            phrase("Walk round the machine, and look at each part."),
            phrase("If none of the jobs fits the cause, call maintenance. They repair what you have reported."),
        ],
        "procedure": ["lock_out", "$remedy", "unlock", *buttons],
        "solution": [{"wait": "11 s"}, {"act": "lock_out"}, {"act": "$remedy"}, {"act": "unlock"}, *start],
    }
    return load_exercise(machine.__module__, text=json.dumps(keys, ensure_ascii=False))
