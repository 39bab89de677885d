"""Runs a scenario against a controller, and judges it."""

import sys
import time
from collections.abc import Collection, Iterable, Mapping
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import get_args

from plantbench.bench.bench import Bench
from plantbench.bench.loading import ControllerSource, ControllerType, load_controller, no_controller
from plantbench.bench.reference import ProgramFile, names_a_program
from plantbench.bench.rules.causes import LINK_SLACK
from plantbench.bench.rules.monitor import Monitor
from plantbench.bench.rules.rulebook import load_rulebook
from plantbench.controllers.program import ProgramController, readable
from plantbench.errors import ControllerError, InputError, NotForThisMachine
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import MachineIO
from plantbench.scenarios import habits
from plantbench.scenarios.causes import causes
from plantbench.scenarios.loader import Scenario
from plantbench.scenarios.player import CheckFailed, Player, Poll
from plantbench.scenarios.recording import record
from plantbench.scenarios.results import Failure, MachineRun, Reading, Result, Status, circumstances, reading
from plantbench.scenarios.trace import Trace, follow

GivenParameters = Mapping[str, Mapping[str, object]]  # by machine
Controllers = Mapping[str, ControllerType | None]  # by machine


def run(
    scenario: Scenario,
    controller: ControllerSource | None = None,
    *,
    params: GivenParameters | None = None,
    seed: int | None = None,
    trace_all: bool = False,
    recording: str | Path | None = None,
) -> Result:
    """Run in virtual time. `controller` takes the place of the reference controller or of a PLC program."""
    controllers = dict(scenario.controllers)
    if controller is not None and gives_way(scenario):
        if not (own := stand_ins(scenario, controller)):
            return skipped(scenario, "the controller is written for another machine")
        if habits.needs_packml(scenario) and not all(
            habits.speaks_packml(own[name], scenario.machines[name]) for name in own
        ):
            return skipped(scenario, habits.NO_PACKML)
        controllers |= own
    need_controllers(scenario, [name for name, each in controllers.items() if each])
    if unread := unreadable(scenario, controllers):
        return skipped(scenario, f"it reads {unread}, and no PLC program runs; name one with --controller")
    try:
        benches = make_benches(scenario, controllers, params, seed)
    except ControllerError as error:
        return broken(scenario, str(error))
    trial = Trial(scenario, benches, trace_all=trace_all)
    with record(benches.values(), recording) if recording else nullcontext():
        try:
            while trial.advance():
                for bench in benches.values():
                    bench.step()
        except (ControllerError, InputError) as error:  # the second is from the model of a user's machine
            trial.fail("error", str(error))
    if trial.result.status == "failed" and controllers != scenario.controllers and habits.shows_a_weakness(scenario):
        return skipped(scenario, habits.NOT_ITS_WEAKNESS)
    if trial.result.status == "failed" and (failure := trial.result.failure):
        for machine, bench in benches.items():
            read = [name for each, name in failure.tags if each == machine]
            if read or not failure.tags:
                failure.circumstances += causes(bench, trial.result.machines[machine].trace, read)
    if controller is not None and trial.result.passed and trial.result.controlled and not _calls(scenario, controller):
        trial.result.controlled = False
        named = Path(scenario.controller).name
        trial.result.remarks.append(f"it names its own controller, {named}, and never calls the one that was given")
    return trial.result


def gives_way(scenario: Scenario) -> bool:
    """Whether a controller that is given takes the place of its own. It keeps `none`, and one in Python."""
    return scenario.controller == "reference" or scenario.program is not None


def as_given_to(scenario: Scenario, controller: ControllerSource) -> ControllerSource:
    """A PLC program gets the map, dialect and stubs of the one that the scenario names, unless it has its own."""
    if isinstance(controller, str | Path) and names_a_program(str(controller)):
        controller = ProgramFile(str(controller))
    if scenario.program and isinstance(controller, ProgramFile):
        return controller.or_else(scenario.program)
    return controller


def stand_ins(scenario: Scenario, controller: ControllerSource) -> Controllers:
    """A program that a scenario names runs on each of its machines, so whatever takes its place must too."""
    found = fitting(as_given_to(scenario, controller), scenario.machines.values())
    return {} if scenario.program and len(found) < len(scenario.machines) else found


def _calls(scenario: Scenario, controller: ControllerSource) -> bool:
    """A scenario that `check` wrote names the very controller that it is then run with."""
    if gives_way(scenario):
        return True
    if isinstance(as_given_to(scenario, controller), ProgramFile):
        return False
    given = fitting(controller, scenario.machines.values())
    return any(each and _source(each) == _source(scenario.controllers[name]) for name, each in given.items())


