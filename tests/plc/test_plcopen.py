"""The file format: declarations, tasks, CODESYS's export, and what is refused."""

import random
import re
from pathlib import Path

import pytest
from plc import random_sheets
from plcopen_text import Sheet, declare, load, project, tag, text, unit, variable

from plantbench.errors import InputError
from plantbench.plc import Program
from plantbench.plc.problems import LoadError, ProgramError, Unsupported
from plantbench.scenarios import run
from plantbench.scenarios.shipped import scenarios_of

EXAMPLES = Path(__file__).parents[2] / "examples" / "plc"
CODESYS = "http://www.3s-software.com/plcopenxml/"


def addition(name, *children):
    return tag("addData", tag("data", *children, name=CODESYS + name, handleUnknown="implementation"))


def simple(value):
    return tag("simpleValue", value=value)


def refusal(tmp_path, xml):
    with pytest.raises(LoadError) as caught:
        load(tmp_path, xml)
    return caught.value


def line_of(xml, part):
    return xml[: xml.index(part)].count("\n") + 1


def test_types_and_initial_values(tmp_path):
    def data_type(name, base):
        return tag("dataType", tag("baseType", base), name=name)

    three = tag("array", tag("dimension", lower=1, upper=3), tag("baseType", tag("INT")))
    types = data_type("Colour", tag("enum", tag("values", tag("value", name="red"), tag("value", name="green"))))
    types += data_type("Point", tag("struct", variable("x", "INT", 4), variable("y", "REAL")))
    types += data_type("Label", tag("string", length=4))
    types += data_type("Percent", tag("subrangeSigned", tag("range", lower=0, upper=100), tag("baseType", tag("INT"))))
    variables = [
        variable("colour", "Colour", "green"),
        variable("point", "Point", tag("structValue", tag("value", simple("2.5"), member="y"))),
        variable("row", three, tag("arrayValue", tag("value", simple(7), repetitionValue=2), tag("value", simple(9)))),
        variable("label", "Label", "unquoted"),
        variable("share", "Percent", "16#10"),
        variable("pair", "ARRAY[0..1] OF Point"),
    ]
    plc = load(tmp_path, project(unit(text("ST", ";"), tag("localVars", *variables)), types=types))
    assert (plc["colour"], plc["point"], plc["row"]) == ("green", {"x": 4, "y": 2.5}, [7, 7, 9])
    assert (plc["label"], plc["share"], plc["pair[1].x"]) == ("unqu", 16, 4)


def test_globals_addresses_and_retain(tmp_path):
    shared = tag("globalVars", variable("total", "INT", address="%QW3"), retain=True)
    body = text("ST", "total := total + 1; scans := scans + 1;")
    plc = load(tmp_path, project(unit(body, declare("externalVars", INT="total"), declare(INT="scans")), shared=shared))
    plc.run_for("30 ms")
    plc.power_cycle()
    assert (plc["%QW3"], plc["scans"]) == (3, 0)


@pytest.mark.parametrize("interval", ["T#50ms", "00:00:00.050000", "PT0.05S"])
def test_task_intervals(tmp_path, interval):
    task = tag("task", tag("pouInstance", name="main", typeName=""), name="t", priority=1, interval=interval)
    assert load(tmp_path, project(unit(text("ST", ";"), declare(INT="n")), resource=task)).interval == 0.05


def test_a_mistake_in_embedded_text_has_the_line_of_the_file(tmp_path):
    body = '<ST>\n<xhtml:p\n class="a"><![CDATA[n := 1;\nn := missing;]]></xhtml:p></ST>'
    xml = "\n" + project(unit(body, declare(INT="n")))
    [problem] = refusal(tmp_path, xml).problems
    assert str(problem.place).endswith(f"plc.xml:{line_of(xml, 'missing')} (main)")
    assert problem.place.excerpt() == "\n    n := missing;\n         ^"


def test_text_as_xhtml_with_line_breaks(tmp_path):
    body = (
        "<ST><xhtml:p>n := 1; // one<xhtml:br/>IF n &lt; 2 THEN // two</xhtml:p><xhtml:p>n := 5; END_IF;</xhtml:p></ST>"
    )
    plc = load(tmp_path, project(unit(body, declare(INT="n"))))
    plc.scan()
    assert plc["n"] == 5


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_encoding_whatever_the_file_declares(tmp_path, encoding):
    xml = project(unit(text("ST", "s := 'größe';"), tag("localVars", variable("s", tag("string")))))
    (tmp_path / "a.xml").write_bytes(xml.replace("utf-8", "shift_jis").replace("><", ">\r\n<").encode(encoding))
    plc = Program.load(tmp_path / "a.xml")
    plc.scan()
    assert plc["s"] == "größe"


def test_a_project_folder_with_the_editors_other_files(tmp_path):
    (tmp_path / "plc.xml").write_text(project(unit(text("ST", "n := twice(4);"), declare(INT="n"))))
    (tmp_path / "beremiz.xml").write_text("<BeremizRoot/>")
    (tmp_path / "twice.st").write_text("FUNCTION twice : INT VAR_INPUT a : INT; END_VAR twice := 2 * a; END_FUNCTION")
    (tmp_path / "generated.st").write_text((EXAMPLES / "elevator.st").read_text().replace("elevator", "main"))
    plc = Program.load(tmp_path)
    plc.scan()
    assert plc["n"] == 8


