"""How each kind of chart is drawn. Channels are Vega expressions over the signals of charts.py."""

from collections.abc import Callable
from functools import partial

from idou.report.chart_parts import (
    Spec,
    encoded,
    filter_by,
    formulas,
    legend,
    live,
    mark,
    name_axis,
    of_cells,
    place_axis,
    place_scale,
    shade_legend,
    value_axis,
    value_scale,
    zero_rule,
)
from idou.report.palette import BLUE, GREY, INK, LOSS_TO_GAIN, SKY, SOFT, VERMILION

IS_BOUND = "(datum.style == 'lower' || datum.style == 'upper')"
IS_MARKED = "indexof(marked, datum.x) >= 0"
VALUE = "format(datum.value, ',.' + digits + 'f')"
TOOLTIP = f"datum.x + ' · ' + datum.series + ': ' + {VALUE}"


def _lines() -> Spec:
    x, y = "scale('x', datum.x)", "scale('y', datum.value)"
    colour = "scale('colour', datum.series)"
    stretches = [
        filter_by(f"!{IS_BOUND}"),
        # A line does not bridge more than ten years that have no figure.
        {"type": "window", "groupby": ["series"], "ops": ["lag"], "fields": ["x"], "as": ["before"]},
        *formulas(jump="datum.before && datum.x - datum.before > 10 && has_years ? 1 : 0"),
        {"type": "window", "groupby": ["series"], "ops": ["sum"], "fields": ["jump"], "as": ["stretch"]},
    ]
    bounds = [
        filter_by(IS_BOUND),
        {"type": "aggregate", "groupby": ["x"], "fields": ["value", "value"], "ops": ["min", "max"]},
    ]
    names = [
        {"type": "aggregate", "groupby": ["place", "series"]},
        {"type": "collect", "sort": {"field": "place"}},
    ]
    line = mark(
        "line",
        "line",
        x=x,
        y=y,
        stroke=colour,
        strokeDash="scale('dash', datum.series)",
        strokeWidth="datum.style == 'quoted' || datum.style == 'own' ? 2.5 : 1.6",
    )
    return {
        "signals": {"height": "170"},
        "data": [
            {"name": "points", "source": "cells", "transform": stretches},
            {"name": "band", "source": "cells", "transform": bounds},
            {"name": "named", "source": "points", "transform": names},
        ],
        "scales": [
            {
                "name": "x",
                "domain": of_cells("x"),
                "range": "width",
                "zero": False,
                "nice": False,
                "padding": 10,
            },
            value_scale("y", "height"),
        ],
        "axes": [
            {"scale": "x", "orient": "bottom", "format": "d", "tickMinStep": 1, "labelOverlap": True}
            | {"tickCount": live("page_width / 70"), "title": live("has_years ? '' : across")},
            value_axis("y", "left"),
        ],
        "legends": [
            legend(
                stroke="colour", strokeDash="dash", symbolType="stroke", symbolSize=400, symbolStrokeWidth=2
            )
            | {"values": {"signal": "pluck(data('named'), 'series')"}}
        ],
        "marks": [
            mark(
                "area",
                "band",
                x=x,
                y="scale('y', datum.min_value)",
                y2="scale('y', datum.max_value)",
                fill=repr(BLUE),
                opacity="0.13",
            ),
            zero_rule("y"),
            {
                "type": "group",
                "from": {"facet": {"name": "line", "data": "points", "groupby": ["series", "stretch"]}},
            }
            | {"marks": [line]},
            mark(
                "symbol",
                "points",
                x=x,
                y=y,
                fill=colour,
                size="length(places) > 40 ? 10 : 26",
                tooltip=TOOLTIP,
                stroke="'transparent'",
                strokeWidth="10",
            ),
        ],
    }


def _stacked() -> Spec:
    bars = mark(
        "rect",
        "stacks",
        x="scale('x', datum.x)",
        width="bandwidth('x')",
        y="scale('y', datum.y0)",
        y2="scale('y', datum.y1)",
        fill="scale('colour', datum.series)",
        opacity="counted_until && datum.x > counted_until ? 0.55 : 1",
        tooltip=TOOLTIP,
    )
    stack = {"type": "stack", "groupby": ["x"], "field": "value", "sort": {"field": "place"}}
    return _columns() | {
        "data": [{"name": "stacks", "source": "cells", "transform": [stack]}],
        "scales": [
            place_scale("x", "width"),
            value_scale("y", "height", {"data": "stacks", "field": "y1"}),
        ],
        "marks": [bars],
    }


def _columns() -> Spec:
    bars = mark(
        "rect",
        "cells",
        x="scale('x', datum.x) + datum.place * bandwidth('x') / length(series)",
        width="bandwidth('x') / length(series)",
        y="scale('y', datum.value)",
        y2="scale('y', 0)",
        fill="scale('colour', datum.series)",
        tooltip=TOOLTIP,
    )
    return {
        "signals": {"height": "160", "step": "(page_width - 70) / max(1, length(places))"},
        "scales": [place_scale("x", "width"), value_scale("y", "height")],
        "axes": [
            place_axis() | {"title": live("has_years ? '' : across")},
            value_axis("y", "left"),
        ],
        "legends": [legend(fill="colour", symbolType="square")],
        "marks": [bars, zero_rule("y")],
    }


