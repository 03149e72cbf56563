"""The report in a browser with no network. Every page is also checked for errors and requests."""

import csv
import io
import re
from itertools import count
from xml.etree import ElementTree

import pypdfium2
import pytest

from tests.support import altered_copy, idou

HOSTILE = "=1+1</script><img src=x onerror=alert(1)>{name}'\"&amp;"
VISITS = count()
PHONE = {"width": 390, "height": 800}
# The size on the screen of each chart's smallest text.
SMALLEST_TEXT = """charts => Math.min(...charts.flatMap(chart => [...chart.querySelectorAll("text")].map(
    text => parseFloat(text.getAttribute("font-size")) * text.getScreenCTM().a / Math.cos(
        Math.atan2(text.getScreenCTM().b, text.getScreenCTM().a)) || 99)))"""


@pytest.fixture(scope="module")
def prefectures(japan, open_report):
    return open_report(japan.root, "--lang", "ja", "--area", "島根")


@pytest.fixture
def shimane(prefectures):
    yield prefectures
    prefectures.page.set_viewport_size({"width": 1280, "height": 900})
    prefectures.visit(f"area=32&visit={next(VISITS)}")


@pytest.fixture(scope="module")
def hostile(demo, tmp_path_factory):
    changes = f"""
        update areas set area_name_en = $${HOSTILE}$$ where area = 'ZZ11';
        update data_sources set file = file || $${HOSTILE}$$;
    """
    return altered_copy(demo, tmp_path_factory.mktemp("synthetic"), changes)


@pytest.fixture(scope="module")
def synthetic(hostile, open_report):
    return open_report(hostile, "--area", "ZZ11")


@pytest.fixture(scope="module")
def one_area(hostile, open_report):
    return open_report(hostile, "--only", "ZZ11")


def choose(report, box, typed):
    report.page.fill(box, typed)
    report.after(lambda: report.page.press(box, "Enter"))


def filled_shares(pdf):
    """How far down each page its text reaches, but for the page's number."""
    shares = []
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        bottoms = [text.get_charbox(at)[1] for at in range(text.count_chars())]
        shares.append(1 - min(bottom for bottom in bottoms if bottom > 40) / page.get_height())
    return shares


def test_it_opens_on_the_area_asked_for(shimane):
    assert shimane.text("h1") == "島根県の人口の現状と将来"
    assert "671,126人" in shimane.text("#headlines") and "合成データ" not in shimane.text("body")
    assert shimane.page.locator("section:not([hidden]) > h2 + article .finding:first-child").count() >= 8


@pytest.mark.parametrize(
    ("typed", "name"), [("おき", None), ("沖縄", "沖縄県"), ("KYOTO", "京都府"), ("０１", "北海道")]
)
def test_an_area_is_found_by_a_part_of_its_name_in_either_language_or_by_its_code(shimane, typed, name):
    if name:
        choose(shimane, "#search", typed)
    else:
        shimane.page.fill("#search", typed)
        assert shimane.text("#search-found") == "該当する地域はありません"
    assert shimane.text("h1").startswith(name or "島根県")


def test_back_and_a_bookmark_show_the_area_of_the_address(shimane):
    choose(shimane, "#search", "鳥取")
    shimane.page.focus("#ranking select")
    shimane.after(lambda: shimane.page.select_option("#ranking select", "1960～1965、男"))
    assert shimane.page.evaluate("document.activeElement.matches('#ranking select')")
    assert "長崎県（" in shimane.text("#ranking .finding") and "1960～1965" in shimane.text("#map .scope")
    shimane.after(shimane.page.go_back)
    assert "2015～2020" in shimane.text("#ranking .scope") and shimane.text("h1").startswith("鳥取県")
    shimane.after(shimane.page.go_back)
    assert shimane.text("h1").startswith("島根県") and shimane.page.input_value("#search") == "島根県"
    shimane.visit("area=13")
    assert "14,047,594人" in shimane.text("#headlines")
    shimane.visit("area=99")
    assert "99" in shimane.text("#notice")


def test_a_click_on_the_map_or_in_a_table_chooses_an_area(shimane):
    shimane.after(lambda: shimane.page.locator("#map text", has_text="沖縄").last.click(force=True))
    assert shimane.text("h1").startswith("沖縄県")
    shimane.after(lambda: shimane.page.click("#neighbours_change a:text('全国')"))
    assert "126,146,099人" in shimane.text("#headlines")


def test_two_areas_stand_side_by_side_and_share_what_is_the_same(shimane):
    choose(shimane, "#compare", "鳥取")
    own, other = shimane.page.locator("#headlines .side").all()
    assert "671,126人" in own.inner_text() and "553,407人" in other.inner_text()
    assert own.bounding_box()["y"] == other.bounding_box()["y"]
    assert shimane.page.locator("#ranking .side").count() == 1
    assert len(re.findall(r"(島根|鳥取)県 −\d", shimane.page.text_content("#ranking svg"))) == 2
    shimane.after(lambda: shimane.page.fill("#compare", ""))
    assert shimane.page.locator("#headlines .side").count() == 1