@pytest.mark.parametrize(
    ("body", "interface", "more", "mark", "words"),
    [
        (text("IL", "LD n"), "", "", "<IL", "Instruction List"),
        ("<LD>\n<macroStep/></LD>", "", "", "<macroStep", "<macroStep>"),
        (text("ST", ";"), tag("localVars", variable("p", tag("pointer"))), "", "<pointer", "POINTER"),
        (text("ST", ";"), tag("accessVars"), "", "<accessVars", "<accessVars>"),
        (text("ST", ";"), "", addition("method"), "<data ", "METHOD"),
        (text("ST", "") + addition("cfc"), "", "", "<data ", "CFC"),
        (text("ST", ";"), "", addition("novelty"), "<data ", "novelty"),
    ],
)
def test_what_is_unsupported_is_named_with_its_line(tmp_path, body, interface, more, mark, words):
    xml = project(unit(body, interface, more=more)).replace(mark, "\n" + mark)
    [problem] = refusal(tmp_path, xml).problems
    assert isinstance(problem, Unsupported)
    assert words in problem.message
    assert problem.place.line == line_of(xml, mark)


@pytest.mark.parametrize(
    ("xml", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><project>&b;</project>', "no DOCTYPE"),
        ("<project>" + "<a>" * 100_000, "nested more than"),
        ("<project><ST>" + "<a>" * 100_000, "nested more than"),
        ("<project><types>", "ends too early"),
        ("<project></types>", "mismatched tag"),
        ("<BeremizRoot/>", "no PLCopen project"),
    ],
    ids=lambda each: each[:24],
)
def test_bad_xml(tmp_path, xml, words):
    assert words in str(refusal(tmp_path, xml))


def test_codesys_export(tmp_path):
    """No positions, so the networks run as listed; operators name their inputs by position, and store their output."""
    sheet = Sheet(placed=False)
    sheet.add("vendorElement", None, (0, 0), addition("fbdelementtype", tag("ElementType", "networktitle")))
    sheet.block("SUB", {"EN": sheet.contact("go"), "In2": "n", "In3": "GVL.step"}, "ENO Out2")
    stored = '<variable formalParameter="Out2"><connectionPointOut><expression>n</expression>'
    block = sheet.elements[-1].replace('<variable formalParameter="Out2"><connectionPointOut>', stored)
    sheet.elements[-1] = block.replace("</block>", addition("fbdcalltype", tag("CallType", "operator")) + "</block>")
    sheet.store("seen", sheet.value("n"))
    first = sheet.contact("flip", negated=True)
    sheet.coil("flip", first)
    sheet.coil("copy", first)
    resource = addition("pou", unit(sheet, declare(BOOL="go flip copy", INT="n seen")))
    plc = load(tmp_path, project(resource=tag("globalVars", variable("step", "INT", 3), name="GVL") + resource))
    plc["go"] = True
    plc.scan()
    assert (plc["n"], plc["seen"], plc["flip"], plc["copy"]) == (-3, -3, True, True)
    plc["go"] = False
    plc.scan()
    assert plc["n"] == -3


@pytest.mark.parametrize("seed", range(6))
def test_a_damaged_file_runs_or_is_refused_in_words(tmp_path, seed):
    rng = random.Random(seed)
    whole = (random_sheets.chart if seed % 2 else random_sheets.ladder)(seed)
    spots = list(re.finditer(r'(?<==")[^"]*|<\w+[^<>]*/>|(?<=>)\w+(?=<)|\n<[^\n]*', whole))
    outcomes = set()
    for _ in range(40):
        spot, other = rng.sample(spots, 2)
        xml = whole[: spot.start()] + rng.choice(["", "1", "2", "-1", "x y", other[0]]) + whole[spot.end() :]
        try:
            load(tmp_path, xml).run_for("50 ms")
            outcomes.add("runs")
        except (InputError, ProgramError) as error:
            assert re.search(r"plc\.xml:\d+", str(error))
            outcomes.add("refused")
    assert outcomes == {"runs", "refused"}


def test_the_ladder_example_does_what_the_text_does():
    ladder, written = Program.load(EXAMPLES / "elevator-ladder"), Program.load(EXAMPLES / "elevator.st")
    assert not ladder.warnings
    usual = {"stop_pb": 0.99, "estop_ok": 0.995, "overload_ok": 0.995, "feed_ok": 0.9, "below_high": 0.9}
    usual |= {"start_pb": 0.4, "reset_pb": 0.2, "below_low": 0.5, "heartbeat": 0.5}
    usual |= {"jog_belt_pb": 0.5, "jog_feed_pb": 0.5, "elevator_aux": 0.5, "gate_is_open": 0.2, "gate_is_shut": 0.8}
    names = ("state", "trip_code", "elevator_run", "gate_open")
    outputs = [(ladder.variables.find(name), written.variables.find(name)) for name in names]
    rng, seen = random.Random(1), set()
    for turn in range(600):
        inputs = {name: rng.random() < share for name, share in usual.items()}
        inputs["manual_mode"] = turn % 100 >= 80
        inputs["tail_speed"] = rng.choice([0, 50, 500, 880, 900])
        for plc in (ladder, written):
            for name, value in inputs.items():
                plc[name] = value
        for _ in range(rng.choice([1, 1, 2, 5, 20, 110])):
            for plc in (ladder, written):
                plc.scan()
            assert all(ours.raw == theirs.raw for ours, theirs in outputs)
            seen.add((outputs[0][0].raw, outputs[2][0].raw))
    assert {state for state, _ in seen} == {2, 4, 5, 6, 9}
    assert (2, True) in seen  # the belt was jogged


def test_the_ladder_example_passes_the_elevators_scenarios():
    scenarios = [each for each in scenarios_of("elevator") if each.controller != "none"]
    results = [run(each, EXAMPLES / "elevator-ladder") for each in scenarios]
    assert len(results) > 20
    assert [result.explain() for result in results if not result.passed] == []
