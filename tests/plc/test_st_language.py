import math

import pytest
from plc.st_text import loaded, problems, program, scanned

from plantbench.plc import LoadError, Program, ProgramError, limits
from plantbench.plc.dialects import guess

both = pytest.mark.parametrize("dialect", ["openplc", "codesys"])


@both
@pytest.mark.parametrize(
    ("kind", "expression", "expected"),
    [
        ("INT", "-7 / 2", -3),
        ("INT", "-7 MOD 2", -1),
        ("INT", "2 + 3 * 4 - 1_0", 4),
        ("BOOL", "TRUE OR FALSE AND FALSE", True),
        ("BOOL", "TRUE XOR TRUE OR TRUE", True),
        ("BOOL", "(NOT 16#FF AND WORD#16#100) <> 0", True),
        ("WORD", "NOT WORD#16#00FF", 0xFF00),
        ("BYTE", "ROL(BYTE#2#1000_0001, 1)", 3),
        ("BOOL", "REAL#16777216.0 + 1.0 = 16777216.0", True),
        ("LREAL", "LREAL#16777216.0 + 1.0", 16777217),
        ("INT", "REAL_TO_INT(2.5) + REAL_TO_INT(3.5)", 6),
        ("DINT", "TRUNC(-1.9)", -1),
        ("REAL", "TO_REAL(3) / 2", 1.5),
        ("REAL", "SQRT(16.0) + LOG(100.0) + LN(1.0) + EXP(0.0) + SIN(0.0) + COS(0.0) + EXPT(2.0, 3)", 16),
        ("TIME", "T#1h2m3s4ms", 3723.004),
        ("TIME", "T#5839ms * 9", 52.551),
        ("STRING", "REPLACE('ABCDE', 'X', 2, 3)", "ABXE"),
        ("STRING", "REPLACE('ABCDE', 'XYZ', 1, 3)", "ABXYZDE"),
        ("INT", "FIND('aab', 'ab') * 10 + FIND('', 'ab')", 20),
        ("BOOL", "'ab' <> 'abc' AND 'ab' < 'abc'", True),
        ("STRING(3)", "'a$'$41$$'", "a'A"),
        ("WORD", "UINT_TO_BCD_WORD(1234)", 0x1234),
    ],
)
def test_expression(tmp_path, dialect, kind, expression, expected):
    assert scanned(tmp_path, program(f"x : {kind};", f"x := {expression};"), dialect)["x"] == expected


@pytest.mark.parametrize(
    ("a", "expected"), [(7, [3, 7, -2, 5]), (-7, [-3, -2, -7, -5]), (-1, [0, -1, -2, -1]), (0, [0, 0, -2, 0])]
)
def test_division_and_extremes_of_a_variable(tmp_path, a, expected):
    body = "x[1] := a / 2; x[2] := MAX(a, -2); x[3] := MIN(-2, a); x[4] := LIMIT(-5, a, 5);"
    assert scanned(tmp_path, program(f"a : INT := {a}; x : ARRAY[1..4] OF INT;", body))["x"] == expected


BUMP = "VAR_GLOBAL n : INT; END_VAR FUNCTION bump : BOOL n := n + 1; END_FUNCTION\n"


@pytest.mark.parametrize(
    ("variables", "body", "openplc", "codesys"),
    [
        ("x : DINT; a : INT := 30000;", "x := (a + a) / 2;", 30000, 30000),
        ("x : DINT;", "x := TIME_TO_DINT(T#2s);", 2, 2000),
        ("x : TIME;", "x := DINT_TO_TIME(5);", 5, 0.005),
        ("x : TIME;", "x := x - T#1ms;", -0.001, (2**32 - 1) / 1000),
        ("x : REAL; a : REAL := 2.0;", "x := -a ** 2.0;", 4, -4),
        ("x : INT; b : BOOL;", "b := b AND bump(); x := n;", 0, 1),
        ("x : INT; b : BOOL;", "b := b AND_THEN bump(); x := n;", 0, 0),
        ("x, i : INT; last : INT := 2;", "FOR i := 1 TO last DO last := 4; x := i; END_FOR;", 4, 4),
        ("x : BOOL; edge : F_TRIG;", "edge(CLK := FALSE, Q => x);", True, False),
        ("x : BOOL; edge : R_TRIG;", "edge(CLK := TRUE, Q => x);", True, True),
        ("x : BOOL; timer : TON;", "timer(IN := TRUE, PT := T#0s, Q => x);", False, False),
        ("x : INT; s : STRING;", f"s := '{'a' * 200}'; x := LEN(s);", 126, 80),
        ("x : INT := 1;", "x := MUX(x + 1, 7, 8);", 0, 8),
        ("x : INT;", "x := 5 MOD x;", 0, 0),
        ("x : DINT; c : CTU;", "c(PV := TO_INT(-1)); x := c.PV;", -1, 65535),
    ],
)
def test_dialects(tmp_path, variables, body, openplc, codesys):
    text = program(variables, body, BUMP)
    assert [scanned(tmp_path, text, dialect)["x"] for dialect in ("openplc", "codesys")] == [openplc, codesys]


