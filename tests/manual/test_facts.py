"""What the pages say outside their commands, held to the product."""

import json
import re
import runpy
from collections import Counter
from pathlib import Path

import jsonschema
import pytest
import yaml
from manual.pages import PAGES, blocks, file_name, prose, text
from named import verdicts
from places import ROOT

from plantbench import Bench
from plantbench.bench.loading import load_machine
from plantbench.cli import COMMANDS
from plantbench.controllers import State
from plantbench.hmi.display.reader import read_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.words import Words

UPDATE_DOCS = runpy.run_path(str(ROOT / "scripts/update_docs.py"))


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)", prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link


def save_files_of(page, write):
    for _, block in blocks(page):
        if name := file_name(block):
            write(block, name)


def test_links_lead_somewhere_on_a_git_host_too():
    assert [(page, link) for page in PAGES for link in broken_links(ROOT / page)] == []


def test_broken_links_are_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# 1. The I/O map\n```sh\n# comment\n```\n"
        "[a](#1-the-io-map) [b](page.md#comment) ![c](gone.png) [d](page.md) [e](https://example.com)"
    )
    assert list(broken_links(page)) == ["page.md#comment", "gone.png"]


def test_every_picture_is_shown():
    manual = "".join(map(text, PAGES))
    assert [path.name for path in ROOT.glob("docs/images/*") if f"images/{path.name})" not in manual] == []


def test_the_paths_that_it_names_exist():
    named = re.findall(
        r"`((?:benchmarks|docs|examples|plantbench|scripts|tests)/[a-z\d_./-]*)`", "".join(map(prose, PAGES))
    )
    assert len(named) > 15
    assert [path for path in named if not (ROOT / path).exists()] == []


def test_the_pages_that_the_source_names_exist():
    sources = [path for suffix in ("py", "css", "js", "yaml") for path in ROOT.glob(f"plantbench/**/*.{suffix}")]
    named = {page for path in sources for page in re.findall(r"docs/[\w/-]+\.md", path.read_text(encoding="utf-8"))}
    assert named and named <= set(PAGES)


def test_the_generated_lists_are_fresh():
    stale = [page for page in PAGES if UPDATE_DOCS["refreshed"](text(page)) != text(page)]
    assert stale == [], "run scripts/update_docs.py"


def test_the_options_that_it_names_are_in_the_reference():
    reference = UPDATE_DOCS["for_site"](text("docs/reference/commands.md")).partition("\n## `plantbench")[2]
    assert "| `--ready-file FILE` |" in reference and "|  |" not in reference
    options = {*re.findall(r"--[\w-]+", reference), "--help", "--plantbench-controller"}
    spans = re.findall(r"`([^`]+)`", "".join(map(prose, PAGES)))
    assert {option for span in spans for option in re.findall(r"--[a-z][\w-]*", span)} - options == set()


def test_the_commands_within_sentences_run(cli, folder):
    """One that is only named, or has a gap in capitals, must at least exist."""
    commands = set(re.findall(r"`plantbench ([a-z][^`]*)`", " ".join(map(prose, PAGES)).replace("\n", " ")))
    assert len(commands) > 5
    for command in commands:
        name, *rest = command.split()
        assert name in COMMANDS
        if rest and not re.search("[A-Z]{2}", command):
            cli(command)


def test_the_troubleshooting_page_quotes_what_the_program_prints():
    source = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("plantbench/**/*.py"))
    entries = re.findall(r"^- (`.*?`): ", prose("docs/how-to/troubleshooting.md"), flags=re.M)
    quoted = [words for entry in entries for words in re.findall("`(.*?)`", entry)]
    assert len(quoted) > 40
    assert [words for words in quoted if not re.search(".*".join(map(re.escape, words.split("..."))), source)] == []


def test_the_numbers_of_the_states():
    listed = re.findall(r"(\d+)\s`([A-Z]+)`", text("docs/explanation/concepts.md"))
    assert dict(listed) == {str(int(state)): state.name for state in State}


def test_every_module_of_formulas_is_listed():
    section = text("docs/reference/python.md").partition("## Formulas")[2]
    modules = [path.stem for path in ROOT.glob("plantbench/sizing/formulas/[a-z]*.py")]
    assert modules and [name for name in modules if f"`{name}`" not in section] == []


def test_the_figures_for_matching_names():
    counts = Counter(verdict for verdict, *_ in verdicts("unseen.txt"))
    for mark in ("sure", "doubtful"):
        row = f"| {mark.title()} | {counts[f'{mark} right']} | {counts[f'{mark} wrong']} |"
        assert row in text("docs/explanation/figures.md")


@pytest.mark.parametrize("machine", ["shredder", "filler", "elevator", "sandblast", "mixer"])
def test_a_reference_designs_failures_and_mended_values_are_listed(machine, cli):
    section = text("docs/explanation/reference-designs.md").split(f"(`{machine}`)")[1].split("\n## ")[0]
    checks = json.loads(cli(f"size {machine} --format json", 1))["checks"]
    assert re.findall(r"^- `(\w+)`:", section, re.M) == [check["id"] for check in checks if not check["passed"]]
    mended = (ROOT / f"plantbench/machines/{machine}/{machine}.mended.yaml").read_text(encoding="utf-8")
    values = re.findall(r"^  (\w+: .+?)(?:  #.*)?$", mended, re.M)
    assert values and [value for value in values if f"`{value}`" not in " ".join(section.split())] == []


def test_the_scenarios_fit_the_schema(cli):
    schema = json.loads(cli("test --schema"))
    scenarios = [block for language, block in blocks("docs/reference/scenarios.md") if language == "yaml"]
    assert scenarios
    for scenario in scenarios:
        jsonschema.validate(yaml.safe_load(scenario), schema)


def test_the_display_file_the_mimic_and_the_translation_work_together(write):
    save_files_of("docs/reference/display-files.md", write)
    french = Words("fr")
    french.read(Path("shredder.hmi.fr.yaml"))
    display = read_display(load_machine("shredder"), Path("shredder.hmi.yaml"), Path("shredder.hmi.svg"))
    assert "Motor current high" in [alarm.text for alarm in display.alarms]
    assert load_mimic(display, french).values(Bench("shredder").read_all()) == [False, "Stopped", "0\u00a0A", 0]
    assert french.sentence("The winding reached 181 °C") == "Le bobinage a atteint 181 °C"


@pytest.mark.parametrize(
    ("page", "file", "start", "delivered"),
    [
        ("how-to/machine-file.md", "packer.machine.yaml", ["pb_start"], "bin_received"),
        ("reference/machine-files.md", "mill.line.yaml", ["reset_pb", "start_pb"], "blender_feed_inlet_received"),
    ],
)
def test_the_machines_that_it_describes_deliver(page, file, start, delivered, write):
    write("tag,variable\n", "map.csv")
    save_files_of(f"docs/{page}", write)
    bench = Bench(file)
    for button in start:
        bench.press(button)
        bench.run_for(1)
    bench.run_until(delivered, "40 s")
    assert bench.incidents == []
