"""Keeps released import paths working after a module has moved or a name has changed."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

_MODELS = {  # the modules that each machine's model had besides the usual four
    "shredder": (),
    "filler": (".carousel", ".line", ".load"),
    "elevator": (),
    "sandblast": (".recovery",),
    "mixer": (".chopper", ".drum"),
    "agitator": (".liquid", ".shaft"),
}
_SPLIT = ("shredder", "filler", "mixer", "agitator")  # their constants are now with their physics

# Released path: today's path, both without `plantbench.`. A module is "a.b", and one name in it is "a.b:Name".
# A name is listed under its released module, whether that has stayed, moved or gone. List each module of a package.
MOVED: dict[str, str] = {
    **{
        f"plant.machines.{machine}{part}": f"machines.{machine}{part}"
        for machine, modules in _MODELS.items()
        for part in ("", ".io", ".model", ".parameters", ".structure", *modules)
    },
    **{f"plant.machines.{machine}.model": f"machines.{machine}.physics" for machine in _SPLIT},
    **{f"plant.machines.{each}.model:{each.title()}": f"machines.{each}.model:{each.title()}" for each in _SPLIT},
    **{f"controllers.{machine}": f"machines.{machine}.controller" for machine in _MODELS},
    **{f"sizing.machines.{machine}": f"machines.{machine}.checks" for machine in (*_MODELS, "lift")},
    "controllers.elevator": "machines.lift.controller",
    "controllers.elevator:ElevatorController": "machines.elevator.controller:ElevatorController",
    "controllers.sandblast:ElevatorController": "machines.elevator.controller:ElevatorController",
    **{f"protocols.{name}": f"maps.{name}" for name in ("iomap", "mapfile", "maprow", "point")},
    "protocols.spreadsheet": "spreadsheet",
    "protocols.exports.openplc": "maps.openplc",
    "plant.machines": "plant.built_in",
    "plant.machines.elevator.drive": "machines.lift.drive",
    "plant.machines.elevator.io": "machines.lift.io",
    "plant.machines.elevator.io:ElevatorIO": "machines.elevator.io:ElevatorIO",
    "plant.machines.elevator.lift": "machines.lift.model",
    "plant.machines.elevator.parameters": "machines.lift.parameters",
    "plant.machines.elevator.parameters:ElevatorParameters": "machines.elevator.parameters:ElevatorParameters",
    "plant.machines.elevator.parameters:ElevatorStructure": "machines.elevator.structure:ElevatorStructure",
    "plant.machines.elevator.structure:LiftRatings": "machines.lift.parameters:LiftRatings",
    "plant.machines.agitator.model:MOTOR_DRAG": "plant.parts.geared_drive:IDLE_DRAG",
    "plant.machines.mixer.model:MOTOR_DRAG": "plant.parts.geared_drive:IDLE_DRAG",
    "plant.machines.shredder.model:MOST_DRIFT": "plant.parts.torque_transmitter:MOST_DRIFT",
    "sizing.machines.common": "sizing.common",
    "sizing.machines.elevator:belt_grip": "machines.lift.checks:belt_grip",
    "sizing.machines.filler_frame": "machines.filler.frame_checks",
    "sizing.machines.screen": "machines.elevator.screen_checks",
    "sizing.machines.shredder_shaft": "machines.shredder.shaft_checks",
    "bench.engine:Finding": "bench.engine:FieldNote",
    "bench.floor": "realtime.pacer",
    "bench.floor:Floor": "realtime.pacer:Pacer",
    "bench.link": "realtime.proxy",
    "bench.link:Link": "realtime.proxy:PlantProxy",
    "bench.link:REPORT_PERIOD": "realtime.proxy:STATUS_PERIOD",
    "bench.link:local_link": "realtime.proxy:local_proxy",
    "bench.link:open_link": "realtime.proxy:open_proxy",
    "bench.link:serve_link": "realtime.proxy:feed_proxy",
    "bench.loading:blame_near": "bench.importing:blame_near",
    "bench.plans": "realtime.plans",
    "bench.timecontrols": "realtime.timecontrols",
    "cli.console:start_logging": "logs:start_logging",
    "cli.duty": "scenarios.duty",
    "cli.hmi:access_policy": "serve.settings:access_policy",
    "cli.hmi:serve": "serve.servers:serve_hmi",
    "cli.opcua:serve": "serve.servers:serve_opcua",
    "cli.replay:GRACE": "scenarios.regression:GRACE",
    "cli.services": "serve.child",
    "cli.services:Services": "serve.child:ChildProcess",
    "cli.wire": "serve.wire",
    "cli.wire:add_options": "cli.wire_options:add_options",
    "cli.wire:wants_external": "cli.wire_options:wants_external",
    "hmi.desk": "hmi.screen",
    "hmi.desk:Desk": "hmi.screen:Screen",
    "hmi.server:open_site": "hmi.server:open_web_app",
    "hmi.server:serve_site": "hmi.server:serve_web_app",
    "hmi.site": "hmi.webapp",
    "hmi.site:Site": "hmi.webapp:WebApp",
    "hmi.site:cookie_name": "hmi.visitor:cookie_name",
    "hmi.station": "hmi.supervision",
    "hmi.station:Station": "hmi.supervision:SupervisedPlant",
    "hmi.station:open_station": "hmi.supervision:supervise",
    "protocols.diagnostics:Report": "realtime.status:LinkStatus",
    "protocols.diagnostics:link_report": "protocols.diagnostics:link_status",
    "protocols.opcua.certificates:HEAD_START": "selfsigned:HEAD_START",
    "protocols.opcua.core": "protocols.opcua.services",
    "protocols.opcua.core:Core": "protocols.opcua.services:UaServices",
    "protocols.opcua.gate": "protocols.opcua.admission",
    "protocols.opcua.gate:Gate": "protocols.opcua.admission:Admission",
    "protocols.opcua.presence": "protocols.opcua.activity",
    "protocols.opcua.presence:CALL": "protocols.opcua.activity:SessionNews",
    **{
        f"scenarios.replay:{name}": f"scenarios.takes:{name}"
        for name in ("LARGEST_FILE", "LONGEST_TAKE", "Recording", "Start", "read")
    },
    "scenarios.scope:Home": "scenarios.scope:QualifiedName",
    "scenarios.steps:Deed": "scenarios.steps:StepBody",
    "sizing.restart": "realtime.restart",
    "sizing.restart:CALL": "realtime.calls:Restart",
    "scenarios:SHIPPED": "scenarios.shipped:SHIPPED",
    "scenarios.loader:SHIPPED": "scenarios.shipped:SHIPPED",
}


def _names(module: str) -> dict[str, str]:
    return {old.partition(":")[2]: new for old, new in MOVED.items() if old.startswith(f"{module}:")}


def _is_package(module: str) -> bool:
    return any(old.startswith(f"{module}.") for old in MOVED)


def _forward(module: ModuleType, successor: ModuleType | None = None) -> None:
    """Have a module answer for its listed names, and for all else that its successor has."""
    names, own = _names(module.__name__.removeprefix("plantbench.")), vars(module).get("__getattr__")

    def find(name: str) -> Any:
        if name in names:
            home, _, member = names[name].partition(":")
            return getattr(import_module(f"plantbench.{home}"), member)
        if name == "__all__":  # for `import *`
            holder = successor or module
            return [key for key in (*vars(holder).get("__all__", vars(holder)), *names) if not key.startswith("_")]
        if successor and not name.startswith("__") and hasattr(successor, name):
            return getattr(successor, name)
        if own:
            return own(name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find


class _Stayed(SourceFileLoader):
    """Loads a module that is still there, and has lost some names."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward(module)


class _Gone(SourceFileLoader):
    """Loads a module that has no file any more."""

    def exec_module(self, module: ModuleType) -> None:
        old = self.name.removeprefix("plantbench.")
        successor = import_module(f"plantbench.{MOVED[old]}") if old in MOVED else None
        if successor and not (_names(old) or _is_package(old)):
            sys.modules[self.name] = successor  # the very same module, so that patching one patches both
        else:
            _forward(module, successor)


class Finder:
    """Stands first in `sys.meta_path`."""

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "plantbench" or not (old in MOVED or _names(old) or _is_package(old)):
            return None
        spec = PathFinder.find_spec(name, path)
        if old in MOVED or not (spec and spec.origin):  # a folder left with only its __pycache__ has no origin
            return ModuleSpec(name, _Gone(name, ""), is_package=_is_package(old))
        if _names(old):
            spec.loader = _Stayed(name, spec.origin)
        return spec
