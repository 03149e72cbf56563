"""A known cube, laid out in many shapes and languages, comes back whole or is refused."""

import duckdb
import pytest

from idou.inputs.files import find_files
from idou.inputs.loader import examine_inputs
from tests.inputs.shapes import PEOPLE, Layout, people
from tests.support import write_files

SEEDS = range(120)
COUNTS = """
    select coalesce(name, area), year, sex, age_from, age_to, count,
        area not in (select parent from raw.areas where parent is not null)
    from raw.population join raw.areas using (area)
"""


def outcome(seed, folder):
    with duckdb.connect() as connection:
        files = find_files(write_files(folder, Layout(seed).files()) / "data")
        if examine_inputs(connection, files).problems:
            return "refused"
        rows = connection.execute(COUNTS).fetchall()
    smallest = {}
    for area, year, sex, first, last, count, is_smallest in rows:
        age = "total" if first is None else (first, last)
        if count != people(area, year, sex, age):
            return "wrong"
        if is_smallest and "total" not in (sex, age):
            smallest[area, year, sex, age] = count
    return "read" if smallest == PEOPLE else "wrong"


@pytest.mark.slow
def test_a_cube_comes_back_from_any_shape(tmp_path):
    outcomes = {seed: outcome(seed, tmp_path / str(seed)) for seed in SEEDS}
    assert [seed for seed in SEEDS if outcomes[seed] == "wrong"] == []
    assert list(outcomes.values()).count("read") >= 0.9 * len(SEEDS)
