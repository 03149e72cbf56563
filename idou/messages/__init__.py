"""Everything that idou says is a code and values. The words stand in `en/` and `ja/`, a file for a subject.

A text is a format string, as `"{count:,} {count:plural:line|lines} in {names:list}"`. `wording.py` lists the
formats. A value may itself be a message.
"""

from idou.messages.catalogue import LANGUAGES, Language, current_language, use_language
from idou.messages.wording import FRAME, Message, number, say

__all__ = ["FRAME", "LANGUAGES", "Language", "Message", "current_language", "number", "say", "use_language"]
