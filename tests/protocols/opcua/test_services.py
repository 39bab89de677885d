"""What OPC UA's Part 4 promises a client, asked for by node-opcua."""

import asyncio
from itertools import pairwise

import pytest
import pytest_asyncio
from asyncua import Server
from node_peers import Refused, node_peer
from real_time import options, serving
from waiting import until
from wired import Rig, map_file

from plantbench.accounts import Accounts
from plantbench.bench.bench import Bench
from plantbench.maps.iomap import default_map
from plantbench.protocols.exports.nodeset import as_nodeset

pytestmark = pytest.mark.asyncio(loop_scope="module")
PASSWORD = "a long password"


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def plant(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    for role in ("operator", "viewer"):
        Accounts(folder).add(role, role, PASSWORD)
    async with serving([Bench(Rig, controller=None), Bench("shredder")], options(folder)) as served:
        served.rig = served.pacer.benches["rig"]
        yield served


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def peer(need, tmp_path_factory):
    async with node_peer(need("node-opcua"), "opcua_client.js", tmp_path_factory.mktemp("pki")) as peer:
        yield peer


@pytest_asyncio.fixture(loop_scope="module")
async def node(peer, plant):
    await peer.connect(url=plant.url)
    yield peer
    await peer.disconnect()


@pytest.mark.parametrize("closed", ["operator", "viewer"])
async def test_two_sessions_on_one_channel_keep_their_own_rights_and_outlive_each_other(plant, node, closed):
    rights = {"operator": ["Good"], "viewer": ["BadUserAccessDenied"]}

    async def works(role, demand):
        await node.use(user=role)
        assert await node.write(values={"rig.lamp": True}) == rights[role]
        plant.rig.set(demand=demand)

        async def notified():
            return {"value": demand, "user": role} in [
                {key: each[key] for key in ("value", "user")} for each in await node.seen()
            ]

        await until(notified)

    for role in rights:
        await node.login(user=role, password=PASSWORD)
        await node.subscribe(name="rig.demand")
    with pytest.raises(Refused, match="BadUserAccessDenied"):
        await node.login(user="nobody", password="wrong")
    for demand, role in enumerate([*rights, *rights], start=1):
        await works(role, demand)
    await until(lambda: len(plant.wire.plc.peers) == 3)  # with the anonymous one
    assert len({peer.address for peer in plant.wire.plc.peers}) == 1

    await node.use(user=closed)
    await node.logout()
    await works(*(rights.keys() - {closed}), 9)
    await until(lambda: len(plant.wire.plc.peers) == 2)


async def test_the_servers_own_variables_have_typed_values(node):
    expected = {2735: "UInt16", 2736: "UInt16", 2737: "UInt16", 2269: "String", 2271: "String", 2272: "Double"}
    expected |= {2992: "UInt32", 2993: "LocalizedText", 2994: "Boolean", 3704: "ExtensionObject", 2294: "Boolean"}
    expected |= {11702: "UInt32", 11703: "UInt32", 12911: "UInt32", 3709: "Int32", 11705: "UInt32"}
    assert {number: (await node.read(name=number))["type"] for number in expected} == expected
    assert (await node.read(name=2735))["value"] == 100


async def test_a_browse_comes_in_parts_of_the_size_asked(plant, node):
    *parts, last = await node.browseInParts(name="shredder", most=7)
    assert {len(part) for part in parts} == {7} and 1 <= len(last) <= 7
    names = [name for part in (*parts, last) for name in part]
    assert names == [f"shredder.{name}" for name in plant.pacer.benches["shredder"].tags]


async def test_sampling_and_queues_are_as_revised(node):
    assert await node.subscribe(name="rig.level", sampling=-1, queue=0) == {"sampling": 20, "queue": 1}
    assert await node.subscribe(name="rig.sim_time", sampling=300, queue=5) == {"sampling": 300, "queue": 5}

    async def samples():
        times = [each["value"] for each in await node.seen() if each["name"] == "rig.sim_time"]
        return len(times) >= 6 and times

    started = asyncio.get_running_loop().time()
    times = await until(samples)
    assert all(before < after for before, after in pairwise(times))
    assert len(times) <= 3 + (asyncio.get_running_loop().time() - started) / 0.3  # it changes every 20 ms


async def test_a_message_has_no_more_notifications_than_asked(plant, node):
    names = [f"shredder.{name}" for name in list(plant.pacer.benches["shredder"].tags)[:10]]
    sizes = await node.firstMessages(names=names, most=3)
    assert max(sizes) == 3 and sum(sizes) >= 10


async def test_a_write_of_the_wrong_type_is_logged_with_both_types(node, caplog):
    assert await node.write(values={"rig.demand": 5}, type="Float") == ["BadTypeMismatch"]
    await until(lambda: "'rig.demand': the client sent Float, and the node takes Double" in caplog.text)


async def test_probes_can_be_kept_off_and_the_plc_of_connect_keeps_its_actuators(peer, tmp_path):
    bench, path = Bench("shredder", controller=None), map_file(tmp_path, "km_star,coil,0")
    settings = options(tmp_path, "--opcua-no-probes", "--connect", "modbus://127.0.0.1:1", "--map", path)
    async with serving([bench], settings) as plant:
        await peer.connect(url=plant.url)
        wired = [f"shredder.{name}" for name, tag in bench.tags.items() if tag.kind != "probe"]
        assert await peer.browse(name="shredder") == wired and len(wired) < len(bench.tags)
        assert (await peer.read(name="shredder.mass_shredded"))["type"] == "Null"
        assert await peer.write(values={"shredder.km_star": True, "shredder.jam_lamp": True}) == [
            "BadNotWritable",
            "Good",
        ]
        await peer.disconnect()


async def test_asyncua_imports_the_nodeset_export():
    server = Server()
    await server.init()
    await server.import_xml(xmlstring=as_nodeset(default_map([Rig])))
    index = await server.get_namespace_index("urn:plantbench")
    assert await server.get_node(f"ns={index};s=rig.target").read_value() == 50
