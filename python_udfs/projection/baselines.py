"""For each `mover` in the seed of methods, what the runs that share a table of rates have in common."""

from collections.abc import Callable
from dataclasses import replace

from python_udfs.projection.kernel import Projection
from python_udfs.projection.movers import (
    AmongSurvivors,
    OnceAStep,
    YearByYear,
    by_given_moves,
    through_pool,
    within_country,
)
from python_udfs.projection.rates import Rates
from python_udfs.projection.tables import RateTable


def _net_rates(table: RateTable) -> Projection:
    (factor,) = table.arrays("open_group_factor")
    return Projection(
        table.population,
        table.in_step(-1),
        steps=0,
        outlook=table.in_step,
        open_group_factor=factor[-1:] if factor.any() else None,
    )


def _as_given(table: RateTable) -> Projection:
    baseline = _net_rates(table)
    return replace(baseline, move=by_given_moves) if table.plan["has_gross_moves"] else baseline


def _once_a_step(table: RateTable) -> Projection:
    stay_ratio, out_probability = table.arrays("stay_ratio", "out_migration_probability")
    move = OnceAStep(table.destinations.arrivals, stay_ratio, out_probability, base=table.in_step(-1))
    return Projection(table.population, _routed_rates(table), 0, move)


def _year_by_year(table: RateTable) -> Projection:
    return Projection(table.population, _routed_rates(table), 0, YearByYear(table.destinations.arrivals))


def _through_pool(table: RateTable) -> Projection:
    move = YearByYear(through_pool(*table.arrays("pool_share")))
    return Projection(table.population, table.in_step(-1), 0, move)


def _transitions(table: RateTable) -> Projection:
    if table.plan["flow_table"]:
        rates, route = _routed_rates(table), table.destinations.arrivals
        move = AmongSurvivors(within_country(route) if table.plan["covers_nation"] else route)
    else:
        rates, move = table.in_step(-1), AmongSurvivors(through_pool(*table.arrays("pool_share")))
    return Projection(table.population, rates, 0, move)


def _routed_rates(table: RateTable) -> Rates:
    """An area with no flow has nowhere to send anybody."""
    rates, has_flows = table.in_step(-1), table.destinations.has_flows
    return rates if has_flows.all() else replace(rates, out_rate=rates.out_rate * has_flows)


BASELINES: dict[str, Callable[[RateTable], Projection]] = {
    "nobody": _net_rates,
    "within_ratios": _net_rates,
    "net_rates": _net_rates,
    "as_given": _as_given,
    "once_a_step": _once_a_step,
    "year_by_year": _year_by_year,
    "through_pool": _through_pool,
}


def baseline_of(table: RateTable) -> Projection:
    """The movers differ in what happens within a step, which transitions have settled."""
    if table.plan["rates_source"] == "transitions":
        return _transitions(table)
    return BASELINES[table.plan["mover"]](table)
