"""One area's page and workbook."""

import csv
import io
import json
import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from idou.report.shapes import Area, read_shapes
from tests.support import altered_copy, idou, read_csv, real_data

HOSTILE = "=1+1</script><img src=x onerror=alert(1)>'\"&amp;"


@pytest.fixture(scope="module")
def workspace(japan, tmp_path_factory):
    workspace = altered_copy(japan, tmp_path_factory.mktemp("shimane"), "select 1")
    (workspace / "idou.yml").write_text("language: ja")
    return workspace


@pytest.fixture(scope="module")
def shimane(workspace, open_report):
    return open_report(workspace, "--only", "島根")


@pytest.fixture(scope="module")
def births():
    rows = read_csv(real_data("japan/tidy/births.csv"))
    own = [row for row in rows if row["area"] == "32" and row["year"] == "2023"]
    return sum(int(row["count"]) for row in own if row["sex"] != "total")


def saved(report, figure, file_format):
    with report.page.expect_download() as download:
        report.page.click(f"#{figure} [data-format={file_format}]")
    return download.value.path().read_bytes()


def test_the_page_has_the_area_s_figures_in_the_workspace_s_language(shimane, workspace, births):
    headlines = shimane.text("#section-headlines")
    for figure in ("671,126人", "−17.6%", "全国を基準とした", f"出生{births:,}人"):
        assert figure in headlines
    assert "鳥取県" in shimane.text("#neighbours") and "全国" in shimane.text("#neighbours")
    assert not re.search(r"None|null|nan\b|\{\w*\}|[a-z]+ [a-z]+ [a-z]+", shimane.text("main"))
    assert (workspace / "report.html").stat().st_size < 3e6


def test_only_the_area_s_own_warnings_appear(shimane, workspace, open_report):
    assert "境界" not in shimane.text("#warnings")
    assert "境界" in open_report(workspace, "--only", "鹿児島").text("#warnings")


def test_a_chart_is_saved_as_a_picture_and_as_data(shimane, births):
    assert saved(shimane, "births_deaths", "png").startswith(b"\x89PNG")
    assert "出生" in saved(shimane, "births_deaths", "svg").decode()
    years, born, _ = csv.reader(io.StringIO(saved(shimane, "births_deaths", "csv").decode("utf-8-sig")))
    assert float(born[years.index("2023")]) == births


def test_it_is_whole_without_scripts_fits_a_phone_and_prints_in_about_ten_pages(shimane, browser):
    with browser.new_context(java_script_enabled=False, viewport={"width": 360, "height": 640}) as context:
        page = context.new_page()
        page.goto(shimane.page.url)
        assert page.locator("figure:not(.table)").count() == page.locator("figure > svg").count() >= 9
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        assert 6 <= len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) <= 12


def test_names_stay_text_and_assumptions_are_in_words(demo, open_report, tmp_path):
    workspace = altered_copy(
        demo, tmp_path, f"update areas set area_name_en = $${HOSTILE}$$ where area = 'ZZ11'"
    )
    report = open_report(workspace, "--only", "ZZ11")
    assert HOSTILE in report.text("h1") and report.page.locator("img").count() == 0
    assert f"'{HOSTILE[:5]}" in saved(report, "neighbours", "csv").decode()
    assert "in full by 2040, the total fertility rate is 1.8" in report.text("#scenarios")
    assert all("synthetic" in title for title in report.page.locator("figcaption h3").all_inner_texts())


def test_a_borrowed_interval_is_called_so_beside_the_figure(demo, open_report, tmp_path):
    workspace = altered_copy(demo, tmp_path, "update projection_summary set interval_source = 'borrowed'")
    assert "width is borrowed" in open_report(workspace, "--only", "ZZ11").text("#section-headlines")


def test_the_vision_and_the_age_bands_are_the_marts(demo, open_report, tmp_path):
    report = open_report(altered_copy(demo, tmp_path, "select 1"), "--only", "ZZ11")
    vision = demo.row("from population_vision where area = 'ZZ11'")
    years, *lines = csv.reader(io.StringIO(saved(report, "vision", "csv").decode("utf-8-sig")))
    drawn = {line[0]: line[years.index(str(vision["year"]))] for line in lines}
    assert float(drawn["Simulation 2"]) == pytest.approx(vision["simulation_2"])
    assert f"{vision['natural_influence']:.1f}% of pattern 1" in report.text("#grades")
    assert report.page.locator("#age_bands svg").count() == 1


def test_what_cannot_be_drawn_is_one_list(demo, open_report, tmp_path):
    tables = demo.column("select table_name from information_schema.tables where table_schema = 'main'")
    emptied = ";".join(f"delete from {table}" for table in tables if table != "areas")
    report = open_report(altered_copy(demo, tmp_path, emptied), "--only", "ZZ11")
    assert report.page.locator("figure").count() == 0
    assert "Births and deaths: yearly births and deaths" in report.text("#section-missing")


def test_the_workbook_has_a_sheet_and_a_chart_for_each_figure(workspace, births):
    assert idou("export", workspace, "--area", "島根", "--format", "xlsx").returncode == 0
    path = workspace / "export" / "area_32.xlsx"
    book = CalamineWorkbook.from_path(path)
    first = str(book.get_sheet_by_index(0).to_python())
    assert "全国を基準とした" in first and "births.csv" in first
    years, born, _ = book.get_sheet_by_name("出生と死亡").to_python()[-3:]
    assert (born[0], born[years.index(2023)]) == ("出生", births)
    with zipfile.ZipFile(path) as archive:
        assert sum(name.startswith("xl/charts/chart") for name in archive.namelist()) >= 9
    assert "--table" in idou("export", workspace, "--area", "島根", "--format", "csv").stderr


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_outlines_in_the_layout_of_the_national_land_data(tmp_path, encoding):
    def feature(x, city, ward, code):
        ring = [[x, 35], [x + 1, 35], [x + 1, 36], [x, 36], [x, 35]]
        properties = {"N03_001": "合成県", "N03_002": None, "N03_004": city, "N03_005": ward, "N03_007": code}
        return {"properties": properties, "geometry": {"type": "Polygon", "coordinates": [ring]}}

    features = [feature(130, "甲市", "北区", "90101"), feature(131, "甲市", "南区", "90102")]
    features += [feature(132, "乙町", None, "90301"), feature(133, "所属未定地", None, None)]
    with zipfile.ZipFile(tmp_path / "N03.zip", "w") as archive:
        archive.writestr(
            "N03.geojson", json.dumps({"features": features}, ensure_ascii=False).encode(encoding)
        )
        archive.writestr("N03_prefecture.geojson", "{}")
    areas = {"90": Area("合成県", None), "90100": Area("甲市", "90"), "90301": Area("乙町", "90")}
    shapes = read_shapes(tmp_path / "N03.zip", areas)
    assert {area: len(rings) for area, rings in shapes.items()} == {"90100": 2, "90301": 1}
