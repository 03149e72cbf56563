"""However a table is saved or typed, it gives the rows of the clean file."""

import datetime
import io
from pathlib import Path

import pytest
import xlsxwriter

from tests.support.estat import workbook

POPULATION = "select area, year, sex, age, count from raw.population"
EXPECTED = [
    ("01", 2020, "female", "85+", 800),
    ("01", 2020, "male", "0-4", 1234),
    ("13", 2015, "male", "unknown", 56),
]
CLEAN = "area,year,sex,age,count\n01,2020,male,0-4,1234\n01,2020,female,85+,800\n13,2015,male,unknown,56\n"
JAPANESE = """都道府県,年,性別,年齢,人口
北海道,令和2年,男,0〜4歳,1234
北海道,令和2年,女,85歳以上,800
東京都,平成27年度,男,不詳,56
"""
CELLS = [line.split(",") for line in CLEAN.split()]
NUMBERS = [
    CELLS[0],
    [1, 2020, "male", "0-4", 1234],
    [1, 2020, "female", "85+", 800],
    ["Tokyo", 2015, "male", "unknown", 56],
]

FORMS = {
    "clean": CLEAN,
    "byte-order mark and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "cp932": JAPANESE.encode("cp932"),
    "EUC-JP": JAPANESE.encode("euc-jp"),
    "UTF-16 with tabs": JAPANESE.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": JAPANESE.encode("utf-16-be"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("1234", "1.234,0"),
    "a declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "titles, blank rows and footnotes": "Table 3, by sex\n\nas counted,,,,\n"
    + CLEAN.replace("\n13", "\n,,,,\n13")
    + "\n注）総数には不詳を含む。\nSource:,the census\nFigures are provisional",
    "a row of totals": CLEAN + "Total,,,,2090",
    "a closing delimiter": CLEAN.replace("\n", ",\n"),
    "row numbers": "".join(f"{n or ''},{line}\n" for n, line in enumerate(CLEAN.split())),
    "full-width digits": CLEAN.translate(str.maketrans("0123456789+-", "０１２３４５６７８９＋－"))
    .replace("０１", "01")
    .replace("１３,", "13,"),
    "thousands marks": CLEAN.replace("1234", '"1,234"'),
    "spaces": CLEAN.replace(",", " , ").replace("1234", "1 234"),
    "any letter case": CLEAN.upper(),
    "thousands in the header": CLEAN.replace("count", "人口（千人）")
    .replace("1234", "1.234")
    .replace("800", "0.8")
    .replace("56", "0.056"),
    "thousands in the title": "（単位：千人）\n"
    + CLEAN.replace("1234", "1.234").replace("800", "0.8").replace("56", "0.056"),
    "English names": CLEAN.replace("\n01", "\nHokkaidō").replace("\n13", "\nTOKYO-TO"),
    "five-digit codes": CLEAN.replace("area", "都道府県コード,都道府県名")
    .replace("\n01", "\n1000,北海道")
    .replace("\n13", "\n13000,東京都"),
    "check digits": CLEAN.replace("area", "団体コード,団体名")
    .replace("\n01", "\n10006,北海道")
    .replace("\n13", "\n130001,東京都"),
    "xlsx of text": workbook(Sheet1=CELLS),
    "xlsx of numbers, away from the corner": workbook(
        Sheet1=[["Population"], [], *([None, *row] for row in NUMBERS)]
    ),
    "xlsx with merged cells": workbook(
        ["A2:A3", "B2:B3"], Sheet1=[*CELLS[:2], [None, None, *CELLS[2][2:]], CELLS[3]]
    ),
    "xlsx with a sheet for each year, and notes": workbook(
        **{
            year: [row[:1] + row[2:] for row in CELLS if row[1] in ("year", year)]
            for year in ("2015", "2020")
        },
        Notes=[["Made from the census"], ["by the planning office"]],
    ),
    "xls": Path(__file__).with_name("population_synthetic.xls"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_gives_the_clean_rows(rows, form):
    suffix = form.split()[0] if form.startswith("xls") else "tsv" if "tabs" in form else "csv"
    files = {f"population.{suffix}": FORMS[form], "areas.csv": "area\nJP"}
    assert rows(files, POPULATION) == EXPECTED


def test_a_japanese_header_names_the_table(rows):
    assert rows({"表1.csv": JAPANESE}, POPULATION) == EXPECTED


def test_one_sheet_can_fill_several_tables(rows):
    files = {"動態.csv": "都道府県,年,出生数,死亡数,転入者数,転出者数,出生率\n島根,R2,4,9,10,12,6.7"}
    query = """
        select births.count, deaths.count, in_migrants, out_migrants, area
        from raw.births join raw.deaths using (area) join raw.moves using (area)
    """
    assert rows(files, query) == [(4, 9, 10, 12, "32")]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("- 8 003", -8003),
        ("△123", -123),
        ("▲ 1,234", -1234),
        ("−５", -5),
        ("+7", 7),
        ("1'234", 1234),
        ("－", None),
        ("…", None),
    ],
)
def test_signed_numbers(rows, cell, value):
    files = {"moves.csv": [{"area": "A", "year": 2020, "net_migrants": cell}]}
    assert rows(files, "select net_migrants from raw.moves") == [(value,)]


