"""The baseline: the flow indicators of the large country, as a practised pandas user would write them.

Codes are integers, every step is a vectorised group-by, and the zero flows enter by algebra. It relies on
what it knows of these files: one nationality, whole years, no unknown ages, no hidden or suppressed flows.
"""

from pathlib import Path

import numpy as np
import pandas as pd

BAND_KM, THRESHOLDS = 50, (0.03, 0.1, 0.2)


def indicators(data: Path) -> dict[str, pd.DataFrame]:
    areas = pd.read_parquet(data / "areas_synthetic.parquet")
    codes = pd.Index(areas["area"])
    parent = codes.get_indexer(areas["parent"])
    people = _people(data, codes, parent)
    km = _distances(areas, parent, people)
    tables = [
        _one_matrix(level, year, sex, flows, areas.index[areas["level"] == level], people.loc[year, sex], km)
        for path in sorted(data.glob("flows_*.parquet"))
        for year, cells in [_cells(path, codes)]
        for level, placed in (("municipality", cells), ("region", _rolled_up(cells, parent)))
        for sex, flows in (*placed.groupby("sex", observed=True), ("total", placed))
    ]
    return {name: pd.concat([each[name] for each in tables], ignore_index=True) for name in tables[0]}


def _people(data: Path, codes: pd.Index, parent: np.ndarray) -> pd.DataFrame:
    """By year and sex, a column for each area."""
    counts = pd.concat(pd.read_parquet(path) for path in data.glob("population*.parquet"))
    counts["area"] = codes.get_indexer(counts["area"])
    counts = pd.concat([counts, counts.assign(area=parent[counts["area"]])])
    counts = pd.concat([counts, counts.assign(sex="total")])
    wide = counts.pivot_table("count", ["year", "sex"], "area", "sum")
    return wide.reindex(columns=range(len(codes)))


def _distances(areas: pd.DataFrame, parent: np.ndarray, people: pd.DataFrame) -> np.ndarray:
    points = areas[["lat", "lon"]]
    weights = pd.Series(people.xs("total", level="sex").iloc[-1].to_numpy()).where(points["lat"].notna())
    centres = points.mul(weights, axis=0).groupby(parent).sum().div(weights.groupby(parent).sum(), axis=0)
    lat, lon = np.radians(points.fillna(centres).to_numpy()).T
    half = np.sin((lat[:, None] - lat) / 2) ** 2
    half += np.outer(np.cos(lat), np.cos(lat)) * np.sin((lon[:, None] - lon) / 2) ** 2
    return np.asarray(2 * 6378.137 * np.arcsin(np.sqrt(half)))


def _cells(path: Path, codes: pd.Index) -> tuple[int, pd.DataFrame]:
    cells = pd.read_parquet(path, read_dictionary=["origin", "destination", "sex", "age"])
    for end in ("origin", "destination"):
        cells[end] = codes.get_indexer(cells[end].cat.categories)[cells[end].cat.codes]
    return int(cells["year"].iloc[0]), cells.drop(columns="year")


def _rolled_up(cells: pd.DataFrame, parent: np.ndarray) -> pd.DataFrame:
    cells = cells.assign(origin=parent[cells["origin"]], destination=parent[cells["destination"]])
    between = cells[cells["origin"] != cells["destination"]]
    return between.groupby(["origin", "destination", "sex", "age"], observed=True, as_index=False).sum()


