"""Writes small L5X exports."""

import re

from plantbench.plc import Program


def tags(text, element="Tag"):
    """`a b:DINT c:DINT[4] d:REAL=1.5 e->b.3`. A tag is a BOOL unless it says otherwise, and a value is in L5K."""
    made = []
    for each in text.split():
        if "->" in each:
            made.append('<{} Name="{}" TagType="Alias" AliasFor="{}"/>'.format(element, *each.split("->")))
            continue
        usage, name, kind, counts, value = re.fullmatch(
            r"(?:(\w+)/)?(\w+)(?::(\w+))?(?:\[([\d,]+)\])?(?:=(.*))?", each
        ).groups("")
        more = f' Dimensions="{counts.replace(",", " ")}"' * bool(counts) + f' Usage="{usage}" Required="true"' * bool(
            usage
        )
        data = f'<Data Format="L5K"><![CDATA[{value}]]></Data>' * bool(value)
        made.append(f'<{element} Name="{name}" DataType="{kind or "BOOL"}"{more}>{data}</{element}>')
    return "\n".join(made)


def routine(name, logic, attributes=""):
    """A list of rungs, or Structured Text."""
    if isinstance(logic, str):
        lines = "".join(
            f'<Line Number="{at}">\n<![CDATA[{each}]]>\n</Line>\n' for at, each in enumerate(logic.split("\n"))
        )
        return f'<Routine Name="{name}" Type="ST" {attributes}><STContent>\n{lines}</STContent></Routine>'
    rungs = "".join(
        f'<Rung Number="{at}" Type="N"><Text>\n<![CDATA[{each};]]>\n</Text></Rung>\n' for at, each in enumerate(logic)
    )
    return f'<Routine Name="{name}" Type="RLL" {attributes}><RLLContent>\n{rungs}</RLLContent></Routine>'


def program(logic, own="", name="Main", more="", **others):
    routines = "".join(routine(*each) for each in {"Start": logic, **others}.items())
    body = f"<Tags>{tags(own)}</Tags><Routines>{routines}{more}</Routines>"
    return f'<Program Name="{name}" MainRoutineName="Start">{body}</Program>'


def add_on(name, parameters, logic, own="", **others):
    modes = "".join(f' Execute{each}="true"' for each in others)
    routines = "".join(routine(*each) for each in {"Logic": logic, **others}.items())
    return (
        f'<AddOnInstructionDefinition Name="{name}"{modes}><Parameters>{tags(parameters, "Parameter")}</Parameters>'
        f"<LocalTags>{tags(own, 'LocalTag')}</LocalTags><Routines>{routines}</Routines></AddOnInstructionDefinition>"
    )


def export(programs, shared="", add_ons="", more=""):
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<RSLogix5000Content SchemaRevision="1.0">\n'
        f'<Controller Name="Test">{more}\n<AddOnInstructionDefinitions>{add_ons}</AddOnInstructionDefinitions>\n'
        f"<Tags>{shared if shared.startswith('<') else tags(shared)}</Tags>\n<Programs>{programs}</Programs>"
        "</Controller></RSLogix5000Content>"
    )


def loaded(folder, text, **options):
    (folder / "plc.L5X").write_text(text, encoding="utf-8")
    return Program.load(folder / "plc.L5X", **options)
