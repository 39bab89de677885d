"""Keeps the timers and marks of a machine's own requirements, and judges those."""

from collections.abc import Callable
from typing import Any

from plantbench.bench.rules.catalogue import Breach
from plantbench.bench.rules.rulebook import STATES, Requirement, Rulebook


class Requirements:
    def __init__(self, book: Rulebook, report: Callable[[Breach], None], tried: set[str]) -> None:
        self.book, self.report, self.tried = book, report, tried
        self._kept: dict[str, Any] = dict.fromkeys([*book.timers, *book.marks], 0.0)
        self._timers = [(name, each.counts.compile(), each.reset.compile()) for name, each in book.timers.items()]
        self._marks = [(name, each.value.compile(), each.when.compile()) for name, each in book.marks.items()]
        self._checks = [
            (each, each.when.compile(), each.then.compile()) for each in book.requirements.values() if each.then
        ]
        self._counting: list[str] = []
        self._wrong_since: dict[str, float] = {}
        self._time = 0.0

    def keep(self, values: dict[str, Any], now: float) -> None:
        """Adds the timers and then the marks to the values, each in the order of its file."""
        kept = self._kept
        for name in self._counting:
            kept[name] += now - self._time
        values.update(kept)
        self._time, self._counting = now, []
        for name, counts, reset in self._timers:
            if counts(values):
                self._counting.append(name)
            if reset(values):
                values[name] = kept[name] = 0.0
        for name, value, when in self._marks:
            if when(values):
                values[name] = kept[name] = value(values)

    def judge(self, values: dict[str, Any], now: float, delay: float) -> None:
        for requirement, when, then in self._checks:
            name = requirement.name
            if when(values):
                self.tried.add(name)
                if not then(values):
                    since = self._wrong_since.setdefault(name, now)
                    if now - since >= (requirement.within and requirement.within + delay):
                        self.report(self._breach(requirement, values, now))
                    continue
            if name in self._wrong_since:
                del self._wrong_since[name]

    def _breach(self, requirement: Requirement, values: dict[str, Any], now: float) -> Breach:
        assert requirement.then
        names, tags = dict.fromkeys((*requirement.then.tags, *requirement.when.tags)), self.book.machine.tags
        shown = [name for name in names if name not in STATES and not name.startswith("only_")]
        facts = [f"{name} {_shown(values[name])}" for name in shown]
        lasted = f"For {requirement.within:g} s it" if requirement.within else "It"
        message = f"{self.book.rules[requirement.name].says} {lasted} was not so: {', '.join(facts)}."
        wired = [tags[each] for name in names for each in self._behind(name) if each in tags]
        outputs, inputs = (
            tuple(dict.fromkeys(tag.name for tag in wired if tag.kind == kind)) for kind in ("actuator", "sensor")
        )
        return Breach(requirement.name, "", now, message, outputs, inputs)

    def _behind(self, name: str) -> tuple[str, ...]:
        """The tags that a timer or a mark follows."""
        parts = self.book.timers.get(name) or self.book.marks.get(name)
        return (*parts[0].tags, *parts[1].tags) if parts else (name,)


def _shown(value: Any) -> str:
    return ("on" if value else "off") if isinstance(value, bool) else f"{value:.4g}"
