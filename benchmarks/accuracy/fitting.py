"""The two fits: the constants by least absolute error, and the interval curves by their 80th percentile."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from benchmarks.accuracy.panels import Columns, Trial
from python_udfs.arrays import FloatArray

Constants = dict[str, float]

# Few base years reach further, and an area that errs by more has been evacuated or resettled.
LONGEST_HORIZON, LARGEST_ERROR = 20, 1
NUDGE, CURVE_STEPS = 0.01, 6
# Every fit starts here, so that it does not depend on the seed that it replaces.
START = {
    "drift_kept": 0.74, "drift_persistence": 0.84, "boom_discount": 0.5,
    "size_pull": 0.0099, "small_area": 950.0,
}  # fmt: skip
CURVE_START = {"width": 0.04, "size_exponent": 0.2, "horizon_exponent": 1.0}
# The weight of a level of sums, where the projected areas have 1.
SUMS_WEIGHT = 0.3


def _panel_weight(trial: Trial) -> float:
    """More areas say more, but far from in proportion: they err together."""
    return float(np.log(trial.rows("int_accuracy_scores", "ccr")["areas"].max()))


def _log_errors(outcomes: Columns) -> FloatArray:
    errors: FloatArray = np.log(np.maximum(outcomes["projected"], 1) / np.maximum(outcomes["actual"], 1))
    return errors


@dataclass(frozen=True)
class Response:
    """A panel's log errors, and how each moves with the log of each constant."""

    errors: FloatArray
    slopes: FloatArray
    weights: FloatArray


def response(trial: Trial) -> Response:
    def errors_with(changes: Constants) -> FloatArray:
        trial.set_seed("recommended_constants", [START | changes])
        return _log_errors(trial.rows("int_backtest_outcomes"))

    nudged = np.array([errors_with({name: value * np.exp(NUDGE)}) for name, value in START.items()])
    errors = errors_with({})
    # Each horizon counts alike, by its error over that of `ccr`.
    horizons = trial.rows("int_backtest_outcomes")["horizon_years"]
    ccr = trial.rows("int_backtest_outcomes", "ccr")
    ccr_errors = np.bincount(ccr["horizon_years"], np.minimum(np.abs(_log_errors(ccr)), LARGEST_ERROR))
    weights = _panel_weight(trial) / ccr_errors[horizons]
    counts = (horizons <= LONGEST_HORIZON) & (np.abs(errors) < LARGEST_ERROR)
    return Response(errors[counts], ((nudged - errors) / NUDGE).T[counts], weights[counts])


def _best_step(errors: FloatArray, slopes: FloatArray, weights: FloatArray, quantile: float) -> FloatArray:
    """The step after which that quantile of the errors is zero, by reweighted least squares."""
    step: FloatArray = np.zeros(slopes.shape[1])
    for _ in range(30):
        left = errors + slopes @ step
        weighted = slopes.T * (
            weights * np.where(left > 0, quantile, 1 - quantile) / np.maximum(abs(left), 1e-3)
        )
        step = -np.linalg.solve(weighted @ slopes, weighted @ errors).astype(float)
    return step


def fit_constants(responses: Sequence[Response]) -> Constants:
    """One Gauss-Newton step: the errors are nearly linear in the constants."""
    errors = np.concatenate([each.errors for each in responses])
    slopes = np.concatenate([each.slopes for each in responses])
    weights = np.concatenate([each.weights for each in responses])
    step = _best_step(errors, slopes, weights, 0.5)
    return {name: _rounded(START[name] * (1 + change)) for name, change in zip(START, step, strict=True)}


def curve_width(curve: Constants, errors: Columns) -> FloatArray:
    """The borrowed half-width, as in macros/projections/intervals.sql."""
    area, whole = errors["base_population"], errors["whole_population"]

    def squared_at(population: FloatArray) -> FloatArray:
        return (curve["width"] * (np.maximum(population, 1) / 10_000) ** -curve["size_exponent"]) ** 2

    local = squared_at(area) * np.maximum(1 - area / whole, 0)
    at_five_years = np.sqrt(squared_at(whole) + local)
    width: FloatArray = at_five_years * (errors["horizon_years"] / 5) ** curve["horizon_exponent"]
    return width


def weighted_errors(trial: Trial, method: str) -> Columns:
    errors = trial.rows("int_backtest_errors", method)
    levels, level, counts = np.unique(errors.pop("area_level"), return_inverse=True, return_counts=True)
    errors["is_projected"] = (levels == trial.panel.level)[level]
    errors["weight"] = _panel_weight(trial) * np.where(errors["is_projected"], 1, SUMS_WEIGHT) / counts[level]
    return errors


def fit_curve(panels: Sequence[Columns]) -> Constants:
    """A quantile regression of the errors' logs. Each constant moves by at most half in a step."""
    errors = {name: np.concatenate([each[name] for each in panels]) for name in panels[0]}
    sizes = np.log(np.abs(errors["log_error"]) + 1e-6)

    def beyond(curve: Constants) -> FloatArray:
        gaps: FloatArray = sizes - np.log(curve_width(curve, errors))
        return gaps

    curve = CURVE_START
    for _ in range(CURVE_STEPS):
        nudged = np.array([beyond(curve | {name: value * np.exp(NUDGE)}) for name, value in curve.items()])
        step = _best_step(beyond(curve), (nudged - beyond(curve)).T / NUDGE, errors["weight"], 0.8)
        curve = {name: curve[name] * (1 + by) for name, by in zip(curve, step.clip(-0.5, 0.5), strict=True)}
    return {name: _rounded(value) for name, value in curve.items()}


def _rounded(value: float) -> float:
    return float(f"{value:.3g}")
