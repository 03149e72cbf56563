"""What the loaded inputs are enough for. After a build, `data_coverage` has the last word."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection


class Subject(NamedTuple):
    name: str
    needs: str
    # Gives the level and the year of everything that the subject can start from.
    query: str


def _having(table: str, condition: str = "true", area: str = "area") -> str:
    return f"""(
        select distinct level, year from raw.{table} as given
        join (select area as code, level from raw.areas) on {area} = code where {condition}
    )"""


_AGED = "age_from is not null"
_POPULATION_BY_AGE = _having("population", _AGED)
_CENSUSES = _having("population", f"{_AGED} and kind = 'census'")
_FLOWS = _having("flows", area="destination")
_MIGRATION = f"({_having('moves')} union {_FLOWS})"
_MIGRATION_BY_AGE = f"({_having('moves', _AGED)} union {_having('flows', _AGED, 'destination')})"
_HAS_DISTANCES = "exists (from raw.distances) or exists (from raw.areas where lat is not null)"
_CENSUS_PAIRS = f"(from {_CENSUSES} qualify count(*) over (partition by level) > 1)"

SUBJECTS = (
    Subject("populations", "population", _having("population")),
    Subject(
        "life tables",
        "life_tables, or deaths and population by age",
        f"{_having('life_tables')} union ({_having('deaths', _AGED)} intersect {_POPULATION_BY_AGE})",
    ),
    Subject("migration indicators", "moves or flows; population for the rates", _MIGRATION),
    Subject("migration by age", "moves or flows by age", _MIGRATION_BY_AGE),
    Subject("flows between areas", "flows", _FLOWS),
    Subject(
        "distances moved",
        "flows, and distances or coordinates in areas",
        f"from {_FLOWS} where {_HAS_DISTANCES}",
    ),
    Subject("net migration and TNMR", "two censuses by sex and age", _CENSUS_PAIRS),
    Subject(
        "population estimates",
        "a census by sex and age, then births and deaths",
        f"""from ({_having("births")} intersect {_having("deaths")}) as events
        where year > (select min(year) from {_CENSUSES} as censuses where censuses.level = events.level)""",
    ),
    Subject(
        "projections, from",
        "two censuses by sex and age",
        f"select level, max(year) as year from {_CENSUS_PAIRS} group by level",
    ),
)


def prospects(connection: DuckDBPyConnection) -> list[tuple[str, str]]:
    """Each subject, with its levels and years or with what it needs."""
    found = []
    for subject in SUBJECTS:
        spans = connection.execute(
            f"select level, min(year), max(year) from ({subject.query}) group by level order by level"
        ).fetchall()
        ready = "; ".join(f"{level} {span(first, last)}" for level, first, last in spans)
        found.append((subject.name, ready or f"needs {subject.needs}"))
    return found


def span(first: int | None, last: int | None) -> str:
    return "" if first is None else str(first) if first == last else f"{first}-{last}"
