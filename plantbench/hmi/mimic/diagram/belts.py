"""The symbols of belts for items and of all that stands on them, seen from above."""

import math
from xml.etree.ElementTree import Element

from plantbench.hmi.mimic.diagram.figures import DOWN, RIGHT, Caption, Figure, Place, add, on_grid, spread
from plantbench.hmi.mimic.diagram.fittings import hang, keep_clear, name_in, small
from plantbench.hmi.mimic.diagram.pen import LETTER, LINE, Pen
from plantbench.plant import catalogue as parts
from plantbench.plant.catalogue import Part
from plantbench.plant.catalogue.conveyors import Beside
from plantbench.plant.catalogue.pushers import Aside, Plate

BELT = 30  # half the width of a belt


def source(pen: Pen, part: parts.Source, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "body", x=-30, y=-BELT, width=60, height=2 * BELT, rx=4)
    for shift in (-6, 0, 6):
        add(group, "rect", "item kind0", x=shift - 15, y=-shift - 15, width=30, height=30, rx=2)
    figure.body = -30, -BELT, 30, BELT
    name_in(pen, part, figure.below)
    kinds, key = pen.machine.kinds, Element("g", {"data-view": "display"})
    if len(kinds) > 1:
        width = 24 + LETTER * max(len(kind[:16]) for kind in part.kinds)
        for row, kind in enumerate(list(part.kinds)[:6]):
            add(key, "rect", f"item kind{kinds.index(kind) % 4}", x=-width / 2, y=row * LINE, width=13, height=13, rx=2)
            add(key, "text", "note", kind[:16], x=20 - width / 2, y=row * LINE + 11)
        figure.above.append(Caption(key, width, LINE * min(len(part.kinds), 6) + 2))
    hang(pen, figure, guests, -BELT, BELT)
    return (30, 0), RIGHT


def sink(pen: Pen, part: parts.Sink, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "body", x=-30, y=-BELT, width=60, height=2 * BELT, rx=4)
    add(group, "rect", "inside", x=-24, y=6 - BELT, width=48, height=2 * BELT - 12, rx=2)
    add(group, "text", "label middle", y=5, data_digits=0, **pen.true("text", part, "count", pen.signal(part, "count")))
    figure.body = -30, -BELT, 30, BELT
    from_above = [each.name for each in part.fed_by if isinstance(each, Aside)]
    figure.inlets = {"": ((-30, 0), RIGHT)} | dict.fromkeys(from_above, ((0, -BELT), DOWN))
    name_in(pen, part, figure.below)
    hang(pen, figure, guests, -BELT, BELT, 20)
    return (30, 0), RIGHT


def conveyor(pen: Pen, part: parts.Conveyor, figure: Figure, guests: list[Part]) -> Place:
    acting = [each for each in guests if isinstance(each, Beside) and not isinstance(each, parts.Eye | parts.Scale)]
    rows: dict[Part, Caption] = {
        each: pen.caption(each, over=each in acting)[0] if isinstance(each, Beside) else small(pen, each)
        for each in guests
    }
    own = pen.caption(part, over=True)[0]
    above = sum(rows[each].width for each in acting) + own.width
    below = sum(rows[each].width if each not in acting else 130 * isinstance(each, Aside) for each in guests)
    width = on_grid(
        max(min(part.length * max(700 / part.lane.length, 45), 170 * part.length, 900), above, below, 80) + 5
    )
    scale, group = width / part.length, figure.group
    belt = pen.device(group, part)
    add(belt, "rect", "body", y=-BELT, width=width, height=2 * BELT, rx=5)
    add(belt, "rect", "inside", x=2, y=5 - BELT, width=width - 4, height=2 * BELT - 10)
    speed = f"{part.speed:g} * {pen.runs(part)}"
    add(belt, "path", "rollers", d=f"M4 0H{width - 4}", data_times=scale, **pen.true("travel", part, "velocity", speed))
    if part.end_stop:
        add(belt, "rect", "solid", x=width - 3, y=-BELT, width=6, height=2 * BELT)
    top = -BELT
    under = add(group, "g")
    add(figure.on_top, "g", data_by=f"{width} {2 * BELT}", **pen.true("items", part, "seen"))
    places = _side_by_side(acting, scale)
    for guest, caption in rows.items():
        if isinstance(guest, Beside):
            x = places.get(guest, guest.at * scale)
            caption.x = on_grid(x) if isinstance(guest, Aside) else x
            layer = under if isinstance(guest, parts.Scale) else group
            caption.edge = _at_belt(
                pen, guest, pen.device(layer, guest, transform=f"translate({caption.x:.5g} 0)"), scale
            )
            top = min(top, round(caption.edge))
        else:
            caption.x, caption.edge = width - caption.width / 2, BELT
        (figure.above if guest in acting else figure.below).append(caption)
        if isinstance(guest, Aside) and guest.to:
            keep_clear(figure.below, caption.x)
            figure.outlets.append((guest, guest.to, ((caption.x, BELT), DOWN)))
    figure.body, figure.inlets[""] = (0, top, width, BELT + 10 * bool(guests)), ((0, 0), RIGHT)
    in_line = [each for each in part.fed_by if not (isinstance(each, Aside) or getattr(each, "to_at", None))]
    for giver in (each for each in part.fed_by if each not in in_line):
        x = on_grid(min(getattr(giver, "to_at", 0) * scale + 20, width - 10))
        figure.inlets[giver.name] = (x, -BELT), DOWN
        keep_clear(figure.above, x)
    if top < -BELT - 20 and (free := _free_stretch(figure.above, width, own.width)) is not None and own.height < -top:
        own.group.set("transform", f"translate({free:.5g} {-BELT - 4 - own.height:g})")
        group.append(own.group)
    else:
        own.x = own.width / 2
        figure.above.append(own)
    return (width, 0), RIGHT


