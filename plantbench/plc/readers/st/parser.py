"""Feeds tokens to lark's parser, says in plain words where they do not fit, and goes on to the next mistake."""

import keyword
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from lark import Lark, UnexpectedToken

from plantbench.plc import collector, limits
from plantbench.plc import model as m
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import LoadError, Place, Problem, Source, Unsupported
from plantbench.plc.readers.st import mistakes
from plantbench.plc.readers.st.builder import Builder
from plantbench.plc.readers.st.tokens import Token, tokens
from plantbench.plc.types import NUMBERS

# Terminals that stand for several spellings. The others are spelled in the grammar, or as their own names.
_SPELLINGS = {
    "UNIT": "PROGRAM FUNCTION_BLOCK FUNCTIONBLOCK FUNCTION",
    "END_UNIT": "END_PROGRAM END_FUNCTION_BLOCK END_FUNCTION",
    "SECTION": "VAR VAR_INPUT VAR_OUTPUT VAR_IN_OUT VAR_TEMP VAR_STAT VAR_GLOBAL VAR_EXTERNAL VAR_CONFIG",
    "QUALIFIER": "CONSTANT RETAIN NON_RETAIN PERSISTENT",
    "EDGE": "R_EDGE F_EDGE",
    "LEAVE": "EXIT CONTINUE RETURN",
    "STEP": "STEP INITIAL_STEP",
    "OPERATOR": "OR OR_ELSE XOR AND AND_THEN & = <> < > <= >= * / MOD **",
    "SIGN": "+ -",
    "LITERAL": "TRUE FALSE",
}
_SPELLINGS |= {word: word for word in "IF ELSIF CASE FOR WHILE REPEAT JMP TRANSITION STRUCT NOT".split()}  # noqa: SIM905
# Keywords that some dialect lets a variable have as its name.
_SOFT = {"STEP", "TRANSITION", "ACTION", "FROM", "TASK", "RESOURCE", "ON", "WITH", "CONFIGURATION", "JMP", "EDGE"}
_SOFT |= {"EXTENDS"}
_MODIFIERS = {"PUBLIC", "INTERNAL", "FINAL"}  # of a unit or a type, which change nothing that it does
_AFTER_A_NAME = {":=", ":", ",", ".", "[", "AT", "(", ";", "=>"}
_OPENERS = {"LPAR": "OPEN", "LSQB": "OPEN_ARRAY"}  # where an operand starts, the builder needs their place
_TOP_LEVEL = {"UNIT", "TYPE", "CONFIGURATION", "DATA_BLOCK"}
_NESTS = {"(", "[", "IF", "CASE", "FOR", "WHILE", "REPEAT", "STRUCT"}
_UNNESTS = {")", "]", "END_IF", "END_CASE", "END_FOR", "END_WHILE", "END_REPEAT", "END_STRUCT"}
_MOST_PROBLEMS = 200  # after which a file is taken not to be Structured Text at all

Lexer = Callable[[Source, dict[int, str]], Iterator[Token]]
_builder: ContextVar[Builder] = ContextVar("builder")


class _Callbacks:
    """lark binds its callbacks once, and each text has a builder of its own."""

    def __getattr__(self, rule: str) -> Callable[[list[Any]], Any]:
        name = getattr(Builder, rule + "_" if keyword.iskeyword(rule) else rule).__name__
        return lambda children: getattr(_builder.get(), name)(*children)


@cache
def _grammar() -> tuple[Lark, dict[str, str]]:
    """The parser, and the terminal for each keyword and symbol."""
    text = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    lark = Lark(text, parser="lalr", lexer="basic", transformer=_Callbacks())
    terminals = {terminal.pattern.value: terminal.name for terminal in lark.terminals}
    return lark, terminals | {word: name for name, words in _SPELLINGS.items() for word in words.split()}


def read(source: Source, dialect: Dialect) -> m.Project:
    """A file of declarations. Its mistakes are in the result, each with the unit or type that it spoils."""
    return Parser(source, Builder(dialect, {})).project()