def _ranking() -> Spec:
    """Names that do not all fit are left to the tooltips, but for those that are marked."""
    columns = _columns()
    bars, rule = columns["marks"]
    bars["encode"]["update"]["fill"] = live(f"{IS_MARKED} ? '{INK}' : '{SKY}'")
    label = mark(
        "text",
        "own",
        x="scale('x', datum.x) + bandwidth('x') * (datum.row < length(places) / 2 ? 0 : 1)",
        y="scale('y', max(0, datum.value)) - 5 - 14 * indexof(marked, datum.x)",
        align="datum.row < length(places) / 2 ? 'left' : 'right'",
        text=f"datum.x + ' ' + {VALUE}",
        fontWeight="700",
    )
    return columns | {
        "data": [{"name": "own", "source": "cells", "transform": [filter_by(IS_MARKED)]}],
        "axes": [place_axis() | {"values": live("step < 10.5 ? [] : places")}, value_axis("y", "left")],
        "legends": [],
        "marks": [bars, rule, label],
    }


def _bars() -> Spec:
    bars = mark(
        "rect",
        "cells",
        y="scale('y', datum.x) + datum.place * bandwidth('y') / length(series)",
        height="bandwidth('y') / length(series)",
        x="scale('x', datum.value)",
        x2="scale('x', 0)",
        fill="scale('colour', datum.series)",
        tooltip=TOOLTIP,
    )
    return {
        "signals": {"height": "21 * length(places)"},
        "scales": [place_scale("y", "height"), value_scale("x", "width")],
        "axes": [name_axis("y"), value_axis("x", "bottom")],
        "legends": [legend(fill="colour", symbolType="square")],
        "marks": [bars],
    }


def _pyramid() -> Spec:
    """Men are to the left. The year that it is compared with is an outline."""
    is_other = "test(/^other/, {})"
    colour = "scale('colour', {})"
    bars = mark(
        "rect",
        "cells",
        y="scale('y', datum.x)",
        height="bandwidth('y')",
        x2="scale('x', 0)",
        x="scale('x', test(/female/, datum.style) ? datum.value : -datum.value)",
        fill=f"{is_other.format('datum.style')} ? null : {colour.format('datum.series')}",
        stroke=f"{is_other.format('datum.style')} ? {colour.format('datum.series')} : null",
        strokeWidth="1.2",
        zindex="datum.place",
        tooltip=TOOLTIP,
    )
    style = "styles[indexof(series, datum.value)]"
    symbols = {
        "fill": f"{is_other.format(style)} ? 'white' : {colour.format('datum.value')}",
        "stroke": colour.format("datum.value"),
    }
    return {
        "signals": {
            "height": "max(140, 13.5 * length(places))",
            "reach": "extent(pluck(data('cells'), 'value'))[1]",
        },
        "scales": [
            place_scale("y", "height") | {"reverse": True, "padding": 0.12},
            value_scale("x", "width", live("[-reach, reach]")),
        ],
        "axes": [name_axis("y"), value_axis("x", "bottom", "abs(datum.value)")],
        "legends": [legend(fill="colour", symbolType="square") | {"encode": {"symbols": encoded(symbols)}}],
        "marks": [bars],
    }


def _scatter(is_joined: bool) -> Spec:
    """The first series runs across, and the second up. A path joins its years, and names some."""
    at = {"x": "scale('x', datum.across)", "y": "scale('y', datum.value)"}
    points = [
        filter_by("datum.place == 1"),
        *formulas(across="values[0][datum.row]"),
        filter_by("isValid(datum.across)"),
    ]
    tooltip = (
        f"datum.x + ' · ' + series[0] + ': ' + format(datum.across, ',') + ' · ' + series[1] + ': ' + {VALUE}"
    )
    is_named = (
        "(length(places) - 1 - datum.row) % ceil(length(places) / 7) == 0"
        if is_joined
        else f"{IS_MARKED} || length(places) <= 12"
    )
    is_last = "datum.row == length(places) - 1" if is_joined else IS_MARKED
    # Where all lie on one side of zero, a path of change still shows which.
    scale = {"zero": live("digits == 0"), "padding": 16}
    return {
        "signals": {"height": "200"},
        "data": [
            {"name": "points", "source": "cells", "transform": points},
            {"name": "labelled", "source": "points", "transform": [filter_by(is_named)]},
        ],
        "scales": [
            value_scale("x", "width", {"data": "points", "field": "across"}) | scale,
            value_scale("y", "height", {"data": "points", "field": "value"}) | scale,
        ],
        "axes": [
            value_axis("x", "bottom") | {"title": live("series[0]")},
            value_axis("y", "left") | {"title": live("series[1]")},
        ],
        "marks": [
            zero_rule("x"),
            zero_rule("y"),
            *([mark("line", "points", **at, stroke=repr(GREY), strokeWidth="1.3")] if is_joined else []),
            mark(
                "symbol",
                "points",
                **at,
                fill=f"{is_last} ? '{VERMILION}' : '{BLUE}'",
                size=f"{is_last} ? 90 : 40",
                zindex=f"{is_last} ? 1 : 0",
                opacity="0.8",
                tooltip=tooltip,
            ),
            mark("text", "labelled", **at, dy="-9", align="'center'", text="datum.x"),
        ],
    }


