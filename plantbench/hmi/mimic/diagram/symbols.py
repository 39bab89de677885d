"""The symbol of each kind of part. Belts for items are seen from above, and vessels from the side."""

import textwrap
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from plantbench.bench.lines.joints import Inlet, Joint, Outlet
from plantbench.bench.lines.members import Unit
from plantbench.controllers.packml import State
from plantbench.hmi.mimic.diagram.figures import DOWN, RIGHT, Caption, Figure, Place, add, on_grid
from plantbench.hmi.mimic.diagram.miniature import miniature
from plantbench.hmi.mimic.diagram.pen import LETTER, LINE, Pen, wrapped
from plantbench.hmi.signals import own_tags, state_name
from plantbench.plant import catalogue as parts
from plantbench.plant.catalogue import Part
from plantbench.plant.catalogue.conveyors import Beside
from plantbench.plant.catalogue.drives import Drive
from plantbench.plant.catalogue.pushers import Aside, Plate

BELT = 30  # half the width of a belt
_LETTERS = {"level": "L", "fill": "L", "mass": "W", "weight": "W", "temperature": "T", "pressure": "P", "flow": "F"}
_LETTERS |= {"position": "Z", "current": "I", "shaft_speed": "S", "belt_speed": "S"}


def figures_of(pen: Pen) -> dict[str, Figure]:
    """By the name of the part, for each that does not stand on another or on the panel."""
    figures: dict[str, Figure] = {}
    hosts = {part: _host(pen, part) for part in pen.parts}
    for part in pen.parts:
        if hosts[part] is part and not isinstance(part, parts.Button | parts.Selector | parts.Dial):
            figure = figures[part.name] = Figure()
            guests = [each for each in pen.parts if hosts[each] is part and each is not part]
            draw = next(symbol for kind, symbol in _SYMBOLS.items() if isinstance(part, kind))
            outlet = draw(pen, part, figure, guests)
            targets = getattr(part, "to", None) or []
            figure.outlets[:0] = [
                (part, each, outlet) for each in (targets if isinstance(targets, list) else [targets])
            ]
            figures |= {each.name: figure for each in guests if isinstance(each, Joint)}
            figure.finish(flush=isinstance(part, parts.Conveyor))
    return figures


def _host(pen: Pen, part: Part, depth: int = 0) -> Part:
    """The part on whose symbol it is drawn."""
    if isinstance(part, Joint):
        return pen.machine.part[part.unit]  # type: ignore[no-any-return]
    measured = pen.measured(part)
    driven = part.driven[0] if isinstance(part, Drive) and part.driven else None
    on = (
        pen.machine.part[measured[0]]
        if measured
        else driven or getattr(part, "belt", None) or getattr(part, "tank", None)
    )
    return _host(pen, on, depth + 1) if isinstance(on, Part) and depth < 5 else part


def loose_signals(pen: Pen) -> Iterator[Figure]:
    """The tags that are on no pin."""
    on_pins = {tag.name for tags in pen.machine.pin_tags.values() for tag in tags.values()}
    for tag in own_tags(type(pen.machine)):
        if tag.name not in on_pins and not tag.panel:
            figure, lines = Figure(), wrapped(tag.description)
            group = add(figure.group, "g", data_tag=tag.name)
            if tag.type is bool:
                add(group, "rect", "device", x=-10, y=-10, width=20, height=20, rx=10 if tag.kind == "sensor" else 3)
            else:
                add(group, "rect", "box", x=-52, y=-12, width=104, height=24)
                add(group, "text", "value end", x=46, y=6, data_text=tag.name)
            for number, line in enumerate(lines):
                add(group, "text", "label middle", line, y=30 + LINE * number)
            half = max(52 * (tag.type is not bool), 20, *(LETTER * len(line) / 2 for line in lines))
            figure.body = -half, -12, half, 18 + LINE * len(lines)
            figure.finish()
            yield figure


def _small(pen: Pen, part: Part, *, over: bool = False) -> Caption:
    """A motor or an instrument, with its caption."""
    caption, glyph = pen.caption(part, 16, over=over)
    _glyph(pen, part, glyph)
    caption.leader = "line" if isinstance(part, Drive) else "thin"
    return caption


