import asyncio
import math
import socket
from contextlib import closing, suppress
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

import pytest
import pytest_asyncio
from asyncua import Client, ua
from node_peers import node_peer
from odd_machine import Odd
from real_time import opcua_server, options, serving
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.errors import InputError
from plantbench.maps.iomap import default_map
from plantbench.protocols.exports.nodeset import as_nodeset
from plantbench.protocols.opcua.conditions import AlarmState

pytestmark = pytest.mark.asyncio(loop_scope="module")
Type, Attribute = ua.VariantType, ua.AttributeIds


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def plant(tmp_path_factory):
    benches = [Bench("shredder", controller=None), Bench(Odd, controller=None), Bench("mixer")]
    async with serving(benches, options(tmp_path_factory.mktemp("data"), "--watchdog", "20 s"), speed=3) as served:
        served.shredder, served.odd, served.mixer = benches
        yield served


@pytest_asyncio.fixture(loop_scope="module")
async def client(plant):
    async with Client(plant.url, timeout=30, watchdog_intervall=30) as connected:
        yield connected


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def node(need, tmp_path_factory):
    async with node_peer(need("node-opcua"), "opcua_client.js", tmp_path_factory.mktemp("pki")) as peer:
        yield peer


def at(client, name):
    return client.get_node(f"ns=2;s={name}")


async def write(client, *items, **extra):
    """The status of each (name, value) in one request."""
    values = [
        ua.WriteValue(ua.NodeId(name, 2), Attribute.Value, Value=ua.DataValue(value) if bare else value, **extra)
        for name, value in items
        for bare in [not isinstance(value, ua.DataValue)]
    ]
    return [status.name for status in await client.uaclient.write(ua.WriteParameters(values))]


async def ticks(bench, count):
    goal = bench.ticks + count
    await until(lambda: bench.ticks >= goal)


class Values(list):
    def datachange_notification(self, node, value, data):
        self.append(value)


async def test_every_node_holds_its_declared_type_with_a_source_timestamp(plant, client):
    assert (await client.get_namespace_array())[2] == "urn:plantbench"
    names = [f"{bench.name}.{tag}" for bench in plant.pacer.benches.values() for tag in bench.tags]
    await ticks(plant.odd, 10)
    nodes = [at(client, name) for name in names]
    values, declared = [await client.read_attributes(nodes, each) for each in (Attribute.Value, Attribute.DataType)]
    types = {name: value.Value.VariantType for name, value in zip(names, values, strict=True)}
    assert [each.value for each in types.values()] == [each.Value.Value.Identifier for each in declared]
    assert all(datetime.now(UTC) - value.SourceTimestamp < timedelta(minutes=10) for value in values)
    expected = {"km_star": Type.Boolean, "state": Type.Int32, "motor_speed": Type.Double, "sim_time": Type.UInt32}
    assert {name: types[f"shredder.{name}"] for name in expected} == expected


async def test_a_counter_wraps_and_another_whole_number_saturates(plant, client):
    await until(lambda: plant.proxy.machines["odd"].values["parts"])
    assert await client.read_values([at(client, "odd.parts"), at(client, "odd.huge")]) == [7, 2**31 - 1]


async def test_units_ranges_and_descriptions(client):
    current = at(client, "shredder.motor_current")
    unit = await (await current.get_child("0:EngineeringUnits")).read_value()
    assert (unit.UnitId, unit.DisplayName.Text) == (4279632, "A")  # from the OPC Foundation's UNECE table
    assert await (await current.get_child("0:EURange")).read_value() == ua.Range(0, 650)
    assert (await current.read_description()).Text == "Motor line current (IT1)"
    assert await current.read_type_definition() == ua.NodeId(ua.ObjectIds.AnalogItemType)
    assert (await at(client, "odd.demand.EngineeringUnits").read_value()).UnitId == -1


@pytest.mark.parametrize(
    ("name", "value", "status"),
    [
        ("odd.step", ua.Variant(1, Type.Int32), "BadTypeMismatch"),
        ("odd.step", ua.Variant([True], Type.Boolean), "BadTypeMismatch"),
        ("odd.step", ua.Variant(None), "BadTypeMismatch"),
        ("odd.step", ua.DataValue(True, StatusCode=ua.StatusCode(ua.StatusCodes.BadNoData)), "BadWriteNotSupported"),
        ("odd.valve", ua.Variant(5.0, Type.Float), "BadTypeMismatch"),
        ("odd.valve", math.nan, "BadOutOfRange"),
        ("odd.valve", 100.5, "BadOutOfRange"),
        ("odd.level", 5.0, "BadNotWritable"),
        ("odd.huge", ua.Variant(1, Type.Int32), "BadNotWritable"),
        ("odd.valve.EURange", ua.Range(0, 1), "BadNotWritable"),
        ("mixer.state", ua.Variant(6, Type.Int32), "BadNotWritable"),  # its controller is internal
        ("odd.nothing", True, "BadNodeIdUnknown"),
    ],
)
async def test_a_refused_write_changes_nothing(plant, client, name, value, status):
    journals = [len(plant.odd.journal), len(plant.mixer.journal)]
    before = await at(client, name).read_data_value(raise_on_bad_status=False)
    assert await write(client, (name, value)) == [status]
    await ticks(plant.odd, 5)
    assert [len(plant.odd.journal), len(plant.mixer.journal)] == journals
    assert (await at(client, name).read_data_value(raise_on_bad_status=False)).Value == before.Value


