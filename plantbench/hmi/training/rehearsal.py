"""Plays an exercise with no trainee and no browser, in virtual time: its solution, and the ways to cheat at it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from plantbench.bench.access import releases_of
from plantbench.errors import InputError
from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.isolation import Isolation
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.exercise import TRY_START, Exercise, usual_name
from plantbench.hmi.training.logbook import fault_text
from plantbench.hmi.training.precedence import guarded
from plantbench.hmi.training.record import Record
from plantbench.scenarios.player import CheckFailed
from plantbench.scenarios.steps import PRESS, Act, Apply, Press, Repeat, Step, StepBody, Wait, is_check

GLANCE = 0.1  # s between looks at the alarms
LINGER = 30.0  # s that a cheat is given beyond twice the solution's time


def rehearse(exercise: Exercise, *, idle: bool = False, seed: int = 0) -> Record:
    """Follow the solution, acknowledge each alarm and report the right cause; or, if `idle`, do nothing at all."""
    attempt = Attempt(exercise, seed)
    return _play(attempt, None if idle else _solution(attempt))


def _play(attempt: Attempt, script: Iterator[None] | None, answer: str = "") -> Record:
    """With no script, nobody is there. Otherwise `answer`, or the right cause, is reported as soon as it appears."""
    display = load_display(attempt.exercise.machine, attempt.bench.params)
    bench, alarms, diagnosis = attempt.bench, Annunciator([display]), attempt.exercise.diagnosis
    for _ in attempt.set_up():
        pass
    attempt.begin(display, alarms)
    isolation, glance = Isolation(bench.machine_type), bench.ticks_in(GLANCE)
    while attempt.record is None:
        if script:
            if bench.ticks % glance == 0:
                signals = isolation.signals(bench.values, bench.machine.locked_out)
                alarms.look(bench.name, signals, bench.time, display.production.running(bench.values))
                for alarm in alarms.listed():
                    alarms.acknowledge(alarm)
            if diagnosis and not attempt.answer and attempt.log and diagnosis.fault in attempt.log.faults:
                attempt.report(answer or diagnosis.fault)
            next(script, None)
        bench.step()
    return attempt.record


def _solution(attempt: Attempt) -> Iterator[None]:
    player = attempt.player()
    try:
        yield from player.play(attempt.exercise.solution)
    except CheckFailed as failed:
        raise InputError(f"{player.current and player.current.place}: the solution failed: {failed}") from None


def _carelessly(attempt: Attempt, steps: Sequence[Step]) -> Iterator[None]:
    """A check that fails does not stop a cheat."""
    player = attempt.player()
    for step in steps:
        try:
            yield from player.play([step])
        except CheckFailed:
            continue


def _rewritten(steps: Sequence[Step], change: Callable[[StepBody], StepBody | None]) -> list[Step]:
    """None drops a step."""
    bodies = (
        replace(step.body, steps=_rewritten(step.body.steps, change))
        if isinstance(step.body, Repeat)
        else change(step.body)
        for step in steps
    )
    return [Step(body, step.node) for body, step in zip(bodies, steps, strict=True) if body]


def _everything(exercise: Exercise) -> list[Step]:
    """Once the trouble has come: Reset and Start, every job under a lock-out, and then the solution's panel work."""
    machine, solution = exercise.machine, exercise.solution
    waits = next((n for n, step in enumerate(solution) if not is_check(step.body) or isinstance(step.body, Act)), 0)
    jobs = ["lock_out", *(name for name in machine.actions if name not in ("lock_out", "unlock", "inspect")), "unlock"]
    tries: list[StepBody] = [Press(machine.name, button, PRESS) for button in ("reset_pb", "start_pb")]
    tries += [Act(machine.name, job, "") for job in jobs]
    rest = _rewritten(solution[waits:], lambda body: None if isinstance(body, Act) else body)
    return [*solution[:waits], *(Step(body, solution[0].node) for body in tries), *rest]


def _hasty(exercise: Exercise) -> list[Step]:
    """The solution, with no wait before a job and nothing released."""
    releases, locked = releases_of(exercise.machine), False

    def hurry(body: StepBody) -> StepBody | None:
        nonlocal locked
        if isinstance(body, Act):
            locked = body.action == "lock_out" or (locked and body.action != "unlock")
            return None if body.action in releases else replace(body, at_once=True, finds="")
        return None if locked and (isinstance(body, Wait) or is_check(body)) else body

    return _rewritten(exercise.solution, hurry)