def _glyph(pen: Pen, part: Part, group: Element) -> None:
    """Within 16 of the origin."""
    if isinstance(part, Drive):
        add(group, "circle", "device", r=16, **pen.spins(part))
        add(group, "path", "line", d="M-7 6v-12l7 8 7-8v12")
    elif isinstance(part, parts.Transmitter | parts.Switch):
        letter = _LETTERS.get((pen.measured(part) or ("", ""))[1], "X")
        add(group, "circle", "box", r=16)
        add(group, "circle", "line", r=16)
        add(group, "text", "note middle", letter + ("T" if isinstance(part, parts.Transmitter) else "S"), y=4.5)
    elif isinstance(part, parts.Lamp):
        add(group, "circle", "device", r=13, data_on=pen.signal(part, "on") or "0")
        add(group, "path", "line", d="M-9-9l18 18m0-18l-18 18")
    elif isinstance(part, parts.Guard):
        add(group, "path", "solid", d="M-20-16h4v32h-4zM16-16h4v32h-4z")
        shut = pen.signal(part, "closed") or "1"
        add(group, "path", "body", d="M-16-14h32v28h-32zM-16-14l32 28m0-28l-32 28", data_show=shut)
        add(group, "path", "body", d="M-16-14l12 6v28l-12-6z", data_show=f"not {shut}")
    elif isinstance(part, parts.Heater):
        add(group, "rect", "device", x=-22, y=-12, width=44, height=24, rx=3, **pen.true("on", part, "heating"))
        add(group, "path", "line", d="M-18 0h5l3-7 5 14 5-14 5 14 5-14 3 7h5")
    else:
        on = pen.signal(part, "busy output input start")
        add(
            group,
            "rect",
            "device" if on else "body",
            x=-22,
            y=-15,
            width=44,
            height=30,
            rx=3,
            **{"data_on": on} if on else {},
        )
        curve = "M-15 9h8q3-18 22-18" if isinstance(part, parts.Lag) else "M-15 7h12v-14h18"
        add(group, "path", "line", d=curve)


def _hang(pen: Pen, figure: Figure, guests: list[Part], top: float, bottom: float, x: float = 0.0) -> None:
    """Motors go below the symbol, and instruments above it."""
    for guest in guests:
        over = not isinstance(guest, Drive)
        caption = _small(pen, guest, over=over)
        caption.x, caption.edge = x, top if over else bottom
        (figure.above if over else figure.below).append(caption)


def _name(pen: Pen, part: Part, row: list[Caption], x: float = 0.0, *, over: bool = False) -> None:
    row.append(pen.caption(part, over=over)[0])
    row[-1].x = x


def _keep_clear(row: list[Caption], x: float) -> None:
    row.append(Caption(Element("g"), 24, 0, x, fixed=True))


def _plain(pen: Pen, part: Part, figure: Figure, guests: list[Part]) -> Place:
    _glyph(pen, part, pen.device(figure.group, part))
    figure.body, figure.inlets[""] = (-22, -16, 22, 16), ((-22, 0), RIGHT)
    _name(pen, part, figure.below)
    _hang(pen, figure, guests, -16, 16)
    return (22, 0), RIGHT


def _terminal(pen: Pen, part: Part, figure: Figure, guests: list[Part]) -> Place:
    """Where liquid or bulk comes from elsewhere, or goes there."""
    add(pen.device(figure.group, part), "path", "body", d="M-24-12h34l14 12-14 12h-34z")
    figure.body, figure.inlets[""] = (-24, -12, 24, 12), ((-24, 0), RIGHT)
    _name(pen, part, figure.below)
    _hang(pen, figure, guests, -12, 12)
    return (24, 0), RIGHT


def _source(pen: Pen, part: parts.Source, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "body", x=-30, y=-BELT, width=60, height=2 * BELT, rx=4)
    for shift in (-6, 0, 6):
        add(group, "rect", "item kind0", x=shift - 15, y=-shift - 15, width=30, height=30, rx=2)
    figure.body = -30, -BELT, 30, BELT
    _name(pen, part, figure.below)
    kinds, key = pen.machine.kinds, Element("g", {"data-view": "display"})
    if len(kinds) > 1:
        width = 24 + LETTER * max(len(kind[:16]) for kind in part.kinds)
        for row, kind in enumerate(list(part.kinds)[:6]):
            add(key, "rect", f"item kind{kinds.index(kind) % 4}", x=-width / 2, y=row * LINE, width=13, height=13, rx=2)
            add(key, "text", "note", kind[:16], x=20 - width / 2, y=row * LINE + 11)
        figure.above.append(Caption(key, width, LINE * min(len(part.kinds), 6) + 2))
    _hang(pen, figure, guests, -BELT, BELT)
    return (30, 0), RIGHT


