"""PX (PC-Axis), the format of PxWeb databases. Only the file's main language is read."""

import codecs
import re
from contextlib import suppress

from idou.inputs.files import DataFile
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.encodings import as_utf8
from idou.inputs.formats.grid import Dimension, grid_cube
from idou.inputs.problems import refusal
from idou.inputs.spec.office import Role
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

_STATEMENT = re.compile(
    r"""\s*(?P<keyword>[\w-]+)(?P<language>\[[\w-]+\])?(?:\((?P<about>(?:"[^"]*"|[^")])*+)\))?
    \s*=(?P<value>(?:"[^"]*"|[^";])*+)(?:;|\Z)""",
    re.VERBOSE,
)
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
    if any(keyword == "KEYS" for keyword, _ in said):
        raise refusal(file.name, None, say("inputs.sparse_px"))
    cells = [quoted or bare for quoted, bare in _CELL.findall(said["DATA", ""])]
    # One to six dots are the format's signs for no number.
    cells = [cell if cell.strip(".") else ".." for cell in cells]
    cube = grid_cube(file.name, "PX ({survey})", [_dimension(said, name) for name in names], cells)
    cube.title = "\n".join(_texts(said, "TITLE") or _texts(said, "DESCRIPTION") or _texts(said, "CONTENTS"))
    cube.heading = " ".join(text for key in ("SOURCE", "MATRIX", "REFPERIOD") for text in _texts(said, key))
    cube.units = [text for key, about in said if key == "UNITS" for text in _texts(said, key, about)]
    return cube


def _encoding(content: bytes) -> str:
    """Files are saved again as UTF-8 with their CODEPAGE unchanged. With none, the format means Windows'."""
    with suppress(UnicodeDecodeError):
        content.decode()
        return "utf-8"
    with suppress(LookupError):
        if declared := _CODEPAGE.search(content):
            name = codecs.lookup(declared[1].decode()).name
            "".encode(name)
            return "cp1252" if name == "iso8859-1" else name
    return "cp1252"


def _statements(text: str) -> Statements:
    said: Statements = {}
    position = 0
    while match := _STATEMENT.match(text, position):
        if not match["language"]:
            said[match["keyword"].upper(), (match["about"] or "").strip('" ')] = match["value"]
        position = match.end()
    return said


def _texts(said: Statements, keyword: str, about: str = "") -> list[str]:
    items = _ITEM.findall(said.get((keyword, about), ""))
    return ["".join(item.split('"')[1::2]).strip() for item in items]


def _dimension(said: Statements, name: str) -> Dimension:
    labels, codes = _texts(said, "VALUES", name), _texts(said, "CODES", name)
    role: Role | None = None
    if ("TIMEVAL", name) in said:
        role = "time"
    elif ("MAP", name) in said:
        role = "area"
    elif said.get(("ELIMINATION", name), "").strip().upper() == "YES":
        role = "summed"
    return Dimension(name, labels, codes if len(codes) == len(labels) else [], role)
