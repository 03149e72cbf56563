"""A hash of a table's rows, in any order, to tell whether they have changed."""

from duckdb import DuckDBPyRelation

# DuckDB's own hash is safe for these. It gives -1 and 0 one hash as HUGEINT, so other types go by their text.
_HASHED_AS_THEY_ARE = ("BOOLEAN", "INTEGER", "BIGINT", "DOUBLE", "VARCHAR")


def contents(rows: DuckDBPyRelation) -> str:
    (found,) = rows.aggregate(f"count(*), {_sum_of_hashes(rows)}").fetchall()
    return repr((rows.columns, rows.types, found))


def contents_by(rows: DuckDBPyRelation, key: str) -> dict[object, int]:
    """For each value of `key`, a hash of the other columns."""
    return dict(rows.aggregate(f"{key}, {_sum_of_hashes(rows, key)}", key).fetchall())


def _sum_of_hashes(rows: DuckDBPyRelation, left_out: str = "") -> str:
    terms = [
        _term('"' + name.replace('"', '""') + '"', str(kind))
        for name, kind in zip(rows.columns, rows.types, strict=True)
        if name != left_out
    ]
    # The outer hash mixes the last column in, or two rows could swap it unnoticed.
    return f"sum(hash(hash({', '.join(terms)})))"


def _term(column: str, kind: str) -> str:
    if kind == "DOUBLE[]":
        return f"len({column}), {column}"
    return column if kind in _HASHED_AS_THEY_ARE else f"to_json({column})"
