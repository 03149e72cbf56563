"""The report in a browser with no network. Every page is also checked for errors and requests."""

import json
import re

import pytest
from pytest import approx

from tests.support import altered_copy, read_csv, real_data

HOSTILE = "</script><img src=x onerror=alert(1)>{name}'\"&amp;"


@pytest.fixture(scope="module")
def shimane(japan, open_report, tmp_path_factory):
    workspace = altered_copy(japan, tmp_path_factory.mktemp("shimane"), "select 1")
    return open_report(workspace, "--lang", "ja", "--area", "島根")


@pytest.fixture(scope="module")
def synthetic(demo, open_report, tmp_path_factory):
    workspace = altered_copy(
        demo,
        tmp_path_factory.mktemp("synthetic"),
        f"""
        update areas set area_name_en = $${HOSTILE}$$ where area = 'ZZ11';
        update areas set area_name_en = 'Twin' where area in ('ZZ12', 'ZZ21');
        update data_sources set file = file || $${HOSTILE}$$;
        """,
    )
    return open_report(workspace, "--area", "ZZ11")


def test_it_opens_on_the_findings_of_the_area_asked_for(shimane):
    assert shimane.text("h1") == "島根県の人口と人口移動"
    assert shimane.text("h2") == "主な結果"
    # The 2020 census.
    assert "671,126人" in shimane.text("#area_findings")
    assert "126,146,099人" in shimane.text("#national_findings")
    assert "合成データ" not in shimane.text("body")


def test_the_headline_rate_comes_with_its_caveat_and_the_country_s_rate(shimane):
    findings = shimane.text("#area_findings")
    assert "−17.6%" in findings and "全国を基準とした相対的な値" in findings and "+22.1%" in findings
    assert "出生者" not in shimane.text("#change .scope")


def test_only_reliable_rates_are_ranked_whether_or_not_they_start_at_birth(demo, open_report, tmp_path):
    changes = """
        update total_net_migration_rates set from_birth = area = 'ZZ11', is_reliable = area != 'ZZ12';
        update total_net_migration_rates set tnmr = 19.51, caveat = 'Do not quote.' where area = 'ZZ12';
        update projection_summary set population = 2034.6 where area = 'ZZ11';
    """
    report = open_report(altered_copy(demo, tmp_path, changes), "--area", "ZZ11")
    districts = set(demo.column("select area from areas where level = 'district'"))
    assert {mark["code"] for mark in report.marks("ranking") if "code" in mark} == districts - {"ZZ12"}
    assert "about 2,030" in report.text("#area_findings")
    report.choose(area="ZZ12")
    assert "Do not quote." in report.text("#area_findings")
    assert "1,951" not in report.text("#area_findings") + report.text("#national_findings")


def test_a_file_of_the_first_format_is_reported_and_asks_for_a_build(demo, open_report, tmp_path):
    rates = "is_headline tnmr_to_65 standard_error is_reliable caveat caveat_ja is_relative country_tnmr"
    later = {"total_net_migration_rates": rates, "data_issues": "last_year message_ja issue_id"}
    drops = [f"alter table {table} drop {name};" for table, names in later.items() for name in names.split()]
    workspace = altered_copy(demo, tmp_path, "drop table data_issue_details;" + "".join(drops))
    assert "Run idou build" in open_report(workspace, "--area", "ZZ11").text("#area_findings")


def test_only_the_chart_without_data_says_what_it_needs(shimane):
    assert shimane.lacking() == ["within_between"]
    assert "flows" in shimane.text("#within_between .needs")


def test_partners_are_the_flows_in_the_file(shimane):
    shimane.choose(year="2018")
    given = {
        (row["origin"], row["destination"]): int(row["count"])
        for row in read_csv(real_data("japan/tidy/flows.csv"))
        if row["year"] == "2018"
    }
    drawn = {(mark["code"], mark["side"]): mark["count"] for mark in shimane.marks("partners")}
    assert len(drawn) == 20
    for (partner, side), count in drawn.items():
        assert count == given[(partner, "32") if side == "転入" else ("32", partner)]
    assert "平均287 km、中央値152 km" in shimane.text("#distances")


def test_the_pickers_and_the_map_change_what_is_drawn(shimane):
    shimane.choose(period="1960–1965", sex="male")
    totals = sorted(
        (mark["total"], mark["code"]) for mark in shimane.marks("ranking") if mark.get("part") == "合計"
    )
    # Hirosima finds Nagasaki and then Saga lowest.
    assert [code for _, code in totals[:2]] == ["42", "41"]
    assert "1960–1965" in shimane.text("#ranking .scope") and "男" in shimane.text("#ranking .scope")
    shimane.page.locator("#map text", has_text="沖縄").click()
    shimane.wait()
    assert shimane.text("h1") == "沖縄県の人口と人口移動"
    shimane.choose(area="JP", period="2015–2020", sex="total")
    assert sum(mark["count"] for mark in shimane.marks("pyramid") if "order" not in mark) == approx(
        126_146_099, abs=42
    )
    shimane.choose(area="32", year="2025")


