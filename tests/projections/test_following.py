"""A baseline calibrated to a reference, and the population vision on top of it."""

import pytest
from pytest import approx

from tests.projections.three_towns import AGES, SEXES, label, population


def total(built, scenario, area, year):
    query = "select population from projection_summary where scenario = ? and area = ? and year = ?"
    return built.value(query, scenario, area, year)


def test_a_followed_reference_is_met_in_total_and_by_age(towns):
    assert total(towns, "followed", "W", 2030) == approx(150_000)
    query = """
        select sum(population) from population_projections
        where scenario = 'followed' and area = 'W' and year = 2040 and sex = 'female' and age_from >= 65
    """
    assert towns.value(query) == approx(23_000)


def test_before_the_reference_s_first_year_the_total_runs_straight_from_the_base(towns):
    base = 2 * sum(population(town, 2020, age) for town in "ABC" for age in AGES)
    assert total(towns, "followed", "W", 2025) == approx((base + 150_000) / 2)


def test_an_assumption_acts_on_a_followed_reference_and_not_on_a_control(towns):
    assert total(towns, "followed_fertile", "W", 2030) > 155_000
    assert total(towns, "held_fertile", "W", 2030) == approx(150_000)
    query = "from intermediate.int_projection_issues where issue = 'control_cancels_assumption'"
    assert [(row["severity"], row["cause"], "follows" in row["message"]) for row in towns.rows(query)] == [
        ("warning", "held_fertile", True)
    ]


def test_no_migration_takes_the_calibration_away_too(towns):
    query = """
        select max(abs(net_migrants + migration_adjustment + assumed_migrants)) from projection_components
        where scenario = 'followed_still'
    """
    assert towns.value(query) == approx(0, abs=1e-9)


def test_yearly_steps_follow_between_the_years_given_and_go_on_after_them(town):
    totals = [total(town, "planned", "T", year) for year in (2025, 2026, 2027, 2028)]
    assert totals[:3] == approx([160_000, 155_000, 150_000])
    assert totals[3] == approx(150_000**2 / 155_000, rel=0.01)


def test_the_model_life_table_has_the_life_expectancy_of_its_settings(town):
    row = town.row("from projected_vital_rates where scenario = 'planned' and area = 'A' and end_year = 2021")
    assert (row["male_life_expectancy"], row["female_life_expectancy"]) == approx((81.5, 87.5), abs=0.3)
    assert town.column("select issue from intermediate.int_projection_issues where issue = 'model_mortality'")


def test_without_a_reference_pattern_1_is_recommended(towns):
    row = towns.row("from population_vision where area = 'A'")
    assert (row["baseline"], row["baseline_kind"], row["end_year"]) == ("recommended", "own", 2070)
    assert row["pattern_1"] == approx(total(towns, "recommended", "A", 2050))
    assert towns.value("select count(*) from population_vision") == 6


def test_the_simulations_are_those_that_a_scenario_file_would_give(towns):
    row = towns.row("from population_vision where area = 'C'")
    assert row["simulation_2"] == approx(total(towns, "by_hand", "C", 2050))
    query = "select total_fertility_rate from projected_vital_rates where scenario = 'by_hand' and area = 'C'"
    assert towns.value(f"{query} and start_year = 2030") == approx(2.1)


@pytest.fixture(scope="module")
def results_alone(build):
    """Two towns with one count, and a made-up projection by age under IPSS's name."""
    women = {"X": (0.45, 0.9), "Y": (1, 1.2)}
    counts = [
        {"area": area, "year": year, "sex": sex, "age": label(age)}
        | {"count": 100 * (young if age < 65 else old) ** ((year - 2020) / 30) * ((area, age) != ("X", 85))}
        for area, (young, old) in women.items()
        for year in range(2020, 2051, 5)
        for sex in SEXES
        for age in AGES
    ]
    files = {
        "areas.csv": "area,level\nX,town\nY,town",
        "population.csv": [row for row in counts if row["year"] == 2020],
        "reference_projections.csv": [{"name": "ipss2023"} | row for row in counts],
    }
    return build(
        "results_alone", files, "+population_vision +population_vision_paths", {"vision_slight_fall": 11}
    )


def test_a_town_with_only_the_published_results_gets_its_vision(results_alone):
    x, y = results_alone.rows("from population_vision where level = 'town' order by area")
    assert (x["pattern_1"], y["pattern_1"]) == approx((2600 * 0.45 + 800 * 0.9, 2600 + 1000 * 1.2))
    assert (x["baseline"], x["baseline_kind"], "model" in x["caveat"]) == ("ipss2023", "ages", True)
    assert x["pattern_1"] < x["simulation_1"] < x["simulation_2"]
    assert x["pattern_1_at_end"] < x["pattern_1"]
    assert (x["women_20_39_change"], y["women_20_39_change"]) == approx((-55, 0), abs=1e-6)
    # With nobody moving, X's girls stay, and its women fall by under a fifth.
    assert (x["women_class"], x["women_class_name_ja"], y["women_class"]) == ("C-1", "消滅可能性自治体", "A")
    assert (x["decline_stage"], y["decline_stage"]) == (2, None)


@pytest.mark.parametrize(
    ("influence", "thresholds"), [("natural", (100, 105, 110, 115)), ("social", (100, 110, 120, 130))]
)
def test_grades_change_at_their_thresholds(official, influence, thresholds):
    query = f"""
        select {influence}_grade as grade, min({influence}_influence) as low,
            max({influence}_influence) as high
        from population_vision where grade is not null group by all order by all
    """
    rows = official.rows(query)
    # Simulation 1 never lowers fertility, so no natural grade is 1.
    first = 2 if influence == "natural" else 1
    assert [row["grade"] for row in rows] == list(range(first, 6))
    for below, threshold, above in zip(rows, thresholds[first - 1 :], rows[1:], strict=False):
        assert below["high"] < threshold <= above["low"] + 1e-6


def test_tsuwano_s_pattern_1_is_the_published_one(official):
    row = official.row(
        "from population_vision_paths where area = '32501' and variant = 'pattern_1' and year = 2045"
    )
    published = """
        select sum(count) from raw.reference_projections
        where name = 'ipss2018' and area = '32501' and year = 2045 and sex = 'total' and age = 'total'
    """
    assert row["population"] == approx(official.value(published))
    vision = official.row("from population_vision where area = '32501'")
    assert vision["pattern_1"] < vision["simulation_1"] < vision["simulation_2"]
