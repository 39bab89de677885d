"""Values inside a node's value: an array's element, a structure's member, a word's bit.

Structures are found in their bytes (Part 6, OPC UA Binary). asyncua would make code from the PLC's names and run it.
"""

import re
import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from asyncua import Client, ua
from asyncua.common.utils import Buffer
from asyncua.ua.ua_binary import Primitives, unpack_uatype

from plantbench.maps.point import TYPES
from plantbench.plant.tags import Value
from plantbench.protocols.opcua.model import LAST_BUILT_IN
from plantbench.protocols.transport import PeerError

KINDS = {"Boolean": "bool", "SByte": "int8", "Byte": "uint8", "Float": "float32", "Double": "float64"}
KINDS |= {f"{sign}Int{bits}": f"{sign.lower()}int{bits}" for sign in ("", "U") for bits in (16, 32, 64)}

_LAST_STEP = re.compile(r'(.+)(?:\[([0-9]{1,6}(?:, *[0-9]{1,6})*)\]|\.(?:%?X)?([0-9]{1,2})|\."([^"]+)"|\.(\w+))', re.I)


class Bit(NamedTuple):
    number: int


Step = int | str | Bit  # an element, a member or a bit


def readings(identifier: str) -> Iterator[tuple[str, tuple[Step, ...]]]:
    """Each way to take it as a node and steps into its value. The longest node is first: a PLC may have that one."""
    steps: tuple[Step, ...] = ()
    yield identifier, steps
    while match := _LAST_STEP.fullmatch(identifier):
        identifier, index, bit, quoted, name = match.groups()
        last = map(int, index.split(",")) if index else [Bit(int(bit)) if bit else quoted or name]
        steps = (*last, *steps)
        yield identifier, steps


@dataclass
class Structure:
    masked: bool  # it begins with a mask of the optional fields that are there
    fields: list[tuple[ua.StructureField, "Structure | ua.VariantType"]] = field(default_factory=list)


async def layout(client: Client, data_type: ua.NodeId, known: dict[ua.NodeId, Structure]) -> Structure | ua.VariantType:
    if data_type == ua.NodeId(ua.ObjectIds.Enumeration):
        return ua.VariantType.Int32
    if data_type.NamespaceIndex == 0 and data_type.Identifier in range(LAST_BUILT_IN + 1):
        return ua.VariantType(data_type.Identifier)
    if data_type in known:
        return known[data_type]
    node = client.get_node(data_type)
    found = (await node.read_attribute(ua.AttributeIds.DataTypeDefinition, raise_on_bad_status=False)).Value.Value
    if isinstance(found, ua.StructureDefinition) and found.StructureType in (0, 1):  # no union, and no subtyped values
        known[data_type] = made = Structure(found.StructureType == ua.StructureType.StructureWithOptionalFields)
        made.fields = [(each, await layout(client, each.DataType, known)) for each in found.Fields]
        return made
    parents = await node.get_referenced_nodes(ua.ObjectIds.HasSubtype, ua.BrowseDirection.Inverse)
    kind = await layout(client, parents[0].nodeid, known) if parents else None
    if not isinstance(kind, ua.VariantType) or kind == ua.VariantType.ExtensionObject:
        raise PeerError(
            f"the PLC does not describe {data_type.to_string()} as a plain structure; map the members' nodes"
        )
    return kind


