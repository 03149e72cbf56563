"""What reading a file yields."""

from dataclasses import dataclass, field

import pyarrow as pa

from idou.inputs.problems import Note, Problem


@dataclass
class Batch:
    """Typed rows of one input table: its stored columns, and `source_line`."""

    table: str
    rows: pa.Table
    # The file, with the sheet if there are several.
    source: str
    layout: str = "tidy"
    # Where two files disagree, the higher priority wins.
    priority: int = 0
    ignored_columns: list[str] = field(default_factory=list)
    # The area among whose parts names are looked up.
    within: str | None = None


@dataclass
class Gazetteer:
    """What a file says about areas in passing."""

    names: dict[str, str] = field(default_factory=dict)
    is_japanese: bool = False
    # Former municipalities: each one's successor, and a year by which it had gone.
    successors: dict[str, str] = field(default_factory=dict)
    year: int = 0


@dataclass
class Reading:
    batches: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    # How the file was understood, for `idou check`.
    details: list[str] = field(default_factory=list)
    gazetteer: Gazetteer = field(default_factory=Gazetteer)