def _one_matrix(
    level: str,
    year: int,
    sex: str,
    cells: pd.DataFrame,
    members: pd.Index,
    population: pd.Series,
    km: np.ndarray,
) -> dict[str, pd.DataFrame]:
    pairs = cells.groupby(["origin", "destination"], as_index=False)["count"].sum()
    out, into = (pairs.groupby(end)["count"].sum() for end in ("origin", "destination"))
    # An area that nobody entered or left is still part of the system.
    moves = pd.DataFrame({"out_migrants": out, "in_migrants": into}).reindex(members).fillna(0)
    people, total, n = population.to_numpy(), pairs["count"].sum(), len(moves)
    everyone, start, end = people[moves.index].sum(), people[pairs["origin"]], people[pairs["destination"]]
    pairs["expected"] = total * start / everyone * end / (everyone - start)
    pairs["preference_index"] = pairs["count"] / pairs["expected"]
    pairs["rate"] = 100 * pairs["count"] / start
    pairs["km"] = km[pairs["origin"], pairs["destination"]]
    cells = cells.assign(km=km[cells["origin"], cells["destination"]])
    distances, bands = zip(
        _distances_by(pairs.assign(nation=0), "nation"),
        _distances_by(pairs, "origin"),
        _distances_by(cells, "age"),
        strict=True,
    )
    net = (moves["in_migrants"] - moves["out_migrants"]).abs().sum()
    national = {
        "cmi": 100 * total / everyone,
        "mei": 50 * net / total,
        "anmr": 50 * net / everyone,
        "imi_equal": (pairs["count"] - total / (n * (n - 1))).clip(lower=0).sum() / total,
        "imi_population": (pairs["count"] - pairs["expected"]).clip(lower=0).sum() / total,
        **_inequality(pairs, n),
        **_links(pairs, people, n),
        **distances[0].iloc[0][["mean_distance_km", "median_distance_km"]],
    }
    by_age = {
        end: cells.groupby([end, "age"], observed=True)["count"].sum() for end in ("origin", "destination")
    }
    tables = {
        "national": pd.DataFrame([national]),
        "areas": moves.reset_index(),
        "areas_by_age": pd.DataFrame(by_age).reset_index(drop=True),
        "flows": pairs,
        "distances": pd.concat(distances),
        "bands": pd.concat(bands),
    }
    return {name: table.assign(level=level, year=year, sex=sex) for name, table in tables.items()}


def _inequality(pairs: pd.DataFrame, n: int) -> dict[str, float]:
    count = pairs["count"]
    cells, total = n * (n - 1), count.sum()
    found = {"gini": (count * (cells + 1 - 2 * count.rank(ascending=False))).sum() / (cells * total)}
    for end, gini, acv in (
        ("origin", "gini_origins", "acv_out"),
        ("destination", "gini_destinations", "acv_in"),
    ):
        by_area = count.groupby(pairs[end])
        found[gini] = (count * (n - 2 * by_area.rank(ascending=False))).sum() / (cells * total)
        found[acv] = (
            np.sqrt((n - 1) * (count**2).groupby(pairs[end]).sum() - by_area.sum() ** 2).sum() / total
        )
    return found


def _links(pairs: pd.DataFrame, people: np.ndarray, n: int) -> dict[str, float]:
    is_forward = pairs["origin"] < pairs["destination"]
    one, other = (
        np.minimum(pairs["origin"], pairs["destination"]),
        np.maximum(pairs["origin"], pairs["destination"]),
    )
    both = pd.DataFrame({"gross": pairs["count"], "net": pairs["count"].where(is_forward, -pairs["count"])})
    both = both.groupby([one.rename("one"), other.rename("other")], sort=False).sum().reset_index()
    rate = 100 * both["gross"] / (people[both["one"]] + people[both["other"]])
    cells = n * (n - 1)
    found = {
        "gini_exchange": both["net"].abs().sum() / (cells * both["gross"].sum()),
        "I": 2 * len(both) / cells,
    }
    for threshold in THRESHOLDS:
        found[f"II {threshold}"] = 2 * (rate >= threshold * (1 - 1e-12)).sum() / cells
        found[f"III {threshold}"] = (pairs["rate"] >= threshold * (1 - 1e-12)).sum() / cells
    return found


def _distances_by(flows: pd.DataFrame, key: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    flows = flows[[key, "km", "count"]].sort_values("km")
    groups = flows.groupby(key, observed=True)["count"]
    is_reached = 2 * groups.cumsum() >= groups.transform("sum")
    summary = {
        "mean_distance_km": (flows["count"] * flows["km"]).groupby(flows[key], observed=True).sum()
        / groups.sum(),
        "median_distance_km": flows[is_reached].groupby(key, observed=True)["km"].first(),
    }
    bands = flows.groupby([key, flows["km"] // BAND_KM], observed=True)["count"].sum()
    return pd.DataFrame(summary).reset_index(drop=True), bands.to_frame().reset_index(drop=True)
