"""`ipf`, `ipf_matrix` and `ipf_flows`: each call fits one whole table, given as lists. See docs/ipf.md."""

import inspect
from collections.abc import Callable

import duckdb
import numpy as np
import pyarrow as pa
from duckdb.func import PythonUDFType

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.flow_fit import fit_flows
from python_udfs.ipf import Fit, Limits, fit_dense, fit_sparse

Result = dict[str, object]

_FIELDS = {
    "fitted": ("double[]", pa.list_(pa.float64())),
    "converged": ("boolean", pa.bool_()),
    "status": ("varchar", pa.string()),
    "rounds": ("integer", pa.int32()),
    "error": ("double", pa.float64()),
    "gap": ("double", pa.float64()),
    "worst_margin": ("integer", pa.int32()),
    "worst_position": ("integer", pa.int32()),
}


def _numbers(items: pa.ListScalar) -> FloatArray:
    if not items.is_valid:
        raise ValueError("a list is null")
    return np.asarray(items.values.to_numpy(zero_copy_only=False), dtype=np.float64)


def _positions(items: pa.ListScalar) -> IntArray:
    """SQL counts from 1. A null position becomes one that no margin has."""
    return np.nan_to_num(_numbers(items)).astype(np.int64) - 1


def _matrix(rows: pa.ListScalar) -> FloatArray:
    if len({len(row) for row in rows}) != 1:
        raise ValueError("a matrix needs rows, all of one length")
    return np.stack([_numbers(row) for row in rows])


def _result(fit: Fit, fitted: FloatArray) -> Result:
    margin, position = (place + 1 for place in fit.worst) if fit.worst else (None, None)
    values = fitted.ravel() if fit.converged else None
    fields = (values, fit.converged, fit.status.value, fit.rounds, fit.error, fit.gap, margin, position)
    return dict(zip(_FIELDS, fields, strict=True))


def _sparse(limits: Limits, seed: pa.ListScalar, groups: pa.ListScalar, targets: pa.ListScalar) -> Result:
    if len(groups) != len(targets):
        raise ValueError("give one list of positions for each list of targets")
    margins = [(_positions(cells), _numbers(margin)) for cells, margin in zip(groups, targets, strict=True)]
    fit = fit_sparse(_numbers(seed), margins, limits)
    return _result(fit, fit.values)


def _dense(limits: Limits, seed: pa.ListScalar, rows: pa.ListScalar, columns: pa.ListScalar) -> Result:
    fit = fit_dense(_matrix(seed), [((0,), _numbers(rows)), ((1,), _numbers(columns))], limits)
    return _result(fit, fit.values)


def _flows(limits: Limits, *lists: pa.ListScalar) -> Result:
    origins, destinations, migrants, departures, arrivals = lists
    pairs = _positions(origins), _positions(destinations), _numbers(migrants)
    flows = fit_flows(*pairs, _matrix(departures), _matrix(arrivals), limits)
    worst_area = None if flows.worst_area is None else flows.worst_area + 1
    return _result(flows.fit, flows.migrants) | {"worst_position": worst_area}


def _for_each_table(fit: Callable[..., Result], arguments: int) -> Callable[..., pa.StructArray]:
    def fit_all(*columns: pa.ChunkedArray) -> pa.StructArray:
        results = [
            fit(Limits(tolerance.as_py(), max_rounds.as_py(), max_gap.as_py()), *lists)
            for *lists, tolerance, max_rounds, max_gap in zip(*columns, strict=True)
        ]
        fields = [pa.array([result[name] for result in results], kind) for name, (_, kind) in _FIELDS.items()]
        return pa.StructArray.from_arrays(fields, list(_FIELDS))

    # DuckDB counts a function's parameters, and takes *columns for one.
    named = [inspect.Parameter(f"column_{n}", inspect.Parameter.POSITIONAL_ONLY) for n in range(arguments)]
    fit_all.__dict__["__signature__"] = inspect.Signature(named)
    return fit_all


def register(connection: duckdb.DuckDBPyConnection) -> None:
    result = duckdb.sqltype(f"struct({', '.join(f'{name} {kind}' for name, (kind, _) in _FIELDS.items())})")
    functions: dict[str, tuple[Callable[..., Result], list[str]]] = {
        "ipf": (_sparse, ["double[]", "bigint[][]", "double[][]"]),
        "ipf_matrix": (_dense, ["double[][]", "double[]", "double[]"]),
        "ipf_flows": (_flows, ["bigint[]", "bigint[]", "double[]", "double[][]", "double[][]"]),
    }
    for name, (fit, lists) in functions.items():
        parameters = [duckdb.sqltype(kind) for kind in [*lists, "double", "integer", "double"]]
        function = _for_each_table(fit, len(parameters))
        connection.create_function(name, function, [*parameters], result, type=PythonUDFType.ARROW)