def _sink(pen: Pen, part: parts.Sink, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "body", x=-30, y=-BELT, width=60, height=2 * BELT, rx=4)
    add(group, "rect", "inside", x=-24, y=6 - BELT, width=48, height=2 * BELT - 12, rx=2)
    add(group, "text", "label middle", y=5, data_digits=0, **pen.true("text", part, "count", pen.signal(part, "count")))
    figure.body = -30, -BELT, 30, BELT
    from_above = [each.name for each in part.fed_by if isinstance(each, Aside)]
    figure.inlets = {"": ((-30, 0), RIGHT)} | dict.fromkeys(from_above, ((0, -BELT), DOWN))
    _name(pen, part, figure.below)
    _hang(pen, figure, guests, -BELT, BELT, 20)
    return (30, 0), RIGHT


def _conveyor(pen: Pen, part: parts.Conveyor, figure: Figure, guests: list[Part]) -> Place:
    acting = [each for each in guests if isinstance(each, Beside) and not isinstance(each, parts.Eye | parts.Scale)]
    rows: dict[Part, Caption] = {
        each: pen.caption(each, over=each in acting)[0] if isinstance(each, Beside) else _small(pen, each)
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
    for guest, caption in rows.items():
        if isinstance(guest, Beside):
            caption.x = on_grid(guest.at * scale) if isinstance(guest, Aside) else guest.at * scale
            layer = under if isinstance(guest, parts.Scale) else group
            caption.edge = _at_belt(
                pen, guest, pen.device(layer, guest, transform=f"translate({caption.x:.5g} 0)"), scale
            )
            top = min(top, round(caption.edge))
        else:
            caption.x, caption.edge = width - caption.width / 2, BELT
        (figure.above if guest in acting else figure.below).append(caption)
        if isinstance(guest, Aside) and guest.to:
            _keep_clear(figure.below, caption.x)
            figure.outlets.append((guest, guest.to, ((caption.x, BELT), DOWN)))
    figure.body, figure.inlets[""] = (0, top, width, BELT + 10 * bool(guests)), ((0, 0), RIGHT)
    in_line = [each for each in part.fed_by if not (isinstance(each, Aside) or getattr(each, "to_at", None))]
    for giver in (each for each in part.fed_by if each not in in_line):
        x = on_grid(min(getattr(giver, "to_at", 0) * scale + 20, width - 10))
        figure.inlets[giver.name] = (x, -BELT), DOWN
        _keep_clear(figure.above, x)
    if top < -BELT - 20 and (free := _free_stretch(figure.above, width, own.width)) is not None and own.height < -top:
        own.group.set("transform", f"translate({free:.5g} {-BELT - 4 - own.height:g})")
        group.append(own.group)
    else:
        own.x = own.width / 2
        figure.above.append(own)
    return (width, 0), RIGHT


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
    pushes, is_ram = isinstance(part, Plate), isinstance(part, parts.Axis)
    half = (
        max(min(part.width * scale / 2, 40), 12)
        if isinstance(part, Plate)
        else 3
        if isinstance(part, parts.Stop)
        else 14
    )
    reach, barrel = (2 * BELT - 4, 2 * BELT) if pushes else (BELT + 8, 42) if half == 3 else (12, 26)
    out = f"100 * {pen.signal(part, 'extended at_end extend') or 0}"
    travel = pen.true("move", part, "travelled" if is_ram else "travel", out)
    rod = add(group, "g", data_by=f"0 {reach}", data_range="0 100", **travel)
    add(rod, "path", "solid", d=f"M-2 {-BELT - reach - 6}h4v{reach}H{half:.4g}v5H{-half:.4g}v-5H-2z")
    on = pen.runs(part) if is_ram else pen.signal(part, "extend") or "0"
    add(group, "rect", "device", x=-10, y=-BELT - 8 - barrel, width=20, height=barrel, rx=3, data_on=on)
    return -BELT - 8 - barrel


def _cylinder(pen: Pen, part: parts.Cylinder, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    travel = pen.true("move", part, "travel", f"100 * {pen.signal(part, 'extended extend') or 0}")
    add(
        add(group, "g", data_by="36 0", data_range="0 100", **travel), "path", "solid", d="M-30-2h42v-6h4v16h-4v-6h-42z"
    )
    add(group, "rect", "device", x=-50, y=-11, width=56, height=22, rx=3, data_on=pen.signal(part, "extend") or "0")
    figure.body = -50, -16, 52, 16
    _name(pen, part, figure.below)
    _hang(pen, figure, guests, -11, 11)
    return (52, 0), RIGHT


def _axis(pen: Pen, part: parts.Axis, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "path", "body", d="M-70-4h140v8h-140zM-74-14h4v28h-4zM70-14h4v28h-4z")
    travel = pen.true(
        "move", part, "travelled", pen.share(part, "position") or f"100 * {pen.signal(part, 'at_end') or 0}"
    )
    slide = add(group, "g", data_by="104 0", data_range="0 100", **travel)
    add(slide, "rect", "device", x=-66, y=-12, width=28, height=24, rx=3, **pen.spins(part))
    figure.body = -74, -16, 74, 16
    _name(pen, part, figure.below, -10)
    _hang(pen, figure, guests, -4, 4, 60)
    return (74, 0), RIGHT


def _vessel(pen: Pen, part: parts.Tank | parts.Hopper, figure: Figure, guests: list[Part]) -> Place:
    is_tank, group = isinstance(part, parts.Tank), pen.device(figure.group, part)
    half, high = (70, 190) if is_tank else (60, 130)
    shape = "M-{0} {1}H{0}V{2}H-{0}z" if is_tank else "M-{0} {1}H{0}V80L14 {2}H-14L-{0} 80z"
    add(group, "path", "body", d=shape.format(half, 0, high))
    add(group, "path", "inside", d=(hollow := shape.format(half - 5, 0, high - 5)))
    level = pen.true("level", part, "fill", pen.share(part, "fill level mass"))
    add(group, "path", "liquid" if is_tank else "material", d=hollow, data_range="0 100", **level)
    figure.body = -half, 0, half, high
    figure.inlets[""] = ((-half, 20), RIGHT) if is_tank else ((-40, 0), DOWN)
    top = part.height if isinstance(part, parts.Tank) else part.capacity
    _name(pen, part, figure.above, 0 if is_tank else 20, over=True)
    if not is_tank and part.fed_by:
        _keep_clear(figure.above, -40)
    for guest in guests:
        if isinstance(guest, parts.Heater):
            y = high - 5 - min(guest.covered_at / top, 0.9) * (high - 5) + 8
            y = min(y, high - 18)
            coil = pen.device(figure.group, guest, **pen.true("on", guest, "heating", pen.signal(guest, "heating on")))
            add(coil, "path", "wire", d=f"M-40 {high}V{y:.4g}" + "l5-7 10 14 5-7" * 3 + f"V{high}")
            add(coil, "rect", "device", x=-48, y=high - 3, width=76, height=12, rx=2)
            figure.body = -half, 0, half, high + 10
            _name(pen, guest, figure.below, -10)
            continue
        caption, pin = _beside(pen, guest), (pen.measured(guest) or ("", ""))[1]
        share = 0.25 if pin == "temperature" else 0.5
        if isinstance(guest, parts.Switch) and pin != "temperature":
            share = min(guest.above, abs(guest.below)) / (100 if pin == "fill" else top)
        caption.x = (high - 5) * (1 - min(max(share, 0.05), 0.98))
        caption.edge = half if is_tank or caption.x < 80 else half - (caption.x - 80) * (half - 14) / (high - 80)
        figure.beside.append(caption)
    return ((half, high - 10), RIGHT) if is_tank else ((0, high), DOWN)


def _beside(pen: Pen, part: Part) -> Caption:
    """An instrument with its caption on its right."""
    words, group = pen.caption(part)[0], Element("g")
    width, height = max(words.width, 120) + 32, max(words.height, 36) + 4
    words.group.set("transform", f"translate(16 {(height - words.height) / 2:g})")
    group.append(words.group)
    _glyph(pen, part, pen.device(group, part, transform=f"translate({16 - width / 2:.5g} {height / 2:g})"))
    return Caption(group, width, height)


def _valve(pen: Pen, part: parts.Valve | parts.ControlValve, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "path", "line", d="M0 0v-20")
    add(
        group,
        "path",
        "body",
        d="M-14-20a14 12 0 0 1 28 0z" if isinstance(part, parts.ControlValve) else "M-9-34h18v14h-18z",
    )
    add(group, "path", "device", d="M-20-13l40 26v-26l-40 26z", data_on=pen.streaming(part))
    figure.body, figure.inlets[""] = (-20, -34, 20, 14), ((-20, 0), RIGHT)
    _name(pen, part, figure.below)
    _hang(pen, figure, guests, 0, 0, 26)
    return (20, 0), RIGHT


def _pump(pen: Pen, part: parts.Pump, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part, **pen.spins(part))
    add(group, "path", "body", d="M-12 14l-8 14h40l-8-14z")
    add(group, "circle", "device", r=22)
    add(group, "path", "line", d="M0-22L22 0L0 22")
    figure.body, figure.inlets[""] = (-22, -22, 22, 28), ((-22, 0), RIGHT)
    _name(pen, part, figure.above, over=True)
    _hang(pen, figure, guests, 0, 28)
    return (22, 0), RIGHT


def _feeder(pen: Pen, part: parts.Feeder, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part, **pen.spins(part))
    add(group, "rect", "device", x=-20, y=-13, width=130, height=26, rx=4)
    add(group, "path", "line", d="M-14 0" + "l5-9 9 18 5-9" * 6)
    figure.body, figure.inlets[""] = (-20, -13, 110, 13), ((0, -13), DOWN)
    _name(pen, part, figure.below, 70)
    _hang(pen, figure, guests, -13, 13, -10)
    return (110, 0), RIGHT


def _gate(pen: Pen, part: parts.Gate, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "inside", x=-16, y=-14, width=32, height=28)
    travel = pen.true("move", part, "travel", f"100 * {pen.signal(part, 'extended extend') or 0}")
    add(
        add(group, "g", data_by="-30 0", data_range="0 100", **travel),
        "path",
        "solid",
        d="M-60-1h44v-2h32v6h-32v-2h-44z",
    )
    add(group, "rect", "device", x=-92, y=-9, width=44, height=18, rx=3, data_on=pen.signal(part, "extend") or "0")
    figure.body, figure.inlets[""] = (-92, -14, 16, 14), ((0, -14), DOWN)
    _name(pen, part, figure.below, -70)
    _keep_clear(figure.below, 0)
    _hang(pen, figure, guests, -9, 9, -70)
    return (0, 14), DOWN


def _bulk_belt(pen: Pen, part: parts.BulkConveyor, figure: Figure, guests: list[Part]) -> Place:
    width, group = 260, pen.device(figure.group, part, **pen.spins(part))
    add(figure.group, "g", transform="translate(0 -12)", data_by=f"{width} 16", **pen.true("heaps", part, "seen"))
    add(group, "rect", "body", y=-12, width=width, height=24, rx=12)
    speed = pen.true("travel", part, "velocity", f"{part.speed:g} * {pen.runs(part)}")
    add(group, "path", "flow", d=f"M24 -7H{width - 24}", data_times=width / part.length, **speed)
    for x in (12, width - 12):
        add(group, "circle", "device", cx=x, r=9)
    add(group, "path", "body", d="M8-48h44l-12 18h-20z")
    figure.body, figure.inlets[""] = (0, -48, width, 12), ((30, -48), DOWN)
    _name(pen, part, figure.below, 70)
    _hang(pen, figure, guests, -12, 12, width - 12)
    return (width, 0), RIGHT


def _member(pen: Pen, part: Unit, figure: Figure, guests: list[Part]) -> Place:
    width, height, member = 380, 200, part.member
    group = add(figure.group, "g", data_faceplate=f"part.{member.name}")
    add(group, "rect", "frame", width=width, height=height + 30, rx=6)
    add(group, "text", "label", textwrap.shorten(member.kind.title, 28, placeholder="…"), x=10, y=20)
    words = "|".join(["", *map(state_name, range(1, len(State)))])
    add(group, "text", "word end", x=width - 10, y=20, data_text=member.outer("state"), data_words=words)
    if (small := miniature(member, width - 10, height - 6)) is not None:
        add(group, "g", transform="translate(5 30)").append(small)
    figure.body = 0, 0, width, height + 30
    inlets = [each for each in guests if isinstance(each, Inlet)]
    for row, joint in enumerate(inlets):
        figure.inlets |= dict.fromkeys((each.name for each in joint.fed_by), ((0, 120 - 40 * row), RIGHT))
    for row, outlet in enumerate(each for each in guests if isinstance(each, Outlet)):
        figure.outlets.append((outlet, outlet.to, ((width, 120 + 30 * row), RIGHT)))
    return (width, 120), RIGHT


_SYMBOLS: dict[type[Part], Callable[..., Place]] = {
    parts.Source: _source, parts.Sink: _sink, parts.Conveyor: _conveyor, parts.Gate: _gate, parts.Cylinder: _cylinder,
    parts.Axis: _axis, parts.Tank: _vessel, parts.Hopper: _vessel, parts.Valve: _valve, parts.ControlValve: _valve,
    parts.Pump: _pump, parts.Feeder: _feeder, parts.BulkConveyor: _bulk_belt, Unit: _member,
    **dict.fromkeys((parts.Supply, parts.Drain, parts.BulkSource, parts.BulkSink), _terminal), Part: _plain,
}  # fmt: skip
