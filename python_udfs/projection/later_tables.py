"""The later counts and the families of a run, read into arrays. See `tables` for the session's names."""

from typing import Any

import numpy as np

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.projection.later import Groups, Known, Recorded
from python_udfs.projection.leading import Families
from python_udfs.projection.tables import RateTable, Row, rows

Columns = dict[str, Any]

_YEARS = """
    select (years - 1) // $step_years as step, (years - 1) % $step_years as year, place, {columns}
    from {table} inner join places using (area) where outset = $outset
"""
_GROUPS = """
    , groups as (
        select
            area, sex, moment, covered, least(age_from, $open_age) as first_age,
            (sum(population) + 1) / (sum(at_base) + 1) as growth
        from later_ages where outset = $outset group by all
    ), labelled as (
        select
            *, ceil(moment / $step_years)::integer - 1 as step,
            row_number() over (partition by step) - 1 as label,
            lead(first_age, 1, $open_age + $step_years)
                over (partition by area, sex, moment order by first_age) as next_age
        from groups
    )
    select
        step, label, growth, covered, moment / $step_years - step as reached,
        (sex = 'female')::integer as sex, position,
        unnest(range(first_age // $step_years, next_age // $step_years)) as age
    from labelled inner join positions using (area)
"""


def known_by_step(table: RateTable, outset: int) -> dict[int, Known]:
    step_years = table.plan["step_years"]
    codes, areas = np.unique(table.areas, return_inverse=True)

    def by_year(source: str, columns: str) -> Columns:
        places = "with places as (select unnest($codes) as area, unnest(range(len($codes))) as place)"
        parameters = {"codes": codes.tolist(), "outset": outset, "step_years": step_years}
        query = places + _YEARS.format(table=source, columns=columns)
        return table.session.execute(query, parameters).fetchnumpy()

    def array(cells: Columns, column: str, otherwise: float = 0) -> FloatArray:
        values = np.full((step_years, len(codes)), float(otherwise))
        values[cells["year"], cells["place"]] = cells[column]
        return values

    growth = by_year("later_growth", "known_share, growth, is_own, coalesce(census, 'nan') as census")
    events = by_year("later_events", "component, known_share, persons, coalesce(yearly_before, 0) as usual")
    events = _where(events, np.isin(events["component"], table.plan["later_events"]))
    groups = table.columns(_GROUPS, outset=outset, step_years=step_years, open_age=table.plan["open_age"])

    known = {}
    for step in np.union1d(growth["step"], events["step"]).tolist():
        counted, recorded = _where(growth, growth["step"] == step), _where(events, events["step"] == step)
        components = {
            name: _where(recorded, recorded["component"] == name) for name in {*recorded["component"]}
        }
        known[step] = Known(
            share=array(counted, "known_share"),
            growth=array(counted, "growth"),
            is_own=array(counted, "is_own") > 0,
            census=array(counted, "census", np.nan),
            events={
                name: Recorded(
                    array(each, "known_share"), array(each, "persons"), array(each, "usual").max(0)
                )
                for name, each in components.items()
            },
            groups=_groups(table, _where(groups, groups["step"] == step)),
            areas=areas,
        )
    return known


def families_of(table: RateTable, leader: Row, leading_areas: list[str]) -> Families:
    members = rows(
        table.session,
        "from led_areas where level = $level and base_year = $base_year and leading_level = $leading_level",
        level=table.plan["level"],
        base_year=table.plan["base_year"],
        leading_level=leader["level"],
    )
    positions = {area: position for position, area in enumerate(leading_areas)}
    parents = {member["area"]: positions.get(member["leading_area"], -1) for member in members}
    wholes = [member["area"] for member in members if member["is_whole"]]
    found: IntArray = np.array([parents.get(area, -1) for area in table.areas])
    return Families(found, table.mask(wholes))


def _groups(table: RateTable, cells: Columns) -> Groups | None:
    if not len(cells["label"]):
        return None
    growth = np.ones(cells["label"].max() + 1)
    growth[cells["label"]] = cells["growth"]
    reached, covered = (table.array(cells, name)[0, 0] for name in ("reached", "covered"))
    return Groups(table.array(cells, "label", -1), growth, reached, covered)


def _where(columns: Columns, is_kept: Any) -> Columns:
    return {name: column[is_kept] for name, column in columns.items()}
