"""What is wrong with the input (problems stop the run) and what is worth knowing (notes do not)."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from idou.errors import IdouError
from idou.messages import FRAME, Message, say

# One slip can repeat on a million lines; past this many, the rest are counted.
EXAMPLES_PER_KIND = 20
FEW = 5
_CLASHES = ("inputs.conflict", "inputs.repeated_key", "inputs.overlap", "inputs.flow_overlap")

_FIRST_SENTENCE = re.compile(r"(?:'[^']*'|.)*?(?=\. |。|$)", re.DOTALL)


@dataclass(frozen=True)
class Problem:
    """The message's first sentence says what is wrong, and the rest what to do."""

    file: str
    line: int | None
    message: Message
    repeats: int = 1

    @property
    def kind(self) -> tuple[str, ...]:
        inner = (value.code for value in self.message.values.values() if isinstance(value, Message))
        return self.file, self.message.code, *inner

    def __str__(self) -> str:
        text = str(self.message)
        if self.repeats > 1:
            lines = str(say("inputs.on_lines", count=self.repeats))
            text = _FIRST_SENTENCE.sub(lambda what: what[0] + lines, text, count=1)
        place = say("inputs.at_line" if self.line else "inputs.in_file", file=self.file, line=self.line)
        return f"{place}: {text}"


@dataclass(frozen=True)
class Note:
    """A row of `raw.notes`. Warnings with one issue and one cause become one row of `data_issues`."""

    severity: Literal["note", "warning"]
    message: Message
    area: str | None = None
    year: int | None = None
    amount: float | None = None
    cause: str | None = None

    @property
    def issue(self) -> str:
        """`overruled`, for the codes `inputs.overruled` and `inputs.overruled.ages`."""
        return self.message.code.split(".")[1]


Findings = tuple[list[Problem], list[Note]]


class InputError(IdouError):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems), key=lambda found: (found.file, found.line or 0, str(found)))
        super().__init__(self.report(say("inputs.nothing_published", count=len(self.problems))))

    def report(self, heading: Message) -> str:
        kinds: defaultdict[tuple[str, ...], list[Problem]] = defaultdict(list)
        for problem in self.problems:
            kinds[problem.kind].append(problem)
        lines: list[object] = [heading]
        for (file, *_), alike in kinds.items():
            lines += alike[:EXAMPLES_PER_KIND]
            if len(alike) > EXAMPLES_PER_KIND:
                lines.append(say("inputs.more_alike", file=file, count=len(alike) - EXAMPLES_PER_KIND))
        # Some remedies are for a side file.
        if any(FRAME in problem.file and ".yml" in str(problem) for problem in self.problems):
            lines.append(say("inputs.frames_have_no_side_file"))
        return "\n  ".join(map(str, lines))


class NoTableError(InputError):
    """Nothing shows that the sheet is of an input table. Beside others that are, it is passed over."""


def one_for_each_cause(problems: list[Problem]) -> list[Problem]:
    """A misread table clashes with another, or with itself, on every row. The first stands for them all."""
    causes: defaultdict[object, list[Problem]] = defaultdict(list)
    for problem in problems:
        files = (problem.file, problem.message.values.get("file", problem.file))
        clash = (problem.message.code, *(file.partition(" [sheet ")[0] for file in files))
        causes[clash if problem.message.code in _CLASHES else id(problem)].append(problem)
    return [kept for alike in causes.values() for kept in (alike if len(alike) <= FEW else [_as_one(alike)])]


def _as_one(alike: list[Problem]) -> Problem:
    first = min(alike, key=lambda problem: (problem.file, problem.line or 0))
    is_within = first.message.code == "inputs.conflict" and first.message.values["file"] == first.file
    message = replace(first.message, code="inputs.conflict.within") if is_within else first.message
    return replace(first, message=message, repeats=len({(each.file, each.line) for each in alike}))


def refusal(file: str, line: int | None, message: Message) -> InputError:
    return InputError([Problem(file, line, message)])


def shown(value: object) -> str:
    return f"{value:.15g}" if isinstance(value, float) else repr(value)