def read_body(source: Source, dialect: Dialect, problems: list[Problem]) -> list[m.Statement]:
    """Statements on their own, as a project file holds them. Adds their mistakes to `problems`."""
    parser = Parser(source, Builder(dialect, {}))
    body: list[m.Statement] | None = parser.parse("ONLY_BODY")
    problems += parser.builder.problems
    return body or []


def read_expression(source: Source, dialect: Dialect) -> m.Expression:
    """An expression or an initial value on its own. Raises a Problem."""
    parser = Parser(source, Builder(dialect, {}))
    expression: m.Expression = parser.parse("ONLY_EXPRESSION")
    if parser.builder.problems:
        raise parser.builder.problems[0]
    return expression


class Parser:
    def __init__(self, source: Source, builder: Builder, lexer: Lexer = tokens) -> None:
        self.source, self.builder, self.lexer = source, builder, lexer
        self.lark, self.terminals = _grammar()
        self.state = self.lark.parse_interactive("").parser_state
        self.table = self.state.parse_conf.states  # for each state, what it does with each terminal
        self.previous = Token("", "", Place(source, source.first_line, 1))
        self.skipping = ""  # after a mistake: the rest of the "statement", of the "declaration", or "all"
        self.passed = 0  # the line of the token before, taken or not
        self.mistakes = 0
        self.whole_file = True
        self.in_configuration = False  # while one is skipped, its PROGRAM lines start no unit
        self.open: list[Token] = []  # brackets and statements

    def project(self) -> m.Project:
        self.parse()
        self.builder.project.problems += self.builder.take_problems()
        return self.builder.project

    @collector.paused()
    def parse(self, only: str = "") -> Any:
        if len(self.source.text) > limits.TEXT_SIZE:
            raise LoadError([Problem(self.previous.place, f"more text than the limit of {limits.TEXT_SIZE >> 20} MiB")])
        reset = _builder.set(self.builder)
        try:
            if only:
                self.whole_file = False
                self.feed(self.previous._replace(type=only))
            for token, following in pairwise(self.lexer(self.source, self.builder.comments)):
                self.take(token, following)
                self.passed = token.place.line
                if self.skipping == "all":
                    return None
            return self.finish()
        finally:
            _builder.reset(reset)

    def feed(self, token: Any) -> bool:
        try:
            self.state.feed_token(token)
        except UnexpectedToken:
            return False
        return True

    def take(self, token: Token, following: Token) -> None:
        word = "" if token.type == "NAME" else token.text.upper()  # in SCL's quotes, a keyword is a name
        if self.previous.type == "LATCH" and word == "=":
            self.previous = token
            return
        if word in _MODIFIERS and self.previous.type in _TOP_LEVEL and self.is_name_beside(token, following):
            return
        token = self.narrowed(token, word, following)
        if self.skipping and not self.resumes(token, word):
            return
        if word in _NESTS and len(self.open) == limits.NESTING:
            raise LoadError([Problem(token.place, f"this is nested more than {limits.NESTING} deep")])
        if not self.feed(token) and not self.mend(token, following):
            return
        if word in _NESTS:
            self.open.append(token)
        elif word in _UNNESTS and self.open:
            self.open.pop()
        self.previous = token

    def is_name_beside(self, token: Token, following: Token) -> bool:
        is_name = following.type == "WORD" and following.text.upper() not in self.terminals
        return is_name and following.place.line == token.place.line

    def narrowed(self, token: Token, word: str, following: Token) -> Token:
        """A word or symbol as the terminal that it is here."""
        if token.type not in ("WORD", "SYMBOL"):
            return token
        kind = self.terminals.get(word, "NAME" if token.type == "WORD" else "SYMBOL")
        fits = self.table[self.state.position]
        if kind == "LITERAL":
            return Token(kind, token.text, token.place, m.Constant(token.place, word == "TRUE"))
        if kind == "NAME":
            if "BASE" in fits and word in NUMBERS:
                kind = "BASE"
            elif word == "UNION" and self.previous.text == ":" and following.type == "WORD":
                kind = word  # which fits nowhere, and so is refused
            elif word in ("S", "R") and following.text == "=" and self.would_take("LATCH"):
                kind = "LATCH"
        elif kind in _OPENERS:
            kind = kind if kind in fits else _OPENERS[kind]
        elif token.type == "WORD" and "NAME" in fits:
            after = following.text.upper()
            if kind in _SOFT:
                as_keyword = kind == "EDGE" or (after == "(" and kind in ("TRANSITION", "FROM", "JMP"))
                if kind not in fits or (after in _AFTER_A_NAME and not as_keyword):
                    kind = "NAME"
            elif after == "(" and (self.calls_by_name(following) if kind == "NOT" else self.calls(kind)):
                kind = "NAME"
        return Token(kind, token.text, token.place)

    def calls(self, kind: str) -> bool:
        """Whether an operator before a bracket is the function of its name, as in AND(a, b)."""
        return kind == "OPERATOR" and not self.would_take(kind)

    def calls_by_name(self, bracket: Token) -> bool:
        """Whether NOT( is the function, as an editor writes it for a block with EN."""
        after = bracket.place.text[bracket.place.column : bracket.place.column + 40]
        return after.upper().replace(" ", "").startswith(("EN:=", "IN:="))

    def mend(self, token: Token, following: Token) -> bool:
        """Report a token that does not fit. True if it was taken after all, once something was put before it."""
        problem = mistakes.known(token, self.previous, following)
        if problem is None and token.type in _TOP_LEVEL and self.end_unit(token):
            return self.feed(token)
        accepted = {kind for kind in self.table[self.state.position] if kind.isupper() and self.would_take(kind)}
        new_line = token.place.line > self.previous.place.line
        if problem is None and "SEMICOLON" in accepted and new_line and self.would_take("SEMICOLON", token.type):
            self.report(mistakes.no_semicolon(self.previous))
            return self.feed(token._replace(type="SEMICOLON")) and self.feed(token)
        spellings = {kind: word for word, kind in self.terminals.items() if kind in accepted and kind not in _SPELLINGS}
        self.report(problem or mistakes.unexpected(token, self.previous, accepted, spellings, self.open))
        if self.skipping != "all":
            self.recover(token, whole=isinstance(problem, Unsupported))
        return False

    def would_take(self, *kinds: str) -> bool:
        """Tries terminals on a copy of the parser's states; lark's own way would run the builder."""
        stack, table = list(self.state.state_stack), self.table
        for kind in kinds:
            while True:
                if kind not in table[stack[-1]]:
                    return False
                _, target = table[stack[-1]][kind]
                if not hasattr(target, "expansion"):  # a shift
                    stack.append(target)
                    break
                del stack[len(stack) - len(target.expansion) :]
                stack.append(table[stack[-1]][target.origin.name][1])
                if kind == "$END" and stack[-1] == self.state.parse_conf.end_state:
                    return True
        return True

    def end_unit(self, token: Token) -> bool:
        """CODESYS shows a unit without its END_, so one that was copied from there has none."""
        clear = self.builder.dialect.name == "codesys" and self.would_take("END_UNIT")
        return clear and self.feed(Token("END_UNIT", "", self.previous.place))

    def report(self, problem: Problem) -> None:
        self.builder.problems.append(problem)
        self.mistakes += 1
        if self.mistakes >= _MOST_PROBLEMS:
            self.skipping = "all"

    def recover(self, token: Token, whole: bool) -> None:
        """Drop the statement or variable at fault. Where that would mislead, drop the rest of the unit or type."""
        states, values = self.state.state_stack, self.state.value_stack
        structural = token.type.startswith("END") or token.type in (*_TOP_LEVEL, "SECTION", "$END")
        while values and not (whole or structural):
            if self.would_take("ERROR"):
                self.feed(token._replace(type="ERROR"))
                self.open = [each for each in self.open if any(each is value for value in values)]
                self.skipping = "statement"
                self.resumes(token, token.text.upper())
                return
            last = values[-1]
            if isinstance(last, Token) and last.type in (*_TOP_LEVEL, "SECTION", "STRUCT"):
                break
            if isinstance(last, Token) and last.type in ("IF", "ELSIF", "CASE", "FOR", "WHILE", "REPEAT"):
                if self.skip_heading(last, token):
                    return
                break
            if self.names_a_declaration(len(values) - 1):
                break
            del states[-1], values[-1]
        self.abandon()
        if token.type in _TOP_LEVEL and self.feed(token):
            self.skipping, self.previous = "", token

    def skip_heading(self, start: Token, token: Token) -> bool:
        """After a mistake in a condition, go on at its THEN, OF or DO."""
        if start.type not in ("IF", "ELSIF", "CASE", "WHILE"):
            return False
        self.feed(Token("LITERAL", "", start.place, m.Constant(start.place, True)))
        self.open = [each for each in self.open if each.text not in "(["]
        self.skipping = "heading"
        if self.resumes(token, token.text.upper()):
            self.feed(token)
        return True

    def names_a_declaration(self, at: int) -> bool:
        before = self.state.value_stack[at - 1] if at else None
        return isinstance(before, Token) and before.type in _TOP_LEVEL

    def abandon(self) -> None:
        """Give up the declaration under way. It stays known by name, so that its users are not blamed."""
        states, values = self.state.state_stack, self.state.value_stack
        self.skipping, self.open = "declaration" if self.whole_file else "all", []
        if not self.whole_file:
            return
        starts = [at for at, value in enumerate(values) if isinstance(value, Token)]
        starts = [at for at in starts if values[at].type != "SEMICOLON"] or [len(values)]
        start, *rest = values[starts[0] :] or [None]
        name = next((value for value in rest[:2] if isinstance(value, Token) and value.type == "NAME"), None)
        project, problems = self.builder.project, self.builder.take_problems()
        if name and start.type == "UNIT":
            project.units.append(m.Unit(name.place, start.text.upper(), name.text, problems=problems))
        elif name and start.type in ("TYPE", "DATA_BLOCK"):
            self.builder.spoiled_type(start, name, problems)
        else:
            project.problems += problems
        self.in_configuration = start is not None and start.type == "CONFIGURATION"
        del states[starts[0] + 1 :], values[starts[0] :]

    def resumes(self, token: Token, word: str) -> bool:
        """Whether parsing goes on at this token, after a mistake."""
        if self.skipping == "declaration":
            self.in_configuration &= word != "END_CONFIGURATION"
            first_on_line = token.place.line > self.passed
            resumes = (token.type in _TOP_LEVEL or word == "VAR_GLOBAL") and first_on_line and not self.in_configuration
        elif word in (("THEN", "OF", "DO") if self.skipping == "heading" else (";",)):
            resumes = True
        elif token.type in ("END_UNIT", *_TOP_LEVEL) or (self.skipping == "heading" and token.type == "SEMICOLON"):
            self.abandon()
            return self.whole_file and self.resumes(token, word)
        else:
            starts = word.startswith("END_") or word in ("IF", "CASE", "FOR", "WHILE", "REPEAT", "ELSE", "ELSIF")
            resumes = starts and self.would_take(token.type)
        if resumes:
            self.skipping = ""
        return resumes

    def finish(self) -> Any:
        end = Token("$END", "", self.previous.place)
        if self.skipping in ("statement", "heading"):
            self.abandon()
        elif not self.skipping and not self.end_unit(end) and not self.would_take("$END"):
            if not self.whole_file and self.would_take("SEMICOLON", "$END"):  # editors add the last one themselves
                self.feed(end._replace(type="SEMICOLON"))
            else:
                self.mend(end, end)
        return self.state.feed_token(end, True) if self.skipping != "all" and self.would_take("$END") else None  # type: ignore[arg-type]
