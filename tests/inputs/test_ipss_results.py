"""IPSS's regional results of 2023, in synthetic files of their layouts."""

import pytest

from tests.support.estat import workbook

STUB = ["コード", "市などの別", "都道府県", "市区町村"]
TSUWANO, HAMADORI = [32501, 3, "島根県", "津和野町"], [7999, 9, "福島県", "浜通り地域"]
REFERENCE = "select name, area, year, age, count from raw.reference_projections"


def summary(subject, counts, area=TSUWANO, title="結果表2"):
    return workbook(
        Sheet1=[
            [f"{title}　{subject}および指数（令和2（2020）年＝100とした場合）"],
            [*STUB, f"{subject}（人）", "", f"令和2（2020）年の{subject}を100としたときの指数"],
            ["", "", "", "", "2020年", "2050年", "2020年", "2050年"],
            [*area, *counts, 100, 100 * counts[1] / counts[0]],
        ]
    )


def test_a_summary_is_a_projection_and_its_index_is_not_read(rows):
    files = {"a.xlsx": summary("総人口", (80, 30))}
    assert rows(files, REFERENCE) == [
        ("ipss2023", "32501", 2020, "total", 80),
        ("ipss2023", "32501", 2050, "total", 30),
    ]
    assert rows(files, "from raw.population") == []


def test_the_summaries_by_age_make_one_projection(rows):
    counts = {"総人口": 30, "0～14歳人口": 3, "15～64歳人口": 12, "65歳以上人口": 15, "75歳以上人口": 9}
    files = {f"{count}.xlsx": summary(subject, (2 * count, count)) for subject, count in counts.items()}
    assert rows(files, f"select age, count from ({REFERENCE}) where year = 2050") == [
        ("0-14", 3),
        ("15-64", 12),
        ("65+", 15),
        ("total", 30),
    ]


@pytest.mark.parametrize(("file", "title"), [("a.xlsx", "封鎖人口"), ("sankoichiran.xlsx", "参考")])
def test_the_closed_population_is_another_projection(rows, file, title):
    files = {file: summary("総人口", (80, 50), title=title), "b.xlsx": summary("総人口", (80, 30))}
    found = rows(files, f"select name, count from ({REFERENCE}) where year = 2050")
    assert found == [("ipss2023", 30), ("ipss2023_closed", 50)]


def test_shares_of_an_age_group_are_refused(refusal):
    assert "no count" in refusal({"a.xlsx": summary("65歳以上人口割合", (45, 55))})


def test_results_by_sex_and_age(rows):
    ages = ["計", *(f"{age}～{age + 4}歳" for age in range(0, 95, 5)), "95歳～", ""]
    top = [cell for sex in ("総数", "男", "女") for cell in (sex, *[""] * 21)]
    lines = [
        [
            *TSUWANO,
            f"{year}年",
            *(cell for n in (3 * size, size, 2 * size) for cell in (20 * n, *[n] * 20, "")),
        ]
        for year, size in ((2020, 5), (2050, 2))
    ]
    head = [["男女・年齢（5歳）階級別の推計結果"], [], [], [*STUB, "年", *top], [*[""] * 5, *ages * 3]]
    files = {"suikei_kekka.xlsx": workbook(Sheet1=head + lines)}
    query = """select name, sex, count(*), sum(count) filter (age != 'total'), max(age_from)
        from raw.reference_projections where year = 2050 and sex != 'total' group by all"""
    assert rows(files, query) == [("ipss2023", "female", 21, 80, 95), ("ipss2023", "male", 21, 40, 95)]
    assert rows(files, "select distinct year from raw.population") == [(2020,)]


def test_hamadori_is_a_municipality_until_one_of_its_own_is_known(rows):
    files = {"a.xlsx": summary("総人口", (80, 30), HAMADORI)}
    query = "select area, level, parent from raw.areas where parent like '07%'"
    assert rows(files, query) == [("07-rest", "municipality", "07"), ("07999", "municipality", "07")]
    files["population.csv"] = "area,year,count\n07204,2020,60\n07201,2020,50"
    assert rows(files, query) == [
        ("07-rest", "municipality", "07"),
        ("07201", "municipality", "07"),
        ("07204", "municipality", "07999"),
        ("07999", "municipal_group", "07"),
        ("07999-rest", "municipality", "07999"),
    ]
