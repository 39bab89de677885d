"""A machine that makes lost and torn writes visible, and the audit of its recording.

Each client has a lane of two actuators, and writes 1, 2, 3 ... to both in one request. The machine echoes them.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from plantbench.bench.journal import Entry
from plantbench.plant import Machine, MachineIO, Parameters, actuator, counter, sensor

LANES = 55
SECONDS_AT, LANES_AT = 1, 2  # registers in the default map, after those that every machine has
WORDS = [f"lane{lane}_{half}" for lane in range(LANES) for half in "ab"]

_TAGS = {word: actuator("Written by one client", range=(0, 65535)) for word in WORDS}
_TAGS["seconds"] = counter("Whole seconds that the model has been stepped through", unit="s")
_TAGS |= {f"{word}_echo": sensor("What the machine got", range=(0, 65535)) for word in WORDS}
LedgerIO = type("LedgerIO", (MachineIO,), {"__annotations__": dict.fromkeys(_TAGS, int), **_TAGS})


class Ledger(Machine[LedgerIO, Parameters]):  # type: ignore[valid-type]
    def build(self) -> None:
        self.elapsed = 0.0
        self.echoes = [(word, f"{word}_echo") for word in WORDS]

    def step(self, dt: float) -> None:
        wires = vars(self.io)
        self.elapsed += dt
        wires["seconds"] = int(self.elapsed)
        for word, echo in self.echoes:
            wires[echo] = wires[word]


def audit(journal: Iterable[Entry], confirmed: Sequence[int]) -> list[str]:
    """What is wrong, given the last number that was confirmed to the client of each lane."""
    applied: defaultdict[str, list[tuple[int, object]]] = defaultdict(list)
    for tick, (_, word, value) in journal:
        applied[word].append((tick, value))
    complaints = []
    for lane, last in enumerate(confirmed):
        first, second = applied[f"lane{lane}_a"], applied[f"lane{lane}_b"]
        if first != second:
            complaints.append(f"lane {lane}: a write was torn: its halves did not land in the same tick")
        elif [value for _, value in first] != list(range(1, last + 1)):
            complaints.append(f"lane {lane}: a write was lost or out of order: {last} confirmed, {len(first)} recorded")
    return complaints
