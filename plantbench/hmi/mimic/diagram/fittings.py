"""What stands round a symbol: its name, and its motors and instruments with theirs."""

from xml.etree.ElementTree import Element

from plantbench.hmi.mimic.diagram.figures import Caption, Figure, add
from plantbench.hmi.mimic.diagram.pen import Pen
from plantbench.plant import catalogue as parts
from plantbench.plant.catalogue import Part
from plantbench.plant.catalogue.drives import Drive

_LETTERS = {"level": "L", "fill": "L", "mass": "W", "weight": "W", "temperature": "T", "pressure": "P", "flow": "F"}
_LETTERS |= {"position": "Z", "current": "I", "shaft_speed": "S", "belt_speed": "S"}


def small(pen: Pen, part: Part, *, over: bool = False) -> Caption:
    """A motor or an instrument, with its caption."""
    caption, glyph = pen.caption(part, 16, over=over)
    draw_glyph(pen, part, glyph)
    caption.leader = "line" if isinstance(part, Drive) else "thin"
    return caption


def draw_glyph(pen: Pen, part: Part, group: Element) -> None:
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
        lit = {"data_on": on} if on else {}
        add(group, "rect", "device" if on else "body", x=-22, y=-15, width=44, height=30, rx=3, **lit)
        curve = "M-15 9h8q3-18 22-18" if isinstance(part, parts.Lag) else "M-15 7h12v-14h18"
        add(group, "path", "line", d=curve)


def hang(pen: Pen, figure: Figure, guests: list[Part], top: float, bottom: float, x: float = 0.0) -> None:
    """Motors go below the symbol, and instruments above it."""
    for guest in guests:
        over = not isinstance(guest, Drive)
        caption = small(pen, guest, over=over)
        caption.x, caption.edge = x, top if over else bottom
        (figure.above if over else figure.below).append(caption)


def name_in(pen: Pen, part: Part, row: list[Caption], x: float = 0.0, *, over: bool = False) -> None:
    row.append(pen.caption(part, over=over)[0])
    row[-1].x = x


def keep_clear(row: list[Caption], x: float) -> None:
    row.append(Caption(Element("g"), 24, 0, x, fixed=True))


def beside(pen: Pen, part: Part) -> Caption:
    """An instrument with its caption on its right."""
    words, group = pen.caption(part)[0], Element("g")
    width, height = max(words.width, 120) + 32, max(words.height, 36) + 4
    words.group.set("transform", f"translate(16 {(height - words.height) / 2:g})")
    group.append(words.group)
    draw_glyph(pen, part, pen.device(group, part, transform=f"translate({16 - width / 2:.5g} {height / 2:g})"))
    return Caption(group, width, height)
