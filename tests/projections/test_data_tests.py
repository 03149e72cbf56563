"""The subject's own dbt tests fail on a damaged copy of the three towns."""

import shutil

import duckdb
import pytest

BASE = "projections_start_from_a_count"
STEPS = "components_lead_from_one_population_to_the_next"


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        (BASE, "delete from population_projections where area = 'A' and age_from = 85"),
        (BASE, "update population_totals set population = population + 1 where area = 'C'"),
        (STEPS, "update projection_components set deaths = 0 where area = 'A' and age_from = 85"),
        (STEPS, "delete from projection_components where area = 'N' and end_year = 2030"),
        (STEPS, "update population_projections set population = null where year = 2030 and age_from = 20"),
    ],
)
def test_damage_is_caught(towns, tmp_path, name, damage):
    (compiled,) = (towns.root / ".idou" / "target" / "compiled").rglob(f"{name}.sql")
    query = compiled.read_text("utf-8")
    with duckdb.connect(shutil.copy(towns.root / ".idou" / "build.duckdb", tmp_path)) as connection:
        assert not connection.sql(query).fetchall()
        connection.execute(damage)
        assert connection.sql(query).fetchall()
