"""The sparse SQL against dense matrices counted from the simulation's individual moves."""

import json

import numpy as np
import pytest
from pytest import approx

YEAR = 2020
EVERYONE = f"year = {YEAR} and basis = 'event' and nationality = 'total' and sex = 'total'"
DISTRICTS = f"level = 'district' and {EVERYONE}"


@pytest.fixture(scope="module")
def truth(demo):
    class Truth:
        areas = demo.column("select area from areas where level = 'district' order by area")
        parents = np.array(demo.column("select parent from areas where level = 'district' order by area"))
        moves = np.zeros((len(areas), len(areas)))
        km = np.zeros_like(moves)
        # The census of the year, which has some unknown ages but every person.
        people = np.array(
            demo.column(
                "select sum(count)::double from read_parquet(?) where year = ? group by area order by area",
                str(demo.root / "truth" / "synthetic_population.parquet"),
                YEAR,
            )
        )
        events = demo.rows(
            "select area, destination, age from read_parquet(?) where event = 'move' and year = ?",
            str(demo.root / "truth" / "synthetic_events.parquet"),
            YEAR,
        )
        off_diagonal = ~np.eye(len(areas), dtype=bool)

    for move in Truth.events:
        Truth.moves[Truth.areas.index(move["area"]), Truth.areas.index(move["destination"])] += 1
    for pair in demo.rows("from raw.distances"):
        Truth.km[Truth.areas.index(pair["origin"]), Truth.areas.index(pair["destination"])] = pair["km"]
    return Truth


def test_national_indicators(demo, truth):
    flows, total = truth.moves[truth.off_diagonal], truth.moves.sum()
    assert (flows == 0).any(), "the case must have zero flows"
    share = truth.people / truth.people.sum()
    expected = (total * np.outer(share / (1 - share), share))[truth.off_diagonal]
    net = truth.moves.sum(axis=0) - truth.moves.sum(axis=1)
    rows = flows.reshape(len(share), -1)
    row = demo.row(f"from migration_indicators where {DISTRICTS}")
    wanted = {
        "migrants": total,
        "cmi": 100 * total / truth.people.sum(),
        "courgeau_k": 100 * total / truth.people.sum() / np.log(len(share)),
        "mei": 100 * np.abs(net).sum() / (2 * total),
        "imi_equal": np.abs(flows - flows.mean()).sum() / (2 * total),
        "imi_population": np.abs(flows - expected).sum() / (2 * total),
        "gini": np.abs(flows[:, None] - flows).sum() / (2 * len(flows) * total),
        "gini_origins": np.abs(rows[:, :, None] - rows[:, None]).sum() / (2 * len(flows) * total),
        "gini_exchange": np.abs(truth.moves - truth.moves.T).sum() / (2 * len(flows) * total),
        "acv_out": (rows.std(axis=1) / rows.mean(axis=1) * rows.sum(axis=1)).sum() / total,
        "mean_distance_km": (truth.moves * truth.km).sum() / total,
    }
    assert {name: row[name] for name in wanted} == approx(wanted)


def test_distance_decay_is_the_poisson_estimate_and_near_the_simulated_one(demo, truth):
    origins, destinations = np.nonzero(truth.off_diagonal)
    dummies = np.eye(len(truth.areas))
    design = np.column_stack(
        [np.log(truth.km[truth.off_diagonal]), dummies[origins], dummies[destinations, 1:]]
    )
    flows = truth.moves[truth.off_diagonal]
    coefficients = np.linalg.lstsq(design, np.log(flows + 0.5))[0]
    for _ in range(20):
        fitted = np.exp(design @ coefficients)
        coefficients += np.linalg.solve(design.T @ (design * fitted[:, None]), design.T @ (flows - fitted))
    decay = demo.value(f"select distance_decay from migration_indicators where {DISTRICTS}")
    assert decay == approx(coefficients[0], abs=1e-4)
    simulated = json.loads((demo.root / "truth" / "synthetic_parameters.json").read_text())
    assert decay == approx(-simulated["distance_decay_exponent"], abs=0.1)


def test_connectivity(demo, truth):
    gross = truth.moves + truth.moves.T
    linked = {
        "I": gross >= 1,
        "II": 100 * gross / (truth.people[:, None] + truth.people) >= 0.1,
        "III": 100 * truth.moves / truth.people[:, None] >= 0.1,
    }
    imc = demo.mapping(
        f"select rule, imc from migration_connectivity where {DISTRICTS} and coalesce(threshold, 0.1) = 0.1"
    )
    assert imc == approx({rule: links[truth.off_diagonal].mean() for rule, links in linked.items()})


def test_regions_keep_only_the_moves_that_cross_their_borders(demo, truth):
    same_region = truth.parents[:, None] == truth.parents
    row = demo.row(f"from migration_indicators where level = 'region' and {EVERYONE}")
    assert row["migrants"] == truth.moves[~same_region].sum()
    assert row["within_area"] == truth.moves[same_region].sum()
    inside = truth.moves * same_region
    split = demo.column(f"select net_within_parent from area_migration where {DISTRICTS} order by area")
    assert split == list(inside.sum(axis=0) - inside.sum(axis=1))


def test_without_flows_regions_have_net_counts_only(demo):
    row = demo.row(
        "from migration_indicators where level = 'region' and year = 1990"
        " and nationality = 'total' and sex = 'total'"
    )
    assert row["migrants"] is None
    assert row["anmr"] > 0


def test_distances_by_origin_and_age_and_their_histogram(demo, truth):
    by_origin = demo.column(
        "select mean_distance_km from migration_distances"
        f" where {DISTRICTS} and breakdown = 'origin' order by area"
    )
    assert by_origin == approx((truth.moves * truth.km).sum(axis=1) / truth.moves.sum(axis=1))
    young = sorted(
        truth.km[truth.areas.index(move["area"]), truth.areas.index(move["destination"])]
        for move in truth.events
        if 20 <= move["age"] <= 24
    )
    which = f"{DISTRICTS} and breakdown = 'age' and age_from = 20"
    row = demo.row(f"from migration_distances where {which}")
    assert row["mean_distance_km"] == approx(np.mean(young))
    assert row["median_distance_km"] == young[(len(young) - 1) // 2]
    bands, counts = np.unique(np.floor(np.array(young) / 50) * 50, return_counts=True)
    histogram = demo.mapping(f"select km_from, migrants from migration_distance_bands where {which}")
    assert histogram == dict(zip(bands, counts, strict=True))


def test_moves_by_age(demo, truth):
    groups, counts = np.unique([min(move["age"] // 5 * 5, 85) for move in truth.events], return_counts=True)
    profile = demo.mapping(
        f"select age_from, migrants from migration_by_age where {DISTRICTS} and migrants > 0"
    )
    assert profile == dict(zip(groups, counts, strict=True))


def test_events_exceed_transitions(demo):
    ratios = demo.column(
        "select events_per_transition from event_transition_comparison"
        " where level = 'district' and nationality = 'total' and sex = 'total'"
    )
    assert len(ratios) == 3 * 12
    assert min(ratios) > 1
