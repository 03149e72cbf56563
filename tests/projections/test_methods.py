"""Each method's first step against a scalar calculation, and what must hold between the methods."""

from math import exp, log

import numpy as np
import pytest
from pytest import approx

from tests.projections.three_towns import AGES, MALE_SHARE, TOWNS, fertility, population, share


def cells(built, scenario, area, sex="female", year=2025, column="end_population"):
    query = f"""
        select age_from, {column} from projection_components
        where scenario = ? and area = ? and sex = ? and end_year = ?
    """
    return built.mapping(query, scenario, area, sex, year)


def by_age(built, scenario, area):
    query = "select population from population_projections where scenario = ? and area = ?"
    return built.column(f"{query} order by year, sex, age_from", scenario, area)


def total(built, scenario, area, year):
    query = "select population from projection_summary where scenario = ? and area = ? and year = ?"
    return built.value(query, scenario, area, year)


def counted(town, year):
    return 2 * sum(population(town, year, age) for age in AGES)


def entering(town, year, age):
    return population(town, year, age - 5) + (population(town, year, 85) if age == 85 else 0)


@pytest.fixture(scope="module")
def survival(towns):
    """(12)-(14). All towns, years and sexes have the one life table."""
    lived = towns.mapping(
        "select age_from, person_years from life_tables where area = 'A' and year = 2020 and sex = 'female'"
    )
    ratios = {age: lived[age] / lived[age - 5] for age in range(5, 85, 5)}
    return ratios | {0: lived[0] / 500_000, 85: lived[85] / (lived[80] + lived[85])}


@pytest.mark.parametrize("town", ["A", "C"])
def test_nmr_follows_equations_1_to_16(towns, survival, town):
    def births(women, year):
        return sum(fertility(town, year, age) * women[age] for age in range(15, 50, 5))

    before, base = ({age: population(town, year, age) for age in AGES} for year in (2015, 2020))
    girls = 1 - MALE_SHARE[town]
    closed = {age: entering(town, 2015, age) * survival[age] for age in AGES[1:]}
    closed[0] = 2.5 * (births(before, 2015) + births(base, 2020)) * girls * survival[0]
    rates = {age: base[age] / closed[age] - 1 for age in AGES}
    end = {age: entering(town, 2020, age) * survival[age] * (1 + rates[age]) for age in AGES[1:]}
    end[0] = 2.5 * (births(base, 2020) + births(end, 2020)) * girls * survival[0] * (1 + rates[0])

    assert cells(towns, "nmr_free", town) == approx(end)
    query = "select age_from, {} from projection_parameters where area = ? and sex = 'female'"
    assert towns.mapping(query.format("net_migration_rate"), town) == approx(rates)
    assert towns.mapping(query.format("survival_ratio"), town) == approx(survival)


def test_net_migration_is_balanced_by_closed_population(towns, survival):
    excess = sum(cells(towns, "nmr", town, column="net_migrants")[20] for town in TOWNS)
    part = population("C", 2020, 15) / sum(population(town, 2020, 15) for town in TOWNS)
    assert abs(excess) > 100
    assert cells(towns, "nmr", "C", column="migration_adjustment")[20] == approx(-excess * part)
    balance = "select max(abs(net_migrants + migration_adjustment)) from projection_components"
    assert towns.value(f"{balance} where scenario = 'nmr' and area = 'W'") < 1e-8


def test_mtx_follows_equations_17_to_25(towns):
    ratios = towns.row("""
        select stay_ratio, out_migration_probability from out_migration_tables
        where area = 'A' and sex = 'female' and age_from = 20 and decrements = 'independent'
    """)
    leavers = {town: population(town, 2020, 15) * ratios["out_migration_probability"] for town in TOWNS}
    flows = {town: leavers[town] * (share(town, "C", 15) + share(town, "C", 20)) / 2 for town in "AB"}
    stayers = population("C", 2020, 15) * ratios["stay_ratio"]
    assert cells(towns, "mtx_itoh", "C")[20] == approx(stayers + sum(flows.values()))
    assert flows == approx(
        towns.mapping("""
            select origin, migrants from projected_flows
            where scenario = 'mtx_itoh' and destination = 'C'
                and end_year = 2025 and sex = 'female' and age_from = 20
        """)
    )
    query = (
        "select destination, destination_share from destination_shares where origin = 'A' and sex = 'male'"
    )
    assert towns.mapping(f"{query} and age_from = 20") == approx({"B": 10, "C": 90})


