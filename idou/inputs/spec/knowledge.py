"""All that is known of one table before it is read: from its office, its country and its side file."""

from dataclasses import dataclass, field

from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Layout, Office, Survey, TownWords
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import Table


@dataclass
class Town:
    """What a municipality's own sheet says in passing, or leaves unsaid as everyone there knows it."""

    name: str = ""
    is_by_district: bool = False
    kind: str | None = None
    counts_people: bool = False
    # Whether each row has the day of its count.
    has_days: bool = False


@dataclass
class Knowledge:
    side: SideFile
    office: Office
    # The survey under the side file.
    terms: Survey
    layout: Layout
    # The country that the office is of, and the one whose areas are built in.
    country: Country
    home: Country
    town_words: TownWords
    # Whether its publisher is known. If not, a table whose headers name input columns is the user's own.
    is_published: bool = False
    # The terms on which it is read if it is not the user's own.
    publisher: Survey | None = None
    town: Town | None = None
    # The kind of count that its names give, if it is no town's.
    stated_kind: str | None = None
    # The input tables that its headers name in full. Its cells are then held to those tables' rules.
    tables: list[Table] = field(default_factory=list)
    # Where its headers would fit several, and nothing says which.
    fitting: list[str] = field(default_factory=list)

    def about(self, source: str) -> dict[str, str]:
        """What a message needs to name a table and its side file."""
        return {"source": source, "side": self.side.path(source)}

    def is_place(self, name: str) -> bool:
        return bool(self.home.code_of_name(name) or self.home.short_name(name))
