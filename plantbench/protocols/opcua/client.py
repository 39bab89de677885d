"""`--connect opc.tcp://`: subscribes to the PLC's outputs, or reads them, and writes its inputs."""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import Any

from asyncua import Client, ua

from plantbench.maps.point import Point
from plantbench.plant.tags import Value
from plantbench.protocols.opcua.login import REQUEST_TIMEOUT, Login, closing_in_words
from plantbench.protocols.opcua.nodes import Finder, Found, refusal
from plantbench.protocols.opcua.parts import KINDS
from plantbench.protocols.transport import ClientOptions, PeerError, Transport

PUBLISHING = 10.0  # ms; the PLC raises it to the fastest that it can do
SLOWEST = 0.05  # s; a subscription slower than both this and the poll gives way to reading
KEEP_ALIVE = 50  # publishing intervals
REWRITE = 0.5  # s between writes of the unchanged sensors too, which a download may have reset
MOST_PER_REQUEST = 100  # nodes; small PLCs refuse more, and the smallest are asked again with fewer
MOST_BEHIND = 8  # sets of changes; past this they merge, and cannot leave the plant behind the PLC

_VARIANTS = {kind: ua.VariantType[name] for name, kind in KINDS.items()}

Attribute = ua.AttributeIds
log = logging.getLogger(__name__)


def transport(url: str, points: Sequence[Point], options: ClientOptions) -> Transport:
    return OpcUaTransport(url, points, options)


