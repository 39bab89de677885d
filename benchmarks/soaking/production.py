"""The second plant of the soak: the six machines under their own controllers, and a line with a PLC program."""

import asyncio
import itertools
import random
from pathlib import Path

from asyncua import Client
from playwright.async_api import Browser
from pymodbus.client import AsyncModbusTcpClient

from plantbench.bench.loading import load_machine
from plantbench.controllers import State
from plantbench.plant.built_in import BUILT_IN
from soaking import PATIENCE, require
from soaking.clients import Notifications, good, modbus, open_page
from soaking.plant import Plant

LINE = str(Path(__file__).resolve().parents[2] / "examples" / "grit_line" / "grit.line.yaml")
MACHINES = (*BUILT_IN, LINE)
NAMES = (*BUILT_IN, "grit")
START, RESET = 1000, 1002  # coils of the panel
PRODUCING = {State.EXECUTE, State.SUSPENDED}
PAGES = ["/", "/alarms", "/journal", "/production", "/program/grit"]
PAGES += [f"/{page}/{name}" for page in ("machine", "trends", "field") for name in NAMES]


class Shift:
    """The people and the SCADA of that plant."""

    def __init__(self, plant: Plant, browser: Browser) -> None:
        self._plant, self._browser = plant, browser
        self.pages = 0

    async def work(self, seed: int) -> None:
        """Until cancelled."""
        async with asyncio.TaskGroup() as group:
            group.create_task(self._operate())
            group.create_task(self._subscribe())
            group.create_task(self._browse(random.Random(seed)))

    async def _operate(self) -> None:
        """Starts every machine, and sees that it stays in production."""
        async with modbus(self._plant) as client:
            for name in NAMES:
                await _press(client, name, RESET, {State.IDLE})
                await _press(client, name, START, PRODUCING)
            for name in itertools.cycle(NAMES):
                require(await _state(client, name) not in (State.STOPPED, State.IDLE), f"the {name} has stopped")
                await asyncio.sleep(0.2)

    async def _subscribe(self) -> None:
        async with Client(self._plant.opcua, timeout=PATIENCE, watchdog_intervall=PATIENCE) as client:
            subscription = await client.create_subscription(100, heard := Notifications())
            for name, machine in zip(NAMES, MACHINES, strict=True):
                tags = load_machine(machine).io_type.tags
                await subscription.subscribe_data_change([client.get_node(f"ns=2;s={name}.{tag}") for tag in tags])
            while True:
                await heard.another()
                await asyncio.sleep(1)

    async def _browse(self, chance: random.Random) -> None:
        for path in itertools.cycle(chance.sample(PAGES, len(PAGES))):
            async with open_page(self._browser, self._plant.hmi + path):
                await asyncio.sleep(chance.uniform(2, 6))
            self.pages += 1


async def _press(client: AsyncModbusTcpClient, name: str, button: int, leads_to: set[State]) -> None:
    for value in (True, False):
        good(await client.write_coil(button, value, device_id=NAMES.index(name) + 1))
        await asyncio.sleep(0.3)
    async with asyncio.timeout(4 * PATIENCE):
        while await _state(client, name) not in leads_to:
            await asyncio.sleep(0.2)


async def _state(client: AsyncModbusTcpClient, name: str) -> int:
    """Of the line, that of its first machine."""
    read, at = (client.read_holding_registers, 0) if name in BUILT_IN else (client.read_input_registers, 1)
    state, trip = good(await read(at, count=2, device_id=NAMES.index(name) + 1)).registers
    require(not trip, f"the {name} tripped with code {trip}")
    return int(state)
