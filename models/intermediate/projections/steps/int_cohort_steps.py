"""Every step of every cohort projection, scenarios and backtests alike."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.runs import project_runs


def model(dbt: Any, session: Any) -> pa.Table:
    session.register("all_areas", dbt.ref("int_areas"))
    session.register("int_scenarios_and_backtests", dbt.ref("int_scenarios_and_backtests"))
    session.register("int_step_rates", dbt.ref("int_step_rates"))
    session.register("int_borrowed_periods", dbt.ref("int_borrowed_periods"))
    session.register("int_scenario_areas", dbt.ref("int_scenario_areas"))
    session.register("int_scenario_controls", dbt.ref("int_scenario_controls"))
    session.register("int_scenario_assumptions", dbt.ref("int_scenario_assumptions"))
    session.register("int_out_migration_tables", dbt.ref("int_out_migration_tables"))
    session.register("int_destination_shares", dbt.ref("int_destination_shares"))
    return project_runs(session)
