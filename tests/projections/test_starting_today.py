"""Later censuses, registers, estimates and events, in towns that would otherwise stay as they are."""

import numpy as np
import pytest
from pytest import approx

from tests.projections.valley import AREAS, SIZES, base, by_age, files, path, totals

SCENARIOS = """
    scenario,method,level,base_year,follows,control,control_level
    recommended,recommended,town,,,,
    as_of_2020,recommended,town,2020,,,
    ratios,ccr,town,,,,
    line,trend,town,,,,
    plan,recommended,town,,,,
    past_plan,recommended,town,,,,
    still,recommended,town,,official,,
    following,recommended,town,,official,,
    held,ccr,town,,,official,town
    held_above,recommended,town,,,regional,region
"""
ASSUMPTIONS = """
    scenario,component,change,value,area,age,from_year,until_year
    plan,migration,add,10,,55-59,,
    past_plan,migration,add,10,,25-29,,2023
    still,migration,multiply,0,,,,
"""
# Every town falls by a tenth in each step.
OFFICIAL = [
    {"name": "official", "area": town, "year": 2020 + 5 * step, "count": base(town) * 0.9**step}
    for town in SIZES
    for step in range(1, 7)
] + [{"name": "regional", "area": "N", "year": year, "count": 12_000} for year in (2025, 2030)]


def issues(built, issue):
    return built.rows("from intermediate.int_projection_issues where issue = ? order by area", issue)


@pytest.fixture(scope="module")
def shaken(compiled):
    """N1's register, which counts a quarter more than its census, loses a fifth in 2023. 2021 is missing."""
    register = totals("register", N1={2020: 4500, 2022: 4500, 2023: 3600}, S2={2023: 15_000})
    return compiled(
        files(
            population_later=register,
            scenarios=SCENARIOS,
            scenario_assumptions=ASSUMPTIONS,
            reference_projections=OFFICIAL,
        )
    )


@pytest.fixture(scope="module")
def counted(compiled):
    """Censuses with no ages: of N1 and S1 at a step's end, and of N2 within the next step."""
    later = totals("census", N1={2025: 2700}, N2={2027: 7200 * 1.01**7}, S1={2025: 11_000})
    later += totals("register", N1={2020: 4000, 2021: 3600, 2022: 3600})
    return compiled(
        files(
            population_later=later,
            scenarios=SCENARIOS,
            scenario_assumptions=ASSUMPTIONS,
            reference_projections=OFFICIAL,
        )
    )


@pytest.mark.parametrize("scenario", ["recommended", "ratios", "line"])
def test_a_register_s_change_moves_the_level_once(shaken, scenario):
    found = path(shaken, "N1", scenario)
    expected = {2022: 3600, 2023: 2880, 2025: 2880, 2050: 2880}
    assert {year: found[year] for year in expected} == approx(expected, rel=1e-3)


def test_one_town_s_loss_is_its_region_s_and_not_the_other_towns_gain(shaken):
    assert path(shaken, "N2")[2050] == approx(base("N2"), rel=1e-3)
    assert path(shaken, "X")[2050] == approx(36_000 - 720, rel=1e-3)


def test_a_base_year_leaves_later_counts_unused(shaken):
    assert list(path(shaken, "N1", "as_of_2020").values()) == approx([3600] * 31)
    years = shaken.mapping("select scenario, evidence_year from projection_scenarios")
    assert (years["recommended"], years["line"], years["as_of_2020"]) == (2023, 2023, 2020)


def test_an_assumption_starts_at_the_evidence_year(shaken):
    plan, baseline = path(shaken, "X", "plan"), path(shaken, "X")
    assert plan[2025] - baseline[2025] == approx(2 * 10)
    assert path(shaken, "N1", "plan")[2023] == approx(2880)
    assert "2023" in shaken.value("select statement from projection_assumptions where scenario = 'plan'")


def test_an_assumption_that_the_counts_have_overtaken_is_reported(shaken):
    assert path(shaken, "X", "past_plan") == approx(path(shaken, "X"))
    (found,) = issues(shaken, "assumption_overtaken")
    assert (found["severity"], "line 3" in found["message"]) == ("warning", True)


def test_a_reference_s_rates_go_on_from_the_counted_population(shaken):
    # Three years are counted, and two are the reference's. Its other towns are its own figures.
    assert path(shaken, "N1", "following")[2025] == approx(2880 * 0.9**0.4)
    assert path(shaken, "N1", "following")[2035] == approx(2880 * 0.9**2.4, rel=1e-3)
    assert path(shaken, "N2", "following")[2035] == approx(7200 * 0.9**3)


