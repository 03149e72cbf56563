"""The kernel as SQL functions, including the examples in docs/ipf.md."""

import re

import duckdb
import pytest
from pytest import approx

from python_udfs.plugin import register_functions
from tests.support import PROJECT

LIMITS = "1e-6, 1000, 0.005"


@pytest.fixture(scope="module")
def connection():
    with duckdb.connect() as opened:
        register_functions(opened)
        yield opened


def test_the_documented_examples_give_willekens_table(connection):
    dense, sparse = re.findall(r"```sql\n(.*?)```", (PROJECT / "docs" / "ipf.md").read_text("utf-8"), re.S)
    published = approx([13.25, 4.75, 2.75, 17.25], abs=0.005)
    assert connection.sql(dense).fetchall() == [(published,)]
    assert [row[-1] for row in connection.sql(sparse).fetchall()] == published


def test_each_row_is_a_fit_of_its_own_and_a_failure_has_no_values(connection):
    query = f"""
        select unnest(ipf_matrix([[1, 1], [cell, cell]], [7, 3], [5, 5], {LIMITS}))
        from (values (1), (0)) as seeds (cell)
    """
    good, bad = connection.sql(query).to_arrow_table().to_pylist()
    assert (good["fitted"], good["converged"], good["rounds"]) == (approx([3.5, 3.5, 1.5, 1.5]), True, 1)
    assert bad == {
        "fitted": None,
        "converged": False,
        "status": "empty_margin",
        "rounds": 0,
        "error": 3,
        "gap": 0,
        "worst_margin": 1,
        "worst_position": 2,
    }


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("ipf([1, null], [[1, 2]], [[1, 1]]", "negative, missing or infinite"),
        ("ipf([1, 1], [[0, 1]], [[1, 1]]", "position"),
        ("ipf([1, 1], [[1, 2]], [[1, 1], [2]]", "one list of positions for each"),
        ("ipf_matrix([[1, 1], [1]], [1, 1], [1, 1]", "all of one length"),
        ("ipf_flows([0], [1], [5], [[5], [0]], [[0], [5]]", "position of its origin"),
        ("ipf_flows([1, 1], [2, 2], [2, 3], [[5], [0]], [[0], [5]]", "listed twice"),
        ("ipf_flows([1], [2], [5], [[5], [0]], [[0, 0], [5, 0]]", "same areas and classes"),
    ],
)
def test_malformed_arguments_are_errors(connection, call, message):
    with pytest.raises(duckdb.Error, match=message):
        connection.sql(f"select {call}, {LIMITS})").fetchall()
