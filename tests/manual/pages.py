"""The manual's pages, as text."""

import re

from places import ROOT

PAGES = sorted(
    path.relative_to(ROOT).as_posix()
    for pattern in ("*.md", "docs/**/*.md", "examples/*/README.md")
    for path in ROOT.glob(pattern)
)
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)


def text(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page):
    """Each fenced block's language and text."""
    return FENCED.findall(text(page))


def prose(page):
    return FENCED.sub("", text(page))


def file_name(block):
    """The name of the file that a block is to be saved as, which its first line gives in a comment."""
    named = re.fullmatch(r"(?:#|\(\*|<!--) ([\w./]+\.\w+)(?: \*\)| -->)?", block.partition("\n")[0])
    return named and named[1]
