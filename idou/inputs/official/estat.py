"""e-Stat's database downloads, and its API's CSV."""

import re

from idou.inputs.formats.sheet import Sheet, blanks
from idou.inputs.official.cube import Axis, Cube
from idou.inputs.official.surveys import axis_role
from idou.inputs.problems import refusal
from idou.inputs.spelling import plain, years_in

CODE_SUFFIX = re.compile(r"(\s*補助コード|\s+コード|_code)$")
AREA_ROLES = ("area", "origin", "destination")
UNFINISHED = "Download it again, or fetch it with: idou fetch ID"


def database_download(sheet: Sheet) -> Cube | None:
    """Axes across the top are named in one column, as /性別; the last such row names the others too."""
    marks = [
        (row, column)
        for row, cells in enumerate(sheet.head)
        for column, cell in enumerate(cells)
        if column and len(cell) > 1 and cell.startswith("/")
    ]
    if not marks or len({column for _, column in marks}) > 1:
        return None
    last, corner = marks[-1]
    if not sheet.head[last][0]:
        return None
    body = _body(sheet, last)
    columns = [column for column in range(corner + 1, len(sheet.columns)) if sheet.head[last][column]]
    rows = [sheet.head[row] for row, _ in marks]
    across = [
        Axis.of_labels(name, [tuple(rows[row][column] for row in group) for column in columns])
        for name, group in _axes([row[corner][1:] for row in rows])
    ]
    down = [Axis.of_columns(name, body, group) for name, group in _axes(sheet.head[last][:corner])]
    cube = Cube("e-Stat download", down, across, [body.columns[column] for column in columns], body.lines)
    return _with_preamble(cube, sheet.head[: marks[0][0]])


def long_download(sheet: Sheet) -> Cube | None:
    """One value to a row, as the API gives it. The database offers this layout too."""
    row = next((row for row, cells in enumerate(sheet.head) if _is_long_header(cells)), None)
    if row is None:
        if sheet.head and sheet.head[0][0] == "RESULT":
            said = next((cells[1] for cells in sheet.head if cells[0] == "ERROR_MSG"), "")
            raise refusal(sheet.source, None, f"is an answer from e-Stat with no values ({said})", UNFINISHED)
        return None
    cells = sheet.head[row]
    body, value = _body(sheet, row), cells.index("value")
    down = [Axis.of_columns(name, body, group) for name, group in _axes(cells[:value])]
    cube = Cube("e-Stat long CSV", down, [], [body.columns[value]], body.lines)
    about = {cells[0]: cells[1] for cells in sheet.head[:row]}
    if all(about.get(key, "").isdigit() for key in ("FROM_NUMBER", "TO_NUMBER")):
        check_count(sheet.source, len(body), int(about["TO_NUMBER"]) - int(about["FROM_NUMBER"]) + 1)
    if about.get("TOTAL_NUMBER", "").isdigit():
        cube.share = (len(body), int(about["TOTAL_NUMBER"]))
    return _with_preamble(cube, sheet.head[:row])


def _is_long_header(cells: list[str]) -> bool:
    return "value" in cells and any(re.fullmatch(r"(tab|time|cat\d\d)_code", cell) for cell in cells)


def check_count(source: str, found: int, stated: int) -> None:
    if found != stated:
        raise refusal(source, None, f"has {found:,} values where its heading says {stated:,}", UNFINISHED)


def _body(sheet: Sheet, header: int) -> Sheet:
    """Without the notes that may follow the table. A short row is a download that broke off."""
    body = sheet.select(slice(header + 1, None))
    is_note = blanks(body.columns[1]) & blanks(body.columns[-1]) & blanks(body.columns[2])
    body = body.select(~is_note) if is_note.any() else body
    if sheet.widths is not None and body.widths is not None:
        for row in (body.widths != sheet.widths[header]).nonzero()[0][:1]:
            what = f"has {body.widths[row]} cells where the header has {sheet.widths[header]}"
            raise refusal(sheet.source, int(body.lines[row]), what, "Download it again.")
    return body


def _axes(names: list[str]) -> list[tuple[str, list[int]]]:
    """Each axis with the place of its label; for areas, that of the code too."""
    axes = []
    code = None
    for place, name in enumerate(names):
        if CODE_SUFFIX.search(name):
            code = code if "補助" in name else place
        elif name:
            is_area = code is not None and names[code] == "area_code"
            name = "地域" if is_area and axis_role(name) not in AREA_ROLES else name
            has_code = code is not None and axis_role(name) in AREA_ROLES
            axes.append((name, [code, place] if code is not None and has_code else [place]))
            code = None
    return axes


def _with_preamble(cube: Cube, rows: list[list[str]]) -> Cube:
    for key, *rest in rows:
        cells = [cell for cell in rest if cell]
        name = plain(key).rstrip(":")
        if name in ("統計名", "stat name", "statistics name"):
            cube.heading += " ".join(cells) + " "
        elif name in ("表題", "title") and cells:
            cube.title = cells[-1]
        elif name in ("実施年月", "survey date") and cells:
            cube.year = survey_year(cells[0])
        elif name == "note" and len(cells) > 1:
            cube.legend[plain(cells[0])] = cells[1]
        elif cells and len(name) <= 3 and not key.endswith(("：", ":")):
            cube.legend[name] = cells[0]
    return cube


def survey_year(date: str) -> int | None:
    """From 2020年, or the API's 202010."""
    years = years_in(date[:4] if re.fullmatch(r"\d{6}", date) else date)
    return years[0] if len(years) == 1 else None
