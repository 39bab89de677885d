import asyncio
import inspect
import os
import shlex
import shutil
import subprocess
import sys
import textwrap
from contextlib import asynccontextmanager
from pathlib import Path

import pytest
import pytest_asyncio
from places import PEERS
from served import Served

from plantbench import Bench
from plantbench.cli import main


@asynccontextmanager
async def no_task_left():
    yield
    left = asyncio.all_tasks() - {asyncio.current_task()}
    if ending := [task for task in left if task.cancelling()]:
        await asyncio.wait(ending, timeout=60)
    if leaked := [task for task in left if not task.done()]:
        pytest.fail(f"tasks were left running: {leaked}", pytrace=False)


@pytest_asyncio.fixture
async def function_loop_left_clean():
    async with no_task_left():
        yield


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def module_loop_left_clean():
    async with no_task_left():
        yield


def pytest_collection_modifyitems(items):
    """A leaked task fails its test. The check is the first fixture, so that it comes after the others' clean-up."""
    for item in items:
        if inspect.iscoroutinefunction(getattr(item, "function", None)):
            scopes = [mark.kwargs["loop_scope"] for mark in item.iter_markers("asyncio") if "loop_scope" in mark.kwargs]
            item.fixturenames = [f"{scopes[0] if scopes else 'function'}_loop_left_clean", *item.fixturenames]


def find_peer(name):
    """The path of a program or library that some tests talk to, or None."""
    if name == "node-opcua":
        return shutil.which("node") if (PEERS / "node_modules" / name).is_dir() else None
    if name == "axe-core":
        script = PEERS / "node_modules" / name / "axe.min.js"
        return script if script.exists() else None
    if name == "libmodbus":
        headers = [Path(root, "include/modbus/modbus.h") for root in ("/usr", "/usr/local", "/opt/homebrew")]
        return shutil.which("cc") if any(header.exists() for header in headers) else None
    chromiums = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")  # the lightest first
    spellings = chromiums if name == "chromium" else (name,)
    return next(filter(None, map(shutil.which, spellings)), None)


@pytest.fixture(scope="session")
def need():
    """`need(name)` gives a peer's path (node's for node-opcua, the C compiler's for libmodbus). CI skips nothing."""

    def found(name):
        path = find_peer(name)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return found


@pytest.fixture(scope="session")
def libmodbus(need, tmp_path_factory):
    """Starts the server, and yields where it listens."""
    program, source = tmp_path_factory.mktemp("peer") / "server", PEERS / "modbus_server.c"
    subprocess.run([need("libmodbus"), source, "-o", program, "-lmodbus"], check=True)

    @asynccontextmanager
    async def serve(*words):
        with subprocess.Popen([program, *map(str, words)], stdout=subprocess.PIPE, text=True) as process:
            try:
                yield process.stdout.readline().strip()
            finally:
                process.kill()

    return serve


@pytest.fixture
def plantbench_run(tmp_path):
    """Starts `plantbench run ARGS` on free ports, and stops it after the test."""
    started = []

    def start(*args):
        started.append(Served(tmp_path / f"run{len(started)}", *args))
        return started[-1].wait_ready()

    yield start
    for served in started:
        served.stop()


@pytest.fixture
def command(capsys):
    """Runs plantbench with these words, and gives its exit status and all that it printed."""
    return lambda *words: (main([str(word) for word in words]), "".join(capsys.readouterr()))


@pytest.fixture
def cli(command):
    """Runs a command line, holds it to an exit status, and gives what it printed."""

    def run(line, status=0):
        got, printed = command(*shlex.split(line))
        assert got == status, f"plantbench {line}\n{printed}"
        return printed

    return run


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder. What a test imports from there is forgotten afterwards."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield tmp_path
    for name, module in list(sys.modules.items()):
        if str(vars(module).get("__file__")).startswith(str(tmp_path)):
            del sys.modules[name]


@pytest.fixture
def write(folder):
    """Writes a file in the working folder, and gives its name."""

    def write(text, name="rig.machine.yaml"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return name

    return write


@pytest.fixture
def rig(write):
    """A bench with no controller, of the parts given, a line for each; further sections follow them."""

    def rig(parts, rest="", **options):
        text = "version: 1\nparts:\n" + textwrap.indent(textwrap.dedent(parts).strip(), "  ") + "\n"
        return Bench(write(text + textwrap.dedent(rest)), **{"controller": None} | options)

    return rig
