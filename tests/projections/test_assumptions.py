"""Each kind of assumption does what its row says, on the three towns."""

from math import exp

from pytest import approx

from tests.projections.three_towns import AGES, TOWNS, fertility, population

NET = "net_migrants + migration_adjustment + assumed_migrants"
BIRTHS = sum(population(town, 2020, age) * fertility(town, 2020, age) for town in TOWNS for age in AGES)
# Fertility fell by a tenth in ten years. `recommended` believes three quarters of that, less for chance.
FERTILITY_TREND = 0.9 ** (0.75 * BIRTHS / (BIRTHS + 400) / 2)


def by_step(built, scenario, area, measure, where="true"):
    query = f"""
        select sum({measure}) from projection_components
        where scenario = ? and area = ? and sex = 'total' and {where}
        group by end_year order by end_year
    """
    return built.column(query, scenario, area)


def rates(built, scenario, area, column="total_fertility_rate"):
    query = f"select {column} from projected_vital_rates where scenario = ? and area = ? order by end_year"
    return built.column(query, scenario, area)


def test_fertility_reaches_its_target_in_a_straight_line(towns):
    assert rates(towns, "fertile", "A") == approx([1.5375, 1.6125, 1.6875, 1.7625, 1.8, 1.8])
    assert rates(towns, "fertile", "C") == approx([1.2] * 6)


def test_life_expectancy_reaches_its_target_for_one_sex(towns):
    base = towns.value(
        "select ex from life_tables where area = 'A' and year = 2020 and sex = 'male' and age_from = 0"
    )
    path = [base + part * (85 - base) for part in (0.25, 0.75, 1, 1, 1, 1)]
    assert rates(towns, "long_lived", "A", "female_life_expectancy") == approx(path)
    assert rates(towns, "long_lived", "A", "male_life_expectancy") == approx([base] * 6)
    assert by_step(towns, "long_lived", "W", "deaths")[0] < by_step(towns, "mtx", "W", "deaths")[0]


def test_net_outflow_halves_and_the_other_areas_give_it_up(towns):
    older = "age_from > 0"
    before = by_step(towns, "nmr", "A", NET, older)[0]
    assert before < -100
    assert by_step(towns, "halved", "A", NET, older)[0] == approx(before / 2)
    assert by_step(towns, "halved", "W", NET) == approx([0] * 6, abs=1e-6)


def test_people_are_added_at_the_ages_and_in_the_years_named(towns):
    assert by_step(towns, "returnees", "A", "assumed_migrants") == approx([250, 250, 0, 0, 0, 0])
    assert by_step(towns, "returnees", "A", "assumed_migrants", "age_from between 25 and 35")[0] == approx(
        250
    )
    assert by_step(towns, "returnees", "A", "births")[0] > by_step(towns, "nmr", "A", "births")[0]


def test_people_added_everywhere_come_from_abroad(towns):
    assert by_step(towns, "immigrants", "W", NET) == approx([500] * 6)


def test_people_from_abroad_do_not_excuse_the_other_areas_from_giving_up(towns):
    assert by_step(towns, "open_country", "W", NET) == approx([500] * 6)
    assert by_step(towns, "capped", "W", NET) == approx([500] * 6)


def test_scenarios_with_no_international_migration_say_so(towns):
    messages = towns.column(
        "select message from intermediate.int_projection_issues where issue = 'no_international_migration'"
    )
    named = {message.split()[1] for message in messages}
    assert named >= {"mtx", "multiregional", "pool", "nmr", "returnees"}
    assert not named & {"recommended", "ccr", "nmr_free", "immigrants", "controlled"}


def test_net_migration_meets_its_target(towns):
    assert by_step(towns, "settled", "A", NET) == approx([0] * 6, abs=1e-6)
    assert abs(by_step(towns, "pool", "A", NET)[0]) > 100


def test_moves_in_and_out_change_apart(towns):
    arrivals = by_step(towns, "attractive", "A", "in_migrants")
    assert by_step(towns, "attractive", "A", "assumed_migrants") == approx([count / 2 for count in arrivals])
    assert by_step(towns, "rooted", "A", "out_migrants") == [0] * 6
    assert min(by_step(towns, "rooted", "A", "in_migrants")) > 0