@pytest.mark.parametrize(("body", "result"), [("x := 1.0 / x;", math.inf), ("x := DIV(1, TO_INT(x));", 0)])
def test_divisions_by_zero_that_stop_only_codesys(tmp_path, body, result):
    plc = scanned(tmp_path, program("x : REAL;", body), "openplc")
    assert plc["x"] == result
    assert "division by zero" in plc.notices[0].message
    with pytest.raises(ProgramError, match="division by zero"):
        scanned(tmp_path, program("x : REAL;", body), "codesys")


def test_only_codesys_takes_an_enumeration_as_a_number(tmp_path):
    text = program("x : INT;", "x := b;", "TYPE e : (a, b); END_TYPE\n")
    assert scanned(tmp_path, text, "codesys")["x"] == 1
    assert "cannot take e" in problems(tmp_path, text, "openplc")[0].message


def test_an_enumeration_has_no_power(tmp_path):
    text = program("x : REAL;", "x := b ** 2;", "TYPE e : (a, b); END_TYPE\n")
    assert "'**' cannot take e" in problems(tmp_path, text, "codesys")[0].message


def test_only_codesys_warns_of_overlapping_addresses(tmp_path):
    text = program("w AT %MW0 : WORD; b AT %MX0.0 : BOOL;")
    assert loaded(tmp_path, text, "openplc").warnings == []
    assert "may overlap" in loaded(tmp_path, text, "codesys").warnings[0]


def test_only_codesys_lets_two_lists_share_a_name(tmp_path):
    (tmp_path / "One.st").write_text("VAR_GLOBAL n : INT := 1; END_VAR")
    (tmp_path / "Two.st").write_text("VAR_GLOBAL n : INT := 2; END_VAR")
    (tmp_path / "main.st").write_text(program("x : INT := One.n * 10 + Two.n;"))
    assert Program.load(tmp_path, dialect="codesys")["x"] == 12
    with pytest.raises(LoadError, match="n is declared twice"):
        Program.load(tmp_path, dialect="openplc")


def test_the_order_of_tasks(tmp_path):
    text = """PROGRAM a n := 1; END_PROGRAM PROGRAM b n := 2; END_PROGRAM
    CONFIGURATION c VAR_GLOBAL n : INT; END_VAR
    TASK low(INTERVAL := T#10ms, PRIORITY := 5); TASK high(INTERVAL := T#10ms, PRIORITY := 0);
    PROGRAM i WITH low : a; PROGRAM j WITH high : b; END_CONFIGURATION"""
    assert [scanned(tmp_path, text, dialect)["n"] for dialect in ("openplc", "codesys")] == [2, 1]


@pytest.mark.parametrize(("dialect", "runs", "right"), [("openplc", 0, True), ("codesys", 2, False)])
def test_a_charts_final_scan_and_choice(tmp_path, dialect, runs, right):
    chart = """INITIAL_STEP a: count(N); END_STEP STEP b: END_STEP STEP c: END_STEP
    TRANSITION FROM a TO b := TRUE; END_TRANSITION TRANSITION FROM a TO c := TRUE; END_TRANSITION
    ACTION count: n := n + 1; END_ACTION"""
    plc = scanned(tmp_path, program("n : INT;", chart), dialect, scans=4)
    assert (plc["n"], plc["b.X"], plc["c.X"]) == (runs, True, right)


