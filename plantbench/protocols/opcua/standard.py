"""Values for the Server object's variables that asyncua leaves Null. Some PLCs give up on reading one."""

from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from typing import Any

from asyncua import ua
from asyncua.server.address_space import AddressSpace

from plantbench.protocols.opcua.model import LAST_BUILT_IN
from plantbench.protocols.opcua.space import Ids, at_once, node_id

_DOWN = (Ids.HasComponent, Ids.HasProperty, Ids.Organizes)
_EMPTY = {"Boolean": False, "String": "", "ByteString": b"", "LocalizedText": ua.LocalizedText("")}
_EMPTY |= {"DateTime": ua.get_win_epoch(), "Float": 0.0, "Double": 0.0}


def fill_server_variables(space: AddressSpace, known: Mapping[int, Any]) -> None:
    """Those not `known` get false, an empty array or 0, which for a limit means that there is none (Part 5)."""
    for node in _variables(space, node_id(Ids.Server)):
        value, data_type, rank = (
            space.read_attribute_value(node, attribute).Value.Value
            for attribute in (ua.AttributeIds.Value, ua.AttributeIds.DataType, ua.AttributeIds.ValueRank)
        )
        if value is None and (kind := _built_in(space, data_type)):
            empty = [] if rank >= 0 else 0 if "Int" in kind.name or kind.name == "Byte" else _EMPTY.get(kind.name)
            if (value := known.get(node.Identifier, empty)) is not None:
                stamped = ua.DataValue(ua.Variant(value, kind), SourceTimestamp=datetime.now(UTC))
                at_once(space.write_attribute_value(node, ua.AttributeIds.Value, stamped))


def _variables(space: AddressSpace, parent: ua.NodeId) -> Iterator[ua.NodeId]:
    for reference in space[parent].references:
        child = reference.NodeId
        if reference.IsForward and reference.ReferenceTypeId.Identifier in _DOWN:
            if reference.NodeClass == ua.NodeClass.Variable:
                yield child
            if reference.NodeClass != ua.NodeClass.Method and child in space:
                yield from _variables(space, child)


def _built_in(space: AddressSpace, data_type: ua.NodeId) -> ua.VariantType | None:
    if data_type.Identifier == Ids.Enumeration:
        return ua.VariantType.Int32
    if data_type.Identifier <= LAST_BUILT_IN:
        return ua.VariantType(data_type.Identifier)
    for reference in space[data_type].references:
        if not reference.IsForward and reference.ReferenceTypeId.Identifier == Ids.HasSubtype:
            return _built_in(space, reference.NodeId)
    return None
