"""All that it takes to run an attempt again: for its playback, a retry, or after a kill. It is stored as JSON."""

import json
from collections import defaultdict
from dataclasses import dataclass, fields
from typing import NamedTuple, Self

from plantbench.bench import conditions
from plantbench.bench.bench import Bench
from plantbench.bench.conditions import Condition
from plantbench.bench.journal import Entry
from plantbench.errors import InputError

FORMAT = "plantbench-tape"
VERSION = 1


class Cue(NamedTuple):
    """What happened between two ticks and is in no bench's journal."""

    tick: int  # finished by then
    kind: str  # `begin`, `hint`, `report`, or `alarm` for a change of an alarm's state
    name: str = ""  # the reported fault, or the alarm's key
    state: str = ""


@dataclass
class Tape:
    key: str  # of its result, once there is one
    exercise: str  # its key in the library
    seed: int  # of the attempt
    scored: bool
    cues: list[Cue]
    condition: Condition  # the bench where the tape ends

    @property
    def began(self) -> int:
        return next((cue.tick for cue in self.cues if cue.kind == "begin"), self.ended)

    @property
    def ended(self) -> int:
        return int(self.condition["ticks"])

    def unpack(self, like: Bench) -> tuple[Bench, list[Entry]]:
        """A bench at power-up, and its journal. A parameter that the machine has since lost is left out."""
        params = {name: value for name, value in self.condition["params"].items() if name in vars(like.params)}
        return conditions.unpack(self.condition | {"params": params}, like)[:2]

    def cues_by_tick(self) -> defaultdict[int, list[Cue]]:
        found = defaultdict(list)
        for cue in self.cues:
            found[cue.tick].append(cue)
        return found

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, "version": VERSION, **vars(self)}, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> Self:
        try:
            stored = json.loads(text)
            if stored["version"] == VERSION:
                stored["cues"] = [Cue(*each) for each in stored["cues"]]
                return cls(*(stored[each.name] for each in fields(cls)))
        except (KeyError, TypeError, ValueError):
            raise InputError("the record of this attempt is damaged") from None
        raise InputError("this attempt was saved by a newer plantbench")
