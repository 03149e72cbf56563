"""The parameter tables, read into arrays. The session has each model under its own name."""

from dataclasses import fields
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection

from python_udfs.arrays import BoolArray, FloatArray
from python_udfs.projection.counts import Count
from python_udfs.projection.destinations import BOTH_SEXES, Destinations, Flows
from python_udfs.projection.kernel import Control
from python_udfs.projection.rates import SEXES, STEP_YEARS

Row = dict[str, Any]

_RATES = [each.name for each in fields(Count) if each.type is FloatArray]
_POSITIONS = """
    with positions as (
        select
            area, row_number() over (order by area) - 1 as position,
            dense_rank() over (order by parent) as parent
        from all_areas where level = $level
    )
"""
_CELL = "age_from // 5 as age, (sex = 'female')::integer as sex, position"


def rows(session: DuckDBPyConnection, query: str, **parameters: object) -> list[Row]:
    result = session.execute(query, parameters)
    names = [name for name, *_ in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


class Level:
    """The areas of one level, in the order of their codes, with ages closed at `open_age`."""

    def __init__(self, session: DuckDBPyConnection, level: str, open_age: int) -> None:
        self.session, self.level, self.open_age = session, level, open_age
        areas = self._columns("select area, parent from positions order by position")
        self.codes, self._parent = areas["area"], areas["parent"]
        self.shape = (open_age // STEP_YEARS + 1, len(SEXES), len(self.codes))
        self.counts = self._read_counts()
        self._destinations: dict[int, Destinations] = {}

    def _columns(self, query: str, **parameters: object) -> dict[str, Any]:
        return self.session.execute(_POSITIONS + query, {"level": self.level, **parameters}).fetchnumpy()

    def _array(self, cells: dict[str, Any], column: str, otherwise: float = 0) -> Any:
        array = np.full(self.shape, otherwise, cells[column].dtype)
        array[cells["age"], cells["sex"], cells["position"]] = cells[column]
        return array

    def _of_run(self, run: Row, cells: dict[str, Any], column: str, otherwise: float = 0) -> Any:
        return self._array(cells, column, otherwise).compress(self.areas_of(run), -1)

    def _read_counts(self) -> dict[int, Count]:
        rates = ", ".join(f"coalesce({name}, 0)::double as {name}" for name in _RATES)
        table = self._columns(
            f"""
            select year, has_schedules, {_CELL}, {rates}
            from int_step_rates inner join positions using (area) where open_age = $open_age
            """,
            open_age=self.open_age,
        )
        counts = {}
        for year in np.unique(table["year"]).tolist():
            is_year = table["year"] == year
            cells = {name: column[is_year] for name, column in table.items()}
            is_counted = np.bincount(cells["position"], minlength=len(self.codes)) > 0
            arrays = {name: self._array(cells, name) for name in _RATES}
            counts[year] = Count(year, bool(cells["has_schedules"].all()), is_counted, self._parent, **arrays)
        return counts

    def areas_of(self, run: Row) -> BoolArray:
        return self.counts[run["base_year"]].is_counted

    def borrowed_period(self, run: Row, year: int) -> tuple[FloatArray, FloatArray]:
        """Those who entered the period up to `year`, and its closed population, per person at its end."""
        cells = self._columns(
            f"""
            select
                {_CELL}, coalesce(entering_per_person, 0)::double as entering,
                coalesce(closed_per_person, 0)::double as closed
            from int_borrowed_periods inner join positions using (area)
            where year = $year and open_age = $open_age
            """,
            year=year,
            open_age=self.open_age,
        )
        return self._of_run(run, cells, "entering"), self._of_run(run, cells, "closed")

    def out_migration_table(self, run: Row) -> tuple[FloatArray, FloatArray]:
        """Stay ratios and out-migration probabilities."""
        cells = self._columns(
            f"""
            select {_CELL}, stay_ratio, out_migration_probability as out
            from int_out_migration_tables inner join positions using (area)
            where base_year = $base_year and open_age = $open_age and decrements = $decrements
            """,
            **{name: run[name] for name in ("base_year", "open_age", "decrements")},
        )
        return self._of_run(run, cells, "stay_ratio"), self._of_run(run, cells, "out")

    def destinations(self, run: Row) -> Destinations:
        if run["base_year"] not in self._destinations:
            cells = self._columns(
                f"""
                select
                    if(sex = 'total', {BOTH_SEXES}, (sex = 'female')::integer) as sex,
                    age_from // 5 as first_group,
                    coalesce(origins.position, -1) as origin, coalesce(ends.position, -1) as destination,
                    migrants, coalesce(share, 0) as share
                from int_destination_shares
                left join positions as origins on origin = origins.area
                left join positions as ends on destination = ends.area
                where flow_table = $flow_table
                """,
                flow_table=run["flow_table"],
            )
            areas = self.areas_of(run)
            outside = int(areas.sum())
            position = np.append(np.where(areas, areas.cumsum() - 1, outside), outside)
            cells |= {end: position[cells[end]] for end in ("origin", "destination")}
            self._destinations[run["base_year"]] = Destinations(Flows(**cells), self.shape[0], outside)
        return self._destinations[run["base_year"]]

    def controls(self, run: Row, measure: str) -> dict[int, Control]:
        """By step. Births have one row of ages."""
        table = self._columns(
            """
            select
                (year - $base_year) // 5 - 1 as step, value, cells.age, cells.sex, position,
                dense_rank() over (partition by year order by ancestor, controls.sex, age_from) - 1 as label
            from int_scenario_controls as controls
            inner join int_scenario_areas as members
                on controls.scenario = members.scenario and controls.area = members.ancestor
            inner join positions on members.area = positions.area
            cross join lateral (
                select age, sex
                from unnest(range(age_from // 5, least(age_to, $open_age) // 5 + 1)) as ages (age)
                cross join unnest(if(controls.sex = 'total', [0, 1], [(controls.sex = 'female')::integer]))
                    as sexes (sex)
            ) as cells
            where controls.scenario = $scenario and measure = $measure
            """,
            measure=measure,
            **{name: run[name] for name in ("base_year", "open_age", "scenario")},
        )
        controls = {}
        for step in np.unique(table["step"]).tolist():
            cells = {name: column[table["step"] == step] for name, column in table.items()}
            totals = np.zeros(cells["label"].max() + 1)
            totals[cells["label"]] = cells["value"]
            labels = self._of_run(run, cells, "label", -1)
            controls[step] = Control(labels[:1] if measure == "births" else labels, totals)
        return controls
