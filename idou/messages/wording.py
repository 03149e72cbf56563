"""A message, and how its values are put into words.

Beside Python's own formats, such as `{count:,.0f}`, a text may use:

    {cell:quoted}               in quotes, and cut if it is long
    {names:list}                the first few, and how many more; `quoted_list` and `word_list` format each
    {names:all}                 every one, however many; also `quoted_all` and `word_all`
    {sex:word}                  the catalogue's `word.<value>`, or the value itself where there is none
    {file:input}                data/births.csv, or the table that a data frame was given for
    {file:line}                 what its lines are called
    {count:plural:line|lines}   the first if the count is 1
    {share:number.1}            as a report's tables have it, with that many decimals; `signed` adds a plus
    {net:size}                  the same without its sign, for `{net:sign:loss|gain}` to say; zero is a gain
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from idou.messages.catalogue import Language, current_language, texts

LONGEST_QUOTE = 60
LONGEST_LIST = 8
# After a table's name, it names the data frame that was given for it.
FRAME = " (data frame)"


@dataclass(frozen=True)
class Message:
    code: str
    values: dict[str, Any] = field(default_factory=dict)

    def text(self, language: Language | None = None) -> str:
        language = language or current_language()
        values = {name: _Worded(value, language) for name, value in self.values.items()}
        return texts(language)[self.code].format_map(values)

    def __str__(self) -> str:
        return self.text()

    def __hash__(self) -> int:
        return hash((self.code, repr(self.values)))


def say(code: str, /, **values: Any) -> Message:
    return Message(code, values)


def number(value: float, digits: int = 0, *, signed: bool = False) -> str:
    """With a true minus sign, and no sign where it rounds to zero."""
    sign = "+" if signed and round(value, digits) else ""
    return f"{value:{sign}z,.{digits}f}".replace("-", "−")


@dataclass(slots=True)
class _Worded:
    value: Any
    language: Language

    def __format__(self, spec: str) -> str:
        value, words = self.value, texts(self.language)
        if value is None:
            return words["word.not_known"]
        if spec.endswith(("list", "all")):
            each, _, extent = spec.rpartition("_")
            return self._listed(value, each, LONGEST_LIST if extent == "list" else None)
        if spec.startswith("plural:"):
            one, many = spec.removeprefix("plural:").split("|")
            return one if value == 1 else many
        if spec.startswith("sign:"):
            return spec.removeprefix("sign:").split("|")[int(round(value) >= 0)]
        if spec.startswith(("number", "signed", "size")):
            style, _, digits = spec.partition(".")
            return number(
                abs(value) if style == "size" else value, int(digits or 0), signed=style == "signed"
            )
        if spec == "word":
            return words.get(f"word.{value}", str(value))
        if spec == "input":
            table, is_frame, _ = str(value).partition(FRAME)
            return say("inputs.frame", table=table).text(self.language) if is_frame else f"data/{value}"
        if spec == "line":
            return words["word.row" if FRAME in str(value) else "word.line"]
        if spec == "quoted":
            cell = str(value).replace("\u3000", " ")
            return repr(cell if len(cell) <= LONGEST_QUOTE else cell[:LONGEST_QUOTE] + "…")
        return value.text(self.language) if isinstance(value, Message) else format(value, spec)

    def _listed(self, items: Iterable[Any], spec: str, most: int | None) -> str:
        distinct = list(dict.fromkeys(items))
        if not distinct:
            return texts(self.language)["list.empty"]
        shown = [format(_Worded(item, self.language), spec) for item in distinct[:most]]
        joined = texts(self.language)["list.separator"].join(shown)
        more = len(distinct) - len(shown)
        return say("list.and_more", items=joined, more=more).text(self.language) if more else joined
