"""The soak's own checks can fail."""

import pytest
from soaking.ledger import Ledger, audit
from soaking.plant import Census, grown, trend

from plantbench.bench.bench import Bench


def whole(number):
    return {"lane1_a": number, "lane1_b": number}


@pytest.mark.parametrize(
    ("ticks", "verdict"),
    [
        ([whole(1), whole(2), whole(3)], ""),
        ([whole(1), whole(3)], "lane 1: a write was lost"),
        ([whole(1), whole(2)], "lane 1: a write was lost"),
        ([whole(2), whole(1), whole(3)], "lane 1: a write was lost or out of order"),
        ([whole(1), {"lane1_a": 2}, {"lane1_b": 2}, whole(3)], "lane 1: a write was torn"),
    ],
)
def test_the_audit_of_three_confirmed_writes(ticks, verdict):
    bench = Bench(Ledger, controller=None)
    for values in ticks:
        bench.set(**values)
        bench.step()
    complaints = audit(bench.journal, [0, 3])
    assert [each[: len(verdict)] for each in complaints] == ([verdict] if verdict else [])


def test_a_warm_up_and_a_spike_are_no_growth():
    samples = [Census(min(50 + 2 * n, 100), 1000, 500 if n == 110 else 60, 30 + n % 7) for n in range(120)]
    assert grown(*trend(samples), spare=20) == []


@pytest.mark.parametrize("leaking", Census._fields)
def test_a_steady_leak_is_growth(leaking):
    samples = [Census(100, 100, 100, 100)._replace(**{leaking: 100 + n / 2}) for n in range(120)]
    assert grown(*trend(samples), spare=20) == [f"{leaking} grew from 122 to 152"]
