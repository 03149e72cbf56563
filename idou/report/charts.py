"""A Vega specification for each kind of chart, and the signals that put a figure into it.

The specifications hold no data. Python gives one its signals to draw a page that needs no script, and the
browser gives it the same to draw at the screen's width.
"""

import re
from functools import cache

import vl_convert
from rich.cells import cell_len

from idou.messages import Language, current_language
from idou.report.chart_kinds import KINDS
from idou.report.chart_parts import Spec, filter_by, formulas, live
from idou.report.figures import Figure
from idou.report.maps import Map
from idou.report.palette import GREY, INK, RULE, SOFT, looks

# That of the text on a sheet of A4, in CSS pixels.
PRINTED_WIDTH = 680
FONT = "Noto Sans CJK JP, Yu Gothic UI, Hiragino Sans, Meiryo, Segoe UI, Helvetica Neue, sans-serif"
FONT_SIZE = 12
# What `signals` gives, and what the page adds: its width, the areas to mark, and a map's outlines.
BLANK = {
    "series": [], "places": [], "values": [], "styles": [], "colours": [], "dashes": [],
    "unit": "", "across": "", "digits": 0, "counted_until": None, "series_room": 0, "label_room": 0,
    "page_width": PRINTED_WIDTH, "marked": [], "map": {"size": [1, 1], "areas": []},
}  # fmt: skip


def signals(figure: Figure) -> Spec:
    across, *series = figure.headings
    places, *values = zip(*figure.rows, strict=True)
    series_looks = looks(figure.styles)
    return {
        "series": series,
        "places": places,
        "values": values,
        "styles": figure.styles,
        "colours": [look.colour for look in series_looks],
        "dashes": [[6, 3] if look.is_dashed else [] for look in series_looks],
        "unit": figure.definition.words("unit"),
        "across": across,
        "digits": figure.definition.digits,
        "counted_until": figure.counted_until,
        "series_room": _room(series),
        "label_room": _room([str(x) for x in places]),
    }


def _room(labels: list[str]) -> int:
    return round(max(map(cell_len, labels)) * FONT_SIZE * 0.56)


def svg(figure: Figure, marked: list[str], outlines: Map | None) -> str:
    given = signals(figure) | {"marked": marked} | ({"map": outlines} if outlines else {})
    spec = specifications(current_language())[figure.kind]
    filled = [
        each | {"value": given[each["name"]]} if each["name"] in given else each for each in spec["signals"]
    ]
    drawn = vl_convert.vega_to_svg(spec | {"signals": filled}, allowed_base_urls=[])
    # Each chart numbers its gradients from one, and they share a page.
    return re.sub(r'(id="|url\(#)(?=gradient|clip)', rf"\g<1>{figure.definition.name}-", drawn)


@cache
def specifications(language: Language) -> dict[str, Spec]:
    return {kind: _framed(own(), language) for kind, own in KINDS.items()}


def _framed(own: Spec, language: Language) -> Spec:
    """Every kind has the grid as `cells`: a row for each series, x and value."""
    cells = [
        {"type": "sequence", "start": 0, "stop": live("length(places) * length(series)"), "as": "cell"},
        *formulas(
            row="floor(datum.cell / length(series))",
            place="datum.cell % length(series)",
            x="places[datum.row]",
            value="values[datum.place][datum.row]",
            series="series[datum.place]",
            style="styles[datum.place]",
        ),
        filter_by("isValid(datum.value)"),
    ]
    text = {"labelColor": SOFT, "titleColor": SOFT, "titleFontWeight": 400}
    text |= {"labelFontSize": FONT_SIZE, "titleFontSize": FONT_SIZE, "labelFont": FONT, "titleFont": FONT}
    # Japanese counts large numbers in 万.
    large, suffix = (10_000, "万") if language == "ja" else (1_000_000, "M")
    return own | {
        "autosize": {"type": "fit-x", "contains": "padding"},
        "padding": 2,
        "signals": [
            *({"name": name, "value": value} for name, value in BLANK.items()),
            {"name": "large", "value": {"size": large, "suffix": suffix}},
            {"name": "width", "update": "page_width"},
            {"name": "has_years", "update": "places[0] > 1000"},
            *({"name": name, "update": update} for name, update in own["signals"].items()),
        ],
        "data": [{"name": "cells", "transform": cells}, *own.get("data", [])],
        "scales": [
            {"name": "colour", "type": "ordinal", "domain": live("series"), "range": live("colours")},
            {"name": "dash", "type": "ordinal", "domain": live("series"), "range": live("dashes")},
            *own["scales"],
        ],
        "config": {
            "axis": text | {"gridColor": RULE, "domainColor": GREY, "tickColor": GREY, "labelSeparation": 6},
            "legend": text | {"orient": "top", "direction": "horizontal", "offset": 24},
            "text": {"font": FONT, "fontSize": FONT_SIZE, "fill": INK},
        },
    }
