"""Synthetic towns whose every age group keeps its size, so that with nothing later each stays as it is."""

from tests.projections.three_towns import AGES, SEXES, label

GROUPS = len(AGES) * len(SEXES)
# People in each group, by town.
SIZES = {"N1": 100, "N2": 200, "S1": 300, "S2": 400}
AREAS = """
    area,level,parent
    X,country,
    N,region,X
    S,region,X
    N1,town,N
    N2,town,N
    S1,town,S
    S2,town,S
"""


def base(town):
    return GROUPS * SIZES[town]


def by_age(year, kind="census", factor=lambda town, sex, age: 1, towns=SIZES):
    """The open group holds as many as the others, so half of the two oldest groups die in a step."""
    return [
        {"area": town, "year": year, "kind": kind, "sex": sex, "age": label(age)}
        | {"count": SIZES[town] * factor(town, sex, age)}
        for town in towns
        for sex in SEXES
        for age in AGES
    ]


def totals(kind, **by_town):
    return [
        {"area": town, "year": year, "kind": kind, "count": count}
        for town, counts in by_town.items()
        for year, count in counts.items()
    ]


def files(**others):
    named = {f"{name}.csv": rows for name, rows in others.items()}
    return {"areas.csv": AREAS, "population.csv": by_age(2015) + by_age(2020)} | named


def path(built, area, scenario="recommended"):
    query = "select year, population from yearly_population_totals where scenario = ? and area = ?"
    return built.mapping(query, scenario, area)
