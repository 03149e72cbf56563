"""The simulated lives add up exactly, and follow the rates they were drawn from."""

import numpy as np
import pytest

from idou.demo import DEFAULT_SEED, clock
from idou.demo.rates import PARAMETERS
from idou.demo.truth import simulate_truth


@pytest.fixture(scope="module")
def truth():
    with simulate_truth(DEFAULT_SEED) as connection:
        yield connection


def value(truth, query):
    return truth.sql(query).fetchall()[0][0]


def columns(truth, query):
    return np.array(truth.sql(query).fetchall(), dtype=float).T


def test_a_birthday_comes_after_the_count_and_before_the_months_events():
    september_and_october_2000 = np.array([2000 * 12 + 8, 2000 * 12 + 9], dtype=np.int32)
    assert clock.age_at_count(september_and_october_2000, 2001).tolist() == [1, 0]
    assert clock.age_at_event(september_and_october_2000, clock.month_number(2001, 9)).tolist() == [1, 0]
    assert clock.age_at_event(september_and_october_2000, clock.month_number(2001, 10)).tolist() == [1, 1]


def test_every_cohort_of_every_district_balances_from_october_to_september(truth):
    # A cohort is named by the year of the count at which it is aged 0; the open age pools the oldest.
    cells, unbalanced = truth.sql("""
        with changes as (
            select
                *,
                year + (month >= 10)::int as end_year,
                birth_year + (birth_month >= 10)::int as cohort
            from events
        ),
        ledger as (
            select area, nationality, sex, year + 1 as end_year, year - age as cohort, count as people
            from population
            union all
            select area, nationality, sex, year, year - age, -count from population
            union all
            select area, nationality, sex, end_year, cohort, if(event in ('birth', 'entry'), 1, -1)
            from changes
            union all
            select destination, nationality, sex, end_year, cohort, 1 from changes where event = 'move'
            union all
            select area, if(event = 'naturalisation', 'citizen', 'foreign'), sex, end_year, cohort, 1
            from changes where event in ('naturalisation', 'loss_of_citizenship')
        )
        select count(*), count(*) filter (gap <> 0)
        from (
            select sum(people) as gap from ledger
            where end_year between 1986 and 2023
            group by area, nationality, sex, end_year, least(end_year - cohort, 110)
        )
    """).fetchall()[0]
    assert cells == 12 * 2 * 2 * 38 * 111
    assert unbalanced == 0


def test_each_event_finds_a_person_where_the_last_one_left_them(truth):
    assert not truth.sql("""
        select person from events
        window life as (partition by person order by rowid)
        qualify lag(coalesce(destination, area)) over life <> area
            or lag(event) over life in ('death', 'exit')
            or destination = area
    """).fetchall()


def test_a_census_remembers_where_the_one_before_found_people(truth):
    assert not truth.sql("""
        select later.person
        from census_persons as later
        left join census_persons as earlier on earlier.person = later.person and earlier.year = later.year - 5
        where later.year > 1985 and later.age >= 5 and later.earlier_area is distinct from earlier.area
    """).fetchall()


def test_about_a_hundred_thousand_people_live_around_one_dominant_city(truth):
    (sizes,) = columns(truth, "select sum(count) from population where year = 2005 group by area order by 1")
    assert 90_000 < sizes.sum() < 115_000
    assert sizes[-1] > 2 * sizes[-2]
    assert sizes[-1] > 20 * sizes[0]


def test_boys_outnumber_girls_by_the_sex_ratio_at_birth(truth):
    ratio = value(
        truth, "select countif(sex = 'male') / countif(sex = 'female') from events where event = 'birth'"
    )
    assert ratio == pytest.approx(1.05, abs=0.03)


@pytest.mark.parametrize("year", [1987, 2021])
def test_total_fertility_follows_its_falling_trend(truth, year):
    years = f"year between {year - 2} and {year + 2}"
    query = f"""
        select sum(births / women)
        from (select mother_age as age, count(*) as births from events where {years} group by all)
        join (select age, sum(count) as women from population where {years} and sex = 'female' group by all)
            using (age)
    """
    assert value(truth, query) == pytest.approx(
        np.interp(year, [1985, 2023], PARAMETERS.total_fertility), rel=0.08
    )


def test_migration_peaks_in_the_early_twenties(truth):
    query = """
        select arg_max(age, moves / people)
        from (select age, count(*) as moves from events where event = 'move' group by all)
        join (select age, sum(count) as people from population where age < 90 group by all) using (age)
    """
    assert 20 <= value(truth, query) <= 22


def test_a_gravity_model_recovers_the_distance_decay(truth):
    origin, destination, km, moves = columns(
        truth,
        """
        select dense_rank() over (order by origin), dense_rank() over (order by destination), km, count(event)
        from distances
        left join (select area as origin, destination, event from events) using (origin, destination)
        group by origin, destination, km
        """,
    )
    districts = np.arange(1, 13)
    design = np.column_stack(
        [-np.log(km), origin[:, None] == districts, destination[:, None] == districts[1:]]
    )
    coefficients = np.linalg.lstsq(design, np.log(moves + 0.5))[0]
    for _ in range(10):  # Newton's method for a Poisson regression
        fitted = np.exp(design @ coefficients)
        coefficients += np.linalg.solve(design.T * fitted @ design, design.T @ (moves - fitted))
    assert coefficients[0] == pytest.approx(PARAMETERS.distance_decay_exponent, abs=0.05)


@pytest.mark.parametrize(
    ("year", "sex", "lowest", "highest"),
    [(1985, "male", 71, 76), (1985, "female", 77, 82), (2023, "male", 78, 83), (2023, "female", 84, 89)],
)
def test_life_expectancy_is_that_of_a_rich_country(truth, year, sex, lowest, highest):
    (mx,) = columns(truth, f"select mx from mortality where year = {year} and sex = '{sex}' order by age")
    assert lowest < 0.5 + np.exp(-np.cumsum(mx)).sum() < highest


@pytest.mark.parametrize("ages", ["age = 0", "age between 1 and 59", "age >= 60"])
def test_deaths_are_as_many_as_the_true_rates_imply(truth, ages):
    expected = value(
        truth, f"select sum(count * mx) from population join mortality using (year, sex, age) where {ages}"
    )
    deaths = value(truth, f"select count(*) from events where event = 'death' and {ages}")
    assert deaths == pytest.approx(expected, abs=4 * expected**0.5)


def test_another_seed_gives_other_lives(truth):
    query = "select sum(person) from events"
    with simulate_truth(DEFAULT_SEED + 1) as other:
        assert value(other, query) != value(truth, query)