def _side_by_side(acting: list[Beside], scale: float) -> dict[Part, float]:
    """Where each is drawn. A stop, a clamp and a station often share a place: then the others stand before the stop."""
    ordered = sorted(acting, key=lambda part: isinstance(part, parts.Stop))
    marks = [
        Caption(Element("g"), 0, 0, part.at * scale, fixed=isinstance(part, Aside | parts.Stop)) for part in ordered
    ]
    widths = [2 * max(_half_width(part, scale), 10) + 6 for part in ordered]
    found = {id(mark): x for mark, x in spread(marks, widths, (0, math.inf))}
    return {part: found[id(mark)] for part, mark in zip(ordered, marks, strict=True)}


def _half_width(part: Beside, scale: float) -> float:
    if isinstance(part, Plate):
        return max(min(part.width * scale / 2, 40), 12)
    if isinstance(part, parts.Station | parts.Diverter):
        return 26
    return 3 if isinstance(part, parts.Stop) else 14


def _free_stretch(row: list[Caption], width: float, needed: float) -> float | None:
    """The middle of the first stretch beside the belt that nothing stands in."""
    start = 0.0
    for x in [*sorted(each.x for each in row), width + 40]:
        if x - 40 - start >= needed:
            return start + needed / 2
        start = x + 40
    return None


def _at_belt(pen: Pen, part: Beside, group: Element, scale: float) -> float:
    """Draws it about its place on the belt's middle line. Returns the y of its far end."""
    if isinstance(part, parts.Eye):
        add(group, "path", "dashed", d=f"M0 {-BELT}V{BELT}")
        add(group, "rect", "solid", x=-5, y=-BELT - 3, width=10, height=3)
        on = pen.signal(part, "blocked") or "0"
        add(group, "rect", "device", x=-6, y=BELT - 3, width=12, height=14, rx=2, data_on=on)
        return BELT + 11
    if isinstance(part, parts.Scale):
        half = part.length * scale / 2
        add(group, "rect", "line", x=-half, y=-BELT - 3, width=2 * half, height=2 * BELT + 6, rx=2)
        add(group, "path", "solid", d=f"M0 {BELT + 3}l6 8h-12z")
        return BELT + 11
    if isinstance(part, parts.Station):
        on = pen.signal(part, "busy start") or "0"
        add(group, "path", "line", d=f"M-26 {-BELT}V{BELT}h52V{-BELT}")
        add(group, "rect", "device", x=-26, y=-BELT - 30, width=52, height=30, rx=4, data_on=on)
        add(group, "path", "line", d=f"M-9 {-BELT - 24}h18v9l-9 9-9-9z")
        return -BELT - 30
    if isinstance(part, parts.Diverter):
        swing = pen.true("turn", part, "travel", f"100 * {pen.signal(part, 'out divert') or 0}")
        arm = add(group, "g", data_pivot=f"-20 {-BELT}", data_times=0.5, **swing)
        on = pen.signal(part, "divert") or "0"
        add(arm, "rect", "device", x=-24, y=-BELT - 5, width=76, height=10, rx=5, data_on=on)
        add(group, "circle", "solid", cx=-20, cy=-BELT, r=3)
        return -BELT - 5
    if isinstance(part, Plate):
        reach, barrel = 2 * BELT - 4, 2 * BELT
    elif isinstance(part, parts.Stop):
        reach, barrel = BELT + 8, 42
    else:  # a clamp
        reach, barrel = 12, 26
    half, is_ram = _half_width(part, scale), isinstance(part, parts.Axis)
    out = f"100 * {pen.signal(part, 'extended at_end extend') or 0}"
    travel = pen.true("move", part, "travelled" if is_ram else "travel", out)
    rod = add(group, "g", data_by=f"0 {reach}", data_range="0 100", **travel)
    add(rod, "path", "solid", d=f"M-2 {-BELT - reach - 6}h4v{reach}H{half:.4g}v5H{-half:.4g}v-5H-2z")
    on = pen.runs(part) if is_ram else pen.signal(part, "extend") or "0"
    add(group, "rect", "device", x=-10, y=-BELT - 8 - barrel, width=20, height=barrel, rx=3, data_on=on)
    return -BELT - 8 - barrel
