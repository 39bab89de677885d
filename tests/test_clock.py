from hypothesis import given, settings
from hypothesis import strategies as st

from plantbench.clock import micros
from plantbench.errors import InputError

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
UNITS = {"ms": 1000, "s": 10**6, "sec": 10**6, "min": 60 * 10**6, "m": 60 * 10**6, "h": 3600 * 10**6}
parts = st.lists(st.tuples(st.integers(0, 9999), st.sampled_from(list(UNITS))), min_size=1, max_size=4)


@seeded
@given(parts, st.sampled_from(["", "T#", "time#"]), st.sampled_from(["", " "]), st.sampled_from([str.lower, str.upper]))
def test_a_duration_is_the_sum_of_its_parts_however_it_is_written(parts, prefix, gap, case):
    text = case(prefix + gap.join(f"{number}{gap}{unit}" for number, unit in parts))
    assert micros(text) == sum(number * UNITS[unit] for number, unit in parts)


@seeded
@given(st.text(max_size=20) | st.text("0123456789.,-+e smhT#_", max_size=70))
def test_any_text_gives_a_duration_or_an_input_error(text):
    try:
        duration = micros(text)
    except InputError:
        return
    assert isinstance(duration, int)
    assert duration >= 0
