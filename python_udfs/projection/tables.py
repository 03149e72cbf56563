"""The kernel's tables, read into arrays. The session has each under a short name: see `int_cohort_steps`."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.destinations import BOTH_SEXES, Destinations, Flows
from python_udfs.projection.kernel import Control
from python_udfs.projection.rates import SEXES, Rates

Row = dict[str, Any]

_COLUMNS = (
    "survival_ratio", "fertility_rate", "male_share", "net_migration_rate", "pooled_net_rate",
    "out_migration_rate", "fertility_factor",
)  # fmt: skip
_POSITIONS = """
    with positions as (
        select
            unnest($areas) as area, unnest($nationalities) as nationality,
            unnest(range(len($areas))) as position
    )
"""


def rows(session: DuckDBPyConnection, query: str, **parameters: object) -> list[Row]:
    result = session.execute(query, parameters)
    names = [name for name, *_ in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


class RateTable:
    """The rows of `int_projection_rates` for one row of `int_rate_plans`.

    Areas are in the order of their codes. With nationalities apart, each stands twice: citizens come first.
    """

    def __init__(self, session: DuckDBPyConnection, plan: Row) -> None:
        self.session, self.plan = session, plan
        query = "select list(distinct area order by area) as areas, list(distinct step) as steps from rates"
        (found,) = rows(session, f"{query} where run = $run", run=plan["run"])
        nationalities = ["citizen", "foreign"] if plan["is_by_nationality"] else ["total"]
        self.areas: list[str] = [area for area in found["areas"] for _ in nationalities]
        self._positions = {"areas": self.areas, "nationalities": nationalities * len(found["areas"])}
        self.shape = (plan["open_age"] // plan["step_years"] + 1, len(SEXES), len(self.areas))
        (self.population,) = self.arrays("population")
        self._by_step = {step: self._rates(step) for step in found["steps"]}

    def columns(self, query: str, **parameters: object) -> dict[str, Any]:
        return self.session.execute(_POSITIONS + query, self._positions | parameters).fetchnumpy()

    def array(self, cells: dict[str, Any], column: str, otherwise: float = 0) -> Any:
        array = np.full(self.shape, otherwise, cells[column].dtype)
        array[cells["age"], cells["sex"], cells["position"]] = cells[column]
        return array

    def arrays(self, *columns: str, step: int = 0) -> list[FloatArray]:
        """What a method does not have is zero."""
        cells = self.columns(
            f"""
            select
                age_from // $step_years as age, (sex = 'female')::integer as sex, position,
                {", ".join(f"coalesce({name}, 0) as {name}" for name in columns)}
            from rates inner join positions using (area, nationality) where run = $run and step = $step
            """,
            run=self.plan["run"],
            step_years=self.plan["step_years"],
            step=step,
        )
        return [self.array(cells, name) for name in columns]

    def _rates(self, step: int) -> Rates:
        survival, fertility, male_share, net_rate, pooled, out_rate, factor = self.arrays(
            *_COLUMNS, step=step
        )
        rates = Rates(
            survival=survival,
            fertility=fertility,
            male_share=male_share[0, 0],
            net_rate=net_rate,
            pooled_net_rate=pooled,
            out_rate=out_rate,
            step_years=self.plan["step_years"],
            births_from=self.plan["births_from"],
            has_components=self.plan["has_components"],
            ratio_factor=factor[0, 0],
        )
        if self.plan["rates_source"] != "given":
            if not self.plan["has_gross_moves"]:
                return rates
            arrivals, abroad_rate = self.arrays("arrivals", "abroad_rate", step=step)
            is_open = arrivals.any() or abroad_rate.any()
            return replace(rates, arrivals=arrivals, abroad_rate=abroad_rate) if is_open else rates
        arrivals, naturalised, share = self.arrays(
            "arrivals", "naturalisation_rate", "citizen_birth_share", step=step
        )
        if self.plan["is_by_nationality"]:
            return replace(rates, arrivals=arrivals, naturalisation=naturalised, citizen_birth_share=share)
        return replace(rates, arrivals=arrivals)

    def in_step(self, number: int) -> Rates:
        """Steps count from 0 here, and -1 is the base year. Rates hold until a later step has its own."""
        return self._by_step[max(step for step in self._by_step if step <= number + 1)]

    def mask(self, areas: list[str]) -> BoolArray:
        return np.isin(self.areas, areas)

    def positions(self, areas: list[str]) -> IntArray:
        return np.array([position for area in areas for position in self._places[area]])

    @cached_property
    def _places(self) -> dict[str, list[int]]:
        places: dict[str, list[int]] = {}
        for position, area in enumerate(self.areas):
            places.setdefault(area, []).append(position)
        return places

    def larger_areas(self, scenario: str) -> dict[str, IntArray]:
        """Those that the scenario's areas make up, with the positions of their parts."""
        query = """
            select ancestor, list(area order by area) as areas from members
            where scenario = $scenario and area != ancestor group by ancestor order by ancestor
        """
        return {
            row["ancestor"]: self.positions(row["areas"])
            for row in rows(self.session, query, scenario=scenario)
        }

    @cached_property
    def destinations(self) -> Destinations:
        cells = self.columns(
            f"""
            select
                if(sex = 'total', {BOTH_SEXES}, (sex = 'female')::integer) as sex,
                age_from // $step_years as first_group,
                coalesce(origins.position, len($areas)) as origin,
                coalesce(ends.position, len($areas)) as destination,
                migrants, coalesce(share, 0) as share
            from shares
            left join positions as origins on origin = origins.area
            left join positions as ends on destination = ends.area
            where flow_table = $flow_table
            """,
            **{name: self.plan[name] for name in ("flow_table", "step_years")},
        )
        are_ages_at_end = self.plan["rates_source"] == "transitions"
        return Destinations(Flows(**cells), self.shape[0], len(self.areas), are_ages_at_end)

    def migrant_ages(self, run: int) -> FloatArray:
        cells = self.columns(
            """
            select age_from // $step_years as age, (sex = 'female')::integer as sex, position, migrants
            from migrant_ages inner join positions using (area) where run = $run
            """,
            run=run,
            step_years=self.plan["step_years"],
        )
        weights: FloatArray = self.array(cells, "migrants")
        return weights

    def controls(self, scenario: str, measure: str) -> dict[int, Control]:
        """By step. Births have one row of ages."""
        table = self.columns(
            """
            select step, label, value, age, sex, position
            from (
                select step, label, value, sex, position,
                    unnest(range(age_from // $step_years, least(age_to, $open_age) // $step_years + 1)) as age
                from (
                    select
                        (year - $base_year) // $step_years - 1 as step, value, age_from, age_to, areas,
                        row_number() over (partition by year) - 1 as label,
                        unnest(if(sex = 'total', [0, 1], [(sex = 'female')::integer])) as sex
                    from controls where scenario = $scenario and measure = $measure
                ) as held
                cross join unnest(areas) as members (area)
                inner join positions using (area)
            )
            """,
            measure=measure,
            scenario=scenario,
            **{name: self.plan[name] for name in ("base_year", "open_age", "step_years")},
        )
        controls = {}
        for step in np.unique(table["step"]).tolist():
            cells = {name: column[table["step"] == step] for name, column in table.items()}
            totals = np.zeros(cells["label"].max() + 1)
            totals[cells["label"]] = cells["value"]
            labels = self.array(cells, "label", -1)
            controls[step] = Control(labels[:1] if measure == "births" else labels, totals)
        return controls
