import pytest

from plantbench.plant.parts.cylinder import Cylinder

DT = 0.001


def cylinder(**options):
    return Cylinder(bore=0.05, rod=0.016, stroke=0.1, **options)


def stroke_time(ram, extend, pressure, friction=0.0, weight=0.0):
    for tick in range(5000):
        if ram.position == float(extend):
            return tick * DT
        ram.step(extend, pressure, friction, DT, weight)
    return None


@pytest.mark.parametrize(("extend", "catalogue_force"), [(True, 1178), (False, 1057)])
def test_it_stalls_at_the_catalogue_force_less_its_losses(extend, catalogue_force):
    assert stroke_time(cylinder(extended=not extend), extend, 6e5, 0.99 * 0.9 * catalogue_force)
    held = cylinder(extended=not extend)
    assert stroke_time(held, extend, 6e5, 1.01 * 0.9 * catalogue_force) is None
    assert held.stalled
    assert held.air_used == 0


def test_a_choked_exhaust_sets_the_speed_and_a_load_near_the_stall_slows_it():
    assert stroke_time(cylinder(), True, 6e5) == pytest.approx(0.55, abs=0.003)
    assert stroke_time(cylinder(), True, 4e5) == pytest.approx(0.55, abs=0.003)
    # 20 N to spare on 1762 mm² is 0.1135 bar: a pressure ratio of 0.8993, and 61.7 % of the choked flow.
    assert stroke_time(cylinder(), True, 6e5, 1060.29 - 20) == pytest.approx(0.05 + 0.5 / 0.617, rel=0.01)


def test_a_cycle_uses_the_swept_volume_at_line_pressure():
    ram = cylinder()
    stroke_time(ram, True, 6e5)
    assert (ram.extended, ram.retracted) == (True, False)
    stroke_time(ram, False, 6e5)
    assert (ram.extended, ram.retracted) == (False, True)
    assert ram.air_used == pytest.approx((0.1963 + 0.1762) * 7.013 / 1.013 / 1000, rel=0.001)


def test_without_air_only_a_weight_moves_it():
    assert stroke_time(cylinder(), True, 0, friction=10) is None
    assert stroke_time(cylinder(), True, 0, friction=10, weight=200)


def test_the_valve_ignores_a_pulse_shorter_than_its_delay():
    ram = cylinder()
    for extend in [True] * 40 + [False] * 100:
        ram.step(extend, 6e5, 0, DT)
    assert ram.air_used == 0


def test_a_stroke_follows_the_bore_the_valve_and_the_hose():
    def time(bore=0.1, litres=600, **hose):
        ram = Cylinder(bore=bore, rod=0.025, stroke=0.2, stroke_time=0.1, valve_flow=litres / 60_000, **hose)
        return stroke_time(ram, True, 6e5) - 0.05

    # 600 L/min is a conductance of 2.5 dm³/(s·bar), and the ring side holds 1.473 L.
    assert time(hose_bore=0.02) == pytest.approx(1.473 / 2.5, rel=0.01)
    assert time(bore=0.05) == pytest.approx(time() * (50**2 - 25**2) / (100**2 - 25**2), rel=0.02)
    assert time(litres=2000) < time() < time(hose_length=10) < time(hose_length=10, hose_bore=0.004)
