"""What reading a file yields."""

from dataclasses import dataclass, field

import pyarrow as pa

from idou.inputs.problems import Note, Problem


@dataclass
class Batch:
    """Typed rows of one input table: its stored columns, and `source_line`."""

    table: str
    rows: pa.Table
    layout: str = "tidy"
    # Where two files disagree, the higher priority wins.
    priority: int = 0
    ignored_columns: list[str] = field(default_factory=list)


@dataclass
class Reading:
    batches: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
