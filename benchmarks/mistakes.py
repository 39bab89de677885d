"""How many planted mistakes a check finds. Run by itself, it lists each mutant and its fate."""

import argparse
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import chain, pairwise
from operator import itemgetter
from pathlib import Path
from random import Random
from typing import Literal, NamedTuple

from checks import campaign_of
from harness import EXAMPLES, Reading
from ticks import TICK

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_controller, load_machine
from plantbench.bench.rules.catalogue import Breach
from plantbench.errors import InputError
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.tags import Value
from plantbench.scenarios import scenarios_of
from plantbench.scenarios.check import trials
from plantbench.scenarios.check.directed import Phase
from plantbench.scenarios.check.operator import Operator
from plantbench.scenarios.runner import Trial, make_benches

SAMPLE = 20  # mutants of each example
DIFFERENT = 100  # ticks for which an output must differ from the example's

_OPERAND = r"(?:NOT )?[a-z_][\w.]*+(?: (?:[<>]=?|<>|=) [\w.]++)?(?! *(?:[-+*/(<>=]|:=))"
Fate = Literal["error", "warning", "survived", "same"]


class Mutant(NamedTuple):
    kind: str
    line: int
    text: str  # of that line


def mutants(source: str) -> Iterator[Mutant]:
    lines = source.splitlines()
    first = max(number for number, line in enumerate(lines) if "END_VAR" in line) + 1
    switches = set(re.findall(r"(\w+)(?: AT \S+)? : BOOL", source))
    for number, line in enumerate(lines[first : lines.index("END_PROGRAM")], first + 1):
        code = line.partition("(*")[0]
        edits = [("drop a term", each, "") for each in re.finditer(rf" (?:AND|OR) {_OPERAND}", code)]
        for each in re.finditer(r"(NOT )?\b([a-z_]\w*+(\.Q1?)?)(?! *:=)", code):
            if each[2] in switches or each[3]:
                edits.append(("invert a contact", each, each[2] if each[1] else f"NOT {each[2]}"))
        for each in re.finditer(r"T#(\d+)(m?s)", code):
            millis = int(each[1]) * (1 if each[2] == "ms" else 1000)
            edits += [("scale a timer", each, f"T#{scaled}ms") for scaled in (millis * 10, millis // 10)]
        yield from (Mutant(kind, number, line[: at.start()] + new + line[at.end() :]) for kind, at, new in edits)
        if code.rstrip().endswith(";") and code.strip() != "END_IF;":
            yield Mutant("drop a line", number, "")


class Outputs:
    """The changes of a bench's outputs, but for the numbers that are only shown."""

    def __init__(self, bench: Bench) -> None:
        actuators = [tag for tag in bench.tags.values() if tag.kind == "actuator"]
        self.bench, self.names = (
            bench,
            [tag.name for tag in actuators if tag.type is bool or tag.name == "speed_reference"],
        )
        self.changes: dict[int, tuple[Value, ...]] = {}
        self._read, self._last = itemgetter(*self.names), ()
        bench.after_tick.append(self._look)

    def _look(self) -> None:
        if (now := self._read(self.bench.values)) != self._last:
            self._last = self.changes[self.bench.ticks] = now

    def difference(self, other: "Outputs") -> str:
        """The first that lasts, with the inputs that led to it."""
        end = min(self.bench.ticks, other.bench.ticks)
        ticks = sorted(tick for tick in {*self.changes, *other.changes} if tick < end)
        ours: tuple[Value, ...] = ()
        theirs = ours
        for tick, until in pairwise([*ticks, end]):
            ours, theirs = self.changes.get(tick, ours), other.changes.get(tick, theirs)
            if ours != theirs and until - tick > DIFFERENT:
                values = [f"{name} {a}" for name, a, b in zip(self.names, ours, theirs, strict=True) if a != b]
                inputs = [
                    f"{at * TICK:g} s {' '.join(map(str, item))}" for at, item in self.bench.journal if at <= tick
                ]
                return f"{', '.join(values)} from {tick * TICK:g} to {until * TICK:g} s, after {'; '.join(inputs[-5:])}"
        return ""


class Laboratory:
    """One example, and all that it is seen to do: in a check, and in the machine's shipped scenarios."""

    def __init__(self, machine: str, folder: str) -> None:
        self.machine, self._folder = machine, Path(folder)
        example = EXAMPLES / f"{machine}.st"
        self.source = example.read_text(encoding="utf-8")
        self._usual: set[object] = set()  # its own warnings
        self._seen: dict[str, Outputs] = {}
        self._usual = set(self._breaches(example, self._seen))
        self._played: list[Outputs] = []
        for scenario in scenarios_of(machine):
            if scenario.controller == "reference":
                benches = make_benches(scenario, {machine: load_controller(example, load_machine(machine))})
                trial, outputs = Trial(scenario, benches), Outputs(benches[machine])
                while trial.advance():
                    benches[machine].step()
                self._played.append(outputs)

    def _breaches(self, program: Path, seen: dict[str, Outputs]) -> Iterator[tuple[str, str, str]]:
        """A whole check, but that nothing is shrunk or explained."""
        campaign, found, made = campaign_of(self.machine, program), list[Breach](), list[Outputs]()
        campaign.findings.add = lambda breach, _: found.append(breach)  # type: ignore[method-assign, assignment]
        campaign.findings.tell = lambda finding: found.append(finding.breach)

        class Watched(trials.Subject):
            def operator(self) -> Operator:
                operator = super().operator()
                made.append(Outputs(operator.bench))
                return operator

        def news() -> Iterator[tuple[str, str, str]]:
            while found:
                rule, subject, _, message, *_ = found.pop(0)
                key = campaign.book.rules[rule].severity, rule, message if rule == "unread_input" else subject
                yield from [key] * (key not in self._usual)

        campaign.begin()
        for test in chain.from_iterable(campaign.batches()):
            made.clear()
            campaign.take(trials.run((Watched(**vars(campaign.subject)), test)))
            seen[f"{test.title} {[each for each in test.arguments if not isinstance(each, Phase)]}"] = made[0]
            yield from news()
        campaign.end()
        yield from news()

    def fate(self, mutant: Mutant) -> tuple[Fate, str]:
        """Raises InputError if the mutant is no program any more."""
        lines, program = self.source.splitlines(), self._folder / f"mutant{abs(hash(mutant))}.st"
        lines[mutant.line - 1] = mutant.text
        program.write_text("\n".join(lines), encoding="utf-8")
        warning, seen = "", dict[str, Outputs]()
        for severity, rule, _ in self._breaches(program, seen):
            if severity == "error":
                return "error", rule
            warning = warning or rule
        if difference := next(filter(None, self._differences(program, seen)), ""):
            return ("warning", warning) if warning else ("survived", difference)
        return "same", ""

    def _differences(self, program: Path, seen: dict[str, Outputs]) -> Iterator[str]:
        yield from (outputs.difference(self._seen[test]) for test, outputs in seen.items() if test in self._seen)
        for played in self._played:
            like = played.bench
            outputs = Outputs(Bench(self.machine, controller=program, params=like.params, seed=like.seed))
            for _ in outputs.bench.replay(like.journal, like.ticks):
                pass
            yield outputs.difference(played)


def fates(machine: str, count: int, seed: int) -> Iterator[tuple[Mutant, Fate, str]]:
    with tempfile.TemporaryDirectory() as folder:
        laboratory = Laboratory(machine, folder)
        every = list(mutants(laboratory.source))
        for mutant in Random(seed).sample(every, len(every)):
            try:
                yield mutant, *laboratory.fate(mutant)
            except InputError:
                continue
            if not (count := count - 1):
                return


def planted_mistakes() -> Iterator[Reading]:
    counts = Counter(fate for name in BUILT_IN for _, fate, _ in fates(name, SAMPLE, 0))
    changed = counts.total() - counts["same"]
    what = "Mutants found, of those that change what the machine does"
    yield Reading(what, counts["error"] + counts["warning"], "", changed, must=0.9, aim=0.98, gain=True)
    yield Reading("Of those, found with an error", counts["error"], "", changed)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", nargs="*", default=list(BUILT_IN))
    parser.add_argument("--count", type=int, default=SAMPLE, help="of each example")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    args = parser.parse_args()
    for each in args.machines:
        for planted, fate, why in fates(each, args.count, args.seed):
            print(f"{fate:9}{each}.st:{planted.line} {planted.kind}: {planted.text.strip()}\n{'':9}{why}", flush=True)