@pytest.mark.parametrize(
    "content",
    [
        "area,sex,age,2015,2020,Total\nA,male,0-4,1,2,3\nA,male,5+,3,4,7",
        "地域,性別,年齢,平成27年,令和2年\nA,男,0～4歳,1,2\nA,男,5歳以上,3,4",
        "area,year,sex,0-4,5+\nA,2015,male,1,3\nA,2020,male,2,4",
        "area,year,male_0_4,male 5+\nA,2015,1,3\nA,2020,2,4",
        "area,sex,2015,,2020,\n,,0-4,5+,0-4,5+\nA,male,1,3,2,4",
        ",,2015年,,2020年,\n地域,性別,5歳未満,5歳以上,5歳未満,5歳以上\nA,男,1,3,2,4",
        "年齢別人口（男）\n地域,年,0～4歳,5歳以上,割合(%)\nA,2015,1,3,9\nA,2020,2,4,9",
    ],
)
def test_years_or_ages_across_the_top(rows, content):
    assert rows({"population.csv": content}, "select year, age, count, area, sex from raw.population") == [
        (year, age, count, "A", "male")
        for year, age, count in [(2015, "0-4", 1), (2015, "5+", 3), (2020, "0-4", 2), (2020, "5+", 4)]
    ]


def test_a_title_gives_the_year_and_the_nationality(rows):
    files = {"population.csv": "令和2年10月1日現在 日本人人口\n地域,総数,男,女\nA,3,1,2"}
    assert rows(files, "select sex, count, year, nationality from raw.population") == [
        (sex, count, 2020, "citizen") for sex, count in (("female", 2), ("male", 1), ("total", 3))
    ]


def test_a_month_in_the_year_column_is_kept(rows):
    files = {"births.csv": "area,year,count\nA,2020年4月,1\nA,2020-05,1"}
    assert rows(files, "select year, month from raw.births") == [(2020, 4), (2020, 5)]