@dataclass(frozen=True)
class Part:
    """With no steps, the whole value."""

    steps: tuple[Step, ...] = ()
    structure: Structure | None = None

    def type_name(self, whole: ua.Variant) -> str:
        """Raises PeerError where the steps lead nowhere."""
        value, inner, bit = self._element(whole.Value)
        if inner:
            name = self._locate(value, inner)[1].name
        elif isinstance(value, list):
            raise PeerError("it is an array; name an element, as in NAME[0]")
        elif whole.VariantType == ua.VariantType.ExtensionObject:
            raise PeerError("it is a structure; name a member, as in NAME.member")
        else:
            name = "Byte" if isinstance(whole.Value, bytes) and isinstance(value, int) else whole.VariantType.name
        if bit is None:
            return name
        if "int" not in KINDS.get(name, "") or bit >= 8 * struct.calcsize(_format(name)):
            raise PeerError(f"the type {name} has no bit {bit}")
        return "Boolean"

    def get(self, whole: ua.Variant) -> Value:
        value, inner, bit = self._element(whole.Value)
        if inner:
            at, kind = self._locate(value, inner)
            (value,) = struct.unpack_from(_format(kind.name), value.Body, at)
        found: Value = value if bit is None else bool(value >> bit & 1)
        return found

    def put(self, whole: ua.Variant, raw: Value) -> ua.Variant:
        """A copy with `raw` in its place."""
        _, inner, bit = self._element(whole.Value)

        def changed(old: Any, kind: ua.VariantType) -> Any:
            if bit is None:
                return raw
            sign = kind.name.startswith(("Int", "SByte")) and bit == 8 * struct.calcsize(_format(kind.name)) - 1
            mask = -1 << bit if sign else 1 << bit
            return old | mask if raw else old & ~mask

        def change(value: Any) -> Any:
            if not inner:
                return changed(value, whole.VariantType)
            (at, kind), body = self._locate(value, inner), bytearray(value.Body)
            code = _format(kind.name)
            struct.pack_into(code, body, at, changed(struct.unpack_from(code, body, at)[0], kind))
            return replace(value, Body=bytes(body))

        index = self.steps[: len(self.steps) - len(inner) - (bit is not None)]
        return replace(whole, Value=_with(whole.Value, index, change))

    def _element(self, value: Any) -> tuple[Any, tuple[Step, ...], int | None]:
        """What the leading indices give, the steps that are left inside it, and the bit."""
        steps, bit = self.steps, None
        if steps and isinstance(last := steps[-1], Bit):
            steps, bit = steps[:-1], last.number
        while steps and isinstance(index := steps[0], int):
            _check_index(index, len(value) if isinstance(value, list | bytes) else None)
            value, steps = value[index], steps[1:]
        return value, steps, bit

    def _locate(self, value: Any, steps: tuple[Step, ...]) -> tuple[int, ua.VariantType]:
        """The member's offset in the structure's bytes, which moves with the length of any string before it."""
        if self.structure is None or not isinstance(value, ua.ExtensionObject):
            raise PeerError(f"it has no member {steps[0]}")
        data, rank = Buffer(value.Body), -1
        kind: Structure | ua.VariantType = self.structure
        for step in steps:
            if isinstance(step, int):
                _check_index(step, _count(data, rank) if rank == 1 else None)
                for _ in range(step):
                    _skip(data, kind)
                rank = -1
            elif isinstance(kind, Structure) and rank < 1:
                kind, rank = _find(data, kind, step)
            else:
                raise PeerError(f"it has no member {step}")
        if rank > 0 or isinstance(kind, Structure):
            raise PeerError("it is an array or a structure; name one value in it")
        return len(value.Body) - len(data), kind


def _with(value: Any, index: tuple[Any, ...], change: Callable[[Any], Any]) -> Any:
    if not index:
        return change(value)
    items = list(value)
    items[index[0]] = _with(items[index[0]], index[1:], change)
    return type(value)(items)


def _format(name: str) -> str:
    return "<?" if name == "Boolean" else "<" + TYPES[KINDS[name]]


def _check_index(index: int, length: int | None) -> None:
    if length is None:
        raise PeerError(f"it has no element [{index}]")
    if index >= length:
        raise PeerError(f"the array has {length} elements, which count from 0")


def _present(data: Buffer, structure: Structure) -> Iterator[tuple[ua.StructureField, Structure | ua.VariantType]]:
    mask = Primitives.UInt32.unpack(data) if structure.masked else 0
    for member, kind in structure.fields:
        optional = structure.masked and member.IsOptional
        if not optional or mask & 1:
            yield member, kind
        mask >>= optional


def _find(data: Buffer, structure: Structure, name: Step) -> tuple[Structure | ua.VariantType, int]:
    for member, kind in _present(data, structure):
        if member.Name == name:
            return kind, member.ValueRank
        for _ in range(_count(data, member.ValueRank)):
            _skip(data, kind)
    raise PeerError(f"it has no member {name}, only {', '.join(member.Name for member, _ in structure.fields)}")


def _skip(data: Buffer, kind: Structure | ua.VariantType) -> None:
    if isinstance(kind, ua.VariantType):
        unpack_uatype(kind, data)
        return
    for member, inner in _present(data, kind):
        for _ in range(_count(data, member.ValueRank)):
            _skip(data, inner)


def _count(data: Buffer, rank: int) -> int:
    """Of the values in a field. An array begins with its length, and a matrix with an array of its dimensions."""
    count = 1
    for _ in range(Primitives.Int32.unpack(data) if rank > 1 else rank):
        count *= max(Primitives.Int32.unpack(data), 0)
    return count
