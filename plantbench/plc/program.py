"""A PLC program in virtual time."""

import logging
from collections.abc import Iterable
from pathlib import Path
from types import FunctionType
from typing import Any, NamedTuple, Self

from plantbench.clock import Duration, micros
from plantbench.errors import InputError
from plantbench.plc import limits
from plantbench.plc.access import Reference
from plantbench.plc.loading import Loaded, StubSource, load
from plantbench.plc.problems import Place, ProgramError
from plantbench.plc.runtime import BUDGET, CLOCK, NOTICES
from plantbench.plc.trace import Reader, Trace
from plantbench.plc.types import SECOND, Array, Struct, Type, clone, copy_into
from plantbench.plc.variables import Variables

log = logging.getLogger(__name__)


class Notice(NamedTuple):
    """What a PLC would let pass in silence, such as an overflow. Each place gives one, the first time."""

    time: float
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}, first at {self.time:.2f} s"


class Program:
    """Variables are read and written by name, in any letter case: `plc["timer.Q"]`, `plc["a[3]"]`, `plc["%IX0.0"]`."""

    def __init__(self, loaded: Loaded, *, traced: bool = False) -> None:
        self.loaded = loaded
        self.compiled = compiled = loaded.traced if traced else loaded.compiled
        self.memory: list[Any] = clone(compiled.memory.initial)
        self.memory[NOTICES] = {}
        self.marks = [0] * compiled.marks  # for coverage: 1 for each stretch of statements that has run
        namespace: dict[str, Any] = compiled.helpers | {"__builtins__": {}, "memory": self.memory, "marks": self.marks}
        namespace |= {name: FunctionType(code, namespace) for name, code in compiled.functions.items()}
        self.reader = Reader(namespace)
        self.trace = namespace["trace"] = Trace(compiled, self.memory, self.reader) if traced else None
        self.variables = Variables(compiled, self.memory)
        self._tasks = [(task.interval, namespace[task.function]) for task in compiled.tasks]
        self._intervals = sorted({task.interval for task in compiled.tasks})
        self._stopped: ProgramError | None = None
        self.due = 0  # ns; when the next scan is

    @classmethod
    def load(
        cls, path: str | Path, *, dialect: str | None = None, stubs: Iterable[StubSource] = (), traced: bool = False
    ) -> Self:
        """A file or a folder; `PATH:NAME` picks the program or block to run. `traced` makes `why` possible."""
        program = cls(load(path, dialect, stubs), traced=traced)
        for name in program.stubs:
            log.warning("%s: %s is a stub", path, name)
        return program

    def __getitem__(self, name: str) -> Any:
        return self.variables.find(name).get()

    def __setitem__(self, name: str, value: Any) -> None:
        self.variables.find(name).set(value)

    def __contains__(self, name: str) -> bool:
        try:
            self.variables.find(name)
        except InputError:
            return False
        return True

    @property
    def time(self) -> float:
        """The seconds that the last scan saw."""
        return float(self.memory[CLOCK] / SECOND)

    @property
    def interval(self) -> float:
        """The seconds between two scans of the fastest task."""
        return self._intervals[0] / SECOND

    @property
    def warnings(self) -> list[str]:
        """What was found on loading, stubs among it, and then the notices of the scans so far."""
        return list(dict.fromkeys(map(str, (*self.compiled.warnings, *self.notices))))

    @property
    def stubs(self) -> list[str]:
        return [each.name for each in self.compiled.units.values() if each.unit and each.unit.stub]

    @property
    def notices(self) -> list[Notice]:
        return [Notice(time / SECOND, place, words) for place, (time, words) in self.memory[NOTICES].items()]

    def scan(self) -> None:
        """Runs the tasks that are due next. The first scan sees time 0. After an error the PLC stays stopped."""
        if self._stopped:
            raise self._stopped
        memory = self.memory
        memory[CLOCK] = now = self.due
        memory[BUDGET] = limits.SCAN
        try:
            for interval, task in self._tasks:
                if not now % interval:
                    task(memory)
        except ProgramError as error:
            self._stopped = error
            raise
        if len(self._intervals) == 1:
            self.due = now + self._intervals[0]
        else:
            self.due = min(now - now % interval + interval for interval in self._intervals)

    def run_for(self, duration: Duration) -> None:
        end = self.due + micros(duration) * 1000
        while self.due < end:
            self.scan()

    def power_cycle(self) -> None:
        """Every variable that is not RETAIN takes its initial value again. The clock runs on."""
        fresh = clone(self.compiled.memory.initial)
        fresh[: NOTICES + 1] = self.memory[: NOTICES + 1]
        _retain(self.compiled.memory, self.memory, fresh, (self.memory, fresh))
        copy_into(self.memory, fresh)
        self._stopped = None

    def why(self, name: str | Reference) -> list[str]:
        """The statement or rung that last wrote a variable, with the values of its terms, as lines of text."""
        if self.trace is None:
            raise InputError("load the program with traced=True, and it remembers what wrote each variable")
        variable = self.variables.find(name) if isinstance(name, str) else name
        last, changed = self.trace.writes_of(variable.location[:2], variable.location[2])
        if last is None:
            return [f"{variable.name} is {variable}, and no statement has written it"]
        since = f" since {changed.time:.2f} s" if changed else " and never was anything else"
        heading = f"{variable.name} is {variable}{since}; it was last written at {last.time:.2f} s by"
        return [heading, *(f"  {line}" for line in last.explained())]


def _retain(kind: Type, old: list[Any], new: list[Any], memories: tuple[list[Any], list[Any]]) -> None:
    if isinstance(kind, Array) and isinstance(kind.element, Array | Struct):
        for before, after in zip(old, new, strict=True):
            _retain(kind.element, before, after, memories)
    for field in kind.fields.values() if isinstance(kind, Struct) else ():
        before, after = memories if field.shared else (old, new)
        if field.variable.retain:
            after[field.slot] = before[field.slot]
        elif field.variable.section != "IN_OUT":
            _retain(field.type, before[field.slot], after[field.slot], memories)