def _source(controller: ControllerType | None) -> object:
    """Its file and name, since a file that is both named and imported defines its classes twice."""
    file = getattr(sys.modules.get(controller.__module__), "__file__", None) if controller else None
    return (Path(file).resolve(), controller.__qualname__) if controller and file else controller


def unreadable(scenario: Scenario, controllers: Controllers) -> str:
    """The first `plc.NAME` that it reads where no PLC program runs. One that a program lacks is refused."""
    for (machine, name), node in scenario.scope.variables.items():
        controller, written = controllers[machine], scenario.scope.as_written[name]
        if not (controller and issubclass(controller, ProgramController)):
            return written
        with node.blamed():
            readable(controller.pattern, written)
    return ""


def need_controllers(scenario: Scenario, given: Collection[str] = ()) -> None:
    """Refuses to go without the reference controller of a machine that has none, unless it was `given` another."""
    for name, controller in scenario.controllers.items():
        if scenario.controller == "reference" and controller is None and name not in given:
            raise InputError(f"{scenario.path}: {no_controller(scenario.machines[name])}")


def fitting(controller: ControllerSource, machines: Iterable[MachineType]) -> dict[str, ControllerType | None]:
    """The controller for each of the machines that it is written for."""
    found = {}
    for machine in machines:
        with suppress(NotForThisMachine):
            if fits(each := load_controller(controller, machine), machine):
                found[machine.name] = each
    return found


def fits(controller: ControllerType | None, machine: MachineType) -> bool:
    """False for a `Controller[OtherIO]`. One that names no I/O is taken on trust."""
    bases = [base for cls in getattr(controller, "__mro__", ()) for base in vars(cls).get("__orig_bases__", ())]
    named = [io for base in bases for io in get_args(base) if isinstance(io, type) and issubclass(io, MachineIO)]
    # By tags and not by class, since a file that is both named and imported defines its classes twice.
    return all(io.tags.keys() <= machine.tags.keys() for io in named)


def make_benches(
    scenario: Scenario,
    controllers: Controllers,
    params: GivenParameters | None = None,
    seed: int | None = None,
) -> dict[str, Bench]:
    try:
        return {
            name: Bench(
                machine,
                controller=controllers.get(name),
                params={**scenario.params[name], **(params or {}).get(name, {})},
                seed=scenario.seed if seed is None else seed,
            )
            for name, machine in scenario.machines.items()
        }
    except InputError as error:
        raise InputError(f"{scenario.path}:{scenario.line}: {error}") from None


def skipped(scenario: Scenario, reason: str) -> Result:
    result = _result(scenario, "skipped", None)
    result.skipped_because = reason
    return result


def broken(scenario: Scenario, reason: str, at: float = 0.0) -> Result:
    return _result(scenario, "error", Failure(reason, at, None))


def _result(scenario: Scenario, status: Status, failure: Failure | None) -> Result:
    return Result(
        scenario.name, str(scenario.path), scenario.line, scenario.description, scenario.seed, status, failure
    )


def _moved(trace: Trace) -> bool:
    outputs = [signal for signal in trace.signals.values() if signal.tag.drives]
    return not outputs or any(value != signal.tag.rest for signal in outputs for value in signal.values)


