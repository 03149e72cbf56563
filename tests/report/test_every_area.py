"""The figures and sentences of every area of Japan, against the marts and against one another."""

import re
from collections import defaultdict

import pytest
from pytest import approx

from idou.report.outline import definitions
from tests.support import real_data
from tests.support.reports import by_style, contents_of, document, series, words

NUMBER = r"[+−]?\d[\d,]*(?:\.\d+)?"


def numbers(text):
    return [float(each.replace(",", "").replace("−", "-")) for each in re.findall(NUMBER, text)]


@pytest.fixture(scope="module")
def contents(official):
    return contents_of(official.root, "ja", geojson=real_data("japan/outlines/N03-21_210101.json"))


@pytest.fixture(scope="module")
def documents(contents):
    assert len(contents.areas) > 1900
    return {area: document(contents, area) for area in contents.areas}


@pytest.fixture(scope="module")
def everything(contents):
    return [figure for keyed in contents.figures.values() for choices in keyed.values() for figure in choices]


def tiles(figures):
    return {item: numbers(result)[0] for item, result, _ in figures["headlines"].rows if numbers(result)}


def tile(figures, start):
    (value,) = (value for item, value in tiles(figures).items() if re.match(start, item))
    return value


def test_no_chart_is_empty(everything):
    charts = [figure for figure in everything if figure.is_chart]
    assert len(charts) > 25_000
    for figure in charts:
        assert all(series(figure).values())
        assert any(value for values in series(figure).values() for value in values.values())
        assert len(figure.rows) > 1 or figure.kind in ("columns", "bars")


def test_every_section_opens_with_a_finding_and_no_word_is_left_open(documents, everything):
    for figures in documents.values():
        in_order = [figures[each.name] for each in definitions() if each.name in figures]
        openings = {figure.definition.section: figure for figure in reversed(in_order)}
        assert [name for name, figure in openings.items() if not figure.finding and name != "notes"] == []
    said = {words(figure) for figure in everything if figure.definition.of != "all"}
    unfilled = (
        r"None|null|nan\b|不明[人%年]|[{}]|−0(\.0+)?[^.\d]|[a-z]+_[a-z]+|[a-z]+ [a-z]+ [a-z]+|してください"
    )
    assert [text for text in said if re.search(unfilled, text)][:3] == []


@pytest.mark.parametrize(
    ("name", "style", "mart"),
    [
        (
            "history",
            "census",
            "population as value from population_totals where kind = 'census' and {everyone}",
        ),
        (
            "history",
            "register",
            "population as value from population_totals where kind = 'register' and {everyone}",
        ),
        ("population", "quoted", "population as value from projection_summary where {quoted}"),
        ("population", "upper", "upper_80 as value from projection_summary where {quoted}"),
        ("births_deaths", "gain", "births as value from recorded_change where {everyone}"),
        ("births_deaths", "loss", "deaths as value from recorded_change where {everyone}"),
        ("moves", "net", "net_migrants as value from area_migration where {everyone}"),
        ("abroad", "gain", "entries as value from recorded_change where {everyone}"),
        ("fertility", "own", "total_fertility_rate as value from vital_rates"),
        (
            "vision",
            "simulation_2",
            "population as value from population_vision_paths where variant = 'simulation_2'",
        ),
    ],
)
def test_a_line_is_its_mart_s(documents, official, name, style, mart):
    everyone, quoted = "sex = 'total' and nationality = 'total'", "is_quoted and level != 'block'"
    expected = defaultdict(dict)
    for row in official.rows(f"select area, year, {mart.format(everyone=everyone, quoted=quoted)}"):
        if row["value"] is not None:
            expected[row["area"]][row["year"]] = row["value"]
    drawn = {area: figures[name] for area, figures in documents.items() if name in figures}
    assert len(drawn) > 1700
    for area, figure in drawn.items():
        lines = [
            line for own, line in zip(figure.styles, series(figure).values(), strict=True) if own == style
        ]
        margin = 0.51 * 10**-figure.definition.digits
        assert not expected[area] or approx(expected[area], abs=margin) in lines, area


def test_the_headlines_are_the_latest_that_the_marts_have(documents, official):
    def latest(column, mart, where="sex = 'total' and nationality != 'foreign'", order="(year, nationality)"):
        return official.mapping(
            f"select area, arg_max({column}, {order}) from {mart} where {where} group by area"
        )

    people = latest(
        "population", "population_totals", order="(year, nationality, kind = 'census', kind = 'estimate')"
    )
    natural, social = (latest(name, "recorded_change") for name in ("natural_change", "social_change"))
    for area, figures in documents.items():
        assert tile(figures, "人口") == approx(people[area], abs=0.5), area
        if natural.get(area) is not None:
            assert tile(figures, "自然増減") == approx(natural[area], abs=0.5), area
        if social.get(area) is not None:
            assert tile(figures, "社会増減|国内外") == approx(social[area], abs=0.5), area


def test_a_projection_has_one_value_wherever_it_stands(documents, contents):
    names = {area.name: code for code, area in contents.areas.items()}
    quoted = {
        area: by_style(each["population"])["quoted"]
        for area, each in documents.items()
        if "population" in each
    }
    for area, line in quoted.items():
        figures = documents[area]
        for item, value in tiles(figures).items():
            if "将来推計" in item:
                style = "reference" if "社人研" in item else "quoted"
                assert by_style(figures["population"])[style][numbers(item)[0]] == value
        assert max(line.items())[1] in numbers(figures["headlines"].finding)
        outlook = figures["outlook"]
        column = {heading: [row[at] for row in outlook.rows] for at, heading in enumerate(outlook.headings)}
        years = list(map(int, column["年"]))
        assert column["総人口"] == [line[year] for year in years]
        if "高齢化率 (%)" in column:
            assert column["高齢化率 (%)"] == [by_style(figures["ageing"])["quoted"][year] for year in years]
            assert column["65歳以上"] == [by_style(figures["age_groups"])["old"][year] for year in years]
            bars = [cell for row in figures["pyramid"].rows for cell in row[3:]]
            assert sum(bars) == approx(line[years[-1]], abs=len(bars) / 2)
    for name in ("parts_projection", "neighbours_projection"):
        for figure in (figure for choices in contents.figures[name].values() for figure in choices):
            for row in (row for row in figure.rows if row[2] is not None):
                line = quoted[names[row[0]]]
                assert row[1:3] == [min(line.items())[1], line[int(figure.choice)]]


