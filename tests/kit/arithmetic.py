"""Works out a printed equation as its reader would, with none of plantbench's own code."""

import ast
import functools
import math
import operator
from statistics import NormalDist

import numpy as np

PYTHON = {"·": "*", "^": "**", "√": "sqrt", "²": "**2", "³": "**3", "⁴": "**4", "⁵": "**5", "≤": "<=", "≥": ">="}
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.LtE: operator.le,
    ast.GtE: operator.ge,
}
MATHS = {
    **{name: getattr(np, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "ceil", "abs")},
    "ln": np.log,
    "min": lambda *each: functools.reduce(np.minimum, each),
    "max": lambda *each: functools.reduce(np.maximum, each),
    "Σ": np.sum,
    "π": math.pi,
    "probit": NormalDist().inv_cdf,
}


@functools.cache
def _parse(text):
    return ast.parse(text.translate(str.maketrans(PYTHON)), mode="eval").body


def worked_out(text, names):
    def value(node):
        match node:
            case ast.Constant(number):
                return number
            case ast.Name(name):
                return names[name]
            case ast.List(items):
                return np.array([value(item) for item in items])
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
                return OPERATORS[type(sign)](value(left), value(right))
            case ast.IfExp(condition, then, otherwise):
                return value(then if value(condition) else otherwise)
            case ast.Call(function, arguments):
                return value(function)(*map(value, arguments))
        raise AssertionError(f"not part of the notation: {text}")

    return value(_parse(text))