@pytest.mark.parametrize(
    ("content", "is_assumed"),
    [
        ("origin,year,A,B,Total\nA,2020,-,1,1\nB,2020,2,-,2\nTotal,2020,2,1,3", False),
        ("2020\ndestination,A,B\nA,,2\nB,1,", False),
        ("Moves in 2020\n移動後＼移動前,A,B\nA,,2\nB,1,", False),
        ("Moves in 2020\n,A,B\nA,,1\nB,2,", True),
    ],
)
def test_a_matrix(load, content, is_assumed):
    loaded = load({"flows.csv": content})
    assert sorted(loaded.execute("select origin, destination, year, count from raw.flows").fetchall()) == [
        ("A", "B", 2020, 1),
        ("B", "A", 2020, 2),
    ]
    assert loaded.execute("select issue from raw.notes").fetchall() == [("direction_assumed",)] * is_assumed


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            "area;year;count\nA;2020;1,234",
            "line 2: count '1,234' may be 1234 or a fraction. To say which, write `decimal: comma`",
        ),
        ("area,year,count\nA,2020,1.234\nB,2020,567", "line 2: count '1.234' may be 1234 or a fraction"),
        ("area;year;count\nA;2020;1,5\nB;2020;2,5\nC;2020;3.5", "line 4: count '3.5' has a point"),
        (
            "area,year,age,count\nA,2020,5月9日,1",
            "line 2: age '5月9日' is an age group that Excel turned into a date",
        ),
        (
            "area,year,age,count\nA,2020,Oct-14,1",
            "line 2: age 'Oct-14' is an age group that Excel turned into a date",
        ),
        (
            "area,year,0-4,9-May,15+\nA,2020,1,2,3",
            "the header '9-May' is an age group that Excel turned into a date",
        ),
        (
            "area,year,0-4,5月9日,15+\nA,2020,1,2,3",
            "the header '5月9日' is an age group that Excel turned into a date",
        ),
        (
            workbook(A=[CELLS[0], ["A", 2020, "male", datetime.date(2024, 5, 9), 1]]),
            "age '2024-05-09' is an age group that Excel",
        ),
        ("area,year,sex,count\nA,2020,1,5", "sex '1' is not a known value"),
        (
            "area,year,count\nŁódź,2020,1".encode("cp1250"),
            "line 2: is not UTF-8, UTF-16, cp932 or EUC-JP text. Save it as UTF-8, or write `encoding:",
        ),
        ("area,year,count\n서울특별시,2020,1\n부산광역시,2020,1".encode("cp949"), "is not UTF-8"),
        ("area,year,unit,count\nA,2020,人,1\nB,2020,%,1", "has the units '人', '%'"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(refusal, content, message):
    assert message in refusal({"population.csv": content})


def test_a_number_in_a_workbook_is_never_ambiguous(rows):
    files = {"births.xlsx": workbook(A=[["area", "year", "count"], ["A", 2020, 1.234]])}
    assert rows(files, "select count from raw.births") == [(1.234,)]


def test_a_problem_names_its_sheet(refusal):
    content = workbook(good=CELLS, bad=[[], CELLS[0], ["01", 2020, "male", "5-9", -1]])
    assert "data/population.xlsx [sheet bad], line 3: count '-1'" in refusal({"population.xlsx": content})


@pytest.mark.parametrize(("column", "name"), [(2, "sex"), (3, "age"), (4, "count")])
def test_an_error_cell_is_not_taken_for_an_empty_one(refusal, column, name):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(CELLS):
            sheet.write_row(line, 0, row)
        sheet.write_formula(2, column, "=1/0", None, "#DIV/0!")
    assert f"line 3: {name} '#DIV/0!'" in refusal({"population.xlsx": content.getvalue()})


def test_a_side_file_describes_a_table(rows):
    files = {
        "export.csv": "Ort;G;Wert;Notiz\nZürich;1;1,234;a\nZürich;2;-;b".encode("cp1252"),
        "export.csv.yml": b"""
            table: deaths
            encoding: cp1252
            columns: {Ort: area, G: sex, Wert: count, Notiz: ignore}
            constants: {year: 2020, nationality: foreign}
            labels: {sex: {1: male, 2: female}}
            decimal: comma
            unit: 1000
            dash: zero
        """,
    }
    assert rows(
        files, "select sex, count, area, year, nationality, (select count(*) from raw.notes) from raw.deaths"
    ) == [
        ("female", 0, "Zürich", 2020, "foreign", 0),
        ("male", 1234, "Zürich", 2020, "foreign", 0),
    ]


def test_a_side_file_picks_a_sheet_a_header_and_what_the_cells_are(rows):
    wanted = [["area", "year"], ["area", 2019, 2020], ["A", 0.5, 0.25]]
    files = {
        "life_tables.xlsx": workbook(other=CELLS, wanted=wanted),
        "life_tables.yml": "sheets: wanted\nheader_line: 2\nvalues: qx\nconstants: {age: 90}",
    }
    assert rows(files, "select year, age, qx from raw.life_tables") == [(2019, "90", 0.5), (2020, "90", 0.25)]


def test_priority_settles_a_disagreement_and_records_it(load):
    files = {f"births_{name}.csv": f"area,year,count\nA,2020,{count}" for name, count in (("a", 5), ("b", 7))}
    loaded = load(files | {"births_b.yml": "priority: 1"})
    assert loaded.execute("select count from raw.births").fetchall() == [(7,)]
    assert loaded.execute("select issue, amount from raw.notes").fetchall() == [("overruled", 2)]


@pytest.mark.parametrize(
    ("side", "message"),
    [
        ("priorty: 1", "priorty is not a setting of a side file. Write priority."),
        ("priority: high", "priority 'high' is not valid"),
        ("priority: [1", "is not valid YAML"),
        ("- 1", "is not a list of settings"),
        ("encoding: klingon", "is not an encoding"),
        ("columns: {age: ages}", "population has no column 'ages'"),
        ("columns: {nothing: kind}", "has no header 'nothing'"),
        ("constants: {year: 2000}", "the constant year is also a column"),
    ],
)
def test_a_bad_side_file(refusal, side, message):
    found = refusal({"population.csv": CLEAN, "population.csv.yml": side})
    assert "data/population.csv.yml" in found
    assert message in found


def test_a_side_file_needs_its_table(refusal):
    assert "data/birth.yml: is the side file of no table" in refusal({"birth.yml": "priority: 1"})


@pytest.mark.parametrize(
    ("name", "above", "below", "expected"),
    [
        ("population", "女性人口", "", ("census", "total", "female", 2)),
        ("population", "男女別 住民基本台帳人口（外国人を含む）", "", ("register", "total", "total", 2)),
        ("population", "Foreign residents (millions)", "", ("census", "foreign", "total", 2_000_000)),
        ("population", "Rates per 1,000 are elsewhere", "単位：百人", ("census", "total", "total", 200)),
        (
            "population",
            "Male and female population, citizens and foreigners",
            "",
            ("census", "total", "total", 2),
        ),
        ("population", "国勢調査に基づく推計人口", "", ("estimate", "total", "total", 2)),
        ("population_male_citizens", "", "", ("census", "citizen", "male", 2)),
    ],
)
def test_what_is_said_around_a_table_applies_to_it(rows, name, above, below, expected):
    files = {f"{name}.csv": f'"{above}"\narea,year,count\nA,2020,2\n{below}'}
    assert rows(files, "select kind, nationality, sex, count from raw.population") == [expected]


def test_a_span_of_years_in_the_title_is_not_its_year(refusal):
    assert "needs the column year" in refusal({"births.csv": "Births 2015-2020\narea,count\nA,1"})


def test_areas_across_the_top_or_as_sheets(rows):
    expected = [("31", "0-4", 1), ("32", "0-4", 2)]
    query = "select area, age, count from raw.population"
    assert rows({"population.csv": "年,年齢,鳥取県,島根県\n2020,0-4,1,2"}, query) == expected
    sheets = {name: [["年齢", 2020], ["0-4", count]] for name, count in (("鳥取県", 1), ("島根県", 2))}
    assert rows({"population.csv": workbook(**sheets)}, query) == expected
