"""The tags as OPC UA variables: snapshots flow into the nodes, and clients' writes are judged."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime

from asyncua import ua

from plantbench.bench.journal import InputQueue
from plantbench.errors import InputError
from plantbench.plant.ranges import rated_tags
from plantbench.plant.tags import Tag, Value
from plantbench.protocols.opcua import model
from plantbench.protocols.opcua.activity import RemoteLink, Request
from plantbench.protocols.opcua.space import Ids, Space, node_id, status
from plantbench.realtime.proxy import PlantProxy
from plantbench.realtime.snapshots import MachineView

SETTLING = InputQueue.DEPTH + 1  # snapshots of a running plant by which a queued write has surely been applied

Codes = ua.StatusCodes


@dataclass(eq=False)
class _Node:
    id: ua.NodeId
    variable: model.Variable
    view: MachineView
    type: ua.VariantType
    shown: Value
    written_by: int = 0  # the number of the last request that wrote it


class Mirror:
    """A write is checked and answered here, with no round trip to the plant's process.

    The node then shows the written value until the plant has had time to apply it, so that a client reads back what
    it wrote and never an older snapshot.
    """

    def __init__(self, space: Space, proxy: PlantProxy, link: RemoteLink, probes: bool) -> None:
        self._space, self._proxy, self._link = space, proxy, link
        self._nodes: dict[ua.NodeId, _Node] = {}
        self._by_name: dict[str, dict[str, _Node]] = {}
        self._settling: dict[_Node, int] = {}  # snapshots still to wait for
        self._times = {name: view.time for name, view in proxy.machines.items()}
        for name, view in proxy.machines.items():
            space.add_folder(name, Ids.ObjectsFolder, view.type.title, notifier=True)
            self._by_name[name] = {
                tag.name: self._add(model.variable(name, tag), view)
                for tag in view.type.tags.values()
                if tag.wired and not view.line and (probes or tag.kind != "probe")
            }

    def wired(self, item: ua.ReadValueId) -> Tag | None:
        """The sensor or actuator whose value is meant, if it is one."""
        node = self._nodes.get(item.NodeId) if item.AttributeId == ua.AttributeIds.Value else None
        return node.variable.tag if node and node.variable.tag.kind != "probe" else None

    def as_read(self, identity: ua.NodeId, value: Value) -> ua.DataValue:
        """A value that has come through the link."""
        node, now = self._nodes[identity], datetime.now(UTC)
        return ua.DataValue(
            ua.Variant(node.variable.fitted(value), node.type), SourceTimestamp=now, ServerTimestamp=now
        )

    @contextmanager
    def following(self) -> Iterator[None]:
        for node in self._nodes.values():
            self._show(node, node.view.values[node.variable.tag.name], self._taken())
        self._proxy.listeners.append(self._take_snapshot)
        try:
            yield
        finally:
            self._proxy.listeners.remove(self._take_snapshot)

    def write(self, items: list[ua.WriteValue], may_operate: bool, request: Request) -> list[ua.StatusCode]:
        """Each item has its own status. Those accepted for one machine land in the same tick."""
        results, now = [], datetime.now(UTC)
        for item in items:
            results.append(result := status(self._judge(item, may_operate)))
            if not result.is_good():
                request.refusals.append(self._refusal(item, result))
                continue
            node, value = self._nodes[item.NodeId], item.Value.Value.Value
            request.written[node.variable.identifier] = value
            if value != node.shown and node.variable.tag.name not in node.view.forces:
                self._settling[node], node.written_by = SETTLING, self._link.told + 1
                self._show(node, value, now)
        self._link.tell(request)
        return results

    def _refusal(self, item: ua.WriteValue, result: ua.StatusCode) -> str:
        words = f"{result.name} on writing {str(item.NodeId.Identifier)[:80]!r}"
        if result.value != Codes.BadTypeMismatch:
            return words
        sent = item.Value.Value or ua.Variant()
        array, own = "an array of " if sent.is_array else "", self._nodes[item.NodeId].type.name
        return f"{words}: the client sent {array}{sent.VariantType.name}, and the node takes {own}"

    def _judge(self, item: ua.WriteValue, may_operate: bool) -> int:
        node = self._nodes.get(item.NodeId)
        if node is None:
            return Codes.BadNotWritable if self._space.has(item.NodeId) else Codes.BadNodeIdUnknown
        if item.AttributeId != ua.AttributeIds.Value or not node.view.writable(node.variable.tag):
            return Codes.BadNotWritable
        if node.variable.identifier in self._link.terms["taken"]:
            return Codes.BadNotWritable
        if not may_operate:
            return Codes.BadUserAccessDenied
        if item.IndexRange or (item.Value.StatusCode and item.Value.StatusCode.value != Codes.Good):
            return Codes.BadWriteNotSupported
        variant = item.Value.Value
        if variant is None or variant.VariantType != node.type or variant.is_array:
            return Codes.BadTypeMismatch
        try:
            node.variable.tag.checked(variant.Value)
        except InputError:
            return Codes.BadOutOfRange
        return Codes.BadNoCommunication if self._proxy.closed.is_set() else Codes.Good

    def _take_snapshot(self) -> None:
        taken = self._taken()
        for node in list(self._settling):
            if node.written_by <= self._link.delivered and node.view.time != self._times[node.view.type.name]:
                self._settling[node] -= 1
            if not self._settling[node]:
                del self._settling[node]
                if (value := node.view.values[node.variable.tag.name]) != node.shown:
                    self._show(node, value, taken)
        for machine, view in self._proxy.machines.items():
            self._times[machine] = view.time
            nodes = self._by_name[machine]
            for name, value in view.changed.items():
                if name in nodes and nodes[name] not in self._settling:
                    self._show(nodes[name], value, taken)

    def _taken(self) -> datetime:
        return datetime.fromtimestamp(self._proxy.stamp, UTC)

    def _show(self, node: _Node, value: Value, taken: datetime) -> None:
        node.shown = value
        self._space.show(node.id, ua.Variant(node.variable.fitted(value), node.type), taken)

    def _add(self, variable: model.Variable, view: MachineView) -> _Node:
        tag, identifier = variable.tag, variable.identifier
        node = _Node(node_id(identifier), variable, view, ua.VariantType[variable.data_type], view.values[tag.name])
        first = ua.Variant(variable.fitted(node.shown), node.type)
        access = model.READ_WRITE if view.writable(tag) else model.READ
        self._space.add_tag(identifier, variable.variable_type, first, variable.description, access)
        if span := (rated_tags({tag.name: tag}, view.params)[tag.name] if view.params else tag).range:
            self._space.add_member(f"{identifier}.EURange", ua.Variant(ua.Range(*map(float, span))), Ids.Range)
        if tag.unit:
            symbol = ua.LocalizedText(tag.unit)
            unit = ua.EUInformation(model.UNITS_NAMESPACE, variable.unit_id, symbol, symbol)
            self._space.add_member(f"{identifier}.EngineeringUnits", ua.Variant(unit), Ids.EUInformation)
        self._nodes[node.id] = node
        return node
