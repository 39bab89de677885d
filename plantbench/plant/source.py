"""Reads the source of a user's class, so that a mistake in it is reported at its own line."""

import ast
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from plantbench.errors import InputError


class DeclarationError(InputError):
    """A mistake whose message already starts with its file and line."""


class Use(NamedTuple):
    """An attribute of `self`, `self.io` or `self.p` in a method."""

    of: str  # "self", "io" or "p"
    name: str
    written: bool
    in_place: bool  # as by +=
    line: int


def file_of(cls: type) -> Path:
    """From the working folder, if it is in there. A class typed at the prompt has only its module's name."""
    path = Path(getattr(sys.modules.get(cls.__module__), "__file__", None) or cls.__module__)
    with suppress(ValueError, OSError):
        return path.relative_to(Path.cwd())
    return path


def place(cls: type, name: str = "", line: int = 0) -> str:
    """`file:line` of what the class declares under `name`, or else of the class."""
    if not line and (node := _class_node(cls)):
        line = max((each.lineno for each in node.body if name in _names(each)), default=node.lineno)
    return f"{file_of(cls)}:{line}" if line else str(file_of(cls))


def mistake(cls: type, name: str, problem: object) -> DeclarationError:
    """An error at the line of the class, or of the base of it, that declares `name`."""
    owner = next((base for base in cls.__mro__ if name in _declared_by(base)), cls)
    return DeclarationError(f"{place(owner, name)}: {'.'.join(filter(None, (owner.__name__, name)))}: {problem}")


@contextmanager
def declaring(cls: type, name: str) -> Iterator[None]:
    try:
        yield
    except DeclarationError:
        raise
    except InputError as error:
        raise mistake(cls, name, error) from None


def declared_twice(cls: type) -> list[str]:
    """Python silently keeps the second."""
    node = _class_node(cls)
    plain = [each for each in node.body if not _is_accessor(each)] if node else []
    names = [name for each in plain for name in _names(each)]
    return [name for name in dict.fromkeys(names) if names.count(name) > 1]


def uses(cls: type) -> Iterator[Use]:
    """Those in the class's own methods. Short names such as `io = self.io` are followed."""
    node = _class_node(cls)
    for method in node.body if node else ():
        if isinstance(method, ast.FunctionDef):
            parts = list(ast.walk(method))
            short = _short_names(parts)
            updated = {part.target for part in parts if isinstance(part, ast.AugAssign)}
            for part in parts:
                if isinstance(part, ast.Attribute) and (of := _owner(part.value, short)):
                    yield Use(of, part.attr, isinstance(part.ctx, ast.Store), part in updated, part.lineno)


def _owner(node: ast.expr, short: dict[str, str]) -> str:
    match node:
        case ast.Attribute(ast.Name("self"), "io" | "p" as name):
            return name
        case ast.Name(name):
            return "self" if name == "self" else short.get(name, "")
    return ""


def _short_names(parts: list[ast.AST]) -> dict[str, str]:
    """Only those that are given a value once, since any other may stand for something else by then."""
    stored = [part.id for part in parts if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store)]
    stored += [part.arg for part in parts if isinstance(part, ast.arg)]
    pairs: list[tuple[ast.expr, ast.expr]] = []
    for part in parts:
        match part:
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                pairs += zip(targets, values, strict=False)
            case ast.Assign([target], value):
                pairs.append((target, value))
    return {to.id: _owner(value, {}) for to, value in pairs if isinstance(to, ast.Name) and stored.count(to.id) == 1}


def _declared_by(cls: type) -> set[str]:
    node = _class_node(cls)
    return {name for each in node.body for name in _names(each)} if node else set()


def _names(statement: ast.stmt) -> list[str]:
    match statement:
        case ast.FunctionDef(name) | ast.AnnAssign(ast.Name(name)):
            return [name]
        case ast.Assign(targets):
            return [part.id for target in targets for part in ast.walk(target) if isinstance(part, ast.Name)]
    return []


def _is_accessor(statement: ast.stmt) -> bool:
    """A property's setter and an overload repeat a name on purpose."""
    decorators = map(ast.unparse, getattr(statement, "decorator_list", ()))
    return any(each.endswith((".setter", ".deleter", "overload")) for each in decorators)


def _class_node(cls: type) -> ast.ClassDef | None:
    if file_of(cls).suffix.lower() in (".yaml", ".yml"):
        return None
    try:
        return _classes(file_of(cls).read_bytes()).get(cls.__qualname__.replace("<locals>.", ""))
    except (OSError, SyntaxError, ValueError):  # it has no source, or that has been edited since
        return None


@lru_cache(maxsize=32)
def _classes(source: bytes) -> dict[str, ast.ClassDef]:
    def within(body: list[ast.stmt], prefix: str) -> Iterator[tuple[str, ast.ClassDef]]:
        for node in body:
            if isinstance(node, ast.ClassDef):
                yield prefix + node.name, node
            if isinstance(node, ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef):
                yield from within(node.body, f"{prefix}{node.name}.")

    return dict(within(ast.parse(source).body, ""))
