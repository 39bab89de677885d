"""Writes PLCopen projects as the OpenPLC Editor saves them, one element at a time."""

from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from plantbench.plc import Program

ELEMENTARY = {"BOOL", "SINT", "USINT", "INT", "UINT", "DINT", "LINT", "WORD", "REAL", "LREAL", "TIME"}


class Out(NamedTuple):
    """Where a wire starts."""

    id: int
    x: float
    y: float | None  # None on the rail, which a wire leaves at any height
    pin: str = ""


def tag(element, /, *children, **attributes):
    given = "".join(
        f" {key}={quoteattr(str(value).lower() if isinstance(value, bool) else str(value))}"
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{element}{given}>{''.join(children)}</{element}>" if children else f"<{element}{given}/>"


def text(element, content):
    return tag(element, f"<xhtml:p><![CDATA[{content}]]></xhtml:p>")


def type_of(kind):
    return kind if kind[0] == "<" else tag(kind) if kind in ELEMENTARY else tag("derived", name=kind)


def variable(name, kind="BOOL", initial=None, address=None, comment=""):
    value = initial if str(initial)[0] == "<" else tag("simpleValue", value=initial)
    parts = [tag("initialValue", value)] * (initial is not None) + [text("documentation", comment)] * bool(comment)
    return tag("variable", tag("type", type_of(kind)), *parts, name=name, address=address)


def declare(section="localVars", /, **names):
    """declare(BOOL="a b", INT="n")"""
    return tag(section, *(variable(name, kind) for kind, each in names.items() for name in each.split()))


def unit(body, *interface, name="main", kind="program", more=""):
    return tag("pou", tag("interface", *interface), more, tag("body", str(body)), name=name, pouType=kind)


def project(*units, types="", resource=None, shared=""):
    if resource is None:
        instance = tag("pouInstance", name="instance0", typeName="main")
        resource = tag("task", instance, name="task0", priority=0, interval="T#10ms")
    scales = (tag(each, tag("scaling", x=10, y=10)) for each in ("fbd", "ld", "sfc"))
    configuration = tag("configuration", tag("resource", resource, name="Res0"), shared, name="Config0")
    return "<?xml version='1.0' encoding='utf-8'?>\n" + tag(
        "project",
        tag("fileHeader", companyName="-", productName="-", productVersion=1, creationDateTime="2026-01-01T00:00:00"),
        tag("contentHeader", tag("coordinateInfo", *scales), name="-"),
        tag("types", tag("dataTypes", types), tag("pous", *units)),
        tag("instances", tag("configurations", configuration)),
        **{"xmlns": "http://www.plcopen.org/xml/tc6_0201", "xmlns:xhtml": "http://www.w3.org/1999/xhtml"},
    )


def load(folder, xml, **options):
    (folder / "plc.xml").write_text(xml, encoding="utf-8")
    return Program.load(folder / "plc.xml", **options)


class Sheet:
    """A drawn body. Each element has a line of its own, and stands below the one before unless `at` is given."""

    def __init__(self, language="LD", placed=True):
        self.language, self.placed, self.elements = language, placed, []
        if language != "FBD":
            self.rail = self.add("leftPowerRail", (10, 10), (10, 40))._replace(y=None)

    def __str__(self):
        return tag(self.language, *(f"\n{each}" for each in self.elements), "\n")

    def following(self, pin=""):
        """The output of the element that will be added next."""
        return Out(len(self.elements) + 1, 0, 0, pin)

    def spot(self, at):
        return (at or (100, 40 * len(self.elements))) if self.placed else (0, 0)

    def add(self, kind, at, size, *children, **attributes):
        (x, y), number = self.spot(at), len(self.elements) + 1
        position = tag("position", x=x, y=y)
        self.elements.append(
            tag(kind, position, *children, localId=number, width=size[0], height=size[1], **attributes)
        )
        return Out(number, x + size[0], y + size[1] // 2)

    def wires(self, sources, at, down, across=0):
        x, y = self.spot(at)
        x, y, wires = x + across, y + down, []
        sources = [sources] if isinstance(sources, Out) else sources
        for source in sources:
            level = y if source.y is None else source.y
            turn = max(each.x for each in sources) + 50
            points = [(x, y), *([(turn, y), (turn, level)] if level != y else []), (source.x, level)]
            route = (tag("position", x=x, y=y) for x, y in points)
            wires.append(tag("connection", *route, refLocalId=source.id, formalParameter=source.pin or None))
        return tag("connectionPointIn", tag("relPosition", x=across, y=down), *wires)

    def passing(self, kind, content, after, at, width=30, **attributes):
        out = tag("connectionPointOut", tag("relPosition", x=width, y=10))
        ends = ([] if after is None else [self.wires(after, at, 10)]) + [out] * (kind != "outVariable")
        return self.add(kind, at, (width, 20), *ends, content, **attributes)

    def contact(self, name, after=None, at=None, **attributes):
        after = self.rail if after is None else after
        return self.passing("contact", tag("variable", escape(name)), after, at, **attributes)

    def coil(self, name, after, at=None, **attributes):
        return self.passing("coil", tag("variable", escape(name)), after, at, **attributes)

    def value(self, expression, at=None, width=80, **attributes):
        return self.passing("inVariable", tag("expression", escape(expression)), None, at, width, **attributes)

    def store(self, name, after, at=None, width=80, kind="outVariable", **attributes):
        return self.passing(kind, tag("expression", escape(name)), after, at, width, **attributes)

    def block(self, kind, inputs, outputs="OUT", instance=None, at=None, width=70, pitch=20, pins=None, **attributes):
        """Gives its outputs by name. An input is wired to an output, to several, or to an expression."""
        inputs = {pin: self.value(each) if isinstance(each, str) else each for pin, each in inputs.items()}
        levels = {pin: 30 + pitch * row for names in (inputs, outputs.split()) for row, pin in enumerate(names)}

        def side(name, points):
            listed = (tag("variable", point, formalParameter=pin, **(pins or {}).get(pin, {})) for pin, point in points)
            return tag(name, *listed)

        out = [(pin, tag("connectionPointOut", tag("relPosition", x=width, y=levels[pin]))) for pin in outputs.split()]
        into = [(pin, self.wires(each, at, levels[pin])) for pin, each in inputs.items()]
        parts = side("inputVariables", into), tag("inOutVariables"), side("outputVariables", out)
        top, size = self.spot(at)[1], (width, max(levels.values()) + pitch // 2)
        whole = self.add("block", at, size, *parts, typeName=kind, instanceName=instance, **attributes)
        return {pin: whole._replace(y=top + levels[pin], pin=pin) for pin in outputs.split()}

    def sink(self, kind, after, at=None, *children, **attributes):
        """A connector, jump, return, jumpStep or branching."""
        return self.add(kind, at, (40, 20), self.wires(after, at, 10), *children, **attributes)

    def step(self, name, after=(), *actions, initial=False, at=None):
        """An action is (qualifier, name or statements[, duration])."""
        step = self.sink("step", after, at, name=name, initialStep=initial)
        rows = [
            tag(
                "action",
                tag("relPosition", x=0, y=0),
                tag("inline", text("ST", what)) if ";" in what else tag("reference", name=what),
                localId=0,
                qualifier=qualifier,
                duration=next(iter(time), None),
            )
            for qualifier, what, *time in actions
        ]
        if rows:
            self.sink("actionBlock", step, None, *rows)
        return step

    def transition(self, after, condition, at=None, **attributes):
        """The condition is an expression, an output, or XML."""
        if isinstance(condition, Out):
            condition = self.wires(condition, at, 0)
        elif condition[0] != "<":
            condition = tag("inline", text("ST", condition), name="")
        return self.sink("transition", after, at, tag("condition", condition), **attributes)

    def join(self, kind, *branches):
        return self.add(kind, None, (200, 1), *(self.wires(each, None, 0) for each in branches))
