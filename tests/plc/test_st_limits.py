"""Each text would take hours or all memory if its limit, or the flat code that it needs, were lost."""

import pytest
from plc.st_text import problems, program, scanned

from plantbench.plc import ProgramError


def times(count, form):
    return "\n".join(form.format(n=n, before=n - 1) for n in range(1, count + 1))


def call_tree(depth, calls):
    body = "f{n} := " + " + ".join(["f{before}()"] * calls)
    functions = "FUNCTION f0 : INT END_FUNCTION\n" + times(depth, f"FUNCTION f{{n}} : INT {body}; END_FUNCTION")
    return program("n : INT;", f"n := f{depth}();", functions + "\n")


def type_tree(depth, members):
    types = "TYPE t0 : STRUCT END_STRUCT;\n" + times(depth, f"t{{n}} : STRUCT {members} : t{{before}}; END_STRUCT;")
    return program(times(depth, "v{n} : t{n};"), before=types + " END_TYPE\n")


N = "n : INT;"
REFUSED = {
    "text": (lambda: " " * (8 * 2**20 + 1), "more text than the limit of 8 MiB"),
    "array": (lambda: program("a : ARRAY[0..2000000000] OF INT;"), "the limit is 2,000,000"),
    "arrays": (lambda: program(times(3000, "a{n} : ARRAY[0..1000000] OF INT;")), "memory passes the limit"),
    "array types": (lambda: program(times(3000, "a{n} : ARRAY[{n}..1000000] OF INT;")), "values in all"),
    "strings": (lambda: program("a : ARRAY[1..100000] OF STRING(32767);"), "the limit is 2,000,000"),
    "string": (lambda: program("s : STRING(99999);"), "from 1 to 32767"),
    "dimensions": (lambda: program(f"a : {'ARRAY[1..1] OF ' * 100}INT;"), "nested more than 64"),
    "deep types": (lambda: type_tree(500, "a"), "nested more than 64"),
    "empty types": (lambda: type_tree(60, "a, b"), "memory passes the limit"),
    "brackets": (lambda: program(N, f"n := {'(' * 9999}1{')' * 9999};"), "nested more than 64"),
    "ifs": (lambda: program(N, "IF n = 0 THEN " * 999 + "END_IF;" * 999), "nested more than 64"),
    "loops": (lambda: program(N, "WHILE n = 1 DO " * 17 + "END_WHILE;" * 17), "more than 16 loops"),
    "signs": (lambda: program(N, f"n := {'- ' * 9999}n;"), "nested too deeply"),
    "members": (lambda: program(N, f"n := n{'.a' * 9999};"), "nested too deeply"),
    "deep calls": (lambda: call_tree(200, 1), "calls are nested more than 64"),
    "call tree": (lambda: call_tree(40, 2), "more than 5,000,000 statements"),
    "inputs": (lambda: program(N, f"n := ADD(n{', n' * 300});"), "the limit is 256"),
    "digits": (lambda: program(N, f"n := {'9' * 99999};"), "not a valid value"),
    "exponent": (lambda: program("r : REAL := 1.0E999;"), "not a valid value"),
    "squares": (lambda: program("c0 : LINT := 9;" + times(99, "c{n} : LINT := c{before} * c{before};")), "constant"),
    "repeats": (lambda: program("a : ARRAY[1..3] OF INT := [9999999999(0)];"), "room for 3 values"),
    "unknown names": (lambda: program(times(3000, "a{n} : INT;"), times(3000, "b{n} := 1;")), "not declared"),
}
THROUGH = "FUNCTION_BLOCK f VAR_IN_OUT v : INT; END_VAR END_FUNCTION_BLOCK\n"
TWICE = "TYPE a : (same, one); b : (same, two); END_TYPE\n"
BIG = "n : INT; a, b : ARRAY[1..100000] OF INT;"
RUN = {
    "elsif": (lambda: program(N, f"IF n < 0 THEN {times(3000, 'ELSIF n = 3000 - {n} THEN n := {n};')} END_IF;"), 3000),
    "case": (lambda: program(N, f"CASE 3000 OF {times(3000, '{n}: n := {n};')} END_CASE;"), 3000),
    "sum": (lambda: program(N, f"n := n{' + 1' * 5000};"), 5000),
    "loops": (lambda: program(N, "REPEAT " * 16 + "n := 1;" + " UNTIL TRUE END_REPEAT;" * 16), 1),
    "growth": (lambda: program(N + "s : STRING(99) := 'a';", "s := CONCAT(s, s);" * 200 + "n := LEN(s);"), 99),
    "indices": (lambda: program(N + "a : ARRAY[0..1] OF f;", f"n := 1 + {'a[' * 50}0{'].v' * 50};", THROUGH), 1),
    "shared names": (lambda: program(N + "x : a;", f"x := {'SEL(same = x, x, ' * 30}x{')' * 30}; n := 1;", TWICE), 1),
    "rare copy": (lambda: program(BIG, "FOR n := 1 TO 999 DO IF n = 5 THEN a := b; END_IF; END_FOR;"), 1000),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refused(tmp_path, name):
    text, words = REFUSED[name]
    assert any(words in each.message for each in problems(tmp_path, text()))


@pytest.mark.parametrize("name", RUN)
def test_runs(tmp_path, name):
    text, expected = RUN[name]
    assert scanned(tmp_path, text())["n"] == expected


def test_large_copies_use_up_the_scans_budget(tmp_path):
    with pytest.raises(ProgramError, match="the scan has not ended"):
        scanned(tmp_path, program(BIG, "WHILE TRUE DO a := b; END_WHILE;"))
