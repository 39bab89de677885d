"""A plant behind a login, and a visitor who speaks plain HTTP and websocket to it."""

import asyncio
import http.client
import json
import re
import socket
import sqlite3
import threading
import uuid
from contextlib import ExitStack, asynccontextmanager, closing, contextmanager, suppress
from http.cookies import SimpleCookie
from types import SimpleNamespace
from urllib.parse import urlencode, urlsplit

import pytest
from anyio.from_thread import start_blocking_portal
from served import Served
from waiting import wait_for
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect
from wired import run_settings

from plantbench.accounts import Accounts
from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.serve.servers import serve_hmi

PASSWORD = "correct horse"
USERS = {"vera": "viewer", "otto": "operator", "inés": "instructor"}
PATIENCE = 60  # s


class Visitor:
    """Always dials the plant's own loopback address, whatever Host it claims."""

    def __init__(self, plant, stack, source):
        self.url, self.stack, self.source = urlsplit(plant.ready["hmi"]), stack, (source, 0)
        self.cookie = ""

    def request(self, method, path, body=None, **headers):
        with closing(http.client.HTTPConnection(self.url.hostname, self.url.port, PATIENCE, self.source)) as connection:
            headers = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request(method, path, body, {"Cookie": self.cookie} | headers)
            response = connection.getresponse()
            response.text = response.read().decode(errors="replace")
        return response

    def get(self, path, **headers):
        return self.request("GET", path, **headers)

    def log_in(self, name, password=PASSWORD, path="/login", **headers):
        response = self.request("POST", path, urlencode({"name": name, "password": password}), **headers)
        for key, morsel in SimpleCookie(response.getheader("Set-Cookie", "")).items():
            self.cookie = f"{key}={morsel.value}"
        return response

    def websocket(self, query="", host=None, origin=None):
        wire = socket.create_connection((self.url.hostname, self.url.port), PATIENCE, self.source)
        address = f"ws://{host or self.url.netloc}/_nicegui_ws/socket.io/?EIO=4&transport=websocket&{query}"
        options = {"additional_headers": {"Cookie": self.cookie}, "max_size": None, "ping_interval": None}
        self.stack.enter_context(wire)
        return self.stack.enter_context(connect(address, sock=wire, origin=origin, open_timeout=PATIENCE, **options))

    def open(self, path):
        return OpenPage(self, path)


class OpenPage:
    """What NiceGUI's script does in a browser, less its manners: it sends any event, and never reloads."""

    def __init__(self, visitor, path):
        self.path, text = path, visitor.get(path).text
        self.elements = json.loads(re.search(r"String\.raw`(.*?)`", text, re.DOTALL)[1])
        self.id = re.search(r"client_id.: .([0-9a-f-]{36})", text)[1]
        self.scripts, self.downloads = [], []
        query = {"client_id": self.id, "tab_id": uuid.uuid4(), "document_id": uuid.uuid4(), "next_message_id": 0}
        self.socket = visitor.websocket(urlencode(query | {"implicit_handshake": "true"}))
        self.socket.send("40")
        threading.Thread(target=self._listen, daemon=True).start()  # it ends with the socket
        self.until("hmi.start")

    def until(self, script, since=0):
        wait_for(lambda: any(script in each for each in self.scripts[since:]), script)

    def catch_up(self):
        """Returns once the server has taken all that was sent, and has refreshed the page since."""
        self._scripts_at_answer = None
        self.socket.send("421" + json.dumps(["ack", {"client_id": self.id, "next_message_id": 0}]))
        self.until("hmi.beat", wait_for(lambda: self._scripts_at_answer, f"an answer on {self.path}"))

    def _listen(self):
        with suppress(ConnectionClosed):
            for packet in self.socket:
                if isinstance(packet, bytes):
                    self.downloads.append(packet)
                elif packet == "2":  # a ping
                    self.socket.send("3")
                elif packet == "431[]":
                    self._scripts_at_answer = len(self.scripts)
                elif packet.startswith('42["update"'):
                    merged = self.elements | json.loads(packet[2:])[1]
                    self.elements = {key: each for key, each in merged.items() if isinstance(each, dict)}
                elif packet.startswith('42["run_javascript"'):
                    self.scripts.append(json.loads(packet[2:])[1]["code"])

    def controls(self):
        """Each event that a button can send, by a name that lasts when the button is drawn again."""
        return {
            (each.get("props", {}).get("data-key") or each.get("text"), event["type"]): (key, event["listener_id"])
            for key, each in self.elements.items()
            for event in each.get("events", [])
            if event["type"] in ("click", "hold", "letgo")
        }

    def send(self, control):
        event = {"id": int(control[0]), "listener_id": control[1], "client_id": self.id, "args": ["{}"]}
        self.socket.send("42" + json.dumps(["event", event]))


@pytest.fixture(scope="module")  # a plant that ran on would slow every test that follows
def plant(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plant")
    accounts = Accounts(folder / "data")
    for name, role in USERS.items():
        accounts.add(name, role, PASSWORD)
    options = ["--no-opcua", "--hmi-login", "--hmi-name", "Plant.test", "--record", folder / "recording"]
    served = Served(folder, "shredder", *options)
    served.accounts, served.password = accounts, PASSWORD
    try:
        yield served.wait_ready()
    finally:
        served.stop()
    assert "Traceback" not in served.output


@pytest.fixture(scope="session")
def hmi_with():
    """`with hmi_with(FOLDER, *OPTIONS)` is the HMI of `run` in a thread, which starts far sooner than a process."""

    @asynccontextmanager
    async def serve(settings):
        pacer = Pacer([Bench(load_machine("shredder"))])
        pacing = asyncio.create_task(pacer.run())
        async with local_proxy(pacer) as proxy, serve_hmi(proxy, settings, settings.hmi) as (served, _):
            yield SimpleNamespace(ready={"hmi": served})
        pacing.cancel()

    @contextmanager
    def start(folder, *options):
        settings = run_settings("--data-dir", folder, *options)
        with start_blocking_portal() as portal, portal.wrap_async_context_manager(serve(settings)) as served:
            yield served

    return start


@pytest.fixture
def visit(request):
    """`visit("otto")` is logged in, and `visit()` is a stranger."""
    with ExitStack() as stack:

        def visitor(name=None, source="127.0.0.2", plant=None):
            newcomer = Visitor(plant or request.getfixturevalue("plant"), stack, source)
            assert name is None or newcomer.log_in(name).status == 303
            return newcomer

        yield visitor


@pytest.fixture
def journal(plant):
    """`journal(kind)` is the user and event of each such entry made since the test began."""

    def query(sql, *values):
        with closing(sqlite3.connect(plant.folder / "data" / "history.sqlite")) as database:
            return database.execute(sql, values).fetchall()

    [(before,)] = query("SELECT coalesce(max(id), 0) FROM journal")
    return lambda kind: query("SELECT user, event FROM journal WHERE id > ? AND kind = ? ORDER BY id", before, kind)
