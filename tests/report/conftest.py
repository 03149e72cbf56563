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
    address: str
    complaints: list = field(default_factory=list)

    def wait(self):
        self.page.wait_for_selector("body[data-state=drawn]", timeout=120_000)

    def visit(self, choices):
        """As a bookmark would, in the same tab."""
        self.after(lambda: self.page.evaluate("hash => { location.hash = hash }", choices))

    def after(self, action):
        """Does something that changes the address, and waits until the page has followed."""
        self.page.evaluate("delete document.body.dataset.state")
        action()
        self.wait()

    def text(self, selector):
        return self.page.locator(selector).first.inner_text()

    def saved(self, figure, file_format):
        with self.page.expect_download() as download:
            self.page.locator(f"#{figure} [data-format={file_format}]").first.click()
        return download.value.suggested_filename, download.value.path().read_bytes()


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def open_report(browser, tmp_path_factory):
    reports = []

    def opened(workspace, *options):
        path = tmp_path_factory.mktemp("report") / "report.html"
        result = idou("report", workspace, "--output", path, *options)
        assert result.returncode == 0, result.stderr
        context = browser.new_context(offline=True, viewport={"width": 1280, "height": 900})
        report = Report(context.new_page(), path.as_uri())
        complain = report.complaints.append
        report.page.on("pageerror", complain)
        report.page.on("dialog", complain)
        report.page.on(
            "console", lambda message: message.type in ("error", "warning") and complain(message.text)
        )
        report.page.on("request", lambda request: request.url != report.address and complain(request.url))
        report.page.goto(report.address)
        report.wait()
        reports.append(report)
        return report

    yield opened
    for report in reports:
        report.page.context.close()
        assert report.complaints == []
