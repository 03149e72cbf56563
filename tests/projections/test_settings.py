"""Each setting has an effect. The same build has default scenarios and scaled schedules."""

import pytest
from pytest import approx

from tests.projections import three_towns
from tests.projections.three_towns import curve

SETTINGS = {
    "projection_years": 10,
    "projection_open_age": 70,
    "projection_detail_up_to": 2,
    "projection_disruption_factor": 1.1,
    "out_migration_curve": "logistic",
}


@pytest.fixture(scope="module")
def changed(project):
    """Town D has no count, and C shrank by a fifth to 2020. For 2020, A has total events alone."""
    files = three_towns.tables()
    files["areas.csv"] += "D,town,S"
    for row in files["population.csv"]:
        row["count"] *= 1.3 if (row["area"], row["year"]) == ("C", 2015) else 1
    for name, age in (("births.csv", "mother_age"), ("deaths.csv", "age")):
        replaced = [row for row in files[name] if (row["area"], row["year"]) == ("A", 2020)]
        total = {"area": "A", "year": 2020, "sex": "total", age: "total"}
        files[name] = [row for row in files[name] if row not in replaced]
        files[name].append(total | {"count": 1.2 * sum(row["count"] for row in replaced)})
    return project("three_towns_changed", files, SETTINGS)


def of_towns(mart, method):
    return f"""(
        select * from {mart}
        semi join (from projection_scenarios where level = 'town' and method = '{method}') using (scenario)
    )"""


def test_every_method_runs_for_the_years_and_to_the_age_set(changed):
    rows = changed.rows("select * from projection_scenarios where level = 'town'")
    assert len({row["method"] for row in rows}) == 11
    assert {(row["end_year"], row["open_age"], row["covers_nation"]) for row in rows} == {
        (2030, 70, False),
        (2030, None, False),
    }
    assert changed.value("select count(share_75_up) from projection_summary") == 0


def test_many_areas_have_components_and_flows_for_all_ages_only(changed):
    for mart in ("projection_components", "projected_flows"):
        assert changed.mapping(f"select distinct age_from, age_to from {of_towns(mart, 'mtx')}") == {0: None}
    flows = changed.value(
        f"select sum(migrants) from {of_towns('projected_flows', 'mtx')} where origin = 'A'"
    )
    components = of_towns("projection_components", "mtx")
    assert flows == approx(
        changed.value(f"select sum(out_migrants) from {components} where area = 'A' and sex = 'total'")
    )


def test_the_disruption_factor(changed):
    query = "select area from intermediate.int_projection_issues where issue = 'disrupted_area'"
    assert changed.column(query) == ["C"]


def test_the_logistic_curve_is_near_the_exponential_one(changed):
    rates = changed.mapping(
        "select age_from, out_migration_rate from out_migration_tables where area = 'A' and sex = 'male'"
    )
    for age in (35, 45, 55):
        probability = 5 * rates[age] / (1 + 2.5 * rates[age])
        assert probability == approx(curve(age), rel=0.2)
        assert probability != approx(curve(age), rel=1e-3)


def test_a_schedule_is_scaled_to_total_events(changed):
    row = changed.row(
        "select * from projection_parameters where area = 'A' and sex = 'female' and age_from = 25"
    )
    assert (row["fertility_source"], row["fertility_area"], row["fertility_year"]) == ("scaled", "A", 2015)
    assert row["fertility_rate"] == approx(0.12)
    assert row["mortality_source"] == "scaled"
    query = "select death_rate from out_migration_tables where area = 'A' and sex = 'male' and age_from = 60"
    assert changed.value(query) == approx(0.024)
