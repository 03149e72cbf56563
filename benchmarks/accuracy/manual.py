"""Draws the manual's chart, and writes its tables between `<!-- figures: name -->` and `<!-- end -->`."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
import vl_convert

from benchmarks.accuracy.scores import HORIZONS, Result
from benchmarks.measure import PROJECT

PAGES = ("accuracy.md", "backtests.md")
FIGURES = re.compile(r"(<!-- figures: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def write_tables(tables: Mapping[str, str]) -> None:
    for page in (PROJECT / "docs" / name for name in PAGES):
        text = FIGURES.sub(
            lambda found: f"{found[1]}\n{tables[found[2]]}\n\n{found[3]}", page.read_text("utf-8")
        )
        page.write_text(text, encoding="utf-8")


def draw_chart(results: Sequence[Result]) -> None:
    points = [
        {"places": each.panel.title, "years": horizon, "error": error}
        for each in results
        for horizon in HORIZONS
        if not np.isnan(error := round(each.left_out[0].mean("median_error", horizon), 2))
    ]
    chart = {
        "title": {"text": "How far off the projection was for a typical area", "anchor": "start"},
        "width": 440,
        "height": 300,
        "data": {"values": points},
        "mark": {"type": "line", "point": True},
        "encoding": {
            "x": {
                "field": "years",
                "type": "quantitative",
                "title": "Years ahead",
                "axis": {"values": HORIZONS},
            },
            "y": {"field": "error", "type": "quantitative", "title": "Median error of the total (%)"},
            "color": {
                "field": "places",
                "type": "nominal",
                "title": None,
                "sort": [each.panel.title for each in results][::-1],
            },
        },
        "config": {"legend": {"labelLimit": 220}},
    }
    (PROJECT / "docs/images/accuracy.svg").write_text(vl_convert.vegalite_to_svg(chart), encoding="utf-8")
