"""The few figures that get quoted, each with the sentence that must go with it."""

import json
import re
from typing import Any

from duckdb import DuckDBPyConnection

from idou.messages import say


def read_headlines(result: DuckDBPyConnection) -> list[tuple[str, ...]]:
    """A row of the query is a topic, its values, and the names of the sentences that apply."""
    headlines = []
    for topic, as_json, sentences in result.fetchall():
        values = {
            name: _roughly(value) if name.startswith("about") else value
            for name, value in json.loads(as_json).items()
        }
        label, figure, *said = (
            str(say(f"area.headline.{topic}.{part}", **values)) for part in ["label", *sentences] if part
        )
        texts = label, figure, str(say("area.space")).join(said)
        headlines.append(tuple(re.sub(r"(?<![A-Za-z\d])-(?=\d)", "−", text) for text in texts))
    return headlines


def _roughly(count: Any) -> float | None:
    """Three digits are as many as a projection can claim."""
    return None if count is None else float(f"{count:.3g}")
