"""The names of surveys and layouts, in the user's language."""

import re

from idou.messages import Message, say


def layout_name(layout: str) -> Message:
    """From the name in `data_sources`, which may have the survey's after it in brackets."""
    if match := re.fullmatch(r"(.+) \((.+)\)", layout):
        return say("inputs.layout_of_survey", layout=match[1], survey=match[2])
    return say("inputs.layout", layout=layout)
