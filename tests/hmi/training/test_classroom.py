"""Seats and results, with no browser."""

import asyncio
import csv
import io

import pytest
from classrooms import classroom
from starlette.requests import HTTPConnection
from waiting import until

from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.hmi.history import queries
from plantbench.hmi.training.storage import results_csv
from plantbench.hmi.visitor import Visitor
from plantbench.realtime.calls import Rewind

JAM = "shredder/3_recovery"


async def begin(room, name):
    seat = await room.join(name, "")
    await seat.load(JAM, room.library.read()[JAM])
    seat.begin()
    return seat


async def test_each_trainee_has_a_copy_with_the_plants_parameters_and_the_reference_controller(tmp_path):
    async with classroom(tmp_path, controller=None, params={"feed_rate": "2 t/h"}) as room:
        ana, luis = await room.join("Ana", ""), await room.join("Luis", "")
        await ana.plant.proxy.submit("shredder", [Input("set", "estop_ok", False)])
        await until(lambda: ana.pacer.benches["shredder"]["state"] == 9 and ana.plant.alarms.listed())
        assert luis.plant.alarms.listed() == room.plant.alarms.listed() == []
        assert luis.pacer.benches["shredder"].params.feed_rate == pytest.approx(2000 / 3600)


async def test_a_name_leads_back_to_its_seat_under_its_own_login_alone(tmp_path):
    async with classroom(tmp_path) as room:
        first, second = await asyncio.gather(room.join("José Gil", "pupils"), room.join(" jose\u0301  GIL ", "pupils"))
        assert first is second
        with pytest.raises(InputError, match="already has this name"):
            await room.join("José Gil", "other")
        for name in ("", "  ", "x" * 41, "a\0b"):
            with pytest.raises(InputError, match="1 to 40"):
                await room.join(name, "")

        def placed(cookie, name, role):
            headers = [(b"cookie", f"plantbench_{cookie}_80={first.key}".encode())]
            request = HTTPConnection({"type": "http", "server": ("127.0.0.1", 80), "headers": headers})
            return room.place(request, Visitor(name, role, room.plant))

        assert placed("seat", "pupils", "instructor") == ("José Gil", "operator", first.plant)
        assert placed("visit", "teacher", "instructor") == ("teacher", "instructor", first.plant)
        for refused in (("seat", "other", "operator"), ("seat", "pupils", "viewer"), ("visit", "pupils", "operator")):
            assert placed(*refused).plant is room.plant


async def test_a_login_is_offered_its_last_name_unless_somebody_sits_under_it(tmp_path):
    async with classroom(tmp_path) as room:
        assert (await room.usual_name("ben"), await room.usual_name("")) == ("ben", "")
        seat = await room.join("Ben Muñoz", "ben")
        assert await room.usual_name("ben") == ""
        seat.seen -= 60
        assert await room.usual_name("ben") == "Ben Muñoz"
        await seat.load(JAM, room.library.read()[JAM])
        seat.begin()
    async with classroom(tmp_path) as room:
        assert (await room.usual_name("ben"), await room.usual_name("ana")) == ("Ben Muñoz", "ana")


async def test_an_exercise_waits_for_a_trainee_who_is_away_and_cannot_be_rewound(tmp_path):
    async with classroom(tmp_path) as room:
        seat = await begin(room, "Ana")
        seat.seen -= 60
        await until(lambda: seat.pacer.paused)
        seat.seen += 600
        await until(lambda: not seat.pacer.paused)
        with pytest.raises(InputError, match="being scored"):
            await seat.plant.proxy.call(Rewind(machine="shredder", seconds=1))


async def test_results_outlive_the_server_and_the_retention_limit_and_names_stay_text(tmp_path):
    async with classroom(tmp_path) as room:
        seat = await begin(room, "=1+1")
        await seat.plant.proxy.submit("shredder", [Input("act", "clear_jam")])
        await until(lambda: seat.result)
        await begin(room, "Still at it")
    async with classroom(tmp_path) as room:
        await room.plant.history.run(queries.prune, 1e12, 1 << 30)
        rows = list(csv.DictReader(io.StringIO(results_csv(await room.results.listed()).decode("utf-8-sig"))))
        assert [(row["trainee"], row["outcome"], row["passed"]) for row in rows] == [
            ("'=1+1", "unsafe", "no"),
            ("Still at it", "ended", "no"),
        ]
        assert list(rows[0])[-1] == "why_failed" and rows[1]["why_failed"].startswith("Ended early.")
        assert "in spite of the danger “The machine is not locked out”" in rows[0]["why_failed"]
        assert (rows[0]["exercise"], rows[0]["score"], rows[0]["diagnosis"]) == (JAM, "0", "")
        assert (await room.results.get(seat.result.key)).record.timeline == seat.result.record.timeline


async def test_a_result_that_the_disk_refuses_is_kept_until_it_is_taken(tmp_path):
    async with classroom(tmp_path) as room:
        seat, history = await begin(room, "Ana"), room.plant.history
        await history.run(lambda database: database.execute("PRAGMA query_only = 1").fetchall())
        seat.end_exercise()
        await room.results.save()
        assert room.results.unsaved and [each.trainee for each in await room.results.listed()] == ["Ana"]
        await history.run(lambda database: database.execute("PRAGMA query_only = 0").fetchall())
        await until(lambda: not room.results.unsaved)
        assert [each.trainee for each in await room.results.listed()] == ["Ana"]
