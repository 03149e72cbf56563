"""Every figure is read or left out for a reason, and what is read agrees with the file's own totals."""

import pytest

from idou.inputs.files import find_files
from idou.inputs.reader import read_file
from tests.support import write_files
from tests.support.estat import download, workbook


@pytest.fixture
def read(tmp_path):
    def reading(name, content):
        (file,) = find_files(write_files(tmp_path, {name: content}) / "data")
        found = read_file(file)
        assert not found.problems
        return found

    return reading


def gaps(reading):
    return [(note.issue, note.amount) for note in reading.notes if "total" in note.issue]


def census(ages, *rows):
    return download(
        "国勢調査", "人口", ["時間軸", "地域"], {"年齢": ages}, [["2020年", *row] for row in rows]
    )


def test_years_ages_and_codes_are_no_figures(read):
    reading = read("population.csv", "area,year,age,count\n31,2020,0,5\n32,2020,0,-\n32,2020,1,7")
    assert str(reading.details[-1]) == "2 figures, all read"


def test_years_across_the_top_are_no_figures(read):
    assert str(read("births.csv", "area,2019,2020\nA,5,7").details[-1]) == "2 figures, all read"


def test_each_figure_left_out_has_its_reason(read):
    rows = [
        ["area", "year", "count", "km2"],
        ["A", 2020, 5, 1.5],
        ["B", 2020, 7, 2],
        ["Total", 2020, 12, 3.5],
    ]
    reading = read("book.xlsx", workbook(births=rows, memo=[["checked", "pages"], ["by hand", 3]]))
    assert str(reading.details[-1]) == (
        "7 figures: 2 read, 1 in totals, 3 in columns that are not read, 1 on sheets that are not read"
    )
    assert gaps(reading) == []


def test_the_account_of_an_official_table(read):
    rows = ["32501 津和野町", 30, 10, 20, 25, 51.5], ["32500 鹿足郡", 70, 20, 50, 60, 50.5]
    reading = read("a.csv", census(["総数", "0～14歳", "15歳以上", "5歳以上", "平均年齢"], *rows))
    assert {reason: count for reason, count in reading.account.items() if reason != "margins"} == {
        "read": 3, "rules": 1, "labels": 2, "areas": 4,
    }  # fmt: skip


@pytest.mark.parametrize(
    ("name", "content", "gap"),
    [
        ("births.csv", "area,year,count\nA,2020,50\nB,2020,70\nTotal,2020,150", -30),
        ("births.csv", "area,year,count\nA,2020,50\nB,2020,70\nTotal,,150", -30),
        ("births.csv", "area,year,計,男,女\nA,2020,100,52,84\nB,2020,9,4,5", 36),
        ("flows.csv", "origin,year,A,B,Total\nA,2020,-,20,20\nB,2020,35,-,53", -18),
        ("flows.csv", "origin,year,A,B\nA,2020,-,20\nB,2020,35,-\nTotal,2020,35,28", -8),
    ],
)
def test_parts_that_miss_their_total(read, name, content, gap):
    assert gaps(read(name, content)) == [("parts_differ_from_total", gap)]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("population.csv", "(thousands)\narea,year,計,男,女\nA,2020,11,5,5"),
        ("population.csv", "area,year,総数,0-14,15+\nA,2020,110,20,80"),
        ("population.csv", "area,year,総数,0-14,15+,不詳\nA,2020,110,20,80,10"),
        ("population.csv", "area,year,総数,20-24\nA,2020,110,20"),
        ("births.csv", "area,year,count\nA,2020,50\nB,2020,X\nTotal,2020,150"),
        ("births.csv", "area,year,count\nA,2020,50\n小計,2020,50\nB,2020,70\n小計,2020,70\n合計,2020,120"),
        ("flows.csv", "origin,year,A,B,Total\nA,2020,90,20,20\nB,2020,35,80,35\nTotal,2020,35,20,55"),
        ("births.csv", "area,year,count\n31,2020,55\n32,2020,67\n32201,2020,20\nTotal,2020,122"),
    ],
    ids=["rounded", "unknown ages", "stated unknown", "extract", "hidden", "subtotals", "diagonal", "nested"],
)
def test_what_is_no_gap(read, name, content):
    assert gaps(read(name, content)) == []


def test_ages_that_are_not_understood_leave_a_gap(read):
    reading = read(
        "a.csv", census(["総数", "0～4歳", "五～九歳", "10歳以上"], ["32501 津和野町", 300, 40, 45, 215])
    )
    assert gaps(reading) == [("ages_far_from_total", -45)]


def test_an_area_that_is_not_understood_leaves_a_gap(read):
    rows = ["00000 全国", 345], ["31000 鳥取県", 200], ["32900 しまね", 145]
    assert gaps(read("a.csv", census(["総数"], *rows))) == [("parts_differ_from_total", -145)]


def test_a_row_of_figures_above_the_header_is_a_warning(read):
    reading = read("births.csv", "Z,2020,71,64\narea,year,male,female\nA,2020,5,6")
    assert reading.account["read"] == 2 and sum(reading.account.values()) == 5
    assert [note.issue for note in reading.notes] == ["rows_not_read"]
