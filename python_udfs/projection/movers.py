"""The ways of moving people. Each takes the cohorts `rows` through a step, and gives their components."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from python_udfs.arrays import FloatArray
from python_udfs.projection.rates import NEWBORN, Rates, hazard, over_areas, ratio, to_citizens

Mover = Callable[[FloatArray, Rates, slice], dict[str, FloatArray]]
# From each area's out-migrants to each area's in-migrants.
Route = Callable[[FloatArray, slice], FloatArray]


def by_net_rates(entering: FloatArray, rates: Rates, rows: slice) -> dict[str, FloatArray]:
    """(1)-(6)."""
    closed = entering * rates.survival[rows]
    return {"deaths": entering - closed, "net_migrants": closed * rates.net_rate[rows]}


def by_given_moves(entering: FloatArray, rates: Rates, rows: slice) -> dict[str, FloatArray]:
    """Given arrivals and rates of leaving. Movers risk death for half the year, or two thirds if newborn."""
    assert rates.arrivals is not None
    arrivals, departures = rates.arrivals[rows], entering * rates.out_rate[rows]
    naturalised = np.zeros_like(entering)
    if rates.naturalisation is not None:
        naturalised = to_citizens(entering * rates.naturalisation[rows])
    exposed = entering + (arrivals - departures + naturalised) * (2 / 3 if rows == NEWBORN else 1 / 2)
    return _exchange((1 - rates.survival[rows]) * exposed, arrivals, departures) | {
        "naturalised": naturalised
    }


@dataclass(frozen=True)
class OnceAStep:
    """(17)-(25): nobody dies or moves again after a move. The two ratios go with the `base` rates."""

    route: Route
    stay_ratio: FloatArray
    out_probability: FloatArray
    base: Rates

    def __call__(self, entering: FloatArray, rates: Rates, rows: slice) -> dict[str, FloatArray]:
        stay, out = self.stay_ratio[rows], self.out_probability[rows]
        if rates is not self.base:
            stay, out = self._under(rates, rows)
        leaving = entering * out
        return _exchange(entering * (1 - stay) - leaving, self.route(leaving, rows), leaving)

    def _under(self, rates: Rates, rows: slice) -> tuple[FloatArray, FloatArray]:
        """Each of the two risks, scaled as its rate is."""
        stay, out = self.stay_ratio[rows], self.out_probability[rows]
        survival, base_survival = rates.survival[rows], self.base.survival[rows]
        mobility = ratio(rates.out_rate[rows], self.base.out_rate[rows], 1)
        moving = out * mobility
        dying = np.maximum(1 - stay - out, 0) * ratio(hazard(survival), hazard(base_survival), 1)
        staying = np.minimum(survival * ratio(stay, base_survival) ** mobility, 1)
        return staying, (1 - staying) * ratio(moving, moving + dying)


@dataclass(frozen=True)
class YearByYear:
    """Rogers' multiregional chain: each year people move, and then meet the risks of where they are."""

    route: Route

    def __call__(self, entering: FloatArray, rates: Rates, rows: slice) -> dict[str, FloatArray]:
        moving = np.minimum(rates.out_rate[rows], 1)
        dying_in_half_a_year = 1 - rates.survival[rows] ** (0.5 / rates.step_years)
        present = entering
        deaths, arrivals, departures = np.zeros((3, *entering.shape))
        for _ in range(rates.step_years):
            early = present * dying_in_half_a_year
            leaving = (present - early) * moving
            arriving = self.route(leaving, rows)
            present = present - early - leaving + arriving
            late = present * dying_in_half_a_year
            present = present - late
            deaths += early + late
            arrivals += arriving
            departures += leaving
        return _exchange(deaths, arrivals, departures)


@dataclass(frozen=True)
class AmongSurvivors:
    """Transitions already say where a step's survivors are at its end, so they move people once."""

    route: Route

    def __call__(self, entering: FloatArray, rates: Rates, rows: slice) -> dict[str, FloatArray]:
        survivors = entering * rates.survival[rows]
        leaving = survivors * -np.expm1(-rates.step_years * rates.out_rate[rows])
        return _exchange(entering - survivors, self.route(leaving, rows), leaving)


def through_pool(shares: FloatArray) -> Route:
    """All out-migrants of a sex and age enter one pool, of which each area takes a fixed share."""
    return lambda leaving, rows: over_areas(leaving) * shares[rows]


def within_country(route: Route) -> Route:
    """As many arrive as leave, whatever a table's unknown origins and destinations say."""

    def closed(leaving: FloatArray, rows: slice) -> FloatArray:
        arriving = route(leaving, rows)
        return arriving * ratio(over_areas(leaving), over_areas(arriving))

    return closed


def _exchange(deaths: FloatArray, arrivals: FloatArray, departures: FloatArray) -> dict[str, FloatArray]:
    return {
        "deaths": deaths,
        "in_migrants": arrivals,
        "out_migrants": departures,
        "net_migrants": arrivals - departures,
    }
