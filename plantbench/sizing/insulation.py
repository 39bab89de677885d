"""How hot a winding may run for its whole life."""

from plantbench.sizing.figures import given

_RISES = {130: ("B", 80), 155: ("F", 105), 180: ("H", 125)}  # by the class's temperature: its letter, and K over 40 °C


def allowed_rise(insulation_class: float) -> float:
    letter, rise = _RISES.get(round(insulation_class), _RISES[155])
    return given(rise, "K", f"Rise that class {letter} insulation stands")
