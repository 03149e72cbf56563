"""Tables laid out for the eye: titles, a header of several rows, labels down the left, and notes."""

import re
from collections.abc import Callable

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.formats.sheet import Row, Sheet, encode
from idou.inputs.layouts.blocks import FOOTNOTE, is_data, stacked_labels, title_of
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import AREA_ROLES, ENDS, Layout, Office, Role
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_marker, is_numeral
from idou.inputs.words.spelling import plain, years_in
from idou.inputs.words.vocabulary import SYNONYMS

_CODE = re.compile(r"r?\d+[a-z]?")
_YEARS_OLD = re.compile("[歳才齢]")


def printed_cubes(sheet: Sheet, layout: Layout, office: Office, country: Country) -> list[Cube]:
    """A sheet may hold several blocks, each under a header of its own."""
    rows = sheet.rows(0, len(sheet))
    is_stub = country.is_area_label if layout.rows_are in AREA_ROLES else _is_age
    sections = _section_years(rows) if layout.has_sections else []
    cubes: list[Cube] = []
    header: list[Row] = []
    top, title = 0, ""
    while found := _next_body(rows, top, is_stub):
        start, stop, width = found
        titles, own_header = _split_head(rows[top:start], width, office)
        header = own_header or header
        title = title or title_of(sheet, titles, header)
        # A numbered column, such as the year, is a label if its header says so.
        while width < len(rows[0]) and any(
            office.role_of(r[width]) in ("time", "ignored") for r in header[-2:]
        ):
            width += 1
        block = sheet.select(slice(start, stop))
        kept = is_data(block, len(rows[0]), width)
        body = block.select(kept)
        down = _stub_axes(body, header, width, layout.rows_are, office, is_stub)
        if sections:
            down.append(Axis.of_labels("", sections[start:stop], role="time").take(kept))
        columns = [column for column in range(width, len(rows[0])) if any(row[column] for row in header)]
        across = header_axes(header, columns, down[0].role, office)
        cube = Cube(sheet.source, layout.name, down, across, [body.columns[c] for c in columns], body.lines)
        cube.heading = cube.title = title
        if years := years_in(sheet.name) or years_in(title):
            cube.constants["year"] = str(years[0])
        cubes.append(cube)
        top = stop
    return cubes


def _is_age(cell: str) -> bool:
    return set(read_label(cell) or ()) == {"age"}


def _with_ages(row: Row) -> Row:
    """A header may say only once that it has ages, as in 0～4歳, 5～9, 10～14, 不詳."""
    if not any(_YEARS_OLD.search(cell) and _is_age(cell) for cell in row):
        return row
    return [f"年齢 {cell}" if _is_age(cell) and not _YEARS_OLD.search(cell) else cell for cell in row]


def is_value(cell: str) -> bool:
    return cell.isdigit() or is_numeral(cell) or is_marker(cell)


def _label_width(row: Row) -> int:
    return max((column + 1 for column, cell in enumerate(row) if cell and not is_value(cell)), default=0)


def _section_years(rows: list[Row]) -> list[Label]:
    """For each row, the year in the last row above it that has nothing else, as (2)令和2年."""
    years, year = [], "?"
    for row in rows:
        if not any(row[1:]) and len(found := years_in(re.sub(r"^\(\d+\)", "", plain(row[0])))) == 1:
            year = str(found[0])
        years.append(year)
    return [(year,) for year in years]


