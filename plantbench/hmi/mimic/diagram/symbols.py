"""The symbol of each kind of part. Vessels are seen from the side."""

import textwrap
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from plantbench.bench.lines.joints import Inlet, Joint, Outlet
from plantbench.bench.lines.members import Unit
from plantbench.controllers.packml import State
from plantbench.hmi.mimic.diagram import belts
from plantbench.hmi.mimic.diagram.figures import DOWN, RIGHT, Figure, Place, add
from plantbench.hmi.mimic.diagram.fittings import beside, draw_glyph, hang, keep_clear, name_in
from plantbench.hmi.mimic.diagram.miniature import miniature
from plantbench.hmi.mimic.diagram.pen import LETTER, LINE, Pen, wrapped
from plantbench.hmi.signals import own_tags, state_name
from plantbench.plant import catalogue as parts
from plantbench.plant.catalogue import Part
from plantbench.plant.catalogue.drives import Drive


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
    if measured := pen.measured(part):
        on = pen.machine.part[measured[0]]
    elif isinstance(part, Drive) and part.driven:
        on = part.driven[0]
    else:
        on = getattr(part, "belt", None) or getattr(part, "tank", None)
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


def _plain(pen: Pen, part: Part, figure: Figure, guests: list[Part]) -> Place:
    draw_glyph(pen, part, pen.device(figure.group, part))
    figure.body, figure.inlets[""] = (-22, -16, 22, 16), ((-22, 0), RIGHT)
    name_in(pen, part, figure.below)
    hang(pen, figure, guests, -16, 16)
    return (22, 0), RIGHT


def _terminal(pen: Pen, part: Part, figure: Figure, guests: list[Part]) -> Place:
    """Where liquid or bulk comes from elsewhere, or goes there."""
    add(pen.device(figure.group, part), "path", "body", d="M-24-12h34l14 12-14 12h-34z")
    figure.body, figure.inlets[""] = (-24, -12, 24, 12), ((-24, 0), RIGHT)
    name_in(pen, part, figure.below)
    hang(pen, figure, guests, -12, 12)
    return (24, 0), RIGHT


def _rod(pen: Pen, part: Part, group: Element, stroke: str) -> Element:
    """A group that moves with a cylinder."""
    travel = pen.true("move", part, "travel", f"100 * {pen.signal(part, 'extended extend') or 0}")
    return add(group, "g", data_by=stroke, data_range="0 100", **travel)


