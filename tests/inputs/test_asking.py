"""Advice that works: a refused file is read once its questions are answered."""

import re
from collections import Counter

import pytest
import yaml

from idou import asking
from idou.commands.check import check
from idou.errors import IdouError
from idou.inputs.questions import EACH
from idou.paths import Workspace
from tests.inputs.refused import REFUSED, SYNTHETIC, file_of
from tests.support import idou, write_files

MARITAL_STATUS = {"population.csv": SYNTHETIC["population_status.csv"].content}


def filled_in(draft, answers):
    """As by hand: each answer for its question mark, and no # before it or its sections."""
    left, lines, above = dict(answers), [], []
    meant = Counter(answer for key, answer in answers.items() if "migrants" in answer)
    for line in draft:
        plain = line.replace("# ", "", 1) if line.lstrip().startswith("#") else line
        written = plain.split(": ?")[0] + ":" if ": ?" in plain else plain
        above[(len(plain) - len(plain.lstrip())) // 2 :] = yaml.safe_load(written)
        key = "/".join(above)
        if answer := left.pop(key, None):
            line = plain.replace(": ?", f": {answer}{' part' * (meant[answer] > 1)}", 1)
        elif ": ?" not in plain and any(each.startswith(f"{key}/") for each in answers):
            line = plain
        lines.append(line)
    assert not left, "the draft does not ask these"
    return "\n".join(lines).encode()


@pytest.mark.parametrize("name", REFUSED)
def test_the_draft_offers_every_question_and_once_answered_reads_the_file(name, tmp_path, capsys, rows):
    (file,), refused = file_of(name), REFUSED[name]
    with pytest.raises(IdouError):
        check(write_files(tmp_path, file_of(name)))
    draft = re.search(r"that you need\.\n\n(.*?)\n\n", capsys.readouterr().out, re.DOTALL)[1]
    side_file = {f"{file}.yml": filled_in(draft.split("\n"), refused.answers)}
    assert rows(side_file, refused.query) == [(pytest.approx(refused.expected, abs=1e-9),)]


@pytest.mark.parametrize("name", REFUSED)
def test_the_same_answers_at_the_terminal_read_the_file(name, tmp_path, monkeypatch, rows):
    refused = REFUSED[name]

    def answer_to(question):
        is_by_label = any("/".join(each.key) in refused.answers for each in question.each)
        return EACH if is_by_label else refused.answers.get("/".join(question.key), "")

    monkeypatch.setattr(asking, "_answer_to", answer_to)
    monkeypatch.setattr("builtins.input", lambda prompt: "y")
    asking.ask(Workspace(write_files(tmp_path, file_of(name))), None)
    assert rows({}, refused.query) == [(pytest.approx(refused.expected, abs=1e-9),)]


def test_a_clerk_sees_the_labels_the_first_rows_and_the_total(tmp_path):
    done = idou("check", write_files(tmp_path, MARITAL_STATUS), "--ask", input="44\n9\n1\ny\n")
    assert done.returncode == 0, done.stderr
    assert "The column 'status' has 'single', 'married'. What are these?" in done.stdout
    assert "9) parts that add up to everyone" in done.stdout and "Type a number from 1 to 11." in done.stdout
    assert re.search(r"A +2020 +census +37\n", done.stdout)
    assert "In 2020, the total of population (count) is 37." in done.stdout
    assert (
        tmp_path / "data" / "population.csv.yml"
    ).read_text() == "columns:\n  status: sum\nconstants:\n  kind: census\n"


def test_the_questions_are_in_the_users_language(tmp_path):
    (tmp_path / "idou.yml").write_text("language: ja")
    done = idou("check", write_files(tmp_path, MARITAL_STATUS), "--ask", input="９\n\nはい\n")
    assert done.returncode == 0, done.stderr
    assert "What" not in done.stdout and "何ですか" in done.stdout


@pytest.mark.parametrize(
    ("typed", "said"),
    [("9\n\nn\n", "Nothing was written."), ("\n", "cannot be read yet"), ("9\n", "answers ended")],
)
def test_without_a_yes_nothing_is_written(typed, said, tmp_path):
    done = idou("check", write_files(tmp_path, MARITAL_STATUS), "--ask", input=typed)
    assert done.returncode == 1 and said in done.stdout + done.stderr
    assert [file.name for file in (tmp_path / "data").iterdir()] == ["population.csv"]


def test_a_side_file_keeps_its_entries_and_comments(tmp_path, monkeypatch):
    write_files(
        tmp_path, MARITAL_STATUS | {"population.yml": "# From the town hall.\nconstants: {kind: register}"}
    )
    typed = iter(["sum", "y"])
    monkeypatch.setattr("builtins.input", lambda prompt: next(typed))
    asking.ask(Workspace(tmp_path), None)
    text = (tmp_path / "data" / "population.yml").read_text()
    assert text.startswith("# From the town hall.\n")
    assert yaml.safe_load(text) == {"constants": {"kind": "register"}, "columns": {"status": "sum"}}


def test_an_answer_that_a_side_file_cannot_hold_is_asked_for_again(tmp_path, monkeypatch, rows):
    typed = iter(["last year", "2020", "y"])
    monkeypatch.setattr("builtins.input", lambda prompt: next(typed))
    asking.ask(Workspace(write_files(tmp_path, file_of("population_undated.csv"))), None)
    assert rows({}, "select distinct year from raw.population") == [(2020,)]


def test_one_cause_is_one_message(refusal):
    lines = "".join(f"A{number},2020,Mw,5\n" for number in range(3000))
    assert refusal({"population.csv": f"area,year,sex,count\n{lines}"}).count("'Mw'") == 1
