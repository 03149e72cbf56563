"""Numbers as people write them, made plain."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import MISSING, SUPPRESSED
from idou.messages import say
from idou.validation import UnfitError

_SIGN = re.compile(r"^[-−‐‑–—△▲] ?")
# After a value, as Eurostat writes them: a break in the series, estimated, provisional and so on.
# Since 2025 its confidentiality follows an @.
_FLAG = "(?:[bcdefimnprsuz]{1,4}(?:@[CNPcnp])?|@[CNPcnp])"
_FLAGS = re.compile(rf"(?<=[\d:])(?: {_FLAG}| ?\({_FLAG}\))$")
_CONFIDENTIAL = re.compile(r": ?\(?([a-z]*c[a-z]*|[a-z]*@c)\)?")
_SPACED = re.compile(r"[1-9]\d{0,2} \d{3}", re.ASCII)
_DASH = re.compile(r"-+|ー")
_GROUPED = {
    "point": re.compile(r"([+-]?[1-9]\d{0,2}(?:([, '’])\d{3})(?:\2\d{3})*)(\.\d*)?", re.ASCII),
    "comma": re.compile(r"([+-]?[1-9]\d{0,2}(?:([. '’])\d{3})(?:\2\d{3})*)(,\d*)?", re.ASCII),
}
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_NUMERAL = re.compile(r"[+-]?[\d.,'’ ]*\d([eE][+-]?\d+)?", re.ASCII)


def tidied(cell: str) -> str:
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).removesuffix("人")
    return _SIGN.sub("-", _FLAGS.sub("", cell.strip()))


def is_numeral(cell: str) -> bool:
    return bool(_NUMERAL.fullmatch(tidied(cell)))


def is_dash(cell: str) -> bool:
    return not cell[-1:].isdigit() and bool(_DASH.fullmatch(plain(cell)))


def is_marker(cell: str) -> bool:
    return not cell[-1:].isdigit() and (is_dash(cell) or _FLAGS.sub("", plain(cell)) in MISSING)


def is_suppressed(cell: str) -> bool:
    return plain(cell) in SUPPRESSED or bool(_CONFIDENTIAL.fullmatch(plain(cell)))


def has_lone_space(cells: Collection[str]) -> bool:
    """Whether a few cells have a space where most thousands have none. They may be two counts."""
    spaced = sum(" " in cell and bool(_SPACED.fullmatch(cell.strip())) for cell in cells)
    return 0 < spaced < sum(len(cell) > 3 and cell.isdigit() for cell in cells)


def decimal_mark(cells: Iterable[str]) -> str | None:
    """`point` or `comma`, whichever more cells can only be read with. None if no cell shows it."""
    votes = {"point": 0, "comma": 0}
    for number in (tidied(cell) for cell in cells if not cell.isdigit()):
        if _NUMERAL.fullmatch(number) and not _EITHER_WAY.fullmatch(number):
            readable = [mark for mark in votes if _readable(number, mark)]
            if len(readable) == 1:
                votes[readable[0]] += 1
    return max(votes, key=lambda mark: votes[mark]) if any(votes.values()) else None


def _readable(number: str, mark: str) -> bool:
    own, other = (".", ",") if mark == "point" else (",", ".")
    return bool(_GROUPED[mark].fullmatch(number)) or (other not in number and number.count(own) <= 1)


@dataclass
class Numerals:
    """One sheet's way of writing numbers."""

    decimal: str = "point"
    # Marks that may be decimal or thousands marks in this sheet, and the side file that can settle that.
    doubtful_marks: str = ""
    side_file: str = ""
    # The signs that the table's own legend explains.
    legend: Collection[str] = ()
    dash_is_zero: bool = False
    suppressed: float | None = None
    doubts_spaces: bool = False
    markers_met: set[str] = field(default_factory=set)

    def read(self, cell: str) -> str | None:
        """The cell as Python would write it, or None for a marker. What is no number is left as it is."""
        if cell.isascii() and cell.isdigit():
            return cell
        number = tidied(cell)
        if is_marker(cell) or (not cell[-1].isdigit() and plain(cell) in self.legend):
            self.markers_met.add(cell)
            if self.suppressed is not None and is_suppressed(cell):
                return str(self.suppressed)
            return "0" if self.dash_is_zero and is_dash(cell) else None
        if _EITHER_WAY.fullmatch(number) and number[-4] in self.doubtful_marks:
            raise UnfitError(
                say("inputs.doubtful_mark", whole=number[:-4] + number[-3:], side=self.side_file)
            )
        if self.doubts_spaces and _SPACED.fullmatch(cell):
            raise UnfitError(say("inputs.two_counts", side=self.side_file))
        if grouped := _GROUPED[self.decimal].fullmatch(number):
            number = grouped[1].replace(grouped[2], "") + (grouped[3] or "")
        elif self.decimal == "comma" and "." in number:
            raise UnfitError(say("inputs.point_among_commas"))
        return number.replace(",", ".") if self.decimal == "comma" else number
