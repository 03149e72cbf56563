"""Flows by class (sex and age) from a matrix of all classes and each area's migrants by class."""

from dataclasses import dataclass

import numpy as np

from python_udfs.arrays import FloatArray, IntArray
from python_udfs.ipf import Fit, Limits, fit_dense


@dataclass(frozen=True)
class FlowFit:
    """`migrants` is pairs by classes, and empty unless the fit converged."""

    fit: Fit
    migrants: FloatArray
    worst_area: int | None


def fit_flows(
    origins: IntArray,
    destinations: IntArray,
    migrants: FloatArray,
    departures: FloatArray,
    arrivals: FloatArray,
    limits: Limits,
) -> FlowFit:
    """`departures` and `arrivals` are areas by classes, and add up to the matrix's rows and columns.

    The table of all origins, destinations and classes is never formed: a round is three matrix products.
    """
    areas = len(departures)
    if arrivals.shape != departures.shape:
        raise ValueError("departures and arrivals need the same areas and classes")
    ends = origins, destinations
    if any(end.shape != migrants.shape or not ((end >= 0) & (end < areas)).all() for end in ends):
        raise ValueError("each flow needs the position of its origin and of its destination")
    if np.bincount(origins * areas + destinations).max(initial=0) > 1:
        raise ValueError("a pair of areas is listed twice")
    matrix = np.zeros((areas, areas))
    matrix[origins, destinations] = migrants

    # Whoever leaves arrives, in the same class. Rounding and unknown ages upset that slightly.
    balance = Limits(limits.tolerance / 100, max_gap=limits.max_gap)
    balanced = fit_dense(arrivals, [((1,), departures.sum(axis=0)), ((0,), matrix.sum(axis=0))], balance)
    if not balanced.converged:
        return FlowFit(balanced, np.empty(0), None)

    margins = [((0, 2), departures), ((1, 2), balanced.values), ((0, 1), matrix)]
    fit = fit_dense(np.ones((1, 1, 1)), margins, limits)
    worst_area = fit.worst[1] // margins[fit.worst[0]][1].shape[1] if fit.worst else None
    if not fit.converged:
        return FlowFit(fit, np.empty(0), worst_area)
    leaving, arriving, pair = fit.factors
    return FlowFit(
        fit, pair[origins, destinations, None] * leaving[origins] * arriving[destinations], worst_area
    )
