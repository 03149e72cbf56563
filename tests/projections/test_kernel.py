"""What must hold of the kernel for any rates, without a build."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from python_udfs.projection.destinations import BOTH_SEXES, Destinations, Flows
from python_udfs.projection.kernel import Control, Projection, project
from python_udfs.projection.movers import OnceAStep, YearByYear, by_net_rates, through_pool
from python_udfs.projection.rates import Rates

GROUPS, AREAS = 12, 5
SHAPE = (GROUPS, 2, AREAS)
SEEDS = st.integers(0, 10_000)
SIGNS = {"deaths": -1, "in_migrants": 0, "out_migrants": 0}


def random_destinations(random):
    """Every area has some flow, but not at every age."""
    band, origin, destination = np.nonzero(random.random((3, AREAS, AREAS)) < 0.3)
    ring = np.arange(AREAS)
    cells = np.unique(np.c_[[band, origin, destination], [0 * ring, ring, np.roll(ring, 1)]], axis=1)
    band, origin, destination = cells[:, cells[1] != cells[2]]
    migrants, key = random.uniform(1, 9, len(band)), band * AREAS + origin
    share = migrants / np.bincount(key, migrants)[key]
    return Destinations(
        Flows(0 * band + BOTH_SEXES, 4 * band, origin, destination, migrants, share), GROUPS, AREAS
    )


def random_projection(seed, method):
    random = np.random.default_rng(seed)
    fertility = np.zeros(SHAPE)
    fertility[3:10, 1] = random.uniform(0, 0.2, (7, AREAS))
    survival, net_rate, out_rate = (random.uniform(*limits, SHAPE) for limits in ((0, 1), (-1, 1), (0, 1.2)))
    rates = Rates(survival, fertility, np.full(AREAS, 0.51), net_rate, np.zeros((GROUPS, 2, 1)), out_rate)
    route, leaving = random_destinations(random).arrivals, random.random(SHAPE)
    move = {
        "nmr": by_net_rates,
        "mtx": OnceAStep(route, survival * (1 - leaving), survival * leaving, rates),
        "multiregional": YearByYear(route),
        "pool": YearByYear(through_pool(random.dirichlet(np.ones(AREAS), (GROUPS, 2)))),
    }[method]
    population = random.uniform(0, 100, SHAPE) * (random.random(AREAS) > 0.2)
    return Projection(population, rates, 3, move, balances_migration=method == "nmr")


@pytest.mark.parametrize("method", ["nmr", "mtx", "multiregional", "pool"])
@given(seed=SEEDS)
def test_components_balance_and_nobody_is_lost_on_the_way(method, seed):
    for step in project(random_projection(seed, method)):
        parts = step.components
        assert np.allclose(sum(SIGNS.get(name, 1) * part for name, part in parts.items()), step.population)
        assert np.allclose((parts["net_migrants"] + parts.get("migration_adjustment", 0)).sum(axis=-1), 0)
        assert step.population.min() >= 0


@given(seed=SEEDS)
def test_flows_add_up_to_both_margins(seed):
    random = np.random.default_rng(seed)
    destinations, leaving = random_destinations(random), random.random(SHAPE)
    flows = destinations.flows(leaving, by_age=True)
    assert np.allclose(flows @ np.eye(AREAS)[destinations.origins], leaving)
    assert np.allclose(
        flows @ np.eye(AREAS)[destinations.destinations], destinations.arrivals(leaving, slice(None))
    )
    assert np.allclose(destinations.flows(leaving, by_age=False), flows.sum(axis=0))


@given(seed=SEEDS)
def test_a_control_is_met_even_by_an_empty_area(seed):
    labels, totals = np.broadcast_to([0, 0, 1, 2, -1], SHAPE), np.array([500.0, 0.0, 70.0])
    free = random_projection(seed, "nmr")
    held = next(project(replace(free, population_controls={0: Control(labels, totals)}))).population
    assert [held[labels == label].sum() for label in range(3)] == approx(totals)
    assert np.array_equal(held[..., 4], next(project(free)).population[..., 4])
