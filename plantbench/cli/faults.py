"""`plantbench faults`: what can be injected, what can be broken, and what a person can do about it."""

import argparse
import json
import math
from typing import Any

from plantbench.bench.access import remedy_for
from plantbench.bench.loading import load_machine
from plantbench.cli.options import add_machine_argument, add_parameter_options, load_parameters
from plantbench.plant.declarations import Fault
from plantbench.plant.machine import MachineType


def add_options(parser: argparse.ArgumentParser) -> None:
    add_machine_argument(parser)
    parser.add_argument(
        "--format", choices=["table", "json"], default="table", help="how the list is printed (default: table)"
    )
    add_parameter_options(parser)


def main(args: argparse.Namespace) -> int:
    machine = load_machine(args.machine)
    load_parameters(args, [machine])
    print(json.dumps(_listing(machine), indent=2) if args.format == "json" else _table(machine))
    return 0


def _listing(machine: MachineType) -> dict[str, list[dict[str, Any]]]:
    def entry(fault: Fault) -> dict[str, Any]:
        value = None if fault.value is None or math.isnan(fault.value) else fault.value
        return {"name": fault.name, "description": fault.description, "value": value, "unit": fault.unit}

    return {
        "faults": [entry(fault) | {"remedy": remedy_for(machine, name)} for name, fault in machine.faults.items()],
        "sensor_faults": [entry(fault) for fault in machine.sensor_faults.values()],
        "incidents": [
            {"name": name, "description": incident.description, "effect": incident.effect}
            for name, incident in machine.incidents.items()
        ],
        "trips": [{"code": int(trip), "name": trip.name, "description": trip.text} for trip in machine.io_type.trips],
        "actions": [
            {"name": name, "description": action.description, "reaches_in": action.reaches_in}
            for name, action in machine.actions.items()
        ],
    }


def _table(machine: MachineType) -> str:
    modes = dict.fromkeys(name.partition(".")[2] for name in machine.sensor_faults)
    sections = {
        "Faults": {
            name: fault.description
            + (f" ({fault.size})" if fault.size else "")
            + f"; mended by {remedy_for(machine, name)}"
            for name, fault in machine.faults.items()
        },
        "Faults of any sensor": {"SENSOR.MODE": f"MODE is one of {', '.join(modes)}"},
        "Incidents": {name: f"{each.description}. {each.effect}." for name, each in machine.incidents.items()},
        "Trips, by trip_code": {f"{int(trip)} {trip.name}": trip.text for trip in machine.io_type.trips},
        "Field actions": {
            name: action.description + (" (lock out first)" if action.reaches_in else "")
            for name, action in machine.actions.items()
        },
    }
    width = max(len(name) for rows in sections.values() for name in rows)
    return "\n\n".join(
        "\n".join([title, *(f"  {name:<{width}}  {text}" for name, text in rows.items())])
        for title, rows in sections.items()
    )
