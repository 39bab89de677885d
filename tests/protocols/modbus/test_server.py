"""Requests and replies in raw bytes, as the Modbus Application Protocol V1.1b3 lays them out."""

import pytest
from waiting import until
from wired import Rig, Twin, map_file, mbpoll, null_modem, plant_on_wire, rtu


@pytest.fixture
async def plant():
    async with plant_on_wire() as plant:
        yield plant


async def test_reads(plant):
    plant.force(level=-10.0, starts=65537, running=True)
    client = await plant.client()
    await client.expect("02 0000 0007", "02 01 4a")  # stop_pb, estop_ok and running
    await client.expect("04 0000 0004", "04 08 000a ff9c 0001 1388")
    await client.expect("01 0000 0002", "01 01 00")
    await client.expect("01 03e8 0005", "01 01 0a")
    await client.expect("03 03e8 0001", "03 02 1388")


@pytest.mark.parametrize(
    ("request_", "reply", "values"),
    [
        ("05 0001 ff00", "05 0001 ff00", {"run": False, "lamp": True}),
        ("06 0002 fc18", "06 0002 fc18", {"demand": -1000}),
        ("0f 0000 0002 01 fd", "0f 0000 0002", {"run": True, "lamp": False}),
        ("10 0000 0003 06 0006 0002 01f4", "10 0000 0003", {"state": 6, "trip_code": 2, "demand": 500}),
        ("17 0001 0002 0002 0001 02 0007", "17 04 0000 0007", {"demand": 7}),
        ("05 03e8 ff00", "05 03e8 ff00", {"start_pb": True}),
        ("06 03e8 09c4", "06 03e8 09c4", {"target": 25}),
    ],
)
async def test_a_write_lands_whole_on_the_next_tick(plant, request_, reply, values):
    before = dict(plant.bench.values)
    await (await plant.client()).expect(request_, reply)
    assert plant.bench.values == before
    plant.step()
    assert {name: plant.bench[name] for name in values} == values


async def test_the_specifications_example_of_a_mask_write(plant):
    client = await plant.client()
    await client.ask("06 0002 0012")
    await client.expect("16 0002 00f2 0025", "16 0002 00f2 0025")
    assert await client.registers(3, 2) == [0x17]


REFUSED = {
    1: ["00", "07", "08 0000 1234", "0b", "11", "14 07 06 0004 0001 0002", "18 0000", "2b 0d 00", "41", "83 02"],
    2: [
        *["01 0002 0001", "01 0000 07d0", "01 03e7 0002", "01 03e8 0006", "02 0000 0008", "02 03e8 0001"],
        *["03 0003 0001", "03 0000 007d", "03 ffff 0002", "04 0004 0001", "05 0002 ff00", "06 0003 0001"],
        *["0f 0000 0003 01 07", "0f 0000 07b0 f6" + "ff" * 246, "10 0002 0002 04 0001 0001", "16 0003 0000 0001"],
        *["10 0000 007b f6" + "0001" * 123, "17 0003 0001 0002 0001 02 0007", "17 0000 0001 0003 0001 02 0007"],
        *["17 0000 0001 0000 0079 f2" + "0001" * 121, "2b 0e 04 03"],
    ],
    3: [
        *["01 0000 0000", "01 0000 07d1", "02 0000 07d1", "03 0000 007e", "04 0000 0000", "03 ffff 0000"],
        *["03", "03 0000", "03 0000 0001 00", "05 0000 0001", "05 0009 00ff", "06 0002 00", "0f 0000 0000 00"],
        *["0f 0000 0002 02 0300", "0f 0000 0009 01 03", "0f 0000 07b1 f7" + "ff" * 247, "10 0002 0001 04 0001 0001"],
        *["10 0002 0001 02 00", "10 0002 0002 02 0001", "10 0002 0000 00", "16 0002 0000", "10 0002"],
        *["17 0000 007e 0002 0001 02 0007", "17 0000 0001 0002 0000 00", "17 0000 0001 0002 0002 02 0007"],
        *["2b 0e 00 00", "2b 0e 05 00", "2b 0e 01"],
    ],
}


@pytest.mark.parametrize("code", REFUSED)
async def test_a_refused_request_has_its_code_and_changes_nothing(plant, code):
    client = await plant.client()
    for request in REFUSED[code]:
        assert await client.ask(request) == bytes((int(request[:2], 16) | 0x80, code)), request
    plant.step()
    assert plant.bench.journal == []


