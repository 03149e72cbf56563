"""What a side file could say to settle a file's problems and warnings. `idou check` drafts it, or asks."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from idou.inputs.problems import Note, Problem
from idou.inputs.spec.office import ENDS
from idou.inputs.spec.side_file import IGNORE, file_of, side_path
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import Message, say

# More labels than this are sooner explained as a whole.
MOST_LABELS = 40
MOST_LABELS_OF_A_VARIABLE = 8
LONGEST_MARKER = 3
# An answer for a column that is then asked about label by label.
EACH = "each label"
_ROLES = ("area", "year", "month", "sex", "age", "origin", "destination")
_KINDS = ("census", "estimate", "register")
_SEXES = ("male", "female", "total")
_COUNTS = (
    "population",
    "births",
    "deaths",
    "moves",
    "flows",
    "international",
    "foreign_residents",
    "life_tables",
)
_MEASURES = ("population", "births", "deaths", "in_migrants", "out_migrants", "entries", "exits")
_SECTIONS = ("encoding", "table", "columns", "values", "constants", "labels")
# Where an answer goes in the side file.
Key = tuple[str, ...]


@dataclass(frozen=True)
class Question:
    key: Key
    words: Message
    choices: Sequence[str | Message] = ()
    takes_any_text: bool = False
    # Without an answer, the file is refused.
    is_needed: bool = True
    # The questions that take its place, if it is answered with `EACH`.
    each: Sequence["Question"] = ()
    # The question that an answer leads to, where a default might be wrong.
    then: Mapping[str, "Question"] = field(default_factory=dict)

    def goes_with(self, other: "Question") -> bool:
        """As the labels of one axis do, and the headers."""
        is_one_of_many = self.words.code in ("ask.label", "ask.label.age", "ask.header")
        return is_one_of_many and (self.key[:-1], self.words.code) == (other.key[:-1], other.words.code)


def open_questions(file: str, problems: list[Problem], notes: list[Note]) -> list[Question]:
    """Those that are needed come first."""
    sides = (side_path(file), f"{file.rpartition('.')[0]}.yml")
    refusals = [problem.message for problem in problems if file_of(problem.file) == file]
    doubts = [note.message for note in notes if note.message.values.get("side") in sides]
    found: dict[Key, Question] = {}
    for message in (*refusals, *doubts):
        for question in _questions(message):
            found.setdefault(question.key, replace(question, is_needed=message in refusals))
    return sorted(found.values(), key=lambda question: (not question.is_needed, question.key != ("table",)))


def _questions(message: Message) -> Iterator[Question]:
    said = message.values
    code = (said["fault"] if message.code == "inputs.bad_cell" else message).code.removeprefix("inputs.")
    if code == "missing_column":
        yield from _of_a_missing_column(said)
        return
    yield from map(_constant, said.get("lacks", ()))
    yield from _of_the_table(code, said)
    yield from _of_an_axis(code, said)
    yield from _of_the_cells(code, said)


def _of_the_table(code: str, said: dict[str, Any]) -> Iterator[Question]:
    match code:
        case "wrong_encoding":
            readings = [each for each in said["readings"] if each.values]
            yield Question(("encoding",), say("ask.encoding"), readings, takes_any_text=True)
        case "no_subject.several":
            yield Question(("table",), say("ask.table"), said["tables"])
        case "no_subject" | "no_subject.nothing" | "subject_in_doubt":
            yield Question(("table",), say("ask.table"), _COUNTS, then={"flows": _basis()})
        case "no_table":
            yield Question(("table",), say("ask.table"), sorted(TABLES))
        case "no_year" | "year_assumed":
            yield _constant("year")
        case "no_edition":
            yield _constant("name")
        case "no_kind" | "kind_assumed" | "register_assumed" | "estimate_assumed":
            yield _constant("kind")
        case "mixed_units":
            yield Question(("unit",), say("ask.unit", units=said["units"]), takes_any_text=True)
        case "absent_cells" | "absent_cells.parts":
            yield Question(("absent",), say("ask.absent"), ["zero", "missing"])


def _of_an_axis(code: str, said: dict[str, Any]) -> Iterator[Question]:
    name, labels, table = said.get("name", ""), said.get("labels", []), said.get("table")
    match code:
        case "unknown_axis" | "unknown_axis.repeats":
            is_short = len(labels) <= MOST_LABELS_OF_A_VARIABLE
            each = [_label(name, name, label, _measures(table)) for label in labels if is_short]
            choices = [*_ROLES, "count", "sum", IGNORE, *([EACH] if each else [])]
            yield Question(("columns", name), say("ask.column", name=name, labels=labels), choices, each=each)
        case "parts_added" | "areas_assumed":
            taken = "sum" if code == "parts_added" else "area"
            yield Question(("columns", name), say("ask.column", name=name, labels=labels), [taken])
        case "direction_assumed":
            yield Question(("columns", name), say("ask.direction"), ENDS)
        case "unknown_axis.headers":
            each = [_header(label, table) for label in labels[:MOST_LABELS]]
            choices = [EACH, "area", "destination", "sum"]
            row = Question(("columns", name), say("ask.header_row", labels=labels), choices, each=each)
            yield from [row] if name and len(each) > 1 else each
        case "columns_ignored" | "columns_ignored.unknown":
            table = next(iter(said.get("tables", ())), None)
            yield from (_header(header, table) for header in said["columns"][:MOST_LABELS])
        case "unknown_labels":
            yield from (_label(said["role"], name, label) for label in labels[:MOST_LABELS])
        case "total_by_sum":
            each = [_label(name, name, said["label"])]
            yield Question(
                ("columns", name), say("ask.column", name=name, labels=labels), ["area", EACH], each=each
            )


def _of_the_cells(code: str, said: dict[str, Any]) -> Iterator[Question]:
    cell = said.get("cell", "")
    match code:
        case "validation.choice" | "not_an_age" | "not_a_year" | "unknown_area" if cell:
            yield _label(said.get("key", said["column"]), said["column"], cell)
        case "negative" | "not_a_number" if len(cell) <= LONGEST_MARKER:
            choices = ["suppressed", "na", "0"]
            yield Question(("labels", said["key"], cell), say("ask.marker", cell=cell), choices)
        case "doubtful_mark" | "two_counts":
            yield Question(("decimal",), say("ask.decimal", cell=cell), ["comma", "point"])
        case "ambiguous_area" | "district_of_no_town" | "district_of_unknown_town":
            yield Question(("within",), say("ask.within", cell=cell), takes_any_text=True)
        case "markers_read.dash":
            yield Question(("dash",), say("ask.dash"), ["zero", "missing"])
        case "markers_read.hidden":
            yield Question(
                ("suppressed",), say("ask.suppressed", markers=said["markers"]), takes_any_text=True
            )


def _basis() -> Question:
    interval = Question(("constants", "interval_years"), say("ask.interval"), takes_any_text=True)
    return Question(
        ("constants", "basis"), say("ask.basis"), ["event", "transition"], then={"transition": interval}
    )


def _constant(column: str) -> Question:
    choices = {"kind": _KINDS, "sex": _SEXES}.get(column, ())
    code = f"ask.constant.{column}" if column in ("area", "year", "kind", "sex") else "ask.constant"
    return Question(("constants", column), say(code, column=column), choices, takes_any_text=not choices)


def _of_a_missing_column(said: dict[str, Any]) -> Iterator[Question]:
    table = TABLES[said["table"]]
    if said["column"] in table.keys:
        yield _constant(said["column"])
    else:
        yield Question(("values",), say("ask.values"), table.values)
    # A life table is nearly always of one sex, and one that has lost its title has lost that too.
    if table.derived and "sex" not in said["has"]:
        yield _constant("sex")


def _label(key: str, name: str, label: str, measures: Sequence[str] = ()) -> Question:
    meanings = {"sex": _SEXES, "year": ()}.get(key, ("total", *measures))
    words = say("ask.label.age" if key.endswith("age") else "ask.label", name=name, label=label)
    return Question(("labels", key, label), words, [*meanings, IGNORE], takes_any_text=True)


def _header(name: str, table: str | None) -> Question:
    sexes = ("", " male", " female") if table else ("",)
    choices = [measure + sex for measure in _measures(table) for sex in sexes]
    return Question(("columns", name), say("ask.header", name=name), [*choices, IGNORE], takes_any_text=True)


def _measures(table: str | None) -> list[str]:
    """What a label may count, as a side file spells it."""
    return [each.replace("_", " ") for each in _MEASURES if table in (None, MEASURES[each][0])] or ["count"]


def answer_of(choice: str | Message) -> str:
    return choice if isinstance(choice, str) else str(choice.values["encoding"])


def drafted(questions: list[Question], problems: list[Problem]) -> list[str]:
    """A side file's lines. What is left for the user is commented out, so that no guess passes unseen."""
    asked = {each.key: each for question in questions for each in (question, *question.each)}
    understood = {key: role for key, role in _understood(problems).items() if key not in asked}
    lines: list[str] = []
    above: Key = ()
    for key in sorted([*understood, *asked], key=_place_in_a_draft):
        if len(key) > 1 and key[0] not in above[:1]:
            lines.append(f"{key[0]}:" if key[0] == "columns" and understood else f"# {key[0]}:")
        if len(key) > 2 and key[:2] != above[:2]:
            lines.append(f"  # {_quoted(key[1])}:")
        start = ("# ", "  # ", "  #   ")[len(key) - 1]
        if key in asked:
            hint = "" if above in asked and asked[key].goes_with(asked[above]) else f"  # {_hint(asked[key])}"
            lines.append(f"{start}{_quoted(key[-1])}: ?{hint}")
        else:
            lines.append(f"  {_quoted(key[-1])}: {understood[key]}")
        above = key
    return lines


def _understood(problems: list[Problem]) -> dict[Key, str]:
    """Not the columns that give one role together, as a code and a name do."""
    axes = (axis.values for problem in problems for axis in problem.message.values.get("understood", ()))
    roles = {axis["name"]: axis["role"] for axis in axes if axis["is_header"]}
    times = Counter(roles.values())
    return {("columns", name): role for name, role in roles.items() if role != name and times[role] == 1}


def _place_in_a_draft(key: Key) -> tuple[int, Key]:
    return (_SECTIONS.index(key[0]) if key[0] in _SECTIONS else len(_SECTIONS)), (key[0], *key[1:-1])


def _hint(question: Question) -> Message:
    choices = [answer for answer in map(answer_of, question.choices) if answer != EACH]
    code = "inputs.draft.choices.header" if question.words.code == "ask.header" else "inputs.draft.choices"
    return say(code, question=question.words, choices=", ".join(choices)) if choices else question.words


def _quoted(text: str) -> str:
    return text if text.isidentifier() else json.dumps(text, ensure_ascii=False)
