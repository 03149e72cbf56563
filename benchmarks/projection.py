"""The projection kernel on synthetic areas: `python -m benchmarks.projection`."""

import resource
import sys
import time
from collections import deque
from collections.abc import Callable

import numpy as np

from benchmarks.large_country import MUNICIPALITIES, Country
from python_udfs.projection.destinations import Destinations, Flows
from python_udfs.projection.kernel import Projection, project
from python_udfs.projection.movers import OnceAStep, YearByYear, through_pool
from python_udfs.projection.rates import Rates

GROUPS, STEPS, MOVES, REPEATS = 18, 10, 5_000_000, 3
SHAPE = (GROUPS, 2, MUNICIPALITIES)
SECONDS_ALLOWED, MEGABYTES_ALLOWED = {"nmr": 0.1, "mtx": 5, "yearly": 2}, 1000


def synthetic_flows(country: Country) -> Flows:
    """As many moves as Japan has in a year, by sex and five-year age, in proportion to the areas' sizes."""
    random, weights = country.random, country.size / country.size.sum()
    cells = []
    for group in range(GROUPS):
        for sex in range(2):
            origin, destination = random.choice(MUNICIPALITIES, (2, MOVES // GROUPS // 2), p=weights)
            moved = (origin * MUNICIPALITIES + destination)[origin != destination]
            pairs, migrants = np.unique(moved, return_counts=True)
            origin, destination = np.divmod(pairs, MUNICIPALITIES)
            share = migrants / np.bincount(origin, migrants)[origin]
            keys = np.full(len(pairs), sex, np.int8), np.full(len(pairs), group, np.int8)
            cells.append(
                (*keys, origin.astype(np.int32), destination.astype(np.int32), 1.0 * migrants, share)
            )
    return Flows(*(np.concatenate(column) for column in zip(*cells, strict=True)))


def synthetic_rates(country: Country) -> Rates:
    ages = 5 * np.arange(GROUPS)[:, None, None]
    fertility = np.zeros(SHAPE)
    fertility[3:10, 1] = 0.04
    return Rates(
        survival=np.exp(-2e-4 * np.exp(0.095 * ages)) * np.ones(SHAPE),
        fertility=fertility,
        male_share=np.full(MUNICIPALITIES, 0.512),
        net_rate=country.random.normal(0, 0.05, SHAPE),
        pooled_net_rate=np.zeros((GROUPS, 2, 1)),
        out_rate=country.random.uniform(0.01, 0.08, SHAPE),
    )


def yearly_projection(country: Country, districts: int = 2000, years: int = 30) -> Projection:
    """As yearly `recommended` steps, by single age to 100+."""
    shape = (101, 2, districts)
    fertility = np.zeros(shape)
    fertility[20:45, 1] = 0.055
    rates = Rates(
        survival=np.exp(-2e-5 * np.exp(0.095 * np.arange(101)))[:, None, None] * np.ones(shape),
        fertility=fertility,
        male_share=np.full(districts, 0.512),
        net_rate=country.random.normal(0, 0.02, shape),
        pooled_net_rate=np.zeros(shape),
        out_rate=np.zeros(shape),
        step_years=1,
        births_from="ratio",
    )
    return Projection(country.random.poisson(5, shape).astype(float), rates, years)


def best_seconds(prepare: Callable[[], Projection]) -> float:
    times = []
    for _ in range(REPEATS):
        started = time.perf_counter()
        deque(project(prepare()), maxlen=1)
        times.append(time.perf_counter() - started)
    return min(times)


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> int:
    country = Country()
    rates, flows = synthetic_rates(country), synthetic_flows(country)
    population = country.size * np.ones(SHAPE) / (2 * GROUPS)
    moving = 1 - np.exp(-5 * rates.out_rate)
    stay, out = rates.survival * (1 - moving), rates.survival * moving
    pool = through_pool(population / population.sum(axis=-1, keepdims=True))

    def destinations() -> Destinations:
        return Destinations(flows, GROUPS, MUNICIPALITIES)

    methods: dict[str, Callable[[], Projection]] = {
        "nmr": lambda: Projection(population, rates, STEPS, balances_migration=True),
        "mtx": lambda: Projection(
            population, rates, STEPS, OnceAStep(destinations().arrivals, stay, out, rates)
        ),
        "pool": lambda: Projection(population, rates, STEPS, YearByYear(pool)),
        "multiregional": lambda: Projection(population, rates, STEPS, YearByYear(destinations().arrivals)),
        "yearly": lambda: yearly_projection(country),
    }
    print(f"{MUNICIPALITIES:,} synthetic areas, {5 * STEPS} years, {len(flows.share):,} flow cells")
    print("yearly: 2,000 synthetic districts by single age, 30 years")
    print(f"Best of {REPEATS}, with the indexing of the flows and every component computed")
    is_met = True
    for name, prepare in methods.items():
        seconds, allowed = best_seconds(prepare), SECONDS_ALLOWED.get(name)
        print(f"{name:14} {seconds:7.3f} s" + (f"  (target {allowed} s)" if allowed else ""))
        is_met &= allowed is None or seconds < allowed
    print(f"Peak memory of the process: {peak_megabytes():.0f} MB (target {MEGABYTES_ALLOWED} MB)")
    return 0 if is_met and peak_megabytes() < MEGABYTES_ALLOWED else 1


if __name__ == "__main__":
    sys.exit(main())
