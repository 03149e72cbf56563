"""What the figures say for the synthetic country, and for altered copies of it. Nothing is drawn."""

import re
from string import Formatter

import pytest
import yaml
from pytest import approx

from idou.messages.catalogue import texts
from idou.report.outline import FOLDER, definitions, query
from tests.support import PROJECT, altered_copy, read_csv, real_data
from tests.support.reports import by_style, contents_of, document, series, words

SQL = " ".join(path.read_text("utf-8") for path in FOLDER.rglob("*.sql"))
ALTERED = """
    update areas set area_name_en = 'Twin' where area in ('ZZ12', 'ZZ13', 'ZZ21');
    update areas set lat = null;
    insert into areas (area, area_name, parent, level, depth) values ('ZZ3G', 'Coast', 'ZZ3', 'group', 2);
    update areas set parent = 'ZZ3G', depth = 3 where area in ('ZZ33', 'ZZ34');

    update projection_scenarios set label = 'same' where scenario in ('nmr', 'ccr', 'mtx');
    update projection_summary set is_quoted = scenario = 'more_children', interval_source = 'borrowed'
    where area = 'ZZ11';
    update yearly_population_totals set is_quoted = scenario = 'more_children' where area = 'ZZ11';
    insert into projection_comparisons by name
    select scenario, 'ipss2023' as reference, level, area, year, population, 9000 as reference_population
    from projection_summary where area = 'ZZ11' and is_quoted and year <= 2045;
    insert into projection_assumptions (scenario, position, area, end_year, dwellings, total_migrants)
    values ('returnees', 9, 'ZZ11', 2031, 60, 150);

    update total_net_migration_rates set tnmr = 19.51, is_reliable = false, caveat = 'Do not quote.'
    where area = 'ZZ21';
    update total_net_migration_rates set is_relative = false where area = 'ZZ22';
    update area_migration set caveat = 'Some came from nowhere.' where area = 'ZZ11' and year = 2023;
    update recorded_change set births = 0, deaths = 0 where area = 'ZZ14';

    insert into projection_scenarios (scenario, is_default, is_headline) values ('trend', true, false);
    insert into data_issue_details (severity, subject, area, issue, message) values
        ('warning', 'projection', 'ZZ11', 'old_fertility', 'Give the births.'),
        ('warning', 'projection', 'ZZ11', 'clipped_population', 'Scenario trend would go below zero.'),
        ('warning', 'estimate', 'ZZ11', 'chain_ended', 'Add them.');
"""


@pytest.fixture(scope="module")
def plain(demo):
    return contents_of(demo.root)


@pytest.fixture(scope="module")
def altered(demo, tmp_path_factory):
    return contents_of(altered_copy(demo, tmp_path_factory.mktemp("altered"), ALTERED))


def test_the_demo_has_nearly_every_figure(plain):
    absent = {each.name for each in definitions() if not plain.figures[each.name]}
    assert absent <= {"estates", "methods", "missing", "settings", "warnings"}


def test_every_figure_has_its_words_and_every_word_is_used():
    for each in definitions():
        assert each.words("title")
        assert each.is_explored or each.kind == "map" or 0 < len(each.words("sheet")) <= 31
    source = SQL + " ".join(path.read_text("utf-8") for path in (PROJECT / "idou").rglob("*.py"))
    parts = {"title", "sheet", "unit", "across", "note", "needs", "finding"}
    # A code may be put together, as 'grades.stage_' and a number are.
    starts = tuple(re.findall(r"'([\w.]+[._])' \|\||f['\"](?:report\.)?([\w.]+\.)\{", source))
    prefixes = tuple(filter(None, (start for pair in starts for start in pair)))
    codes = [code.removeprefix("report.") for code in texts("en") if code.startswith("report.")]
    unused = [
        code
        for code in codes
        if not (code.rpartition(".")[2] in parts or code.startswith(prefixes))
        and not re.search(rf"""['"](report\.)?{re.escape(code)}['"]""", source)
    ]
    assert unused == []


def test_a_figure_s_fixed_words_take_no_values():
    fixed = [
        each.words(part) for each in definitions() for part in ("title", "unit", "across", "note", "needs")
    ]
    assert [text for text in fixed if any(name for _, name, _, _ in Formatter().parse(text))] == []


def test_every_warning_of_the_build_has_a_meaning_for_readers():
    findings = (PROJECT / "models/quality").glob("*/*.sql")
    warnings = {path.stem for path in findings if "'warning'" in path.read_text("utf-8")}
    assert warnings - set(re.findall(r"'(\w+)'", query("cautions"))) == set()
    meanings = re.findall(r"\('(\w+)', \[", query("cautions"))
    assert [each for each in meanings if f"report.warning.{each}" not in texts("en")] == []


