"""What a file's state, a guess or a stray label could make wrong is read rightly, or is a warning."""

import io

import pytest
import xlsxwriter

from tests.support import idou, write_files
from tests.support.estat import download, workbook

HEADER = ["area", "year", "count"]


@pytest.fixture
def seen(load):
    """A query's sorted rows, and the issues of the warnings."""

    def result(files, query="select 1"):
        connection = load(files)
        issues = connection.execute("select issue from raw.notes where severity = 'warning'").fetchall()
        return connection.execute(f"from ({query}) order by all").fetchall(), [issue for (issue,) in issues]

    return result


def with_hidden_draft():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, year in (("now", 2020), ("draft", 2025)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, HEADER)
            sheet.write_row(1, 0, ["A", year, 5])
        sheet.hide()
    return content.getvalue()


def test_a_hidden_sheet_is_read_only_by_name(seen):
    files, years = {"population.xlsx": with_hidden_draft()}, "select year from raw.population"
    assert seen(files, years) == ([(2020,)], ["sheet_hidden"])
    assert seen(files | {"population.yml": "sheets: [now, draft]"}, years) == ([(2020,), (2025,)], [])


def test_a_merged_count_is_the_first_rows_and_a_merged_year_is_everyones(rows):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate([["area", "count", "year"], ["A"], ["B"]]):
            sheet.write_row(place, 0, row)
        sheet.merge_range("B2:B3", "1,200")
        sheet.merge_range("C2:C3", "2020")
    found = rows({"births.xlsx": content.getvalue()}, "select area, year, count from raw.births")
    assert found == [("A", 2020, 1200), ("B", 2020, None)]


@pytest.mark.parametrize(("saved", "count", "issues"), [(0, None, ["not_calculated"]), (120, 120, [])])
def test_a_formula_counts_only_if_it_was_calculated(seen, saved, count, issues):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["A", 2020])
        sheet.write_formula(1, 2, "=60+60", None, saved)
    assert seen({"births.xlsx": content.getvalue()}, "select count from raw.births") == ([(count,)], issues)


def test_a_few_words_in_cp932(rows):
    files = {"scenarios.csv": "scenario,method\n現状,nmr\n目標,ccr".encode("cp932")}
    assert rows(files, "select scenario from raw.scenarios") == [("現状",), ("目標",)]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Łódź", "cp1250"), ("Šumperk", "cp1252"), ("Тверь", "cp1251"), ("부산광역시", "cp949")],
)
def test_another_encoding_is_offered_with_how_it_reads(refusal, name, encoding):
    message = refusal({"births.csv": f"area,year,count\n{name},2020,1".encode(encoding)})
    assert f"{encoding} gives '{name}'" in message


def test_the_systems_files_are_ignored(rows):
    files = dict.fromkeys(["Thumbs.db", "Desktop.ini", "births.csv:Zone.Identifier"], "x")
    assert rows(files | {"births.csv": "area,year,count\nA,2020,1"}, "select file from raw.files") == [
        ("births.csv",)
    ]


AGES = "".join(f"A,{year},{age},9\n" for year in (2015, 2020) for age in range(12))


