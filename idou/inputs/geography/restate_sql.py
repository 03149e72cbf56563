"""The sums behind a restatement. Each reads `shares`: which part of an area's year goes to which area."""

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Note
from idou.inputs.schema import Table
from idou.sql_text import identifier

# Within these a row may be absent because nobody is in it. Their totals may not.
SPARSE = {
    "month": "month is null",
    "birth_year": "birth_year is null",
    "birth_month": "birth_month is null",
    "duration": "duration = 'total'",
    "earlier_residence": "earlier_residence = 'total'",
}
PLACE = "min(source_file) as source_file, arg_min(source_line, (source_file, source_line)) as source_line"


def _strict_sum(value: str) -> str:
    return f"if(count({value}) = count(*), sum(({value}) * share), null)"


def restate_counts(connection: DuckDBPyConnection, table: Table, series: str) -> list[Note]:
    """A sum that lacks one of its parts is left out, as it would pass for the whole."""
    age = next((column.name for column in table.columns if column.is_age), None)
    keys = [key for key in table.keys if key != age] + ["priority"]
    slices = [SPARSE.get(key, identifier(key)) for key in keys] + ([f"{age} = 'total'"] if age else [])
    is_optional = "nationality = 'unknown'" if "nationality" in keys else "false"
    connection.execute(f"""
        create or replace temp table parts as
        select *, {is_optional}
            or count(distinct old_area) over (partition by {", ".join(slices)}) = needed as is_whole
        from (
            select given.* replace (target as area), area as old_area, share, needed
            from (select *, rowid as old_row, {series} as series from raw.{table.name}) as given
            join shares using (series, area, year)
        );
        delete from raw.{table.name} where rowid in (select old_row from parts)
    """)
    bounds = [name for name in table.stored_columns if name.startswith("duration_")]
    grouping = ", ".join(map(identifier, keys + bounds))
    sums = ", ".join(f"{_sum(table, name)} as {identifier(name)}" for name in table.values)
    source, ages = "parts", ""
    if age:
        source = _aligned(age, grouping)
        ages = f"""
            min({age}_from) as {age}_from,
            nullif(max(coalesce({age}_to, if({age}_from is null, null, 999))), 999) as {age}_to,
        """
    connection.execute(f"""
        insert into raw.{table.name} by name
        select * {_relabelled(age) if age else ""} from (
            select {grouping}, {ages} {f"min({age}) as {age}," if age else ""} {sums}, {PLACE}
            from {source} where is_whole group by {grouping} {", age_group" if age else ""}
        )
    """)
    notes = [
        Note("note", "restated", f"{table.name}: restated on today's boundaries from {sources}.", area, year)
        for area, year, sources in connection.execute("""
            select area, max(year), string_agg(distinct old_area, ', ' order by old_area) from parts
            where is_whole group by area
        """).fetchall()
    ]
    message = (
        f"{table.name}: some counts are not restated, as not all the areas that became this one have them."
    )
    incomplete = connection.execute("select distinct area, year from parts where not is_whole").fetchall()
    return notes + [Note("warning", "not_restated", message, area, year) for area, year in incomplete]


def _sum(table: Table, name: str) -> str:
    if table.name != "moves":
        return _strict_sum(identifier(name))
    is_renamed = "max(needed) = 1 and min(share) = 1"
    if name == "net_migrants":
        return _strict_sum("coalesce(in_migrants - out_migrants, net_migrants)")
    # Moves between the merged areas are in their gross counts, and only flows can take them out.
    return f"if({is_renamed}, {_strict_sum(name)}, null)"


def _aligned(age: str, keys: str) -> str:
    """`parts`, with age groups that overlap in one `age_group`: 85-89 and 90+ of one area, 85+ of another."""
    order = f"partition by {keys}, {age}_from is null order by {age}_from"
    return f"""(
        select *, if({age}_from is null, {age}, max(if(is_first, {age}_from, 0)) over ({order})::varchar)
            as age_group
        from (
            select *, {age}_from > coalesce(max(coalesce({age}_to, 999)) over (
                {order} range between unbounded preceding and 1 preceding
            ), -1) as is_first
            from parts
        )
    )"""


def _relabelled(age: str) -> str:
    return f"""replace (case
        when {age}_from is null then {age}
        when {age}_to is null then {age}_from || '+'
        when {age}_from = {age}_to then {age}_from::varchar
        else {age}_from || '-' || {age}_to
    end as {age})"""


def restate_flows(connection: DuckDBPyConnection, table: Table) -> list[Note]:
    """Flows between merged areas join the diagonal. A matrix with no diagonal has no moves within areas."""
    stored = [name for name in table.stored_columns if name != "count"] + ["priority"]
    matrix = ("year", "basis", "interval_years", "nationality", "priority")
    same_matrix = " and ".join(f"flows.{key} is not distinct from diagonals.{key}" for key in matrix)
    connection.execute(f"""
        create or replace temp table parts as
        with diagonals as (select distinct {", ".join(matrix)} from raw.flows where origin = destination)
        select
            flows.* replace (
                coalesce(origins.target, origin) as origin,
                coalesce(destinations.target, destination) as destination
            ),
            flows.rowid as old_row,
            -- Those who stay in an area that is split stay in one of its parts.
            coalesce(origins.share, 1)
                * if(flows.origin = flows.destination, 1, coalesce(destinations.share, 1)) as share,
            coalesce(origins.target = destinations.target, false) and diagonals.year is null as is_internal
        from raw.flows
        left join shares as origins on origin = origins.code and flows.year = origins.year
        left join shares as destinations on destination = destinations.code and flows.year = destinations.year
        left join diagonals on {same_matrix}
        where coalesce(origins.code, destinations.code) is not null
            and (flows.origin != flows.destination or origins.target = destinations.target);

        delete from raw.flows where rowid in (select old_row from parts);

        insert into raw.flows by name
        select {", ".join(stored)}, {_strict_sum("count")} as count, {PLACE}
        from parts where not is_internal group by {", ".join(stored)}
    """)
    message = (
        "flows: the moves between the areas that became this one now lie within it, and are no migration."
    )
    internal = connection.execute(
        "select origin, max(year) from parts where is_internal group by origin"
    ).fetchall()
    return [Note("note", "restated", message, area, year) for area, year in internal]
