"""Follows every page in a scratch folder, block by block, as a reader would. A block that it cannot follow fails.

Nothing leaves this computer, so some commands are changed, as `Reader.serve` and `Reader.plantbench` say, and those of
NOT_RUN_HERE are left out.
"""

import asyncio
import doctest
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from manual.pages import PAGES, blocks, file_name
from node_peers import free_port
from places import ROOT
from plcs import LogixPlc, S7Plc
from served import FREE_PORTS, Served
from waiting import wait_for

NOT_RUN_HERE = {
    r"scripts/test|\.ci/run": "they run these tests",
    r"scripts/setup docs|sphinx-build -q -W docs build/site": ".ci/run runs them",
    r"python3 -m venv \.venv|\. \.venv/bin/activate": "the tests run in the environment that scripts/setup makes so",
    r"python scripts/update_docs\.py": "it would write to the clone; test_facts.py calls its functions",
    r"plantbench check (sorter|heated_tank|grit)\.\w+\.yaml": "the tests of the examples run these long checks",
    r"(py -m venv|powershell|New-NetFirewallRule|\.venv\\Scripts\\).*": "they need Windows",
}
LAN_ADDRESS = r"192\.0\.2\.10(:\d+)?"
LOGIX_TAGS = {"Shredder.Forward": "BOOL", "Inputs": "DINT[2]", "Program:MainProgram.Speed": "REAL"}