async def test_the_sound_items_of_a_request_land_in_one_tick(plant, client):
    statuses = await write(client, ("odd.valve", 12.5), ("odd.level", 1.0), ("odd.manual_mode", True))
    assert statuses == ["Good", "BadNotWritable", "Good"]
    await until(lambda: plant.odd["manual_mode"])
    first, second = plant.odd.journal[-2:]
    assert (first.tick, first.input.value, second.input.name) == (second.tick, 12.5, "manual_mode")


async def test_a_client_reads_back_what_it_wrote_and_a_pulse_acts_once(plant, client):
    for value in range(11, 50):
        await write(client, ("odd.demand", float(value)))
        assert await at(client, "odd.demand").read_value() == value
    await asyncio.gather(write(client, ("odd.start_pb", True)), write(client, ("odd.start_pb", False)))
    await ticks(plant.odd, 30)
    pulse = [entry for entry in plant.odd.journal if entry.input.name == "start_pb"]
    assert [entry.input.value for entry in pulse] == [True, False]
    assert pulse[0].tick < pulse[1].tick


async def test_a_node_returns_to_the_truth_when_a_write_had_no_effect(plant, client):
    plant.odd.inject("reset_pb.stuck")
    await ticks(plant.odd, 2)
    assert await write(client, ("odd.reset_pb", True)) == ["Good"]

    async def released():
        return not await at(client, "odd.reset_pb").read_value()

    await until(released)
    assert plant.odd.machine.io.reset_pb


@pytest.mark.parametrize(("kind", "band"), [(ua.DeadbandType.Absolute, 2.2), (ua.DeadbandType.Percent, 4.0)])
async def test_a_deadband_reports_a_slow_drift(client, kind, band):  # 4 % of -5 to 50 is 2.2
    await write(client, ("odd.demand", 0.0))
    seen = Values()
    subscription = await client.create_subscription(20, seen)
    await subscription.deadband_monitor(at(client, "odd.demand"), band, kind, queuesize=20)
    for value in range(1, 10):
        await write(client, ("odd.demand", float(value)))
    await until(lambda: 9 in seen)
    assert seen == [0, 3, 6, 9]


async def test_nobody_changes_the_address_space_or_another_clients_subscription(plant, client):
    with pytest.raises(ua.uaerrors.BadUserAccessDenied):
        await client.nodes.objects.add_folder(2, "mine")
    with pytest.raises(ua.uaerrors.BadUserAccessDenied):
        await client.delete_nodes([at(client, "odd.level")])
    with pytest.raises(ua.uaerrors.BadNotWritable):
        await at(client, "odd.level").write_attribute(Attribute.AccessLevel, ua.DataValue(ua.Variant(3, Type.Byte)))
    subscription = await client.create_subscription(20, Values())
    async with Client(plant.url, timeout=30) as other:
        (result,) = await other.uaclient.delete_subscriptions([subscription.subscription_id])
    assert result.name == "BadSubscriptionIdInvalid"
    with pytest.raises(ua.uaerrors.BadUserAccessDenied):
        await Client(plant.url.replace("//", "//admin:anything@"), timeout=30).connect()


async def test_a_port_in_use_names_the_flag(plant):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match="--opcua-port"):
        async with opcua_server(plant.proxy, options(plant.settings.data_dir, "--opcua-port", taken.getsockname()[1])):
            pass


async def test_node_opcua_browses_subscribes_and_starts_the_shredder(plant, node):
    await node.connect(url=plant.url)
    assert {"shredder", "odd", "mixer"} <= set(await node.browse())
    assert await node.browse(name="shredder") == [f"shredder.{name}" for name in plant.shredder.tags]
    await node.subscribe(name="shredder.motor_speed")
    assert await node.write(values={"shredder.km_star": 1}, type="Int16") == ["BadTypeMismatch"]

    async def speed_above(rpm):
        return [each for each in await node.seen() if each["value"] > rpm and each["stamp"]]

    assert await node.write(values={"shredder.km_forward": True, "shredder.km_star": True}) == ["Good", "Good"]
    await until(lambda: speed_above(800))
    await node.write(values={"shredder.km_star": False})
    await until(lambda: not plant.shredder["km_star_aux"])
    await ticks(plant.shredder, 5)
    await node.write(values={"shredder.km_delta": True})
    await until(lambda: plant.shredder["km_delta_aux"])
    await until(lambda: speed_above(885))
    assert plant.shredder.incidents == []

    # It is a peer of the wire, so it feeds the watchdog and shows in the diagnostics.
    await until(lambda: plant.wire.plc.watchdog.states["shredder"] == "up")
    (peer,) = [peer for peer in plant.wire.plc.peers if peer.drives == {"shredder"}]
    assert (
        peer.last_exception
        == "BadTypeMismatch on writing 'shredder.km_star': the client sent Int16, and the node takes Boolean"
    )
    await node.disconnect()
    await until(lambda: peer not in plant.wire.plc.peers)


