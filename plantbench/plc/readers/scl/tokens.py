"""Turns the tokens of SCL into those of Structured Text, and leaves out what only the editor needs."""

import re
from collections import deque
from collections.abc import Iterator

from plantbench.plc import model as m
from plantbench.plc.problems import Source, Unsupported
from plantbench.plc.readers.st.tokens import TOKEN, Token, tokens

_TOKEN = re.compile(
    r"""(?m:^)[^\S\n]*(?P<TITLE>TITLE[^\S\n]*=[^\n]*)
    | [^\S\n]*(?:
      (?P<QUOTED>\#?"[^"\n]+"(?::P\b)?|\#[^\W\d]\w*)
    | (?P<REGION>REGION\b(?![^\S\n]*[:;,)]|[.\[])[^\n]*|END_REGION\b(?:[^\n;:=(]*+(?=\n))?)
    | (?P<note>(?<![\w"])\(/\*(?>(?s:.*?)\*/)\))
    | (?P<POINTER>P\#[\w.%"]*|\?=)
    | (?P<NUMBERED>%?DB\d+\.DB?[XBWD]\d+(?:\.\d)?)
    | (?P<OPERAND>%P?[IEQAM][XBWD]?\d+(?:\.\d+)?(?::P\b)?)
    | (?P<LATCH>[-+*/]=)
    ) |"""
    + TOKEN.pattern,
    TOKEN.flags,
)
_STARTS = {"FUNCTION": "UNIT", "FUNCTION_BLOCK": "UNIT", "ORGANIZATION_BLOCK": "UNIT", "TYPE": "TYPE"}
_STARTS |= {"DATA_BLOCK": "DATA_BLOCK"}
_SETTINGS = {"VERSION", "AUTHOR", "FAMILY", "NAME", "TITLE"}
_FLAGS = {"KNOW_HOW_PROTECT", "NON_RETAIN", "RETAIN", "READ_ONLY", "UNLINKED", "CODE_VERSION1"}
_AFTER_HEADING = re.compile(r"VAR(_\w+)?|BEGIN|STRUCT|CONST|END_\w+")
# Keywords of other dialects, which are names like any other here.
_FREE = {"STEP", "INITIAL_STEP", "TRANSITION", "ACTION", "FROM", "TASK", "RESOURCE", "ON", "WITH", "CONFIGURATION"}
_FREE |= {"JMP", "PERSISTENT", "EXTENDS"}
_FREE_IN_BODY = {"RETAIN", "CONSTANT", "PROGRAM", "R_EDGE", "F_EDGE"}
_REFUSED = {
    "POINTER": "pointers and references are not supported",
    "NUMBERED": "a source does not say which data block has which number; use the names of the block and its member",
}


def scl_tokens(source: Source, comments: dict[int, str]) -> Iterator[Token]:
    """A NAME's value is `#`, or `"` for a global. That of a block's first token is its heading, as text."""
    return _Stream(_single(tokens(source, comments, _TOKEN))).translated()


def _single(stream: Iterator[Token]) -> Iterator[Token]:
    """What can be done to a token with no look at its neighbours."""
    for token in stream:
        kind, text, place, _ = token
        if kind == "QUOTED":
            yield Token("NAME", text.removeprefix("#").removesuffix(":P").strip('"'), place, text[0])
        elif kind == "OPERAND":
            yield Token("ADDRESS", text, place)
        elif kind in _REFUSED:
            yield Token("BAD", text, place, Unsupported(place, f"{text}: {_REFUSED[kind]}"))
        elif kind != "REGION":
            yield token


