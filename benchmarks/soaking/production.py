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
from soaking import PATIENCE, Unsound, require
from soaking.clients import Notifications, good, modbus, open_page
from soaking.plant import Plant

LINE = str(Path(__file__).resolve().parents[2] / "examples" / "grit_line" / "grit.line.yaml")
MACHINES = (*BUILT_IN, LINE)
NAMES = (*BUILT_IN, "grit")
START, STOP, RESET = 1000, 1001, 1002  # coils of the panel
PRODUCING = {State.EXECUTE, State.SUSPENDED}
BETWEEN_STOPS = 20.0  # s
LONGEST_CHANGE = 240.0  # s, for a machine to start or to stop
PAGES = ["/", "/alarms", "/journal", "/production", "/program/grit"]
PAGES += [f"/{page}/{name}" for page in ("machine", "trends", "field") for name in NAMES]


class Shift:
    """The people and the SCADA of that plant."""

    def __init__(self, plant: Plant, browser: Browser) -> None:
        self._plant, self._browser = plant, browser
        self.restarts = self.pages = 0

    async def work(self, seed: int) -> None:
        """Until cancelled."""
        async with asyncio.TaskGroup() as group:
            group.create_task(self._operate())
            group.create_task(self._subscribe())
            group.create_task(self._browse(random.Random(seed)))

    async def _operate(self) -> None:
        """Starts every machine, and then stops and restarts one after another."""
        async with modbus(self._plant) as client:
            for name in NAMES:
                await _start(client, name)
            for name in itertools.cycle(NAMES):
                await asyncio.sleep(BETWEEN_STOPS)
                await _press(client, name, STOP, {State.STOPPED})
                await _start(client, name)
                self.restarts += 1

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


async def _start(client: AsyncModbusTcpClient, name: str) -> None:
    await _press(client, name, RESET, {State.IDLE})
    await _press(client, name, START, PRODUCING)


async def _press(client: AsyncModbusTcpClient, name: str, button: int, leads_to: set[State]) -> None:
    unit = NAMES.index(name) + 1
    for value in (button != STOP, button == STOP):  # Stop is normally closed
        good(await client.write_coil(button, value, device_id=unit))
        await asyncio.sleep(0.3)
    for _ in range(round(LONGEST_CHANGE / 0.2)):
        # Of the line, those of its first machine.
        read, at = (client.read_holding_registers, 0) if name in BUILT_IN else (client.read_input_registers, 1)
        state, trip = good(await read(at, count=2, device_id=unit)).registers
        require(not trip, f"the {name} tripped with code {trip}")
        if state in leads_to:
            return
        await asyncio.sleep(0.2)
    raise Unsound(f"the {name} stayed in state {state} after coil {button} was pressed")
