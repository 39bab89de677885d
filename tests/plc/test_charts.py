"""Sequential function charts. The random ones in test_plcopen_networks.py hold them against matiec."""

import pytest
from plc.st_text import loaded, program
from plcopen_text import Sheet, declare, load, project, tag, text, unit

from plantbench.plc.problems import LoadError


def written(tmp_path, chart, dialect):
    return loaded(tmp_path, program("go, q : BOOL; n : INT;", chart), dialect)


def history(plc, name, scans):
    return "".join(plc.scan() or str(int(plc[name])) for _ in range(scans))


@pytest.mark.parametrize(
    ("qualifier", "expected"),
    [
        ("N", "0111100000"),
        ("S", "0111111100"),
        ("P", "0100000000"),
        ("P1", "0100000000"),
        ("P0", "0000010000"),
        ("L, T#20ms", "0110000000"),
        ("D, T#20ms", "0001100000"),
        ("SD, T#50ms", "0000001100"),
        ("DS, T#50ms", "0000000000"),
        ("DS, T#20ms", "0001111100"),
        ("SL, T#50ms", "0111110000"),
    ],
)
def test_qualifiers(tmp_path, qualifier, expected):
    """`work` lasts from the second scan to the fifth, and the reset comes in the ninth."""
    chart = f"""
        INITIAL_STEP wait: END_STEP TRANSITION FROM wait TO work := wait.T >= T#10ms; END_TRANSITION
        STEP work: q({qualifier}); END_STEP TRANSITION FROM work TO rest := work.T >= T#40ms; END_TRANSITION
        STEP rest: END_STEP TRANSITION FROM rest TO done := rest.T >= T#30ms; END_TRANSITION
        STEP done: q(R); END_STEP"""
    assert history(written(tmp_path, chart, "openplc"), "q", 10) == expected


@pytest.mark.parametrize(("dialect", "counts"), [("openplc", "1111"), ("codesys", "0122")])
def test_final_scan(tmp_path, dialect, counts):
    chart = """
        INITIAL_STEP a: END_STEP TRANSITION FROM a TO b := TRUE; END_TRANSITION
        STEP b: count(N); END_STEP TRANSITION FROM b TO c := TRUE; END_TRANSITION STEP c: END_STEP
        ACTION count: n := n + 1; END_ACTION"""
    assert history(written(tmp_path, chart, dialect), "n", 4) == counts


@pytest.mark.parametrize(
    ("dialect", "ranks", "active"),
    [
        ("openplc", ("", ""), [True, True]),
        ("codesys", ("", ""), [True, False]),
        ("openplc", ("(PRIORITY := 2)", "(PRIORITY := 1)"), [False, True]),
    ],
)
def test_a_choice_between_true_transitions(tmp_path, dialect, ranks, active):
    chart = """
        INITIAL_STEP a: END_STEP STEP b: END_STEP STEP c: END_STEP
        TRANSITION {} FROM a TO b := TRUE; END_TRANSITION TRANSITION {} FROM a TO c := TRUE; END_TRANSITION"""
    plc = written(tmp_path, chart.format(*ranks), dialect)
    plc.scan()
    assert [plc["b.X"], plc["c.X"]] == active


@pytest.mark.parametrize(("dialect", "expected"), [("openplc", "1010"), ("codesys", "1111")])
def test_a_variable_that_two_steps_switch(tmp_path, dialect, expected):
    """In matiec the step that is declared later has the last word, even as it ends."""
    chart = """
        INITIAL_STEP a: q(N); END_STEP TRANSITION FROM a TO b := TRUE; END_TRANSITION
        STEP b: q(N); END_STEP TRANSITION FROM b TO a := TRUE; END_TRANSITION"""
    assert history(written(tmp_path, chart, dialect), "q", 4) == expected


def test_a_power_cycle_starts_the_chart_and_its_time_again(tmp_path):
    chart = "INITIAL_STEP a: END_STEP TRANSITION FROM a TO b := a.T >= T#1s; END_TRANSITION STEP b: END_STEP"
    plc = written(tmp_path, chart, "openplc")
    plc.run_for("2 s")
    assert plc["b.X"]
    plc.power_cycle()
    plc.run_for("0.5 s")
    assert plc["a.X"]


@pytest.mark.parametrize(
    ("chart", "words"),
    [
        ("STEP a: END_STEP", "no initial step"),
        ("INITIAL_STEP a: END_STEP STEP A: END_STEP", "two steps called A"),
        ("INITIAL_STEP a: END_STEP TRANSITION FROM a TO b := go; END_TRANSITION", "no step called b"),
        ("INITIAL_STEP a: q(X); END_STEP", "X is no qualifier"),
        ("INITIAL_STEP a: q(D); END_STEP", "needs a time"),
        ("INITIAL_STEP a: nothing(N); END_STEP", "nothing is not declared"),
    ],
)
def test_mistakes(tmp_path, chart, words):
    with pytest.raises(LoadError, match=words):
        written(tmp_path, chart, "openplc")


def _drawn_condition():
    sheet = Sheet()
    sheet.coil("ready", sheet.block("GT", {"EN": sheet.contact("go"), "IN1": "2", "IN2": "n"}, "ENO OUT")["OUT"])
    return str(sheet)


@pytest.mark.parametrize("body", [text("ST", "(* a; *) := go;\n"), text("ST", "go"), _drawn_condition()])
def test_a_transition_with_a_name(tmp_path, body):
    sheet = Sheet("SFC")
    sheet.step("b", sheet.transition(sheet.step("a", initial=True), tag("reference", name="ready")), ("N", "q"))
    named = tag("transitions", tag("transition", tag("body", body), name="ready"))
    plc = load(tmp_path, project(unit(sheet, declare(BOOL="go q", INT="n"), more=named)))
    assert history(plc, "q", 3) == "000"
    plc["go"] = True
    assert history(plc, "q", 2)[-1] == "1"
    assert not plc.warnings


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda s, first: s.transition(first, "go"), "leads to no step"),
        (lambda s, first: s.step("b", first), "the step b follows the step a, and not a transition"),
        (lambda s, first: s.step("b", s.sink("transition", first)), "has no condition"),
        (lambda s, first: s.sink("jumpStep", s.transition(first, "go"), targetName="far"), "no step called far"),
        (lambda s, first: s.sink("step", [], None, tag("attribute", "b_entry", guid="a"), name="b"), "own actions"),
    ],
)
def test_mistakes_in_a_drawn_chart(tmp_path, draw, words):
    sheet = Sheet("SFC")
    draw(sheet, sheet.step("a", initial=True))
    with pytest.raises(LoadError, match=words):
        load(tmp_path, project(unit(sheet, declare(BOOL="go"))))
