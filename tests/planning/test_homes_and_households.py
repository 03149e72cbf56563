"""New homes, pupils and households in the three synthetic towns."""

import pytest
from pytest import approx

from tests.projections import three_towns
from tests.projections.three_towns import population

FILES = {
    "scenarios.csv": """
        scenario,method,level,end_year,control
        base,nmr,town,2035,
        flats,nmr,town,2035,
        houses,nmr,town,2035,
        drive,nmr,town,2035,
        held,nmr,town,2035,plan
    """,
    "reference_projections.csv": "name,area,year,count\nplan,A,2030,20000",
    "population_goals.csv": "goal,scenario,area,year,count\nmore,held,A,2030,21000",
    "scenario_assumptions.csv": """
        scenario,component,change,value,area,from_year,until_year
        drive,migration,add,300,A,2025,2028
        houses,migration,target,0,A,,
    """,
    "developments.csv": """
        scenario,area,year,dwellings,dwelling_type
        flats,A,2025,200,
        flats,A,2025,200,
        houses,A,2027,100,house
    """,
    "dwelling_occupants.csv": "dwelling_type,age,sex,persons\nhouse,2-6,,1\nhouse,40,male,0.5",
    "age_bands.csv": "band,age\nprimary,6-11\nyoung,0-5\nolder,12-14\nchildren,0-14",
    "headship_rates.csv": """
        area,year,household_type,age,rate
        N,2020,single,20-74,0.1
        N,2020,single,75+,0.3
        N,2020,family,20+,0.4
        C,2020,single,20+,0.2
    """,
    "institutional_population.csv": "area,year,age,count,share\nN,2020,20-24,300,\nN,2020,75+,,0.1",
    "households.csv": """
        area,year,household_type,count
        A,2020,total,10000
        A,2020,single,3000
        C,2010,total,30000
        C,2020,total,40000
    """,
}


@pytest.fixture(scope="module")
def planned(compiled):
    return compiled(three_towns.tables() | FILES)


def people(town, first, last, year=2020):
    own = sum(population(town, year, age) for age in range(first, last + 1, 5))
    return 2 * own


def assumed(built, scenario, end_year, sex="total"):
    query = """
        select age_from, assumed_migrants from projection_components
        where scenario = ? and area = 'A' and end_year = ? and sex = ?
    """
    return built.mapping(query, scenario, end_year, sex)


def test_homes_bring_their_occupants_once(planned):
    by_age = assumed(planned, "flats", 2025)
    assert sum(by_age.values()) == approx(400 * 2.5)
    assert (by_age[0], by_age[30]) == approx((154 * 5 / 6, 187))
    assert sum(assumed(planned, "flats", 2030).values()) == 0
    others = """
        select sum(population) from projection_summary where scenario = ? and area in ('B', 'C') and year =
        2025
    """
    # Nobody is taken from the other towns. Only the balancing of their migration moves them a little.
    assert planned.value(others, "flats") == approx(planned.value(others, "base"), abs=20)


def test_occupants_age_until_the_step_ends_and_no_target_takes_them_away(planned):
    query = """
        select sum(net_migrants + migration_adjustment + assumed_migrants) from projection_components
        where scenario = 'houses' and area = 'A' and end_year = 2030 and sex = 'total'
    """
    assert planned.value(query) == approx(150)
    # Aged 2-6 and 40 in 2027, they are 5-9 and 43 in 2030.
    occupants = planned.value(
        """
            select occupants from intermediate.int_run_assumptions where occupants is not null order by
            assumption desc limit 1
        """
    )
    assert {(each["sex"], each["age_from"]): each["persons"] for each in occupants} == approx(
        {("female", 5): 0.5, ("male", 5): 0.5, ("male", 40): 0.5}
    )


def test_a_sentence_gives_its_dates_and_its_total(planned):
    said = planned.mapping("select scenario, statement from projection_assumptions where change = 'add'")
    assert said["drive"].endswith("Over the 3 years from 2025 to 2028, that is +900 people in all.")
    assert sum(assumed(planned, "drive", 2030).values()) == approx(900)
    assert said["flats"].startswith("In 2025, people move into 200 new") and "500 people" in said["flats"]