def test_the_exposure_lists_the_marts_that_the_report_reads():
    marts = {path.stem for path in (PROJECT / "models/marts").rglob("*.sql")}
    exposures = yaml.safe_load((PROJECT / "models/_exposures.yml").read_text())["exposures"]
    (listed,) = (exposure["depends_on"] for exposure in exposures if exposure["name"] == "report")
    read = marts & set(re.findall(r"(?:from|join|unpivot) (\w+)", SQL))
    assert set(listed) == {f"ref('{mart}')" for mart in read}


def test_one_area_s_figures_are_those_of_the_report_on_all(demo, plain):
    assert document(contents_of(demo.root, only="ZZ1"), "ZZ1") == document(plain, "ZZ1")


def test_the_projection_is_whichever_is_quoted_and_stands_beside_the_published_one_in_one_year(altered, demo):
    figures = document(altered, "ZZ11")
    own = demo.mapping(
        "select year, population from projection_summary where area = 'ZZ11' and scenario = 'more_children'"
    )
    tiles = {item: (result, explanation) for item, result, explanation in figures["headlines"].rows}
    result, explanation = tiles["Projected for 2045 (more_children)"]
    assert result == f"{own[2045]:,.0f}" and f"For 2050 it is {own[2050]:,.0f}" in explanation
    assert "width is borrowed" in explanation
    assert tiles["Projected for 2045 (IPSS 2023)"][0] == "9,000"
    gap = round(own[2045]) - 9000
    assert (
        f"it is {gap:,} ({100 * (own[2045] / 9000 - 1):.1f}%) above IPSS 2023"
        in figures["population"].finding
    )
    assert "further assumptions" in figures["population"].finding


def test_a_rate_that_is_not_reliable_or_of_another_kind_is_not_ranked(altered):
    figures = document(altered, "ZZ21")
    assert "Do not quote." in figures["generation_rate"].note
    assert not any("1,951" in words(figure) for figure in figures.values())
    ranked = [name for keyed in altered.figures["ranking"].values() for name, _ in keyed[0].rows]
    assert ranked and not {altered.areas[code].name for code in ("ZZ21", "ZZ22")} & set(ranked)


def test_names_and_labels_that_are_shared_are_told_apart(altered):
    names = [altered.areas[code].name for code in ("ZZ12", "ZZ13", "ZZ21")]
    assert names == ["Twin (ZZ12)", "Twin (ZZ13)", "Twin (Tessary (synthetic))"]
    assert {"same (nmr)", "same (ccr)", "same (mtx)"} < series(
        document(altered, "ZZ11")["scenario_paths"]
    ).keys()


def test_a_net_with_unknown_origins_has_its_caveat_wherever_it_stands(altered):
    figures = document(altered, "ZZ11")
    assert "from nowhere" in words(figures["headlines"]) and "from nowhere" in figures["moves"].note
    assert "Brannowick" in document(altered, "ZZ1")["parts_moves"].note


def test_areas_within_a_mere_group_are_compared_with_those_beside_it(altered):
    table = document(altered, "ZZ3")["parts_change"]
    assert len(table.rows) == 1 + 4 + 1 and "of these 4 areas" in table.finding


def test_zeros_alone_are_a_table(altered):
    assert document(altered, "ZZ14")["births_deaths"].kind == "table"


def test_a_reader_is_told_only_of_warnings_about_what_is_shown_and_never_what_to_do(altered):
    ((about, warning),) = document(altered, "ZZ11")["warnings"].rows
    assert about == "This area" and "of earlier years" in warning
    assert "cautions" in document(altered, "ZZ11")["headlines"].note
    assert "Brannowick" in words(document(altered, "ZZ1")["warnings"])
    assert "warnings" not in document(altered, "ZZ21")


def test_goals_homes_and_bands_appear_where_they_were_asked_for(altered, demo):
    assert "goals" in document(altered, "ZZ14") and "goals" not in document(altered, "ZZ11")
    needed = demo.value("select added_migrants from goal_combinations where combination = 'own_fertility'")
    assert f"{needed:.1f} more net migrants a year" in document(altered, "ZZ14")["goals"].finding
    assert "60 new homes bring 150 people" in document(altered, "ZZ1")["estates"].finding
    assert "estates" not in document(altered, "ZZ14")
    (pupils,) = (
        each for each in altered.figures["age_bands"]["ZZ14"] if each.choice == "primary school, demand"
    )
    expected = demo.mapping("""
        select year, demand from projected_demand
        where (area, scenario, band) = ('ZZ14', 'returnees', 'primary school')
    """)
    assert series(pupils)["returnees"] == approx(expected, abs=0.51)


def test_the_town_s_own_outlook_has_its_ages_and_its_assumptions(plain, demo):
    figures = document(plain, "ZZ14")
    old = demo.value("""
        select sum(population) from population_projections
        where (scenario, area, year, sex) = ('returnees', 'ZZ14', 2050, 'total') and age_from >= 65
    """)
    (row,) = (row for row in figures["outlook"].rows if row[:2] == ["returnees", "2050"])
    assert row[-2] == round(old)
    assert "in full by 2040, the total fertility rate is 1.8" in words(figures["assumptions"])
    assert "net migrants change by +5" not in words(document(plain, "ZZ21")["assumptions"])


