"""A warning is rare: one row for a cause, with every finding kept behind it."""

import pytest

WARNINGS = "select issue || ': ' || message from data_issues where severity = 'warning'"


@pytest.mark.parametrize(("workspace", "most"), [("demo", 0), ("japan", 15), ("official", 100)])
def test_warnings_are_few(workspace, most, request):
    warnings = request.getfixturevalue(workspace).column(WARNINGS)
    assert len(warnings) <= most, "\n".join(warnings)


@pytest.mark.parametrize("workspace", ["demo", "japan", "official"])
def test_every_finding_is_in_japanese_too(workspace, request):
    query = "select distinct issue from data_issue_details where strlen(message_ja) = length(message_ja)"
    built = request.getfixturevalue(workspace)
    assert built.column(query) == []
    assert built.column("select distinct issue from data_issue_details where message_ja = message") == []


def test_a_cause_spans_the_years_of_its_findings(japan):
    spans = "select issue_id, min(year) as year, max(last_year) as last_year from data_issue_details"
    assert japan.rows(f"{spans} group by all order by all") == japan.rows(
        "select issue_id, year, last_year from data_issues order by all"
    )
    # Japan's births begin in 1975, so the periods that end in 1955 to 1975 lack them in every area.
    row = japan.row("from data_issues where issue = 'births_missing'")
    assert (row["area"], row["year"], row["last_year"]) == (None, 1955, 1975)
