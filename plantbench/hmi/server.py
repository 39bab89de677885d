"""The web server: NiceGUI under uvicorn, inside an event loop that is somebody else's."""

import asyncio
import errno
import functools
import socket
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI, Request
from nicegui import app, run, ui
from starlette.types import ASGIApp, Receive, Scope, Send

from plantbench.addresses import dialled_locally, with_port
from plantbench.errors import InputError, in_words
from plantbench.hmi.history import open_history
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.pages import PAGES
from plantbench.hmi.pages.frame import show_page
from plantbench.hmi.supervision import supervise
from plantbench.hmi.webapp import WebApp
from plantbench.hmi.words import load_languages
from plantbench.realtime.proxy import PlantProxy

STATIC = Path(__file__).parent / "static"
_WEB_APP = "plantbench.web_app"
# Nothing is fetched from elsewhere, whatever a user's mimic names. Vue compiles its templates with `Function`.
_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'self'"


@asynccontextmanager
async def open_web_app(proxy: PlantProxy, data_dir: Path, history_days: float) -> AsyncIterator[WebApp]:
    languages = load_languages([view.type for view in proxy.machines.values()], data_dir / "languages")
    async with (
        open_history(data_dir / "history.sqlite", history_days) as history,
        supervise(proxy, history) as plant,
    ):
        for display in plant.displays.values():
            for field in (False, True):  # a mistake in a drawing is reported at start
                load_mimic(display, languages["en"], field=field)
        pages = list(PAGES)
        if any(view.program for view in proxy.machines.values()):
            from plantbench.hmi.program import PAGE  # here, since it brings in the compiler

            pages.append(PAGE)
        yield WebApp(plant, languages, pages)


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield


@asynccontextmanager
async def serve_web_app(web_app: WebApp, host: str, port: int, **options: Any) -> AsyncIterator[str]:
    """Yields the URL as dialled from this computer. `options` go to uvicorn. One at a time in a process."""
    inner: ASGIApp = _application()
    for wrap in web_app.middleware:
        inner = wrap(inner)

    async def application(scope: Scope, receive: Receive, send: Send) -> None:
        await inner(scope | {_WEB_APP: web_app}, receive, send)  # type: ignore[operator]

    config = uvicorn.Config(
        application,
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        headers=[("Content-Security-Policy", _POLICY), ("X-Content-Type-Options", "nosniff")],
        timeout_graceful_shutdown=1,
        **options,
    )
    with _listen(host, port) as listener:
        server = _Server(config)
        serving = asyncio.create_task(server.serve([listener]))
        try:
            while not server.started:
                if (await asyncio.wait([serving], timeout=0.01))[0]:
                    raise RuntimeError("the HMI's web server did not start") from serving.exception()
            scheme = "https" if config.is_ssl else "http"
            yield f"{scheme}://{with_port(dialled_locally(host), listener.getsockname()[1])}"
        finally:
            server.should_exit = True
            await asyncio.wait([serving])


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"port {port} is in use; choose another for the HMI with --hmi-port") from None
        raise InputError(f"the HMI cannot listen on --host {host} --hmi-port {port}: {in_words(error)}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # inherited by each connection
    return listener


@functools.cache
def _application() -> FastAPI:
    """NiceGUI is one object a process, and can be mounted only once; each request brings its web app with it."""
    run.setup = lambda: None  # no process pool: we use none, and its resource tracker would be one more process
    app.add_static_files("/static", STATIC, max_cache_age=0)
    app.config.quasar_config["loadingBar"]["skipHijack"] = True  # that bar has no name for a screen reader
    app.colors(primary="#17375e")

    async def page(request: Request) -> None:
        names = request.path_params
        await show_page(request.scope[_WEB_APP], request, names.get("section", ""), names.get("name", ""))

    for path in ("/", "/{section}", "/{section}/{name}"):
        ui.page(path, response_timeout=30)(page)
    outer = FastAPI(openapi_url=None)
    ui.run_with(
        outer,
        title="plantbench",
        favicon=(STATIC / "icon.svg").read_text(),
        tailwind=False,
        binding_refresh_interval=None,
        reconnect_timeout=15,
        show_welcome_message=False,
    )
    return outer