class Trial:
    """A scenario under way on benches at power-up. Call `advance`, then step the benches, until it returns False."""

    def __init__(
        self, scenario: Scenario, benches: Mapping[str, Bench], *, trace_all: bool = False, poll: Poll | None = None
    ) -> None:
        self.scenario, self.benches = scenario, benches
        self.result = _result(scenario, "passed", None)
        self._over = False
        self._started = time.perf_counter()
        self._traces = {
            name: follow(bench, [*(bench.tags if trace_all else ()), *self._needed(bench)])
            for name, bench in benches.items()
        }
        self._player = Player(scenario.scope, benches, self._traces, poll)
        self._steps = self._player.play(scenario.steps)
        self._invariants = [(rule, rule.that.compile()) for rule in scenario.rules if rule.kind != "eventually"]
        self._awaited = [(rule, rule.that.compile()) for rule in scenario.rules if rule.kind == "eventually"]
        self._incidents_seen = dict.fromkeys(benches, 0)
        self._poll, self._breaches_seen = poll, dict.fromkeys(benches, 0)
        self._monitors = {
            name: Monitor(bench, load_rulebook(bench.machine_type, scenario.rule_file))
            for name, bench in benches.items()
            if scenario.controller != "none"
        }

    def _needed(self, bench: Bench) -> set[str]:
        """What explaining a failure and counting coverage take."""
        read = {name for machine, name in self.scenario.scope.read if machine == bench.name}
        return read | {name for name, tag in bench.tags.items() if tag.kind == "actuator"}

    def advance(self) -> bool:
        """Judge the tick just past and play on. False once the result is in."""
        if self._over:
            return False
        try:
            self._check_tick()
            if next(self._steps, True) is None:
                return True
            self._check_end()
            self._finish()
        except CheckFailed as failed:
            self.fail("failed", str(failed), failed.names)
        return False

    def _check_tick(self) -> None:
        readings = self._player.readings
        for rule, holds in self._invariants:
            # At power-up the sensors have not yet been read from the plant, so that look only primes the edges.
            if bool(holds(readings)) != (rule.kind == "always") and self._player.clock.ticks:
                raise CheckFailed(f"the rule '{rule.kind}: {rule.that}' is broken ({rule.place})", [rule.that])
        if self._awaited:
            self._awaited = [(rule, holds) for rule, holds in self._awaited if not holds(readings)]
        for name, bench in self.benches.items():
            while self._incidents_seen[name] < len(bench.incidents):
                incident = bench.incidents[self._incidents_seen[name]]
                self._incidents_seen[name] += 1
                if (name, incident.name) not in self.scenario.incidents and not self.scenario.any_incident:
                    failed = CheckFailed(f"incident {incident.name}: {incident.cause}")
                    failed.names = [self._spelling(name, change.tag) for change in reversed(incident.outputs)]
                    raise failed
        for name, monitor in self._monitors.items():
            if self._poll:
                monitor.permits.delay = 2 * (self._poll(name) or 0) + LINK_SLACK
            if len(monitor.breaches) > self._breaches_seen[name]:
                self._check_breaches(name, monitor)

    def _check_breaches(self, machine: str, monitor: Monitor) -> None:
        """The rules of `check` fail a scenario only where it asks. Otherwise a sure error is reported."""
        for breach in monitor.breaches[self._breaches_seen[machine] :]:
            if breach.rule in self.scenario.kept_rules:
                failed = CheckFailed(f"the rule {breach.rule} is broken: {breach.message}")
                failed.names = [self._spelling(machine, name) for name in breach.outputs]
                raise failed
            if not breach.doubtful and monitor.book.rules[breach.rule].severity == "error":
                self.result.remarks.append(f"{breach.rule} at {breach.time:.2f} s: {breach.message}")
        self._breaches_seen[machine] = len(monitor.breaches)

    def _check_end(self) -> None:
        if self._awaited:
            rule, _ = self._awaited[0]
            raise CheckFailed(f"the rule 'eventually: {rule.that}' never came true ({rule.place})", [rule.that])
        happened = {(name, incident.name) for name, bench in self.benches.items() for incident in bench.incidents}
        if missing := sorted(self._spelling(*qualified) for qualified in self.scenario.incidents - happened):
            raise CheckFailed(f"an expected incident did not happen: {', '.join(missing)}")

    def _spelling(self, machine: str, name: str) -> str:
        return name if len(self.benches) == 1 else f"{machine.lower()}.{name}"

    def fail(self, status: Status, reason: str, names: list[str] | None = None) -> None:
        if self._over:
            return
        player = self._player
        failure = Failure(reason, player.clock.time, player.current)
        for spelling in dict.fromkeys(names or []):
            if spelling in player.readings.remembered:
                failure.readings.append(Reading(spelling, f"{player.readings[spelling]:g}", "remembered"))
            else:
                machine, name = self.scenario.scope.tags[spelling]
                written = self.scenario.scope.as_written.get(spelling, spelling)
                failure.readings.append(reading(written, self.benches[machine], name, self._traces[machine]))
                failure.tags.append((machine, name))
        failure.circumstances = circumstances(self.benches, self._traces)
        if player.current:
            player.current.end = failure.time
        self.result.status, self.result.failure = status, failure
        self._finish()

    def _finish(self) -> None:
        self._over = True
        result = self.result
        result.time, result.seed = self._player.clock.time, self._player.clock.seed
        result.wall_time = time.perf_counter() - self._started
        result.steps = list(self._player.log)
        if self._monitors and result.passed and not any(map(_moved, self._traces.values())):
            result.remarks.append("no actuator ever moved, so a controller that does nothing might pass too")
        result.controlled = bool(self._monitors)
        for name, bench in self.benches.items():
            result.add(name, MachineRun.of(bench, self._traces[name]))
