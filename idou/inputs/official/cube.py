"""What every official layout comes down to: cells, each with a label on several axes."""

from dataclasses import dataclass, field

import pyarrow as pa

from idou.inputs.formats.sheet import Lines, Sheet, encode_together
from idou.inputs.official.surveys import axis_role
from idou.inputs.spelling import read_date

Label = tuple[str, ...]


@dataclass
class Axis:
    """A label is a tuple, as an area may have a code, a prefecture and a name."""

    name: str
    labels: list[Label]
    # The label of each row, or of each column.
    indices: Lines

    @classmethod
    def of_columns(cls, name: str, body: Sheet, columns: list[int]) -> "Axis":
        return cls(name, *encode_together([body.columns[column] for column in columns]))

    @classmethod
    def of_labels(cls, name: str, labels: list[Label]) -> "Axis":
        numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
        return cls(name, list(numbers), pa.array([numbers[label] for label in labels], pa.int32()).to_numpy())


@dataclass
class Cube:
    layout: str
    down: list[Axis]
    across: list[Axis]
    # One array of cells for each column.
    values: list[pa.ChunkedArray]
    lines: Lines
    # The name of the statistics, and the title of this table.
    heading: str = ""
    title: str = ""
    legend: dict[str, str] = field(default_factory=dict)
    # The year of cells that have none of their own.
    year: int | None = None
    # For a page of the API: how many values it has, and how many the whole table.
    share: tuple[int, int] | None = None
    # The first and the last year in the whole file, by which a projection's edition is known.
    span: tuple[int, int] | None = None

    def years(self) -> list[int]:
        labels = (label for axis in self.down if axis_role(axis.name) == "time" for label in axis.labels)
        return [date.year for label in labels if (date := read_date(label[-1]))]
