"""Runs a take of a recording again, and compares the two."""

from collections.abc import Sequence

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.bench.reference import ProgramFile, describes_a_machine
from plantbench.clock import SECOND
from plantbench.controllers.program import ProgramController
from plantbench.errors import ControllerError, InputError, NotForThisMachine
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.tags import Value
from plantbench.scenarios.recording import Digest
from plantbench.scenarios.results import Failure, MachineRun, Result, shown
from plantbench.scenarios.takes import Take
from plantbench.scenarios.trace import follow

CORRECTED = (
    "The models of motors, contactors and loads have been corrected since this was recorded, so the same inputs can "
    "lead elsewhere with no change of yours. Record it again to compare with today's."
)
SAME_OPTIONS = "and give the same --map, --dialect and --stub as when it was recorded"
MOST_KEPT = 100_000  # inputs in the bench's journal, which only marks them in the charts


def own_machine(take: Take, named: Sequence[str]) -> str | None:
    """Which of the machines that the user named this take is of."""
    return next((each for each in named if load_machine(each).name == take.start.machine), None)


def make_bench(take: Take, machine: str | None, controller: str | ProgramFile | None) -> Bench:
    """A bench as the take's was at power-up. `machine` and `controller` are what the user named."""
    start = take.start
    try:
        if (called := start.machine_class) and not machine:
            if called.partition("=")[2] not in BUILT_IN:
                form = called if describes_a_machine(called) else f"PATH.py:{called}"
                raise InputError(f"the machine is your own; name it with --machine {form[:88]}")
            machine = called
        if start.controller == "own" and not controller:
            name = str(start.controller_class)[:80]
            if start.program_hash:
                program = f"{name} (SHA-256 {start.program_hash[:12]})"
                raise InputError(
                    f"the controller was the PLC program {program}; name it with --controller PATH, {SAME_OPTIONS}"
                )
            raise InputError(f"the controller is your own; name it with --controller PATH.py:{name}")
        bench = Bench(
            machine or start.machine,
            controller=None if start.controller == "none" else controller or "reference",
            params=start.params,
            seed=start.seed,
            tick=start.tick_us / SECOND,
        )
        if missing := set(start.tags) - bench.values.keys():
            raise InputError(f"{start.machine} no longer has the tag {min(missing)[:80]!r}")
    except InputError as error:
        reason = str(error)
        if isinstance(error, NotForThisMachine) and start.program_hash:
            reason = f"{controller} drives no actuator of {start.machine}; name the program that ran, {SAME_OPTIONS}"
        raise InputError(f"{take.file}:{take.line}: {reason}") from None
    for file, number, line in take.lines():
        try:
            if line.input:
                bench.checked(line.input)
        except InputError as error:
            raise InputError(f"{file}:{number}: {error}") from None
    return bench


def other_program(take: Take, bench: Bench) -> str:
    """Says so if a PLC program was recorded, and the bench does not run the same text."""
    then = take.start.program_hash
    now = bench.controller.program.loaded.hash if isinstance(bench.controller, ProgramController) else ""
    if not then or then == now:
        return ""
    return f"This is not the program that was recorded, whose SHA-256 is {then[:12]}" + (
        f", but {now[:12]}." if now else "."
    )


def replay(take: Take, bench: Bench, name: str, *, trace_all: bool = False) -> Result:
    """It passes if every wired tag has, on every tick, the value that it had."""
    result = Result(name, take.file, take.line, seed=bench.seed)
    trace, digest = follow(bench, None if trace_all else ()), Digest(bench, take.start.tags)
    agreed = take.start.since

    def run_to(tick: int) -> None:
        while bench.ticks < tick:
            bench.step()
            if bench.ticks > take.start.since:
                digest.add_tick()

    try:
        for _, _, line in take.lines():
            if line.input:
                run_to(line.tick)
                bench.apply(bench.checked(line.input))
                if len(bench.journal) > MOST_KEPT:
                    bench.forgotten += len(bench.journal)
                    bench.journal.clear()
            elif line.digest is not None and result.failure is None:
                run_to(line.tick)
                if line.digest != digest.value:
                    result.failure = _difference(take, bench, trace.seconds(agreed), line.values)
                agreed = bench.ticks
        run_to(take.ticks)
    except ControllerError as error:
        result.failure = Failure(str(error), bench.time, None)
    then, now = [name for _, name in take.incidents], [incident.name for incident in bench.incidents]
    # The entries of the very last tick may be lost from a recording that was cut short.
    if then != now[: len(then)] or any(
        each.time < trace.seconds(take.ticks - 1) for each in bench.incidents[len(then) :]
    ):
        result.failure = result.failure or Failure("the incidents differ", bench.time, None)
        result.failure.circumstances.append(f"incidents recorded: {', '.join(then) or 'none'}")
        result.failure.circumstances.append(f"incidents now: {', '.join(now) or 'none'}")
    result.status, result.time = "failed" if result.failure else "passed", bench.time
    result.add(bench.name, MachineRun.of(bench, trace))
    return result


def _difference(take: Take, bench: Bench, agreed: float, values: list[Value]) -> Failure:
    failure = Failure(f"the trace differs from the recording; they agree up to {agreed:.2f} s", bench.time, None)
    for name, value in zip(take.start.tags, values, strict=False):
        if value != bench[name]:
            then, now = (shown(bench.machine_type, name, each) for each in (value, bench[name]))
            if then == now:
                then, now = repr(value), repr(bench[name])
            failure.circumstances.append(f"  {name}: recorded {then}, now {now}")
            failure.tags.append((bench.name, name))
    return failure
