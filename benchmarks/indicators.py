"""The flow indicators in SQL against the pandas baseline: equal results, and the time of each."""

import json
from datetime import datetime
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from benchmarks.measure import run, seconds_of, verdict
from benchmarks.pandas_indicators import indicators

# The models that do the baseline's work. They run from the loaded rows; the baseline reads Parquet.
MODELS = """
    path:models/intermediate/flows int_listed_flows int_flow_exchanges int_flow_inequality
    int_measured_matrices int_flow_populations int_pair_distances int_age_distance_sources int_age_distances
    int_distance_bands int_median_distances migration_distances migration_flows migration_connectivity
"""
MATRIX = ["level", "year", "sex"]
# For each table of the baseline, its columns as the marts have them.
SAME_COLUMNS = {
    "areas": "select level, year, sex, in_migrants, out_migrants from area_migration",
    "flows": "select level, year, sex, migrants as count, preference_index, distance_km as km "
    "from migration_flows",
    "distances": "select level, year, sex, mean_distance_km, median_distance_km from migration_distances",
    "bands": "select level, year, sex, migrants as count from migration_distance_bands",
}
NATIONAL = """
    select * from migration_indicators inner join (
        pivot (
            select level, year, sex, concat_ws(' ', rule, threshold) as name, imc from migration_connectivity
        )
        on name using any_value(imc)
    ) using (level, year, sex)
"""


def against_pandas(workspace: Path) -> None:
    baseline: dict[str, pd.DataFrame] = {}
    theirs = seconds_of(lambda: baseline.update(indicators(workspace / "data")))
    _check_equal(baseline, workspace)
    baseline.clear()
    # The baseline has no tests to run.
    selection = " ".join(f"{models},resource_type:model" for models in MODELS.split())
    run("idou", "build", "--select", selection, workspace=workspace)
    results = json.loads((workspace / ".idou/target/run_results.json").read_text())["results"]
    moments = [
        datetime.fromisoformat(step[moment])
        for result in results
        if result["unique_id"].startswith("model.")
        for step in result["timing"]
        for moment in ("started_at", "completed_at")
    ]
    ours = (max(moments) - min(moments)).total_seconds()
    measured = f"Flow indicators: SQL {ours:.0f} s, pandas {theirs:.0f} s, ratio {ours / theirs:.2f}"
    verdict(measured, "0.8", ours <= 0.8 * theirs)


def _check_equal(baseline: dict[str, pd.DataFrame], workspace: Path) -> None:
    """National figures one by one; the long tables by the count, sum and sum of squares of each matrix."""
    with duckdb.connect(workspace / "idou.duckdb", read_only=True) as marts:
        expected = baseline["national"].set_index(MATRIX).sort_index().astype(float)
        found = marts.sql(NATIONAL).df().set_index(MATRIX).sort_index()[expected.columns]
        np.testing.assert_allclose(found, expected, rtol=1e-7)
        for name, query in SAME_COLUMNS.items():
            columns = ", ".join(marts.sql(query).columns)
            marts.register("baseline", baseline[name])
            ours, theirs = (
                marts.sql(f"""
                    select count(*), sum(columns(* exclude (level, year, sex))),
                        sum(pow(columns(* exclude (level, year, sex)), 2))
                    from ({rows}) group by level, year, sex order by level, year, sex
                """).fetchall()
                for rows in (query, f"select {columns} from baseline")
            )
            np.testing.assert_allclose(
                np.array(ours, float), np.array(theirs, float), rtol=1e-7, err_msg=name
            )
