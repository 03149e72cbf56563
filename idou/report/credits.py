"""The line under a figure that names its sources."""

import re

from duckdb import DuckDBPyConnection

from idou.messages import say
from idou.messages.catalogue import texts
from idou.report.outline import definitions

SOURCES = (
    "select distinct input_table, layout, file from data_sources where row_count > 0 order by file, 1, 2"
)
# These say how a file is laid out, and nothing of who published it.
PLAIN_LAYOUTS = (
    "tidy",
    "wide",
    "matrix",
    "standard",
    "unnamed statistics",
    "any office",
    "sexes and ages in headers",
)
# A statistic comes in many layouts, and is credited once.
STATISTICS = {
    r"\bcensus\b": "census",
    "IPSS": "IPSS",
    "register": "resident register",
    "Report ": "Report on Internal Migration",
    "Vital Statistics": "Vital Statistics",
    "Population Estimates": "Population Estimates",
}


def read_credits(published: DuckDBPyConnection, outlines_source: str | None) -> dict[str, str]:
    """By the figure's name."""
    sources = published.sql(SOURCES).fetchall()
    credits = {}
    for each in definitions():
        names = [_name(layout, file) for table, layout, file in sources if table in each.inputs]
        credits[each.name] = str(say("report.source" if names else "report.own_source", names=names))
        if each.kind == "map" and outlines_source:
            credits[each.name] += f"{say('report.space')}{say('report.outlines', name=outlines_source)}"
    return credits


def _name(layout: str, file: str) -> str:
    """The statistic's, where the file is an office's table that idou knows; else the file's."""
    survey = re.fullmatch(r".+ \((.+)\)", layout)
    name = survey[1] if survey else layout
    name = next((own for pattern, own in STATISTICS.items() if re.search(pattern, name)), name)
    is_known = f"word.{name}" in texts("en") and name not in PLAIN_LAYOUTS
    return str(say("inputs.layout", layout=name)) if is_known else file.rpartition("/")[2]
