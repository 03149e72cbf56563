"""What a side file could say to settle a file's problems and warnings. `idou check` drafts it, or asks."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from idou.inputs.problems import Note, Problem
from idou.inputs.roles.names import COUNTS
from idou.inputs.spec.side_file import IGNORE, file_of, side_path
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import Message, say

# More labels than this are sooner explained as a whole.
MOST_LABELS = 40
# An answer for a column that is then asked about label by label.
EACH = "each label"
_ROLES = ("area", "year", "month", "sex", "age", "origin", "destination")
_KINDS = ("census", "estimate", "register")
_SEXES = ("male", "female", "total")


@dataclass(frozen=True)
class Question:
    # Where its answer goes in the side file.
    key: tuple[str, ...]
    words: Message
    choices: Sequence[str | Message] = ()
    takes_any_text: bool = False
    # Without an answer, the file is refused.
    is_needed: bool = True
    # The questions that take its place, if it is answered with `EACH`.
    each: Sequence["Question"] = ()


def open_questions(file: str, problems: list[Problem], notes: list[Note]) -> list[Question]:
    """Those that are needed come first."""
    sides = (side_path(file), f"{file.rpartition('.')[0]}.yml")
    refusals = [problem.message for problem in problems if file_of(problem.file) == file]
    doubts = [note.message for note in notes if note.message.values.get("side") in sides]
    found: dict[tuple[str, ...], Question] = {}
    for message in (*refusals, *doubts):
        for question in _questions(message):
            is_needed = question.is_needed and message in refusals
            found.setdefault(question.key, Question(**vars(question) | {"is_needed": is_needed}))
    return sorted(found.values(), key=lambda question: (not question.is_needed, question.key != ("table",)))


def _questions(message: Message) -> Iterator[Question]:
    said = message.values
    code = (said["fault"] if message.code == "inputs.bad_cell" else message).code.removeprefix("inputs.")
    yield from (_constant(column) for column in said.get("lacks", ()) if code != "missing_column")
    match code:
        case "wrong_encoding":
            yield Question(
                ("encoding",), say("ask.encoding"), [each for each in said["readings"] if each.values], True
            )
        case "no_subject.several":
            yield Question(("table",), say("ask.table"), said["tables"])
        case "no_subject" | "no_subject.nothing" | "subject_in_doubt":
            yield Question(
                ("table",),
                say("ask.table"),
                [name for name in TABLES if name in COUNTS - {"reference_shares"}][::-1],
            )
        case "no_table":
            yield Question(("table",), say("ask.table"), sorted(TABLES))
        case "missing_column":
            yield from _missing(said)
        case "no_year" | "year_assumed":
            yield _constant("year")
        case "no_edition":
            yield _constant("name")
        case "no_kind" | "kind_assumed" | "register_assumed" | "estimate_assumed":
            yield _constant("kind")
        case "unknown_axis" | "unknown_axis.repeats":
            yield _axis(said["name"], said["labels"], [*_ROLES, "count", "sum", IGNORE])
        case "parts_added" | "areas_assumed":
            yield _axis(said["name"], said["labels"], ["sum" if code == "parts_added" else "area"])
        case "direction_assumed":
            yield Question(("columns", said["name"]), say("ask.direction"), ["origin", "destination"])
        case "unknown_axis.headers":
            headers = [_header(name, said["table"]) for name in said["labels"][:MOST_LABELS]]
            row = Question(
                ("columns", said["name"]),
                say("ask.header_row", labels=said["labels"]),
                [EACH, "area", "destination", "sum"],
                each=headers,
            )
            yield from [row] if said["name"] and len(headers) > 1 else headers
        case "columns_ignored" | "columns_ignored.unknown":
            yield from (
                _header(name, next(iter(said.get("tables", ())), None))
                for name in said["columns"][:MOST_LABELS]
            )
        case "unknown_labels":
            yield from (_label(said["role"], said["name"], label) for label in said["labels"][:MOST_LABELS])
        case "total_by_sum":
            yield Question(
                ("labels", said["name"], said["label"]),
                say("ask.label", name=said["name"], label=said["label"]),
                ["total"],
            )
        case "validation.choice" | "not_an_age" | "not_a_year" | "unknown_area" if said.get("cell"):
            yield _label(said.get("key", said["column"]), said["column"], said["cell"])
        case "negative" | "not_a_number" if len(said["cell"]) < 4:
            yield Question(
                ("labels", said["key"], said["cell"]),
                say("ask.marker", cell=said["cell"]),
                ["suppressed", "na", "0"],
            )
        case "doubtful_mark" | "two_counts":
            yield Question(("decimal",), say("ask.decimal", cell=said["cell"]), ["comma", "point"])
        case "ambiguous_area" | "district_of_no_town" | "district_of_unknown_town":
            yield Question(("within",), say("ask.within", cell=said["cell"]), takes_any_text=True)
        case "mixed_units":
            yield Question(("unit",), say("ask.unit", units=said["units"]), takes_any_text=True)
        case "markers_read.dash":
            yield Question(("dash",), say("ask.dash"), ["zero", "missing"])
        case "markers_read.hidden":
            yield Question(
                ("suppressed",), say("ask.suppressed", markers=said["markers"]), takes_any_text=True
            )
        case "absent_cells":
            yield Question(("absent",), say("ask.absent", **said), ["zero", "missing"])


def _constant(column: str, is_needed: bool = True) -> Question:
    choices = {"kind": _KINDS, "sex": _SEXES}.get(column, ())
    words = (
        say(f"ask.constant.{column}")
        if column in ("area", "year", "kind", "sex")
        else say("ask.constant", column=column)
    )
    return Question(("constants", column), words, choices, not choices, is_needed)


def _missing(said: dict[str, Any]) -> Iterator[Question]:
    table = TABLES[said["table"]]
    if said["column"] in table.keys:
        yield _constant(said["column"])
    else:
        yield Question(("values",), say("ask.values"), table.values)
    # A life table is nearly always of one sex, and one that has lost its title has lost that too.
    if table.derived and "sex" not in said["has"]:
        yield _constant("sex")


def _axis(name: str, labels: list[str], choices: list[str]) -> Question:
    each = (
        [_label(name, name, label) for label in labels]
        if len(labels) <= MOST_LABELS and len(choices) > 1
        else []
    )
    return Question(
        ("columns", name),
        say("ask.column", name=name, labels=labels),
        choices + [EACH] * bool(each),
        each=each,
    )


def _label(key: str, name: str, label: str) -> Question:
    choices = [*(_SEXES if key == "sex" else ["total"] * (key != "year")), IGNORE]
    return Question(("labels", key, label), say("ask.label", name=name, label=label), choices, True)


def _header(name: str, table: str | None) -> Question:
    measures = [measure.replace("_", " ") for measure, (of, _) in MEASURES.items() if of == table][:2] or [
        "count"
    ]
    choices = [f"{measure} {sex}".strip() for measure in measures for sex in ("", "male", "female")]
    return Question(("columns", name), say("ask.header", name=name), [*choices, IGNORE], True)


def answer_of(choice: str | Message) -> str:
    return choice if isinstance(choice, str) else str(choice.values["encoding"])


def drafted(questions: list[Question], problems: list[Problem]) -> list[str]:
    """A side file's lines. What is left for the user is commented out, so that no guess passes unseen."""
    axes = [axis.values for problem in problems for axis in problem.message.values.get("understood", ())]
    known = {
        ("columns", axis["name"]): axis["role"]
        for axis in axes
        if axis["is_header"] and axis["role"] != axis["name"]
    }
    asked = {each.key: each for question in questions for each in (question, *question.each)}
    lines, above = [], ("",)
    order = ("encoding", "table", "columns", "values", "constants", "labels")
    for key in sorted(
        {**known, **asked},
        key=lambda key: (order.index(key[0]) if key[0] in order else len(order), key[0], key[1:-1]),
    ):
        for depth in range(len(key) - 1):
            if key[: depth + 1] != above[: depth + 1]:
                is_open = not any(
                    other[: depth + 1] == key[: depth + 1] for other in known.keys() - asked.keys()
                )
                lines.append(f"{'  ' * depth}{'# ' * is_open}{_quoted(key[depth])}:")
        above = key
        if question := asked.get(key):
            choices = [answer for answer in map(answer_of, question.choices) if answer != EACH]
            hint = (
                say("inputs.draft.choices", question=question.words, choices=choices)
                if choices
                else question.words
            )
            lines.append(
                f"{'  ' * min(len(key) - 1, 1)}# {'  ' * (len(key) > 2)}{_quoted(key[-1])}: ?  # {hint}"
            )
        else:
            lines.append(f"  {_quoted(key[-1])}: {known[key]}")
    return lines


def _quoted(text: str) -> str:
    return text if text.isidentifier() else json.dumps(text, ensure_ascii=False)