def test_a_control_keeps_a_goal_from_being_reached(planned):
    assert planned.rows("select verdict, added_migrants from goal_combinations") == [
        {"verdict": "held_by_control", "added_migrants": None}
    ]


def test_five_year_ages_give_pupils_in_every_year_and_say_so(planned):
    def band(name, scenario="base"):
        query = "select year, population from projected_demand where scenario = ? and area = 'A' and band = ?"
        return planned.mapping(query, scenario, name)

    assert planned.mapping("select distinct band, is_graduated from projected_demand") == {
        "primary": True, "young": True, "older": True, "children": False,
    }  # fmt: skip
    assert sorted(band("primary")) == list(range(2020, 2036))
    # The groups fall in a straight line, so the single ages do too.
    assert band("primary")[2020] == approx(
        sum(2 * population("A", 2020, age - 2) / 5 for age in range(6, 12))
    )
    for year, children in band("children").items():
        assert sum(band(name)[year] for name in ("young", "primary", "older")) == approx(children)
    assert band("primary", "flats")[2030] - band("primary")[2030] > 100
    assert "graduated" in planned.value(
        "select message from intermediate.int_projection_issues where cause = 'primary'"
    )


def households(built, area, year=2020):
    query = """
        select household_type, households from projected_households where scenario = 'base' and area = ? and
        year = ?
    """
    return built.mapping(query, area, year)


def test_pupils_come_with_their_homes(planned):
    query = (
        "select year, population from projected_demand where scenario = ? and area = 'A' and band = 'primary'"
    )
    base, flats = (planned.mapping(query, scenario) for scenario in ("base", "flats"))
    assert [flats[year] - base[year] for year in (2021, 2024, 2025)] == approx([0, 0, 59], abs=3)


def test_people_in_institutions_head_no_household(planned):
    # B has two thirds of the north's people.
    young, old = people("B", 20, 70) - 200, 0.9 * people("B", 75, 85)
    single, family = 0.1 * young + 0.3 * old, 0.4 * (young + old)
    assert households(planned, "B") == approx({"single": single, "family": family, "total": single + family})
    alone = """
        select sum(households) from projected_households_by_age
        where scenario = 'base' and area = 'B' and year = 2020 and household_type = 'single' and sex = 'total'
            and age_from >= 75
    """
    assert planned.value(alone) == approx(0.3 * old)


def test_rates_are_scaled_to_the_counts_and_the_other_types_take_the_rest(planned):
    assert households(planned, "A") == approx({"single": 3000, "family": 7000, "total": 10000})
    assert households(planned, "N", 2030)["total"] == approx(
        households(planned, "A", 2030)["total"] + households(planned, "B", 2030)["total"]
    )
    gaps = """
        select max(abs(households - summed)) from projected_households inner join (
            select scenario, area, year, household_type, sum(households) as summed
            from projected_households_by_age
            where sex != 'total' group by all
        ) using (scenario, area, year, household_type)
    """
    assert planned.value(gaps) < 1e-6


def test_without_rates_for_all_households_their_size_goes_on_falling(planned):
    earlier, latest = people("C", 0, 85, 2010) / 30000, people("C", 0, 85) / 40000
    size = 1 + (latest - 1) ** 2 / (earlier - 1)
    total = planned.value(
        "select population from projection_summary where scenario = 'base' and area = 'C' and year = 2030"
    )
    assert households(planned, "C")["total"] == 40000
    assert households(planned, "C", 2030)["total"] == approx(total / size)
    query = "select distinct caveat from projected_households where area = 'C' and household_type = 'total'"
    assert "trend in household size" in planned.value(query)


def test_the_nation_s_projected_fertility_pools_its_areas(planned):
    women = {town: {age: population(town, 2020, age) for age in (20, 25, 30, 35)} for town in "ABC"}
    expected = 5 * sum(
        sum(women[town][age] * three_towns.fertility(town, 2020, age) for town in "ABC")
        / sum(women[town][age] for town in "ABC")
        for age in (20, 25, 30, 35)
    )
    query = """
        select total_fertility_rate from projected_vital_rates where scenario = 'base' and area = 'W' and
        end_year = 2025
    """
    assert planned.value(query) == approx(expected)