def test_a_saved_chart_stands_alone_under_a_name_of_its_own(shimane):
    name, picture = shimane.saved("fertility", "svg")
    text = "".join(ElementTree.fromstring(picture).itertext())
    assert name == "32_島根県_fertility.svg"
    assert all(part in text for part in ("島根県: 合計特殊出生率", "子どもの数です", "資料：", "births.csv"))
    name, picture = shimane.saved("ranking", "png")
    assert name == "32_島根県_ranking_2015_2020.png" and picture.startswith(b"\x89PNG")


def test_saved_data_are_whole_people_with_their_notes(shimane, japan):
    rows = list(csv.reader(io.StringIO(shimane.saved("population", "csv")[1].decode("utf-8-sig"))))
    headings, *grid = rows[: rows.index([])]
    assert all(re.fullmatch(r"\d*", cell) for row in grid for cell in row)
    expected = japan.value(
        "select population from projection_summary where is_quoted and area = '32' and year = 2050"
    )
    assert (grid[-1][0], grid[-1][headings.index("将来推計（推奨手法）")]) == ("2050", f"{expected:.0f}")
    assert "島根県" in rows[len(grid) + 2][0] and rows[-1][0].startswith("資料：")
    table = shimane.saved("neighbours_projection", "csv")[1].decode("utf-8-sig").splitlines()
    assert table[1].startswith(f'"島根県",671126,{expected:.0f},-')


def test_on_a_phone_text_is_legible_and_a_table_that_is_cut_says_so(shimane):
    shimane.after(lambda: shimane.page.set_viewport_size(PHONE))
    assert shimane.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert shimane.page.eval_on_selector_all(".chart svg", SMALLEST_TEXT) >= 10.5
    cut = shimane.page.eval_on_selector_all(
        ".scroll",
        "all => all.filter(box => box.scrollWidth > box.clientWidth + 1)"
        ".map(box => box.previousSibling.className)",
    )
    assert cut and set(cut) == {"hint"}
    # It is printed at the paper's width all the same.
    shares = filled_shares(shimane.page.pdf(prefer_css_page_size=True))
    assert len(shares) < 25 and min(shares[:-1]) > 0.5


def test_every_chart_has_an_accessible_name_and_tooltips(synthetic):
    charts = synthetic.page.eval_on_selector_all(
        ".chart",
        """charts => charts.map(chart => ({
            name: chart.querySelector("svg[role=img]").ariaLabel,
            title: chart.parentNode.querySelector("h3").textContent,
            tooltips: [...chart.querySelectorAll(".role-mark > *")].some(mark => mark.__data__.tooltip),
        }))""",
    )
    assert len(charts) > 35
    assert [
        chart for chart in charts if not (chart["tooltips"] and chart["name"].startswith(chart["title"]))
    ] == []
    assert not re.findall(r"undefined|NaN|null", synthetic.page.text_content("main").replace(HOSTILE, ""))


@pytest.mark.parametrize("name", ["synthetic", "one_area"])
def test_names_stay_text_and_all_is_labelled_synthetic(name, request):
    report = request.getfixturevalue(name)
    assert report.text("h1") == f"{HOSTILE}: population and its outlook"
    assert HOSTILE in report.text("#sources") and report.page.locator("img").count() == 0
    report.page.locator("#ranking .mark-rect.role-mark path").last.hover()
    assert HOSTILE in report.text("#tooltip")
    assert f"\"'{HOSTILE[:5]}" in report.saved("neighbours_change", "csv")[1].decode()
    assert "Synthetic data" in report.text("header")
    assert all("synthetic data" in report.saved("history", each)[1].decode() for each in ("svg", "csv"))


def test_one_area_s_page_is_whole_without_its_script(one_area, browser):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(one_area.address)
        assert page.locator(".chart").count() == page.locator(".chart > svg[aria-label]").count() > 20
        for selector in (".finding", "table", ".note", ".credit"):
            assert (
                page.locator(selector).all_text_contents()
                == one_area.page.locator(selector).all_text_contents()
            )


def test_a_pdf_has_the_main_figures_first_the_sources_last_and_no_page_left_empty(japan, browser, tmp_path):
    target = tmp_path / "shimane.pdf"
    result = idou("report", japan.root, "--only", "Shimane", "--output", target)
    assert result.returncode == 0, result.stderr
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(target)]
    assert all(
        part in pages[0]
        for part in ("671,126", "Natural change", "Projected for 2050", "counted and projected")
    )
    assert japan.value("select sha256 from data_sources where file = 'moves.csv'")[:30] in "".join(pages[-2:])
    assert 8 <= len(pages) <= 16 and min(filled_shares(target)[:-1]) > 0.55
