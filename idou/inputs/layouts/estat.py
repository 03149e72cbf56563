"""e-Stat's database downloads, and its API's CSV."""

import re

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.estat_json import check_count, survey_year
from idou.inputs.formats.sheet import Row, Sheet
from idou.inputs.layouts.blocks import body_under
from idou.inputs.problems import refusal
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import AREA_ROLES, Layout, Office, Role
from idou.inputs.words.spelling import plain
from idou.messages import say

CODE_SUFFIX = re.compile(r"(\s*補助コード|\s+コード|_code)$")
_ITEM_CODE = re.compile(r"[A-Z]?\d+[A-Z]?")


def database_download(sheet: Sheet, layout: Layout, office: Office, _country: Country) -> list[Cube]:
    """Axes across the top are named in one column, as /性別; the last such row names the others too."""
    marks = [
        (row, column)
        for row, cells in enumerate(sheet.head)
        for column, cell in enumerate(cells)
        if column and len(cell) > 1 and cell.startswith("/")
    ]
    if len({column for _, column in marks}) != 1 or not sheet.head[marks[-1][0]][0]:
        return []
    last, corner = marks[-1]
    body = body_under(sheet, last, last + 1, label_columns=1)
    columns = [column for column in range(corner + 1, len(sheet.columns)) if sheet.head[last][column]]
    rows = [sheet.head[row] for row, _ in marks]
    across = [
        Axis.of_labels(name, [tuple(rows[row][column] for row in group) for column in columns], role=role)
        for name, role, group in _axes([row[corner][1:] for row in rows], office)
    ]
    down = _down(body, sheet.head[last][:corner], office)
    cube = Cube(sheet.source, layout.name, down, across, [body.columns[c] for c in columns], body.lines)
    return [with_preamble(cube, sheet.head[: marks[0][0]], office)]


def long_download(sheet: Sheet, layout: Layout, office: Office, _country: Country) -> list[Cube]:
    """One value to a row, as the API gives it. The database offers this layout too."""
    row = next((row for row, cells in enumerate(sheet.head) if _is_long_header(cells)), None)
    if row is None:
        if sheet.head[0][0] == "RESULT":
            said = next((cells[1] for cells in sheet.head if cells[0] == "ERROR_MSG"), "")
            raise refusal(sheet.source, None, say("inputs.empty_answer", said=said))
        return []
    body, value = body_under(sheet, row, row + 1, label_columns=1), sheet.head[row].index("value")
    down = _down(body, sheet.head[row][:value], office)
    cube = Cube(sheet.source, layout.name, down, [], [body.columns[value]], body.lines)
    about = {cells[0]: cells[1] for cells in sheet.head[:row]}
    if all(about.get(key, "").isdigit() for key in ("FROM_NUMBER", "TO_NUMBER")):
        check_count(sheet.source, len(body), int(about["TO_NUMBER"]) - int(about["FROM_NUMBER"]) + 1)
    if about.get("TOTAL_NUMBER", "").isdigit():
        first = about.get("FROM_NUMBER", "")
        cube.share = (int(first) if first.isdigit() else 1, len(body), int(about["TOTAL_NUMBER"]))
    return [with_preamble(cube, sheet.head[:row], office)]


def _is_long_header(cells: Row) -> bool:
    return "value" in cells and any(re.fullmatch(r"(tab|time|cat\d\d)_code", cell) for cell in cells)


def _down(body: Sheet, names: Row, office: Office) -> list[Axis]:
    return [
        Axis.of_columns(name, [body.columns[column] for column in group], role=role)
        for name, role, group in _axes(names, office)
    ]


def _axes(names: Row, office: Office) -> list[tuple[str, Role | None, list[int]]]:
    """Each axis with the place of its label; for areas, that of the code too."""
    axes = []
    code: list[int] = []
    for place, name in enumerate(names):
        if CODE_SUFFIX.search(name):
            code = code if "補助" in name else [place]
        elif name:
            role = office.role_of(name)
            if role not in AREA_ROLES and code and names[code[0]] == "area_code":
                role = "area"
            axes.append((name, role, [*code, place] if role in AREA_ROLES else [place]))
            code = []
    return axes


def is_preamble(row: Row) -> bool:
    """A key with its value, or a sign with its meaning."""
    return not any(row[4:]) and (row[0].endswith(("：", ":")) or len(row[0]) <= 3)


def with_preamble(cube: Cube, rows: list[Row], office: Office) -> Cube:
    for key, *rest in rows:
        cells = [cell for cell in rest if cell]
        name = plain(key).rstrip(":")
        if name in ("統計名", "stat name", "statistics name"):
            cube.heading += " ".join(cells) + " "
        elif name in ("表題", "title") and cells:
            cube.title = cells[-1]
        elif name in ("実施年月", "survey date") and cells:
            cube.constants = survey_year(cells[0])
        elif name == "note" and len(cells) > 1:
            cube.legend[plain(cells[0])] = cells[1]
        elif key.endswith(("：", ":")) and len(cells) == 2 and _ITEM_CODE.fullmatch(cells[0]):
            # An axis of which the download has one label, for all its cells.
            role = office.role_of(name)
            label = tuple(cells if role in AREA_ROLES else cells[1:])
            cube.down.append(Axis.of_labels(key[:-1], [label] * len(cube.lines), role=role))
        elif cells and len(name) <= 3 and not key.endswith(("：", ":")):
            cube.legend[name] = cells[0]
    return cube
