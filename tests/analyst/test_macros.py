"""The macros in the published file, in a connection that knows nothing of idou."""

from collections import Counter
from math import log

import duckdb
import pytest
from pytest import approx

from tests.support import Built, altered_copy, read_csv, real_data

TOKYO_AREA = "with capital as (select unnest(['11', '12', '13', '14']) as area, 'Tokyo area' as area_group)"


def ask(built, query):
    with duckdb.connect(built.root / "idou.duckdb", read_only=True) as connection:
        result = connection.execute(query)
        names = [name for name, *_ in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


@pytest.fixture(scope="module")
def flows_2018():
    return {
        (row["origin"], row["destination"]): int(row["count"])
        for row in read_csv(real_data("japan/tidy/flows.csv"))
        if row["year"] == "2018" and row["origin"] != row["destination"]
    }


@pytest.mark.parametrize("name", ["32", "島根県", "島根", "Shimane", " shimane"])
def test_an_area_is_found_by_code_or_name(japan, name):
    assert ask(japan, f"select find_area('{name}') as code") == [{"code": "32"}]


def test_a_name_of_two_areas_is_never_guessed(demo, tmp_path):
    twins = Built(tmp_path)
    altered_copy(
        demo,
        tmp_path,
        """
        update areas set area_name = '府中市' where area in ('ZZ11', 'ZZ21');
        update areas set area_name = '広島県' where area = 'ZZ2'
        """,
    )
    with pytest.raises(duckdb.Error, match=r"several areas. Give a code: ZZ11 in .*, ZZ21 in 広島県"):
        ask(twins, "from area_profile('府中市')")
    with pytest.raises(duckdb.Error, match="No area has the code or name Atlantis"):
        ask(twins, "from top_partners('Atlantis')")
    assert ask(twins, "select find_area('広島県府中市') as code") == [{"code": "ZZ21"}]


def test_a_profile_has_the_latest_figures_with_their_names(japan):
    profile = ask(japan, "from area_profile('Shimane')")
    figures = {row["name_en"]: (row["year"], row["value"]) for row in profile}
    assert len(figures) == len(profile) == 19
    # Men and women in moves.csv.
    assert figures["In-migrants"] == (2025, 5975 + 4444)
    assert figures["Net migrants"] == (2025, 5975 + 4444 - 6791 - 5349)
    # A separate calculation of balanced survival, and of the country's rate by its life tables.
    assert figures["Total net migration rate"] == (2020, approx(-0.176, abs=0.001))
    assert figures["The country's own total net migration rate"] == (2020, approx(0.22, abs=0.005))
    assert all("relative to the country" in row["detail"] for row in profile if row["indicator"] == "tnmr")
    assert figures["Projected population"][0] == 2050


def test_an_area_finds_its_own_part_of_a_warning(japan):
    (warning,) = japan.rows("from data_issues where issue = 'possible_boundary_change'")
    assert warning["area"] is None and "鹿児島県" in warning["message"] and "2地域" in warning["message_ja"]
    query = "from area_issues('{}') where issue = 'possible_boundary_change'"
    (own,) = ask(japan, query.format("Kagoshima"))
    assert (own["severity"], own["is_own"], own["year"]) == ("warning", True, 1955) and own["amount"] > 0
    assert ask(japan, query.format("Shimane")) == []


def test_top_partners_are_those_with_most_moves(japan, flows_2018):
    others = {origin for origin, _ in flows_2018} - {"32"}
    expected = sorted(
        ((other, flows_2018[other, "32"], flows_2018["32", other]) for other in others),
        key=lambda partner: -partner[1] - partner[2],
    )
    partners = ask(japan, "from top_partners('島根県', n := 5, for_year := 2018)")
    assert [(row["partner"], row["in_migrants"], row["out_migrants"]) for row in partners] == expected[:5]


def test_top_partners_take_whole_age_groups(demo):
    expected = demo.mapping("""
        select destination, sum(count) from raw.flows
        where origin = 'ZZ11' and destination != origin and year = 2022 and basis = 'event' and age = '20-24'
            and sex != 'total' and nationality != 'total'
        group by all having sum(count) > 0
    """)
    found = ask(demo, "from top_partners('ZZ11', n := 99, for_year := 2022, from_age := 20, to_age := 24)")
    assert (
        expected and {row["partner"]: row["out_migrants"] for row in found if row["out_migrants"]} == expected
    )
    with pytest.raises(duckdb.Error, match="cut through the flows' group 20-24"):
        ask(demo, "from top_partners('ZZ11', from_age := 22, to_age := 29)")


def test_a_grouping_drops_the_moves_inside_it(japan, flows_2018):
    def group(area):
        return "Tokyo area" if area in ("11", "12", "13", "14") else area

    migrants, net = 0, Counter()
    for (origin, destination), count in flows_2018.items():
        if group(origin) != group(destination):
            migrants += count
            net.update({group(origin): -count, group(destination): count})
    where = "where year = 2018 and nationality = 'citizen' and sex = 'total'"
    (nation,) = ask(japan, f"{TOKYO_AREA} from grouped_indicators('capital') {where}")
    assert (nation["areas"], nation["migrants"]) == (44, migrants)
    assert nation["mei"] == approx(50 * sum(map(abs, net.values())) / migrants)
    assert nation["courgeau_k"] == approx(100 * migrants / nation["population"] / log(44))
    groups = ask(japan, f"{TOKYO_AREA} from grouped_migration('capital') {where}")
    assert {row["area_group"]: row["net_migrants"] for row in groups} == net


def test_without_flows_a_grouping_gives_only_net_figures(japan):
    where = "where year = 2000 and sex = 'total'"
    (nation,) = ask(japan, f"{TOKYO_AREA} from grouped_indicators('capital') {where}")
    assert nation["migrants"] is nation["cmi"] is nation["mei"] is None
    assert nation["anmr"] > 0


def test_districts_grouped_by_region_are_the_regions(demo):
    columns = "year, basis, interval_years, nationality, sex, areas, migrants, cmi, mei, anmr"
    grouped = ask(
        demo,
        f"""
        with regions as (select area, parent as area_group from areas where level = 'district')
        select {columns} from grouped_indicators('regions')
        where migrants is not null and year = 2020 order by all
        """,
    )
    built = ask(
        demo,
        f"select {columns} from migration_indicators where level = 'region' and year = 2020 order by all",
    )
    assert grouped and grouped == [approx(row) for row in built]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("('ZZ11', 'a'), ('Z11', 'a')", "unknown area: Z11"),
        ("('ZZ11', 'a'), ('ZZ11', 'b')", "in two groups"),
        ("('ZZ11', 'a'), ('ZZ2', 'a')", "several levels"),
        ("('ZZ11', null)", "no area_group"),
    ],
)
def test_a_faulty_grouping_is_an_error(demo, rows, message):
    with pytest.raises(duckdb.Error, match=message):
        ask(demo, f"with mine (area, area_group) as (values {rows}) from grouped_indicators('mine')")
