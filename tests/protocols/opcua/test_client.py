import asyncio
import shutil
import time
from types import SimpleNamespace

import psutil
import pytest
import pytest_asyncio
from asyncua import ua
from node_peers import free_port, node_peer
from real_time import options, running
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.maps.mapfile import load_map
from plantbench.protocols.opcua.certificates import Certificates
from plantbench.protocols.opcua.login import PASSWORD_VARIABLE
from plantbench.protocols.opcua.nodes import Found
from plantbench.protocols.opcua.parts import Part
from plantbench.protocols.transport import ClientOptions, PeerError, transport_for

in_loop = pytest.mark.asyncio(loop_scope="module")
NODES = {"km_forward": "Boolean", "km_star": "Boolean", "km_delta": "Boolean", "state": "Byte", "note": "String"}
NODES |= {"estop_ok": "Boolean", "motor_speed": "Float", "motor_current": "Int16", "sim_time": "UInt32"}


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def plc(need, tmp_path_factory):
    async with node_peer(need("node-opcua"), "opcua_plc.js", tmp_path_factory.mktemp("pki")) as peer:
        yield peer


def write_map(folder, rows=None):
    rows = rows or {name: f'nsu=urn:plc;s="IO"."{name}"' for name in NODES if name != "note"}
    lines = [f"{tag}\t{address}\t{10 if tag == 'motor_current' else ''}" for tag, address in rows.items()]
    (folder / "map.csv").write_text("\n".join(["tag\taddress\tscale", *lines]))
    return folder / "map.csv"


def client_for(url, folder, rows=None, **given):
    points = load_map([load_machine("shredder")], write_map(folder, rows), connect=True).named
    return transport_for(url, points, ClientOptions(folder, **given))


async def exchange(transport):
    try:
        await transport.open()
        await transport.write([point.to_raw(point.tag.rest)[0] for point in transport.sensors])
        return await transport.read()
    finally:
        await transport.close()


@in_loop
async def test_it_drives_the_shredder_and_survives_ten_restarts_with_the_namespace_moving(plc, tmp_path, caplog):
    port, bench = free_port(), Bench("shredder", controller=None)
    rows = {name: f'nsu=urn:plc;s="IO"."{name}"' for name in NODES if name != "note"}
    rows["state"] = 'ns=2;s="IO"."state"'  # an index is followed by the URI that it first stood for
    args = options(tmp_path, "--connect", f"opc.tcp://127.0.0.1:{port}", "--map", write_map(tmp_path, rows))

    async def holds(name, test):
        return test((await plc.get())[name])

    async with running([bench], args, speed=3):
        await until(lambda: "connection refused" in caplog.text)
        await plc.start(port=port, nodes=NODES)
        await plc.set(values={"km_forward": True, "km_star": True})
        await until(lambda: holds("motor_speed", lambda rpm: rpm > 800))
        await plc.set(values={"km_star": False})
        await until(lambda: not bench["km_star_aux"])
        await asyncio.sleep(0.05)
        await plc.set(values={"km_delta": True})
        await until(lambda: bench["km_delta_aux"])
        await until(lambda: holds("motor_speed", lambda rpm: 885 < rpm < 900))
        await until(lambda: holds("motor_current", lambda raw: raw > 50 and abs(raw - 10 * bench["motor_current"]) < 5))
        assert bench.incidents == []

        counts = []
        for restart in range(1, 11):
            await plc.stop()
            await plc.start(port=port, nodes=NODES, shift=restart % 3)
            await plc.set(values={"state": restart})
            await until(lambda: bench["state"] == restart)  # noqa: B023
            await until(lambda: holds("estop_ok", bool))  # unchanged in the plant, and yet written again
            counts.append((len(asyncio.all_tasks()), len(psutil.Process().net_connections())))
        for tally in zip(*counts, strict=True):  # tasks, then sockets
            assert min(tally[-3:]) <= max(tally[:3])
    assert await plc.sessions() == 0
    await plc.stop()


@in_loop
async def test_a_row_that_cannot_work_is_named(plc, tmp_path):
    url = f"opc.tcp://127.0.0.1:{await plc.start(port=free_port(), nodes=NODES)}"
    star = 'nsu=urn:plc;s="IO"."km_star"'
    for rows, words in (
        ({"km_star": "nsu=urn:plc;s=nothing"}, r"map\.csv:2: cannot find shredder\.km_star .*BadNodeIdUnknown"),
        ({"km_star": "nsu=urn:lost;s=x"}, "no namespace urn:lost; it has .*urn:plc"),
        ({"motor_speed": star}, "of the type Boolean, which cannot hold shredder.motor_speed"),
        ({"km_star": 'nsu=urn:plc;s="IO"."note"'}, "of the type String"),
        ({"km_star": star, "km_star_aux": star.replace("nsu=urn:plc", "ns=2")}, r"csv:3: .* same node .*csv:2"),
        ({"sim_time": "i=2267"}, "cannot write shredder.sim_time at i=2267: BadNotWritable"),
    ):
        with pytest.raises(PeerError, match=words):
            await exchange(client_for(url, tmp_path, rows))

    polled = client_for(url, tmp_path, {"km_star": star}, lockstep=True)
    await polled.open()
    await plc.set(values={"km_star": True})
    assert await polled.read() == [True]  # at once, with no publishing interval between
    await polled.close()
    await plc.stop()


