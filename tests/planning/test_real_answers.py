"""Published households, social change, fertility and partners."""

from statistics import median

import duckdb
from pytest import approx
from python_calamine import CalamineWorkbook

from tests.support import files_of, read_csv, real_data


def test_barnet_s_households_are_the_published_ones(compiled):
    files = files_of("reference/barnet_households")
    published = {
        int(row["year"]): float(row["households"]) for row in read_csv(files.pop("expected_published.csv"))
    }
    # Its population is itself a projection, which the scenario is held to.
    reference = [row | {"name": "gla"} for row in read_csv(files["population.csv"])]
    scenarios = "scenario,method,base_year,end_year,control\nheld,ccr,2016,2036,gla"
    built = compiled(files | {"scenarios.csv": scenarios, "reference_projections.csv": reference})
    found = built.mapping("select year, households from projected_households where area = 'E09000003'")
    assert found == approx({year: published[year] for year in range(2016, 2037, 5)}, rel=0.0015)


def test_social_change_and_households_are_the_register_s_own(compiled):
    register = real_data("japan/register/2103ssjin.xlsx")
    # The Report has other counts of Okinawa's arrivals, and they come first.
    report = real_data("japan/official/FEH_00200523_220412151029.csv")
    built = compiled({path.name: path for path in (register, report)})
    rows = CalamineWorkbook.from_path(register).get_sheet_by_index(0).to_python()
    printed = {row[0][:5]: (row[23], row[6]) for row in rows if row[0].isdigit()}
    found = built.rows("""
        select * from recorded_change inner join raw.households using (area)
        where level = 'municipality' and nationality = 'total' and sex = 'total'
            and recorded_change.year = 2020
    """)
    assert len(found) > 1740
    assert {row["area"]: (row["social_change"], row["count"]) for row in found}.items() <= printed.items()
    assert all(
        row["social_change"] == row["net_migrants"] + row["net_from_abroad"] + row["other_change"]
        for row in found
    )

    # The Report's table has the arrivals alone, from each prefecture and large city.
    partners = built.rows("from migration_by_partner where area = '47301' and year = 2020 and sex = 'total'")
    within = [row for row in partners if row["partner_kind"] != "abroad"]
    assert sum(row["in_migrants"] for row in within) == built.value(
        "select in_migrants from raw.moves where area = '47301' and year = 2020 and sex = 'total'"
    )
    assert {row["out_migrants"] for row in within} == {None}
    assert {"東京都", "沖縄県のその他", "国外"} <= {row["partner_name"] for row in partners}


def test_fertility_is_near_the_published_rates(japan, load):
    """The Vital Statistics leave foreign women out, so theirs are a little higher."""
    table = real_data("japan/downloads/vital_tfr_pref.csv")
    published = load({table.name: table}).sql("select (area, year), value from raw.covariates").fetchall()
    found = japan.mapping(
        "select (area, year), total_fertility_rate from vital_rates where total_fertility_rate > 0"
    )
    errors = [abs(found[key] / rate - 1) for key, rate in published if key in found]
    assert len(errors) > 200 and median(errors) < 0.02 and max(errors) < 0.1


def test_where_aarhus_s_young_people_go(compiled):
    files = files_of("moves/denmark_2024")
    expected = duckdb.execute(
        """
        select destination, sum(count) from read_parquet(?)
        where origin = 'Aarhus' and destination != origin and age in ('20', '21', '22', '23', '24')
        group by all having sum(count) > 0
        """,
        [str(files["flows.parquet"])],
    ).fetchall()
    found = compiled(files).mapping("""
        select partner, sum(out_migrants) from migration_by_partner
        where area = 'Aarhus' and sex = 'total' and age_from between 20 and 24
        group by all having sum(out_migrants) > 0
    """)
    assert found == dict(expected) and max(found, key=found.get) == "København"


def test_a_register_of_citizens_gives_their_social_change_and_no_households(load):
    path = real_data("japan/downloads/2007nsjin.xls")
    raw = load({path.name: path})
    query = "select distinct nationality from raw.population union select nationality from raw.social_change"
    assert raw.sql(query).fetchall() == [("citizen",)]
    assert raw.sql("from raw.households").fetchall() == []
