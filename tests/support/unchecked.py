"""The end of a test run says what was not checked, as a count of skips is easily taken for a pass."""

import textwrap
from collections import Counter
from pathlib import PurePosixPath

import pytest

from tests.support import NO_REAL_DATA, SHARED_DATA, manifest_rows


# As the outermost wrapper it writes after pytest's long list of skips, just above the closing line.
@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_terminal_summary(terminalreporter):
    result = yield
    # Under xdist only the reports reach this process, so all is read from their reasons.
    reasons = {report.nodeid: report.longrepr[2] for report in terminalreporter.stats.get("skipped", [])}
    if lines := [*without_real_data(reasons), *without_chromium(reasons)]:
        terminalreporter.section("not checked", yellow=True)
        for line in lines:
            terminalreporter.line(line)
    return result


def without_real_data(reasons):
    lacks = {test: text.partition(NO_REAL_DATA)[2] for test, text in reasons.items() if NO_REAL_DATA in text}
    if not lacks:
        return []
    rows = [row for names in lacks.values() for name in names.split(", ") for row in manifest_rows(name)]
    return [
        f"{skipped(lacks)} for lack of real data, so their published figures were NOT checked.",
        listing("Tests", areas(lacks)),
        listing("Data", {folder_of(row["file"]) for row in rows}),
        listing("Publishers", {name for row in rows for name in row["publisher"].split("; ")}),
        "tests/real_data.csv says where to get each file, and which are not public in this form.",
        f"Put them in the folder that IDOU_SHARED_DATA names, now {SHARED_DATA}",
    ]


def without_chromium(reasons):
    tests = [test for test, text in reasons.items() if "Chromium is not installed" in text]
    if not tests:
        return []
    return [
        f"{skipped(tests)} for lack of Chromium, so the report was NOT checked in a browser.",
        listing("Tests", areas(tests)),
    ]


def skipped(tests):
    return "1 test was skipped" if len(tests) == 1 else f"{len(tests)} tests were skipped"


def areas(tests):
    counts = Counter(folder_of(test.partition("::")[0]).removeprefix("tests/") for test in tests)
    return [f"{area} ({count})" for area, count in counts.items()]


def folder_of(file):
    """At most two levels deep. A file at the top stands for itself."""
    return "/".join(PurePosixPath(file).parent.parts[:2]) or file


def listing(label, items):
    text = f"{label}: {', '.join(sorted(items))}"
    return textwrap.fill(text, 100, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)
