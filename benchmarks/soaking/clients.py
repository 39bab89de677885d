"""The well-behaved: a PLC that stays, and Modbus clients, OPC UA clients and browsers that come and go."""

import asyncio
import itertools
import random
import re
import time
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from typing import Any

from asyncua import Client, ua
from playwright.async_api import Browser, ConsoleMessage, Page
from pymodbus.client import AsyncModbusTcpClient

from soaking import PATIENCE, Unsound, require, say
from soaking.ledger import LANES, LANES_AT, SECONDS_AT
from soaking.plant import HOST, Plant

LEDGER_UNIT, AGITATOR_UNIT = 1, 2
IDLE, EXECUTE = 4, 6
POLL = 0.05  # s
PAGES = ("/", "/alarms", "/trends/agitator", "/journal", "/production", "/diagnostics/agitator")


@asynccontextmanager
async def modbus(plant: Plant, patience: float = PATIENCE) -> AsyncIterator[AsyncModbusTcpClient]:
    """It never retries or dials again, so that nothing is glossed over."""
    client = AsyncModbusTcpClient(HOST, port=plant.modbus_port, timeout=patience, retries=0, reconnect_delay=0)
    try:
        require(await client.connect(), "a Modbus client was turned away")
        yield client
    finally:
        client.close()


def good(reply: Any) -> Any:
    require(not reply.isError(), f"a good Modbus request was refused: {reply}")
    return reply


class Plc:
    """One connection from start to end. It changes an analog output on every poll, and the state every 2 s."""

    def __init__(self) -> None:
        self.polls = 0
        self.slowest = 0.0  # s for a poll
        self.behind = 0.0  # s: the monotonic clock less the plant's

    async def run(self, plant: Plant, patience: float) -> None:
        async with modbus(plant, patience) as client:
            good(await client.write_coil(0, True, device_id=AGITATOR_UNIT))
            for poll in itertools.count():
                started = time.monotonic()
                outputs = [EXECUTE if started % 4 < 2 else IDLE, 0, 500 + poll % 400]  # the last is 50 to 90 rpm
                good(await client.write_registers(0, outputs, device_id=AGITATOR_UNIT))
                [seconds] = good(await client.read_input_registers(SECONDS_AT, device_id=LEDGER_UNIT)).registers
                self.polls, self.behind = poll, time.monotonic() - seconds
                self.slowest = max(self.slowest, time.monotonic() - started)
                await asyncio.sleep(POLL)


class Crowd:
    def __init__(self, plant: Plant, browser: Browser) -> None:
        self._plant, self._browser = plant, browser
        self.confirmed = [0] * LANES
        self.done: Counter[str] = Counter()
        self.leaving = asyncio.Event()

    async def come_and_go(self, visit: Callable[[int, random.Random], Awaitable[None]], lane: int, seed: int) -> None:
        chance = random.Random(f"{seed} {visit.__name__} {lane}")
        while await self._stay(chance.uniform(0, 2)):
            await visit(lane, chance)
            self.done[visit.__name__.replace("_", " ") + "s"] += 1

    async def modbus_visit(self, lane: int, chance: random.Random) -> None:
        async with modbus(self._plant) as client:

            async def echo() -> Any:
                return good(await client.read_input_registers(at, count=2, device_id=LEDGER_UNIT)).registers

            at = LANES_AT + 2 * lane
            for _ in range(chance.randint(1, 20)):
                await self._see_echo(lane, echo)
                staying = await self._stay(chance.uniform(0.5, 1.5))
                good(await client.write_registers(at, [self.confirmed[lane] + 1] * 2, device_id=LEDGER_UNIT))
                self.confirmed[lane] += 1  # after the last write of a visit it hangs up at once
                if not staying:
                    return

    async def opcua_visit(self, lane: int, chance: random.Random) -> None:
        async with Client(self._plant.opcua, timeout=PATIENCE, watchdog_intervall=PATIENCE) as client:
            words = [client.get_node(f"ns=2;s=ledger.lane{lane}_{half}") for half in "ab"]
            echoes = [client.get_node(f"ns=2;s=ledger.lane{lane}_{half}_echo") for half in "ab"]
            kind, heard = await words[0].read_data_type_as_variant_type(), Notifications()
            subscription = await client.create_subscription(100, heard)
            await subscription.subscribe_data_change([*echoes, client.get_node("ns=2;s=agitator.speed_reference")])
            for _ in range(chance.randint(1, 20)):
                await client.write_values(words, [ua.Variant(self.confirmed[lane] + 1, kind)] * 2)
                self.confirmed[lane] += 1
                await self._see_echo(lane, lambda: client.read_values(echoes))
                if not await self._stay(chance.uniform(0.5, 1.5)):
                    break
            await heard.another()

    async def browser_visit(self, _: int, chance: random.Random) -> None:
        async with self.machine_page() as page:
            await see_it_move(page)
            await self._stay(chance.uniform(2, 10))
            await go_to(page, self._plant.hmi + chance.choice(PAGES))
            await self._stay(chance.uniform(2, 10))

    def machine_page(self) -> AbstractAsyncContextManager[Page]:
        return open_page(self._browser, f"{self._plant.hmi}/machine/agitator")

    async def _see_echo(self, lane: int, read: Callable[[], Awaitable[Sequence[int]]]) -> None:
        wanted, deadline = self.confirmed[lane], time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            first, second = await read()
            require(first == second, f"lane {lane}: torn: the machine has {first} and {second}")
            if first == wanted:
                return
            require(first == wanted - 1, f"lane {lane}: wrote {wanted}, and the machine has {first}")
            await asyncio.sleep(POLL)
        raise Unsound(f"lane {lane}: write {wanted} was confirmed, and never reached the machine")

    async def _stay(self, seconds: float) -> bool:
        with suppress(TimeoutError):
            await asyncio.wait_for(self.leaving.wait(), seconds)
        return not self.leaving.is_set()


class Notifications:
    def __init__(self) -> None:
        self._came = asyncio.Event()

    def datachange_notification(self, *_: object) -> None:
        self._came.set()

    async def another(self) -> None:
        self._came.clear()
        await asyncio.wait_for(self._came.wait(), PATIENCE)


@asynccontextmanager
async def open_page(browser: Browser, url: str) -> AsyncIterator[Page]:
    async with await browser.new_context(reduced_motion="reduce") as context:
        context.set_default_timeout(4 * PATIENCE * 1000)
        page = await context.new_page()
        page.on("console", _tell_of_reload)
        await go_to(page, url)
        yield page


def _tell_of_reload(message: ConsoleMessage) -> None:
    if message.text.startswith(("reloading because", "connection timed out")):  # NiceGUI's
        say(f"A page said: {message.text}")


async def go_to(page: Page, url: str) -> None:
    response = await page.goto(url)
    require(response and response.ok, f"the HMI answered {url} with {response and response.status}")


async def see_it_move(page: Page) -> None:
    for state in ("Idle", "Execute", "Idle"):
        await page.locator(".status .machine-state", has_text=re.compile(state, re.IGNORECASE)).wait_for()
