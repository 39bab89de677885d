"""The part of `test`, `check` and `sweep` that puts a PLC on the wire."""

import argparse
import asyncio
import sys
from collections.abc import Callable, Coroutine, Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any, TextIO

from plantbench.bench.bench import Bench
from plantbench.cli import opcua, wire_options
from plantbench.cli.options import add_data_dir_option, data_dir, port, seconds
from plantbench.cli.progress import say
from plantbench.cli.ready import ready_file
from plantbench.errors import InputError
from plantbench.logs import start_logging
from plantbench.plant.machine import MachineType
from plantbench.protocols.diagnostics import link_troubles, summary_text
from plantbench.scenarios.live import LiveRunner, why_not_live
from plantbench.scenarios.loader import Scenario
from plantbench.scenarios.results import Result
from plantbench.scenarios.runner import GivenParameters
from plantbench.serve import OpcUa, Settings, serve
from plantbench.tasks import stop

Planned = Sequence[tuple[Scenario, Path | None]]  # each with the file to record it in
Work = Callable[[LiveRunner], Coroutine[Any, Any, None]]


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("against a real PLC").add_argument
    add(
        "--plc",
        choices=["internal", "external"],
        help="with external, run in real time and wait for a PLC to drive the actuators (default: internal)",
    )
    add(
        "--link-timeout",
        type=seconds,
        default=60.0,
        metavar="TIME",
        help="how long to wait for the PLC (default: 60 s)",
    )
    add("--restart-plc", metavar="COMMAND", help="a shell command that cold-starts the PLC before each scenario")
    add("--host", default="127.0.0.1", help="the address that the servers bind (default: %(default)s)")
    add("--opcua-port", type=port, metavar="PORT", help="also serve OPC UA on this port, for a PLC that is its client")
    add(
        "--speed",
        type=float,
        default=1.0,
        help="how many times faster than real time the plant runs, from 0.01 to 1000 (default: 1)",
    )
    add("--ready-file", metavar="FILE", help="write the servers' addresses to this file, as JSON, once they listen")
    add_data_dir_option(parser)
    wire_options.add_options(parser)
    opcua.add_connect_options(parser)


def wanted(args: argparse.Namespace) -> bool:
    external = args.plc == "external" or wire_options.wants_external(args)
    if external and (args.plc == "internal" or args.controller or args.jobs > 1):
        raise InputError("an external PLC does not go with --plc internal, --controller or -j")
    if not external and (args.restart_plc or args.ready_file or args.link_fault):
        raise InputError("--restart-plc, --ready-file and --link-fault need --plc external or --connect")
    return external


def run_all(
    planned: Planned, params: GivenParameters, args: argparse.Namespace, done: Callable[[Result], None]
) -> None:
    scenarios = [scenario for scenario, _ in planned if not why_not_live(scenario)] or [planned[0][0]]
    machines = {name: machine for scenario in scenarios for name, machine in scenario.machines.items()}

    async def run_each(runner: LiveRunner) -> None:
        trace_all = bool(args.html or args.trace)
        for scenario, recording in planned:
            done(await runner.run(scenario, params=params, seed=args.seed, trace_all=trace_all, recording=recording))

    with_plc(list(machines.values()), args, run_each)


def with_plc(machines: Sequence[MachineType], args: argparse.Namespace, work: Work, out: TextIO | None = None) -> None:
    """Serves the machines to a PLC for as long as the work takes. All that is said meanwhile goes to `out`."""
    with redirect_stdout(out or sys.stdout):
        start_logging()
        asyncio.run(_serve(machines, args, work))


async def _serve(machines: Sequence[MachineType], args: argparse.Namespace, work: Work) -> None:
    settings = Settings(
        host=args.host,
        speed=args.speed,
        data_dir=data_dir(args),
        keep_journals=True,
        modbus=wire_options.modbus_settings(args),
        link=wire_options.link_settings(args),
        opcua=None if args.opcua_port is None else OpcUa(port=args.opcua_port, probes=False),
        hmi=None,
    )
    plant = serve([Bench(machine, controller=None) for machine in machines], settings)

    with ready_file(args.ready_file) as publish:
        async with plant:
            pacer, wire = plant.pacer, plant.wire
            lines = [*wire.lines, *(f"{'OPC UA':<12}{url}" for url in plant.urls.values())]
            say("\n  ".join([f"Waiting up to {args.link_timeout:g} s for the PLC.", *lines]))
            publish(wire.ready | plant.urls)
            runner = LiveRunner(pacer, wire.plc, args.link_timeout, args.restart_plc, may_drop=bool(args.link_fault))
            tasks = [plant.pacing, asyncio.create_task(work(runner))]
            try:
                for task in (await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED))[0]:
                    task.result()
            finally:
                await stop(*tasks)
            if link_troubles(status := wire.status()) and (details := summary_text(status)):
                say(details)
            if pacer.overruns:
                say(f"{pacer.overruns} ticks ran late, by {pacer.worst_lateness:.2f} s at most")
