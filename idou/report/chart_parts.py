"""What the kinds of chart share: marks, scales, axes and legends, in Vega's terms."""

from typing import Any

from idou.report.palette import SOFT

Spec = dict[str, Any]


def live(expression: str) -> Spec:
    return {"signal": expression}


def of_cells(name: str) -> Spec:
    return {"data": "cells", "field": name}


def filter_by(expression: str) -> Spec:
    return {"type": "filter", "expr": expression}


def formulas(**expressions: str) -> list[Spec]:
    return [{"type": "formula", "as": name, "expr": expression} for name, expression in expressions.items()]


def encoded(expressions: dict[str, str]) -> Spec:
    return {"update": {channel: live(expression) for channel, expression in expressions.items()}}


def mark(kind: str, data: str, **expressions: str) -> Spec:
    return {"type": kind, "from": {"data": data}, "aria": False, "encode": encoded(expressions)}


def zero_rule(axis: str) -> Spec:
    other, length = ("x", "width") if axis == "y" else ("y", "height")
    at = {axis: f"scale('{axis}', 0)", other: "0", f"{other}2": length, "stroke": repr(SOFT)}
    is_shown = f"inrange(0, domain('{axis}'))"
    at[axis] = f"{is_shown} ? {at[axis]} : 0"
    return {"type": "rule", "encode": encoded(at | {"opacity": f"{is_shown} ? 1 : 0", "strokeWidth": "0.7"})}


def value_scale(name: str, extent: str, domain: Spec | None = None) -> Spec:
    return {"name": name, "domain": domain or of_cells("value"), "range": extent, "zero": True, "nice": True}


def place_scale(name: str, extent: str) -> Spec:
    return {"name": name, "type": "band", "domain": live("places"), "range": extent, "padding": 0.2}


def value_axis(scale: str, orient: str, value: str = "datum.value") -> Spec:
    is_large = f"max(-domain('{scale}')[0], domain('{scale}')[1]) >= 3 * large.size && datum.value"
    label = f"{is_large} ? format({value} / large.size, ',~f') + large.suffix : format({value}, ',~f')"
    axis = {"scale": scale, "orient": orient, "grid": True, "title": live("unit"), "labelOverlap": True}
    axis |= {
        "tickCount": 5,
        "tickMinStep": live("pow(10, -digits)"),
        "encode": {"labels": encoded({"text": label})},
    }
    # A unit is read level, above its axis.
    level = {
        "titleAngle": 0,
        "titleAlign": "left",
        "titleX": -30,
        "titleY": -8,
        "domain": False,
        "ticks": False,
    }
    return axis | level | {"labelPadding": 6} if orient == "left" else axis


def place_axis() -> Spec:
    """Labels slant where they would touch, and are thinned where they still would."""
    is_slanted = "step < label_room + 6 && isString(places[0])"
    every = f"ceil(({is_slanted} ? 15 : label_room + 8) / step)"
    text = (
        f"indexof(domain('x'), datum.value) % {every} == 0 || step >= 10.5 && {is_slanted} ? datum.value : ''"
    )
    return {
        "scale": "x",
        "orient": "bottom",
        "ticks": False,
        "domain": False,
        "labelPadding": 5,
        "labelLimit": 110,
    } | {
        "labelFontSize": live(f"{is_slanted} && step < 13 ? 10.5 : 12"),
        "labelAngle": live(f"{is_slanted} ? (step < 14 ? -90 : -55) : 0"),
        "labelAlign": live(f"{is_slanted} ? 'right' : 'center'"),
        "labelBaseline": live(f"{is_slanted} ? 'middle' : 'top'"),
        "encode": {"labels": encoded({"text": text})},
    }


def name_axis(scale: str) -> Spec:
    axis = {"scale": scale, "orient": "left", "ticks": False, "domain": False, "labelPadding": 6}
    return axis | {"labelLimit": live("page_width / 2.5")}


def legend(**options: Any) -> Spec:
    columns = "max(1, floor((page_width - 70) / (series_room + 36)))"
    return {"columns": live(columns), "labelLimit": live("page_width - 100"), "columnPadding": 12} | options


def shade_legend() -> Spec:
    return {
        "fill": "shade",
        "title": live("unit"),
        "titleOrient": "left",
        "offset": 8,
        "gradientLength": 200,
        "gradientThickness": 9,
    }
