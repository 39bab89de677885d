"""Who may do what at a machine: the lock-out, the energy that outlasts it, and what maintenance will take on."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from plantbench.clock import SECOND
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Remedy, StoredEnergy, declared
from plantbench.plant.machine import Machine, MachineType

MAINTENANCE = "call_maintenance"
LONGEST_WAIT = 3600  # s that a fitter waits for a machine to become safe
LONGEST_COAST = 120  # s after the lock-out; a speed that an undeclared machine shows for longer is not its own
STANDSTILL = {"rpm": 1.0, "m/s": 0.01, "m/min": 0.6}
NOT_LOCKED_OUT = "The machine is not locked out"
STILL_MOVING = "Parts are still moving"


class Outcome(NamedTuple):
    danger: str  # why it was not safe to reach in
    refused: bool


def energies_of(machine: MachineType) -> list[StoredEnergy]:
    return list(declared(machine, StoredEnergy).values())


def releases_of(machine: MachineType) -> set[str]:
    """The field actions that let stored energy out."""
    return {each.release for each in energies_of(machine) if each.release}


class Access:
    """Judges each field action on one machine. One that declares no stored energy is judged by its speed sensors."""

    def __init__(self, machine: Machine[Any, Any]) -> None:
        self._machine, kind = machine, type(machine)
        self._energies = energies_of(kind) or [StoredEnergy(STILL_MOVING, self._coasting)]
        self._releases = releases_of(kind)
        measured = (tag for tag in kind.io_type.tags.values() if tag.kind == "sensor" and not tag.panel)
        self._speeds = [tag for tag in measured if tag.unit in STANDSTILL]
        self._locked_at = 0.0
        self.outcomes: dict[str, Outcome] = {}  # of the last time that each action was asked for
        self.cuts_supply = True  # False for a lock-out out of a file of the first release, which no wire showed
        self.work_order: str | None = None  # the fault that maintenance is to mend; "" for none yet, None for all

    def _coasting(self, machine: Machine[Any, Any]) -> bool:
        recent = not machine.locked_out or machine.env.now - self._locked_at < LONGEST_COAST * SECOND
        return recent and any(abs(getattr(machine.io, tag.name)) > STANDSTILL[tag.unit] for tag in self._speeds)

    def dangers(self) -> list[StoredEnergy]:
        """What would hurt somebody inside, even with the isolator off."""
        return [each for each in self._energies if each.present(self._machine)]

    @property
    def running_down(self) -> bool:
        """Whether there is a danger that only time takes away."""
        return any(each.present(self._machine) for each in self._energies if not each.release)

    def preparations(self, job: str) -> Iterator[str | None]:
        """What a fitter does before a job on a locked-out machine: None is a tick's wait, and a name a release."""
        machine, done = self._machine, set()
        deadline = machine.env.now + LONGEST_WAIT * SECOND
        while machine.locked_out and machine.env.now < deadline:
            if job in self._releases:
                wanted, waiting = [], self.running_down
            else:
                dangers = self.dangers() if machine.actions[job].reaches_in else []
                wanted, waiting = [each.release for each in dangers if each.release not in done], bool(dangers)
            if not waiting:
                return
            release = wanted[0] if wanted and all(wanted) else None
            done.add(release)
            yield release

    def do(self, name: str, *, as_released: bool = False) -> str:
        """Returns what the person finds. `as_released` is for old files, whose jobs needed the lock and no more."""
        machine, job = self._machine, self._machine.actions[name]
        if not machine.locked_out:
            self._locked_at, self.cuts_supply = machine.env.now, not as_released
        danger = self._danger() if job.reaches_in or name == MAINTENANCE else ""
        refusal = "" if as_released else self._refusal(name, danger)
        self.outcomes[name] = Outcome(danger, bool(refusal))
        if refusal:
            return refusal
        if danger and machine.locked_out and not as_released:
            machine.report(
                machine.unsafe_access, Cause("{job}, too soon: {danger}", job=job.description, danger=danger)
            )
            machine.io.estop_ok = False
            return f"{danger}. The emergency stop was pressed, and the job was not done."
        return self._mend(self.work_order) if name == MAINTENANCE and self.work_order else machine.act(name)

    def _danger(self) -> str:
        if not self._machine.locked_out:
            return NOT_LOCKED_OUT
        return next((each.description for each in self.dangers()), "")

    def _refusal(self, name: str, danger: str) -> str:
        machine, order = self._machine, self.work_order
        if name in self._releases and not machine.locked_out:
            return "The isolator is still on. Lock out first."
        if name != MAINTENANCE:
            return ""
        if danger:
            return f"{danger}. Maintenance will not start until it is safe."
        if order == "":
            return "Maintenance needs to know what to repair. Report the cause first."
        if order and order not in machine.active_faults and not machine.damage:
            return "Maintenance found nothing wrong with what was reported."
        return ""

    def _mend(self, cause: str) -> str:
        """The reported fault, and the damage that the machine has come to. Any other fault stays."""
        machine = self._machine
        found = "what was reported" if cause in machine.active_faults else "the damage"
        machine.clear(cause)
        machine.damage.clear()
        machine.mend()
        return f"Maintenance has repaired {found}."


def remedy_for(machine: MachineType, fault: str) -> str:
    """The field action that mends a fault: its `Remedy`, or else maintenance."""
    jobs = (name for name, job in machine.actions.items() if isinstance(job, Remedy) and fault in job.mends)
    return next(jobs, MAINTENANCE)
