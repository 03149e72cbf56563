"""The three towns as part of a country, with gaps in their data, and with settings of their own."""

from tests.projections import three_towns
from tests.projections.three_towns import AGES, death_rate, label

FROM_D, TO_D = 300, 100
SETTINGS = {
    "projection_years": 10,
    "projection_open_age": 70,
    "projection_disruption_factor": 1.1,
    "out_migration_curve": "logistic",
    "goal_household_size": 4,
    "goal_highest_fertility": 8,
    "persons_per_dwelling": 2,
}


def keep_total_alone(rows, town, year, age_column, factor=1):
    replaced = [row for row in rows if (row["area"], row["year"]) == (town, year)]
    total = {"area": town, "year": year, "sex": "total", age_column: "total"}
    total["count"] = factor * sum(row["count"] for row in replaced)
    rows[:] = [*(row for row in rows if row not in replaced), total]


def files():
    """Town D has moves and no count. C shrank by a fifth to 2020. Some years have total events alone."""
    tables = three_towns.tables()
    tables["areas.csv"] = """
        area,level,parent,block
        W,country,,
        A,town,W,north
        B,town,W,north
        C,town,W,south
        D,town,W,south
    """
    young_men = {"year": 2020, "sex": "male", "age": "20-24"}
    tables["flows.csv"] += [
        {"origin": "D", "destination": "C", "count": FROM_D} | young_men,
        {"origin": "C", "destination": "D", "count": TO_D} | young_men,
    ]
    for row in tables["population.csv"]:
        row["count"] *= 1.3 if (row["area"], row["year"]) == ("C", 2015) else 1
    keep_total_alone(tables["births.csv"], "A", 2020, "mother_age", 1.2)
    keep_total_alone(tables["deaths.csv"], "A", 2020, "age", 1.2)
    for year in (2010, 2015):
        keep_total_alone(tables["deaths.csv"], "B", year, "age")
    tables["life_tables.csv"] = [
        {"area": "W", "year": 2015, "sex": "total", "age": label(age), "mx": death_rate(age)} for age in AGES
    ]
    tables["population_goals.csv"] = (
        "goal,scenario,area,year,count,by_year\nboom,recommended,A,2030,27000,2021"
    )
    return tables
