"""Sphinx's settings. The pages are plain Markdown, and what only the site has is added as they are read."""

import re
import runpy
from pathlib import Path

project = "plantbench"
extensions = ["myst_parser"]
myst_heading_anchors = 3
smartquotes = False  # it would turn an option's two hyphens into a dash
highlight_language = "none"
html_theme = "furo"
html_title = "plantbench"
html_copy_source = html_show_copyright = html_use_index = False
html_static_path = ["site.css"]
html_css_files = ["site.css"]

for_site = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "update_docs.py"))["for_site"]


def navigation(index: str) -> str:
    """A section of the sidebar for each list of pages in index.md."""
    trees = []
    for section in index.split("\n## ")[1:]:
        pages = re.findall(r"^- \[.*?\]\((.*?)\)", section, re.MULTILINE)
        trees += ["```{toctree}", ":hidden:", f":caption: {section.splitlines()[0]}", *pages, "```"]
    return "\n".join(trees)


def complete(app, name: str, source: list[str]) -> None:
    page = for_site(source[0]).replace("```iecst", "```pascal").replace("```csv", "```none")  # Pygments has neither
    source[0] = page.replace("\n## ", f"\n{navigation(page)}\n\n## ", 1) if name == "index" else page


def setup(app) -> None:
    app.connect("source-read", complete)
