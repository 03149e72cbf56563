"""The IPF kernel: published cases, properties that hold for any table, and refusals."""

import json
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays
from pytest import approx

from python_udfs.ipf import Limits, Status, fit_dense, fit_sparse
from tests.support import real_data


def fit_matrix(seed, rows, columns, **limits):
    seed, rows, columns = (np.array(values, dtype=float) for values in (seed, rows, columns))
    return fit_dense(seed, [((0,), rows), ((1,), columns)], Limits(**limits))


def margin_of(table, axes):
    return np.einsum(table, range(table.ndim), axes)


def as_sparse(seed, margins):
    cells = np.nonzero(seed)
    return seed[cells], [
        (np.ravel_multi_index([cells[axis] for axis in axes], targets.shape), targets.ravel())
        for axes, targets in margins
    ]


@st.composite
def problems(draw):
    """A seed with zeros in one to four dimensions, and margins of another table with the same zeros."""
    shape = draw(arrays.array_shapes(max_dims=4, max_side=4))
    counts = arrays.arrays(float, shape, elements=st.floats(1, 20), fill=st.nothing())
    exists = draw(arrays.arrays(int, shape, elements=st.integers(0, 5), fill=st.nothing())) < 5
    choices = [axes for size in (1, 2) for axes in combinations(range(len(shape)), size)]
    chosen = draw(st.lists(st.sampled_from(choices), min_size=1, max_size=3, unique=True))
    kept = [tuple(draw(st.permutations(axes))) for axes in chosen]
    other = draw(counts) * exists
    return draw(counts) * exists, [(axes, margin_of(other, axes)) for axes in kept]


def test_published_cases():
    (path,) = real_data("reference/ipf").glob("*.json")
    cases = json.loads(path.read_text())
    assert len(cases) == 3
    for case in cases:
        fit = fit_matrix(case["seed"], case["row_totals"], case["column_totals"])
        assert fit.values.round(case["decimals"]).tolist() == case["expected"], case["name"]


@given(problems())
def test_margins_are_met_and_zeros_stay(problem):
    seed, margins = problem
    fit = fit_dense(seed, margins)
    assert fit.converged
    misses = [abs(margin_of(fit.values, axes) - targets).max() for axes, targets in margins]
    assert max(misses) == approx(fit.error, abs=1e-9) and fit.error <= 1e-6
    assert ((fit.values > 0) == (seed > 0)).all()


@given(problems())
def test_sparse_equals_dense(problem):
    seed, margins = problem
    assert fit_sparse(*as_sparse(seed, margins)).values == approx(fit_dense(seed, margins).values[seed > 0])


@given(problems(), st.floats(1e-6, 1e6))
def test_neither_the_seeds_scale_nor_the_margins_order_matters(problem, scale):
    seed, margins = problem
    assert fit_dense(seed * scale, margins[::-1]).values == approx(fit_dense(seed, margins).values, abs=1e-4)


@given(problems())
def test_a_table_that_meets_its_margins_is_left_alone(problem):
    seed, margins = problem
    before = seed.copy()
    fit = fit_dense(seed, [(axes, margin_of(seed, axes)) for axes, _ in margins])
    assert fit.rounds == 1 and fit.values == approx(before)
    assert (seed == before).all()


@given(arrays.arrays(float, (2, 3, 3), elements=st.sampled_from([0, 1, 7, 1000]), fill=st.nothing()))
def test_any_zeros_give_met_margins_or_no_values(tables):
    seed, other = tables
    fit = fit_matrix(seed, other.sum(axis=1), other.sum(axis=0), max_rounds=100)
    assert np.isfinite(fit.error)
    if fit.converged:
        assert fit.values.sum(axis=1) == approx(other.sum(axis=1), abs=1e-6)
        assert fit.values.sum(axis=0) == approx(other.sum(axis=0), abs=1e-6)
    else:
        assert np.isnan(fit.values).all() and fit.error > 1e-6


def test_odds_ratios_are_kept():
    (a, b), (c, d) = fit_matrix([[3, 8], [5, 2]], [40, 60], [70, 30]).values
    assert a * d / (b * c) == approx(3 * 2 / (8 * 5))


def test_eleven_rounds_are_the_bureaus_eleven_rounds():
    seed = np.array([[100.0, 1], [1, 100]])
    columns, rows = np.array([90.0, 110]), np.array([100.0, 100])
    expected = seed.copy()
    for _ in range(11):
        expected *= columns / expected.sum(axis=0)
        expected *= (rows / expected.sum(axis=1))[:, None]
    fit = fit_dense(seed, [((1,), columns), ((0,), rows)], Limits(max_rounds=11))
    assert (fit.status, fit.rounds) == (Status.NOT_CONVERGED, 11)
    assert fit.last_round == approx(expected)
    assert fit.error == approx(abs(expected.sum(axis=0) - columns).max())


def test_a_small_gap_is_closed_towards_the_last_margin():
    fit = fit_matrix(np.ones((2, 2)), [500, 502], [400, 600])
    assert fit.gap == 2
    assert fit.values.sum(axis=0) == approx([400, 600])
    assert fit.values.sum(axis=1) == approx(np.array([500, 502]) * 1000 / 1002)


@pytest.mark.parametrize(
    ("seed", "rows", "columns", "status", "error"),
    [
        ([[1, 1], [1, 1]], [500, 600], [400, 600], Status.MARGINS_DISAGREE, 100),
        ([[1, 1], [0, 0]], [7, 3], [5, 5], Status.EMPTY_MARGIN, 3),
        ([[1, 1], [0, 1]], [7, 3], [10, 0], Status.EMPTY_MARGIN, 3),
        # Each round ends on the same table, so a rule that watched the steps would call this converged.
        ([[1, 0], [0, 1]], [7, 3], [5, 5], Status.NOT_CONVERGED, 2),
    ],
)
def test_an_impossible_fit_has_no_values(seed, rows, columns, status, error):
    fit = fit_matrix(seed, rows, columns)
    assert (fit.status, fit.error) == (status, approx(error))
    assert np.isnan(fit.values).all()


@pytest.mark.parametrize("bad", [-1, np.nan, np.inf])
def test_counts_must_be_counts(bad):
    with pytest.raises(ValueError, match="the seed has"):
        fit_matrix([[bad]], [1], [1])
    with pytest.raises(ValueError, match="the margin has"):
        fit_matrix([[1]], [bad], [1])


def test_margins_must_fit_the_seed():
    with pytest.raises(ValueError, match="axis 0 has 2 cells, and its margin has 3"):
        fit_matrix(np.ones((2, 2)), [1, 1, 1], [1, 2])
    with pytest.raises(ValueError, match="position"):
        fit_sparse(np.ones(2), [(np.array([0, 2]), np.ones(2))])
