"""What reading a file yields."""

from dataclasses import dataclass, field

import pyarrow as pa

from idou.inputs.problems import Note, Problem
from idou.inputs.spec.side_file import file_of
from idou.messages import Message

# In an area's cell, it parts a town from its district, and that from a smaller one.
IN_TOWN = "›"
# And this parts a district's name from its code.
CODED = "‖"


@dataclass
class Batch:
    """Typed rows of one input table: its stored columns, and `source_line`."""

    table: str
    rows: pa.Table
    # The file, with the sheet if there are several.
    source: str
    layout: str
    # Where two files disagree, the higher priority wins.
    priority: int
    has_ignored_columns: bool
    # The area among whose parts names are looked up.
    within: str | None
    title: str = ""
    # Whether its counts only stood beside the subject of their sheet. No fault in them stops a build.
    is_beside: bool = False
    # Whether its populations are censuses only for want of a `kind`.
    kind_is_assumed: bool = False
    # The year, month and day of its populations. A year of None stands for all of them.
    days: list[tuple[int | None, int, int]] = field(default_factory=list)


@dataclass
class Gazetteer:
    """What a file says about areas in passing."""

    names: dict[str, str] = field(default_factory=dict)
    # Areas within a municipality: the area that each lies in, the larger first.
    districts: dict[str, str] = field(default_factory=dict)
    # The key of the country that the file shows itself to be of.
    country: str | None = None
    # Whether its name or its header is in Japanese.
    is_in_ideographs: bool = False
    # The municipalities that its titles or its name say it is of.
    towns: list[str] = field(default_factory=list)
    # Former municipalities: each one's successor, and a year by which it had gone.
    successors: dict[str, str] = field(default_factory=dict)
    year: int = 0
    # Where areas are not built in: the area that each lies in, its level, and those with parts left unlisted.
    parents: dict[str, str] = field(default_factory=dict)
    levels: dict[str, str] = field(default_factory=dict)
    partly_listed: list[str] = field(default_factory=list)
    # The areas that divide their parent a second time.
    coarser: list[str] = field(default_factory=list)

    def add(self, other: "Gazetteer") -> None:
        for name, said in vars(other).items():
            if isinstance(said, dict):
                getattr(self, name).update(said)
            elif isinstance(said, list):
                getattr(self, name).extend(said)
            elif said:
                setattr(self, name, said)


@dataclass
class Reading:
    batches: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    # How the file was understood, for `idou check`.
    details: list[Message] = field(default_factory=list)
    gazetteer: Gazetteer = field(default_factory=Gazetteer)
    # Whether the same bytes always give these rows. The user's own SQL may read the clock.
    is_repeatable: bool = True
    # While the file is read: how many figures were read, and how many were left out for each reason.
    account: dict[str, int] = field(default_factory=dict)
    # The labels and the areas that were left out.
    left_out: list[str] = field(default_factory=list)
    left_out_areas: list[str] = field(default_factory=list)

    def add(self, other: "Reading") -> None:
        """What was found while one sheet's tables were looked for."""
        self.notes += other.notes
        self.details += other.details
        self.left_out += other.left_out
        self.left_out_areas += other.left_out_areas
        for reason, count in other.account.items():
            self.enter(reason, count)
        self.gazetteer.add(other.gazetteer)

    def enter(self, reason: str, count: int) -> None:
        if count > 0:
            self.account[reason] = self.account.get(reason, 0) + count

    def warn(self, source: str, message: Message) -> None:
        self.notes.append(Note("warning", message, cause=file_of(source)))
