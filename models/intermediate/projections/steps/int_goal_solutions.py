"""The fertility and the migrants that reach each goal, found by running its scenario again."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.goals import solve_goals


def model(dbt: Any, session: Any) -> pa.Table:
    session.register("goals", dbt.ref("int_goals"))
    session.register("all_runs", dbt.ref("int_kernel_runs"))
    # A scenario with a goal needs its leaders too.
    is_needed = "run in (select run from goals) or purpose = 'scenario_leader' and exists (from goals)"
    session.register("runs", session.sql(f"from all_runs where {is_needed}"))
    session.register("plans", dbt.ref("int_rate_plans"))
    session.register("rates", dbt.ref("int_projection_rates"))
    session.register("assumptions", dbt.ref("int_run_assumptions"))
    session.register("migrant_ages", dbt.ref("int_migrant_ages"))
    session.register("controls", dbt.ref("int_scenario_controls"))
    session.register("shares", dbt.ref("int_destination_shares"))
    session.register("led_areas", dbt.ref("int_led_areas"))
    session.register("later_growth", dbt.ref("int_later_growth"))
    session.register("later_ages", dbt.ref("int_later_ages"))
    session.register("later_events", dbt.ref("int_later_events"))
    return solve_goals(session)
