"""`plantbench run`: serves machines until Ctrl-C."""

import argparse
import asyncio
import gc
import signal
from collections.abc import Coroutine
from pathlib import Path
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.bench.reference import ProgramFile
from plantbench.cli import hmi, opcua, wire_options
from plantbench.cli.console import Console, closing_summary
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller
from plantbench.cli.options import (
    add_data_dir_option,
    add_parameter_options,
    add_rules_option,
    data_dir,
    load_parameters,
    seed,
)
from plantbench.cli.ready import ready_file
from plantbench.cli.referee import Referee
from plantbench.errors import InputError
from plantbench.logs import start_logging
from plantbench.plant.built_in import BUILT_IN
from plantbench.realtime.loop import exact_loop
from plantbench.serve import RunningPlant, Settings

REFERENCE = "the reference controller"


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "machines",
        nargs="*",
        metavar="MACHINE",
        help="a built-in machine, a machine or line file, or path.py:Class; NAME=MACHINE gives one a name of "
        "its own (default: all six built-in machines)",
    )
    add(
        "--plc",
        choices=["internal", "external"],
        help="who drives the actuators: a controller inside plantbench, or a PLC over the network (default: "
        "internal, if there is a controller)",
    )
    add_controller_options(parser, "the controller to run, in place of the machine's own", with_map=False)
    add("--host", default="127.0.0.1", help="the address that every server binds (default: %(default)s)")
    add("--no-hmi", action="store_true", help="serve no HMI")
    add("--no-opcua", action="store_true", help="serve no OPC UA")
    add(
        "--speed",
        type=float,
        default=1.0,
        help="how many times faster than real time the plant runs, from 0.01 to 1000 (default: 1)",
    )
    add("--seed", type=seed, default=0, help="the seed of everything that is random (default: 0)")
    add_data_dir_option(parser)
    add("--ready-file", metavar="FILE", help="write the servers' addresses to this file, as JSON, once they all listen")
    add_rules_option(parser)
    add("--record", metavar="FILE", help="record the run for 'plantbench replay'")
    add_parameter_options(parser)
    for interface in (wire_options, opcua, hmi):
        interface.add_options(parser)


def settings(args: argparse.Namespace) -> Settings:
    return Settings(
        host=args.host,
        speed=args.speed,
        data_dir=data_dir(args),
        record=args.record,
        modbus=wire_options.modbus_settings(args),
        link=wire_options.link_settings(args),
        opcua=None if args.no_opcua else opcua.settings(args),
        hmi=None if args.no_hmi else hmi.settings(args),
    )


def main(args: argparse.Namespace) -> int:
    args.machines = args.machines or list(BUILT_IN)
    plant = RunningPlant(_benches(args), settings(args), args.machines, args.child)
    referee = Referee(plant, args.rules)
    plant.pacer.after_tick += [Console(plant.pacer), referee]
    announce(bench.controller_type for bench in plant.benches.values())
    start_logging()
    with asyncio.Runner(loop_factory=exact_loop) as runner:
        runner.run(_until_signalled(_serve(plant, referee, args)))
    return 0


def _benches(args: argparse.Namespace) -> list[Bench]:
    if wire_options.wants_external(args):
        if args.plc == "internal":
            raise InputError("--plc internal does not go with options that hand the actuators to a real PLC")
        args.plc = "external"
    machines = [load_machine(name) for name in args.machines]
    args.plc = args.plc or ("internal" if args.controller or any(each.controller for each in machines) else "external")
    if args.controller and (args.plc == "external" or len(args.machines) > 1):
        raise InputError("--controller is for one machine, and does not go with an external PLC")
    own = chosen_controller(args, elsewhere=not (args.dialect or args.stub))  # a map is for the wire too
    controller = None if args.plc == "external" else own or "reference"
    parameters = load_parameters(args, machines)
    return [Bench(each, controller=controller, params=parameters[each.name], seed=args.seed) for each in machines]


async def _until_signalled(work: Coroutine[Any, Any, None]) -> None:
    loop, serving = asyncio.get_running_loop(), asyncio.create_task(work)

    def stop() -> None:
        if not serving.cancelling():  # a second Ctrl-C must not cut the clean-up short
            serving.cancel()

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop))
    await asyncio.wait([serving])
    if not serving.cancelled():
        serving.result()


async def _serve(plant: RunningPlant, referee: Referee, args: argparse.Namespace) -> None:
    # Start-up leaves many objects that will never be garbage; a collection that scans them would miss ticks.
    gc.freeze()
    with ready_file(args.ready_file) as publish:
        async with plant:
            gc.freeze()
            print(_banner(plant, args), flush=True)
            publish(plant.wire.ready | plant.urls)
            try:
                await plant.serve_forever()
            finally:
                print(closing_summary(plant.pacer, referee.summary()), flush=True)


def _banner(plant: RunningPlant, args: argparse.Namespace) -> str:
    named = {bench.machine_type.controller for bench in plant.benches.values()}
    own = " and ".join(sorted({Path(each.path).name if isinstance(each, ProgramFile) else REFERENCE for each in named}))
    control = "an external PLC" if args.plc == "external" else args.controller or own
    lines = [f"plantbench is running {', '.join(plant.benches)} under {control}. Ctrl-C stops it.", *plant.wire.lines]
    titles = {"opcua": "OPC UA", "hmi": "HMI"}
    lines += [f"{title:<12}{plant.urls[server]}" for server, title in titles.items() if server in plant.urls]
    return "\n  ".join(lines)