@pytest.mark.parametrize(
    ("name", "content", "issues"),
    [
        ("population.csv", "area,year,count\nA,2018,1\nA,2019,2", []),
        ("population.csv", "area,year,count\nA,1920,1\nA,2020,2", []),
        ("population.csv", "area,year,count\nA,2020,1\nA,2202,2", ["year_in_future"]),
        ("births.csv", "area,year,count\nA,2020,1\nB,2020,1\nA,2021,1\nB,1021,2", ["stray_year"]),
        ("population.csv", "area,year,age,count\n" + AGES.replace("2020,3,", "2002,3,"), ["stray_year"]),
        ("population.csv", "area,2018,2019\nA,1,2", ["kind_assumed"]),
        ("population.csv", "都道府県,2015年,2020年\n島根県,1,2", []),
        ("population.csv", "都道府県,2015年,2022年\n島根県,1,2", ["kind_assumed"]),
        ("population.csv", "令和2年4月1日現在\n都道府県,人口\n島根県,1", ["kind_assumed"]),
        (
            "births.xlsx",
            workbook(**{"2019": [["Births, 2018"], ["area", "count"], ["A", 1]]}),
            ["year_assumed"],
        ),
        ("births.xlsx", workbook(**{"2019": [["area", "count"], ["A", 1]]}), []),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_doubtful_years_and_kinds(seen, name, content, issues):
    assert seen({name: content})[1] == issues


@pytest.mark.parametrize(
    ("side", "issues"), [("unit: 1", ["kind_assumed"]), ("constants: {kind: census}", [])]
)
def test_a_default_kind_that_overrules_a_census(seen, side, issues):
    census = download(
        "国勢調査", "人口", ["時間軸", "地域"], {"男女": ["総数"]}, [["2020年", "32000 島根県", 671]]
    )
    files = {"a.csv": census, "population.csv": "area,year,count\n32,2020,679", "population.yml": side}
    assert seen(files)[1] == issues


def test_names_in_one_file_and_codes_in_another(seen):
    files = {"population.csv": "地域,年,人口\n島根県,2020,6", "births.csv": "area,year,count\n32,2020,4"}
    assert seen(files, "select area from raw.population") == ([("32",)], [])


def test_other_kanji_find_a_town_but_do_not_join_two(seen):
    towns = "39405,檮原町,2015,3\n08222,鹿嶋市,2015,6\n41207,鹿島市,2015,2"
    files = {
        "population.csv": f"団体コード,市区町村,年,人口\n{towns}",
        "births.csv": "area,year,count\n梼原町,2020,1\n鹿島市,2020,2",
    }
    assert seen(files, "select area, count from raw.births") == ([("39405", 1), ("41207", 2)], [])


def test_a_mark_after_a_name_makes_no_second_area(rows):
    files = {"births.csv": "area,year,count\nNorth,2019,1\nNorth*,2020,2\nNorth.,2021,3"}
    assert rows(files, "select count(distinct area) from raw.births") == [(1,)]


def test_a_second_spelling_is_a_warning(seen):
    files = {
        "population.csv": "area,year,count\nNorthgate,2020,6",
        "births.csv": "area,year,count\nNortgate,2020,4",
    }
    assert seen(files)[1] == ["second_spelling"]


@pytest.mark.parametrize(
    ("name", "total", "parent", "issues"),
    [
        ("All areas", 201, "All areas", []),
        ("Utopia", 201, "ALL", ["total_among_areas"]),
        ("C", 230, "ALL", []),
    ],
)
def test_a_total_among_the_areas(seen, name, total, parent, issues):
    files = {"population.csv": f"area,year,count\nA,2020,100\nB,2020,101\n{name},2020,{total}"}
    assert seen(files, "select parent from raw.areas where area = 'A'") == ([(parent,)], issues)


@pytest.mark.parametrize(
    ("content", "names", "issues"),
    [
        ("code,name,year,count\n01,Uppland,2020,1\n02,Dalarna,2020,2", ["Dalarna", "Uppland"], []),
        ("code,name,year,count\n31,鳥取県,2020,1\n32,岡山県,2020,2", ["島根県", "鳥取県"], ["names_misfit"]),
    ],
)
def test_codes_are_japans_only_if_their_names_are(seen, content, names, issues):
    found = seen({"births.csv": content}, "select name from raw.areas semi join raw.births using (area)")
    assert found == ([(name,) for name in names], issues)


def test_areas_in_fixed_proportion_add_up_by_chance(seen):
    lines = [
        f"{area},2020,{age},{size * (1000 + age)}" for size, area in enumerate("ABC", 1) for age in range(6)
    ]
    files = {"population.csv": "\n".join(["area,year,age,count", *lines])}
    assert seen(files, "select parent from raw.areas where area = 'A'") == ([("ALL",)], [])


def test_japan_among_countries(rows):
    files = {"births.csv": "area,year,count\nKR,2020,1\nJP,2020,2"}
    assert rows(files, "select area from raw.areas where parent = 'ALL'") == [("JP",), ("KR",)]


def test_abroad_is_no_area_unless_it_is_listed(seen):
    files = {"flows.csv": "origin,destination,year,count\nA,B,2020,10\nAbroad,A,2020,3"}
    moved = "select sum(count) from raw.flows"
    assert seen(files, moved) == ([(10,)], ["abroad_in_flows"])
    assert seen(files | {"areas.csv": "area\nA\nB\nAbroad"}, moved) == ([(13,)], [])


@pytest.mark.parametrize(
    ("matrix", "issues"),
    [
        ("origin,year,East,West\nEsat,2020,0,1\nWest,2020,2,0", ["ends_differ"]),
        ("origin,year,to A,to B\nfrom A,2020,0,1\nfrom B,2020,2,0", ["ends_differ"]),
        ("origin,year,鳥取県,島根県\n31,2020,0,1\n33,2020,2,3", []),
    ],
)
def test_the_ends_of_a_matrix(seen, matrix, issues):
    assert seen({"flows.csv": matrix})[1] == issues


def test_check_does_not_end_with_no_problems_after_a_warning(tmp_path):
    shown = idou("check", write_files(tmp_path, {"population.xlsx": with_hidden_draft()})).stdout
    assert "3 figures: 1 read, 2 on sheets" in shown
    assert "warning: data/population.xlsx [sheet draft] is hidden" in shown and "No problems" not in shown
