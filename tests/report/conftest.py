import shutil
from dataclasses import dataclass, field
from typing import Any

import pytest
from playwright.sync_api import sync_playwright

from tests.support import idou


@dataclass
class Report:
    """An open report, with all that it complained of or asked the network for."""

    page: Any
    complaints: list = field(default_factory=list)

    def wait(self):
        self.page.wait_for_selector("body[data-state=drawn]", timeout=120_000)

    def choose(self, **choices):
        for name, value in choices.items():
            self.page.select_option(f"#pick-{name}", value)
        self.wait()

    def text(self, selector):
        return self.page.locator(selector).first.inner_text()

    def marks(self, card):
        """The data behind each mark of a chart, as Vega drew it."""
        return self.page.eval_on_selector_all(
            f"#{card} .role-mark > *", "marks => marks.map(mark => mark.__data__.datum).filter(Boolean)"
        )

    def lacking(self):
        return self.page.eval_on_selector_all(
            "figure:not([hidden]):has(.needs)", "figures => figures.map(figure => figure.id)"
        )


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def open_report(browser):
    reports = []

    def opened(workspace, *options):
        result = idou("report", workspace, "--output", workspace / "report.html", *options)
        assert result.returncode == 0, result.stderr
        report = Report(browser.new_context(offline=True, viewport={"width": 1280, "height": 900}).new_page())
        address = (workspace / "report.html").as_uri()
        complain = report.complaints.append
        report.page.on("pageerror", complain)
        report.page.on("dialog", complain)
        report.page.on("console", lambda message: message.type == "error" and complain(message.text))
        report.page.on("request", lambda request: request.url != address and complain(request.url))
        report.page.goto(address)
        if "--only" not in options:
            report.wait()
        reports.append(report)
        return report

    yield opened
    for report in reports:
        report.page.context.close()
        assert report.complaints == []
