"""Every step of the cohort projections: the scenarios and the vision's."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.runs import project_runs


def model(dbt: Any, session: Any) -> pa.Table:
    session.register("runs", dbt.ref("int_runs").filter("purpose != 'backtest'"))
    session.register("plans", dbt.ref("int_rate_plans"))
    session.register("rates", dbt.ref("int_projection_rates"))
    session.register("assumptions", dbt.ref("int_run_assumptions"))
    session.register("migrant_ages", dbt.ref("int_migrant_ages"))
    session.register("controls", dbt.ref("int_scenario_controls"))
    session.register("shares", dbt.ref("int_destination_shares"))
    return project_runs(session)