@in_loop
async def test_it_logs_in_by_password_or_certificate_to_a_plc_that_it_trusts(plc, tmp_path, monkeypatch):
    address = f"127.0.0.1:{await plc.start(port=free_port(), nodes=NODES, password='open sesame')}"
    url, store = f"opc.tcp://plc@{address}", Certificates(tmp_path)
    await plc.set(values={"state": 4})
    monkeypatch.setenv(PASSWORD_VARIABLE, "wrong")
    with pytest.raises(PeerError, match="use --connect-security sign or encrypt"):
        await exchange(client_for(f"opc.tcp://{address}", tmp_path))
    with pytest.raises(PeerError, match="is not trusted; to trust it, move"):
        await exchange(client_for(url, tmp_path))
    shutil.move(next(store.rejected.iterdir()), store.trusted)
    with pytest.raises(PeerError, match="refused the login"):
        await exchange(client_for(url, tmp_path))
    with pytest.raises(PeerError, match="wants a login"):
        await exchange(client_for(f"opc.tcp://{address}", tmp_path, security="sign"))

    (tmp_path / "secret").write_bytes(b"\xef\xbb\xbfopen sesame\r\n")
    for mode in ("sign", "encrypt"):
        transport = client_for(url, tmp_path, password_file=tmp_path / "secret", security=mode)
        assert await exchange(transport) == [4, False, False, False]
    transport = client_for(f"opc.tcp://{address}", tmp_path, certificate=store.folder / "client.pem")
    assert await exchange(transport) == [4, False, False, False]
    await plc.stop()


@in_loop
async def test_a_write_is_the_bare_value_in_the_nodes_own_type(plc, tmp_path, monkeypatch):
    url = f"opc.tcp://127.0.0.1:{await plc.start(port=free_port(), nodes=NODES)}"
    transport = client_for(url, tmp_path, {"motor_speed": 'nsu=urn:plc;s="IO"."motor_speed"'})
    await transport.open()
    sent, socket = [], transport._client.uaclient.protocol.transport
    send = socket.write
    monkeypatch.setattr(socket, "write", lambda data: (sent.append(bytes(data)), send(data)))
    await transport.write([8800.75])
    # Attribute 13, no index range, a DataValue whose mask says value only, a Float, and its four bytes.
    assert sent[0].endswith(bytes.fromhex("0d000000 ffffffff 01 0a 00830946"))
    assert (await plc.get())["motor_speed"] == 8800.75
    await transport.close()
    await plc.stop()


@in_loop
async def test_changes_between_two_reads_keep_their_order(tmp_path):
    transport = client_for("opc.tcp://127.0.0.1:1", tmp_path, {"km_forward": "i=1", "km_reverse": "i=2"})
    transport._outputs, transport._longest_silence, transport._subscribed = [ua.DataValue(False)] * 2, 60, True
    transport._from_plc = [Found(point, None, Part(), None) for point in transport.actuators]
    base = ua.get_win_epoch()
    # A server lists them node by node: forward came on at 1 s and off at 3 s, then reverse on at 4 s.
    notices = [
        ua.MonitoredItemNotification(index, ua.DataValue(value, SourceTimestamp=base.replace(second=second)))
        for index, value, second in ((1, True, 4), (0, True, 1), (0, False, 3))
    ]
    message = SimpleNamespace(NotificationData=[ua.DataChangeNotification(notices)])
    transport._take(SimpleNamespace(NotificationMessage=message))
    assert [await transport.read() for _ in range(3)] == [[True, False], [False, True], [False, True]]
    transport._heard_at = time.monotonic() - 61
    with pytest.raises(PeerError, match="subscription has ended"):
        await transport.read()


@pytest.mark.parametrize(
    ("url", "rows", "words"),
    [
        ("opc.tcp://me:hunter2@127.0.0.1", None, PASSWORD_VARIABLE),
        ("opc.tcp://me:hunter2@127.0.0.1:port", None, "write an OPC UA server as"),
        ("opc.tcp://me@127.0.0.1", None, "me has no password"),
        ("opc.tcp://127.0.0.1", {"km_star": "DB1.DBX0.0"}, r"map\.csv:2: DB1.DBX0.0 is not a node id"),
        ("opc.tcp://127.0.0.1", {"km_star": "00001"}, "coil 0 is not a node id"),
        ("opc.tcp://127.0.0.1", {"km_star": "ns=2;i=seven"}, "is not a node id"),
    ],
)
def test_bad_input_is_refused_before_dialling(url, rows, words, tmp_path, monkeypatch):
    monkeypatch.delenv(PASSWORD_VARIABLE, raising=False)
    with pytest.raises(InputError, match=words) as refusal:
        client_for(url, tmp_path, rows)
    assert "hunter2" not in str(refusal.value)
