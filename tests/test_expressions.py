import math
import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plantbench.errors import InputError
from plantbench.expressions import Expression

VALUES = {"a": 2.0, "b": -3.0, "run": True, "stop": False, "motor_speed": 880.0}
seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)


def value(text, values=VALUES):
    return Expression(text, VALUES, {"execute": 6, "run": 7}).compile()(values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + a * 3 - 4 / a", 5),
        ("10 - 4 - 3", 3),
        ("-a * -b", -6),
        ("7 mod 4 + 1e1 + .5", 13.5),
        ("abs(b) + min(a, b, 0) + max(a, 5)", 5),
        ("run or stop and stop", True),
        ("not a > 5 and run", True),
        ("run xor run", False),
        ("850 < motor_speed <= 880", True),
        ("850 < motor_speed < 860", False),
        ("NOT Stop AND a = 2 && b <> 2 || !run", True),
        ("run == on and stop == FALSE", True),
        ("EXECUTE + execute", 12),
        ("RUN + run", 8),
        ("a / 0", math.inf),
        ("0 / 0 > 1 or 0 / 0 <= 1", False),
    ],
)
def test_values(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("motor_sped > 1", "unknown tag 'motor_sped'; did you mean 'motor_speed'?"),
        ("a >", "expected a tag or a number, but it ends"),
        ("(a > 1", "expected ')'"),
        ("a > 850 rpm", "expected an operator, but found 'rpm'"),
        ("a > 1,5", "expected an operator, but found ','"),
        ("abs(a, b)", "abs() takes one value"),
        ("min(a)", "two values or more"),
        ("open(a)", "unknown function 'open'"),
        ("a.real", "unknown tag"),
        ("a ** 2", "found '*'"),
        ("1e999", "a smaller number"),
        ("(" * 40 + "a" + ")" * 40, "nested deeper than the limit of 32"),
        ("not " * 40 + "a", "nested deeper"),
        ("a+" * 300 + "a", "limit of 400"),
        ("a" * 3000, "limit of 2000"),
        ("1 < abs(1 < a < 2) < 2", "join these comparisons"),
    ],
)
def test_errors(text, words):
    with pytest.raises(InputError) as error:
        value(text)
    assert words in str(error.value)


def test_the_longest_expression_does_not_exhaust_the_stack():
    assert value("(" * 30 + "a+" * 160 + "a" + ")" * 30) == 322


def test_edges_last_one_call_and_are_tracked_behind_a_false_and():
    def series(text):
        evaluate = Expression(text, VALUES).compile()
        return [
            int(evaluate({"run": run, "a": a})) for run, a in zip([1, 1, 0, 1, 1, 0], [0, 0, 0, 0, 1, 1], strict=True)
        ]

    assert series("rising(run)") == [0, 0, 0, 1, 0, 0]
    assert series("falling(run)") == [0, 0, 1, 0, 0, 1]
    assert series("changed(run)") == [0, 0, 1, 1, 0, 1]
    assert series("a and falling(run)") == [0, 0, 0, 0, 0, 1]
    assert series("a and rising(run)") == [0] * 6


def test_it_reports_the_tags_that_it_reads():
    assert Expression("Motor_Speed > a or rising(a)", VALUES).tags == ("motor_speed", "a")


OPERATORS = {
    "or": (1, lambda a, b: bool(a or b)),
    "and": (2, lambda a, b: bool(a and b)),
    "<": (3, operator.lt),
    ">=": (3, operator.ge),
    "==": (3, operator.eq),
    "+": (4, operator.add),
    "-": (4, operator.sub),
    "*": (5, operator.mul),
}


def joined(op, left, right):
    """Text, binding and value of an operation, with only the brackets that its place needs."""
    binding, function = OPERATORS[op]
    a = left[0] if left[1] > binding or (left[1] == binding != 3) else f"({left[0]})"
    b = right[0] if right[1] > binding else f"({right[0]})"
    return f"{a} {op} {b}", binding, function(left[2], right[2])


leaves = st.sampled_from([(name, 9, each) for name, each in VALUES.items()] + [(str(n), 9, n) for n in range(4)])
trees = st.recursive(leaves, lambda sub: st.builds(joined, st.sampled_from(list(OPERATORS)), sub, sub), max_leaves=12)


@seeded
@given(trees)
def test_random_trees_keep_their_value_through_text(tree):
    assert value(tree[0]) == pytest.approx(tree[2])


WORDS = [*VALUES, *OPERATORS, "not", "(", ")", ",", "/", "%", "abs(", "min(", "rising(", "0", "1e308", "."]


@seeded
@given(st.text(max_size=30) | st.lists(st.sampled_from(WORDS), max_size=9).map(" ".join))
def test_any_text_gives_a_value_or_an_input_error(text):
    try:
        expression = Expression(text, VALUES)
    except InputError:
        return
    assert isinstance(expression.compile()(VALUES), bool | int | float)
