"""PX (PC-Axis), the format of PxWeb databases. Only the file's main language is read."""

import codecs
import re
from contextlib import suppress
from math import prod

from idou.inputs.files import DataFile
from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.encodings import as_utf8
from idou.inputs.formats.grid import dimension, grid_cube
from idou.inputs.limits import check_cells
from idou.inputs.problems import refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

_STATEMENT = re.compile(
    r"""\s*(?P<keyword>[\w-]+)(?P<language>\[[\w-]+\])?(?:\((?P<about>(?:"[^"]*"|[^")])*+)\))?
    \s*=(?P<value>(?:"[^"]*"|[^";]|;(?=\s*"))*+);""",
    re.VERBOSE,
)
# It comes last, and a semicolon may also part its cells.
_DATA = re.compile(r"\s*DATA\s*=", re.IGNORECASE)
_ANSI = re.compile(rb'CHARSET\s*=\s*"ANSI"', re.IGNORECASE)
_CODEPAGE = re.compile(rb'CODEPAGE\s*=\s*"([\w-]+)"')
# A long text is continued in a second pair of quotes, with no comma between.
_ITEM = re.compile(r'(?:"[^"]*"\s*)+')
_CELL = re.compile(r'"([^"]*)"|([^\s,;"]+)')
# By keyword and the variable that it is about.
Statements = dict[tuple[str, str], str]


def px_cube(file: DataFile, side: SideFile) -> Cube:
    content = file.content()
    said = _statements(as_utf8(file.name, content, side.encoding or _encoding(content))[0].decode())
    names = [*_texts(said, "STUB"), *_texts(said, "HEADING")]
    lacking = [f'VALUES("{name}")' for name in names if not _texts(said, "VALUES", name)]
    lacking += ["STUB"] * (not names) + ["DATA"] * (("DATA", "") not in said)
    if lacking:
        raise refusal(file.name, None, say("inputs.not_px", keywords=lacking))
    # Some files have no semicolon at their end. A space there still shows that the last value is whole.
    if said["DATA", ""][-1:] not in ("", ";", " ", "\t", "\r", "\n", "\x1a"):
        raise refusal(file.name, None, say("inputs.not_px.cut"))
    axes = [_dimension(said, name) for name in names]
    cells = [quoted or bare for quoted, bare in _CELL.findall(said["DATA", ""].rstrip("\x1a \t\r\n"))]
    cells = _by_keys(file.name, said, axes, cells)
    # One to six dots are the format's signs for no number.
    cube = grid_cube(file.name, "PX ({survey})", axes, [c if c.strip(".") else ".." for c in cells])
    cube.title = "\n".join(_texts(said, "TITLE") or _texts(said, "DESCRIPTION") or _texts(said, "CONTENTS"))
    cube.heading = " ".join(text for key in ("SOURCE", "MATRIX", "REFPERIOD") for text in _texts(said, key))
    cube.period = " ".join(t for key, about in said if key == "REFPERIOD" for t in _texts(said, key, about))
    cube.dash_is_zero = True
    # Where each content has its own, the table's only repeats the first of them.
    cube.units = [] if any(axis.units for axis in axes) else _texts(said, "UNITS")
    return cube


def _by_keys(source: str, said: Statements, axes: list[Axis], cells: list[str]) -> list[str]:
    """With KEYS, each row starts with its stub's labels or codes, and rows of zeros are left out."""
    stubs = [axis for axis in axes if ("KEYS", axis.name) in said]
    if not stubs:
        return cells
    width = prod(len(axis.labels) for axis in axes[len(stubs) :])
    count = width * prod(len(axis.labels) for axis in stubs)
    check_cells(source, count, 1)
    filled = ["0"] * count
    numbers = [
        {
            key: n
            for n, key in enumerate(axis.codes if "CODES" in said["KEYS", axis.name].upper() else axis.texts)
        }
        for axis in stubs
    ]
    for start in range(0, len(cells), len(stubs) + width):
        middle, place = start + len(stubs), 0
        keys, row = cells[start:middle], cells[middle : middle + width]
        if len(row) < width or any(key not in own for key, own in zip(keys, numbers, strict=True)):
            raise refusal(source, None, say("inputs.not_px.keys", keys=keys))
        for key, own in zip(keys, numbers, strict=True):
            place = place * len(own) + own[key]
        filled[place * width : (place + 1) * width] = row
    return filled


def _encoding(content: bytes) -> str:
    """A file may be saved again as UTF-8 with its CODEPAGE unchanged. With no CHARSET, it is DOS's."""
    with suppress(UnicodeDecodeError):
        content.decode()
        return "utf-8"
    with suppress(LookupError):
        if declared := _CODEPAGE.search(content):
            name = codecs.lookup(declared[1].decode()).name
            "".encode(name)
            return "cp1252" if name == "iso8859-1" else name
    # Many files leave it out all the same. DOS has its accented letters where Windows has signs.
    is_dos = len(re.findall(rb"[\x80-\xa5]", content)) > len(re.findall(rb"[\xc0-\xff]", content))
    return "cp850" if is_dos and not _ANSI.search(content) else "cp1252"


def _statements(text: str) -> Statements:
    said: Statements = {}
    position = 0
    while not (data := _DATA.match(text, position)) and (match := _STATEMENT.match(text, position)):
        if not match["language"]:
            said[match["keyword"].upper(), (match["about"] or "").strip('" ')] = match["value"]
        position = match.end()
    return said | ({("DATA", ""): text[data.end() :]} if data else {})


def _texts(said: Statements, keyword: str, about: str = "") -> list[str]:
    items = _ITEM.findall(said.get((keyword, about), ""))
    return ["".join(item.split('"')[1::2]).strip() for item in items]


def _dimension(said: Statements, name: str) -> Axis:
    labels, codes = _texts(said, "VALUES", name), _texts(said, "CODES", name)
    axis = dimension(name, labels, codes if len(codes) == len(labels) else [])
    if ("TIMEVAL", name) in said:
        axis.role = "time"
    elif ("MAP", name) in said:
        axis.role = "area"
    elif said.get(("ELIMINATION", name), "").strip().upper() == "YES":
        axis.role = "summed"
    axis.total = next(iter(_texts(said, "ELIMINATION", name)), None)
    units = ["".join(_texts(said, "UNITS", label)) for label in labels]
    axis.units = units if any(units) else []
    return axis
