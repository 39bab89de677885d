"""Users' YAML, read as a tree of text that remembers its lines.

Nothing is typed until a reader asks for a number or a truth, so `no`, `010` and `1:30` mean what their place says,
and no YAML tag can construct anything.
"""

import math
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from plantbench.clock import micros
from plantbench.errors import InputError, unknown
from plantbench.textfile import read_text

LARGEST_FILE = 512 * 1024  # bytes
DEEPEST = 32  # lists and mappings inside one another
MOST_ALIASES = 1000
MOST_NODES = 50_000  # with every alias written out

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TRUTHS = {"true": True, "on": True, "yes": True, "false": False, "off": False, "no": False}
_NUMBER = re.compile(r"[-+]?([0-9]{1,18}\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")
_NULLS = ("", "~", "null", "Null", "NULL")
_NO_SPACE = re.compile(r"[ -]*([A-Za-z_][\w.]*):([^\s/\\].*)")  # not C:\ or http://
_CUT_BY_COMMENT = re.compile(r"[^#]*[^\s#,}\]] +#.*[}\]]")  # the comment holds the closing bracket


class PlacedError(InputError):
    """An InputError whose message already starts with its file and line."""


@dataclass(frozen=True)
class Node:
    content: "str | list[Node] | list[tuple[Node, Node]] | None"
    kind: str  # text, list, mapping or empty
    file: str
    line: int

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, message: object) -> InputError:
        return PlacedError(f"{self.place}: {message}")

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Puts this node's file and line on an InputError that has none yet."""
        try:
            yield
        except PlacedError:
            raise
        except InputError as error:
            raise self.error(error) from None

    def text(self) -> str:
        if not isinstance(self.content, str):
            raise self._expected("a value")
        return self.content.strip()

    def name(self) -> str:
        """Text in which letter case does not matter."""
        return self.text().lower()

    def value(self) -> bool | int | float:
        """A number, or a truth written as true, on or yes and their opposites."""
        text = self.name()
        if text in _TRUTHS:
            return _TRUTHS[text]
        if not _NUMBER.fullmatch(text) or not math.isfinite(float(text)):
            raise self.error(f"expected a number, true or false, not {self.text()[:60]!r}")
        return int(text) if text.lstrip("+-").isdigit() else float(text)

    def whole(self, low: int, high: int) -> int:
        value = self.value()
        if isinstance(value, bool) or value != int(value) or not low <= value <= high:
            raise self.error(f"expected a whole number from {low} to {high}, not {self.text()[:60]}")
        return int(value)

    def duration(self) -> int:
        """In microseconds."""
        with self.blamed():
            return micros(self.text())

    def items(self) -> "list[Node]":
        """The members of a list. Anything else stands for a list of one, and nothing for an empty one."""
        content: Any = self.content
        return content if self.kind == "list" else [] if self.kind == "empty" else [self]

    def pairs(self) -> "list[tuple[Node, Node]]":
        """The keys and values of a mapping."""
        if self.kind not in ("mapping", "empty"):
            raise self._expected("names with values, written name: value")
        content: Any = self.content
        return content or []

    def fields(self, allowed: Collection[str], required: Collection[str] = ()) -> "dict[str, Node]":
        """A mapping with known keys, by their lower-case names."""
        found = {}
        for key, value in self.pairs():
            if key.name() not in allowed:
                if value.kind == "empty" and any(isinstance(other.content, str) for _, other in self.pairs()):
                    raise key.error(f"{unknown('key', key.text(), allowed)} (inside {{ }}, quote text with a comma)")
                raise key.error(unknown("key", key.text(), allowed))
            found[key.name()] = value
        for name in required:
            if name not in found:
                raise self.error(f"the key {name!r} is missing")
        return found

    def _expected(self, what: str) -> InputError:
        found = {"list": "a list", "mapping": "a mapping", "empty": "nothing"}.get(self.kind)
        return self.error(f"expected {what}, but found {found or repr(self.text()[:60])}")


def load(path: str | Path) -> Node:
    """The one document of a file; an empty node if it has none."""
    documents = load_all(path)
    if len(documents) > 1:
        raise documents[1].error("a second document starts here, and this file can hold only one")
    return documents[0] if documents else Node(None, "empty", str(path), 1)


def load_all(path: str | Path) -> list[Node]:
    """The documents of a file, without empty ones."""
    return parse(read_text(path, LARGEST_FILE), str(path))