def test_a_twincat_project_copied_out_of_the_editor(tmp_path):
    files = {
        "State": "{attribute 'qualified_only'}\nTYPE State : (Idle := 0, Busy := 10) UINT; END_TYPE",
        "Base": "TYPE Base : STRUCT size : INT := 3; END_STRUCT END_TYPE",
        "Part": "TYPE Part EXTENDS Base : STRUCT bits : WORD; END_STRUCT END_TYPE",
        "Inputs": "VAR_GLOBAL ready : BOOL := TRUE; END_VAR VAR_GLOBAL CONSTANT big : Base := (size := 4); END_VAR",
        "Outputs": "VAR_GLOBAL ready : BOOL; END_VAR",
        "Filler": "FUNCTION_BLOCK PUBLIC FINAL Filler VAR_IN_OUT p : Part; END_VAR p.bits.3 S= p.size = 3;",
        "MAIN": """PROGRAM MAIN VAR state : State := State.Idle; p : Part; fill : ARRAY[1..big.size] OF Filler;
            timer : Tc2_Standard.TON(); i, n : INT; was : BOOL; END_VAR
            FOR i := 1 TO 4 DO IF i = 2 THEN CONTINUE; END_IF fill[i](p := p); n := n + fill[i].p.size; END_FOR
            timer(IN := TRUE, PT := , Q => );
            was := Outputs.ready; Outputs.ready := Inputs.ready;
            CASE state OF State.Idle: state := State.Busy; END_CASE""",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.st").write_text(text)
    plc = Program.load(tmp_path)
    plc.scan()
    assert (plc["state"], plc["p.bits"], plc["n"], plc["was"]) == ("Busy", 8, 9, False)
    plc.scan()
    assert plc["was"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(* END_IF\n (* PLC_PRG *) AND_THEN x *) // END_CONFIGURATION\n s := 'END_IF';", None),
        ("/* %IX100.0 3s-software.com */", None),
        ("IF S= 1 AND R= 2 THEN persistent := 1; END_IF (* why *)\n;", None),
        ("PROGRAM PLC_PRG VAR x AT %IX100.0 : BOOL; END_VAR", "openplc"),
        ("END_IF END_CONFIGURATION", "openplc"),
        ("IF a THEN b := 1; END_IF // so\n c := %IW100;", "codesys"),
        ("a := 1; b S= c;", "codesys"),
        ("{attribute 'hide'}", "codesys"),
        ("VAR_GLOBAL PERSISTENT n : INT; END_VAR", "codesys"),
        ("(* @NESTEDCOMMENTS := 'Yes' *)\nFUNCTION f", "codesys"),
    ],
)
def test_guess(text, expected):
    assert getattr(guess([text]), "name", None) == expected


@pytest.mark.parametrize("name", ["class", "__import__", "frame", "memory", "t1", "None", "helper0", "step", "größe"])
def test_any_name_is_only_a_variable(tmp_path, name):
    assert scanned(tmp_path, program(f"{name} : INT := 2;", f"{name} := {name} * {name};"))[name] == 4


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_editors_save_them(tmp_path, encoding):
    text = program("s : STRING; // größer\n", "s := '5 °C';").replace("\n", "\r\n")
    (tmp_path / "main.st").write_bytes(text.encode(encoding))
    plc = Program.load(tmp_path / "main.st")
    plc.scan()
    assert plc["s"] == "5 °C"


@both
@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("n := 1 / n;", "division by zero"),
        ("a[n] := 1;", "the index 0 is out of range: a runs from 1 to 3"),
        ("WHILE n = 0 DO a[1] := 1; END_WHILE;", "endless loop"),
        ("again: JMP again;", "endless loop"),
    ],
)
def test_what_stops_the_plc(tmp_path, monkeypatch, dialect, body, words):
    monkeypatch.setattr(limits, "SCAN", 50_000)
    with pytest.raises(ProgramError, match=words) as caught:
        scanned(tmp_path, program("n : INT; a : ARRAY[1..3] OF INT;", body), dialect)
    assert caught.value.place.line == 3


@both
def test_an_overflow_wraps_and_is_reported_once(tmp_path, dialect):
    plc = scanned(tmp_path, program("n : SINT;", "n := n + 100;"), dialect, scans=4)
    assert plc["n"] == 400 - 512
    assert [(each.place.line, each.message) for each in plc.notices] == [
        (3, "overflow: 200 does not fit SINT, and wraps to -56")
    ]
