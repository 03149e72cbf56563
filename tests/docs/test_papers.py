"""Three of the papers' tables. Itoh's needs a scenario, and is among the tests of projections."""

from pytest import approx

from tests.support.papers import assert_the_manual_has, reproduced


def test_nemoto_s_table_1(japan):
    rows = reproduced(japan, "nemoto_table_1")
    # The parts are differences, which magnify the error of a borrowed age pattern.
    expected = [approx(row["published"], rel=0.04 if "due" in row["figure"] else 0.004) for row in rows]
    assert len(rows) == 10 and [row["idou"] for row in rows] == expected
    assert_the_manual_has("nemoto_table_1", rows)


def test_hirosima_s_figures(japan):
    assert_the_manual_has("hirosima_figures_2_to_4", reproduced(japan, "hirosima_figures_2_to_4"))


def test_the_bureau_s_estimates(japan):
    rows = reproduced(japan, "bureau_estimates")
    assert all(row["mean_gap"] < 0.1 for row in rows if row["year"] < 2010)
    assert_the_manual_has("bureau_estimates", rows)
