"""Tables of a PLC's own names, each row with the tag that it is, and how `match` does on them."""

from collections import Counter
from pathlib import Path

from plantbench.bench.loading import load_machine
from plantbench.maps.matching import match
from plantbench.maps.tables import Entry

NAMES = Path(__file__).parents[1] / "maps" / "names"


def verdicts(name):
    """For each row: sure or doubtful, and right or wrong; missed; or rightly left. A sure inverted match is wrong."""
    text = (NAMES / name).read_text("utf-8")
    for table in text.split("\n= ")[1:]:
        machine, *lines = table.strip().split("\n")
        rows = [line.split("|") for line in lines]
        entries = [
            Entry(right, {"tag": name, "direction": signal, "comment": comment})
            for right, signal, name, comment in rows
        ]
        matches = match(list(load_machine(machine).io_type.tags.values()), entries)
        for tag, entry, sure, why in matches.found:
            right = tag.name == (entry.origin if sure else entry.origin.lstrip("!"))
            yield (
                f"{'sure' if sure else 'doubtful'} {'right' if right else 'wrong'}",
                machine,
                entry,
                f"{tag.name}: {why}",
            )
        for entry in matches.free_entries:
            yield "left" if entry.origin == "-" else "missed", machine, entry, ""


if __name__ == "__main__":
    for file in sorted(NAMES.iterdir()):
        print(file.name, dict(sorted(Counter(verdict for verdict, *_ in verdicts(file.name)).items())))
