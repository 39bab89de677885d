"""The services that clients call: asyncua's, with our own admission, writes, methods and advertised address."""

import asyncio
import secrets
from collections.abc import Callable
from typing import Any, NoReturn
from urllib.parse import urlsplit

from asyncua import ua
from asyncua.common.utils import ServiceError
from asyncua.crypto.permission_rules import User, UserRole
from asyncua.server.internal_server import InternalServer
from asyncua.server.internal_session import InternalSession

from plantbench.addresses import EVERY_ADDRESS, with_port
from plantbench.protocols.opcua.activity import RemoteLink, Request
from plantbench.protocols.opcua.admission import Admission
from plantbench.protocols.opcua.conditions import Conditions
from plantbench.protocols.opcua.mirror import Mirror
from plantbench.protocols.opcua.monitoring import MonitoredItems
from plantbench.protocols.opcua.space import status
from plantbench.protocols.opcua.subscription import Subscription
from plantbench.realtime.proxy import SNAPSHOT_PERIOD

FASTEST_PUBLISHING = 10.0  # ms
CONTINUATION_POINTS = 100  # of unfinished browses, for each session


def url_of(host: str, port: int) -> str:
    return f"opc.tcp://{with_port(host, port)}"


class UaServices(InternalServer):
    mirror: Mirror
    time_task: asyncio.Task[None] | None

    def __init__(self, admission: Admission, advertised: list[tuple[str, int | None]], link: RemoteLink) -> None:
        super().__init__()
        self.admission, self._advertised, self.link = admission, advertised, link
        self.conditions = Conditions(self)
        self.user_manager = None  # `admission` does its work
        self.allow_remote_admin = False
        self.max_connections = 100
        self.max_monitored_item_queue_size = 1000
        self.max_unacked_messages_per_subscription = 100

    def create_session(self, name: Any, user: User | None = None, external: bool = False) -> InternalSession:
        return Session(self, name)

    def lookup_external_session(self, auth_token: ua.NodeId) -> None:
        """No session moves to a new channel: asyncua would hand it over before checking who asks."""

    def register_server(self, server: Any, conf: Any = None) -> NoReturn:
        raise ServiceError(ua.StatusCodes.BadServiceUnsupported)  # asyncua lets anybody register, without limit

    async def stop(self) -> None:
        for session in list(self._external_sessions.values()):
            await session.close_session()
        await self.subscription_service.delete_subscriptions(list(self.subscription_service.subscriptions))
        if self.time_task:  # asyncua would wait up to a second for it
            self.time_task.cancel()
            self.time_task = None
        await super().stop()

    def _mangle_endpoint_url(
        self, ep_url: str, params_ep_url: str | None = None, sockname: tuple[str, int] | None = None
    ) -> str:
        """An advertised name, by choice the one dialled. With none: what the client dialled, or else reached."""
        assert sockname is not None
        try:
            dialled = urlsplit(params_ep_url or "")
            host, port = dialled.hostname or "", dialled.port or sockname[1]
        except ValueError:
            host, port = "", sockname[1]
        if self._advertised:
            name, given = next((each for each in self._advertised if each[0] == host), self._advertised[0])
            return url_of(name, given or (port if name == host else sockname[1]))
        return url_of(sockname[0] if host in EVERY_ADDRESS else host, port)


