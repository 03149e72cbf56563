import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

from python_udfs.rounding import round_keeping_margins, round_keeping_sum


@given(arrays.arrays(float, st.integers(1, 30), elements=st.floats(0, 1e6)))
def test_rounding_keeps_the_sum(values):
    rounded = round_keeping_sum(values)
    assert (rounded % 1 == 0).all() and (rounded >= 0).all()
    assert abs(rounded.sum() - values.sum()) <= 0.5 + 1e-6
    assert abs(rounded - values).max() <= 1


@given(st.integers(2, 12), st.integers(2, 5), st.randoms())
def test_rounding_keeps_both_margins(size, layers, random):
    # A mean of permutation matrices is sparse, and has fractions in its cells but none in its margins.
    table = np.mean([np.eye(size)[random.sample(range(size), size)] for _ in range(layers)], axis=0)
    rounded = round_keeping_margins(table)
    assert set(rounded.ravel()) == {0, 1} and (rounded[table == 0] == 0).all()
    assert (rounded.sum(axis=0) == 1).all() and (rounded.sum(axis=1) == 1).all()