def test_no_migration_does_not_undo_what_was_counted(shaken):
    assert path(shaken, "N1", "still")[2023] == approx(2880)
    assert path(shaken, "N1", "still")[2025] < 2880 * 1.05


def test_a_shock_and_a_lone_register_count_are_reported(shaken):
    assert [(row["area"], row["year"], row["amount"]) for row in issues(shaken, "later_shock")] == [
        ("N1", 2023, approx(-20))
    ]
    assert [row["area"] for row in issues(shaken, "later_count_not_used")] == ["S2"]


def test_later_counts_narrow_the_interval(shaken):
    query = """
        select scenario, ln(upper_80 / population) from projection_summary where area = 'N1' and year = 2025
    """
    widths = shaken.mapping(query)
    assert 0.5 < widths["recommended"] / widths["as_of_2020"] < 0.95


@pytest.mark.parametrize(
    "scenario", ["recommended", "ratios", "line", "plan", "following", "held", "held_above"]
)
def test_a_later_census_is_met_exactly(counted, scenario):
    query = """
        select area, sum(population) from population_projections
        where scenario = ? and year = 2025 and area in ('N1', 'S1') and sex = 'total' group by all
    """
    assert counted.mapping(query, scenario) == approx({"N1": 2700, "S1": 11_000})
    assert path(counted, "N2", scenario)[2027] == approx(7200 * 1.01**7)


def test_between_censuses_the_register_says_when_and_the_rest_is_even(counted):
    found = path(counted, "N1")
    rest = (2700 / 3240) ** (1 / 3)
    assert [found[year] for year in (2021, 2022, 2023, 2024)] == approx(
        [3240, 3240, 3240 * rest, 3240 * rest**2]
    )
    assert path(counted, "N2", "ratios")[2025] == approx(7200 * 1.01**5)


def test_a_counted_year_has_no_interval(counted):
    row = counted.row("from projection_summary where area = 'N1' and year = 2025 and is_quoted")
    assert (row["lower_80"], row["interval_note"]) == (None, "This year has been counted.")


def test_a_register_of_1_january_is_brought_to_the_census_day(compiled):
    register = totals("register", N1={2020: 4000, 2021: 3000, 2022: 3000, 2026: 3000})
    built = compiled(files(population_register=register) | {"population_register.csv.yml": "month: 1"})
    # By 1 October 2020, three quarters of that year's fall had come.
    assert path(built, "N1", "ccr")[2025] == approx(3600 * 0.75**0.25)


def test_a_quarter_of_the_known_trend_goes_into_the_rest_of_the_step_and_no_further(compiled):
    later = totals("estimate", **{town: {2022: base(town) * 1.01**2} for town in SIZES})
    found = path(compiled(files(population_later=later)), "S2")
    assert (found[2025], found[2050]) == approx((14_400 * 1.01 ** (2 + 3 / 4),) * 2)


def test_a_register_s_ages_say_who_left(compiled):
    def without_young_women(town, sex, age):
        return 1.2 * (0.5 if sex == "female" and age in (20, 25) else 1)

    register = by_age(2020, "register", lambda *_: 1.2, ["S2"])
    register += by_age(2025, "register", without_young_women, ["S2"])
    query = """
        select age_from, population from population_projections
        where scenario = 'recommended' and area = 'S2' and year = 2025 and sex = 'female'
    """
    found = compiled(files(population_register=register)).mapping(query)
    assert [found[age] for age in (20, 25, 40)] == approx([200, 200, 400], rel=0.01)


def test_recorded_births_give_the_youngest(compiled):
    births = [
        {"area": town, "year": year, "count": 2 * size / 5 * (0.8 if year > 2020 else 1)}
        for town, size in SIZES.items()
        for year in range(2016, 2025)
    ]
    query = """
        select year, population from population_projections
        where scenario = ? and area = 'X' and sex = 'total' and age_from = 0
    """
    built = compiled(files(births=births))
    held, lasting = built.mapping(query, "ccr"), built.mapping(query, "recommended")
    # Births are known for four years of the five, and `ccr` holds its ratio.
    assert (held[2025], held[2030]) == approx((2000 * (0.8 * 0.8 + 0.2), 2000))
    events = 4 * 320
    assert lasting[2030] == approx(2000 * 0.8 ** (0.8 * events / (events + 400)))


