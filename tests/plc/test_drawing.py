"""Rungs and charts as SVG."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from plc import random_sheets
from plcopen_text import Sheet, declare, load, project, text, unit

from plantbench.plc.drawing import ALWAYS, render
from plantbench.plc.listing import passages


def drawings(plc):
    return [each.drawing for each in passages(plc.compiled.project.units[0]) if each.drawing]


def picture(plc, at=0):
    return ElementTree.fromstring(render(drawings(plc)[at], plc.__getitem__))


def texts(svg, look=""):
    return [each.text for each in svg.findall("{*}text") if look in each.get("class")]


@pytest.mark.parametrize("placed", [True, False])
def test_power_reaches_as_far_as_the_first_open_contact(tmp_path, placed):
    sheet = Sheet(placed=placed)
    sheet.coil("x", sheet.contact("c", sheet.contact("b", sheet.contact("a"))))
    plc = load(tmp_path, project(unit(sheet, declare(BOOL="a b c x"))))
    plc["a"] = plc["c"] = True
    plc.scan()
    assert [wire.state == ALWAYS or plc[wire.state] for wire in drawings(plc)[0].wires] == [True, True, False, False]
    looks = [each.get("class") for each in picture(plc)]
    assert [looks.count(look) for look in ("wire on", "wire off", "closed")] == [2, 2, 2]
    assert '"wire on"' not in render(drawings(plc)[0])


def test_blocks_show_their_values(tmp_path):
    sheet = Sheet("FBD")
    sheet.store("n", sheet.block("MUL", {"IN1": "k", "IN2": "7"})["OUT"])
    plc = load(tmp_path, project(unit(sheet, declare(INT="n k"))))
    plc["k"] = 6
    plc.scan()
    assert texts(picture(plc), "value") == ["6", "42", "42"]


def test_a_chart_shows_its_active_step(tmp_path):
    sheet = Sheet("SFC")
    sheet.step("second", sheet.transition(sheet.step("first", initial=True), "n < 1"))
    plc = load(tmp_path, project(unit(sheet, declare(INT="n"))))
    assert texts(picture(plc), "inverse") == ["first"]
    plc.scan()
    assert texts(picture(plc), "inverse") == ["second"]


def test_users_text_stays_text(tmp_path):
    markup = '</text><script>alert("&")</script>'
    sheet = Sheet("FBD")
    sheet.add("comment", None, (200, 20), text("content", markup))
    sheet.store("n", sheet.block("LEN", {"IN": f"'{markup}'"})["OUT"])
    [drawing] = drawings(load(tmp_path, project(unit(sheet, declare(INT="n")))))
    svg = ElementTree.fromstring(render(drawing, lambda _: markup + "\x00"))
    assert {markup, f"'{markup}'", markup + " "} <= set(texts(svg))
    assert not svg.findall(".//{*}script")


@pytest.mark.parametrize("seed", range(10))
def test_every_state_can_be_read_and_no_laid_out_elements_overlap(tmp_path, seed):
    plc = load(tmp_path, re.sub(r"<position [^>]*>", '<position x="0" y="0"/>', random_sheets.ladder(seed)))
    for drawing in drawings(plc):
        parts = [*drawing.wires, *drawing.elements, *(pin for each in drawing.elements for pin in each.outputs)]
        assert all(each.state in ("", ALWAYS) or each.state in plc for each in parts)
        for a, b in combinations(drawing.elements, 2):
            assert a.x + a.width <= b.x or b.x + b.width <= a.x or a.y + a.height <= b.y or b.y + b.height <= a.y