@pytest.mark.parametrize("method", ["multiregional", "pool"])
def test_yearly_methods_are_powers_of_one_matrix(towns, survival, method):
    def shares(age):
        return np.array([[share(i, j, age) if i != j else 0 for j in TOWNS] for i in TOWNS])

    people = {age: np.array([population(town, 2020, age) for town in TOWNS]) for age in (15, 20)}
    arrivals = 0.04 * people[15] @ shares(15) + 0.1 * people[20] @ shares(20)
    routes = (shares(15) + shares(20)) / 2 if method == "multiregional" else arrivals / arrivals.sum()
    year = 0.93 * np.eye(3) + 0.07 * routes
    expected = people[15] @ np.linalg.matrix_power(year, 5) * survival[20]
    assert [cells(towns, method, town)[20] for town in TOWNS] == approx(expected)


def test_ccr_uses_cohort_change_and_child_woman_ratios(towns):
    end = {
        age: entering("C", 2020, age) * population("C", 2020, age) / entering("C", 2015, age)
        for age in AGES[1:]
    }
    mothers = range(15, 50, 5)
    end[0] = (
        population("C", 2020, 0) * sum(map(end.get, mothers)) / sum(population("C", 2020, x) for x in mothers)
    )
    assert cells(towns, "ccr", "C") == approx(end)
    assert set(cells(towns, "ccr", "C", column="coalesce(births, deaths, net_migrants)").values()) == {None}


def test_baselines(towns):
    base, first = counted("A", 2020), counted("A", 2010)
    nation = {year: sum(counted(town, year) for town in TOWNS) for year in (2010, 2020)}
    assert total(towns, "trend", "A", 2040) == approx(base + 2 * (base - first))
    assert total(towns, "exponential", "A", 2040) == approx(base * exp(2 * log(base / first)))
    assert total(towns, "share", "A", 2040) == approx(base * (3 - 2 * nation[2010] / nation[2020]))

    births = sum(fertility("A", 2020, age) * population("A", 2020, age) for age in AGES)
    deaths = towns.value("select sum(count) from raw.deaths where area = 'A' and year = 2020")
    earlier = counted("A", 2015)
    net_rate = ((base - earlier) / 5 - births + deaths) / ((base + earlier) / 2)
    assert total(towns, "no_cohort", "A", 2040) == approx(
        base * exp(20 * ((births - deaths) / base + net_rate))
    )


def test_a_trend_stops_at_zero_and_says_so(towns):
    assert total(towns, "trend", "A", 2150) == 0
    clipped = "select sum(clipping) from projection_components where scenario = 'trend' and area = 'A'"
    assert towns.value(clipped) == approx(17 * 1440 - counted("A", 2020))


@pytest.mark.parametrize("method", ["nmr", "mtx", "pool", "multiregional"])
def test_no_migration_is_the_closed_projection(towns, method):
    for town in TOWNS:
        assert by_age(towns, f"still_{method}", town) == approx(by_age(towns, "closed", town))
        assert by_age(towns, method, town) != approx(by_age(towns, "closed", town))


@pytest.mark.parametrize("method", ["nmr", "ccr"])
def test_identical_areas_add_up_to_the_one_area_result(towns, method):
    assert by_age(towns, method, "N") == approx(by_age(towns, f"{method}_regions", "N"))


def test_in_migrants_equal_out_migrants(towns):
    rows = towns.rows("""
        select sum(in_migrants) as arrived, sum(out_migrants) as departed from projection_components
        where level = 'town' and scenario in ('mtx', 'mtx_itoh', 'pool', 'multiregional')
        group by scenario, end_year, sex, age_from
    """)
    assert len(rows) == 4 * 6 * 3 * 18
    assert [row["arrived"] for row in rows] == approx([row["departed"] for row in rows])


def test_controls_are_met_and_other_years_left_free(towns):
    for scenario in ("controlled", "controlled_trend"):
        assert total(towns, scenario, "W", 2030) == approx(150_000)
        assert total(towns, scenario, "W", 2040) == approx(145_000)
        query = "select distinct end_year from projection_components where abs(control_adjustment) > 1e-6"
        assert sorted(towns.column(f"{query} and scenario = ?", scenario)) == [2030, 2040]
    women = cells(towns, "controlled", "W", year=2040)
    assert sum(count for age, count in women.items() if age >= 65) == approx(23_000)
    assert cells(towns, "controlled", "W", "total", column="births + births_adjustment")[0] == approx(8000)
    assert cells(towns, "controlled", "W", "total", 2030, "births_adjustment")[0] == 0
    assert total(towns, "by_region", "N", 2025) == approx(60_000)
    assert total(towns, "by_region", "C", 2025) == total(towns, "ccr", "C", 2025)