@pytest.mark.parametrize("name", ["shimane", "synthetic"])
def test_every_chart_has_a_title_a_unit_and_a_tooltip(name, request):
    report = request.getfixturevalue(name)
    charts = report.page.eval_on_selector_all(
        "figure:has(svg)",
        """figures => figures.map(figure => ({
            id: figure.id,
            title: figure.querySelector("h3").textContent,
            units: figure.querySelectorAll(".role-axis-title, .role-legend-title").length,
            tooltips: [...figure.querySelectorAll(".role-mark > *")].some(mark => mark.__data__.tooltip),
        }))""",
    )
    assert len(charts) >= 18
    assert [chart for chart in charts if not all(chart.values())] == []
    words = report.page.locator("figure:not(#issues, #area_issues)").all_text_contents()
    assert not re.findall(r"undefined|NaN|null|\{\w+\}", " ".join(words).replace(HOSTILE, ""))


def test_the_demo_fills_every_chart_and_each_is_labelled_synthetic(synthetic):
    assert synthetic.lacking() == []
    assert "Synthetic data" in synthetic.text("header")
    scopes = synthetic.page.locator("figure:not([hidden]) .scope").all_inner_texts()
    assert len(scopes) > 25 and all("synthetic data" in scope for scope in scopes)


def test_names_stay_text(synthetic):
    assert synthetic.text("h1") == f"{HOSTILE}: population and migration"
    assert HOSTILE in synthetic.text("#sources")
    synthetic.page.locator("#map .mark-symbol.role-mark path").first.hover(force=True)
    assert HOSTILE in synthetic.text("#vg-tooltip-element")
    assert synthetic.page.locator("img").count() == 0


def test_areas_of_one_name_are_told_apart(synthetic):
    names = synthetic.page.locator("#pick-area option").all_text_contents()
    assert len(set(names)) == len(names) == 16
    assert sum(name.startswith("Twin (") for name in names) == 2


def test_the_projection_is_the_mart_s(synthetic, demo):
    expected = demo.mapping("""
        select year, round(population) from projection_summary
        where area = 'ZZ11' and scenario = (select scenario from projection_scenarios where is_headline)
    """)
    name = synthetic.text("#outcomes tr.marked td")
    drawn = {mark["year"]: mark["count"] for mark in synthetic.marks("projections") if mark["name"] == name}
    assert len(drawn) > 3 and drawn == expected


def test_outlines_are_drawn_from_geojson(demo, open_report, tmp_path):
    def square(code, x):
        ring = [[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]]
        return {"properties": {"code": code}, "geometry": {"type": "Polygon", "coordinates": [ring]}}

    outlines = tmp_path / "regions.geojson"
    outlines.write_text(json.dumps({"features": [square("ZZ1", 0), square("ZZ2", 1), square("ZZ3", 2)]}))
    report = open_report(altered_copy(demo, tmp_path, "select 1"), "--geojson", outlines, "--area", "ZZ1")
    shapes = report.page.locator("#map .mark-shape.role-mark").first.locator("path").all()
    boxes = [shape.bounding_box() for shape in shapes]
    assert len(boxes) == 3
    assert boxes[0]["x"] < boxes[1]["x"] < boxes[2]["x"]
    assert all(box["width"] == approx(box["height"], rel=0.02) and box["width"] > 100 for box in boxes)


def test_a_level_without_moves_shows_those_of_the_level_above(demo, open_report, tmp_path):
    workspace = altered_copy(demo, tmp_path, "delete from migration_indicators where level = 'district'")
    report = open_report(workspace, "--area", "ZZ11")
    assert report.text("#cmi .scope").startswith("region")
    assert report.text("#distances .scope").startswith("district")


@pytest.mark.parametrize("kept", [[], ["areas"]])
def test_with_no_data_each_section_says_what_it_needs(kept, demo, open_report, tmp_path):
    tables = demo.column("select table_name from duckdb_tables where schema_name = 'main'")
    emptied = ";".join(f"delete from {table}" for table in tables if table not in kept)
    report = open_report(altered_copy(demo, tmp_path, emptied))
    assert report.page.locator("figure svg").count() == 0
    assert {"pyramid", "ranking", "cmi", "projections", "accuracy"} <= set(report.lacking())
    assert report.text("#ranking .needs") == "Needs two censuses of population by age."
