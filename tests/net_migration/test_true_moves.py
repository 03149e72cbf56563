"""The demo country's estimates against the moves that the simulation made."""

import pytest

from benchmarks.net_migration_accuracy import ERRORS, true_events


@pytest.fixture(scope="module")
def errors(demo):
    return demo.rows(ERRORS, true_events(demo.root))


# Chance deaths and the 1% of unknown age put about one person in a hundred wrong in a cohort of this size.
@pytest.mark.parametrize(
    ("source", "methods", "least_correlation", "most_per_100"),
    [
        ("life_table", 3, 0.97, 1),
        ("balanced", 3, 0.93, 1.5),
        ("census", 3, 0.93, 1.5),
        ("recorded_moves", 1, 0.88, 1.5),
        ("earlier_residence", 1, 0.97, 0.5),
    ],
)
def test_estimates_agree_with_true_moves(errors, source, methods, least_correlation, most_per_100):
    found = [row for row in errors if row["survival_source"] == source]
    assert len(found) == methods
    for row in found:
        assert row["correlation_under_65"] > least_correlation
        assert row["error_per_100_under_65"] < most_per_100
        assert row["error_per_100_older"] < 5


def test_the_demo_has_every_source(demo):
    assert set(demo.column("select distinct survival_source from total_net_migration_rates")) == {
        "life_table",
        "balanced",
        "census",
        "published_survival",
        "published_rates",
        "recorded_moves",
        "earlier_residence",
    }