async def test_the_largest_requests_are_served_and_gaps_read_as_zero(tmp_path):
    async with plant_on_wire("--map", map_file(tmp_path, "lamp,coil,2999", "demand,holding,124")) as plant:
        client = await plant.client()
        await client.expect("0f 0408 07b0 f6" + "ff" * 246, "0f 0408 07b0")
        await client.expect("01 03e8 07d0", "01 fa 0a" + "00" * 248 + "80")
        await client.expect("10 0002 007b f6" + "0005" * 123, "10 0002 007b")
        await client.expect("17 0000 007d 0004 0079 f2" + "0009" * 121, "17 fa" + "0000" * 124 + "0009")


async def test_the_refusal_of_a_whole_block_names_the_spare_addresses_that_serve_it(plant):
    await (await plant.client()).expect("0f 0000 0010 02 01ff", "8f 02", unit=9)
    (warning,) = plant.report()["warnings"]
    assert "unit 9, function 15, write coil 0 to 15: exception 2" in warning
    assert "the default map has coil 0 to 1 and coil 1000 to " in warning and "--modbus-spare 14 " in warning
    async with plant_on_wire("--modbus-spare", 14) as roomy:
        client = await roomy.client()
        await client.expect("0f 0000 0010 02 01ff", "0f 0000 0010")
        await client.expect("01 0000 0010", "01 02 0100")
        await client.expect("01 0000 0011", "81 02")
        assert (await client.registers(4, 0, 16))[3:] == [5000] + [0] * 12
        assert await client.registers(3, 1000, 8) == [5000] + [0] * 7


@pytest.mark.parametrize(
    ("request_", "advice"),
    [
        ("03 9c41 0001", "40001 is a reference, which counts from 1: ask for holding 0"),
        ("04 7533 0001", "30003 is a reference, which counts from 1: ask for input 2"),
        ("03 0001 0003", "addresses count from 0, so 40001 is holding 0"),
    ],
)
async def test_a_refusal_names_the_map_and_explains_references(tmp_path, request_, advice):
    async with plant_on_wire("--map", map_file(tmp_path, "lamp,coil,7")) as plant:
        await (await plant.client()).ask(request_)
        (warning,) = plant.report()["warnings"]
        assert "map.csv has " in warning and advice in warning


async def test_a_refusal_on_a_serial_line_names_the_unit_that_was_asked():
    async with null_modem() as (ours, theirs), plant_on_wire("--modbus-serial", f"{ours}?unit=7") as plant:
        with open(theirs, "wb", buffering=0) as line:
            line.write(rtu("07 04 0063 0001"))
            assert "unit 7, function 4" in (await until(lambda: plant.report()["warnings"]))[0]


async def test_device_identification(plant):
    client = await plant.client()
    basic = await client.ask("2b 0e 01 00")
    assert basic.startswith(bytes.fromhex("2b 0e 01 82 00 00 03") + b"\x00\x0aplantbench\x01\x03rig\x02")
    assert await client.ask("2b 0e 01 55") == basic
    assert (await client.ask("2b 0e 02 00")).endswith(b"\x04\x03Rig")
    assert await client.ask("2b 0e 04 01") == bytes.fromhex("2b 0e 04 82 00 00 01") + b"\x01\x03rig"


async def test_the_internal_controller_keeps_its_actuators_but_the_panel_works():
    async with plant_on_wire(machines=["shredder"], controller="reference") as plant:
        client = await plant.client()
        await client.expect("05 0000 ff00", "85 02")
        assert "--plc external" in plant.peer["last_exception"]
        await client.set_coil(1002, True)
        await client.set_coil(1002, False)  # inside one tick, and it still acts
        plant.step(100)
        assert await client.registers(3, 0) == [4]  # PackML: idle


async def test_a_lone_machine_answers_every_unit_id(plant):
    client = await plant.client()
    for unit in (0, 1, 7, 255):
        assert (await client.registers(4, 3, unit=unit), client.unit) == ([5000], unit)


async def test_machines_take_unit_ids_in_order_or_share_one(tmp_path):
    path = map_file(tmp_path, "twin.lamp,coil,2,1", header="tag,table,address,unit_id")
    async with plant_on_wire("--map", path, machines=[Rig, Twin]) as plant:
        client = await plant.client()
        await client.set_coil(0, True, unit=2)
        await client.expect("0f 0000 0003 01 06", "0f 0000 0003", unit=1)
        await client.expect("03 0000 0001", "83 0b", unit=3)
        assert (await client.ask("2b 0e 04 01", unit=2)).endswith(b"twin")
        plant.step()
        assert [(each["run"], each["lamp"]) for each in plant.pacer.benches.values()] == [(False, True), (True, True)]


