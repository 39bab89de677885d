import pytest

from plantbench.plant.parts import Buckets, Hopper

FAST = 10  # rad/s: 1 m/s, or 4 buckets a second, and above the 9.9 rad/s at which a load flies


def elevator(mass=1000):
    """12 buckets of 0.5 kg on the rising leg, and 27 round the belt of 6.63 m."""
    boot = Hopper(capacity=1000, mass=mass)
    return Buckets(boot, heel=2, capacity=0.5, pitch=0.25, lift=3, pulley_radius=0.1)


def run(buckets, speed, passing):
    """Move by so many pitches, in steps of a quarter of one; returns what was delivered."""
    return sum(buckets.move(speed, 0.625 / abs(speed)) for _ in range(round(4 * passing)))


def test_the_first_load_arrives_after_the_lift_and_then_each_bucket_delivers():
    buckets = elevator()
    assert run(buckets, FAST, 12.5) == 0
    assert (buckets.carried, buckets.scooped, buckets.count) == (6, 2, 27)
    assert run(buckets, FAST, 40) == pytest.approx(40 * 0.5 * 0.98)
    assert buckets.boot.mass == pytest.approx(1000 - 6 - 19.6)


@pytest.mark.parametrize(("speed", "share"), [(7.3, 0), (0.87 * 9.90285, 0.49)])
def test_a_slow_belt_throws_short_and_the_boot_gets_it_back(speed, share):
    buckets = elevator()
    delivered = run(buckets, speed, 22.5)
    assert delivered == pytest.approx(10 * 0.5 * share, abs=1e-3)
    assert buckets.boot.mass + buckets.carried + delivered == pytest.approx(1000)


def test_the_heel_is_out_of_reach():
    buckets = elevator(mass=3.2)
    run(buckets, FAST, 5.5)
    assert (buckets.boot.mass, buckets.carried) == pytest.approx((2, 1.2))


def test_a_third_of_the_buckets_missing_costs_a_third_of_the_flow():
    buckets = elevator()
    buckets.missing = 9
    run(buckets, FAST, 12.5)
    assert run(buckets, FAST, 27) == pytest.approx(18 * 0.5 * 0.98)


def test_running_back_empties_the_leg_into_the_boot_and_spills_what_does_not_fit():
    buckets = elevator()
    run(buckets, FAST, 12.5)
    buckets.boot.add(5)
    assert run(buckets, -FAST, 4) == 0
    assert (buckets.passed, buckets.carried, buckets.boot.mass, buckets.spilled) == (8, 4, 1000, 1)
    buckets.drop()
    assert (buckets.carried, buckets.spilled) == (0, 5)