class _Stream:
    def __init__(self, stream: Iterator[Token]) -> None:
        self.stream, self.ahead = stream, deque[Token]()
        self.block = ""  # the keyword of the open block
        self.in_body = False

    def peek(self, further: int = 0) -> Token:
        while len(self.ahead) <= further:
            self.ahead.append(next(self.stream, None) or self.ahead[-1])
        return self.ahead[further]

    def word(self, further: int = 0) -> str:
        token = self.peek(further)
        return token.text.upper() if token.type in ("WORD", "SYMBOL") else ""

    def take(self) -> Token:
        return self.peek() if self.peek().type == "END" else self.ahead.popleft()

    def translated(self) -> Iterator[Token]:
        after_dot = False
        while self.peek().type != "END":
            word, token = self.word(), self.take()
            declares = not self.in_body and self.word() == ":"
            free = word in _FREE or (self.in_body and word in _FREE_IN_BODY)
            if token.type == "WORD" and (after_dot or declares or free):
                yield token._replace(type="NAME")
            elif word in _STARTS and self.peek().type in ("WORD", "NAME"):
                yield from self.heading(token, word)
            else:
                yield from self.keyword(token, word)
            after_dot = word == "."
        yield self.peek()

    def keyword(self, token: Token, word: str) -> Iterator[Token]:
        if word == "BEGIN":
            self.in_body = True
            if self.block == "DATA_BLOCK":
                yield token._replace(type="BEGIN")
            elif self.word() == "NETWORK" and self.word(1) not in (":=", ".", "[", "("):
                yield self.refused(self.peek(), "STL is not supported; write this block in SCL, or give a stub for it")
        elif word.startswith("END_") and word[4:] in _STARTS:
            if word == "END_DATA_BLOCK" and not self.in_body:
                yield token._replace(type="BEGIN")
            self.block, self.in_body = "", False
            yield token if word == "END_TYPE" else token._replace(type="END_UNIT")
        elif word == "GOTO":
            yield token._replace(type="JMP")
        elif self.in_body:
            yield token
        elif word == "AT" and self.peek().type in ("WORD", "NAME"):
            yield self.refused(token, "a variable that overlays another with AT is not supported; use a slice, as .%X0")
        elif word == "*" and self.word() in ("]", ","):
            yield Token("NAME", "*", token.place)
        elif word == "CONST":
            yield from self.constants(token)
        elif word == "LABEL":
            while self.peek().type != "END" and self.take().text.upper() != "END_LABEL":
                pass
        elif word != "DB_SPECIFIC" and token.type != "TITLE":
            yield token

    def refused(self, token: Token, why: str) -> Token:
        return Token("BAD", token.text, token.place, Unsupported(token.place, why))

    def heading(self, start: Token, kind: str) -> Iterator[Token]:
        self.block, self.in_body = kind, False
        kept = [self.take()._replace(type="NAME")]
        if kind == "FUNCTION" and self.word() == ":":
            result = [self.take(), self.take()]
            kept += result if result[1].text.upper() != "VOID" else []
            while self.peek().place.line == result[1].place.line and self.in_type():
                kept.append(self.take())
        flags = []
        while True:
            word, line = self.word(), self.peek().place.line
            if word in _SETTINGS and self.word(1) in (":", "="):
                while self.peek().place.line == line and self.in_type(settings=True):
                    self.take()
            elif word in _FLAGS or self.peek().type == "TITLE":
                flags.append(self.take().text)
            else:
                break
        source, first = start.place.source, start.place.line - start.place.source.first_line
        lines = source.lines[first : max(first + 1, self.peek().place.line - source.first_line)][:100]
        yield Token(_STARTS[kind], kind, start.place, "\n".join([*(each[:1000] for each in lines), *flags]))
        yield from kept
        if kind == "TYPE" and self.word() == "STRUCT":
            yield Token("SYMBOL", ":", kept[0].place)

    def in_type(self, *, settings: bool = False) -> bool:
        """Whether the next token still belongs to a result's type, or to a setting of the heading."""
        word = self.word()
        ends = _AFTER_HEADING.fullmatch(word) or (not settings and word in _SETTINGS) or self.peek().type == "END"
        return not ends and (settings or self.word() in ("[", "]") or self.word(1) == "]")

    def constants(self, start: Token) -> Iterator[Token]:
        """STEP 7's CONST section, whose names have no type. Each takes that of its literals."""
        yield from (start._replace(text="VAR"), start._replace(text="CONSTANT"))
        while self.word(1) == ":=":
            name, rest = self.take(), []
            while self.peek().type != "END" and self.word() not in (";", "END_CONST"):
                rest.append(self.take())
            kinds = [_type_of(each.value) for each in rest if isinstance(each.value, m.Constant)]
            kind = "BOOL" if rest[-1].text.upper() in ("TRUE", "FALSE") else max(kinds or ["DINT"], key="DINT".__ne__)
            yield from (name._replace(type="NAME"), Token("SYMBOL", ":", name.place), Token("NAME", kind, name.place))
            yield from (*rest, self.take())
        if self.word() == "END_CONST":
            yield self.take()._replace(text="END_VAR")


def _type_of(literal: m.Constant) -> str:
    return type_named(literal.type) or {float: "REAL", str: "STRING"}.get(type(literal.value), "DINT")


def type_named(prefix: str) -> str:
    """The type of a literal such as W#16#FF."""
    return {"B": "BYTE", "W": "WORD", "DW": "DWORD", "LW": "LWORD", "L": "DINT"}.get(prefix.upper(), prefix)