async def test_node_opcua_gets_its_subscription_back_after_a_broken_connection(plant, node):
    ends = []

    async def pipe(reader, writer):
        with closing(writer), suppress(ConnectionError):
            while data := await reader.read(65536):
                writer.write(data)

    async def relay(reader, writer):
        far_reader, far_writer = await asyncio.open_connection("127.0.0.1", urlsplit(plant.url).port)
        ends.append(writer)
        await asyncio.gather(pipe(reader, far_writer), pipe(far_reader, writer))

    async def follows(level):
        plant.odd.set(demand=level)
        return any(each["value"] == level for each in await node.seen())

    async with await asyncio.start_server(relay, "127.0.0.1", 0) as cable:
        await node.connect(url=f"opc.tcp://127.0.0.1:{cable.sockets[0].getsockname()[1]}", retries=5)
        await node.subscribe(name="odd.level")
        await until(lambda: follows(21))
        ends[-1].transport.abort()
        await until(lambda: follows(22))
        await node.disconnect()


async def test_the_nodeset_export_describes_the_live_server(node, client, tmp_path):
    (tmp_path / "odd.xml").write_text(as_nodeset(default_map([Odd])), encoding="utf-8")
    loaded = await node.load(file=str(tmp_path / "odd.xml"))
    assert list(loaded) == [f"odd.{name}" for name in Odd.tags]
    for name, exported in loaded.items():
        live = at(client, name)
        properties = {
            each.nodeid.Identifier[len(name) :]: await each.read_value() for each in await live.get_properties()
        }
        span, unit = properties.get(".EURange"), properties.get(".EngineeringUnits")
        assert exported == {
            "data_type": (await live.read_data_type()).Identifier,
            "variable_type": (await live.read_type_definition()).Identifier,
            "access": (await live.read_attribute(Attribute.AccessLevel)).Value.Value,
            "description": " ".join((await live.read_description()).Text.strip("\x07").split()),
            "range": span and [span.Low, span.High],
            "unit": unit and [unit.UnitId, unit.DisplayName.Text],
        }


async def test_node_opcua_receives_refreshes_and_acknowledges_alarms(plant, node):
    alarms, asked = plant.alarms, []

    def acknowledge(request):
        asked.append(request)
        alarms.publish(request.machine, request.name, AlarmState(active=True))

    async def events(count):
        async def enough():
            return len(seen := await node.seen()) >= count and seen

        return await until(enough)

    alarms.on_acknowledge = acknowledge
    for machine, name in (("odd", "high"), ("odd", "quiet"), ("mixer", "high")):
        alarms.declare(machine, name, f"The {machine} level is {name}", 700)
    alarms.publish("odd", "high", AlarmState(active=True, acknowledged=False))

    # A viewer that connects late learns of the standing alarm by a refresh.
    await node.connect(url=plant.url)
    await node.subscribeToAlarms()
    assert await node.refresh() == "Good"
    start, first, end = await events(3)
    assert [each["EventType"] for each in (start, first, end)] == [2787, 2915, 2788]
    expected = {"ConditionId": "odd.Alarms.high", "SourceName": "odd", "Message": "The odd level is high"}
    expected |= {"Severity": 700, "Retain": True, "ActiveState.Id": True, "AckedState.Id": False}
    assert {key: first[key] for key in expected} == expected

    # It clears and comes back: the old event's id must not acknowledge the new occurrence.
    alarms.publish("odd", "high", AlarmState(acknowledged=False))
    alarms.publish("odd", "high", AlarmState(active=True, acknowledged=False))
    cleared, again = (await events(5))[3:]
    assert (cleared["ActiveState.Id"], cleared["Retain"]) == (False, True)
    assert await node.acknowledge(event=first) == "BadEventIdUnknown"
    assert await node.acknowledge(event=again, comment="Seen") == "Good"
    assert asked == [("odd", "high", "", "Seen")]
    acknowledged = (await events(6))[5]
    assert (acknowledged["AckedState.Id"], acknowledged["Comment"]) == (True, "Seen")
    assert await node.acknowledge(event=acknowledged) == "BadConditionBranchAlreadyAcked"
    assert (await node.read(name="odd.Alarms.high.AckedState.Id"))["value"] is True

    # A machine's folder reports that machine's alarms alone.
    await node.connect(url=plant.url)
    await node.subscribeToAlarms(name="odd")
    alarms.publish("mixer", "high", AlarmState(active=True, acknowledged=False))
    alarms.publish("odd", "high", AlarmState())
    (normal,) = await events(1)
    assert (normal["ConditionId"], normal["Retain"]) == ("odd.Alarms.high", False)
    await node.disconnect()