def test_areas_are_compared_in_a_chosen_year_also_between_steps(demo):
    table = document(contents_of(demo.root, only="ZZ1", year=2043), "ZZ1")["parts_projection"]
    expected = demo.column("""
        select population from yearly_population_totals
        where is_quoted and year = 2043 and area like 'ZZ1%' order by area
    """)
    assert table.headings[2] == "Projected 2043"
    assert [row[2] for row in table.rows] == approx(expected, abs=0.51)


def test_what_cannot_be_drawn_is_one_list(demo, tmp_path):
    tables = demo.column("select table_name from duckdb_tables where schema_name = 'main'")
    emptied = ";".join(f"delete from {table}" for table in tables if table != "areas")
    figures = document(contents_of(altered_copy(demo, tmp_path, emptied), only="ZZ11"), "ZZ11")
    assert figures.keys() == {"missing", "sources"}
    assert ["Births and deaths", "Yearly births and deaths"] in figures["missing"].rows


def test_a_file_of_the_first_format_is_reported_and_says_so(demo, plain, tmp_path):
    later_columns = {
        "total_net_migration_rates": "is_headline tnmr_to_65 is_reliable caveat caveat_ja is_relative",
        "data_issues": "last_year message_ja issue_id",
        "projection_summary": "is_quoted interval_source interval_note_ja caveat caveat_ja",
        "projection_scenarios": "label label_ja evidence_year step_years follows",
    }
    later_marts = (
        "data_issue_details yearly_population_totals vital_rates recorded_change migration_by_partner"
    )
    drops = [
        f"alter table {mart} drop {name}" for mart, names in later_columns.items() for name in names.split()
    ]
    drops += [f"drop table {mart}" for mart in later_marts.split()]
    figures = document(contents_of(altered_copy(demo, tmp_path, ";".join(drops)), only="ZZ11"), "ZZ11")
    assert (
        "Run idou build" in figures["generation_rate"].note and "earlier version" in figures["missing"].note
    )
    assert figures["population"].rows == document(plain, "ZZ11")["population"].rows


@pytest.fixture(scope="module")
def shimane(japan):
    return contents_of(japan.root, only="32")


def test_partners_and_births_are_those_of_the_files(shimane):
    flows = [row for row in read_csv(real_data("japan/tidy/flows.csv")) if row["year"] == "2018"]
    given = {(row["origin"], row["destination"]): int(row["count"]) for row in flows}
    (partners,) = (each for each in shimane.figures["partners"]["32"] if each.choice == "2018")
    assert len(partners.rows) == 10
    assert partners.rows[0] == ["Hiroshima", given["34", "32"], given["32", "34"]]
    rows = read_csv(real_data("japan/tidy/births.csv"))
    births = sum(
        int(row["count"])
        for row in rows
        if (row["area"], row["year"]) == ("32", "2023") and row["sex"] != "total"
    )
    assert by_style(document(shimane, "32")["births_deaths"])["gain"][2023] == births


def test_shimane_s_rate_and_its_place_are_the_published_ones(shimane):
    figures = document(shimane, "32")
    assert "−17.6%" in words(figures["generation_rate"]) and "+22.1%" in words(figures["generation_rate"])
    assert "671,126" in words(figures["headlines"])
    # Hirosima finds Nagasaki and then Saga lowest.
    (men,) = (each for each in shimane.figures["ranking"]["parts:JP"] if each.choice == "1960–1965, Men")
    assert [name for name, _ in men.rows[-2:]] == ["Saga", "Nagasaki"]
    (distances,) = (each for each in shimane.figures["distances"]["32"] if each.choice == "2018")
    assert "mean 287 km, median 152 km" in distances.finding


def test_the_schedules_and_the_scale_curve_are_the_marts(shimane, japan):
    figures = document(shimane, "32")
    fitted = japan.mapping("""
        select age_from, fitted_rate from migration_age_model_rates
        where is_national and sex = 'male' and year = 2025
    """)
    assert by_style(figures["age_profile"])["model_male"] == approx(fitted, abs=0.0051)
    scales = japan.mapping(
        "select zones, cmi from migration_by_scale where year = 2025 and nationality = 'total'"
    )
    assert by_style(figures["cmi_by_scale"])["own"] == approx(scales, abs=0.0051) and len(scales) == 5
    assert "Rogers and Castro" in figures["age_model"].note


def test_without_outlines_other_areas_are_called_what_they_are(shimane, altered, plain):
    assert "The nearest areas within Japan" in document(shimane, "32")["neighbours_change"].scope
    assert "The other areas within North Orvane" in document(altered, "ZZ11")["neighbours_change"].scope
    assert "map" in document(plain, "ZZ11") and "map" not in document(altered, "ZZ11")
