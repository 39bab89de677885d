"""The manual's pages on machine files and lines, followed word for word."""

import re
import runpy
from pathlib import Path

from plantbench import Bench

ROOT = Path(__file__).parents[2]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.M | re.S)


def test_the_tutorial(write, cli, monkeypatch):
    said = ""
    for language, text in blocks("reference/machine-files.md"):
        if named := re.match(r"(?:# |\(\* )(\w+\.[\w.]+)", text) or (language == "csv" and [None, "io.csv"]):
            write(text, named[1])
        for line in text.splitlines() if language == "sh" else ():
            command, _, remark = line.removeprefix("plantbench ").partition("  # ")
            if command.startswith("cd "):
                monkeypatch.chdir(command[3:])
            elif not command.startswith("run "):
                said = cli(command + " -x" * bool(remark), int("exits with 1" in remark))
    assert "ERROR unexpected_start" in said
    cli("test scenarios")
    bench = Bench("packer.machine.yaml")
    bench.press("pb_start")
    bench.run_until("bin_received", "10 s")


def test_the_pieces_of_the_format_load(write):
    pieces = [text for language, text in blocks("reference/machine-files.md") if language == "yaml"][1:]
    pin, switch, wiring, panel = pieces
    tank = f"  tank:\n    type: tank\n    height: 2 m\n    {pin}  {switch}  m3: {{type: motor, run: pump_run}}\n"
    bench = Bench(write("version: 1\n" + wiring.replace("outputs:", f"{tank}outputs:") + panel), controller=None)
    assert {"lt1", "lshh", "total_current", "safety_ok"} <= bench.tags.keys()


def test_the_line_runs(write):
    [text] = [text for language, text in blocks("reference/lines.md") if language == "yaml"]
    bench = Bench(write(text, "mill.line.yaml"))
    bench.press("reset_pb")
    bench.run_for(1)
    bench.press("start_pb")
    bench.run_until("blender_feed_inlet_received", "40 s")


def test_the_list_of_parts_is_fresh():
    made = runpy.run_path(str(ROOT / "scripts/update_docs.py"))["machine_parts"]()
    assert (ROOT / "docs/reference/machine-parts.md").read_text(encoding="utf-8") == made
