"""`Program`, as a team uses it to test a block with no machine."""

import datetime
import re
from pathlib import Path

import pytest

from plantbench import InputError
from plantbench.plc import LoadError, Program, ProgramError, Stub

ROOT = Path(__file__).parents[2]


@pytest.fixture
def load(tmp_path):
    def load(text, entry="", **options):
        (tmp_path / "logic.st").write_text(text, encoding="utf-8")
        return Program.load(f"{tmp_path / 'logic.st'}{entry}", **options)

    return load


VALUES = """
TYPE Colour : (Red, Green); Point : STRUCT x : INT := 4; y : REAL; END_STRUCT; END_TYPE
VAR_GLOBAL total : DINT := 7; END_VAR
PROGRAM Main
  VAR CONSTANT LIMIT_ : INT := 3; END_VAR
  VAR
    lamp AT %QX0.1 : BOOL; flags : WORD; small : SINT; r : REAL; wait : TIME := T#1s500ms; name : STRING(4);
    grid : ARRAY[1..2, -1..0] OF INT := [1, 2, 3, 4]; p : Point; c : Colour; timer : TON;
  END_VAR
END_PROGRAM
"""


def test_variables_are_read_in_any_case_and_by_any_path(load):
    plc = load(VALUES)
    assert (plc["TOTAL"], plc["main.p.X"], plc["grid[2, -1]"], plc["grid[1][0]"], plc["wait"]) == (7, 4, 3, 2, 1.5)
    assert (plc["grid"], plc["p"], plc["timer.q"]) == ([[1, 2], [3, 4]], {"x": 4, "y": 0.0}, False)
    assert plc["c"] == "red" and plc["c"] == 0 and plc["c"] != "Green" and plc["c"] == plc["Colour.Red"]
    assert "p.x" in plc and "p.z" not in plc


def test_variables_are_written_as_their_types_hold_them(load):
    plc = load(VALUES)
    for name, value in {"%Q0.1": 1, "flags.15": True, "r": 0.1, "name": "abcdef", "c": "Colour#green"}.items():
        plc[name] = value
    plc["p"] = {"Y": 2}
    assert (plc["lamp"], plc["flags"], plc["name"], plc["c"], plc["p.y"]) == (True, 0x8000, "abcd", 1, 2.0)
    assert plc["r"] == 0.10000000149011612
    for time in (2, "2 s", "T#2000ms", datetime.timedelta(seconds=2)):
        plc["wait"] = 0
        plc["wait"] = time
        assert plc["wait"] == 2


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("small", 128, "small is SINT, so it cannot be 128"),
        ("small", 1.5, "cannot be 1.5"),
        ("lamp", "yes", "lamp is BOOL"),
        ("c", "Blue", "cannot be 'Blue'"),
        ("grid", [[9, 9], [9, 1 << 20]], "cannot be 1048576"),
        ("grid[3, 0]", 1, "no element 3"),
        ("flags.16", True, "from 0 to 15"),
        ("LIMIT_", 1, "is a constant"),
        ("flgs", 1, "did you mean 'flags'"),
        ("timer.QQ", 1, "did you mean 'Q'"),
        ("%IX0.0", 1, "no variable at %IX0.0"),
        ("grid[", 1, "is no variable"),
        ("", 1, "unknown variable"),
    ],
)
def test_a_bad_name_or_value_changes_nothing(load, name, value, words):
    plc = load(VALUES)
    before = plc["main"]
    with pytest.raises(InputError, match=re.escape(words)):
        plc[name] = value
    assert plc["main"] == before


TASKS = """
PROGRAM Count VAR n : INT; seen : TIME; END_VAR n := n + 1; seen := TIME(); END_PROGRAM
CONFIGURATION C
  VAR_GLOBAL go : BOOL; END_VAR
  RESOURCE R ON PLC
    TASK Fast(INTERVAL := T#20ms, PRIORITY := 0);
    TASK Slow(INTERVAL := T#50ms, PRIORITY := 1);
    TASK Event(SINGLE := go, PRIORITY := 2);
    PROGRAM a WITH Fast : Count;
    PROGRAM b WITH Slow : Count;
    PROGRAM c WITH Event : Count;
  END_RESOURCE
END_CONFIGURATION
"""


