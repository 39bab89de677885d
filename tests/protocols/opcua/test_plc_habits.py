"""Our client against what real PLCs' servers do: slow subscriptions, small limits, and I/O inside larger values."""

import pytest
import pytest_asyncio
from node_peers import free_port, node_peer
from real_time import options
from waiting import until
from wired import Rig, map_file, plant_on_wire

from plantbench.bench.bench import Bench
from plantbench.serve import serve

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def node(need, tmp_path_factory):
    async with node_peer(need("node-opcua"), "opcua_plc.js", tmp_path_factory.mktemp("pki")) as peer:
        yield peer


@pytest_asyncio.fixture(loop_scope="module")
async def plc(node):
    yield node
    await node.stop()


def rows(folder, **places):
    lines = [f'{tag}\tnsu=urn:plc;s="IO".{place}' for tag, place in places.items()]
    return map_file(folder, *lines, header="tag\taddress")


def dialling(port, folder, **places):
    return plant_on_wire("--connect", f"opc.tcp://127.0.0.1:{port}", "--map", rows(folder, **places))


async def holds(plc, **expected):
    async def there():
        values = await plc.get()
        return {name: values[name] for name in expected} == expected

    await until(there)


@pytest.mark.parametrize("slow", [{"publishing": 1000}, {"sampling": 1000}, {"subscriptions": 0}])
async def test_outputs_are_read_where_a_subscription_is_slow_or_refused(plc, tmp_path, caplog, slow):
    caplog.set_level("INFO", "plantbench")
    port = await plc.start(port=free_port(), nodes={"demand": "Int16"}, **slow)
    async with dialling(port, tmp_path, demand='"demand"') as plant:
        await plant.wire.plc.linked.wait()
        (peer,) = plant.wire.plc.peers
        for demand in range(1, 6):
            await plc.set(values={"demand": demand})
            goal = peer.requests + 2
            await until(lambda: peer.requests >= goal)  # noqa: B023
            assert plant.stepped("demand") == demand
        assert (peer.last_request, await plc.subscriptions()) == ("Read, 1 nodes", 0)
        assert ("refuses a subscription" if "subscriptions" in slow else "of 1000 ms at best") in caplog.text


async def test_the_delay_of_a_subscription_is_what_is_reported(plc, tmp_path):
    port = await plc.start(port=free_port(), nodes={"run": "Boolean"}, publishing=50, sampling=50)
    async with dialling(port, tmp_path, run='"run"') as plant:
        await until(lambda: plant.peer["requests"] > 30)
        assert await plc.subscriptions() == 1
        assert plant.peer["poll_ms"] >= 100


@pytest.mark.parametrize("ranges", [True, False])
async def test_elements_of_arrays_and_bits_of_words(plc, tmp_path, ranges):
    nodes = {"outs": "Boolean[4]", "ins": "Float[4]", "control": "UInt16", "status": "Int16", "x[1]": "Int16"}
    port = await plc.start(port=free_port(), nodes=nodes, ranges=ranges, operations=2)
    await plc.set(values={"outs": [False, False, True, False], "ins": [7, 7, 7, 7], "control": 0x0200})
    await plc.set(values={"status": 0x00F2, "x[1]": 12})
    places = {"run": '"outs"[2]', "lamp": '"control".9', "demand": '"x[1]"', "level": '"ins"[1]', "target": '"ins"[3]'}
    places |= {"running": '"status".%X15', "estop_ok": '"status".0', "start_pb": '"status".X1'}
    async with dialling(port, tmp_path, **places) as plant:
        await until(lambda: plant.stepped("running"))
        assert (plant.bench["lamp"], plant.bench["demand"]) == (True, 12)
        plant.force(level=-2.5)
        await holds(plc, ins=[7, -2.5, 7, 50], status=0x80F1 - 0x10000)
        plant.force(running=False)
        await holds(plc, status=0x00F1)
        assert plant.peer["exceptions"] == 0


async def test_members_of_a_structure(plc, tmp_path, caplog):
    def cell(speed, flags, time, ready, label="Feed belt"):
        drives = [{"label": label, "speed": 1, "flags": 2}, {"label": "", "speed": speed, "flags": flags}]
        return {"drives": drives, "time": time, "ready": ready}

    port = await plc.start(port=free_port(), nodes={"outs": "Cell", "ins": "Cell"})
    await plc.set(values={"outs": cell(120, 4, 0, False), "ins": cell(0, 0x10, 0, False)})
    places = {"demand": '"outs".drives[1].speed', "run": '"outs"."drives"[1].flags.2', "estop_ok": '"ins".ready'}
    places |= {"target": '"ins".time', "running": '"ins".drives[1].flags.0', "level": '"ins".drives[1].speed'}
    async with dialling(port, tmp_path, **places) as plant:
        await until(lambda: plant.stepped("running"))
        plant.force(level=33.5)
        await holds(plc, ins=cell(33.5, 0x11, 50, True))
        await plc.set(values={"outs": cell(-60, 4, 0, False, label="A longer label, which moves the rest")})
        await until(lambda: plant.stepped("demand") == -60)
    wrong = {"run": '"outs".redy', "lamp": '"outs".drives[2].speed', "demand": '"outs"', "level": '"ins".drives[0]'}
    async with dialling(port, tmp_path, **wrong):
        await until(lambda: "4 rows cannot work" in caplog.text)
    for words in ("no member redy, only drives, time, ready", "has 2 elements", "name a member", "name one value"):
        assert words in caplog.text


async def test_all_rows_that_cannot_work_are_listed_at_once(plc, tmp_path):
    port = await plc.start(port=free_port(), nodes={"run": "Boolean", "word": "UInt16", "ins": "Float[4]"})
    places = {"run": '"run"', "lamp": '"Lamp"', "demand": '"Demand"', "running": '"word".16', "level": '"ins"'}
    async with dialling(port, tmp_path, **places, target='"ins"[4]') as plant:
        head, *lines = (await plant.failure()).splitlines()
    assert head == "5 rows cannot work:"
    endings = ["BadNodeIdUnknown", "BadNodeIdUnknown", "UInt16 has no bit 16", "as in NAME[0]", "count from 0"]
    for row, (line, ending) in enumerate(zip(lines, endings, strict=True), start=3):
        assert f"map.csv:{row}: " in line and line.endswith(ending)


async def test_our_server_leaves_its_port_to_a_plc_on_this_computer(plc, tmp_path):
    port, bench = free_port(), Bench(Rig, controller=None)
    words = ["--connect", f"opc.tcp://127.0.0.1:{port}", "--opcua-port", port, "--no-hmi"]
    async with serve(bench, options(tmp_path, *words, "--map", rows(tmp_path, run='"run"'))) as plant:
        assert not plant.urls["opcua"].endswith(f":{port}")
        await plc.start(port=port, nodes={"run": "Boolean"})
        await plc.set(values={"run": True})
        await until(lambda: bench["running"])