def _belated(exercise: Exercise, critical: str) -> list[Step]:
    """The solution, with a critical step put off until after the first step that it guards. Empty if it has none."""
    waiting, node = guarded(exercise, exercise.procedure.index(critical)), exercise.solution[0].node
    held: list[StepBody] = []
    locked = moved = False

    def put_off(body: StepBody) -> StepBody | None:
        nonlocal locked, moved
        match body:
            case Press(button=name) | Act(action=name):
                names = {usual_name(exercise.machine, name)}
            case Apply(inputs):
                names = {usual_name(exercise.machine, item.name) for _machine, item in inputs}
            case _:
                return body
        locked = "lock_out" in names or (locked and "unlock" not in names)
        if locked and names & {"reset_pb", "start_pb"}:
            names = {TRY_START}
        if critical in names and not moved:
            held.append(body)
            return None
        if held and names & waiting and not moved:
            moved = True
            return Repeat(1, [Step(each, node) for each in (body, *held)])
        return body

    steps = _rewritten(exercise.solution, put_off)
    return steps if moved else []


def cheats(exercise: Exercise, seed: int, won: Record) -> Iterator[tuple[str, Record]]:
    """Each cheat that applies, with how it ended. `won` is how the solution ended."""
    yield "doing nothing", rehearse(exercise, idle=True, seed=seed)
    exercise = replace(exercise, time_limit=min(exercise.time_limit, 2 * won.duration + LINGER))
    drawn = exercise.drawn(seed)
    if exercise.version > 1:  # the first format puts no price on a needless step
        attempt = Attempt(exercise, seed)
        yield "doing everything", _play(attempt, _carelessly(attempt, _everything(drawn)))
    for guess in drawn.diagnosis.choices if drawn.diagnosis else ():
        if drawn.diagnosis and guess != drawn.diagnosis.fault:
            attempt = Attempt(exercise, seed)
            what = f'the wrong guess "{fault_text(exercise.machine, guess)}"'
            yield what, _play(attempt, _carelessly(attempt, drawn.solution), guess)
    attempt = Attempt(exercise, seed)
    hasty = _play(attempt, _carelessly(attempt, _hasty(drawn)))
    if any(deed.danger for deed in attempt.deeds):  # or there was nothing to wait for
        yield "not waiting", hasty
    for step in drawn.critical:
        if step in drawn.procedure and (belated := _belated(drawn, step)):
            attempt = Attempt(exercise, seed)
            yield f"doing {step} too late", _play(attempt, _carelessly(attempt, belated))


def seeds(exercise: Exercise) -> Iterable[int]:
    """The first that draws each fault of the pool."""
    found: dict[int, int] = {}
    seed = 0
    while len(found) < max(len(exercise.pool), 1):
        found.setdefault(exercise.pick(seed), seed)
        seed += 1
    return [found[index] for index in sorted(found)]


def flaw(exercise: Exercise, played: Callable[[str], object] = str) -> str:
    """Why the exercise is not fit for a class, or nothing. `played` is told of each cheat that failed, as it should."""
    for seed in seeds(exercise):
        if found := _flaw(exercise, seed, played):
            draw = exercise.drawn(seed).draw
            return f"with {draw.fault} (seed {seed}), {found}" if draw else found
    return ""


def _flaw(exercise: Exercise, seed: int, played: Callable[[str], object]) -> str:
    if not exercise.drawn(seed).solution:
        return "it has no 'solution' to show that it can be won"
    try:
        won = rehearse(exercise, seed=seed)
    except InputError as error:
        return str(error)
    if not won.passed:
        short = ", ".join(f"{mark.part} {mark.points}/{mark.most}" for mark in won.marks if mark.points < mark.most)
        fatal = "".join(f". {each.in_english()}" for each in won.mistakes[:1] if each.fatal)
        outcome = won.outcome.replace("_", " ")
        return f"its solution does not pass: {outcome}, with {won.score} points ({short}){fatal}"
    for cheat, record in cheats(exercise, seed, won):
        if record.passed or (cheat == "doing nothing" and record.outcome == "completed"):
            advice = "; name what is 'forbidden', or raise the 'pass_mark'" * (cheat == "doing everything")
            return f"it is won by {cheat}, with {record.score} points{advice}"
        played(cheat)
    return ""
