"""Seeded random ladder programs and charts, and a run of one under random inputs."""

import random
import zlib

from plcopen_text import Sheet, declare, project, tag, unit

INPUTS, BITS, NUMBERS = ["i0", "i1", "i2", "i3"], [f"q{n}" for n in range(6)], ["n0", "n1", "n2"]
BLOCKS = {
    "TON": ("IN", {"PT": "T#30ms"}, "Q ET"),
    "TOF": ("IN", {"PT": "T#20ms"}, "Q ET"),
    "TP": ("IN", {"PT": "T#40ms"}, "Q ET"),
    "R_TRIG": ("CLK", {}, "Q"),
    "RS": ("S", {"R1": "i3"}, "Q1"),
}
CONTACTS = [{}, {}, {}, {"negated": True}, {"negated": True}, {"edge": "rising"}, {"edge": "falling"}]
COILS = [*CONTACTS, {"storage": "set"}, {"storage": "reset"}]


def variables(instances=()):
    names = declare(BOOL=" ".join(INPUTS + BITS), INT=" ".join(NUMBERS))
    return names, *(declare(**{kind: name}) for name, kind in instances)


def ladder(seed):
    """Rungs that share branches, write their own contacts, and stand in another order than the file lists them."""
    rng, sheet, instances = random.Random(seed), Sheet(), []

    def anywhere():
        return rng.randrange(100, 900, 10), rng.randrange(0, 2000, 20)

    for _ in range(rng.randint(2, 6)):
        points = [sheet.contact(rng.choice(INPUTS), at=anywhere(), **rng.choice(CONTACTS))]
        for _ in range(rng.randint(2, 9)):
            after = rng.sample([sheet.rail, *points], rng.choice([1, 1, 2]))
            number = {"executionOrderId": rng.randint(1, 50) if rng.random() < 0.1 else 0}
            match rng.choice(["contact"] * 4 + ["coil"] * 2 + ["block", "sum", "compare", "connector"]):
                case "contact":
                    points.append(sheet.contact(rng.choice(INPUTS + BITS), after, anywhere(), **rng.choice(CONTACTS)))
                case "coil":
                    points.append(sheet.coil(rng.choice(BITS), after, anywhere(), **rng.choice(COILS)))
                case "block":
                    kind = rng.choice(list(BLOCKS))
                    first, others, outputs = BLOCKS[kind]
                    instances.append((name := f"block{len(instances)}", kind))
                    enable = {"EN": rng.choice(points)} if rng.random() < 0.3 else {}
                    outputs += " ENO" * len(enable)
                    pins = {first: rng.choice(CONTACTS), "Q": rng.choice(CONTACTS)}
                    wired = enable | {first: after} | others
                    out = sheet.block(kind, wired, outputs, name, anywhere(), pins=pins, **number)
                    points += [each for pin, each in out.items() if pin != "ET"]
                case "sum":
                    wired = {"EN": after, "IN1": rng.choice([*NUMBERS, "3"]), "IN2": str(rng.randint(1, 9))}
                    out = sheet.block(rng.choice(["ADD", "SUB", "MIN"]), wired, "ENO OUT", at=anywhere(), **number)
                    sheet.store(rng.choice(NUMBERS), out["OUT"], anywhere())
                    points.append(out["ENO"])
                case "compare":
                    wired = {"EN": after, "IN1": rng.choice(NUMBERS), "IN2": rng.choice(NUMBERS)}
                    points.append(sheet.block(rng.choice(["GT", "EQ", "LE"]), wired, "ENO OUT", at=anywhere())["OUT"])
                case "connector":
                    name = f"link{len(sheet.elements)}"
                    sheet.sink("connector", after, anywhere(), name=name)
                    points.append(sheet.add("continuation", anywhere(), (40, 20), tag("connectionPointOut"), name=name))
        sheet.coil(rng.choice(BITS), points[-1], anywhere(), **rng.choice(COILS))
    return project(unit(sheet, *variables(instances)))


def chart(seed):
    """A loop of steps with choices, priorities, a parallel branch, drawn conditions and every qualifier."""
    rng, sheet, names, timers = random.Random(seed), Sheet("SFC"), [], []

    def step(after):
        actions = []
        for _ in range(rng.randint(0, 3)):
            qualifier = rng.choice(["N", "N", "S", "R", "R", "P", "P0", "P1", "L", "D", "SD", "DS", "SL"])
            what = rng.choice([*BITS, "count", "count", f"n1 := (n1 * 3 + {len(names)}) MOD 1000;"])
            timed = qualifier in ("L", "D", "SD", "DS", "SL")
            actions.append((qualifier, what, *[f"T#{rng.randint(1, 6)}0ms"] * timed))
        names.append(f"step{len(names)}")
        return sheet.step(names[-1], after, *actions, initial=not after)

    def transition(after, **attributes):
        condition = rng.choice([*INPUTS, "NOT i0", "i1 AND i2", f"{names[-1]}.T >= T#30ms OR i3", "TRUE", ""])
        if not condition:
            timers.append((name := f"timer{len(timers)}", "TON"))
            timer = sheet.block("TON", {"IN": sheet.contact("i0"), "PT": "T#10ms"}, "Q ET", name)
            condition = sheet.contact("i1", timer["Q"], **rng.choice(CONTACTS))
        return sheet.transition(after, condition, **attributes)

    last = step(())
    for _ in range(rng.randint(1, 4)):
        match rng.choice(["next", "choice", "parallel"]):
            case "next":
                last = step(transition(last))
            case "choice":
                fork, ranks = sheet.sink("selectionDivergence", last), rng.choice([(None, None), (2, 1), (1, 2)])
                ends = [transition(step(transition(fork, priority=rank))) for rank in ranks]
                last = step(sheet.join("selectionConvergence", *ends))
            case "parallel":
                fork = sheet.sink("simultaneousDivergence", transition(last))
                last = step(transition(sheet.join("simultaneousConvergence", step(fork), step(transition(step(fork))))))
    sheet.sink("jumpStep", transition(last), targetName="step0")
    count = tag("action", tag("body", tag("ST", "<xhtml:p>n0 := n0 + 1; n2 := n1;</xhtml:p>")), name="count")
    return project(unit(sheet, *variables(timers), more=tag("actions", count)))


def trace(plc, seed, scans=200):
    """The outputs after each scan."""
    rng, rows = random.Random(seed), []
    for _ in range(scans):
        for name in INPUTS:
            if rng.random() < 0.25:
                plc[name] = not plc[name]
        plc.scan()
        rows.append([int(plc[name]) for name in BITS + NUMBERS])
    return rows


def checksum(rows):
    return zlib.crc32(str(rows).encode())
