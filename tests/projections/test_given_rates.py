"""Rates that others have assumed: the published cases, a case by hand, and what is refused."""

import io

import duckdb
import pytest
import xlsxwriter
from pytest import approx

from idou.inputs.problems import InputError
from tests.projections import planning_town
from tests.support import read_csv, real_data

IPSS, AARGAU = "reference/ipss2023_two_municipalities", "reference/aargau_2025_2055"


@pytest.fixture(scope="module")
def published(compiled):
    """Both cases in one workspace, for one build's price."""
    files = {
        f"{path.stem}_{number}.csv": path
        for number, case in enumerate((IPSS, AARGAU))
        for path in real_data(f"{case}/data").iterdir()
    }
    files["areas_1.csv"] = "area,name,level,parent\nAG,Aargau,canton,JP"
    return compiled(files)


def test_ipss_s_rates_give_its_twelve_totals(published):
    expected = {(row["area"], int(row["year"])): int(row["count"]) for row in read_csv(
        real_data(f"{IPSS}/expected_published.csv")
    )}  # fmt: skip
    rows = published.rows(
        "from projection_summary where scenario = 'ipss2023' and level = 'municipality' and year > 2020"
    )
    assert len(expected) == 12
    assert {(row["area"], row["year"]): row["population"] for row in rows} == approx(expected, abs=5)


@pytest.mark.parametrize("scenario", ["reference", "high", "low"])
def test_aargau_s_rates_give_its_cells_in_2055(published, scenario):
    expected = {
        (row["nationality"], row["sex"], int(row["age"].rstrip("+"))): int(row["count"])
        for row in read_csv(real_data(f"{AARGAU}/expected_published.csv"))
        if (row["scenario"], row["year"]) == (scenario, "2055")
    }
    query = "from projections_by_nationality where scenario = ? and area = 'AG' and year = 2055"
    found = {
        (row["nationality"], row["sex"], row["age_from"]): row["population"]
        for row in published.rows(query, scenario)
    }
    assert len(expected) == 404
    assert sum(abs(found[cell] - count) for cell, count in expected.items()) < 0.003 * sum(expected.values())


def cell(town, scenario, nationality, age, year=2021):
    query = """
        select population from projections_by_nationality
        where scenario = ? and area = 'A' and nationality = ? and sex = 'female' and age_from = ? and year = ?
    """
    return town.value(query, scenario, nationality, age, year)


def test_a_yearly_step_by_hand(town):
    # 100 citizens and 20 foreigners. Of each, 3 arrive and a tenth leave; 1 foreigner is naturalised.
    citizens, foreigners = 3 - 10 + 1, 3 - 2 - 1
    assert cell(town, "swiss", "citizen", 30) == approx(100 + citizens - 0.01 * (100 + citizens / 2))
    assert cell(town, "swiss", "foreign", 30) == approx(20 + foreigners - 0.01 * 20)
    # Ten cohorts of mothers; three quarters of foreigners' children are foreign.
    born = 10 * 0.2 * (20 + 19.8) / 2 * 0.75 / 2.05
    net = 3 - 0.15 * born
    assert cell(town, "swiss", "foreign", 0) == approx(born + net - 0.01 * (born + net * 2 / 3))


def test_assumptions_act_on_given_rates(town):
    assert cell(town, "swiss_closed", "citizen", 30) == approx(101 - 0.01 * 100.5)
    query = "select total_fertility_rate from projected_vital_rates where scenario = ? and end_year = 2021"
    assert town.value(query, "swiss") == approx(2)
    assert town.value(query, "swiss_closed") == approx(1.5)


def test_the_last_rates_go_on(town):
    start = cell(town, "swiss", "foreign", 39, 2023)
    net = 3 - 0.15 * start
    assert cell(town, "swiss", "foreign", 40, 2024) == approx(start + net - 0.01 * (start + net / 2))


def test_an_area_with_no_rates_is_left_out_with_a_warning(town):
    query = "select area from intermediate.int_projection_issues where issue = ? and cause = ?"
    assert sorted(town.column(query, "area_left_out", "swiss")) == ["B", "C"]


def five_year_rates(years=(2025, 2030, 2035), without=None):
    lines = ["name,area,year,sex,age,survival_ratio,net_migration_rate,child_woman_ratio,sex_ratio"]
    for year in years:
        lines.append(f"r,A,{year},total,0-4,,,0.3,105")
        ages = [*(f"{age}-{age + 4}" for age in range(5, 55, 5)), "55+"]
        lines += [f"r,A,{year},{sex},{age},0.99,-0.1,," for sex in ("male", "female") for age in ages]
    return "\n".join(line for line in lines if not (without and without in line))


