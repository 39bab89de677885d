"""Watches a bench, whoever drives it, and notes each rule that its controller breaks."""

from collections import deque
from operator import itemgetter
from typing import Any

from plantbench.bench.engine import Engine
from plantbench.bench.rules.attempts import Attempts
from plantbench.bench.rules.catalogue import Breach
from plantbench.bench.rules.causes import SEEN
from plantbench.bench.rules.permits import Permits
from plantbench.bench.rules.requirements import Requirements
from plantbench.bench.rules.rulebook import Rulebook, load_rulebook
from plantbench.clock import SECOND
from plantbench.plant.declarations import Mishap
from plantbench.plant.tags import MachineIO

LOOK_PERIOD = 200_000  # µs between two looks while no on/off tag changes
START_TIME = 20.0  # s after the last try of Reset and Start; time for a warning horn
PATIENCE = 300.0  # s instead, for a machine that does not say when it waits
FORGOTTEN = 15.0  # s after which a Start that did nothing no longer counts, once Reset is pressed
HEARTBEAT_TIME = 8.0  # s
CYCLES, CYCLING_TIME = 8, 60.0  # starts, in s


class Monitor:
    """Start it on a bench at power-up."""

    def __init__(self, bench: Engine, book: Rulebook | None = None) -> None:
        self.bench, self.book = bench, (book or load_rulebook(bench.machine_type)).rated(bench.params)
        self.breaches: list[Breach] = []  # one for each rule and subject
        self.tried: set[str] = set()
        self.permits = Permits(self.book, self.report, self.tried)
        self.requirements = Requirements(self.book, self.report, self.tried)
        self.running = False  # a Start has set something going, and nothing has stopped it since
        self.waiting = True
        self.upsets: list[str] = []  # the faults, forces and field actions so far
        self.by_hand = False  # jogged, restarted, or a dial turned in mid-run
        self.interrupted = False
        self._said: set[tuple[str, str]] = set()
        wired = bench.machine_type.io_type.tags
        watched = [name for name, tag in wired.items() if tag.type is bool and name != "heartbeat"]
        self._read = itemgetter(*watched)
        self._probes = [name for name in self.book.read if name in bench.machine_type.probes]
        self._alone = [
            (name, {name.removeprefix("only_")})
            for name in self.book.read
            if name.removeprefix("only_") in bench.machine_type.faults and name not in bench.tags
        ]
        self._rests = [(name, wired[name].rest) for name in self.book.roles.outputs]
        known = {tag.name for role in ("jog", "hold_to_run", "guard") for tag in self.book.roles.of(role)}
        self._own_names = {tag.stands_for: name for name, tag in wired.items() if tag.stands_for}
        known |= {*MachineIO.tags, *self._own_names.values()}
        self._settings = [name for name, tag in wired.items() if tag.panel and name not in known]
        self._has_start, self._has_reset = self.book.has("start_pb"), self.book.has("reset_pb")
        self._was_cut_off = False
        self._waits = self.book.waits_when.compile() if self.book.waits_when else lambda _: True
        self._excuses = {name: each.compile() for name, each in self.book.unless.items() if name not in wired}
        self._before: dict[str, Any] = dict(bench.values)
        self._seen, self._next, self._period = None, 0, max(LOOK_PERIOD // bench.tick, 1)
        self._inputs, self._incidents = bench.forgotten, 0
        self._has_run = self._was_reset = False
        self._started_at = self._stands_since = self._beat_at = self._touched_at = 0.0
        self._attempts = Attempts()
        self._needs_heartbeat = self.book.applies("heartbeat", bench.controller_type)
        self._starts: dict[str, deque[float]] = {name: deque(maxlen=CYCLES) for name in self.book.roles.movers}
        self.excused = False  # while it is, nothing is held against the controller
        bench.after_tick.append(self._on_tick)
        bench.monitor = self

    @classmethod
    def hand_over(cls, old: Engine, new: Engine) -> None:
        """To a bench at power-up that is to take another's place."""
        if old.monitor:
            cls(new, old.monitor.book)

    def report(self, breach: Breach) -> None:
        if self.excused:
            return
        self.tried.add(breach.rule)
        breach = breach._replace(inputs=tuple(self._own_names.get(name, name) for name in breach.inputs))
        if (key := (breach.rule, breach.subject)) not in self._said and breach.rule not in self.book.waived:
            self._said.add(key)
            self.breaches.append(breach)

    @property
    def sure_breaches(self) -> list[Breach]:
        """Those that need no second opinion."""
        return [each for each in self.breaches if not each.doubtful]

    @property
    def moving(self) -> bool:
        return not self.permits.on.isdisjoint(self.book.roles.movers)

    @property
    def healthy(self) -> bool:
        machine = self.bench.machine
        return not (machine.active_faults or machine.damage or machine.locked_out or self.bench.forces)

    def _on_tick(self) -> None:
        bench = self.bench
        if self._inputs != bench.forgotten + len(bench.journal):  # at once, since a served plant trims its journal
            self._follow_journal(bench.ticks * bench.tick / SECOND)
        seen = self._read(bench.values)
        if seen != self._seen or bench.ticks >= self._next:
            self._seen, self._next = seen, bench.ticks + self._period
            self._look()

    def _look(self) -> None:
        bench, permits = self.bench, self.permits
        now, values = bench.ticks * bench.tick / SECOND, dict[str, Any](bench.values)
        self._follow_panel(values, now)
        # A forced output is not the controller's doing.
        on = {name for name, rest in self._rests if values[name] != rest and name not in bench.forces}
        rose = any(name in on and name not in permits.on and permits.permits[name].started for name in self._starts)
        if rose and not self.running:
            self.tried.add("recovery" if self._has_run else "production")
            self.running = self._has_run = True
            self._attempts.worked(SEEN + permits.delay)
        self._add_states(values, now, on)
        self.requirements.keep(values, now)
        self.waiting = bool(self._waits(values))
        if now > FORGOTTEN and not permits.started:
            self.tried.add("unexpected_start")
        permits.look(values, now, on)
        self._add_states(values, now, on)  # again, since a cause may have begun at this very look
        self._judge_standstill(now)
        self._judge_attempts(now)
        if self._needs_heartbeat:
            self._judge_heartbeat(values, now)
        if permits.rose:
            self._judge_cycling(now)
        self.requirements.judge(values, now, permits.delay)
        if len(bench.incidents) > self._incidents:
            self._judge_incidents(values)
        self._before = values

    def _add_states(self, values: dict[str, Any], now: float, on: set[str]) -> None:
        self.running &= self.permits.started
        self.interrupted |= self._has_run and (not self.running or self.permits.last_cause > self._started_at)
        self.by_hand |= self.permits.jogged
        calm = not (self.by_hand or self.bench.incidents)
        unbroken = calm and self.running and not self.interrupted
        values["moving"], values["by_hand"] = not on.isdisjoint(self._starts), self.by_hand
        # A pulse that a program may miss, it may also heed.
        values["running"] = self.running and (values["moving"] or self.permits.last_cause <= self._started_at)
        values["undisturbed"], values["steady"] = calm and not self.upsets, unbroken and not self.upsets
        values["since_start"] = now - self._started_at if self.running else 0.0
        for name, fault in self._alone:
            values[name] = unbroken and set(self.upsets) == fault
        for name in self._probes:
            values[name] = self.bench[name]

    def _follow_journal(self, now: float) -> None:
        bench = self.bench
        for _, (op, name, value) in bench.journal[max(self._inputs - bench.forgotten, 0) :]:
            if op == "power_cycle":
                self.permits.end(now, "power-up", "the controller's power came back", services=True)
                self.by_hand |= self._has_run
            elif op == "poll":
                self.permits.delay = 2 * (value or 0)
            elif op in ("inject", "force", "act") and name not in self.book.normal:
                self.upsets = [*self.upsets[-9:], name]
                self.tried.update(["advice"] * (name in self.book.advice and self.running))
            elif op == "set" and bench.tags[name].kind == "actuator":
                continue  # a PLC on the wire
            self._touched_at = now
        self._inputs = bench.forgotten + len(bench.journal)

    def _follow_panel(self, values: dict[str, Any], now: float) -> None:
        before, permits = self._before, self.permits
        self._was_cut_off |= self._has_run and not values["estop_ok"]
        self._was_reset |= not self._has_reset
        if not self._has_start:  # it may run whenever nothing stops it
            permits.start(now)
        if values["reset_pb"] and not before["reset_pb"] and self._has_reset:
            self._was_reset = True
            if not (self.running or self.waiting) and now - max(self._started_at, self._stands_since) > FORGOTTEN:
                permits.end(now, "reset_pb", "Reset was pressed", ("reset_pb",))
        if values["start_pb"] or before["start_pb"]:
            self._attempts.hold(now, fresh=not before["start_pb"])
        # Some programs act when the button is let go.
        if values["start_pb"] != before["start_pb"]:
            if values["start_pb"] and not (self.moving and self.running):
                if self._was_reset and self.healthy and not permits.blocked:
                    self._attempts.add(now)
                self._was_reset, self._stands_since = False, now
                if self.upsets or not self.running:
                    self.running, self._started_at = False, now
            permits.start(now)
        if self._has_run:
            for name in self._settings:
                tag = self.bench.tags[name]
                if values[name] != (tag.rest if tag.panel == "button" else before[name]):
                    self.interrupted = True
                    self.by_hand |= tag.panel == "dial"

    def _judge_standstill(self, now: float) -> None:
        """A machine that stands with no need to wait has tripped, whatever its state word says."""
        if self.moving or self.waiting:
            self._stands_since = now
        elif self.running and now - self._stands_since > self.book.longest_pause + self.permits.delay:
            self.permits.end(self._stands_since, "trip", "the machine had stopped by itself")
            if not (self.upsets or self.by_hand or self.bench.incidents or self._was_told_to_stop()):
                message = f"It stopped by itself at {self._stands_since:.1f} s, with no fault and no need to wait."
                self.report(Breach("production", "stops", now, message, tuple(self._starts), (), self.interrupted))

    def _was_told_to_stop(self) -> bool:
        """By a cause too short to judge, say, or by a button of the machine's own."""
        return self.interrupted and self._touched_at > self._started_at + 5

    def _judge_attempts(self, now: float) -> None:
        attempts, knows = self._attempts.times, self.book.waits_when is not None
        if not attempts:
            return
        hindered = not self.healthy or (self.permits.last_cause > attempts[0] and self.permits.blocked)
        if self.running or hindered or (self.waiting and knows):
            attempts.clear()
        elif self._attempts.exhausted(now, START_TIME if knows else PATIENCE):
            rule = "recovery" if self._has_run else "production"
            what = "It does not start again" if self._has_run else "It never starts"
            message = f"{what}: nothing moved after {len(attempts)} tries of Reset and Start, with every input healthy."
            doubtful = self._has_run and (bool(self.upsets) or self.by_hand or not knows)
            self.report(Breach(rule, "starts", now, message, tuple(self._starts), ("start_pb", "reset_pb"), doubtful))
            attempts.clear()

    def _judge_heartbeat(self, values: dict[str, Any], now: float) -> None:
        if values["heartbeat"] != self._before["heartbeat"] or not self.moving:
            self._beat_at = now
        elif now - self._beat_at > 1:
            self.tried.add("heartbeat")
            if now - self._beat_at > HEARTBEAT_TIME and (
                on := sorted(self.permits.on - self.book.run_on.keys() & self._starts.keys())
            ):
                message = (
                    f"{on[0]} was still on {HEARTBEAT_TIME:g} s after the heartbeat had stopped. That input tells a "
                    "PLC that its link to remote I/O is alive; if yours is hard-wired, waive this rule."
                )
                self.report(Breach("heartbeat", "", now, message, (on[0],), ("heartbeat",)))

    def _judge_cycling(self, now: float) -> None:
        for name in sorted(self.permits.rose):
            if (starts := self._starts.get(name)) is not None and not self.bench.tags[name].cycles:
                self.tried.add("short_cycling")
                starts.append(now)
                if len(starts) == CYCLES and max(now - CYCLING_TIME, self._touched_at) < starts[0] and not self.upsets:
                    message = f"{name} was switched on {CYCLES} times in {now - starts[0]:.1f} s."
                    self.report(Breach("short_cycling", name, now, message, (name,)))

    def _judge_incidents(self, values: dict[str, Any]) -> None:
        for incident in self.bench.incidents[self._incidents :]:
            excused = self._excuses.get(incident.name)
            if isinstance(self.book.machine.incidents[incident.name], Mishap) and (self.by_hand or self._was_cut_off):
                continue
            if incident.name != "unsafe_access" and not (excused and excused(values)):
                rule = "incident" if self.book.advice.isdisjoint(self.upsets) else "advice"
                outputs = tuple(dict.fromkeys(change.tag for change in reversed(incident.outputs)))[:2]
                message = f"{incident.name}: {incident.cause}."
                self.report(Breach(rule, incident.name, incident.time, message, outputs, doubtful=True))
        self._incidents = len(self.bench.incidents)
