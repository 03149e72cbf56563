"""The input tables, as `tables.yml` declares them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from idou.inputs.spec.methods import METHOD_LISTS
from idou.inputs.words import cells
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, COLUMNS
from idou.validation import load_own

_SQL_TYPES = {
    "year": "integer",
    "month": "integer",
    "whole": "integer",
    "number": "double",
    "count": "double",
}


@dataclass(frozen=True)
class Column:
    """A key tells rows apart. Numbers and options are values, and a blank one is not known."""

    name: str
    # Its parser in `words/cells.py`. An age also gives the stored columns `<name>_from` and `<name>_to`.
    cells: Literal["text", "area", "age", "year", "month", "whole", "number", "count"] = "text"
    choices: Sequence[str] = ()
    limits: Sequence[int] = ()
    required: bool = False
    default: str | None = None
    is_option: bool = False
    # People can be given in thousands, and add up over areas.
    is_people: bool = False
    # An area is checked against the known areas, apart from these codes.
    reserved_codes: Sequence[str] = ()

    @cached_property
    def parse(self) -> Callable[[str], object]:
        if self.choices:
            return cells.choice(*self.choices)
        if self.limits:
            return (cells.whole if self.cells == "whole" else cells.between)(*self.limits)
        return str if self.cells in ("text", "area") else getattr(cells, self.cells)

    @cached_property
    def sql_type(self) -> str:
        return _SQL_TYPES.get(self.cells, "varchar")

    @property
    def is_key(self) -> bool:
        return not self.is_option and self.sql_type != "double"


@dataclass(frozen=True)
class Table:
    name: str
    columns: list[Column]
    # The file needs every column of at least one of these sets.
    alternatives: Sequence[Sequence[str]] = ()
    rules: dict[str, tuple[str, str]] = field(default_factory=dict)
    # Counts add up over ages, so a wide age group can be a subtotal; rates do not.
    additive: bool = True
    # Shares of 65 and over and of 75 and over stand side by side.
    ages_may_overlap: bool = False
    # Two estates in one area and year are two rows, and not one fact.
    is_a_list: bool = False
    # Headers that publishers put beside its columns, and that follow from them.
    derived: Sequence[str] = ()

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    @property
    def keys(self) -> list[str]:
        return [column.name for column in self.columns if column.is_key]

    @property
    def values(self) -> list[str]:
        return [column.name for column in self.columns if not column.is_key]

    @property
    def ages(self) -> list[str]:
        return [column.name for column in self.columns if column.cells == "age"]

    @property
    def counts_people(self) -> bool:
        return any(column.is_people for column in self.columns)

    @cached_property
    def stored_columns(self) -> dict[str, str]:
        stored = {}
        for column in self.columns:
            stored[column.name] = column.sql_type
            if column.cells == "age":
                stored |= {f"{column.name}_from": "integer", f"{column.name}_to": "integer"}
        return stored


def _table(name: str, columns: list[str], differs: dict[str, Any] | None = None, **rest: Any) -> Table:
    return Table(
        name, [Column(each, **_COLUMNS[each] | (differs or {}).get(each, {})) for each in columns], **rest
    )


_DECLARED = load_own(Path(__file__).with_suffix(".yml"))
_COLUMNS = {name: entry for entry in _DECLARED["columns"] for name in entry.pop("names")}
_COLUMNS["method"]["choices"] = METHOD_LISTS["methods"]
TABLES = {name: _table(name, **entry) for name, entry in _DECLARED["tables"].items()}
# Every header that names a column.
HEADERS = frozenset(map(plain, _COLUMNS)).union(AREA_COLUMNS, *COLUMNS.values())
DERIVED = frozenset(word for table in TABLES.values() for word in table.derived)
