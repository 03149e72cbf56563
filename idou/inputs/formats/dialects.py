"""Text that is nearly CSV, made CSV with each line where it was."""

import re
from collections import Counter

# Eurostat's TSV has all its labels in the first cell: freq,unit,geo\TIME_PERIOD, or formerly unit,geo\time.
_PACKED_LABELS = re.compile(rb"((?:\w+,)*\w+)\\\w+(?= *\t)")
# Cells that are set apart by runs of spaces. The Human Mortality Database writes its tables so.
_GAP = re.compile(rb" {2,}")
_DELIMITER = re.compile(rb"[\t;|]|,(?!\d{3}\b)")
_PAGE = re.compile(rb"\s*<(?:!doctype|html|table|meta|head|body|\?xml|div|style)", re.IGNORECASE)
SAMPLE_LINES = 60
# How idou's export and others keep Excel from altering a code: ="01", which CSV quotes once more.
_TEXT_FORMULA = re.compile(rb'(?<![^\n,;\t|])(?:"=""((?:[^"]|"""")*+)"""|="([^"\n]*)")(?![^\r\n,;\t|])')


def as_delimited(content: bytes) -> bytes:
    if packed := _PACKED_LABELS.match(content):
        lines = (line.partition(b"\t") for line in (packed[1] + content[packed.end() :]).split(b"\n"))
        return b"\n".join(labels.replace(b",", b"\t") + tab + cells for labels, tab, cells in lines)
    if aligned := _aligned(content):
        return aligned
    if b'="' in content:
        return _TEXT_FORMULA.sub(
            lambda cell: b'"%s"' % (cell[1] or cell[2] or b"").replace(b'""""', b'""'), content
        )
    return content


def is_web_page(content: bytes) -> bool:
    return bool(_PAGE.match(content))


def _aligned(content: bytes) -> bytes | None:
    """With tabs, if most lines have the same number of gaps and no delimiter. A title stays one cell."""
    top = [line.strip() for line in content[:20_000].split(b"\n")[:SAMPLE_LINES] if line.strip()]
    plain = [line for line in top if not _DELIMITER.search(line)]
    if len(plain) < 2 or 3 * len(plain) < 2 * len(top):
        return None
    ((gaps, times),) = Counter(len(_GAP.findall(line)) for line in plain).most_common(1)
    if not gaps or 2 * times <= len(plain):
        return None

    def cells(line: bytes) -> list[bytes]:
        # A number that fills its column has only one space before it.
        fitting = (each for each in (_GAP.split(line.strip()), line.split()) if len(each) == gaps + 1)
        is_title = _DELIMITER.search(line) or not _GAP.search(line.strip())
        return (
            [b" ".join(line.split())]
            if is_title and not line.strip()[:1].isdigit()
            else next(fitting, _GAP.split(line.strip()))
        )

    return b"\n".join(b"\t".join(cells(line)) for line in content.split(b"\n"))
