"""Migration by scale, and the two indicators of migest, against separate calculations."""

from itertools import permutations
from math import log

import numpy as np
import pytest
from pytest import approx

from python_udfs.zoning import Flows, between_zones, draw_zonings
from tests.support import files_of

# By a separate calculation with 200 draws: zones, mean CMI, mean MEI, and MEI's 10th and 90th percentiles.
NETHERLANDS = [
    (10, 1.92, 4.74, 3.8, 5.7), (20, 2.43, 4.80, 4.2, 5.4), (50, 3.11, 4.85, 4.5, 5.2),
    (100, 3.57, 5.00, 4.8, 5.2), (200, 4.00, 5.32, 5.2, 5.5),
]  # fmt: skip


@pytest.fixture(scope="module")
def netherlands(compiled):
    return compiled(files_of("moves/netherlands_2018"))


def test_the_netherlands_agree_within_the_error_of_the_draws(netherlands):
    *rows, own = netherlands.rows("from migration_by_scale order by zones")
    for row, (zones, cmi, mei, low, high) in zip(rows, NETHERLANDS, strict=True):
        # The 80% range is 2.56 deviations. Two means of 200 draws differ by a tenth of one, and two such
        # percentiles by a sixth. Three times that is allowed, beside the rounding.
        deviation = {name: (row[f"{name}_high"] - row[f"{name}_low"]) / 2.56 for name in ("cmi", "mei")}
        assert (row["zones"], row["zonings"]) == (zones, 200)
        assert row["cmi"] == approx(cmi, abs=0.005 + 0.3 * deviation["cmi"])
        assert row["mei"] == approx(mei, abs=0.005 + 0.3 * deviation["mei"])
        assert [row["mei_low"], row["mei_high"]] == approx([low, high], abs=0.05 + 0.5 * deviation["mei"])
    assert (own["zones"], own["cmi"], own["mei_low"]) == (
        380,
        approx(4.41, abs=0.005),
        approx(5.74, abs=0.005),
    )
    published = [(log(zones**2), cmi) for zones, cmi, *_ in [*NETHERLANDS, (380, 4.41)]]
    assert own["courgeau_k_slope"] == approx(np.polyfit(*zip(*published, strict=True), 1)[0], abs=0.005)
    assert netherlands.rows("from intermediate.int_indicator_issues") == []


def test_each_zoning_s_migrants_are_those_of_its_merged_matrix():
    random = np.random.default_rng(1)
    points, matrices = random.random((30, 2)), random.poisson(0.8, (2, 30, 30)) * (1 - np.eye(30))
    points[1] = points[0]
    km = np.linalg.norm(points[:, None] - points, axis=2)
    zonings = draw_zonings(km.copy(), 7, 20)
    assert (zonings == draw_zonings(km.copy(), 7, 20)).all()
    assert {len(set(zoning)) for zoning in zonings.T} == {7}
    crossing, net = between_zones(zonings, Flows(*np.nonzero(matrices), matrices[matrices > 0]))
    for draw, zoning in enumerate(zonings.T):
        merged = np.eye(7)[zoning].T @ matrices @ np.eye(7)[zoning]
        assert crossing[:, draw] == approx(merged.sum(axis=(1, 2)) - np.trace(merged, axis1=1, axis2=2))
        assert net[:, draw] == approx(np.abs(merged.sum(axis=1) - merged.sum(axis=2)).sum(axis=1))


def test_a_matrix_that_is_not_whole_or_lacks_a_distance_has_no_scales_and_says_why(compiled):
    pairs = list(permutations("ABCDEFG", 2))
    flows = [
        {"origin": one, "destination": other, "year": year, "count": 5}
        for one, other in pairs
        for year in (2001, 2002)
    ]
    flows += [
        {"origin": one, "destination": other, "year": 2002, "count": 50}
        for one, other in [("A", "other"), ("other", "A")]
    ]
    distances = [
        {"origin": one, "destination": other, "km": 10} for one, other in pairs if {one, other} != {"A", "B"}
    ]
    built = compiled({"flows.csv": flows, "distances.csv": distances})
    assert built.rows("from migration_by_scale") == []
    notes = built.mapping(
        "select year, message from intermediate.int_indicator_issues where issue = 'no_scales'"
    )
    assert "no distance between them" in notes[2001] and "do not hold all its moves" in notes[2002]


def test_denmark_s_connectivity_and_inequality(compiled):
    denmark = compiled(files_of("moves/denmark_2024"))
    row = denmark.row("from migration_indicators where sex = 'total'")
    assert row["imc_directed"] == approx(0.833, abs=5e-4)
    assert denmark.value(
        "select imc from migration_connectivity where sex = 'total' and rule = 'I'"
    ) == approx(0.904, abs=5e-4)

    # The Poisson regression on origin and destination, by Newton's method on the full design.
    flows = denmark.rows("select origin, destination, migrants from migration_flows where sex = 'total'")
    counts = {(flow["origin"], flow["destination"]): flow["migrants"] for flow in flows}
    names = sorted({origin for origin, _ in counts})
    pairs = np.array(list(permutations(range(len(names)), 2)))
    observed = np.array([counts.get((names[one], names[other]), 0) for one, other in pairs])
    design = np.hstack([np.eye(len(names))[pairs[:, 0]], np.eye(len(names))[pairs[:, 1]][:, 1:]])
    expected = observed + 1.0
    for _ in range(12):
        target = expected * np.log(expected) + observed - expected
        expected = np.exp(design @ np.linalg.solve(design.T * expected @ design, design.T @ target))
    assert row["imi_interaction"] == approx(
        np.abs(observed - expected).sum() / (2 * observed.sum()), abs=1e-6
    )
    assert (
        denmark.column("select severity from intermediate.int_indicator_issues where severity != 'note'")
        == []
    )
