"""What can be known of a country's areas. `Country` itself knows nothing, and applies where no other does."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from idou.inputs.spec.office import Survey
from idou.inputs.spec.reading import Gazetteer
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import SYNONYMS

# In an official table, the sum over all the areas of an axis.
TOTAL = "total"
# The top of a hierarchy that the user gave none.
ALL_AREAS = "ALL"


@dataclass
class Area:
    area: str
    name: str | None = None
    name_en: str | None = None
    level: str | None = None
    parent: str | None = None
    block: str | None = None
    lat: float | None = None
    lon: float | None = None
    source_file: str | None = None
    source_line: int | None = None


class Country:
    # Its folder in `offices/`, its name in the note `<name>_assumed`, and the code of the whole country.
    key = ""
    name = ""
    top = ""

    # While one file is read.

    def is_area_label(self, cell: str) -> bool:
        """As an official table writes an area: with its code, say."""
        return False

    def locate(self, code: str, name: str, region_code: str, region: str) -> tuple[str, str] | None:
        """The full code and the region's, where one row's cells show that its area is in this country."""
        return None

    def identify(self, labels: list[tuple[str, ...]], gazetteer: Gazetteer) -> list[str | None]:
        """An official table's labels as codes; `total`, `unknown` or `abroad`; or None for a subtotal."""
        reserved = {word: code for code in (TOTAL, "unknown", "abroad") for word in SYNONYMS[code]}
        return [reserved.get(plain(label[-1])) or next(filter(None, label), None) for label in labels]

    def untangle(self, connection: DuckDBPyConnection, survey: Survey, words: str) -> None:
        """Takes out of the table `facts` what it counts twice, as its areas lie within one another."""

    # While all files are settled.

    def claims(self, listed: list[Area], used: set[str], has_own_file: bool) -> bool:
        """Whether the user's list of areas, and the areas as the data writes them, are of this country."""
        return False

    def is_sign(self, word: str | None) -> bool:
        """Whether a scenario's name or level shows that bare codes are this country's."""
        return False

    def may_have_census(self, year: int, month: int | None = None) -> bool:
        """Where the day of the census is not known, a count with a day of its own is taken for no census."""
        return month is None

    def built_in(self) -> Mapping[str, Mapping[str, str]]:
        """The areas that need no list, as rows of `areas`."""
        return {}

    def cities(self) -> Mapping[str, str]:
        """The names of areas that are known without a list, but are added only where the data has them."""
        return {}

    def new_codes(self) -> Mapping[str, tuple[str, int]]:
        """For areas of which only the code changed: the new code, and the last year of the old one."""
        return {}

    def standard_codes(self, written: Iterable[str]) -> dict[str, str]:
        """Of one file's spellings, those that are official codes, as idou writes them."""
        return {}

    def code_of_name(self, name: str) -> str | None:
        """Of a built-in area."""
        return None

    def short_name(self, name: str, /) -> str | None:
        """A municipality's name, without the areas that it lies in."""
        return None

    def full_name(self, name: str) -> str | None:
        """Its name after its region's, if `name` has that."""
        return None

    def other_names(self, code: str, name: str) -> list[str]:
        return []

    def parent_of(self, code: str, /) -> str | None:
        """What a code itself says of the area above it."""
        return None

    def level_of(self, code: str, /) -> str | None:
        return None

    def is_subtotal(self, name: str) -> bool:
        return False

    def sums_among(self, areas: Mapping[str, Area]) -> list[str]:
        """Codes that only add up others beside them."""
        return []

    def regroup(self, areas: Mapping[str, Area]) -> None:
        """Puts areas under one that some statistics report in their place."""

    def fewest_parts(self, code: str, /) -> int:
        return 0

    def redrawn(self) -> Mapping[str, str]:
        """The parent of each area that was drawn anew within it."""
        return {}

    def remainder(self, area: Area, parts: list[str]) -> Area | None:
        """An area that stands for the parts that no file has, so that the few never add up to the whole."""
        return None