@pytest.mark.parametrize(
    ("kind", "scale", "order", "words"),
    [
        ("float32", 1, "ABCD", "4609 8300"),
        ("float32", 1, "CDAB", "8300 4609"),
        ("float32", 1, "BADC", "0946 0083"),
        ("float32", 1, "DCBA", "0083 0946"),
        ("int32", 100, "ABCD", "000d 6dcb"),
        ("int32", 100, "CDAB", "6dcb 000d"),
        ("int32", -100, "BADC", "f2ff 3592"),
        ("uint32", 100, "DCBA", "cb6d 0d00"),
    ],
)
async def test_word_orders_read_and_written(tmp_path, kind, scale, order, words):
    rows = [f"demand,holding,10,{kind},{scale},{order}", f"level,input,10,{kind},{scale},{order}"]
    async with plant_on_wire("--map", map_file(tmp_path, *rows)) as plant:
        client = await plant.client()
        await client.expect(f"10 000a 0002 04 {words}", "10 000a 0002")
        assert plant.stepped("demand") == 8800.75
        plant.bench.machine.io.level = 8800.75
        plant.step()
        await client.expect("04 000a 0002", f"04 04 {words}")
        await client.expect("04 000b 0001", f"04 02 {words[5:]}")


async def test_a_write_that_is_bad_in_one_part_changes_no_part(tmp_path):
    path = map_file(tmp_path, "demand,holding,2,float32", "level,holding,4")
    async with plant_on_wire("--map", path) as plant:
        client = await plant.client()
        await client.expect("10 0001 0002 04 0001 4609", "90 02")  # half of the float
        await client.expect("06 0003 8300", "86 02")
        await client.expect("10 0001 0003 06 0001 7fc0 0000", "90 03")  # not a number
        await client.expect("10 0001 0004 08 0001 4609 8300 0001", "90 02")  # reaches a sensor
        plant.step()
        assert plant.bench.journal == []


async def test_bits_of_a_word(tmp_path):
    rows = ["run,holding,10.0,", "lamp,holding,10.15,yes", "estop_ok,input,10.9,", "running,holding,10.4,"]
    async with plant_on_wire("--map", map_file(tmp_path, *rows, header="tag,table,address,invert")) as plant:
        client = await plant.client()
        assert await client.registers(3, 10) + await client.registers(4, 10) == [0x8000, 0x0200]
        await client.expect("16 000a 7ffe 0001", "16 000a 7ffe 0001")  # leaves the sensor's bit alone
        assert (plant.stepped("run"), plant.bench["lamp"]) == (True, True)
        assert await client.registers(3, 10) == [0x0011]


async def test_out_of_range_saturates_and_is_flagged(plant):
    client = await plant.client()
    plant.bench.machine.io.level = 5000.0
    await client.ask("06 0002 7530")
    assert plant.stepped("demand") == 10000
    assert await client.registers(4, 1) == [32767]
    assert [(row["tag"], row["raw"]) for row in plant.report()["io"] if row["saturated"]] == [
        ("demand", 30000),
        ("level", 32767),
    ]
    assert len(plant.report()["warnings"]) == 2


async def test_one_row_puts_a_sensor_on_coil_8000(tmp_path, need):
    async with plant_on_wire("--map", map_file(tmp_path, "running,coil,8000")) as plant:
        for running in (True, False):
            plant.force(running=running)
            read = await mbpoll(need("mbpoll"), "-0", "-p", plant.port, "-t", 0, "-r", 8000, "127.0.0.1")
            assert read == {8000: running}


async def test_mbpoll_starts_the_shredder_in_star_and_delta(need):
    async with plant_on_wire(machines=["shredder"]) as plant:

        async def poll(*words):
            return await mbpoll(need("mbpoll"), "-0", "-p", plant.port, "-r", 0, *words)

        await poll("-t", 0, "127.0.0.1", 1, 0, 1, 0)
        plant.step(15)
        assert (await poll("-t", 3, "-c", 3, "127.0.0.1"))[1] / 10 == pytest.approx(101, rel=0.05)
        plant.step(500)
        await poll("-t", 0, "127.0.0.1", 1, 0, 0, 0)
        plant.step(8)
        await poll("-t", 0, "127.0.0.1", 1, 0, 0, 1)
        plant.step(200)
        assert 885 <= (await poll("-t", 3, "-c", 3, "127.0.0.1"))[2] / 10 <= 900
        assert plant.bench.incidents == []
        await poll("-t", 0, "127.0.0.1", 1, 0, 1, 1)
        plant.step(10)
        assert [incident.name for incident in plant.bench.incidents] == ["phase_short"]
