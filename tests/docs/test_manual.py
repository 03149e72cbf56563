import re

import pytest

from tests.support import PROJECT, idou

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    names = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
    return {*names, *(f"{name}-1" for name in names if names.count(name) > 1)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor


def test_the_readme_leads_to_every_page():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in PAGES[0].read_text("utf-8")] == []


def test_every_mart_is_listed():
    listed = (PROJECT / "docs/marts.md").read_text("utf-8")
    marts = [path.stem for path in (PROJECT / "models/marts").rglob("*.sql")]
    assert [mart for mart in marts if f"`{mart}`" not in listed] == []


def test_the_readme_s_first_query_has_an_answer(demo):
    query = re.search(r'run.py sql --dir demo "(.*?)"', PAGES[0].read_text("utf-8"), re.DOTALL)[1]
    result = idou("sql", "--dir", demo.root, "--format", "csv", query)
    assert sorted(line.split(",")[0] for line in result.stdout.split()[1:]) == ["district", "region"]


def test_the_readme_quotes_the_worst_and_the_best_coverage_that_the_benchmark_wrote():
    page = (PROJECT / "docs/accuracy.md").read_text("utf-8")
    rows = re.search(r"figures: coverage -->(.*?)<!-- end", page, re.DOTALL)[1].strip().splitlines()[2:]
    readme = " ".join(PAGES[0].read_text("utf-8").split())
    for are_few in (False, True):
        kept = [row for row in rows if bool(re.search("Australia|Iceland", row)) == are_few]
        figures = [int(figure) for row in kept for figure in re.findall(r"\d+", row)]
        assert f"{min(figures)}% to {max(figures)}%" in readme
