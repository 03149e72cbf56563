"""A figure as SVG. It is drawn here, not in the browser, so the page is whole as soon as it opens."""

import re
from collections.abc import Callable
from typing import Any

import vl_convert

from idou.messages import say
from idou.report.area.figures import Figure
from idou.report.shapes import Ring

Spec = dict[str, Any]

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
PALETTE = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7", "#1c2733", "#999999"]
INK, SOFT = "#1c2733", "#55626f"
WIDTH, HEIGHT = 600, 240
FONT = "Noto Sans CJK JP, Yu Gothic UI, Hiragino Sans, Meiryo, Segoe UI, Helvetica Neue, sans-serif"
STYLE = {
    "font": FONT,
    "view": {"stroke": None},
    "axis": {"labelColor": SOFT, "titleColor": SOFT, "titleFontWeight": 400, "gridColor": "#e6eaee"}
    | {"labelFontSize": 12, "titleFontSize": 12, "labelLimit": 200, "labelSeparation": 6},
    "legend": {"orient": "top", "title": None, "labelFontSize": 12, "labelLimit": 280, "columns": 3},
    "aria": False,
}


def chart(figure: Figure, own_name: str) -> str:
    values = [dict(zip(("series", "x", "value"), row, strict=True)) for row in figure.rows]
    draw: dict[str, Callable[[Figure, list[Spec]], Spec]] = {
        "lines": _lines,
        "stacked": _stacked,
        "columns": _columns,
        "bars": lambda figure, values: _bars(figure, values, own_name),
        "pyramid": _pyramid,
        "path": _path,
    }
    return _svg({"data": {"values": values}} | draw[figure.kind](figure, values))