class OpcUaTransport(Transport):
    def __init__(self, url: str, points: Sequence[Point], options: ClientOptions) -> None:
        super().__init__(points)
        self._login, self._finder, self._options = Login(url, options), Finder(points), options
        self._client: Client | None = None
        self._from_plc: list[Found] = []
        self._to_plc: list[Found] = []
        self._by_range: set[ua.NodeId] = set()  # arrays whose elements can be written one by one
        self._most = MOST_PER_REQUEST
        self._subscribed = False
        self._outputs: list[ua.DataValue] = []
        self._changes: deque[dict[int, ua.DataValue]] = deque()
        self._written: Sequence[Value | None] = []
        self._rewrite_at = self._heard_at = self._longest_silence = 0.0
        self.set_timeout(REQUEST_TIMEOUT)

    def set_timeout(self, seconds: float) -> None:
        self._patience = seconds
        self.timeout = seconds * (3 * len(self.actuators + self.sensors) + 1)  # each request has its own limit
        self.open_timeout = 15.0 + self.timeout  # a PLC may need seconds for its RSA work

    async def open(self) -> None:
        self._client = client = self._login.client(self._patience)
        with closing_in_words():
            await self._login.connect(client)
        found, count = await self._finder.find(client, self._read, self.actuators + self.sensors), len(self.actuators)
        self._from_plc, self._to_plc = found[:count], found[count:]
        self.actuators, self.sensors = ([each.point for each in side] for side in (self._from_plc, self._to_plc))
        self._outputs = [each.value for each in self._from_plc]
        self._changes, self._rewrite_at, self.sampling = deque(), 0.0, 0.0
        self._by_range = await self._arrays_with_ranges(client)
        # In lockstep the outputs must answer the inputs just written, and a subscription's may be older.
        self._subscribed = bool(count) and not self._options.lockstep and await self._subscribe(client)

    async def read(self) -> Sequence[Value]:
        if not self._subscribed:
            self._outputs = await self._read([each.node for each in self._from_plc], Attribute.Value)
        elif time.monotonic() - self._heard_at > self._longest_silence:
            raise PeerError("the PLC's subscription has ended")
        elif self._changes:
            for index, value in self._changes.popleft().items():
                self._outputs[index] = value
        for each, value in zip(self._from_plc, self._outputs, strict=True):
            if value.StatusCode.is_bad():
                raise refusal(each.point, "read", value.StatusCode)
        return [each.part.get(value.Value) for each, value in zip(self._from_plc, self._outputs, strict=True)]

    async def write(self, raws: Sequence[Value]) -> None:
        if time.monotonic() >= self._rewrite_at:
            self._written, self._rewrite_at = [None] * len(raws), time.monotonic() + REWRITE
        due = [(each, raw) for each, raw, old in zip(self._to_plc, raws, self._written, strict=True) if raw != old]
        while due:
            due = await self._write(due)
        self._written = list(raws)

    async def close(self) -> None:
        client, self._client = self._client, None
        if client is not None:
            try:
                with suppress(TimeoutError):
                    async with asyncio.timeout(1.0):  # in this task, so that it has begun before a cancellation comes
                        await client.disconnect()
            finally:
                client.disconnect_socket()

    async def _write(self, due: list[tuple[Found, Value]]) -> list[tuple[Found, Value]]:
        """Gives those to write again, since the PLC has refused a single element of their array."""
        assert self._client is not None
        send, writes = self._client.uaclient.write, []
        shared: dict[ua.NodeId, list[tuple[Found, Value]]] = {}
        for each, raw in due:
            kind, steps = _VARIANTS[each.point.type], each.part.steps
            if not steps:
                writes.append((each, _bare(each.node, ua.Variant(raw, kind))))
            elif each.node in self._by_range and len(steps) == 1:
                writes.append((each, _bare(each.node, ua.Variant([raw], kind), str(steps[0]))))
            else:
                shared.setdefault(each.node, []).append((each, raw))
        for parts, present in zip(shared.values(), await self._read(list(shared), Attribute.Value), strict=True):
            if changed := self._put_together(parts, present):
                writes.append((parts[0][0], _bare(parts[0][0].node, changed)))
        results = await self._in_batches(
            "Write", [item for _, item in writes], lambda part: send(ua.WriteParameters(part))
        )
        again = set()
        for (each, item), result in zip(writes, results, strict=True):
            if result.is_bad():
                if not item.IndexRange:
                    raise refusal(each.point, "write", result)
                again.add(each.node)
        self._by_range -= again
        return [(each, raw) for each, raw in due if each.node in again]

    def _put_together(self, parts: list[tuple[Found, Value]], present: ua.DataValue) -> ua.Variant | None:
        """None if nothing would change: the PLC may change the rest between our read and our write, so write rarely."""
        first, whole = parts[0][0], present.Value
        if present.StatusCode.is_bad():
            raise refusal(first.point, "read", present.StatusCode)
        if outputs := [each.point.name for each in self._from_plc if each.node == first.node]:
            self.warn(
                f"{first.node.to_string()} is read and written back whole, which can undo a change of {outputs[0]}; "
                "keep the PLC's inputs and its outputs in separate variables"
            )
        for each, raw in parts:
            whole = each.part.put(whole, raw)
        return None if whole == present.Value else whole

    async def _arrays_with_ranges(self, client: Client) -> set[ua.NodeId]:
        """A server that ignores an index range would take one element for the whole array. Its reads give it away."""
        nodes = list({each.node: None for each in self._to_plc if each.part.steps and each.value.Value.is_array})
        items = [ua.ReadValueId(node, Attribute.Value, "0") for node in nodes]
        values = await self._in_batches(
            "Read", items, lambda part: client.uaclient.read(ua.ReadParameters(NodesToRead=part))
        )
        pairs = zip(nodes, (each.Value.Value for each in values), strict=True)
        return {node for node, value in pairs if isinstance(value, list) and len(value) == 1}

    async def _read(self, nodes: Sequence[ua.NodeId], attribute: int) -> list[ua.DataValue]:
        assert self._client is not None
        send, distinct = self._client.uaclient.read, list(dict.fromkeys(nodes))
        items = [ua.ReadValueId(node, attribute) for node in distinct]
        values = await self._in_batches("Read", items, lambda part: send(ua.ReadParameters(NodesToRead=part)))
        by_node = dict(zip(distinct, values, strict=True))
        return [by_node[node] for node in nodes]

    async def _in_batches(
        self, service: str, items: list[Any], send: Callable[[list[Any]], Awaitable[Any]]
    ) -> list[Any]:
        results: list[Any] = []
        while part := items[len(results) :][: self._most]:
            self.last_request = f"{service}, {len(part)} nodes"
            try:
                with closing_in_words():
                    answers = await send(part)
            except ua.uaerrors.BadTooManyOperations:
                if len(part) == 1:
                    raise
                self._most = len(part) // 2
                continue
            if len(answers) != len(part):
                raise PeerError(f"{self.last_request} was answered with {len(answers)} results")
            results += answers
        return results

    async def _subscribe(self, client: Client) -> bool:
        """False if the PLC refuses, or grants intervals that would leave the plant behind its outputs."""
        wishes = ua.CreateSubscriptionParameters(PUBLISHING, 20 * KEEP_ALIVE, KEEP_ALIVE, PublishingEnabled=True)
        try:
            granted = await client.uaclient.create_subscription(wishes, self._take)
        except ua.UaStatusCodeError as error:
            log.info("the PLC refuses a subscription (%s), so its outputs are read", ua.StatusCode(error.code).name)
            return False
        publishing = granted.RevisedPublishingInterval / 1000
        self._heard_at = time.monotonic()
        self._longest_silence = publishing * granted.RevisedMaxKeepAliveCount + self._patience
        items = [
            ua.MonitoredItemCreateRequest(
                ua.ReadValueId(each.node, Attribute.Value),
                ua.MonitoringMode.Reporting,
                ua.MonitoringParameters(index, 0.0, None, MOST_BEHIND if each.point.tag.type is bool else 1, True),
            )
            for index, each in enumerate(self._from_plc)
        ]

        async def monitor(part: list[Any]) -> Any:
            request = ua.CreateMonitoredItemsParameters(granted.SubscriptionId, ua.TimestampsToReturn.Both, part)
            return await client.uaclient.create_monitored_items(request)

        results = await self._in_batches("Monitor", items, monitor)
        sampling = max(result.RevisedSamplingInterval for result in results) / 1000
        if refused := [result.StatusCode.name for result in results if result.StatusCode.is_bad()]:
            log.info("the PLC refuses to monitor its outputs (%s), so they are read", refused[0])
        elif (slowest := max(publishing, sampling)) > max(SLOWEST, self._options.poll):
            log.info("the PLC grants a subscription of %.0f ms at best, so its outputs are read", slowest * 1000)
        else:
            self.sampling = publishing + sampling
            return True
        await client.uaclient.delete_subscriptions([granted.SubscriptionId])
        return False

    def _take(self, result: ua.PublishResult) -> None:
        """Changes are kept in the order of their time, and split where a bit changes twice, so a pulse still acts."""
        self._heard_at = time.monotonic()
        notices = []
        for data in result.NotificationMessage.NotificationData or []:
            if isinstance(data, ua.DataChangeNotification):
                notices += data.MonitoredItems
            elif isinstance(data, ua.StatusChangeNotification):
                self._longest_silence = -1.0
        if all(notice.Value.SourceTimestamp for notice in notices):
            notices.sort(key=lambda notice: notice.Value.SourceTimestamp)
        changes = self._changes
        for notice in notices:
            index = notice.ClientHandle
            twice = bool(changes) and index in changes[-1] and self.actuators[index].tag.type is bool
            if not changes or (twice and len(changes) < MOST_BEHIND):
                changes.append({})
            changes[-1][index] = notice.Value


def _bare(node: ua.NodeId, value: ua.Variant, index: str | None = None) -> ua.WriteValue:
    """In the node's exact type, and alone: Siemens servers refuse a status or a timestamp."""
    return ua.WriteValue(node, Attribute.Value, index, ua.DataValue(value, StatusCode=None))
