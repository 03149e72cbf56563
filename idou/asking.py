"""`idou check --ask`: put a file's open questions at the terminal, and write its side file on a yes."""

import hashlib
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import duckdb
import yaml
from duckdb import DuckDBPyConnection
from rich.cells import cell_len, set_cell_size

from idou.errors import IdouError
from idou.inputs import preview
from idou.inputs.files import DataFile, find_files
from idou.inputs.loader import Outcome, examine_inputs
from idou.inputs.problems import InputError
from idou.inputs.questions import EACH, Key, Question, answer_of, open_questions
from idou.inputs.spec.side_file import file_of, pair_side_files, side_path
from idou.inputs.words.labels import read_label
from idou.messages import Message, say
from idou.messages.catalogue import texts
from idou.paths import Workspace
from idou.validation import InvalidError, load_mapping

YES = ("y", "yes", "はい")


def ask(workspace: Workspace, country: str | None) -> None:
    files = find_files(workspace.data)
    with _examined(files, workspace, country) as (_, outcome):
        asked = [name for name in outcome.readings if open_questions(name, outcome.problems, outcome.notes)]
    for name in asked:
        try:
            Interview(name, find_files(workspace.data), workspace, country).hold()
        except EOFError:
            raise IdouError(say("ask.no_answers")) from None


@contextmanager
def _examined(
    files: list[DataFile], workspace: Workspace, country: str | None
) -> Iterator[tuple[DuckDBPyConnection, Outcome]]:
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        yield connection, examine_inputs(connection, files, workspace.cache, country)


@dataclass
class Interview:
    name: str
    files: list[DataFile]
    workspace: Workspace
    country: str | None
    answers: dict[Key, str] = field(default_factory=dict)
    asked: set[Key] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.side = next(
            side for file, side in pair_side_files(self.files)[0].items() if file.name == self.name
        )
        self.side_name = self.side.name if self.side else side_path(self.name)

    def hold(self) -> None:
        """An answer may settle other questions or raise new ones, so the file is read again after each."""
        print(f"data/{self.name}")
        answered: list[Question] = []
        while True:
            with _examined(self._files(), self.workspace, self.country) as (connection, outcome):
                faults = [each.message for each in outcome.problems if each.file == self.side_name]
                questions = open_questions(self.name, outcome.problems, outcome.notes)
                left = [question for question in questions if question.key not in self.asked]
                if not (faults or left):
                    return self._finish(connection, outcome)
            for fault in faults:
                print(f"  {fault}")
            if faults and not answered:
                return None
            if not faults:
                answered = [each for each in left if each is left[0] or each.goes_with(left[0])]
            answered = self._put(answered)

    def _put(self, questions: Sequence[Question]) -> list[Question]:
        """Returns those that were answered."""
        answered = []
        for question in questions:
            self.asked.add(question.key)
            self.answers.pop(question.key, None)
            if (answer := _answer_to(question)) == EACH:
                answered += self._put(question.each)
            elif answer:
                self.answers[question.key] = answer
                answered += [question, *self._put([question.then[answer]] if answer in question.then else [])]
        return answered

    def _text(self) -> bytes:
        """The side file with the answers. Its comments go to the top."""
        content = self.side.content() if self.side else b""
        entries: dict[str, Any] = load_mapping(content, as_text=True, repeats=[])
        # Two headers with one meaning are its parts.
        meant = Counter(
            answer for key, answer in self.answers.items() if key[0] == "columns" and read_label(answer)
        )
        for key, answer in self.answers.items():
            section = entries
            for name in key[:-1]:
                section = section.setdefault(name, {})
            section[key[-1]] = f"{answer} part" if key[0] == "columns" and meant[answer] > 1 else answer
        lines = content.decode("utf-8-sig", "replace").splitlines()
        comments = "".join(
            f"{line[line.index('# ') :]}\n" for line in lines if "# " in line and ": ?" not in line
        )
        return (comments + yaml.safe_dump(entries, allow_unicode=True, sort_keys=False)).encode()

    def _files(self) -> list[DataFile]:
        if not self.answers:
            return self.files
        try:
            text = self._text()
        except InvalidError:
            return self.files
        side = DataFile(
            self.workspace.data / self.side_name,
            self.side_name,
            hashlib.sha256(text).hexdigest(),
            lambda: text,
        )
        return [*(file for file in self.files if file is not self.side), side]

    def _finish(self, connection: DuckDBPyConnection, outcome: Outcome) -> None:
        if problems := [problem for problem in outcome.problems if file_of(problem.file) == self.name]:
            print(InputError(problems).report(say("ask.not_read")), end="\n\n")
            return
        if not self.answers:
            print()
            return
        for table in preview.tables_of(connection, self.name):
            print(f"\n  {say('ask.first_rows', table=table.name)}")
            rows = preview.first_rows(connection, table, self.name)
            widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
            for row in rows:
                print("    " + "  ".join(map(set_cell_size, row, widths)).rstrip())
            for total in preview.totals(connection, table, self.name):
                print(f"  {total}")
        if _typed(say("ask.confirm", side=self.side_name)).lower() not in YES:
            print(f"  {say('ask.not_written')}\n")
            return
        try:
            (self.workspace.data / self.side_name).write_bytes(self._text())
        except OSError as error:
            raise IdouError(say("ask.cannot_write", side=self.side_name, cause=error.strerror)) from None
        print(f"  {say('ask.written', side=self.side_name)}\n")


def _typed(prompt: Message) -> str:
    return unicodedata.normalize("NFKC", input(f"  {prompt} ")).strip()


def _answer_to(question: Question) -> str:
    """A choice by its number or its words. Nothing, if the question is skipped."""
    print(f"\n  {question.words}")
    by_text: dict[str, str] = {}
    for number, choice in enumerate(question.choices, start=1):
        words = str(choice) if isinstance(choice, Message) else _worded(choice)
        print(f"    {number}) {words}")
        by_text |= dict.fromkeys([words, answer_of(choice), str(number)], answer_of(choice))
    if question.takes_any_text:
        typed = _typed(say("ask.prompt.either" if by_text else "ask.prompt.text"))
        return by_text.get(typed, typed)
    while (typed := _typed(say("ask.prompt.number"))) and typed not in by_text:
        print(f"  {say('ask.no_such_choice', count=len(question.choices))}")
    return by_text.get(typed, "")


def _worded(choice: str) -> str:
    measure, _, sex = choice.rpartition(" ")
    if sex in ("male", "female") and measure:
        return str(say("ask.of_sex", measure=_worded(measure), sex=sex))
    code = f"ask.choice.{choice}"
    return str(say(code)) if code in texts("en") else choice
