"""The HMI inside a real `plantbench run`, beside the Modbus and OPC UA servers."""

import asyncio
import socket
import sqlite3
import struct
from contextlib import closing
from pathlib import Path

import pytest
from asyncua import Client, ua
from playwright.async_api import async_playwright, expect

from plantbench.errors import InputError
from plantbench.hmi.server import _listen


class Events(asyncio.Queue):
    def event_notification(self, event):
        if event.Severity == 800 and not event.SuppressedOrShelved:  # as are those that follow from the breaker
            self.put_nowait(event)


async def test_a_plcs_mistake_reaches_the_screen_and_opc_ua_acknowledges_its_alarm(plantbench_run, need):
    served = plantbench_run("shredder", "--plc", "external")
    expect.set_options(timeout=40_000)
    async with async_playwright() as playwright, Client(served.ready["opcua"], timeout=30) as client:
        events = Events()
        subscription = await client.create_subscription(50, events)
        await subscription.subscribe_events(client.nodes.server, ua.ObjectIds.AlarmConditionType)
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page()
        await page.goto(served.ready["hmi"] + "/diagnostics")
        await expect(page.locator(".notices")).to_contain_text("Waiting for the PLC")

        with socket.create_connection((served.ready["modbus"]["host"], served.ready["modbus"]["port"]), 30) as plc:
            plc.sendall(struct.pack(">HHHBBHHBB", 1, 0, 8, 1, 15, 0, 4, 1, 0b1101))  # forward, star and delta
            assert plc.recv(99)[7] == 15
            await expect(page.locator(".aside tr", has_text="Modbus")).to_contain_text(
                f"127.0.0.1:{plc.getsockname()[1]}"
            )
            await expect(page.locator(".io tr", has_text="km_delta").first).to_contain_text("1On")
            await expect(page.locator(".io tr", has_text="feed_run")).to_contain_text("never written")
        await page.goto(served.ready["hmi"] + "/machine/shredder")
        await expect(page.locator(".incident")).to_contain_text("phase_short")

        event = await asyncio.wait_for(events.get(), 40)
        assert (event.Message.Text, event.Severity) == ("Main breaker tripped", 800)
        lost = await asyncio.wait_for(events.get(), 40)  # the PLC has hung up
        assert (lost.Message.Text, lost.Severity) == ("PLC link lost", 800)
        await expect(page.locator(".banner")).to_contain_text("Active, unacknowledged")
        acknowledge = ua.NodeId(ua.ObjectIds.AcknowledgeableConditionType_Acknowledge)
        namespace = await client.get_namespace_index("urn:plantbench")
        for name, raised in (("breaker", event), ("plc_link_lost", lost)):
            condition = client.get_node(ua.NodeId(f"shredder.Alarms.{name}", namespace))
            await condition.call_method(acknowledge, raised.EventId, ua.LocalizedText("seen"))
        await expect(page.locator(".banner")).to_contain_text("Active, acknowledged")
        assert getattr(await asyncio.wait_for(events.get(), 40), "AckedState/Id")
        await browser.close()
    assert served.stop() == 0
    assert "Traceback" not in served.output
    with closing(sqlite3.connect(served.folder / "data" / "history.sqlite")) as database:
        actions = database.execute("SELECT name, event, value, user FROM journal WHERE kind = 'action'").fetchall()
    assert actions == [(name, "Acknowledged", "seen", "OPC UA") for name in ("breaker", "plc_link_lost")]


async def test_a_broken_rule_is_said_in_the_terminal_on_the_screen_and_in_the_summary(plantbench_run, need):
    program = Path(__file__).parents[1] / "cases/elevator/elevator_bad_power_restart.st"
    served = plantbench_run("elevator", "--no-opcua", "--controller", program)
    expect.set_options(timeout=40_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page()
        await page.goto(served.ready["hmi"] + "/machine/elevator")
        await expect(page.locator(".breach")).to_contain_text("came on with no fresh Start")
        await browser.close()
    assert "elevator: error unexpected_start at 0.5" in served.output
    assert served.stop() == 0
    assert "Verdict: No incidents; 1 rule broken (unexpected_start)." in served.output


def test_a_port_in_use_names_the_flag():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match=r"in use.*--hmi-port"):
        _listen("127.0.0.1", taken.getsockname()[1])
