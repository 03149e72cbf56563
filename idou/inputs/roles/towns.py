"""A municipality's own sheet, which leaves unsaid what everyone there knows: the town, and the register."""

import re
from collections.abc import Callable

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import encode
from idou.inputs.roles.columns import Column
from idou.inputs.roles.names import table_named
from idou.inputs.spec.knowledge import Knowledge, Town
from idou.inputs.spec.office import ENDS, OpenData, TownWords
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE, stem_of
from idou.inputs.words.labels import combine, read_header
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS

_TOWN_TABLES = (None, "population", "births", "deaths", "moves")


def in_town(columns: list[Column], cube: Cube, known: Knowledge, reading: Reading) -> list[Column]:
    """Sets `known.town`, if it is a town's. Its rates and differences then need no warning."""
    words = known.town_words
    if known.is_published or known.terms.name or table_named(cube, known) not in _TOWN_TABLES:
        return columns
    names = [plain(text) for text in (cube.title, cube.sheet, stem_of(cube.source))]
    kinds = [kind for kind, pattern in words.kinds.items() if re.search(pattern, " ".join(names))]
    town = Town(
        name=next(filter(None, (_town_in(text, words) for text in (cube.title, stem_of(cube.source)))), ""),
        is_by_district=any(re.search(words.by_district, name) for name in names),
        kind=kinds[0] if len(kinds) == 1 else None,
        counts_people=any(re.search(words.population, name) for name in names),
    )
    if standard := _open_data(columns, known):
        columns, town = standard, Town(kind="register", has_days=True, counts_people=True)
    columns = [_as_partners(column, town, cube, known) for column in columns]
    areas = [
        column for column in columns if any(plain(label) in (*AREA_COLUMNS, "area") for label in column.stack)
    ]
    has_districts = town.has_days or _mark_districts(columns, areas, known)
    is_named = known.is_place(cube.sheet) or "area" in known.terms.constants
    says_what = table_named(cube, known) or any("measure" in (column.facets or {}) for column in columns)
    is_towns = town.is_by_district or ((town.counts_people and not says_what) if is_named else town.name)
    if not has_districts and (areas or not is_towns):
        # Only its kind holds, unless a column turns out to divide these areas.
        known.stated_kind = "register" if kinds == ["register"] else None
        return columns
    town.is_by_district &= not has_districts and not is_named
    known.town = town
    reading.gazetteer.towns += filter(None, [town.name])
    has_gross_moves = any((column.facets or {}).get("measure") == "in_migrants" for column in columns)

    def as_meant(column: Column) -> list[Column]:
        if column.is_renamed or column.key or not column.stack:
            return [column]
        is_beside = column.has_figures and "beside" in (combine(map(read_header, column.stack)) or ())
        if re.fullmatch(words.net_moves, plain(column.stack[-1])) and not has_gross_moves:
            return [column.renamed("net migrants"), *[column] * is_beside]
        is_idle = re.fullmatch(words.beside, plain(column.name)) and not is_beside
        return [column.renamed(IGNORE) if is_idle else column]

    return [each for column in columns for each in as_meant(column)]


def _as_partners(column: Column, town: Town, cube: Cube, known: Knowledge) -> Column:
    """A town's moves by prefecture are not those prefectures' moves. Only their total is the town's."""
    if (
        not (town.name and re.search(known.town_words.moves, cube.title))
        or column.has_figures
        or column.is_renamed
    ):
        return column
    is_end = set(known.office.roles_of(column.name)) & set(ENDS) and "区" not in cube.title
    return column.renamed("partner") if is_end or _mostly(column, known.home.code_of_name) else column


def _mostly(column: Column, holds: Callable[[str], object]) -> bool:
    labels = list(filter(None, encode(column.cells[:200])[0]))
    return 2 * sum(bool(holds(label)) for label in labels) > max(len(labels), 2)


def _town_in(text: str, words: TownWords) -> str:
    """The spaces that part a name from the words around it stay, but not those that spread it out."""
    text = re.sub(
        r"(?<!\S)(\S)\s+(?=\S(?!\S))", r"\1", re.sub("[_()（）]", r" \g<0> ", text).replace("_", " ")
    )
    spaced = " ".join(map(plain, text.split()))
    towns = set(re.findall(words.town, re.sub(r"[ _]+|(?<=\d)[年月日]度?(現在)?", " ", spaced)))
    return towns.pop() if len(towns) == 1 else ""


def _mark_districts(columns: list[Column], areas: list[Column], known: Knowledge) -> bool:
    """Under a header such as 地区 or 町名."""

    def headed(pattern: str) -> list[Column]:
        free = (column for column in columns if column.stack and not column.is_renamed)
        return [column for column in free if re.fullmatch(pattern, plain(column.stack[-1]))]

    def has_wards(column: Column) -> bool:
        is_free = not column.has_figures and not known.office.role_of(column.name)
        return is_free and _mostly(column, lambda label: re.fullmatch(known.town_words.ward, plain(label)))

    districts = headed(known.town_words.districts) or (
        [] if areas else list(filter(has_wards, columns[:2]))[:1]
    )
    if not districts or "area" in known.terms.columns.values():
        return False
    # Beside other areas, such a column may as well be their name, or the region that they lie in.
    if areas:
        pairs = set(
            zip(*(encode(column.cells)[1].tolist() for column in (areas[-1], districts[-1])), strict=True)
        )
        if len(pairs) == len(dict(pairs)):
            return False
    for column in districts:
        column.key = "district"
    for column in headed(known.town_words.district_codes)[-1:]:
        column.key = "district_code"
    return True


def _open_data(columns: list[Column], known: Knowledge) -> list[Column] | None:
    """The standard layout, whose every row has its town's code and its date. Towns vary its headers."""
    standard = known.town_words.standard
    places = {
        part: [column for column in columns if re.fullmatch(getattr(standard, part), plain(column.name))]
        for part in ("code", "town", "date", "district", "total", "beside")
    }
    meant = {column: _count_label(plain(column.name), standard) for column in columns}
    if known.terms.columns or "male 0-4" not in meant.values() or not (places["date"] and places["district"]):
        return None
    codes, names = (encode(places[part][-1].cells)[0] if places[part] else [] for part in ("code", "town"))
    if not known.home.standard_codes(codes) and not any(map(known.home.short_name, names)):
        return None
    meant |= dict.fromkeys([*places["code"], *places["town"], *places["beside"]], IGNORE)
    meant |= dict.fromkeys(places["code"][-1:], "code") | dict.fromkeys(places["town"][-1:], "municipality")
    meant |= dict.fromkeys(places["total"], "population") | {places["date"][0]: "year"}
    places["district"][0].key, meant[places["district"][0]] = "district", "districts"
    return [column.renamed(new) if (new := meant[column]) else column for column in columns]


def _count_label(header: str, standard: OpenData) -> str | None:
    """85歳の男性以上 and male_85_over as `male 85+`."""
    sex = next((sex for sex in ("female", "male") if re.search(getattr(standard, sex), header)), None)
    if re.search(standard.unknown_age, header):
        return sex and f"{sex} unknown"
    age = "-".join(re.findall(r"\d+", header))
    return sex and f"{sex} {age}{'+' if age and re.search(standard.open_age, header) else ''}".strip()