def _heat() -> Spec:
    cells = mark(
        "rect",
        "cells",
        x="scale('x', datum.series)",
        width="bandwidth('x')",
        y="scale('y', datum.x)",
        height="bandwidth('y')",
        fill="scale('shade', max(datum.value, 0.01))",
        tooltip=f"datum.x + ' → ' + datum.series + ': ' + {VALUE}",
    )
    ground = {"x": "0", "y": "0", "width": "width", "height": "height", "fill": repr(GREY)}
    shade = {"name": "shade", "type": "log", "domain": [1 / 9, 1 / 3, 1, 3, 9], "range": LOSS_TO_GAIN}
    return {
        "signals": {
            "height": "max(160, 13 * length(places))",
            "step": "(page_width - 70) / max(1, length(series))",
        },
        "scales": [
            place_scale("x", "width") | {"domain": live("series"), "padding": 0},
            place_scale("y", "height") | {"padding": 0},
            shade | {"clamp": True, "interpolate": "lab"},
        ],
        "axes": [place_axis() | {"values": live("step < 10.5 ? [] : series")}, name_axis("y")],
        "legends": [shade_legend() | {"values": [0.2, 0.5, 1, 2, 5], "format": "~f"}],
        "marks": [{"type": "rect", "encode": encoded(ground)}, cells],
    }


def _map() -> Spec:
    areas = [
        {"type": "sequence", "start": 0, "stop": live("length(map.areas)"), "as": "at"},
        *formulas(shape="map.areas[datum.at]", x="datum.shape[0]"),
        {"type": "lookup", "from": "cells", "key": "x", "fields": ["x"], "values": ["value", "series"]},
        *formulas(name="replace(datum.x, /\\s?[(（].*|^(..+)[都府県]$/, '$1')"),
    ]
    # A few extreme areas must not wash out the rest.
    sizes = [
        *formulas(size="abs(datum.value)"),
        {"type": "quantile", "field": "size", "probs": [0.9], "as": ["share", "reach"]},
    ]
    shapes = mark(
        "path",
        "areas",
        x="left",
        y="0",
        path="datum.shape[1]",
        scaleX="zoom",
        scaleY="zoom",
        fill=f"isValid(datum.value) ? scale('shade', datum.value) : '{GREY}'",
        stroke=f"{IS_MARKED} ? '{INK}' : '{SOFT}'",
        strokeWidth=f"{IS_MARKED} ? 2 : 0.3",
        strokeJoin="'round'",
        zindex=f"{IS_MARKED} ? 1 : 0",
        tooltip=f"isValid(datum.value) ? {TOOLTIP} : datum.x",
    )
    at = {
        "x": "left + zoom * datum.shape[2]",
        "y": "zoom * datum.shape[3] - (zoom * datum.shape[4] < 20 ? 14 : 0)",
        "text": "datum.name",
    }
    at |= {
        "align": "'center'",
        "baseline": "'middle'",
        "fontSize": "11",
        "fontWeight": f"{IS_MARKED} ? 700 : 400",
    }
    letter = "(test(/^[ -~]/, datum.name) ? 6.5 : 12)"
    has_room = f"{IS_MARKED} || zoom * datum.shape[4] > {letter} * length(datum.name)"
    halo = mark(
        "text", "labelled", **at, stroke="'white'", strokeWidth="2.5", strokeJoin="'round'", opacity="0.8"
    )
    return {
        "signals": {
            "tallest": "length(map.areas) > 200 ? 640 : length(map.areas) > 30 ? 400 : 300",
            "zoom": "min((page_width - 50) / map.size[0], tallest / map.size[1])",
            "left": "(page_width - zoom * map.size[0]) / 2",
            "height": "zoom * map.size[1]",
            "reach": "length(data('sizes')) && data('sizes')[0].reach || 1",
        },
        "data": [
            {"name": "areas", "transform": areas},
            {"name": "labelled", "source": "areas", "transform": [filter_by(has_room)]},
            {"name": "sizes", "source": "cells", "transform": sizes},
        ],
        "scales": [
            {
                "name": "shade",
                "domain": live("[-reach, -reach / 2, 0, reach / 2, reach]"),
                "range": LOSS_TO_GAIN,
            }
            | {"clamp": True, "interpolate": "lab"}
        ],
        "legends": [shade_legend()],
        "marks": [
            shapes,
            *(each | {"interactive": False} for each in (halo, mark("text", "labelled", **at))),
        ],
    }


KINDS: dict[str, Callable[[], Spec]] = {
    "lines": _lines,
    "stacked": _stacked,
    "columns": _columns,
    "ranking": _ranking,
    "bars": _bars,
    "pyramid": _pyramid,
    "scatter": partial(_scatter, is_joined=False),
    "path": partial(_scatter, is_joined=True),
    "heat": _heat,
    "map": _map,
}
