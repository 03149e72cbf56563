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


def rough_contents_by(rows: DuckDBPyRelation, key: str) -> dict[object, tuple[object, ...]]:
    """Like `contents_by`, but blind to the last bits of floats, which vary with the order of additions.

    Each float column counts by a sum, to ten decimals, in which every row has a weight of its own.
    """
    kinds = {name: str(kind) for name, kind in zip(rows.columns, rows.types, strict=True) if name != key}
    floats = [name for name, kind in kinds.items() if kind == "DOUBLE"]
    exact = [f"if(isfinite({n}), 0, {n})" if n in floats else _term(n, kind) for n, kind in kinds.items()]
    labelled = rows.select(f"*, hash(hash({', '.join(exact)})) as label")
    weighted = labelled.select("*, (1 + label / pow(2, 64)) * if(label % 2 = 0, 1, -1) as weight")
    sums = [f"round(fsum(if(isfinite({name}), weight * {name}, 0)), 10)" for name in floats]
    found = weighted.aggregate(", ".join([key, "sum(label)", *sums]), key).fetchall()
    return {row[0]: row[1:] for row in found}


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
