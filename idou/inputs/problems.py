"""What is wrong with the input (problems stop the run) and what is worth knowing (notes do not)."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from idou.errors import IdouError

# One slip can repeat on a million lines; past this many, the rest are counted.
EXAMPLES_PER_KIND = 20
LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Problem:
    file: str
    line: int | None
    what: str
    remedy: str
    repeats: int = 1

    def __str__(self) -> str:
        place = f"data/{self.file}" + (f", line {self.line}" if self.line else "")
        repeated = f" (on {self.repeats:,} lines)" if self.repeats > 1 else ""
        return f"{place}: {self.what}{repeated}. {self.remedy}"


@dataclass(frozen=True)
class Note:
    """A row of `data_issues`."""

    severity: str
    issue: str
    message: str
    area: str | None = None
    year: int | None = None
    amount: float | None = None


Findings = tuple[list[Problem], list[Note]]


class InputError(IdouError):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems), key=lambda found: (found.file, found.line or 0, found.what))
        super().__init__(self.report(ending=" Nothing was published."))

    def report(self, ending: str) -> str:
        count = len(self.problems)
        heading = f"{count} problem{'s' if count > 1 else ''} in the input.{ending}"
        return "\n".join([heading, *_listing(self.problems)])


def refusal(file: str, line: int | None, what: str, remedy: str) -> InputError:
    return InputError([Problem(file, line, what, remedy)])


def listed(names: Iterable[str], most: int = 8) -> str:
    """The first few, and how many more there are."""
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - most:,} more" if len(distinct) > most else ""
    return ", ".join(map(quoted, distinct[:most])) + more


def quoted(cell: str) -> str:
    cell = cell.replace("\u3000", " ")
    return repr(cell if len(cell) <= LONGEST_QUOTE else cell[:LONGEST_QUOTE] + "…")


def _listing(problems: list[Problem]) -> list[str]:
    kinds: defaultdict[tuple[str, str], list[Problem]] = defaultdict(list)
    for problem in problems:
        kinds[problem.file, problem.remedy].append(problem)
    lines = []
    for (file, _), alike in kinds.items():
        lines += [f"  {problem}" for problem in alike[:EXAMPLES_PER_KIND]]
        if len(alike) > EXAMPLES_PER_KIND:
            lines.append(f"  data/{file}: {len(alike) - EXAMPLES_PER_KIND:,} more like these.")
    return lines