def _cylinder(pen: Pen, part: parts.Cylinder, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(_rod(pen, part, group, "36 0"), "path", "solid", d="M-30-2h42v-6h4v16h-4v-6h-42z")
    add(group, "rect", "device", x=-50, y=-11, width=56, height=22, rx=3, data_on=pen.signal(part, "extend") or "0")
    figure.body = -50, -16, 52, 16
    name_in(pen, part, figure.below)
    hang(pen, figure, guests, -11, 11)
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
    name_in(pen, part, figure.below, -10)
    hang(pen, figure, guests, -4, 4, 60)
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
    name_in(pen, part, figure.above, 0 if is_tank else 20, over=True)
    if not is_tank and part.fed_by:
        keep_clear(figure.above, -40)
    for guest in guests:
        if isinstance(guest, parts.Heater):
            y = high - 5 - min(guest.covered_at / top, 0.9) * (high - 5) + 8
            y = min(y, high - 18)
            coil = pen.device(figure.group, guest, **pen.true("on", guest, "heating", pen.signal(guest, "heating on")))
            add(coil, "path", "wire", d=f"M-40 {high}V{y:.4g}" + "l5-7 10 14 5-7" * 3 + f"V{high}")
            add(coil, "rect", "device", x=-48, y=high - 3, width=76, height=12, rx=2)
            figure.body = -half, 0, half, high + 10
            name_in(pen, guest, figure.below, -10)
            continue
        caption, pin = beside(pen, guest), (pen.measured(guest) or ("", ""))[1]
        share = 0.25 if pin == "temperature" else 0.5
        if isinstance(guest, parts.Switch) and pin != "temperature":
            share = min(guest.above, abs(guest.below)) / (100 if pin == "fill" else top)
        caption.x = (high - 5) * (1 - min(max(share, 0.05), 0.98))
        caption.edge = half if is_tank or caption.x < 80 else half - (caption.x - 80) * (half - 14) / (high - 80)
        figure.beside.append(caption)
    return ((half, high - 10), RIGHT) if is_tank else ((0, high), DOWN)


def _valve(pen: Pen, part: parts.Valve | parts.ControlValve, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "path", "line", d="M0 0v-20")
    actuator = "M-14-20a14 12 0 0 1 28 0z" if isinstance(part, parts.ControlValve) else "M-9-34h18v14h-18z"
    add(group, "path", "body", d=actuator)
    add(group, "path", "device", d="M-20-13l40 26v-26l-40 26z", data_on=pen.streaming(part))
    figure.body, figure.inlets[""] = (-20, -34, 20, 14), ((-20, 0), RIGHT)
    name_in(pen, part, figure.below)
    hang(pen, figure, guests, 0, 0, 26)
    return (20, 0), RIGHT


def _pump(pen: Pen, part: parts.Pump, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part, **pen.spins(part))
    add(group, "path", "body", d="M-12 14l-8 14h40l-8-14z")
    add(group, "circle", "device", r=22)
    add(group, "path", "line", d="M0-22L22 0L0 22")
    figure.body, figure.inlets[""] = (-22, -22, 22, 28), ((-22, 0), RIGHT)
    name_in(pen, part, figure.above, over=True)
    hang(pen, figure, guests, 0, 28)
    return (22, 0), RIGHT


def _feeder(pen: Pen, part: parts.Feeder, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part, **pen.spins(part))
    add(group, "rect", "device", x=-20, y=-13, width=130, height=26, rx=4)
    add(group, "path", "line", d="M-14 0" + "l5-9 9 18 5-9" * 6)
    figure.body, figure.inlets[""] = (-20, -13, 110, 13), ((0, -13), DOWN)
    name_in(pen, part, figure.below, 70)
    hang(pen, figure, guests, -13, 13, -10)
    return (110, 0), RIGHT


def _gate(pen: Pen, part: parts.Gate, figure: Figure, guests: list[Part]) -> Place:
    group = pen.device(figure.group, part)
    add(group, "rect", "inside", x=-16, y=-14, width=32, height=28)
    add(_rod(pen, part, group, "-30 0"), "path", "solid", d="M-60-1h44v-2h32v6h-32v-2h-44z")
    add(group, "rect", "device", x=-92, y=-9, width=44, height=18, rx=3, data_on=pen.signal(part, "extend") or "0")
    figure.body, figure.inlets[""] = (-92, -14, 16, 14), ((0, -14), DOWN)
    name_in(pen, part, figure.below, -70)
    keep_clear(figure.below, 0)
    hang(pen, figure, guests, -9, 9, -70)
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
    name_in(pen, part, figure.below, 70)
    hang(pen, figure, guests, -12, 12, width - 12)
    return (width, 0), RIGHT


def _member(pen: Pen, part: Unit, figure: Figure, guests: list[Part]) -> Place:
    width, height, member = 380, 200, part.member
    group = add(figure.group, "g", data_faceplate=f"part.{member.name}")
    add(group, "rect", "frame", width=width, height=height + 30, rx=6)
    add(group, "text", "label", textwrap.shorten(member.kind.title, 28, placeholder="…"), x=10, y=20)
    words = "|".join(["", *map(state_name, range(1, len(State)))])
    add(group, "text", "word end", x=width - 10, y=20, data_text=member.outer("state"), data_words=words)
    if (picture := miniature(member, width - 10, height - 6)) is not None:
        add(group, "g", transform="translate(5 30)").append(picture)
    figure.body = 0, 0, width, height + 30
    inlets = [each for each in guests if isinstance(each, Inlet)]
    for row, joint in enumerate(inlets):
        figure.inlets |= dict.fromkeys((each.name for each in joint.fed_by), ((0, 120 - 40 * row), RIGHT))
    for row, outlet in enumerate(each for each in guests if isinstance(each, Outlet)):
        figure.outlets.append((outlet, outlet.to, ((width, 120 + 30 * row), RIGHT)))
    return (width, 120), RIGHT


_SYMBOLS: dict[type[Part], Callable[..., Place]] = {
    parts.Source: belts.source, parts.Sink: belts.sink, parts.Conveyor: belts.conveyor, parts.Gate: _gate,
    parts.Cylinder: _cylinder, parts.Axis: _axis, parts.Tank: _vessel, parts.Hopper: _vessel, parts.Valve: _valve,
    parts.ControlValve: _valve, parts.Pump: _pump, parts.Feeder: _feeder, parts.BulkConveyor: _bulk_belt, Unit: _member,
    **dict.fromkeys((parts.Supply, parts.Drain, parts.BulkSource, parts.BulkSink), _terminal), Part: _plain,
}  # fmt: skip
