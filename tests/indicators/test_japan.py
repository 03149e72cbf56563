"""The figures of Nemoto et al., and an independent calculation on the same files."""

from math import log

from pytest import approx

NATIONAL = "select * from migration_indicators where year = ? and nationality = 'citizen' and sex = ?"


def test_citizens_moving_between_prefectures_in_2015(japan):
    assert japan.row(NATIONAL, 2015, "male")["migrants"] == 1_302_959
    assert japan.row(NATIONAL, 2015, "female")["migrants"] == 1_031_779


def test_cmi_in_1980(japan):
    counted = (
        "select sum(count) from raw.population where year = 1980 and nationality = 'citizen' and sex = ?"
    )
    for sex, published, over_counted_citizens in (("male", 3.27, 3.274), ("female", 2.52, 2.519)):
        row = japan.row(NATIONAL, 1980, sex)
        assert row["cmi"] == approx(published, abs=5e-3)
        # The mart's denominator also holds citizens' share of those of unknown nationality.
        assert 100 * row["migrants"] / japan.value(counted, sex) == approx(over_counted_citizens, abs=5e-4)


def test_distance_intensity_impact_and_inequality_in_2018(japan):
    row = japan.row(NATIONAL, 2018, "total")
    assert (row["mean_distance_km"], row["median_distance_km"]) == approx((286.85, 152.11), abs=5e-3)
    assert (row["cmi"], row["mei"]) == approx((1.8444, 6.5053), abs=5e-5)
    assert (row["anmr"], row["imi_equal"], row["imi_population"]) == approx(
        (0.11999, 0.61243, 0.35716), abs=5e-6
    )
    assert row["pair_coverage"] == 100


def test_2025_borrows_the_population_of_2024_and_says_so(japan):
    assert japan.row(NATIONAL, 2025, "male")["population_year"] == 2024
    assert japan.rows("from data_issues where issue = 'denominator_from_other_year' and year = 2025")


def test_the_year_whose_moves_do_not_balance_is_reported(japan):
    assert japan.column("select distinct year from data_issues where issue = 'moves_do_not_balance'") == [
        1982
    ]


def test_moves_peak_in_the_early_twenties(japan):
    assert japan.column("select distinct age_at_peak from migration_age_indicators where year = 2025") == [20]


def test_distances_by_age_come_from_estimated_flows_and_add_up_to_the_observed(japan):
    by_age = japan.row("""
        select bool_and(is_estimated) as estimated, sum(migrants * mean_distance_km) / sum(migrants) as km
        from migration_distances where year = 2025 and breakdown = 'age' and sex != 'total'
    """)
    observed = japan.value("select max(mean_distance_km) from migration_indicators where year = 2025")
    assert by_age == {"estimated": True, "km": approx(observed)}


def test_the_decomposition_names_the_populations_whose_ages_it_uses(japan):
    query = "from migration_change_decomposition where sex = 'male' and standard_year = 2025 and year = ?"
    borrowed, same = japan.row(query, 2014), japan.row(query, 2024)
    assert (borrowed["population_year"], borrowed["standard_population_year"]) == (2015, 2024)
    assert borrowed["structure_effect"] < 0
    assert (same["population_year"], same["structure_effect"], same["rate_effect"]) == (2024, None, None)


def test_courgeaus_k_within_a_prefecture_counts_its_municipalities_since_the_last_merger(japan):
    query = "from area_migration where area = '32' and nationality = 'citizen' and sex = 'total' and year = ?"
    row = japan.row(query, 2012)
    assert row["courgeau_k"] == approx(row["within_rate"] / log(19))
    # Matsue and Izumo each took in a town in 2011.
    assert japan.row(query, 2011)["courgeau_k"] is None
    assert japan.rows("from data_issue_details where issue = 'subareas_not_known' and area = '32'")


def test_moves_within_prefectures_rise_with_their_areas_as_in_figure_12(japan):
    correlation = japan.value("""
        select corr(within_rate, within_rate / courgeau_k_with_wards) from area_migration
        where year = 2019 and nationality = 'total' and sex = 'total'
    """)
    assert correlation == approx(0.752, abs=0.002)