class Session(InternalSession):
    def __init__(self, services: UaServices, peer: tuple[str, int]) -> None:
        name = with_port(*peer[:2])
        super().__init__(services, services.aspace, services.subscription_service, name, external=True)
        self._services, self._address, self._may_operate = services, peer[0], False
        self._link, self._number = services.link, self.session_id.Identifier
        self._unbrowsed: dict[bytes, tuple[list[ua.ReferenceDescription], int]] = {}  # with how many go in a reply
        self.reported = False  # the link has been told of the request in hand

    def activate_session(
        self, params: ua.ActivateSessionParameters, peer_certificate: bytes | None
    ) -> ua.ActivateSessionResult:
        name, role = self._services.admission.admit(
            self._address, peer_certificate, params.UserIdentityToken, self.nonce
        )
        result = super().activate_session(params, peer_certificate)
        self.user, self._may_operate = User(UserRole.User, name), role != "viewer"
        self._link.opened(self._number)
        self._link.tell(self._request("ActivateSession"))
        return result

    async def finish_request(self) -> None:
        """Any request keeps the watchdog fed: a client that writes only changes still publishes or keeps alive."""
        if self.is_activated() and not self.reported:
            self._link.tell(self._request(""))
        await self._link.keep_up()

    async def close_session(self, delete_subs: bool = True) -> None:
        self._link.closed(self._number)
        await super().close_session()  # nobody could take its subscriptions over

    def _request(self, words: str) -> Request:
        self.reported = True
        return Request(self._number, self.name, words)

    async def read(self, params: ua.ReadParameters) -> list[ua.DataValue]:
        mirror, items = self._services.mirror, params.NodesToRead or []
        values = self._services.attribute_service.read(params)
        sensors = [at for at, item in enumerate(items) if (tag := mirror.wired(item)) and tag.kind == "sensor"]
        request = self._request(f"Read, {len(items)} nodes")
        request.read = [items[at].NodeId.Identifier for at in sensors]
        if sensors and self._link.decides_reads:
            for at, value in zip(sensors, await self._link.ask(request), strict=True):
                values[at] = mirror.as_read(items[at].NodeId, value)
        else:
            request.sampling = SNAPSHOT_PERIOD if sensors else 0.0
            self._link.tell(request)
        if not self._may_operate:
            for index, item in enumerate(items):
                if item.AttributeId == ua.AttributeIds.UserAccessLevel and values[index].StatusCode.is_good():
                    values[index] = ua.DataValue(ua.Variant(values[index].Value.Value & 1, ua.VariantType.Byte))
        return values

    async def write(self, params: ua.WriteParameters) -> list[ua.StatusCode]:
        items = params.NodesToWrite or []
        return self._services.mirror.write(items, self._may_operate, self._request(f"Write, {len(items)} nodes"))

    async def browse(self, params: ua.BrowseParameters) -> list[ua.BrowseResult]:
        """asyncua ignores the client's limit, which is the size of a PLC's buffer."""
        most, earlier = params.RequestedMaxReferencesPerNode, list(self._unbrowsed)
        results = await super().browse(params)
        for at, result in enumerate(results):
            if 0 < most < len(result.References):
                if len(self._unbrowsed) >= CONTINUATION_POINTS and earlier:
                    del self._unbrowsed[earlier.pop(0)]  # Part 4, ContinuationPoint: a new request frees the oldest
                results[at] = self._some(result.References, most)
        return results

    async def browse_next(self, parameters: ua.BrowseNextParameters) -> list[ua.BrowseResult]:
        results = []
        for point in parameters.ContinuationPoints or []:
            if (rest := self._unbrowsed.pop(point, None)) is None:
                results.append(ua.BrowseResult(status(ua.StatusCodes.BadContinuationPointInvalid)))
            else:
                results.append(ua.BrowseResult() if parameters.ReleaseContinuationPoints else self._some(*rest))
        return results

    def _some(self, references: list[ua.ReferenceDescription], most: int) -> ua.BrowseResult:
        point = None
        if len(references) > most:
            if len(self._unbrowsed) >= CONTINUATION_POINTS:
                return ua.BrowseResult(status(ua.StatusCodes.BadNoContinuationPoints))
            self._unbrowsed[point := secrets.token_bytes(8)] = references[most:], most
        return ua.BrowseResult(ContinuationPoint=point, References=references[:most])

    async def create_monitored_items(
        self, params: ua.CreateMonitoredItemsParameters
    ) -> list[ua.MonitoredItemCreateResult]:
        subscription = self._own(params.SubscriptionId)
        results: list[ua.MonitoredItemCreateResult] = await super().create_monitored_items(params)
        self._tell_monitored(subscription, len(results))
        return results

    async def modify_monitored_items(
        self, params: ua.ModifyMonitoredItemsParameters
    ) -> list[ua.MonitoredItemModifyResult]:
        subscription = self._own(params.SubscriptionId)
        results: list[ua.MonitoredItemModifyResult] = await super().modify_monitored_items(params)
        self._tell_monitored(subscription, len(results))
        return results

    def _tell_monitored(self, subscription: Subscription, count: int) -> None:
        subscription.monitored_item_srv.describe(request := self._request(f"Monitor, {count} nodes"))
        self._link.tell(request)

    async def delete_monitored_items(self, params: ua.DeleteMonitoredItemsParameters) -> list[ua.StatusCode]:
        self._own(params.SubscriptionId)
        return await super().delete_monitored_items(params)

    async def set_monitoring_mode(self, params: ua.SetMonitoringModeParameters) -> list[ua.StatusCode]:
        self._own(params.SubscriptionId)
        return await super().set_monitoring_mode(params)

    async def set_publishing_mode(self, params: ua.SetPublishingModeParameters) -> list[ua.StatusCode]:
        params.SubscriptionIds = [each if self._owns(each) else -1 for each in params.SubscriptionIds or []]
        return await super().set_publishing_mode(params)

    def modify_subscription(self, params: ua.ModifySubscriptionParameters) -> ua.ModifySubscriptionResult:
        self._own(params.SubscriptionId).most = params.MaxNotificationsPerPublish
        return super().modify_subscription(params)

    async def call(self, params: list[ua.CallMethodRequest]) -> list[ua.CallMethodResult]:
        who = self.session_id, self.user.name or "", self._may_operate
        return [await self._services.conditions.call(request, *who) for request in params or []]

    async def create_subscription(
        self,
        params: ua.CreateSubscriptionParameters,
        callback: Callable[..., Any],
        request_callback: Callable[..., Any] | None = None,
    ) -> ua.CreateSubscriptionResult:
        if not params.RequestedPublishingInterval >= FASTEST_PUBLISHING:  # NaN too
            params.RequestedPublishingInterval = FASTEST_PUBLISHING
        result = await super().create_subscription(params, callback, request_callback)
        everyones = self.subscription_service.subscriptions
        everyones[result.SubscriptionId] = subscription = await Subscription.replacing(everyones[result.SubscriptionId])
        subscription.most = params.MaxNotificationsPerPublish
        subscription.monitored_item_srv = MonitoredItems(
            subscription, self._services.mirror, self._link, lambda: Request(self._number, self.name)
        )
        return result

    async def delete_subscriptions(self, ids: list[int]) -> list[ua.StatusCode]:
        """Only its own: the ids are easy to guess, and one of them may be a PLC's."""
        return await super().delete_subscriptions([each if self._owns(each) else -1 for each in ids or []])

    def republish(self, params: ua.RepublishParameters) -> ua.NotificationMessage:
        """asyncua answers with an empty message when it has none, and a client then asks for the next for ever."""
        self._own(params.SubscriptionId)
        message = super().republish(params)
        if not message.NotificationData:
            raise ServiceError(ua.StatusCodes.BadMessageNotAvailable)
        return message

    def _own(self, subscription_id: int) -> Subscription:
        if not self._owns(subscription_id):
            raise ServiceError(ua.StatusCodes.BadSubscriptionIdInvalid)
        subscription: Subscription = self.subscription_service.subscriptions[subscription_id]
        return subscription

    def _owns(self, subscription_id: int) -> bool:
        subscription = self.subscription_service.subscriptions.get(subscription_id)
        return subscription is not None and subscription.session_id == self.session_id

    async def transfer_subscriptions(
        self, params: ua.TransferSubscriptionsParameters, callback: Callable[..., Any]
    ) -> list[ua.TransferResult]:
        """A client that reconnects makes its subscriptions anew."""
        return [ua.TransferResult(status(ua.StatusCodes.BadSubscriptionIdInvalid)) for _ in params.SubscriptionIds]
