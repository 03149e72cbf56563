"""YAML and pydantic's errors, in the catalogue's words."""

from typing import Literal

import pytest
from pydantic import Field

from idou.messages import say
from idou.validation import InvalidError, Strict, load_mapping, validated


class Example(Strict):
    size: int = Field(1, ge=1, le=9)
    colour: Literal["red", "green", "blue"] = "red"
    parts: dict[str, str] = Field(default_factory=dict)


@pytest.mark.parametrize(
    ("text", "line", "english"),
    [
        ("sise: 1", None, "sise is not a setting of total. Write size."),
        ("size: 10", None, "size '10' is too large. Write 9 or less."),
        ("size: big", None, "size 'big' is not a whole number."),
        ("colour: pink", None, "colour 'pink' is not a known value. Write one of: red, green, blue."),
        ("parts: [a]", None, "parts needs pairs."),
        ("parts: {a: [b]}", None, "parts.a needs a single value."),
        ("size: 1\nparts: {a: b, a: c}", 2, "a is given twice."),
        ("size: 1\n- 2", 2, "is not valid YAML"),
        (b"size: \xff", None, "is not valid YAML"),
        ("size:1", None, "is not a list of settings."),
    ],
)
def test_a_fault_has_words_in_both_languages(text, line, english):
    with pytest.raises(InvalidError) as raised:
        validated(Example, load_mapping(text), say("word.total"))
    (fault,) = raised.value.faults
    assert (fault.line, fault.message.text("en")[: len(english)]) == (line, english)
    assert not fault.message.text("ja").isascii()


def test_scalars_can_stay_text():
    assert (load_mapping("area: 01"), load_mapping("area: 01", as_text=True)) == ({"area": 1}, {"area": "01"})
