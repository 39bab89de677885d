"""Imports a user's Python, by file or by module, and places what goes wrong in it at its line."""

import hashlib
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

from plantbench.bench.reference import (
    parse,
)
from plantbench.errors import InputError, blame, unknown
from plantbench.plant.source import DeclarationError


def blame_near(error: BaseException, files: Sequence[Path]) -> str:
    """An exception in one line, placed at the last line that it passed through in these files or beside them."""
    if isinstance(error, DeclarationError):
        return str(error)
    named, folders = {file.resolve(): file for file in files}, {file.resolve().parent for file in files}
    passed = [Path(frame.filename) for frame in traceback.extract_tb(error.__traceback__)]
    last = [files[0], *(file for file in passed if file.is_file() and file.resolve().parent in folders)][-1]
    return blame(error, named.get(last.resolve(), last)).partition("\n")[0]


def load_object(reference: str) -> Any:
    module, _, name = (part.strip() for part in reference.partition(":"))
    if not (module and name):
        raise InputError(f"{reference!r} is neither module:name nor file.py:name")
    try:
        imported = import_module(module)
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [Path(frame.filename) for frame in frames if frame.name == "<module>"]
        raise InputError(blame_near(error, own[:1] or [Path(module)])) from error
    return _member(imported, name, module)


def load_from_file(reference: str) -> Any:
    return load_member(*parse(reference))


def load_member(file: Path, name: str) -> Any:
    return _member(import_file(file), name, str(file))


def _member(module: ModuleType, name: str, file: str) -> Any:
    if not hasattr(module, name):
        public = [key for key, value in vars(module).items() if callable(value) and not key.startswith("_")]
        raise InputError(f"{file}: {unknown('class', name, public)}")
    return getattr(module, name)


def _key(content: bytes) -> str:
    """So that an edited file is read again, and two projects' `logic.py` do not collide."""
    return f"plantbench_user_{hashlib.sha256(content).hexdigest()[:16]}"


def _package(folder: Path) -> str:
    """The name of a package whose modules are the folder's files, so that they can say `from .io import ...`."""
    sources = [
        file.read_bytes() for file in sorted(folder.glob("*.py")) if os.path.isfile(file) and os.access(file, os.R_OK)
    ]
    key = _key(b"\0".join([bytes(folder), *sources]))
    if key not in sys.modules:
        sys.modules[key] = module_from_spec(ModuleSpec(key, None, is_package=True))
        sys.modules[key].__path__.append(str(folder))
    return key


def import_file(path: Path) -> ModuleType:
    if not path.is_file():
        raise InputError(f"{path}: no such file")
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    if path.with_name("__init__.py").is_file():
        key = f"{_package(path.resolve().parent)}.{path.stem.replace('.', '_')}"
    else:
        key = _key(bytes(path.resolve()) + source)
    if key in sys.modules:
        return sys.modules[key]
    spec = spec_from_file_location(key, path.resolve(), loader=SourceFileLoader(key, str(path.resolve())))  # .PY too
    assert spec is not None
    module = sys.modules[key] = module_from_spec(spec)
    if (folder := str(path.resolve().parent)) not in sys.path:
        sys.path.append(folder)  # the file may import its neighbours
    try:
        exec(compile(source, path.resolve(), "exec"), vars(module))  # noqa: S102 - the user named this file as code
    except (Exception, SystemExit) as error:
        del sys.modules[key]
        raise InputError(blame_near(error, [path])) from error
    return module