def parse(text: str, file: str) -> list[Node]:
    text = text.replace("\u00a0", " ").replace("\u202f", " ")  # no-break spaces come with text pasted from a page
    try:
        return _Composer(text, file).documents()
    except yaml.MarkedYAMLError as error:
        line, cause = _slip(error, text.rstrip().split("\n"))
        raise PlacedError(f"{file}:{line}: not valid YAML: {cause}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1
        raise PlacedError(f"{file}:{line}: the character U+{error.character:04X} cannot stand in YAML") from None


def _slip(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    """The line at fault, which may lie before the one where the parser stopped, and what to do about it."""
    mark, problem = error.problem_mark, str(error.problem)
    line = min(mark.line + 1 if mark else 1, len(lines))
    start = min(error.context_mark.line + 1, line) if error.context_mark else line
    here, column = lines[line - 1], mark.column if mark and mark.line < len(lines) else 0
    before, rest = here[:column], here[column:]
    if re.match(r" *\t", here):
        return line, "indent with spaces, not tabs"
    if here.lstrip().startswith("```"):
        return line, "``` marks code in Markdown; delete this line, and any other that starts with it"
    if re.search("escape|hex", problem):
        return line, "in double quotes, \\ starts an escape; write a path in single quotes, or with forward slashes"
    if address := re.match(r"%[IQM][A-Z]?[\d.]+", rest, re.IGNORECASE):
        return line, f"{address[0][:60]} is an address, which belongs in the map; write the name of a tag here"
    if "cannot start any token" in problem and rest.startswith(("%", "@", "`")):
        return line, f"put quotes around text that starts with {rest[0]}"
    for at in range(start, line + 1) if "flow" in str(error.context) else ():
        if _CUT_BY_COMMENT.match(lines[at - 1]):
            return at, "a # after a space starts a comment; put quotes around text with a #, as in 'Door #1'"
    if rest.startswith(":") and ": " in before:
        return line, "put quotes around text with a colon, as in 'M2: Spindle', or part two keys by a comma inside { }"
    previous = next((at for at in range(line - 1, 0, -1) if lines[at - 1].strip()[:1] not in ("", "#")), line)
    for at in (start, previous):
        if joined := _NO_SPACE.match(lines[at - 1]):
            return at, _space_wanted(joined)
    if error.context and start < line:
        problem = f"{problem}, {error.context} from line {start}"
    if "block" in str(error.context) or "mapping values" in problem:
        problem += "; indent this line as far as the others of its level"
    return line, problem


def _space_wanted(joined: re.Match[str]) -> str:
    return f"put a space after the colon, as in '{joined[1][:60]}: {joined[2].strip()[:60]}'"


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.text, self.file = text, file
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its count of nodes and its height
        self.nodes = self.aliases = self.deepest = 0

    def documents(self) -> list[Node]:
        starts = (event for event in self.events if isinstance(event, yaml.DocumentStartEvent))
        documents = [self.node(next(self.events), 0) for _ in starts]
        return [document for document in documents if document.kind != "empty"]

    def node(self, event: Any, depth: int) -> Node:
        here = Node(None, "empty", self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), here, depth)
        if event.tag:
            raise here.error(f"YAML tags such as {event.tag[:40]!r} are not read; quote text that starts with '!'")
        before, deepest, self.deepest = self.nodes, self.deepest, depth
        self.count(here, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in _NULLS
            node = here if empty else Node(event.value, "text", self.file, here.line)
        else:
            members = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                members.append(self.node(inner, depth + 1))
            if isinstance(event, yaml.SequenceStartEvent):
                node = Node(members, "list", self.file, here.line)
            else:
                if event.flow_style:
                    self.check_braces(members)
                node = Node(_paired(members), "mapping", self.file, here.line)
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return node

    def check_braces(self, members: list[Node]) -> None:
        """Inside { }, YAML takes `length:3 m`, and the `5 m` of `1,5 m`, for keys that have no value."""
        for at in range(0, len(members), 2):
            key, before = members[at], members[at - 1] if at else None
            if key.kind != "text" or members[at + 1].kind != "empty":
                continue
            if joined := _NO_SPACE.match(key.text()):
                raise key.error(_space_wanted(joined))
            whole = f"{before.text()},{key.text()}" if before and before.kind == "text" else ""
            if re.match(r"[-+]?\d+,\d", whole) and whole in self.text:
                raise key.error(
                    f"{whole[:60]!r} is split at its comma; write a decimal point and no thousands separator"
                )

    def alias(self, anchor: str, here: Node, depth: int) -> Node:
        if anchor not in self.anchors:
            raise here.error(unknown("anchor", anchor, self.anchors))
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            raise here.error(f"more than the limit of {MOST_ALIASES} aliases")
        node, size, height = self.anchors[anchor]
        self.count(here, size, depth + height)
        return node

    def count(self, here: Node, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > DEEPEST:
            raise here.error(f"nested deeper than the limit of {DEEPEST}")
        if self.nodes > MOST_NODES:
            raise here.error(f"more than the limit of {MOST_NODES} values, counting what aliases stand for")


def _paired(members: list[Node]) -> list[tuple[Node, Node]]:
    own: dict[str, tuple[Node, Node]] = {}
    for key, value in zip(members[::2], members[1::2], strict=True):
        if key.name() in own:
            raise key.error(f"the key {key.text()[:60]!r} is already given on line {own[key.name()][0].line}")
        own[key.name()] = key, value
    if "<<" in own:
        for merged in own.pop("<<")[1].items():
            for pair in merged.pairs():
                own.setdefault(pair[0].name(), pair)
    return list(own.values())
