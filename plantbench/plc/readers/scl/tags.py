"""The PLC's tag tables, which declare the global tags and constants that its sources only use."""

import json
import logging
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from plantbench.errors import InputError
from plantbench.plc import model as m
from plantbench.plc.addresses import SIZES, scl_address
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Place, Problem, Source, Unsupported
from plantbench.plc.readers.scl.tokens import type_named
from plantbench.plc.readers.st import read_expression
from plantbench.tiatags import SUFFIXES, TiaTag, read_tia_tags

log = logging.getLogger(__name__)

MARK = '"TIA Portal tag table" '  # starts a source that holds a table's rows, as JSON


def tables_among(files: Iterable[Path]) -> Iterator[Source]:
    """As text, so that an edited table is a new program like an edited source."""
    for file in files:
        is_lock = file.name.startswith("~$")  # Excel's, on an open workbook
        if file.suffix.lower() in SUFFIXES and file.is_file() and not is_lock:
            try:
                tags = read_tia_tags(file)
            except InputError as error:
                log.warning("%s; so no tags are taken from it", error)
                continue
            if tags:
                yield Source(str(file), MARK + json.dumps(tags))


def read(source: Source, dialect: Dialect) -> m.Project:
    project, file = m.Project(), Source(source.file)
    for tag in (TiaTag(*row) for row in json.loads(source.text.removeprefix(MARK))):
        place = Place(file, tag.row)
        try:
            project.globals += [_variable(tag, place, dialect)] if tag.name else []
        except Problem as problem:  # which matters only if the program uses the tag
            kind = m.NamedType(place, f"the tag {tag.name}")
            project.types.append(m.DataType(place, kind.name, kind, None, [Unsupported(place, problem.message)]))
            project.globals.append(m.Variable(place, tag.name, kind, "GLOBAL"))
    return project


def _variable(tag: TiaTag, place: Place, dialect: Dialect) -> m.Variable:
    sized = re.fullmatch(r"(.*)\[(\d{1,5})\]", tag.type)  # String[20]
    name, length = sized.groups() if sized else (tag.type, "")
    kind = m.NamedType(place, name.strip('"'), m.Constant(place, int(length)) if length else None)
    variable = m.Variable(place, tag.name, kind, "GLOBAL", retain=tag.retain, comment=tag.comment)
    own = dialect.types.get(kind.name.upper())
    if not tag.address:
        if not tag.value:
            raise Problem(place, f"{tag.name} has neither an address nor a value")
        variable.constant, variable.initial = True, _value(tag, place, dialect)
    elif not (address := scl_address(tag.address)):
        raise Problem(place, f"{tag.name} is at {tag.address}; only addresses in %I, %Q and %M are supported")
    elif own and own.bits == SIZES[address[2]]:
        variable.address = address
    elif own and 0 < own.bits < 64 and not own.origin and own.name != "S5TIME":
        raise Problem(place, f"{tag.name} is {own.name}, which does not fit its address {tag.address}")
    return variable  # a structure, or a number of 64 bits, has only its first bit as its address, and is given none


def _value(tag: TiaTag, place: Place, dialect: Dialect) -> m.Expression:
    with suppress(Problem):
        value = read_expression(Source(place.file, tag.value, place.line), dialect)
        if isinstance(value, m.Constant):
            value.type = type_named(value.type)
        return value
    raise Problem(place, f"{tag.value[:40]} is not a valid value for {tag.name}")
