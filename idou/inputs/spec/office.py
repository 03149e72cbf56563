"""What can be known of a publisher. The YAML files in `offices/` are checked against these models.

Every pattern is searched for in the plain spelling of a text: lower case, with half-width digits and signs.
"""

import re
from typing import Literal, Self, cast

from pydantic import Field

from idou.inputs.spec.side_file import SideFile
from idou.inputs.words.languages import roles_named
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import MEASURES
from idou.validation import Strict

NEVER = "(?!)"
# The folder in `offices/` for every country that has none of its own.
WORLD = "world"
Role = Literal[
    "ignored", "value", "multiplier", "summed", "origin", "destination", "others",
    "age", "sex", "time", "area",
]  # fmt: skip
ENDS: tuple[Role, Role] = ("origin", "destination")
AREA_ROLES: tuple[Role, ...] = ("area", *ENDS)


class Survey(SideFile):
    """A side file for every table of one statistics. The user's own sheets are of a survey with no name."""

    name: str = ""
    # It is known by a pattern in a table's heading. With no heading, by one in a label, or by its number
    # in the file's name. Of surveys that fit, and whose `titled` fits, that of the lowest rank applies.
    named: str = NEVER
    labelled: str = NEVER
    code: str | None = None
    rank: int = 0
    # What may be read from it, a pattern that the title must have, and labels that only look like counts.
    measures: list[str] = Field(
        default_factory=lambda: [each for each in MEASURES if each != "projected_share"]
    )
    titled: str = ""
    other_items: str = NEVER
    # Words of a title that name a part of the people, which the table's own labels name too.
    labelled_parts: str = NEVER
    # Whether `dash` holds even where a table's legend says otherwise.
    ignores_legend: bool = False
    # A compilation has an assortment of age groups, which are read only where some of them cover all ages.
    is_compilation: bool = False
    # The last year in which a table that names no nationality counts only citizens.
    citizens_until: int | None = None
    # Measures that are published for citizens, and stand for everyone.
    citizens_as_total: list[str] = Field(default_factory=list)
    # The priority of all but its populations, where other statistics of events are better.
    event_priority: int | None = None
    # A register counts on a day of its own, and has the past year's events beside the count. It counts every
    # move across a municipality's border, also in the rows of the areas above.
    is_register: bool = False
    # Its populations are censuses in years that this divides, and estimates in the others.
    census_every: int | None = None
    # Years in which ages were counted from 1 at birth, so that only totals are read.
    ages_from_one: list[int] = Field(default_factory=list)
    # The keys whose totals include people of unknown sex or residence, who have no cell of their own.
    unlisted_unknowns: list[Literal["sex", "area"]] = Field(default_factory=list)
    # The sign in the oldest age groups where their people are counted in the group before.
    marks_open_ages: str | None = None
    # Of a projection: each edition's name with its first and last year, and what a title adds to the name.
    editions: dict[str, tuple[int, int]] = Field(default_factory=dict)
    variants: dict[str, str] = Field(default_factory=dict)
    # Whether its header has the variants side by side.
    lists_variants: bool = False
    # Whether an edition's first year also serves as the census.
    starts_with_census: bool = True
    # Whether a year's events are those of the twelve months before its population's date.
    events_to_reference_date: bool = False
    # Where areas are not built in: the width of each column that a code is joined from, a parent's code
    # from its parts' codes, each level's codes, the whole country, and the one area that a title names.
    code_digits: dict[str, int] = Field(default_factory=dict)
    parents: dict[str, str] = Field(default_factory=dict)
    levels: dict[str, str] = Field(default_factory=dict)
    whole_country: str = NEVER
    area_in_title: str = NEVER

    def priority_of(self, table: str) -> int:
        is_count = table in ("population", "households")
        return self.priority if is_count or self.event_priority is None else self.event_priority

    def under(self, side: SideFile) -> Self:
        """With the last word left to a file's own side file."""
        said = {key: getattr(side, key) for key in side.model_fields_set}
        merged = {key: getattr(self, key) | getattr(side, key) for key in ("columns", "constants", "labels")}
        terms = self.model_copy(
            update=said | merged | ({"event_priority": None} if "priority" in said else {})
        )
        terms._path = side._path
        return terms


