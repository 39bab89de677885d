"""A class on a shredder, with no browser."""

from contextlib import asynccontextmanager

from plantbench.bench.bench import Bench
from plantbench.hmi.server import open_web_app
from plantbench.hmi.training.service import open_training
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy


@asynccontextmanager
async def classroom(folder, **options):
    async with (
        local_proxy(Pacer([Bench("shredder", **options)])) as proxy,
        open_web_app(proxy, folder, 30) as web_app,
        open_training(web_app, folder) as room,
    ):
        yield room
