"""A member of a line as a small, live picture of its own mimic, with no text."""

import re
from xml.etree.ElementTree import Element

from plantbench.bench import lookup
from plantbench.bench.lines.members import Member
from plantbench.hmi.mimic.svg import read_svg
from plantbench.plant.catalogue import Assembly

_BOUND = ("on", "show", "level", "items", "heaps", "move", "turn", "spin", "travel", "otherwise")


def miniature(member: Member, width: float, height: float) -> Element | None:
    """In a box of that size at the origin; None for a machine that has no drawing."""
    from plantbench.hmi.mimic.diagram import draw_diagram  # which draws lines too

    kind, file = member.kind, lookup.mimic_file(member.kind)
    root = read_svg(file) if file else draw_diagram(kind) if issubclass(kind, Assembly) else None
    if root is None or "viewBox" not in root.attrib:
        return None
    for parent in list(root.iter()):
        parent[:] = [child for child in parent if not _is_left_out(child)]
    for element in root.iter():
        _rename(element, member)
    root.attrib = {"viewBox": root.attrib["viewBox"], "width": f"{width:g}", "height": f"{height:g}"}
    return root


def _is_left_out(element: Element) -> bool:
    """Text, the fields behind numbers, and whole panels of readings."""
    field = element.tag == "rect" and "box" in element.get("class", "").split()
    panel = element.get("data-view") == "display" and element.find(".//text") is not None
    return field or panel or element.tag in ("text", "style")


def _rename(element: Element, member: Member) -> None:
    tags, own = member.kind.tags, element.attrib
    tag = tags.get(own.pop("data-tag", own.get("id", "")))
    own.pop("data-faceplate", None)
    if tag and tag.type is bool:
        own.setdefault("data-on", tag.feedback or tag.name)
    for key in own.keys() & {f"data-{each}" for each in _BOUND}:
        text = member.spelt(own[key], {*tags})
        text = re.sub(r"\b(fault|damage)\.(?=\w)", rf"\1.{member.name}_", text)
        own[key] = re.sub(r"^scene\.", f"scene.{member.name}.", text)
    for key, value in own.items():  # so that two of a kind keep their own paths and clips
        if key in ("id", "data-path"):
            own[key] = f"{member.name}-{value}"
        elif key == "href" or "url(#" in value:
            own[key] = value.replace("#", f"#{member.name}-", 1)
