"""What an analyst waits for on the large country: a query for one area, and the report."""

import shutil
from functools import partial
from pathlib import Path
from statistics import median

import duckdb
from playwright.sync_api import sync_playwright

from benchmarks.measure import run, seconds_of, verdict

QUERIES = {
    "moves by year": "from area_migration where area = '{}'",
    "population by age": "from populations where area = '{}'",
    "total net migration rates": "from total_net_migration_rates where area = '{}'",
    "projections": "from population_projections where area = '{}'",
    "a year's flows out": "from migration_flows where origin = '{}' and year = 2020 and sex = 'total'",
    "a year's flows in": "from migration_flows where destination = '{}' and year = 2020 and sex = 'total'",
    "area_profile": "from area_profile('{}')",
    "top_partners": "from top_partners('{}')",
}
AREAS = [f"M{number:04}" for number in range(50, 1900, 200)]


def queries(workspace: Path) -> None:
    """The median over ten areas, each asked for once, with every row fetched."""
    with duckdb.connect(workspace / "idou.duckdb", read_only=True) as connection:

        def fetch(query: str) -> None:
            if not connection.execute(query).fetchall():
                raise SystemExit(f"No rows: {query}")

        for name, query in QUERIES.items():
            milliseconds = 1000 * median(seconds_of(partial(fetch, query.format(area))) for area in AREAS)
            verdict(f"One area, {name}: {milliseconds:.0f} ms", "50 ms", milliseconds < 50)


def report(workspace: Path) -> None:
    writing = run("idou", "report", "--area", AREAS[3], workspace=workspace)
    path = workspace / "report.html"
    megabytes = path.stat().st_size / 1e6
    verdict(f"Report: {megabytes:.1f} MB, written in {writing.seconds:.0f} s", "15 MB", megabytes < 15)
    if not (chromium := shutil.which("chromium")):
        print("Drawing the report: skipped, as Chromium is not installed.")
        return
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        times = []
        for _ in range(3):
            page = browser.new_page(viewport={"width": 1280, "height": 900})
            page.goto(path.as_uri())
            page.wait_for_selector("body[data-state=drawn]", timeout=120_000)
            times.append(page.evaluate("performance.now()") / 1000)
            page.close()
    verdict(f"Report, every chart drawn: {median(times):.1f} s", "3 s", median(times) < 3)
