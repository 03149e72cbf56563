"""How an input table is described, and the columns that many tables share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from idou.inputs import cells

SqlType = Literal["varchar", "integer", "double"]


@dataclass(frozen=True)
class Column:
    """A key column tells rows apart. A value column may be blank, which means not known."""

    name: str
    parse: Callable[[str], object]
    sql_type: SqlType = "varchar"
    is_key: bool = True
    required: bool = False
    default: str | None = None
    # An area column is checked against the known areas, apart from these codes.
    is_area: bool = False
    reserved_codes: tuple[str, ...] = ()
    # An age column also gives `<name>_from` and `<name>_to`.
    is_age: bool = False


@dataclass(frozen=True)
class Rule:
    """Rows for which the SQL condition `broken_when` holds are refused."""

    broken_when: str
    column: str
    what: str
    remedy: str


@dataclass(frozen=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    # The file needs every column of at least one of these sets.
    alternatives: tuple[tuple[str, ...], ...] = ()
    rules: tuple[Rule, ...] = ()
    # Counts add up over ages, so a wide age group can be a subtotal; rates do not.
    additive: bool = True

    @property
    def keys(self) -> list[str]:
        return [column.name for column in self.columns if column.is_key]

    @property
    def values(self) -> list[str]:
        return [column.name for column in self.columns if not column.is_key]

    def counts(self, column: Column) -> bool:
        """Whether the column counts people, so that it can be in thousands and adds up over areas."""
        is_count = column.parse is cells.count or column.name == "net_migrants"
        return is_count and self.additive and column.name != "km"

    @property
    def stored_columns(self) -> dict[str, SqlType]:
        stored: dict[str, SqlType] = {}
        for column in self.columns:
            stored[column.name] = column.sql_type
            if column.is_age:
                stored |= {f"{column.name}_from": "integer", f"{column.name}_to": "integer"}
        return stored


def area(name: str = "area", reserved: tuple[str, ...] = ()) -> Column:
    return Column(name, cells.text, required=True, is_area=True, reserved_codes=reserved)


def year(name: str = "year", required: bool = True) -> Column:
    return Column(name, cells.year, "integer", required=required)


def age(name: str = "age", required: bool = False) -> Column:
    return Column(name, cells.age, required=required, default=None if required else "total", is_age=True)


def choice(name: str, *choices: str) -> Column:
    """A key column whose default is the first choice."""
    return Column(name, cells.choice(*choices), default=choices[0])


def amount(name: str, parse: Callable[[str], float] = cells.count, required: bool = False) -> Column:
    return Column(name, parse, "double", is_key=False, required=required)


def label(name: str) -> Column:
    return Column(name, cells.text, is_key=False)


COUNT = amount("count", required=True)
MONTH = Column("month", cells.month, "integer")
NAME = Column("name", cells.text, required=True)
NATIONALITY = choice("nationality", "total", "citizen", "foreign")
SEX = choice("sex", "total", "male", "female")
