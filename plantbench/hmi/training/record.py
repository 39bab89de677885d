"""What happened in one attempt at an exercise. It is stored as JSON, with its texts in English."""

import json
from dataclasses import asdict, dataclass, field
from typing import Literal, NamedTuple, Self

from plantbench.errors import InputError

VERSION = 2

Outcome = Literal["completed", "unsafe", "out_of_time", "ended"]
MomentKind = Literal["fault", "alarm", "action"]


class Moment(NamedTuple):
    time: float  # simulated s since the trainee began
    kind: MomentKind
    event: str
    text: str


class Mark(NamedTuple):
    """One part of the score. `reason` is a phrase, and `values` fill its gaps."""

    part: str
    points: int
    most: int
    reason: str
    values: dict[str, float | str | list[str]]


class Curve(NamedTuple):
    name: str
    unit: str
    points: list[tuple[float, float]]


class Draw(NamedTuple):
    fault: str
    size: float | None
    after: float  # s


class Row(NamedTuple):
    """A step that was expected, one that was done, or both."""

    expected: str
    time: float | None
    done: str
    note: str
    wrong: bool


class Mistake(NamedTuple):
    """`words` is a phrase, and `time` and `values` fill its gaps. A fatal one fails the attempt."""

    time: float | None
    words: str
    values: dict[str, str]
    fatal: bool

    def in_english(self) -> str:
        return self.words.format(time=f"{self.time or 0:.0f} s", **self.values)


@dataclass
class Record:
    outcome: Outcome
    score: int
    pass_mark: int
    duration: float
    marks: list[Mark]
    timeline: list[Moment] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    seed: int | None = None  # of the draw
    draw: Draw | None = None
    steps: list[Row] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)

    @property
    def fatal(self) -> bool:
        return any(each.fatal for each in self.mistakes)

    @property
    def passed(self) -> bool:
        return self.outcome == "completed" and self.score >= self.pass_mark and not self.fatal

    def to_json(self) -> str:
        return json.dumps({"version": VERSION, **asdict(self)}, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> Self:
        stored = json.loads(text)
        if stored.pop("version") not in range(1, VERSION + 1):
            raise InputError("this result was saved by a newer plantbench")
        stored["draw"] = stored.get("draw") and Draw(*stored["draw"])
        for key, row in {"marks": Mark, "timeline": Moment, "curves": Curve, "steps": Row, "mistakes": Mistake}.items():
            stored[key] = [row(*each) for each in stored.get(key, [])]
        return cls(**stored)
