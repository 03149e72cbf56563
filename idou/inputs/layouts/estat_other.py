"""e-Stat's older database downloads, which do not name their axes, and its dashboard."""

import re

import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import Row, Sheet
from idou.inputs.layouts.blocks import body_under
from idou.inputs.layouts.estat import is_preamble, with_preamble
from idou.inputs.layouts.printed import is_value
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import AREA_ROLES, Layout, Office
from idou.inputs.words.spelling import years_in

# Codes, and the star or the level that may follow one.
_CODE = re.compile(r"[\dA-Z*-]*")
_PROVISIONAL = "速報"


def unmarked_download(sheet: Sheet, layout: Layout, office: Office, country: Country) -> list[Cube]:
    """The header starts to the right of the stub. A download whose heading was cut looks the same."""
    head = sheet.head
    top = next((row for row, cells in enumerate(head) if not cells[0]), None)
    if top is None or not all(map(is_preamble, head[:top])):
        return []
    width = next(column for column, cell in enumerate(head[top]) if cell)
    starts = (row for row in range(top, len(head)) if head[row][0] and is_value(head[row][width]))
    if (start := next(starts, None)) is None:
        return []
    body = body_under(sheet, start - 1, start, label_columns=1)
    columns = [column for column in range(width, len(sheet.columns)) if head[start - 1][column]]
    stub = list(zip(head[start - 1][:width], body.columns, strict=False))
    header = [("", pa.chunked_array([[row[column] for column in columns]])) for row in head[top:start]]
    down, across = (_axes(lines, office, country) for lines in (stub, header))
    cube = Cube(sheet.source, layout.name, down, across, [body.columns[c] for c in columns], body.lines)
    return [with_preamble(cube, head[:top], office)]


def _axes(lines: list[tuple[str, pa.ChunkedArray]], office: Office, country: Country) -> list[Axis]:
    """Each row or column of words is an axis. Of areas, it takes the codes before it too."""
    axes: list[Axis] = []
    codes: list[pa.ChunkedArray] = []
    for name, cells in lines:
        labels: Row = [label.strip() for label in cells.unique().to_pylist()]
        if all(map(_CODE.fullmatch, labels)):
            codes.append(cells)
            continue
        are_areas = 3 * sum(map(country.is_area_label, labels)) > len(labels)
        role = office.role_of(name) or ("area" if are_areas else None)
        axes.append(Axis.of_columns(name, [*codes[:1], cells] if role in AREA_ROLES else [cells], role=role))
        codes = []
    return axes


def dashboard_download(sheet: Sheet, layout: Layout, _office: Office, _country: Country) -> list[Cube]:
    """The time, the area's code and name, and then each series with a column of remarks."""
    header, body = sheet.head[0], body_under(sheet, 0, 1, label_columns=1)
    time = Axis.of_columns(header[0], body.columns[:1], role="time")
    down = [time, Axis.of_columns(header[2], body.columns[1:3], role="area")]
    series = [column for column in range(3, len(header)) if "【" in header[column]]
    across = [Axis.of_labels("", [(header[column],) for column in series])]
    cube = Cube(sheet.source, layout.name, down, across, [body.columns[c] for c in series], body.lines)
    # A fiscal year would pass for the calendar year beside it.
    if any(label.endswith("年") for (label,) in time.labels):
        time.labels = [(f"{label}, fiscal" if label.endswith("年度") else label,) for (label,) in time.labels]
    rows = body.rows(0, len(body))
    marked = (row[0] for row in rows if _PROVISIONAL in "".join(row[3:]))
    cube.provisional = sorted({year for label in marked for year in years_in(label)})
    return [cube]
