"""What e-Stat's files say outside their tables, or in columns of their own."""

import re
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.estat_json import check_count, survey_year
from idou.inputs.formats.sheet import Row
from idou.inputs.problems import refusal
from idou.inputs.shape.block import Block
from idou.inputs.words.text import plain
from idou.messages import say

_ITEM_CODE = re.compile(r"[A-Z]?\d+[A-Z]?")
_SMALL_AREA_KEYS = ("KEY_CODE", "CITYNAME", "NAME", "HTKSAKI")
# A small area's code is its municipality's five digits, with four more for a district and two within it.
MUNICIPALITY = 5


def with_preamble(cube: Cube, rows: list[Row]) -> Cube:
    """Keys with their values, and signs with their meanings."""
    cube = replace(cube, title="", heading="", captions=[])
    about = {row[0]: row[1] for row in rows if len(row) > 1}
    if "ERROR_MSG" in about and "TOTAL_NUMBER" not in about and about.get("STATUS") != "0":
        raise refusal(cube.source, None, say("inputs.empty_answer", said=about["ERROR_MSG"]))
    if all(about.get(key, "").isdigit() for key in ("FROM_NUMBER", "TO_NUMBER")):
        check_count(cube.source, len(cube.lines), int(about["TO_NUMBER"]) - int(about["FROM_NUMBER"]) + 1)
    if about.get("TOTAL_NUMBER", "").isdigit():
        first = about.get("FROM_NUMBER", "")
        cube.share = (int(first) if first.isdigit() else 1, len(cube.lines), int(about["TOTAL_NUMBER"]))
    for key, *rest in rows:
        cells = [cell for cell in rest if cell]
        name = plain(key).rstrip(":")
        if name in ("統計名", "stat name", "statistics name"):
            cube.heading += " ".join(cells) + " "
        elif name in ("表題", "title") and cells:
            cube.title = cells[-1]
        elif name in ("実施年月", "survey date") and cells:
            cube.constants = survey_year(cells[0])
        elif name == "note" and len(cells) > 1:
            cube.legend[plain(cells[0])] = cells[1]
        elif key.endswith(("：", ":")) and len(cells) == 2 and _ITEM_CODE.fullmatch(cells[0]):
            # An axis of which the download has one label, for all its cells.
            zeros = np.zeros(len(cube.lines), np.int32)
            cube.down.append(Axis(key[:-1], [(cells[1],)], zeros, codes=cells[:1]))
        elif cells and len(name) <= 3 and not key.endswith(("：", ":")):
            cube.legend[name] = cells[0]
    return cube


def with_hosts_named(block: Block) -> Block:
    """Among the census's small areas, the people of one too small to publish are counted in another.

    That one's name must say so. If it is the district around the small one, it is not divided.
    """
    items = block.header[0]
    if not set(_SMALL_AREA_KEYS) <= set(items):
        return block
    places = list(
        zip(*(block.body.columns[items.index(key)].to_pylist() for key in _SMALL_AREA_KEYS), strict=True)
    )
    guests, undivided = defaultdict(list), set()
    for code, _, name, host in (place for place in places if place[-1]):
        if code[MUNICIPALITY:].startswith(host):
            undivided.add(code[:MUNICIPALITY] + host)
        else:
            guests[code[:MUNICIPALITY] + host].append(name or code)
    is_shown = np.array([not host and code[:-2] not in undivided for code, *_, host in places], dtype=bool)
    names = [
        f"{name}（{'、'.join(guests[code])}を含む）" if code in guests else name or code
        for code, _, name, _ in places
    ]
    counts = [column for column, label in enumerate(block.header[-1]) if label]
    stubs = [block.body.columns[items.index(key)] for key in _SMALL_AREA_KEYS[:2]]
    body = replace(
        block.body, columns=[*stubs, pa.chunked_array([names]), *(block.body.columns[c] for c in counts)]
    )
    return replace(
        block,
        header=[["area code", "municipality", "area name", *(block.header[-1][column] for column in counts)]],
        lines=block.lines[-1:],
        body=body.select(is_shown),
        is_figures=[True, False, False, *[True] * len(counts)],
        has_figures=block.has_figures[is_shown],
        beside=[body.select(~is_shown)],
        is_beside_meant=True,
    )