def rate_map(rates: Figure, shapes: dict[str, list[Ring]], own_name: str) -> str:
    """`shapes` are by the areas' names, as the figure's rows are."""
    known = {name: value for _, name, value in rates.rows}
    features = [
        {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": rings}}
        | {"value": known.get(name), "is_own": name == own_name}
        for name, rings in shapes.items()
    ]
    scale = {"domain": [-60, 0, 60], "range": ["#b35806", "#f7f7f7", "#14568f"], "clamp": True}
    fill = {
        "field": "value",
        "type": "quantitative",
        "scale": scale,
        "legend": {"title": rates.words("unit")},
    }
    layers = [
        {"mark": {"type": "geoshape", "fill": "#c4c9ce"}},
        {"mark": {"type": "geoshape", "stroke": SOFT, "strokeWidth": 0.3}, "encoding": {"fill": fill}},
        {
            "mark": {"type": "geoshape", "fill": None, "stroke": INK},
            "transform": [{"filter": "datum.is_own"}],
        },
    ]
    projection = {"type": "identity", "reflectY": True}
    return _svg({"data": {"values": features}, "projection": projection, "layer": layers, "height": 400})


def _svg(spec: Spec) -> str:
    frame = {"width": WIDTH, "height": HEIGHT, "autosize": {"type": "fit-x", "contains": "padding"}}
    svg = vl_convert.vegalite_to_svg(frame | spec | {"config": STYLE}, allowed_base_urls=[])
    # Each chart numbers its gradients and clips from one, and they share a page.
    return re.sub(r'(id="|url\(#)', rf"\g<1>c{abs(hash(svg)) % 10**8}", svg)


def _colours(series: list[str]) -> Spec:
    return {"field": "series", "type": "nominal", "scale": {"domain": series, "range": PALETTE}}


def _value(figure: Figure, **options: Any) -> Spec:
    return {"field": "value", "type": "quantitative", "title": figure.words("unit"), **options}


def _category(figure: Figure, **axis: Any) -> Spec:
    return {"field": "x", "type": "nominal", "sort": figure.positions, "title": None, "axis": axis}


def _lines(figure: Figure, values: list[Spec]) -> Spec:
    x: Spec = {"field": "x", "type": "quantitative", "title": figure.words("across") or None}
    x |= {
        "scale": {"zero": False, "nice": False, "padding": 8},
        "axis": {"format": "d", "tickMinStep": 1, "tickCount": 9},
    }
    bounds = [str(say("area.word.upper")), str(say("area.word.lower"))]
    lines = [value for value in values if value["series"] not in bounds]
    series = [name for name in figure.series if name not in bounds]
    band = {
        "transform": [{"filter": {"field": "series", "oneOf": bounds}}],
        "mark": {"type": "area", "color": SOFT, "opacity": 0.15},
        "encoding": {
            "x": x,
            "y": _value(figure, aggregate="min"),
            "y2": {"field": "value", "aggregate": "max"},
        },
    }
    line = {
        "data": {"values": lines},
        "mark": {"type": "line", "point": {"size": 22}},
        "encoding": {"x": x, "y": _value(figure), "color": _colours(series)},
    }
    return {"layer": [band, line] if len(lines) < len(values) else [line]}


def _stacked(figure: Figure, values: list[Spec]) -> Spec:
    for value in values:
        value["order"] = figure.series.index(value["series"])
    x = _category(figure, labelAngle=0, labelOverlap=True)
    encoding = {"x": x, "y": _value(figure), "color": _colours(figure.series), "order": {"field": "order"}}
    return {"mark": "bar", "encoding": encoding}


def _columns(figure: Figure, values: list[Spec]) -> Spec:
    encoding = {"x": _category(figure, labelAngle=-60, labelOverlap=True), "y": _value(figure)}
    encoding |= {"xOffset": {"field": "series", "sort": figure.series}, "color": _colours(figure.series)}
    return {"mark": "bar", "encoding": encoding, "height": 220}


def _bars(figure: Figure, values: list[Spec], own_name: str) -> Spec:
    colour = _colours(figure.series)
    if len(figure.series) == 1:
        colour["condition"] = {"test": {"field": "x", "equal": own_name}, "value": PALETTE[3]}
    encoding = {"y": _category(figure), "x": _value(figure), "color": colour}
    encoding["yOffset"] = {"field": "series", "sort": figure.series}
    return {
        "mark": "bar",
        "encoding": encoding,
        "height": len(figure.positions) * (8 + 9 * len(figure.series)),
    }


def _pyramid(figure: Figure, values: list[Spec]) -> Spec:
    """The series are men and women counted, then men and women projected, which are drawn narrower."""
    for value in values:
        place = figure.series.index(value["series"])
        value |= {"value": value["value"] * (1 if place % 2 else -1), "is_projected": place > 1}
    colours = _colours(figure.series)
    colours["scale"]["range"] = ["#9fd0ee", "#f6d48b", PALETTE[0], PALETTE[3]]
    x = _value(figure, stack=None, axis={"labelExpr": "format(abs(datum.value), ',')"})
    y = _category(figure) | {"sort": figure.positions[::-1]}
    layers = [
        {"transform": [{"filter": test}], "mark": {"type": "bar", "height": {"band": band}}}
        for test, band in (("!datum.is_projected", 1), ("datum.is_projected", 0.45))
    ]
    encoding = {"x": x, "y": y, "color": colours | {"legend": {"columns": 4}}}
    return {"layer": layers, "encoding": encoding, "height": 16 * len(figure.positions)}


def _path(figure: Figure, values: list[Spec]) -> Spec:
    (_, *years), (across, *xs), (up, *ys) = figure.grid()
    points = [{"year": year, "x": x, "y": y} for year, x, y in zip(years, xs, ys, strict=True)]
    encoding = {
        axis: {"field": axis, "type": "quantitative", "title": title, "scale": {"padding": 16}}
        for axis, title in (("x", across), ("y", up))
    }
    layers = [
        *({"mark": {"type": "rule", "color": SOFT}, "encoding": {axis: {"datum": 0}}} for axis in "xy"),
        {"mark": {"type": "line", "point": {"color": PALETTE[0]}, "color": PALETTE[4]}}
        | {"encoding": encoding | {"order": {"field": "year"}}},
        {"mark": {"type": "text", "dy": -10}, "encoding": encoding | {"text": {"field": "year"}}},
    ]
    return {"data": {"values": points}, "layer": layers}