def test_a_row_s_percentage_is_of_the_counts_in_that_row(contents):
    tables = ("parts_change", "neighbours_change", "parts_projection", "neighbours_projection")
    figures = [figure for name in tables for choices in contents.figures[name].values() for figure in choices]
    rows = [
        row
        for figure in figures
        if "増減率 (%)" in figure.headings
        for row in figure.rows
        if row[3] is not None
    ]
    assert len(rows) > 20_000
    for _, first, last, change, *_ in rows:
        assert change == approx(100 * (last / first - 1), abs=0.051 + 100 / first)


def test_a_rate_has_one_value_and_is_ranked_only_among_its_kind(documents, contents, official):
    latest = "select * from total_net_migration_rates where is_headline and sex = 'total' and end_year = 2020"
    rates = {row["area"]: row for row in official.rows(latest) if row["tnmr"] is not None}
    for area, rate in rates.items():
        figures = documents[area]
        shown, name = figures["generation_rate"].rows[0][1], contents.areas[area].name
        ranked = dict(figures["ranking"].rows) if "ranking" in figures else {}
        if rate["is_reliable"]:
            assert numbers(shown) == approx([100 * rate["tnmr"]], abs=0.051)
            assert ranked.get(name) == (numbers(shown)[0] if rate["is_relative"] and ranked else None)
            assert figures["generation"].rows[-1][1] == approx(100 + 100 * rate["tnmr"], abs=0.51)
        else:
            assert shown == "信頼性が低い" and name not in ranked and "generation" not in figures
    assert not rates["JP"]["is_relative"]
    assert len(documents["32"]["ranking"].rows) == 47


def test_a_sentence_has_only_numbers_that_its_figure_shows(documents):
    for name in (
        "history",
        "age_groups",
        "ageing",
        "fertility",
        "vision",
        "households",
        "generation",
        "outlook",
    ):
        for figure in (figures[name] for figures in documents.values() if name in figures):
            shown = {float(cell) for row in figure.rows for cell in row if cell is not None}
            # Ages and the simulations' names, and a change that is worked out from two of the numbers.
            sentence = re.sub(
                r"\d+～\d+歳|\d+歳以上|65歳|パターン1|（[+−][\d.]+%）|（0\.0%）", "", figure.finding
            )
            assert set(numbers(sentence)) <= shown, figure.finding


def test_an_evacuated_town_has_its_register_and_no_projection(documents):
    futaba = documents["07546"]
    assert tile(futaba, "人口") == 5789
    assert "居住者は0人" in words(futaba["headlines"]) and "推計していません" in words(futaba["headlines"])
    assert not {"population", "outlook", "vision", "generation_rate", "households"} & futaba.keys()
    assert futaba["pyramid"].scope == "住民基本台帳"
    assert "転入と転出が同数" in futaba["abroad"].finding
    assert "他の地域に住む" in words(futaba["warnings"])


def test_a_town_that_few_have_returned_to_says_so_and_has_fewer_households_than_people(documents, official):
    namie = documents["07547"]
    assert "1,923人を基準に" in namie["headlines"].finding and "他の地域に住んでいる" in words(
        namie["headlines"]
    )
    assert "帰還" in words(namie["warnings"]) and "浪江町" in documents["07546"]["neighbours_change"].note
    households = official.value("""
        select households from projected_households
        where (scenario, area, year) = ('recommended', '07547', 2020)
    """)
    # The register of that January has 17,166 people in 6,855 households.
    assert households == approx(1923 * 6855 / 17166, rel=0.001)


def test_a_city_s_moves_are_of_the_last_year_that_has_them(documents):
    kobe = documents["28100"]
    assert "2025年に−405人" in words(kobe["headlines"])
    assert "12年中11年" in kobe["moves"].finding
    assert len(kobe["parts_change"].rows) == 1 + 9


@pytest.mark.parametrize(
    ("area", "others", "relation"),
    [
        ("17205", {"輪島市", "能登町"}, "境界を接する"),
        ("32501", {"益田市", "吉賀町", "山口市", "萩市"}, "境界を接する"),
        ("32", {"鳥取県", "広島県", "山口県"}, "境界を接する"),
    ],
)
def test_neighbours_adjoin_whatever_their_prefecture(documents, area, others, relation):
    table = documents[area]["neighbours_change"]
    assert {name for name, *_ in table.rows[1:-1]} == others and relation in table.scope


def test_an_island_s_neighbours_are_the_nearest_and_are_called_so(documents):
    table = documents["32525"]["neighbours_change"]
    assert {"西ノ島町", "知夫村", "隠岐の島町"} < {name for name, *_ in table.rows}
    assert "境界を接する地域はありません" in table.scope


def test_a_prefecture_compares_all_its_municipalities(documents):
    for name in ("parts_change", "parts_births", "parts_moves", "parts_grades", "parts_projection"):
        assert len(documents["37"][name].rows) == 1 + 17
    assert "59地域中" in documents["07"]["parts_change"].finding