def _next_body(rows: list[Row], top: int, is_stub: Callable[[str], bool]) -> tuple[int, int, int] | None:
    """The first row, the row after the last, and the number of columns of labels."""

    def has_counts(row: Row) -> bool:
        width = _label_width(row)
        return any(row[width:]) and any(is_stub(c) or plain(c) in SYNONYMS[TOTAL] for c in row[:width] if c)

    start = next((row for row in range(top, len(rows)) if has_counts(rows[row])), None)
    if start is None:
        return None
    widths = sorted(_label_width(row) for row in rows[start : start + 200] if has_counts(row))
    # One bad cell must not pass for a label.
    width = widths[len(widths) * 3 // 4]
    for stop in range(start + 1, len(rows)):
        labels, cells = rows[stop][:width], [cell for cell in rows[stop][width:] if cell]
        if cells and not any(map(is_value, cells[:2])) and not any(map(is_stub, labels)):
            return start, stop, width
    return start, len(rows), width


def _split_head(rows: list[Row], width: int, office: Office) -> tuple[list[str], list[Row]]:
    titles: list[str] = []
    header: list[Row] = []
    for row in rows:
        filled = [column for column, cell in enumerate(row) if cell]
        spans_all = filled == [width] and read_label(row[width]) is not None
        is_remark = not header and len(filled) < 3 and any(len(row[column]) > 15 for column in filled)
        names_an_end = re.search(office.end_headers, plain(row[filled[0]]))
        if spans_all or names_an_end or (len(filled) > 1 and not is_remark):
            header.append(row)
        else:
            titles += [row[column] for column in filled if not FOOTNOTE.match(plain(row[column]))]
    return titles, header


def _stub_axes(
    body: Sheet, header: list[Row], width: int, rows_are: Role, office: Office, is_stub: Callable[[str], bool]
) -> list[Axis]:
    """What the rows are comes first, from all the columns that describe it."""
    axes: list[Axis] = []
    stubs: list[int] = []
    codes: list[int] = []
    for column in range(width):
        name = next(iter(_words([row[column] for row in reversed(header)], office)), "")
        labels = [label.strip() for label in encode(body.columns[column])[0] if label.strip()]
        role = office.role_of(name)
        if role == "ignored" or not labels:
            continue
        are_codes = 2 * sum(bool(_CODE.fullmatch(plain(label))) for label in labels) >= len(labels)
        may_be_codes = role not in ("time", "age") or re.search(office.code_headers, plain(name))
        if are_codes and may_be_codes and not all(map(_is_year, labels)):
            codes.append(column)
            continue
        if 2 * sum(map(is_stub, labels)) >= len(labels) or (role in AREA_ROLES and not are_codes):
            # A code belongs to the labels that follow it.
            stubs += [*codes, column]
        else:
            axes.append(Axis.of_columns(name, [body.columns[column]], role=role))
        codes = []
    # The corner names the columns above and the rows below.
    for cell in (cell for row in header for cell in row[:width]):
        if len(ends := [role for role in office.roles_of(cell) if role in ENDS]) == 1:
            rows_are = ends[0]
    return [Axis.of_columns("", [body.columns[c] for c in stubs + codes or [0]], role=rows_are), *axes]


def _is_year(label: str) -> bool:
    return bool(re.fullmatch(r"(19|20)\d\d", label))


def _words(labels: list[str], office: Office) -> list[str]:
    """Bare numbers are codes, or levels of indentation. The second language of a header adds nothing."""
    words = [label for label in labels if label and (not label.isdigit() or _is_year(label))]
    return [label for label in words if not re.fullmatch(office.translations, label)]


def header_axes(header: list[Row], columns: list[int], rows_are: Role | None, office: Office) -> list[Axis]:
    """What each column counts and, in a matrix, which area it is for."""
    other_end = ENDS[1 - ENDS.index(rows_are)] if rows_are in ENDS else None
    labels: list[Label] = []
    areas: list[Label] = []
    for stack in stacked_labels(list(map(_with_ages, header)), columns).values():
        stack = [label for label in stack if office.role_of(label) not in ENDS]
        words = _words(stack, office)
        codes = [label for label in stack if label.isdigit() and label not in words]
        places = [label for label in words if other_end and read_label(office.without_code(label)) is None]
        labels.append(tuple(label for label in words if label not in places))
        areas.append((*codes[-1:], *places) if places else (TOTAL,))
    across = [Axis.of_labels("", labels)]
    return [*across, Axis.of_labels("", areas, role=other_end)] if other_end else across
