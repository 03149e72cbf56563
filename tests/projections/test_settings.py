"""Each setting has an effect. The same build has default scenarios and scaled schedules."""

from pytest import approx

from tests.projections.three_towns import AGES, curve, death_rate, population


def test_every_method_runs_for_the_years_and_to_the_age_set(altered):
    rows = altered.rows("select * from projection_scenarios where level = 'town'")
    assert len({row["method"] for row in rows}) == 11
    assert {(row["end_year"], row["open_age"], row["covers_nation"]) for row in rows} == {
        (2030, 70, False),
        (2030, None, False),
    }
    assert altered.value("select count(share_75_up) from projection_summary") == 0


def test_many_areas_have_components_and_flows_for_all_ages_only(demo_in_2015):
    mtx = "scenario in (select scenario from projection_scenarios where method = 'mtx' and areas > 2)"
    for mart in ("projection_components", "projected_flows"):
        assert demo_in_2015.mapping(f"select distinct age_from, age_to from {mart} where {mtx}") == {0: None}
    flows = f"select origin, sum(migrants) from projected_flows where {mtx} group by all"
    leavers = f"""
        select area, sum(out_migrants) from projection_components
        where {mtx} and sex = 'total' and out_migrants > 0 group by all
    """
    assert demo_in_2015.mapping(flows) == approx(demo_in_2015.mapping(leavers))


def test_the_disruption_factor(altered):
    query = "select area from intermediate.int_projection_issues where issue = 'disrupted_area'"
    assert altered.column(query) == ["C"]


def test_the_logistic_curve_is_near_the_exponential_one(altered):
    rates = altered.mapping(
        "select age_from, out_migration_rate from out_migration_tables where area = 'A' and sex = 'male'"
    )
    for age in (35, 45, 55):
        probability = 5 * rates[age] / (1 + 2.5 * rates[age])
        assert probability == approx(curve(age), rel=0.2)
        assert probability != approx(curve(age), rel=1e-3)


def test_a_schedule_is_scaled_to_total_events(altered):
    row = altered.row(
        "select * from projection_parameters where area = 'A' and sex = 'female' and age_from = 25"
    )
    assert (row["fertility_source"], row["fertility_area"], row["fertility_year"]) == ("scaled", "A", 2015)
    assert row["fertility_rate"] == approx(0.12)
    assert row["mortality_source"] == "scaled"
    query = "select death_rate from out_migration_tables where area = 'A' and sex = 'male' and age_from = 60"
    # The extra fifth falls on the ages by their weights. Those who die in the open group are about 90.
    deaths = {age: population("A", 2020, age) * death_rate(age) for age in AGES}
    tilted = sum(count * {75: 0.92, 80: 0.72, 85: 0.42}.get(age, 1) for age, count in deaths.items())
    assert altered.value(query) == approx(0.02 * (1 + 0.2 * sum(deaths.values()) / tilted), rel=0.01)


def test_the_settings_of_goals_and_of_new_homes(altered):
    rows = {row["combination"]: row for row in altered.rows("from goal_combinations")}
    assert rows["own_fertility"]["added_households"] == approx(rows["own_fertility"]["added_migrants"] / 4)
    # By default, a goal that takes over three children a woman is out of reach.
    assert rows["fertility_alone"]["total_fertility_rate"] > 3
    assert rows["fertility_alone"]["verdict"] == "within_reach_of_fertility"
    assert altered.value("select sum(persons) from intermediate.int_dwelling_occupants") == approx(2)
