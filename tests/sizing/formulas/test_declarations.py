"""What holds for every formula: its example runs, its printed equation is its code, and its ranges are enforced."""

import doctest
import functools
import importlib
import inspect
import math
import pkgutil
import random
import re

import numpy as np
import pint
import pytest
from arithmetic import MATHS, worked_out

from plantbench.sizing import formulas
from plantbench.sizing.formulas import OutOfRangeError, describe, work

MODULES = [
    importlib.import_module(f"{formulas.__name__}.{module.name}")
    for module in pkgutil.iter_modules(formulas.__path__)
    if not module.name.startswith("_")
]
FUNCTIONS = [
    function
    for module in MODULES
    for name, function in inspect.getmembers(module, inspect.isfunction)
    if function.__module__ == module.__name__ and not name.startswith("_")
]
UNIT_NAMES = ("metre", "mm", "inch", "foot", "second", "hour", "tonne", "kelvin", "pascal", "MPa", "psi", "ksi", "hp")


@pytest.fixture(scope="module")
def units():
    return pint.UnitRegistry()


@pytest.fixture(scope="module")
def constants(units):
    named = {name: units.Quantity(1, name) for name in UNIT_NAMES}
    return {**named, "cfm": units.Quantity(1, "foot**3/minute"), "g": units.Quantity(9.80665, "m/s**2")}


@functools.cache
def example(function):
    """The step that the first worked example calculates."""
    steps = []

    def record(*args, **kwargs):
        steps.append(work(function, *args, **kwargs))
        return steps[-1].result

    names = {**vars(inspect.getmodule(function)), function.__name__: record}
    test = doctest.DocTestParser().get_doctest(function.__doc__, names, function.__name__, None, 0)
    doctest.DocTestRunner(verbose=False).run(test, out=lambda text: None)
    assert steps, f"{function.__name__} has no example that calls it"
    return steps[0]


def by_equation(step, constants, quantity):
    """The result as a reader of the printed equation would calculate it."""
    names = {**MATHS, **constants}
    for variable in step.formula.arguments:
        assert variable.symbol not in names, f"{step.formula.name}: {variable.symbol} means two things"
        value = step.inputs[variable.name]
        names[variable.symbol] = quantity(np.array(value) if variable.many else value, variable.unit)
    for line in step.formula.equations:
        symbol, expression = line.split(" = ", 1)
        assert symbol not in names, f"{step.formula.name}: {symbol} means two things"
        names[symbol] = worked_out(expression, names)
    assert symbol == step.formula.result.symbol, step.formula.name
    return names[symbol]


def calculated():
    return [function for function in FUNCTIONS if "table(" not in describe(function).equations[0]]


def test_every_public_function_is_a_formula_with_an_example_that_runs():
    assert len(FUNCTIONS) > 200
    for function in FUNCTIONS:
        assert describe(function).limits, function
        assert "\nLimits: " in inspect.getdoc(function), function
        assert example(function).flags == (), function
    for module in [formulas, *MODULES]:
        assert doctest.testmod(module, verbose=False).failed == 0, module.__name__


def test_each_equation_gives_the_declared_unit(units, constants):
    unit = functools.cache(units.Unit)
    for function in calculated():
        step = example(function)
        found = by_equation(step, constants, lambda value, name: units.Quantity(value, unit(name)) if name else value)
        ratio = (found / units.Quantity(step.result, unit(step.formula.result.unit))).to_base_units()
        assert ratio.magnitude == pytest.approx(1, rel=1e-9), step.formula.name
        assert all(abs(power) < 1e-9 for power in ratio.dimensionality.values()), step.formula.name


def test_each_equation_agrees_with_its_code_away_from_the_example(constants):
    in_si = {name: constant.to_base_units().magnitude for name, constant in constants.items()}
    chance = random.Random(1)

    def varied(value, variable):
        if variable.many:
            return value
        if variable.whole:
            return value + 2 * chance.randrange(2)
        return (value or 0.01) * chance.uniform(0.5, 1.3)

    for function in calculated():
        start, compared = example(function), 0
        for _ in range(200):
            inputs = {v.name: varied(start.inputs[v.name], v) for v in start.formula.arguments}
            try:
                step = work(function, **inputs)
            except OutOfRangeError:
                continue
            found = by_equation(step, in_si, lambda value, _: value)
            assert found == pytest.approx(step.result, rel=1e-8, abs=1e-16), (step.formula.name, inputs)
            if (compared := compared + 1) == 4:
                break
        assert compared == 4, start.formula.name


def test_declared_units_are_coherent_si(units):
    for name in {v.unit for f in FUNCTIONS for v in (*describe(f).arguments, describe(f).result)}:
        assert units.Quantity(1, name).to_base_units().magnitude == pytest.approx(1), name


@pytest.mark.parametrize(
    "bad", [math.nan, math.inf, -math.inf, "3 m", None, True, 10**400], ids=lambda bad: str(bad)[:5]
)
def test_each_argument_refuses_what_is_not_a_finite_number(bad):
    for function in FUNCTIONS:
        step = example(function)
        for variable in step.formula.arguments:
            value = [bad] * len(step.inputs[variable.name]) if variable.many else bad
            with pytest.raises(OutOfRangeError) as refusal:
                function(**{**step.inputs, variable.name: value})
            assert str(refusal.value).startswith(f"{step.formula.name}: {variable.name} must be a finite number")


def test_any_finite_input_gives_a_finite_result_or_a_refusal():
    for function in FUNCTIONS:
        step = example(function)
        for variable in step.formula.arguments:
            for extreme in (-1e300, -1.0, 0.0, 5e-324, 1e300):
                value = [extreme] * len(step.inputs[variable.name]) if variable.many else extreme
                try:
                    result = work(function, **{**step.inputs, variable.name: value}).result
                except OutOfRangeError:
                    continue
                assert math.isfinite(result), step.formula.name
                unsigned = re.search(r"^0 <|> 0$|>= \d", variable.range)
                assert not (unsigned and extreme < 0), (step.formula.name, variable.name)