@pytest.mark.parametrize(
    ("rates", "line", "expected"),
    [
        (five_year_rates(without="2025,female,20-24"), 16, "2025, female, from age 20. Give every age group"),
        (five_year_rates(without="2030"), 2, "no rates for 2030 in area A"),
        (five_year_rates(without="2025,total"), 2, "no child_woman_ratio or fertility_rate"),
        (five_year_rates(years=(2025, 2026)), 25, "give single ages for yearly rates"),
        (five_year_rates().replace("0.99", "1.02", 1), 3, "probability over 1"),
        (five_year_rates().replace("0.99", "990"), 3, "divide by 100 or 1,000"),
        (five_year_rates().replace("-0.1", "-100"), 3, "divide by 100 or 1,000"),
        (five_year_rates().replace("0.3,", "300,"), 2, "divide by 100 or 1,000"),
        (five_year_rates().replace(",105", ",1.05"), 2, "boys per 100 girls"),
        (five_year_rates().replace("55+", "55-59"), 13, "End them with an open group"),
        (five_year_rates().replace("survival_ratio", "death_probability"), 2, "mixes two forms"),
    ],
    ids=range(11),
)
def test_bad_rates_name_the_file_the_line_and_the_remedy(load, rates, line, expected):
    with pytest.raises(InputError) as error:
        load({"areas.csv": planning_town.AREAS, "projection_rates.csv": rates})
    found = [
        each for each in str(error.value).splitlines() if f"data/projection_rates.csv, line {line}:" in each
    ]
    assert any(expected in each for each in found), str(error.value)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("x,given,r,1,,", "have five-year ones. Leave step_years empty."),
        ("x,given,q,,,", "Choose from: r."),
        ("x,given,,,,", "Put a name from projection_rates"),
        ("x,given,r,,2010,", "their first ends in 2025"),
        ("x,given,r,,,85", "Write 55, or leave it empty."),
        ("x,nmr,r,,,", "for the method given alone"),
        ("x,nmr,,1,,", "has no yearly steps"),
    ],
)
def test_a_scenario_that_does_not_fit_its_rates_is_refused(compiled, row, expected):
    files = {"areas.csv": planning_town.AREAS, "projection_rates.csv": five_year_rates()}
    files["scenarios.csv"] = f"scenario,method,rates,step_years,base_year,open_age\n{row}"
    with pytest.raises((InputError, duckdb.Error), match=r"data/scenarios.csv, line 2") as error:
        compiled(files).rows("from intermediate.int_scenario_verdict")
    assert expected in str(error.value)


def workbook(rows):
    """Synthetic, with invented headers above IPSS's layout."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["合成データ"])
        sheet.write_row(4, 0, ["コード", "市などの別", "都道府県", "市区町村"])
        for number, row in enumerate([*rows, ["注：合成データです。"]], start=5):
            sheet.write_row(number, 0, row)
    return stream.getvalue()


def workbooks(years=(2025, 2030)):
    places = [(1202, 2, "北海道", "函館市"), (32501, 3, "島根県", "津和野町")]

    def cohorts(value):
        by_sex = [[*(value(sex, group) for group in range(19)), ""] for sex in (0, 1)]
        return [
            [*place, f"{year - 5}年→{year}年", *by_sex[0], *by_sex[1]] for place in places for year in years
        ]

    migration = cohorts(lambda sex, group: (sex - group) / 100)
    migration[0][5:44] = ["***"] * 39
    return {
        "katei_suvr.xlsx": workbook(cohorts(lambda sex, group: 0.99 - group / 100 + sex / 1000)),
        "katei_nmigr.xlsx": workbook(migration),
        "katei_cwr_0-4sr.xlsx": workbook(
            [[*place, f"{year}年", 0.25, 105.1] for place in places for year in years]
        ),
    }


def test_ipss_s_workbooks_become_one_set_of_rates(load):
    connection = load(workbooks())

    def rates(area, year, sex, age):
        query = """
            select survival_ratio, net_migration_rate, child_woman_ratio, sex_ratio from raw.projection_rates
            where name = 'ipss2023' and area = ? and year = ? and sex = ? and age = ?
        """
        (row,) = connection.execute(query, [area, year, sex, age]).fetchall()
        return row

    assert rates("32501", 2025, "male", "5-9") == approx((0.99, 0, None, None))
    assert rates("32501", 2030, "female", "95+") == approx((0.811, -0.17, None, None))
    assert rates("32501", 2030, "total", "0-4") == approx((None, None, 0.25, 105.1))
    assert rates("01202", 2025, "male", "10-14") == approx((0.98, None, None, None))
    assert connection.sql("select count(*) from raw.projection_rates").fetchall() == [(2 * 2 * 39,)]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (workbooks(years=(2020, 2025)), "has the years of no edition"),
        ({"katei_suvr.xlsx": workbook([[1202, 2, "北海道", "函館市", "2020年→2025年", 0.9]])}, "44 columns"),
        ({name: file for name, file in workbooks().items() if "cwr" not in name}, "no child_woman_ratio"),
    ],
    ids=range(3),
)
def test_workbooks_of_another_shape_are_refused(load, files, expected):
    with pytest.raises(InputError, match=expected):
        load(files)
