"""Every relative link in the manual leads to a file, and every anchor to a heading."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/*/README.md")])


def prose(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    assert list(broken_links(page)) == []


def test_broken_links_are_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# 1. The I/O map\n```sh\n# comment\n```\n"
        "[a](#1-the-io-map) [b](page.md#comment) ![c](gone.png) [d](page.md) [e](https://example.com)"
    )
    assert list(broken_links(page)) == ["page.md#comment", "gone.png"]


def test_the_troubleshooting_page_quotes_what_the_program_prints():
    source = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("plantbench/**/*.py"))
    cells = re.findall(r"^\| (`.*?) \|", prose(ROOT / "docs/how-to/troubleshooting.md"), flags=re.M)
    quoted = [words for cell in cells for words in re.findall("`(.*?)`", cell)]
    assert len(quoted) > 40
    assert [words for words in quoted if not re.search(".*".join(map(re.escape, words.split("..."))), source)] == []
