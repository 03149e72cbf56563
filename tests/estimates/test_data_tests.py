"""The data tests pass on what was built, and each fails once a number is moved."""

import shutil

import duckdb
import pytest

DAMAGE = {
    # The equation still balances, so only the input can tell.
    "estimated_events_match_the_input": """
        update population_estimate_totals set births = births + 1, deaths = deaths + 1
    """,
    "estimated_ages_add_to_the_total": "update population_estimates set population = population + 1",
    "estimated_areas_add_to_their_parent": """
        update population_estimates set population = population + if(age_from = 5, 1, -1)
        where area = 'A' and age_from in (5, 10)
    """,
    "estimated_flows_add_to_the_matrix": "update estimated_flows set migrants = migrants + 1",
}


@pytest.mark.parametrize("name", DAMAGE)
def test_a_data_test_catches_damage(cases, tmp_path, name):
    (compiled,) = (cases.root / ".idou" / "target" / "compiled").rglob(f"{name}.sql")
    copy = shutil.copy(cases.root / ".idou" / "build.duckdb", tmp_path)
    with duckdb.connect(copy) as connection:
        assert not connection.sql(compiled.read_text()).fetchall()
        connection.execute(DAMAGE[name])
        assert connection.sql(compiled.read_text()).fetchall()
