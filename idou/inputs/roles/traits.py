"""What an axis's labels look like, before any is read."""

import re
from collections.abc import Callable

from idou.inputs.formats.cube import Axis
from idou.inputs.shape.header import YEAR
from idou.inputs.words.labels import read_label
from idou.inputs.words.languages import says
from idou.inputs.words.text import plain

# So many labels show what an axis is.
SAMPLE = 300
TIME = {"year", "quarter", "month"}
_CODE = re.compile(r"[A-Z\d_.*-]*|\d+ \d{3}")


def share(axis: Axis, holds: Callable[[str], object]) -> float:
    texts = [text for text in axis.texts[:: len(axis.labels) // SAMPLE + 1] if text]
    return sum(bool(holds(text)) for text in texts) / max(len(texts), 1)


def is_coded(axis: Axis) -> bool:
    if says("codes", axis.called):
        return share(axis, lambda text: " " in text) < 0.5
    return share(axis, _CODE.fullmatch) > (0.8 if len(axis.labels) > 9 else 0.99)


def is_named(axis: Axis) -> bool:
    return bool(axis.called) and not axis.called.startswith("#")


def is_unknown(axis: Axis) -> bool:
    """Bare numbers would pass for ages."""
    is_free = axis.role is None and not axis.column and not axis.meanings
    return is_free and share(axis, lambda text: text.isdigit() or read_label(text) is None) >= 0.5


def is_same(first: Axis, second: Axis) -> bool:
    """Whether they have mostly the same labels, as the two ends of a move do."""
    ones, others = ({plain(t) for t in axis.texts if read_label(t) != {}} for axis in (first, second))
    return len(ones & others) > max(min(len(ones), len(others)) / 2, 1)


def is_age(text: str) -> bool:
    return not text.isdigit() and (read_label(text) or {}).get("age", "unknown") != "unknown"


def is_date(text: str) -> bool:
    facets = read_label(text) or {}
    return "year" in facets and set(facets) <= TIME and (not text.isdigit() or bool(YEAR.fullmatch(text)))
