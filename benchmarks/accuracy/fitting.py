"""The two fits: the constants by least absolute error, and the interval curves by their 80th percentile."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from benchmarks.accuracy.panels import PANELS, Columns, Trial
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
CURVE_START = {"width": 0.04, "size_exponent": 0.2, "horizon_exponent": 1.0, "pace_effect": 0.4}
# The weight of a level of sums, where the projected areas have 1.
SUMS_WEIGHT = 0.3
# A place outside the fit errs more than those within it, so the curve is fitted a little above 80%.
LOCAL_QUANTILE = 0.84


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


def _at_size(curve: Constants, errors: Columns, size: FloatArray) -> FloatArray:
    by_horizon = (errors["horizon_years"] / 5) ** curve["horizon_exponent"]
    width: FloatArray = (
        size ** -curve["size_exponent"] * by_horizon * np.exp(curve["pace_effect"] * errors["pace"])
    )
    return width


def _local_width(curve: Constants, errors: Columns) -> FloatArray:
    area, whole = np.maximum(errors["base_population"], 1), errors["whole_population"]
    width: FloatArray = curve["width"] * _at_size(curve, errors, area / 1e4) * np.sqrt(1 - area / whole)
    return width


def _shared_unit(curve: Constants, errors: Columns) -> FloatArray:
    return _at_size(curve, errors, np.maximum(errors["whole_population"], 1e6) / 1e7)


def curve_width(curve: Constants, errors: Columns) -> FloatArray:
    """The borrowed half-width within a country, as in macros/projections/intervals.sql."""
    return np.hypot(_local_width(curve, errors), curve["shared_width"] * _shared_unit(curve, errors))


def weighted_errors(trial: Trial, method: str) -> Columns:
    """Areas weigh by their panel. For the shared errors, each country's base years and horizons weigh 1."""
    errors = trial.rows("int_backtest_errors", method)
    is_part = errors["base_population"] < 0.999 * errors["whole_population"]
    errors = {name: column[is_part] for name, column in errors.items()}
    levels, level, counts = np.unique(errors.pop("area_level"), return_inverse=True, return_counts=True)
    is_projected = (levels == trial.panel.level)[level]
    errors["weight"] = _panel_weight(trial) * np.where(is_projected, 1, SUMS_WEIGHT) / counts[level]
    panels = sum(panel.country == trial.panel.country for panel in PANELS)
    errors["shared_weight"] = is_projected / is_projected.sum() / panels
    return errors


def fit_curve(panels: Sequence[Columns]) -> Constants:
    """A quantile regression of the local errors' logs, and then the shared errors' 80th percentile."""
    errors = {name: np.concatenate([each[name] for each in panels]) for name in panels[0]}
    sizes = np.log(np.abs(errors["log_error"] - errors["shared_error"]) + 1e-6)

    def beyond(curve: Constants) -> FloatArray:
        gaps: FloatArray = sizes - np.log(_local_width(curve, errors))
        return gaps

    curve = CURVE_START
    for _ in range(CURVE_STEPS):
        nudged = np.array([beyond(curve | {name: value * np.exp(NUDGE)}) for name, value in curve.items()])
        step = _best_step(beyond(curve), (nudged - beyond(curve)).T / NUDGE, errors["weight"], LOCAL_QUANTILE)
        # Each constant moves by at most half in a step.
        curve = {name: curve[name] * (1 + by) for name, by in zip(curve, step.clip(-0.5, 0.5), strict=True)}
    shared = np.abs(errors["shared_error"]) / _shared_unit(curve, errors)
    shared_width = np.quantile(shared, 0.8, weights=errors["shared_weight"], method="inverted_cdf")
    return {name: _rounded(value) for name, value in (curve | {"shared_width": shared_width}).items()}


def _rounded(value: float) -> float:
    return float(f"{value:.3g}")