class Reader:
    def __init__(self, folder, cli, need, monkeypatch):
        self.folder, self.cli, self.need, self.monkeypatch = folder, cli, need, monkeypatch
        self.data = ("--data-dir", str(folder / "data"))
        self.names, self.saved = {"__name__": "page"}, set()
        self.printed, self.served = "", None

    def follow(self, language, block):
        if name := file_name(block):
            self.save(Path(name), block)
        elif language in ("sh", "powershell"):
            for line in block.splitlines():
                status = int("# exits with 1" in line)
                for command in line.partition("  # ")[0].split(" && "):
                    if not any(re.fullmatch(pattern, command) for pattern in NOT_RUN_HERE):
                        self.type(shlex.split(command.removeprefix(".venv/bin/")), status)
        elif language == "text":
            lines = self.printed.splitlines()
            assert [line for line in block.splitlines() if line.strip() != "..." and line not in lines] == []
        elif language == "diff":
            name, old, new = re.fullmatch(r"--- (.*)\n-(.*)\n\+(.*)\n", block).groups()
            before = Path(name).read_text(encoding="utf-8")
            assert before.count(old) == 1
            Path(name).write_text(before.replace(old, new), encoding="utf-8")
        elif language == "python":
            exec(block, self.names)  # noqa: S102
        elif language == "pycon":
            session = doctest.DocTestParser().get_doctest(block, {}, "page", None, 0)
            assert doctest.DocTestRunner(verbose=False).run(session).failed == 0
        else:
            assert language == "none", f"this block is neither run nor saved, and is no drawing:\n{block}"

    def save(self, path, block):
        """Python blocks of one name make one file."""
        path.parent.mkdir(exist_ok=True)
        with path.open("a" if path.suffix == ".py" and path in self.saved else "w", encoding="utf-8") as file:
            file.write(block)
        self.saved.add(path)

    def type(self, words, status):
        if words[0] != "mbpoll":  # which talks to the run before it
            self.press_ctrl_c()
        match words:
            case ["mbpoll", *rest]:
                port = str(self.served.ready["modbus"]["port"])
                self.start(self.need("mbpoll"), *(port if word == "5020" else word for word in rest))
            case ["cd", folder]:
                os.chdir(folder)
            case ["cp", *_]:
                self.start(*words)
            case ["plantbench", "run", *rest] if "--help" not in rest:
                self.serve(rest)
            case ["plantbench", *rest]:
                self.plantbench(rest, status)
            case ["pip", "install", project]:
                self.install(project)
            case ["pytest", *_]:
                self.start(sys.executable, "-m", *words)
            case ["python", "-m", *rest]:
                self.start(sys.executable, "-m", *rest)
            case ["python", script, *rest] if script.startswith("benchmarks/"):  # too long to run: it only starts
                self.start(sys.executable, ROOT / script, *rest, "--help")
            case _:
                pytest.fail(f"no test runs {shlex.join(words)}")

    def start(self, *words, folder=None):
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
        done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        self.printed = done.stdout

    def install(self, project):
        """Into the scratch folder, and without the libraries, which are installed already."""
        offline = ("--no-index", "--no-deps", "--no-build-isolation", "--no-compile", "--no-cache-dir")
        site, source = self.folder / "site", "." if Path("pyproject.toml").exists() else ROOT
        self.start(sys.executable, "-m", "pip", "install", *offline, "--target", site, project, folder=source)
        if source != ROOT:
            self.monkeypatch.syspath_prepend(site)

    def plantbench(self, words, status):
        """A password is typed when one is asked for. A test of a real PLC ends at once, as no PLC comes."""
        if words[0] == "user":
            self.monkeypatch.setattr(sys, "stdin", io.StringIO("a long password\n"))
            words += self.data
        if "external" in words:
            words, status = [*words, "--modbus-port", "0", "--link-timeout", "10ms", *self.data], 1
        try:
            self.printed = self.cli(shlex.join(words), status)
        except SystemExit as exit:  # as argparse does after --help
            assert exit.code == 0

    def serve(self, words):
        """On free loopback ports. The HMI and OPC UA are slow to start, and do so only for their own options."""
        line = shlex.join(words).replace("0.0.0.0", "127.0.0.1")
        line += " --no-hmi" * (bool(words) and "--hmi-" not in line.replace("--hmi-port", ""))
        line += " --no-opcua" * (bool(words) and "--opcua-" not in line)
        if "s7://" in line:
            with S7Plc().started() as plc:
                self.connect(line, plc.port, "is driving the actuators")
        elif "enip://" in line:
            asyncio.run(self.connect_to_logix(line))
        elif "--connect" in line:
            self.monkeypatch.setenv("PLANTBENCH_CONNECT_PASSWORD", "a long password")
            self.connect(line, free_port(), "connection refused")
        else:
            self.launch(line)

    async def connect_to_logix(self, line):
        async with LogixPlc(LOGIX_TAGS).started() as plc:
            await asyncio.to_thread(self.connect, line, plc.port, "is driving the actuators")

    def connect(self, line, port, outcome):
        line, count = re.subn(LAN_ADDRESS, f"127.0.0.1:{port}", line)
        assert count == 1, "a PLC in the manual is at 192.0.2.10"
        self.launch(line)
        wait_for(lambda: outcome in self.served.output, outcome)
        self.press_ctrl_c()

    def launch(self, line):
        words = shlex.split(line)
        self.served = Served(self.folder / "run", *words, *FREE_PORTS, *self.data)
        if "--ready-file" in words:
            self.served.ready_file = Path(words[words.index("--ready-file") + 1])
        self.served.wait_ready()
        if "--record" in words:
            recording = Path(words[words.index("--record") + 1])
            wait_for(lambda: recording.exists() and recording.read_text().count("\n") > 2, "a second to replay")

    def press_ctrl_c(self):
        served, self.served = self.served, None
        assert served is None or served.stop() == 0, served.output


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)])
def test_a_page_can_be_followed(page, folder, cli, need, monkeypatch):
    for given in ("examples", "tests/cases/elevator"):
        shutil.copytree(ROOT / given, given)
    if page.startswith("examples/"):
        os.chdir(Path(page).parent)
    reader = Reader(folder, cli, need, monkeypatch)
    try:
        for language, block in blocks(page):
            reader.follow(language, block)
    finally:
        reader.press_ctrl_c()


def test_ci_runs_what_is_left_to_it():
    script = (ROOT / ".ci/run").read_text()
    for command in ("scripts/setup docs", "sphinx-build -q -W docs build/site", "scripts/test"):
        assert f"{command}\n" in script
