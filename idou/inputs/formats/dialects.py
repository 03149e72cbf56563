"""Text that is nearly CSV, made CSV with each line where it was."""

import re

# Eurostat's TSV has all its labels in the first cell: freq,unit,geo\TIME_PERIOD, or formerly unit,geo\time.
_PACKED_LABELS = re.compile(rb"((?:\w+,)*\w+)\\\w+(?= *\t)")
# The Human Mortality Database aligns its columns with spaces, under a title and a blank line.
_ALIGNED_HEADER = re.compile(rb"([^\n]*)\n\s*?\n(?= +Year {2,}\w+ {2,}\w)")
# How idou's export and others keep Excel from altering a code: ="01", which CSV quotes once more.
_TEXT_FORMULA = re.compile(rb'(?<![^\n,;\t|])(?:"=""((?:[^"]|"""")*+)"""|="([^"\n]*)")(?![^\r\n,;\t|])')


def as_delimited(content: bytes) -> bytes:
    if packed := _PACKED_LABELS.match(content):
        lines = (line.partition(b"\t") for line in (packed[1] + content[packed.end() :]).split(b"\n"))
        return b"\n".join(labels.replace(b",", b"\t") + tab + cells for labels, tab, cells in lines)
    if title := _ALIGNED_HEADER.match(content):
        rows = (b"\t".join(line.split()) for line in content[title.end() :].split(b"\n"))
        return b" ".join(title[1].split()) + b"\n" * title[0].count(b"\n") + b"\n".join(rows)
    if b'="' in content:
        return _TEXT_FORMULA.sub(
            lambda cell: b'"%s"' % (cell[1] or cell[2] or b"").replace(b'""""', b'""'), content
        )
    return content
