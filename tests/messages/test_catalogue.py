import ast
import re
from collections import Counter
from string import Formatter

import pytest
import yaml

from idou.messages import LANGUAGES, say
from idou.messages.catalogue import subject_files, texts
from tests.support import PROJECT

FINDINGS = [path for path in PROJECT.glob("models/quality/*/*.sql") if not path.stem.startswith("int_")]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def codes_of(finding):
    """A query with a column `issue` lists its codes in its filter."""
    sql = finding.read_text("utf-8")
    return re.findall(r"'(\w+)'", sql.split("where")[-1]) if " as issue," in sql else [finding.stem]


def calls_of_say():
    for path in (path for folder in ("idou", "python_udfs") for path in (PROJECT / folder).rglob("*.py")):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(call, ast.Call) and getattr(call.func, "id", None) == "say":
                code = call.args[0]
                for choice in (code.body, code.orelse) if isinstance(code, ast.IfExp) else (code,):
                    if isinstance(choice, ast.Constant):
                        yield choice.value, {keyword.arg for keyword in call.keywords}


def test_both_languages_have_every_code():
    assert texts("en").keys() == texts("ja").keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_code_stands_once(language):
    nodes = [yaml.compose(path.read_bytes()) for path in subject_files(language)]
    counts = Counter(key.value for node in nodes for key, _ in node.value)
    assert [code for code, count in counts.items() if count > 1] == []


def test_a_translation_uses_no_value_that_the_english_lacks():
    extra = {code: placeholders(text) - placeholders(texts("en")[code]) for code, text in texts("ja").items()}
    assert {code: names for code, names in extra.items() if names} == {}


def test_a_sentence_is_not_left_in_english():
    def is_english(text):
        prose = re.sub(r"\{[^}]*\}", "", text)
        return prose.isascii() and re.search(r"[a-z]+ [a-z]+ [a-z]+ [a-z]+", prose)

    assert [code for code, text in texts("ja").items() if is_english(text)] == []


def test_python_says_only_what_has_words_and_gives_every_value():
    calls = list(calls_of_say())
    assert calls
    assert [code for code, _ in calls if code not in texts("en")] == []
    assert [
        code for code, given in calls if None not in given and placeholders(texts("en")[code]) - given
    ] == []


def test_each_query_of_a_finding_has_words_and_is_listed():
    worded = {code.split(".")[0] for code in texts("en")}
    assert [code for path in FINDINGS for code in codes_of(path) if code not in worded] == []
    for path in FINDINGS:
        (listing,) = path.parent.glob("int_*_issues.sql")
        assert f"'{path.stem}'" in listing.read_text("utf-8")


def test_a_long_list_is_cut_and_counted_in_each_language():
    values = {"area_name": "A", "example": "", "area_count": 1200, "areas": list("ABCDEFGHIJ")}
    message = say("grouped.areas", **values)
    assert "1,200 areas (A, B, C, D, E, F, G, H and 2 more)" in message.text("en")
    assert "1,200地域（A、B、C、D、E、F、G、H ほか2件）" in message.text("ja")


def test_a_message_inside_another_takes_its_language():
    message = say("list.and_more", items=say("word.female"), more=1)
    assert (message.text("en"), message.text("ja")) == ("female and 1 more", "女 ほか1件")