class Layout(Strict):
    """A kind of table by which a publisher is known. Its shape is found as any other's is."""

    name: str
    # Patterns that its titles and its header all have, with " | " between the cells. The lowest rank wins.
    top: list[str] = Field(default_factory=list)
    rank: int = 0
    # A mere likeness gives way to a side file that says what the table is.
    is_certain: bool = False
    # Where the sheet does not name its statistics.
    survey: str | None = None
    constants: dict[str, str] = Field(default_factory=dict)
    # Of a matrix: the end of a move that runs down the side.
    rows_are: Role = "area"
    # Whether the rows above its header are keys with their values, as in e-Stat's downloads.
    has_preamble: bool = False
    # Offices that were written for an earlier release have these. They have no effect.
    shape: str = ""
    has_sections: bool = False


class OpenData(Strict):
    """A standard layout with a row for each district and date: its headers, and the parts of a count's."""

    code: str
    town: str
    date: str
    district: str
    total: str
    beside: str
    female: str
    male: str
    open_age: str
    unknown_age: str


class TownWords(Strict):
    """How municipalities write their own sheets."""

    # In a title or a name: the town, as the first group, and what says that it is by district, counts
    # people, and is the register or the census.
    town: str
    by_district: str
    population: str
    kinds: dict[str, str]
    # Whole headers: of the districts, of what is no count, and of the net count of moves.
    districts: str
    district_codes: str
    beside: str
    net_moves: str
    # In the title of a table of moves.
    moves: str
    # Whole names among the districts: their sum, a sum of some, one that may be a sum, and a city's ward.
    whole: str
    subtotal: str
    perhaps_a_sum: str
    ward: str
    standard: OpenData


class Block(Strict):
    """Columns side by side, one for each of `ages`."""

    column: int
    value: str
    sex: str
    ages: list[str]


class Workbook(Strict):
    """Known by the start of its file's name, and read by position from its first sheet."""

    name: str
    file: str
    table: str
    constants: dict[str, str]
    first_line: int
    # A file that starts in another year is of another edition.
    first_year: int
    area_column: int
    year_column: int
    blocks: list[Block]


class Office(Strict):
    """The files in one folder of `offices/` together. `offices/jp/office.yml` explains the keys."""

    surveys: list[Survey] = Field(default_factory=list)
    layouts: list[Layout] = Field(default_factory=list)
    towns: TownWords | None = None
    workbooks: list[Workbook] = Field(default_factory=list)
    # Whether all the labels of its counts are known, so that any other is of something else.
    labels_are_known: bool = False
    axes: dict[Role, str] = Field(default_factory=dict)
    measure_axes: str = NEVER
    item_codes: str = NEVER
    whole_of_axis: str = NEVER
    partial_titles: str = NEVER
    partial_households: str = NEVER
    unless_labelled: dict[str, str] = Field(default_factory=dict)
    dash_is_zero: str = NEVER
    dash_is_not_zero: str = NEVER
    # `offices/world/office.yml` explains these.
    labels: dict[str, dict[str, str]] = Field(default_factory=dict)
    whole_country: str = NEVER
    nowhere: str = NEVER
    aggregates: str = NEVER

    def survey(self, name: str | None) -> Survey | None:
        return None if name is None else {survey.name: survey for survey in self.surveys}[name]

    def roles_of(self, name: str) -> list[Role]:
        own = [role for role, pattern in self.axes.items() if re.search(pattern, plain(name))]
        return own + cast(list[Role], roles_named(name))

    def role_of(self, name: str) -> Role | None:
        return next(iter(self.roles_of(name)), None)

    def without_code(self, label: str) -> str:
        return re.sub(self.item_codes, "", label)