def test_more_leavers_than_people_is_clipped_and_reported(towns):
    cohort = towns.row("""
        select * from projection_components
        where scenario = 'exodus' and area = 'A' and sex = 'male' and age_from = 20 and end_year = 2025
    """)
    assert cohort["end_population"] == 0
    assert 9000 < cohort["clipping"] < 10_000
    messages = towns.column(
        "select message from intermediate.int_projection_issues where issue = 'clipped_population'"
    )
    assert {message.split()[1] for message in messages} == {"exodus", "trend"}


def test_the_past_change_is_extrapolated(towns):
    assert rates(towns, "falling", "A") == approx([1.5 * 0.9 ** (step + 0.5) for step in range(6)])


def test_recommended_damps_the_trend_and_constant_stops_it(towns):
    steady = rates(towns, "steady", "C")
    assert steady == approx([1.2] * 6)
    # 0.7 of the trend is left after each step.
    own = towns.column("""
        select 5 * sum(fertility_rate) from scenario_rates
        where scenario = 'recommended' and area = 'C' and start_year >= 2020
        group by start_year order by start_year
    """)
    assert own[:3] == approx([1.2 * FERTILITY_TREND**steps for steps in (0.5, 1.2, 1.69)])


def test_a_later_assumption_starts_from_the_rates_reached_by_then(towns):
    first, reached = rates(towns, "recommended", "C")[:2]
    assert first > reached
    assert rates(towns, "plateau", "C") == approx([first] + [reached] * 5)
    assert rates(towns, "resumed", "C")[:4] == approx(
        [first, reached, reached * 0.9**0.5, reached * 0.9**1.5]
    )


def test_a_covariate_acts_by_its_slope_across_areas(towns):
    # C has one place fewer than the north and 0.8 of its fertility. It catches up by 2025.
    assert rates(towns, "nurseries", "C")[:2] == approx([1.2 * 1.25**0.5, 1.5])
    assert rates(towns, "nurseries", "A") == approx([1.5] * 6)
    assert rates(towns, "given_slope", "C")[1] == approx(1.2 * 1.1051709)


def test_the_child_woman_ratio_can_be_multiplied(towns):
    children = {
        name: by_step(towns, name, "A", "end_population", "age_from = 0")[0] for name in ("ccr", "baby_boom")
    }
    assert children["baby_boom"] == approx(2 * children["ccr"])


def test_mortality_is_multiplied_for_some_years_only(towns):
    def survival(scenario):
        return by_step(towns, scenario, "A", "1 - deaths / start_population", "age_from = 70")

    usual = survival("closed")[0]
    assert survival("epidemic") == approx([usual, usual**2, usual, usual, usual, usual])


def net_rates(towns, scenario):
    return by_step(towns, scenario, "C", "net_migrants / (start_population - deaths)", "age_from = 40")


def test_a_covariate_shifts_net_rates_and_scales_out_rates(towns):
    usual = net_rates(towns, "nmr_free")[0]
    assert net_rates(towns, "drawn")[:2] == approx([usual + 0.05, usual + 0.1])
    leavers = {
        name: by_step(towns, name, "C", "out_migrants", "age_from = 60")[0] for name in ("pool", "restless")
    }
    # Leavers thin the cohort as the years go, so they grow a little less than their rate.
    assert leavers["restless"] / leavers["pool"] == approx(exp(0.1), abs=0.005)


def test_a_net_rate_is_extrapolated_in_a_straight_line(towns):
    survival = towns.value(
        "select survival_ratio from projection_parameters where area = 'C' and sex = 'male' and age_from = 40"
    )
    earlier, latest = (
        population("C", t, 40) / population("C", t - 5, 35) / survival - 1 for t in (2015, 2020)
    )
    assert towns.column("""
        select net_migrants / (start_population - deaths) from projection_components
        where scenario = 'drifting' and area = 'C' and sex = 'male' and age_from = 40 order by end_year
    """) == approx([latest + (step + 0.5) * (latest - earlier) for step in range(6)], rel=1e-9)
