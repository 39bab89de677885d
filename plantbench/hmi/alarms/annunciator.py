"""All the alarms of a plant, and what an operator can do to them."""

import time
from collections.abc import Callable, Iterable

from plantbench.errors import InputError
from plantbench.expressions import Values
from plantbench.hmi.alarms.alarm import Alarm, AlarmState
from plantbench.hmi.display import Display

SHORTEST_SHELF = 300.0  # s
LONGEST_SHELF = 8 * 3600.0  # s; one shift
RIDDEN_THROUGH = 3.0  # s of running after a cause has gone, which shows that it tripped nothing


class Annunciator:
    def __init__(self, displays: Iterable[Display], clock: Callable[[], float] = time.monotonic) -> None:
        self.machines = {
            display.machine.name: [Alarm(display.machine.name, spec) for spec in display.alarms] for display in displays
        }
        self.alarms = {alarm.key: alarm for alarms in self.machines.values() for alarm in alarms}
        self.listeners: list[Callable[[Alarm], None]] = []  # called after each change of state
        self.clock = clock

    def listed(self, machine: str | None = None) -> list[Alarm]:
        """The operator's list: unacknowledged first, then by priority, then the newest."""
        shown = [alarm for alarm in (self.machines[machine] if machine else self.alarms.values()) if alarm.shown]
        return sorted(shown, key=lambda a: (not a.unacknowledged, a.spec.priority, not a.first_out, -a.raised))

    def first_out(self, machine: str) -> Alarm | None:
        return next((alarm for alarm in self.machines[machine] if alarm.first_out), None)

    @property
    def horn(self) -> bool:
        return any(alarm.sounding for alarm in self.alarms.values())

    def look(self, machine: str, values: Values, now: float, producing: bool = False, plc_lost: bool = False) -> None:
        """Take in a snapshot, made at the simulated time `now`."""
        self.follow(machine, values, now, producing, plc_lost)
        for alarm in self.machines[machine]:
            self._settle(alarm)

    def follow(self, machine: str, values: Values, now: float, producing: bool, plc_lost: bool = False) -> None:
        """Keep up with conditions, delays and the first cause, but change no alarm's state."""
        for alarm in self.machines[machine]:
            alarm.look(values, now, plc_lost)
            if alarm.shelved_until is not None and self.clock() >= alarm.shelved_until:
                alarm.shelved_until = None
        self._find_first_out(machine, values, now, producing)

    def impose(self, key: str, state: AlarmState) -> None:
        """Repeat a recorded change of state. A shelf's time was real, and starts again as the shortest."""
        if alarm := self.alarms.get(key):
            alarm.impose(state, self.clock() + SHORTEST_SHELF)
            self._tell(alarm)

    def _find_first_out(self, machine: str, values: Values, now: float, producing: bool) -> None:
        """The first cause is kept until every cause has gone and the machine is reset or running."""
        causes = [
            alarm for alarm in self.machines[machine] if alarm.spec.trip and alarm.active and not alarm.suppressed
        ]
        first = self.first_out(machine)
        if first and not causes and (values["reset_pb"] or (producing and now - first.onset > RIDDEN_THROUGH)):
            first.first_out = False
        elif causes and not (first and first.active):
            # The controller saw every scan, so its word stands above the order in which snapshots showed the causes.
            named = [alarm for alarm in causes if alarm.spec.trip == values["trip_code"]]
            if named or not first:
                if first:
                    first.first_out = False
                min(named or causes, key=lambda alarm: alarm.onset).first_out = True

    def acknowledge(self, alarm: Alarm) -> None:
        alarm.unacknowledged = False
        self._settle(alarm)

    def silence(self) -> None:
        """Stop the horn until the next new alarm. Nothing is acknowledged."""
        for alarm in self.alarms.values():
            alarm.sounding = False

    def shelve(self, alarm: Alarm, seconds: float) -> None:
        if not 0 < seconds <= LONGEST_SHELF:
            raise InputError(f"an alarm can be shelved for up to {LONGEST_SHELF / 3600:g} h")
        alarm.shelved_until = self.clock() + seconds
        self._settle(alarm)

    def unshelve(self, alarm: Alarm) -> None:
        alarm.shelved_until = None
        self._settle(alarm)

    def set_in_service(self, alarm: Alarm, in_service: bool) -> None:
        alarm.out_of_service = not in_service
        self._settle(alarm)

    def _settle(self, alarm: Alarm) -> None:
        before = alarm.state
        if alarm.settle() is not before:
            self._tell(alarm)

    def _tell(self, alarm: Alarm) -> None:
        for listener in list(self.listeners):
            listener(alarm)