def test_each_task_runs_at_its_own_interval(load):
    plc, times = load(TASKS), []
    for _ in range(5):
        plc.scan()
        times.append(plc.time)
    assert times == [0, 0.02, 0.04, 0.05, 0.06]
    plc["go"] = True
    plc.run_for("920 ms")
    assert (plc["a.n"], plc["b.n"], plc["b.seen"], plc["c.n"], plc.interval) == (50, 20, 0.95, 1, 0.02)
    with pytest.raises(InputError, match=r"write a\.n or b\.n or c\.n"):
        plc["n"]


def test_a_named_instance_runs_alone_at_its_tasks_interval(load):
    plc = load(TASKS, ":b")
    plc.run_for(1)
    assert (plc["n"], plc.interval) == (20, 0.05)


UNITS = """
FUNCTION Twice : INT VAR_INPUT x : INT; END_VAR Twice := 2 * x; END_FUNCTION
FUNCTION_BLOCK Inner VAR_IN_OUT sum : INT; END_VAR sum := sum + Twice(1); END_FUNCTION_BLOCK
FUNCTION_BLOCK Outer VAR i : Inner; n : INT; END_VAR i(sum := n); END_FUNCTION_BLOCK
"""


def test_the_entry_is_the_unit_that_no_other_uses_or_the_one_named(load):
    outer, inner, function = load(UNITS), load(UNITS, ":inner"), load(UNITS, ":Twice")
    inner["sum"], function["x"] = 5, 21
    for plc in (outer, inner, function):
        plc.scan()
    assert (outer["n"], inner["sum"], function["Twice"], outer.interval) == (2, 7, 42, 0.01)
    with pytest.raises(InputError, match="any of Outer, Other could be the one to run"):
        load(UNITS + "FUNCTION_BLOCK Other END_FUNCTION_BLOCK")
    with pytest.raises(InputError, match="did you mean 'Inner'"):
        load(UNITS, ":Iner")


def test_two_runs_of_one_program_share_nothing(load):
    one, other = load(UNITS), load(UNITS)
    one.run_for("30 ms")
    assert (one["n"], other["n"]) == (6, 0)


def test_a_folder_is_one_program_and_its_hash_follows_only_the_text(tmp_path):
    for folder, encoding, newline in (("a", "utf-8", "\n"), ("b", "utf-16", "\r\n")):
        (tmp_path / folder / "build").mkdir(parents=True)
        (tmp_path / folder / "build" / "old.st").write_text("not a program")
        for number, line in enumerate(UNITS.strip().splitlines()):
            (tmp_path / folder / f"{folder}{number}.ST").write_text(line + "\n", encoding=encoding, newline=newline)
    one, other = Program.load(tmp_path / "a"), Program.load(tmp_path / "b")
    other.scan()
    assert (other["n"], other.loaded.hash) == (2, one.loaded.hash)
    (tmp_path / "a" / "a0.ST").write_text(UNITS.strip().splitlines()[0].replace("2 *", "3 *"))
    assert Program.load(tmp_path / "a").loaded.hash != one.loaded.hash


def test_a_power_cycle_keeps_only_what_is_retained(load):
    plc = load("""
        FUNCTION_BLOCK Hours VAR RETAIN total : INT; END_VAR VAR today : INT := 100; END_VAR
          total := total + 1; today := today + 1;
        END_FUNCTION_BLOCK
        VAR_GLOBAL RETAIN kept : INT; END_VAR
        PROGRAM Main VAR h : ARRAY[0..1] OF Hours; lost AT %MW0 : INT; END_VAR VAR RETAIN whole : Hours; END_VAR
          h[1](); whole(); kept := kept + 1; lost := lost + 1;
        END_PROGRAM""")
    plc.run_for("30 ms")
    plc.power_cycle()
    assert (plc["h[1]"], plc["whole"]) == ({"total": 3, "today": 100}, {"total": 3, "today": 103})
    assert (plc["kept"], plc["lost"]) == (3, 0)


