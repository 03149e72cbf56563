"""One area's workbook, and what the commands refuse."""

import os
import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from idou.paths import file_names
from tests.support import altered_copy, idou


@pytest.fixture(scope="module")
def workspace(demo, tmp_path_factory):
    return altered_copy(demo, tmp_path_factory.mktemp("workbook"), "select 1")


@pytest.fixture(scope="module")
def path(workspace):
    result = idou("export", workspace, "--area", "ZZ1", "--format", "xlsx", "--year", 2040)
    assert result.returncode == 0, result.stderr
    return workspace / "export" / "area_ZZ1.xlsx"


def sheet(path, name):
    return CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()


def test_it_has_the_main_figures_first_and_the_sources_last(path, demo):
    book = CalamineWorkbook.from_path(path)
    first, last = (str(sheet(path, book.sheet_names[at])) for at in (0, -1))
    assert "Natural change" in first and "Synthetic data" in first
    assert demo.value("select sha256 from data_sources where input_table = 'areas'") in last


def test_it_compares_the_parts_in_the_year_asked_for(path, demo):
    expected = demo.mapping("""
        select area_name, round(population) from projection_summary
        where is_quoted and year = 2040 and area like 'ZZ1%'
    """)
    assert {row[0]: row[2] for row in sheet(path, "Parts, projection") if row[0] in expected} == expected


def test_the_pyramid_has_men_to_the_left_and_its_counts_are_positive(path, demo):
    rows = [row for row in sheet(path, "Sex and age") if re.fullmatch(r"\d+(–\d+|\+)", str(row[0]))]
    men = demo.value("""
        select population from population_totals
        where (area, year, kind, nationality, sex) = ('ZZ1', 2020, 'census', 'total', 'male')
    """)
    assert len(rows) > 15 and sum(row[1] for row in rows) == pytest.approx(men, abs=9)
    spare = next(at for at, cell in enumerate(rows[0]) if cell == -rows[0][1])
    assert [row[spare] for row in rows] == [-row[1] for row in rows]
    with zipfile.ZipFile(path) as archive:
        charts = [
            archive.read(name).decode() for name in archive.namelist() if name.startswith("xl/charts/chart")
        ]
    (pyramid,) = (chart for chart in charts if "Population by sex and age" in chart)
    assert f"${chr(ord('A') + spare)}$" in pyramid and '<c:overlap val="100"/>' in pyramid
    assert len(charts) > 20


def test_the_demand_sheet_has_every_band_in_every_scenario(path, demo):
    headings = [row for row in sheet(path, "Demand") if row[0] == "Year"]
    scenarios = set(demo.column("select distinct scenario from projected_demand where area = 'ZZ1'"))
    assert len(headings) == 2 * 3 and len(scenarios) > 5
    assert all(set(filter(None, row[1:])) == scenarios for row in headings)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["report", "--area", "Atlantis"], "No area has the code or name Atlantis."),
        (["report", "--only", "ZZ1", "--year", "2099"], "Choose from 2021 to 2050"),
        (["report", "--output", "x.docx"], "End the name in .html, .pdf or .xlsx."),
        (["report", "--output", "x.pdf"], "--output x.html, open that in any browser"),
        (["export", "--area", "ZZ1", "--format", "csv"], "Leave out --table"),
        (["export", "--year", "2040"], "Add --area"),
    ],
)
def test_a_refusal_says_what_to_do_and_leaves_the_last_report(workspace, arguments, said):
    (workspace / "report.html").write_text("the last one")
    result = idou(*arguments, cwd=workspace, env=os.environ | {"IDOU_BROWSER": "no such browser"})
    assert result.returncode == 1 and said in result.stderr
    assert (workspace / "report.html").read_text() == "the last one"
    assert not list(workspace.glob("x.*"))


def test_no_two_areas_share_a_file_s_name_on_any_system():
    names = file_names(["32501", "a/b", "a b", "a_b", "N1", "n1", "c.d"])
    assert len({name.lower() for name in names.values()}) == 7
    assert (names["32501"], names["c.d"]) == ("32501", "c_d")
