"""The Statistics Bureau's typeset pages: two languages, codes in the margins, a stub on each page."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import groupby, pairwise

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import Row, Sheet
from idou.inputs.layouts.blocks import FOOTNOTE, title_of
from idou.inputs.layouts.printed import header_axes, is_value
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import AREA_ROLES, Layout, Office
from idou.inputs.words.cells import age_bounds
from idou.inputs.words.labels import Facets, read_label, read_title
from idou.inputs.words.spelling import plain, read_date, years_in
from idou.inputs.words.vocabulary import SYNONYMS

_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
_ENGLISH = re.compile(r"[a-z]{3}[\x00-\x7f]*")
_FOOTNOTE_MARK = re.compile(r"(^|(?<=[^\x00-\x7f])| )\d\)$")
_SPACED_CODE = re.compile(r"(?<=^\d\d) (?=\d{3}$)")
_CONTINUED = re.compile(r"\s*[(（]続き[)）]")
_OF_A_PAGE = ("sex", "nationality", "measure", "unit")
# A title is longer than this, and no label is.
LONGEST_LABEL = 15


def yearbook_cubes(sheet: Sheet, layout: Layout, office: Office, country: Country) -> list[Cube]:
    """A cube for each run of rows with figures. What stands above one holds until it is said otherwise."""
    rows = sheet.rows(0, len(sheet))
    is_stub = country.is_area_label if layout.rows_are in AREA_ROLES else read_date
    first = next((row for row, cells in enumerate(rows) if _JAPANESE.search("".join(cells))), len(rows))
    if not (found := _frame(rows[first + 1 :], is_stub)):
        return []
    stubs, columns = found
    has_figures = [_has_figures(row, stubs, columns, office, is_stub) for row in rows]
    cubes: list[Cube] = []
    titles = list(dict.fromkeys(_CONTINUED.sub("", cell) for cell in rows[first] if cell))
    header: list[Row] = []
    constants: Facets = {}
    for is_body, group in groupby(range(first + 1, len(rows)), has_figures.__getitem__):
        run = list(group)
        if not is_body:
            own_titles, said, own_header = _split_head([rows[row] for row in run], columns)
            titles, constants = titles + ([] if cubes else own_titles), constants | said
            header = own_header or header
            continue
        body = sheet.select(slice(run[0], run[-1] + 1))
        kept = [column for column in columns if any(row[column] for row in header)]
        labels = [tuple(_tidied(rows[row][column]) for column in stubs) for row in run]
        down = Axis.of_labels("", labels if layout.rows_are in AREA_ROLES else [own[-1:] for own in labels])
        down.role = layout.rows_are
        across = header_axes(_with_single_ages(header, kept), kept, down.role, office)
        cube = Cube(sheet.source, layout.name, [down], across, [body.columns[c] for c in kept], body.lines)
        cube.heading = cube.title = title_of(sheet, titles, [])
        years = years_in(sheet.name) or years_in(cube.title)
        cube.constants = ({"year": str(years[0])} if len(years) == 1 else {}) | constants
        cubes.append(cube)
    return cubes


def _tidied(cell: str) -> str:
    """Without its translation and its footnote's mark. The code 01 100 loses its space."""
    text = _FOOTNOTE_MARK.sub("", plain(cell)).strip()
    if _JAPANESE.search(text):
        return _ENGLISH.sub("", text).strip()
    return "" if _ENGLISH.search(text) else _SPACED_CODE.sub("", text)


def _frame(rows: list[Row], is_stub: Callable[[str], object]) -> tuple[list[int], list[int]] | None:
    """The columns of the stub, which are a code and a name, and the columns of figures."""
    places = [next((c for c, cell in enumerate(row[:12]) if is_stub(_tidied(cell))), None) for row in rows]
    counted = Counter(place for place in places if place is not None)
    if not counted:
        return None
    name = max(counted, key=lambda place: (counted[place], place))
    body = [row for row, place in zip(rows, places, strict=True) if place == name]
    # The margin's codes stand further left, and a total's name may start two cells before the others.
    stubs = list(range(max(name - 2, 0), name + 1))

    def mostly(holds: Callable[[Row], object]) -> bool:
        return 2 * sum(bool(holds(row)) for row in body) > len(body)

    def is_figures(column: int) -> bool:
        is_repeat = mostly(lambda row: row[column] in (row[stub] for stub in stubs))
        return not is_repeat and mostly(lambda row: is_value(row[column]))

    columns = list(filter(is_figures, range(name + 1, len(rows[0]))))
    return (stubs, columns) if columns else None


def _has_figures(
    row: Row, stubs: list[int], columns: list[int], office: Office, is_stub: Callable[[str], object]
) -> bool:
    """A header may have numbers too, but its stub is empty or says what the rows are."""
    labels = [label for stub in stubs if (label := _tidied(row[stub]))]
    cells = [row[column] for column in columns if row[column]]
    is_named = any(
        is_stub(label) or label in SYNONYMS[TOTAL] or not office.role_of(label) for label in labels
    )
    return is_named and 2 * sum(map(is_value, cells)) > len(cells)


def _split_head(rows: list[Row], columns: list[int]) -> tuple[list[str], Facets, list[Row]]:
    """The titles, what is said of the whole page, and the header."""
    titles: list[str] = []
    said: Facets = {}
    header: list[Row] = []
    for row in rows:
        if not _JAPANESE.search("".join(row)) and _ENGLISH.search(plain("".join(row))):
            continue
        cells = list(map(_tidied, row))
        for cell in cells[: columns[0]]:
            facets = read_label(cell) or ({"sex": TOTAL} if cell in SYNONYMS[TOTAL] else {})
            said |= {facet: value for facet, value in facets.items() if facet in _OF_A_PAGE}
        pieces = list(dict.fromkeys(filter(None, cells[columns[0] :])))
        remarks = [cell for cell in cells if len(cell) > LONGEST_LABEL or "unit" in read_title(cell)]
        # A heading over all columns is spread out over the page: 転 入 超 | 過 数（－は転出超過）.
        spread = read_label(re.sub(r"\(-.*", "", "".join(pieces))) or {}
        if set(spread) == {"measure"} and (len(pieces) == 1 or not all(map(read_label, pieces))):
            said |= spread
        elif not header and set(pieces) <= set(remarks):
            titles += [cell for cell in remarks if not FOOTNOTE.match(cell) or "unit" in read_title(cell)]
        elif pieces and not FOOTNOTE.match(pieces[0]):
            header.append(cells)
    return titles, said, header


def _with_single_ages(header: list[Row], columns: list[int]) -> list[Row]:
    """The ages 0 to 4 stand as bare numbers beside their group, a row lower."""
    header = [list(row) for row in header]
    for above, below in pairwise(header):
        within = range(0)
        for column in columns:
            if above[column]:
                first, last = age_bounds((read_label(above[column]) or {}).get("age", ""))
                within = range(first or 0, (last or -1) + 1)
            elif below[column].isdecimal() and int(below[column]) in within:
                above[column], below[column] = f"{below[column]}歳", ""
    return header
