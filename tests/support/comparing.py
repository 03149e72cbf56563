"""Whether two published files hold the same."""

import duckdb
import numpy as np

CATALOGUE = """
    select table_name, column_name, data_type, comment from duckdb_columns()
    where database_name = current_database() and not internal
    order by table_name, column_index
"""


def differing_tables(one, other):
    """Sums over several threads differ in their last digits, so fractions are compared to nine."""
    with duckdb.connect(one, read_only=True) as ours, duckdb.connect(other, read_only=True) as theirs:
        columns = ours.execute(CATALOGUE).fetchall()
        assert columns == theirs.execute(CATALOGUE).fetchall()
        tables = {}
        for table, column, kind, _ in columns:
            tables.setdefault(table, {})[f'"{column}"'] = kind == "DOUBLE"
        return [table for table, kinds in tables.items() if not _are_same(ours, theirs, table, kinds)]


def _are_same(ours, theirs, table, is_fraction):
    fractions = [name for name in is_fraction if is_fraction[name]]
    keys = ", ".join(["1", *(name for name in is_fraction if name not in fractions)])
    selected = [f"hash(to_json([{keys.replace(', ', '::varchar, ')}::varchar]))"]
    selected += [f"coalesce({name}, 'nan')" for name in fractions]
    order = ["1", *(f"round({name}, 4)" for name in fractions)]
    query = f"select {', '.join(selected)} from {table} order by {', '.join(order)}"
    (keys, *values), (their_keys, *their_values) = (
        each.execute(query).fetchnumpy().values() for each in (ours, theirs)
    )
    return np.array_equal(keys, their_keys) and np.allclose(
        values, their_values, rtol=1e-9, atol=1e-7, equal_nan=True
    )
