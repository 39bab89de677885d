"""Until when each output may be on. Start and the jog buttons give permits, and every cause of a stop ends them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from plantbench.bench.rules.catalogue import Breach
from plantbench.bench.rules.causes import SAFETY_TIME, SEEN, StopCause, Values, causes_of
from plantbench.bench.rules.rulebook import Rulebook

LET_GO_TIME = 1.0  # s after a jog button is released


@dataclass
class Permit:
    until: float = -math.inf
    # What ended it, or will.
    rule: str = "unexpected_start"
    subject: str = "power-up"
    words: str = "power-up"
    inputs: tuple[str, ...] = ()
    since: float = 0.0
    cause: StopCause | None = None

    @classmethod
    def ended(cls, until: float, cause: StopCause) -> "Permit":
        return cls(until, cause.rule, cause.subject, cause.words, cause.inputs, cause.since or 0.0, cause)

    @property
    def started(self) -> bool:
        return self.until == math.inf


class Permits:
    def __init__(self, book: Rulebook, report: Callable[[Breach], None], tried: set[str]) -> None:
        self.book, self.report, self.tried = book, report, tried
        self.causes = list(causes_of(book))
        self.permits = {name: Permit() for name in book.roles.outputs}
        self.on: set[str] = set()
        self.rose: set[str] = set()  # at this look
        self.came_on: dict[str, float] = {}
        self.delay = 0.0  # s that the link adds to every answer
        self.last_cause = 0.0  # when one last began or ended
        self.jogged = False
        self._jogs, self._holds = book.roles.of("jog"), book.roles.of("hold_to_run")
        self._pressed: dict[str, float] = {}  # when each jog button or hold-to-run control went in, while it is in
        self._let_go: dict[str, float] = {}
        self._fresh_after = 0.0  # a hold-to-run control counts if it was squeezed after this
        self._start_at = self._reset_at = -math.inf

    @property
    def blocked(self) -> bool:
        return any(cause.since is not None for cause in self.causes)

    @property
    def started(self) -> bool:
        return any(self.permits[name].started for name in self.book.roles.movers)

    def start(self, now: float) -> None:
        """A fresh Start frees all that no present cause blocks."""
        self._start_at = now
        blocked = {name: cause for cause in reversed(self.causes) if cause.acted for name in cause.blocks}
        if not self.started:
            self._fresh_after = now
        for name, permit in self.permits.items():
            if name not in blocked:
                self.permits[name] = Permit(math.inf)
            elif permit.until < now:  # what ended it before is made good, and this is what stands in the way
                self.permits[name] = Permit.ended(permit.until, blocked[name])
        for cause in self.causes:
            if cause.since is not None and not cause.blocks:
                cause.since, cause.acted = now, False

    def end(
        self, now: float, subject: str, words: str, inputs: tuple[str, ...] = (), *, services: bool = False
    ) -> None:
        """Something other than a wire has stopped the machine."""
        self.last_cause = now
        for name, permit in self.permits.items():
            if services or (permit.started and name in self.book.roles.movers):
                self.permits[name] = Permit(now, subject=subject, words=words, inputs=inputs, since=now)
        if services:
            self.on, self._pressed = set(), dict.fromkeys(self._pressed, -math.inf)

    def look(self, values: Values, now: float, on: set[str]) -> None:
        self.rose, fell = on - self.on, self.on - on
        self.came_on.update(dict.fromkeys(self.rose, now))
        if values["reset_pb"]:
            self._reset_at = now
        for cause in self.causes:
            if cause.present(values):
                if cause.since is None:
                    self._begins(cause, now)
                if not cause.acted and now - (cause.since or 0.0) >= cause.noticed + self.delay:
                    self._acts(cause, now, on)
            elif cause.since is not None:
                self._ends(cause, now, fell, values)
        self.on = on
        for tag in (*self._jogs, *self._holds):
            if values[tag.name]:
                self._pressed.setdefault(tag.name, now if now > SEEN else -math.inf)
            elif self._pressed.pop(tag.name, None) is not None:
                self._let_go[tag.name] = now
        if self._pressed:
            self._jog(values, now)
        for tag in self._holds:
            self._hold(tag.name, tag.acts_on, now, fell)
        for name, permit in self.permits.items():  # in their order, for a set's is not the same in every process
            if name in on and now > permit.until:
                self._broken(name, now)

    def _begins(self, cause: StopCause, now: float) -> None:
        cause.since, cause.found_on = now, self.on.intersection(cause.outputs)
        if cause.blocks and not cause.only_starts:  # a contact has opened
            self.last_cause = now
            if cause.found_on:
                self.tried.add(cause.rule)  # the others are tried only by lasting

    def _acts(self, cause: StopCause, now: float, on: set[str]) -> None:
        assert cause.since is not None
        cause.acted, self.last_cause = True, now
        if any(self.permits[name].started for name in cause.outputs):
            self.tried.update((cause.rule, "unexpected_start"))
        for name in set(cause.outputs) - (on - self.rose if cause.only_starts else set()):
            until = cause.since + cause.limit + self.delay + self.book.run_on.get(name, 0.0)
            if self.permits[name].until > until or self.permits[name].until < cause.since:
                self.permits[name] = Permit.ended(min(until, self.permits[name].until), cause)

    def _ends(self, cause: StopCause, now: float, fell: set[str], values: Values) -> None:
        assert cause.since is not None
        # Switching a welded contactor on hides the weld. A program that was just reset may not have seen it again yet.
        welded = cause.only_starts and cause.blocks and values[cause.inputs[0]]
        hidden = welded and now - max(self._reset_at, self.last_cause) > cause.limit + self.delay
        gave_up = not fell.isdisjoint(cause.outputs) or cause.found_on - self.on
        if now - cause.since > SEEN and gave_up and not cause.only_starts:
            self.tried.add(cause.rule)
        if cause.rule == "emergency_stop" and cause.acted:  # what runs on would start again as the power returns
            for permit in self.permits.values():
                permit.until = min(permit.until, max(now - 1e-6, cause.since + SAFETY_TIME + self.delay))
        if cause.blocks and (cause.acted or not cause.only_starts):
            self.last_cause = now
        acted, cause.since, cause.acted = cause.acted, None, False
        if acted and not hidden and now - self._start_at <= SEEN + self.delay:  # the program may see both in one scan
            self.start(self._start_at)

    def _jog(self, values: Values, now: float) -> None:
        stopped = {
            name for cause in self.causes if cause.acted and cause.rule != "mode_change" for name in cause.blocks
        }
        held = [tag for tag in self._jogs if tag.name in self._pressed]
        if held:
            self.tried.add("jog")
        for tag in held if values["manual_mode"] else ():
            for name in set(tag.acts_on) - stopped:
                until = now + LET_GO_TIME + self.delay + self.book.run_on.get(name, 0.0)
                if until > self.permits[name].until:
                    words = f"{tag.name} was last held in manual"
                    self.permits[name] = Permit(until, "jog", tag.name, words, (tag.name, "manual_mode"), now)
                self.jogged |= name in self.on
            if self._pressed[tag.name] < self.last_cause - SEEN - self.delay and not stopped:
                self.tried.add("held_jog")
                if len(held) == 1 and (moved := sorted(self.rose.intersection(tag.acts_on[:1]))):
                    message = f"{moved[0]} came on under {tag.name}, which had been held since before the last stop or "
                    self.report(Breach("held_jog", "", now, message + "change of mode.", (moved[0],), (tag.name,)))

    def _hold(self, control: str, outputs: tuple[str, ...], now: float, fell: set[str]) -> None:
        for name in sorted(self.on.intersection(outputs)):
            self.tried.add("hold_to_run")
            let_go = self._let_go.get(control, -math.inf)
            if control not in self._pressed and now > let_go + SAFETY_TIME + self.delay:
                message = f"{name} was on with {control} not held."
            elif (
                name in self.rose
                and max(self._pressed.get(control, now), let_go) < self._fresh_after - SEEN - self.delay
            ):
                message = f"{name} came on under {control}, which had not been squeezed afresh."
            else:
                continue
            self.report(Breach("hold_to_run", message, now, message, (name,), (control,)))
        if not fell.isdisjoint(outputs):
            self._fresh_after = now

    def _broken(self, name: str, now: float) -> None:
        permit, came_on = self.permits[name], self.came_on[name]
        self.permits[name] = Permit(math.inf)  # so that one mistake is one breach
        if permit.rule in self.book.waived:  # and so is a start when its cause has gone
            return
        present = permit.cause is not None and permit.cause.acted
        jogs = [tag.name for tag in self._jogs if self._pressed.get(tag.name, -math.inf) >= permit.since]
        rule, subject, inputs = permit.rule, permit.subject, permit.inputs
        if came_on < permit.since:
            message = f"{name} was still on {now - permit.since:.1f} s after {permit.words}."
        elif jogs and (not present or rule == "mode_change"):
            rule, subject, inputs = "jog", jogs[0], (jogs[0], "manual_mode")
            manual = any(cause.rule == "mode_change" and cause.since is not None for cause in self.causes)
            message = f"{name} came on under {jogs[0]}, " + ("which should not move it." if manual else "in automatic.")
        elif present and rule != "mode_change":
            message = f"{name} came on {now - permit.since:.1f} s after {permit.words}, while that was still so."
        elif rule in ("feedback", "advice") or rule in self.book.requirements:
            message = f"{name} came on, though it should have tripped when {permit.words}."
        else:
            rule, inputs = "unexpected_start", inputs or ("start_pb",)
            message = f"{name} came on with no fresh Start, {now - permit.since:.1f} s after {permit.words}."
        asked = f"{self.book.rules[rule].says} " if rule in self.book.requirements else ""
        self.report(Breach(rule, subject, now, asked + message, (name,), inputs))
