"""The data tests of populations and indicators pass on the demo, and each fails once a number is moved."""

import shutil

import duckdb
import pytest

DAMAGE = {
    "age_groups_follow_one_another": "delete from populations where age_from = 20",
    "ages_add_to_the_total": "update populations set population = population + 1 where age_from = 20",
    "life_tables_give_back_their_rates": "update life_tables set mx = mx * 1.01, qx = qx * 1.01",
    "summable_areas_have_their_own_totals": "update summable_populations set population = 2 * population",
    "pairs_give_the_national_indicators": "update migration_indicators set mei = mei + 1",
    "standardised_rates_lie_among_the_rates_by_age": "update standardised_migration set smi = 100 * smi",
}


@pytest.mark.parametrize("name", DAMAGE)
def test_a_data_test_catches_damage(demo, tmp_path, name):
    (compiled,) = (demo.root / ".idou" / "target" / "compiled").rglob(f"{name}.sql")
    with duckdb.connect(shutil.copy(demo.root / ".idou" / "build.duckdb", tmp_path)) as connection:
        assert not connection.sql(compiled.read_text()).fetchall()
        connection.execute(DAMAGE[name])
        assert connection.sql(compiled.read_text()).fetchall()
