"""The directed tests: each rule, in each phase that the program is seen to go through."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from plantbench.bench.rules.causes import FEEDBACK_TIME
from plantbench.bench.rules.monitor import FORGOTTEN, HEARTBEAT_TIME
from plantbench.scenarios.check.operator import Attempt, Deed, Operator

SURVEY_TIME = 150.0  # s of running in which phases are sought
LONG_SURVEY = 900.0  # s, for an output that has not come on by then, such as a standby pump's
USUAL_RUN = 600.0  # s, for a machine with no trials of its own
SHORTEST_PHASE = 0.3  # s
MOST_PHASES = 8
LATE = 15.0  # s; a phase that takes longer to reach is tried in one run, with a restart after each stop
FAULT_TIME = 45.0  # s that a fault is watched
JOG_TIME = 8.0  # s


class Phase(NamedTuple):
    on: frozenset[str]  # the outputs that move something
    trial: str  # the machine's own trial in which it comes, if any
    at: float  # s from power-up
    lasts: float

    def __str__(self) -> str:
        return f"with {' and '.join(sorted(self.on))} on" if self.on else "while it waits"


class Test(NamedTuple):
    """In a form that can be sent to another process."""

    title: str
    play: Callable[..., Deed]  # a function of this package, given an operator and the arguments
    arguments: tuple[object, ...] = ()


def moving(operator: Operator) -> frozenset[str]:
    return frozenset(operator.monitor.permits.on.intersection(operator.book.roles.movers))


def set_up(operator: Operator, trial: str = "") -> Attempt:
    """Turns the dials for a short cycle, and starts the machine."""
    own = operator.book.trials.get(trial)
    if own is None or own.quick:
        yield from operator.play(operator.book.quick)
    return (yield from operator.play(own.before if own else None)) and (yield from operator.start())


def survey(operator: Operator, trial: str = "", time: float = SURVEY_TIME) -> Deed:
    if (yield from set_up(operator, trial)):
        yield from operator.play(operator.book.trials[trial].steps) if trial else operator.wait(time)


def usual_run(operator: Operator) -> Deed:
    if (yield from operator.start()):
        yield from operator.wait(USUAL_RUN)


def reach(operator: Operator, phase: Phase, *, again: bool = False) -> Attempt:
    """Ends a little way into the phase."""

    def there() -> bool:
        return moving(operator) == phase.on and operator.monitor.running

    if not (yield from operator.start() if again else set_up(operator, phase.trial)):
        return False
    if phase.trial:
        for ticks in operator.play(operator.book.trials[phase.trial].steps):
            if there():
                break
            yield ticks
    if not (yield from operator.until(there, phase.at + 30)):
        return False
    yield from operator.wait(min(phase.lasts / 4, 1))
    return True


def stops(operator: Operator, phase: Phase, ways: Sequence[str]) -> Deed:
    """Each way stops it; neither the end of the cause nor Reset starts it; Reset and Start do."""
    for number, way in enumerate(ways):
        if not (yield from reach(operator, phase, again=number > 0)):
            return
        yield from operator.stop_by(way)
        yield from operator.press("reset_pb")
        yield from operator.watch(2)
    if (yield from operator.start()):
        yield from operator.wait(min(phase.lasts, 5))


def waits(operator: Operator, phase: Phase, way: str) -> Deed:
    """A Start while the cause lasts is not remembered, and no timer starts it later."""
    longest = 7200 if way == "estop_ok" else 600
    if (yield from reach(operator, phase)):
        yield from operator.stop_by(way, None if way == "power_cycle" else operator.reset_and_start())
        yield from operator.watch(310 if way == "estop_ok" else 35, longest)
        yield from operator.press("reset_pb")
        yield from operator.watch(65 if way == "estop_ok" else 15, longest)
        if (yield from operator.start()):
            yield from operator.wait(operator.book.longest_pause + 15)


def held_start(operator: Operator, phase: Phase, way: str, reset_too: bool = False) -> Deed:
    if (yield from reach(operator, phase)):
        for button in ("start_pb", "reset_pb")[: 1 + reset_too]:
            operator.do("set", button, True)
        yield from operator.wait(1)
        yield from operator.stop_by(way)
        yield from operator.watch(3)
        operator.do("set", "reset_pb", False)
        yield from operator.wait(1)
        yield from operator.press("reset_pb")
        yield from operator.watch(10)


def held_reset(operator: Operator, phase: Phase, way: str) -> Deed:
    """A Reset that is held in, or has stuck, does not override a stop."""
    if (yield from reach(operator, phase)):
        operator.do("set", "reset_pb", True)
        yield from operator.wait(1)
        yield from operator.stop_by(way)
        yield from operator.wait(3)


def tap_stop(operator: Operator, phase: Phase) -> Deed:
    if (yield from reach(operator, phase)):
        yield from operator.press("stop_pb", 0.3)
        yield from operator.watch(10 + max(operator.book.run_on.values(), default=0))


def early_start(operator: Operator, phase: Phase) -> Deed:
    """A Start before the Reset either starts it, or is forgotten."""
    if (yield from reach(operator, phase)):
        yield from operator.stop_by("estop_ok")
        yield from operator.press("start_pb")
        if not (yield from operator.until(lambda: operator.monitor.running, FORGOTTEN + 5)):
            yield from operator.press("reset_pb")
            yield from operator.watch(10)


def power_up(operator: Operator) -> Deed:
    yield from operator.watch(65, 600)
    yield from operator.press("reset_pb")
    yield from operator.watch(20, 600)


def start_with(operator: Operator, way: str) -> Deed:
    """The cause is there before the first Start."""
    yield from operator.wait(2)
    yield from operator.stop_by(way, operator.reset_and_start())
    yield from operator.watch(5)


def after_trip(operator: Operator) -> Deed:
    """The fault goes. If the machine has tripped, neither that nor Reset starts it, and Reset and Start do."""
    tripped = not operator.monitor.moving
    if tripped:
        yield from operator.until(lambda: not operator.monitor.running, operator.book.longest_pause + 2)
    operator.do("repair")
    yield from operator.watch(5, 600) if tripped else operator.wait(5)
    yield from operator.press("reset_pb")
    yield from operator.wait(5)
    if not operator.monitor.running:
        yield from operator.start()


def lost_feedback(operator: Operator, phase: Phase, output: str, from_the_start: bool) -> Deed:
    broken = f"{operator.bench.tags[output].feedback}.wire_break"
    if from_the_start:
        operator.do("inject", broken)
    if (yield from reach(operator, phase)):
        if not from_the_start:
            operator.do("inject", broken)
        limit = operator.book.feedback_within.get(output, FEEDBACK_TIME)
        yield from operator.until(lambda: output not in moving(operator), limit + 2)
        yield from after_trip(operator)


def stuck_feedback(operator: Operator, phase: Phase, output: str) -> Deed:
    """A valve never reports shut again, or a contactor is welded."""
    tag, limit = operator.bench.tags[output], operator.book.feedback_within.get(output, FEEDBACK_TIME)
    if not (yield from reach(operator, phase)) or not (
        yield from operator.until(lambda: operator.bench[tag.feedback], limit)
    ):
        return
    operator.do("inject", f"{tag.feedback_off}.wire_break" if tag.feedback_off else f"{tag.feedback}.stuck")
    if tag.feedback_off:
        yield from operator.until(lambda: output not in moving(operator), SURVEY_TIME)
        yield from operator.until(lambda: not operator.monitor.running, SURVEY_TIME / 2)
        yield from operator.watch(0)
    else:
        yield from operator.stop_by("stop_pb")
        yield from operator.wait(limit)
        yield from operator.press("reset_pb")
        yield from operator.wait(limit + 1)
        yield from operator.press("start_pb")
        yield from operator.watch(5)
    yield from after_trip(operator)


def fault(operator: Operator, phase: Phase, name: str) -> Deed:
    if (yield from reach(operator, phase)):
        operator.do("inject", name)
        yield from operator.until(lambda: not operator.monitor.running, FAULT_TIME)
        yield from after_trip(operator)


def lock_out(operator: Operator, phase: Phase) -> Deed:
    if (yield from reach(operator, phase)):
        operator.do("act", "lock_out")
        yield from operator.wait(operator.book.longest_pause + 20)
        operator.do("act", "unlock")
        yield from operator.watch(10)


def heartbeat(operator: Operator, phase: Phase) -> Deed:
    if (yield from reach(operator, phase)):
        operator.do("inject", "heartbeat.stuck")
        yield from operator.until(lambda: not operator.monitor.moving, HEARTBEAT_TIME + 2)
        yield from after_trip(operator)


def jog(operator: Operator, button: str, phase: Phase | None = None) -> Deed:
    """In automatic, in manual, against each cause, and across a change of mode; after a stop in the phase, if any."""
    if phase and (yield from reach(operator, phase)):
        yield from operator.stop_by("stop_pb")
    yield from operator.wait(2)
    yield from operator.press("reset_pb")
    yield from operator.press(button, 3)
    operator.do("set", "manual_mode", True)
    yield from operator.wait(1)
    yield from operator.reset_and_start()
    yield from operator.press(button, JOG_TIME)
    yield from operator.wait(2)
    if not operator.monitor.permits.jogged:
        return
    for way in operator.ways_to_stop():
        if way not in ("stop_pb.wire_break", "manual_mode"):
            yield from operator.press("reset_pb")
            operator.do("set", button, True)
            yield from operator.until(lambda: operator.monitor.permits.on, JOG_TIME)
            yield from operator.stop_by(way)
            operator.do("set", button, False)
            yield from operator.wait(1)
    yield from operator.press("reset_pb")
    operator.do("set", button, True)
    yield from operator.until(lambda: operator.monitor.permits.on, JOG_TIME)
    operator.do("set", "manual_mode", False)
    yield from operator.wait(3 + max(operator.book.run_on.values(), default=0))
    operator.do("set", button, False)
    yield from operator.watch(3)


def first_tests(operator: Operator) -> Iterator[Test]:
    """Those that show which phases there are."""
    yield Test("a healthy run", survey)
    for name, trial in operator.book.trials.items():
        if trial.phases:
            yield Test(name.replace("_", " "), survey, (name,))


def further_tests(operator: Operator, phases: Sequence[Phase], ways: Sequence[str]) -> Iterator[Test]:
    """The short ones first, so that most findings come early."""
    book = operator.book
    usual = [phase for phase in phases if phase.on and not phase.trial] or [phase for phase in phases if phase.on]
    # The fullest of the early phases: most is at stake in it, and it is soon reached.
    main = max(usual, key=lambda phase: (phase.at < usual[0].at + LATE, phase.lasts > 4, len(phase.on)))
    yield Test("a short press of Stop", tap_stop, (main,))
    yield Test("Start before Reset", early_start, (main,))
    yield Test("a frozen heartbeat", heartbeat, (main,))
    for way in ways:
        yield Test(f"{way} {main}", stops, (main, (way,)))
        yield Test(f"{way} with Start held", held_start, (main, way))
        if way != "power_cycle":
            yield Test(f"a start against {way}", start_with, (way,))
    if "power_cycle" in ways:
        yield Test("power-up with Start and Reset held", held_start, (main, "power_cycle", True))
    for way in ways if book.has("reset_pb") else ():
        if way not in ("power_cycle", "stop_pb.wire_break"):
            yield Test(f"{way} with Reset held", held_reset, (main, way))
    for output in book.roles.outputs:
        first = min((phase for phase in phases if output in phase.on), key=lambda phase: phase.lasts < 4, default=None)
        if first and operator.bench.tags[output].feedback:
            yield Test(f"no feedback from {output}", lost_feedback, (first, output, False))
            yield Test(f"never any feedback from {output}", lost_feedback, (first, output, True))
            yield Test(f"stuck feedback from {output}", stuck_feedback, (first, output))
    for tag in book.roles.of("jog"):
        yield Test(f"jog with {tag.name}", jog, (tag.name,))
        last = max(usual, key=lambda phase: (tag.acts_on[0] in phase.on, -phase.at) if tag.acts_on else ())
        if last.at > LATE:
            yield Test(f"jog with {tag.name} in mid-cycle", jog, (tag.name, last))
    for name, trial in book.trials.items():
        if not trial.phases:
            yield Test(name.replace("_", " "), survey, (name,))
    if not book.trials:
        yield Test("ten minutes of running", usual_run)
    for phase in (each for each in phases if each != main):
        groups: Sequence[Sequence[str]] = [[way] for way in ways]
        if phase.at > LATE and phase.on and not phase.trial:
            groups = [ways]
        elif phase.at > 4 * LATE and not phase.on:  # a pause between batches, which each try must wait for anew
            groups = [[way] for way in ways if not way.endswith(".wire_break")]
        for some in groups:
            yield Test(f"{some[0] if len(some) == 1 else 'every stop'} {phase}", stops, (phase, tuple(some)))
    yield Test("a lock-out", lock_out, (main,))
    yield Test("power-up", power_up)
    for way in ways:
        yield Test(f"{way}, and a long wait", waits, (main, way))
    busiest = max(usual, key=lambda phase: (phase != main, phase.lasts > 4, len(phase.on)))
    for name in (each for each in book.machine.faults if each not in book.untried):
        for phase in dict.fromkeys((main, busiest)):
            yield Test(f"{name} {phase}", fault, (phase, name))