def test_summary(towns):
    people = cells(towns, "nmr", "A", "total", 2030)
    women = cells(towns, "nmr", "A", "female", 2030)

    def aged(first, last=85, counts=people):
        return sum(counts[age] for age in range(first, last + 1, 5))

    base, nation = counted("A", 2020), total(towns, "nmr", "W", 2030)
    expected = {
        "population": aged(0),
        "population_share": 100 * aged(0) / nation,
        "growth": aged(0) - base,
        "growth_rate": 100 * (aged(0) / base - 1),
        "share_of_growth": 100 * (aged(0) - base) / (nation - sum(counted(town, 2020) for town in TOWNS)),
        "share_under_15": 100 * aged(0, 14) / aged(0),
        "share_65_up": 100 * aged(65) / aged(0),
        "share_75_up": 100 * aged(75) / aged(0),
        "dependency_ratio": 100 * (aged(0, 14) + aged(65)) / aged(15, 64),
        "women_20_39": aged(20, 39, women),
    }
    query = f"select {', '.join(expected)} from projection_summary where area = 'A' and year = 2030"
    query += " and scenario = ?"
    assert towns.row(query, "nmr") == approx(expected)
    assert towns.row(query, "trend")["share_65_up"] is None


def test_households_follow_the_headship_rates(towns):
    adults = sum(count for age, count in cells(towns, "nmr", "N", "total").items() if age >= 20)
    men = sum(count for age, count in cells(towns, "nmr", "N", "male").items() if 30 <= age < 65)
    assert towns.mapping("""
        select household_type, households from projected_households
        where scenario = 'nmr' and area = 'N' and year = 2025
    """) == approx({"single": 0.15 * adults, "family": 0.5 * men, "total": 0.15 * adults + 0.5 * men})


def test_an_area_with_rates_for_one_type_takes_the_others_from_above(towns):
    def people(first, last):
        return sum(population("C", 2020, age) for age in range(first, last + 1, 5))

    single, family = 0.3 * people(20, 85) + 0.05 * people(0, 85), 0.5 * people(30, 64)
    assert towns.mapping("""
        select household_type, households from projected_households
        where scenario = 'nmr' and area = 'C' and year = 2020
    """) == approx({"single": single, "family": family, "total": single + family})


def test_references_are_compared_and_scored(towns):
    row = towns.row(
        "select * from projection_comparisons where scenario = 'nmr' and area = 'W' and year = 2030"
    )
    assert row["per_cent_difference"] == approx(total(towns, "nmr", "W", 2030) / 1500 - 100)
    # The old plan is 10% above A's count and 5% below B's.
    assert (counted("A", 2020), counted("B", 2020)) == approx((26_334 / 1.1, 45_486 / 0.95))
    assert towns.row("""
        select base_year, horizon_years, areas, mape, bias, median_error, weighted_mape, largest_error
        from projection_accuracy where is_reference
    """) == approx(
        {"base_year": 2010, "horizon_years": 10, "areas": 2, "mape": 7.5, "bias": 2.5, "median_error": 7.5}
        | {"weighted_mape": 20 / 3, "largest_error": 10}
    )


def test_age_structure_error_is_the_index_of_dissimilarity(towns):
    errors = []
    for town in TOWNS:
        end = {
            x: entering(town, 2015, x) * population(town, 2015, x) / entering(town, 2010, x) for x in AGES[1:]
        }
        mothers = range(15, 50, 5)
        end[0] = (
            population(town, 2015, 0)
            * sum(map(end.get, mothers))
            / sum(population(town, 2015, x) for x in mothers)
        )
        gaps = (
            end[x] / sum(end.values()) - 2 * population(town, 2020, x) / counted(town, 2020) for x in AGES
        )
        errors.append(50 * sum(map(abs, gaps)))
    query = "select age_structure_error from projection_accuracy where method = 'ccr' and level = 'town'"
    assert towns.value(query) == approx(np.mean(errors))


@pytest.mark.parametrize("scenario", ["nmr_free", "recommended"])
def test_the_published_rates_give_each_step(towns, scenario):
    """Less the balancing, which is a component of its own."""
    gaps = towns.column(
        """
        select start_population * survival_ratio * (1 + net_migration_rate) + migration_adjustment
            - end_population
        from projection_components as steps
        inner join scenario_rates as rates using (scenario, area, sex, age_from)
        where scenario = ? and age_from > 0 and steps.end_year between rates.start_year + 1 and rates.end_year
        """,
        scenario,
    )
    assert gaps == approx([0] * (3 * 2 * 17 * 6), abs=1e-6)