def test_the_nation_has_the_recorded_births_and_deaths_and_the_latest_estimate(japan):
    def recorded(event):
        query = f"""
            select sum({event} * if(year = 2020, 0.25, 1)) / 3.25 from recorded_change
            where area = 'JP' and sex = 'total' and nationality = 'total' and year between 2020 and 2023
        """
        return japan.value(query)

    step = japan.row("""
        select sum(births) / 5 as births, sum(deaths) / 5 as deaths from projection_components
        where scenario = 'recommended' and area = 'JP' and sex = 'total' and end_year = 2025
    """)
    assert (step["births"], step["deaths"]) == approx((recorded("births"), recorded("deaths")), rel=0.03)
    # The Statistics Bureau's estimate for 1 October 2024.
    assert path(japan, "JP")[2024] == approx(123_802_000, rel=1e-4)


def test_each_later_year_makes_the_prefectures_backtests_better(japan):
    errors = japan.column("""
        select avg(mape) from projection_accuracy_by_evidence
        where level = 'prefecture' and horizon_years = 5 and base_year >= 1980
        group by evidence_year - base_year order by evidence_year - base_year
    """)
    assert len(errors) == 5
    assert (np.diff(errors) < 0).all()


def test_an_empty_census_is_not_projected_as_nobody(compiled):
    empty = [row | {"count": 0} if row["area"] == "N1" else row for row in by_age(2015) + by_age(2020)]
    register = totals("register", N1={2020: 5000, 2021: 4900})
    built = compiled(files(population=empty, population_register=register))
    (row,) = built.rows("from projection_summary where area = 'N1' and is_quoted")
    assert (row["year"], "4,900" in row["caveat"]) == (2020, True)
    assert built.column("select distinct year from population_projections where area = 'N1'") == [2020]
    assert [(row["severity"], row["area"]) for row in issues(built, "empty_base")] == [("warning", "N1")]
    assert path(built, "N")[2050] == approx(base("N2"))
    vision = built.row("from population_vision where area = 'N1'")
    assert (vision["pattern_1"], vision["counted_population"]) == (None, None)


def test_a_later_census_peoples_an_empty_town_with_the_others_ages(compiled):
    empty = [row | {"count": 0} if row["area"] == "N1" else row for row in by_age(2015) + by_age(2020)]
    built = compiled(files(population=empty, population_later=totals("census", N1={2025: 360})))
    for scenario in ("recommended", "ccr", "trend"):
        assert path(built, "N1", scenario)[2025] == approx(360)
    assert path(built, "N1")[2030] == approx(360, rel=0.01)


def test_parts_with_only_a_register_leave_their_town_as_it_is(compiled):
    areas = AREAS.strip() + "\nN1a,ward,N1\nN1b,ward,N1"
    register = totals("register", N1a={2020: 2000, 2024: 2200}, N1b={2020: 2000, 2024: 1800})
    built = compiled(files(areas=areas, population_register=register))
    query = "select population from projection_summary where area = 'N1' and year = 2050 and is_quoted"
    assert built.value(query) == approx(base("N1"))


def test_a_constant_rate_is_not_that_of_the_counted_years(compiled):
    births = [{"area": "N1", "year": year, "count": 40 if year <= 2020 else 20} for year in range(2016, 2025)]
    scenarios = "scenario,method,follows\nfree,closed,official\nheld,closed,official"
    assumptions = "scenario,component,change\nheld,fertility,constant"
    level = [row | {"count": base(row["area"])} for row in OFFICIAL if row["name"] == "official"]
    built = compiled(
        files(
            births=births, scenarios=scenarios, scenario_assumptions=assumptions, reference_projections=level
        )
    )
    # About 20 births are missing in each of four years: calibration moves the children by a few per cent.
    assert 3600 - path(built, "N1", "free")[2025] == approx(4 * 20, rel=0.05)
    assert path(built, "N1", "held") == approx(path(built, "N1", "free"), rel=1e-3)


def test_a_town_that_alone_has_a_register_keeps_to_it(compiled):
    falling = by_age(2015, factor=lambda town, *_: 1.15 if town == "N1" else 1) + by_age(2020)
    built = compiled(
        files(population=falling, population_register=totals("register", N1={2020: 10, 2025: 10}))
    )
    assert path(built, "N1")[2025] == approx(3600)