def test_a_stopped_program_stays_stopped_until_its_power_is_cycled(load):
    plc = load("PROGRAM Main VAR d : INT := 1; n : INT; END_VAR\nn := n + 1;\nn := n / d;\nEND_PROGRAM")
    plc["d"] = 0
    for _ in range(2):
        with pytest.raises(ProgramError, match=r"logic\.st:3: division by zero"):
            plc.scan()
    assert plc["n"] == 1
    plc.power_cycle()
    plc.scan()
    assert (plc["n"], plc["d"]) == (1, 1)


def test_why_gives_the_last_write_with_the_values_as_they_were_tested(load):
    plc = load(
        """PROGRAM Main VAR step : INT; level : ARRAY[1..2] OF REAL := [0.5, 7.1]; pump, idle : BOOL; END_VAR
        IF step = 0 THEN
          step := 2;
          pump := level[step] > 5.0;
        END_IF;
        END_PROGRAM""",
        traced=True,
    )
    plc.run_for(1)
    assert [re.sub(r"\S*logic.st", "", line).strip() for line in plc.why("pump")] == [
        "pump is TRUE since 0.00 s; it was last written at 0.00 s by",
        ":4: pump := level[step] > 5.0;",
        "with step = 2, level[step] = 7.1",
        ":2: IF step = 0 THEN",
        "with step = 0",
    ]
    assert plc.why("idle") == ["idle is FALSE, and no statement has written it"]


CALLER = """PROGRAM Main VAR mail : FB_Mail; sent : INT; END_VAR
  mail(execute := TRUE); IF mail.done THEN sent := Plus(sent); END_IF;
END_PROGRAM"""
STUBS = """FUNCTION_BLOCK FB_Mail VAR_INPUT execute : BOOL; END_VAR VAR_OUTPUT done : BOOL; END_VAR
  done := execute AND TIME() >= T#20ms;
END_FUNCTION_BLOCK
FUNCTION Plus : INT VAR_INPUT n : INT; END_VAR Plus := n + 1; END_FUNCTION"""


class FB_Mail(Stub):
    variables = "VAR_INPUT execute : BOOL; END_VAR VAR_OUTPUT done : BOOL; END_VAR"

    def call(self):
        self.done = self.execute and self.now() >= 0.02


class Plus(Stub):
    variables, returns = "VAR_INPUT n : INT; END_VAR", "INT"

    def call(self):
        return self.n + 1


@pytest.mark.parametrize("way", ["named", "in the folder", "python"])
def test_a_missing_block_is_refused_until_it_is_stubbed_and_the_stub_is_reported(load, tmp_path, way):
    with pytest.raises(LoadError, match=r"(?s)FB_Mail.*stub"):
        load(CALLER)
    (tmp_path / "mail.stub.st").write_text(STUBS)
    stubs = [FB_Mail, Plus] if way == "python" else [tmp_path / "mail.stub.st"]
    plc = Program.load(tmp_path) if way == "in the folder" else load(CALLER, stubs=stubs)
    plc.run_for("50 ms")
    assert (plc["sent"], plc.stubs) == (3, ["FB_Mail", "Plus"])
    assert sum("is a stub" in each for each in plc.warnings) == 2


def test_a_python_stub_that_fails_is_placed_in_its_file(load):
    plc = load(CALLER, stubs=[FB_Mail, Plus])
    plc["sent"] = 32767
    with pytest.raises(ProgramError, match=r"the stub Plus failed: .*test_program\.py.*cannot be 32768"):
        plc.run_for(1)


def test_var_config_gives_an_instance_its_value_and_a_slip_in_its_path_is_refused(load):
    text = TASKS.replace("END_RESOURCE", "END_RESOURCE VAR_CONFIG R.{}.n : INT := 7; END_VAR")
    assert [load(text.format("b"))[name] for name in ("a.n", "b.n")] == [0, 7]
    assert load(text.format("b"), ":a")["n"] == 0
    with pytest.raises(LoadError, match=r"R\.bb\.n is in no program"):
        load(text.format("bb"))
