"""A hash of all that a run is computed from, so that an earlier result can stand for it."""

import hashlib

from duckdb import DuckDBPyConnection

from python_udfs.contents import contents_by, rough_contents_by
from python_udfs.projection.tables import Row, shared_options

# These shift when a scenario is added or moved, and mean nothing to the kernel.
_PLACES = ("run", "rates_run", "flow_table", "series", "source_file", "source_line")
_ASSUMPTIONS_IN_ORDER = """
    select * replace (row_number() over (partition by run order by assumption) as assumption) from assumptions
"""


def fingerprints(session: DuckDBPyConnection, runs: list[Row]) -> dict[int, str]:
    rates = rough_contents_by(session.sql("from rates where run in (select rates_run from runs)"), "run")
    shares = contents_by(session.sql("from shares semi join runs using (flow_table)"), "flow_table")
    assumptions, controls = {}, {}
    if any(run["purpose"] != "backtest" for run in runs):
        assumptions = contents_by(session.sql(_ASSUMPTIONS_IN_ORDER), "run")
        controls = contents_by(session.sql("from controls"), "scenario")
    first_with_rates: dict[int, Row] = {}
    found = {}
    for run in runs:
        first = first_with_rates.setdefault(run["rates_run"], shared_options(run))
        parts = [
            [[value for name, value in row.items() if name not in _PLACES] for row in (run, first)],
            rates.get(run["rates_run"]),
            shares.get(first["flow_table"]),
            assumptions.get(run["run"]),
            [controls.get(run[name]) for name in ("request", "followed_as")],
        ]
        found[run["run"]] = hashlib.sha256(repr(parts).encode()).hexdigest()[:32]
    return found
