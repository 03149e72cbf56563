"""Recognise an official layout by its content."""

import re

import numpy as np

from idou.inputs.formats.sheet import Sheet, blanks
from idou.inputs.headers import stacked_labels
from idou.inputs.official.cube import Axis, Cube
from idou.inputs.official.estat import database_download, long_download
from idou.inputs.official.printed import printed_cubes
from idou.inputs.spelling import plain, years_in

TOP_ROWS = 12
# Layout, the patterns that its top rows all have, and its statistics where the sheet does not name them.
PRINTED = (
    ("census time series", ("都道府県コード", "年齢5歳階級", "西暦", r"人口\(男\)"), "国勢調査 時系列"),
    ("IPSS regional results", ("コード", "市などの別", "市区町村", "0-4歳"), "地域別将来推計人口"),
    ("census workbook", ("国勢調査", "地域識別コード"), ""),
    ("register workbook", ("住民基本台帳", "団体コード", "都道府県名"), ""),
    ("Report matrix", ("都道府県間移動者数|人口移動報告", "移動前の住所地"), "人口移動報告"),
)


def official_cubes(sheet: Sheet, is_described: bool) -> list[Cube]:
    """Nothing for any other sheet. With `is_described`, the user's side file wins over a mere likeness."""
    if not len(sheet) or len(sheet.columns) < 3:
        return []
    if cube := database_download(sheet) or long_download(sheet):
        return [cube]
    if is_described:
        return []
    top = " | ".join(plain(cell) for row in sheet.head[:TOP_ROWS] for cell in row if cell)
    if re.match(r"ssdse-[abe]-", top):
        return [_ssdse(sheet)]
    if re.search(r"男女年齢5歳階級別人口.*出生[高中低]位", top):
        return _ipss_national(sheet)
    for layout, patterns, heading in PRINTED:
        if all(re.search(pattern, top) for pattern in patterns):
            rows_are = "移動前の住所地" if layout == "Report matrix" else "地域"
            return printed_cubes(sheet, layout, heading, rows_are)
    return []


def _ssdse(sheet: Sheet) -> Cube:
    """Item codes, then in some editions each item's year, then item names."""
    codes = sheet.head[0]
    columns = [column for column, code in enumerate(codes) if re.fullmatch(r"[A-M]\d{4,}", code)]
    width = min(columns, default=len(codes))
    has_years = len(sheet) > 2 and all(sheet.head[1][column].isdigit() for column in columns)
    names = sheet.head[min(1 + has_years, len(sheet) - 1)]
    body = sheet.select(slice(2 + has_years, None))
    across = [Axis.of_labels("", [(f"{codes[column]}_{names[column]}",) for column in columns])]
    down = [Axis.of_columns("地域", body, list(range(not has_years, width)))]
    if has_years:
        across.append(Axis.of_labels("年度", [(sheet.head[1][column],) for column in columns]))
    else:
        down.append(Axis.of_columns("年度", body, [0]))
    return Cube("SSDSE", down, across, [body.columns[column] for column in columns], body.lines, "SSDSE")


def _ipss_national(sheet: Sheet) -> list[Cube]:
    """Ages down the side, in sections that each start with a row for the year."""
    rows = sheet.rows(0, len(sheet))
    title = next(cell for row in rows for cell in row if "推計" in cell)
    header = [row for row in rows if any(row[1:]) and not re.search(r"\d\.?\d*$", row[1])][:2]
    stacks = stacked_labels(header, list(range(1, len(sheet.columns))))
    years, year = [], ""
    for row in rows:
        if not any(row[1:]) and len(found := years_in(re.sub(r"^\(\d+\)", "", plain(row[0])))) == 1:
            year = str(found[0])
        years.append(year if any(row[1:]) and row not in header else "")
    is_data = np.array([bool(year) for year in years]) & ~blanks(sheet.columns[0])
    body = sheet.select(is_data)
    down = [
        Axis.of_columns("年齢", body, [0]),
        Axis.of_labels("年", [(year,) for year, kept in zip(years, is_data, strict=True) if kept]),
    ]
    across = [Axis.of_labels("", [tuple(stack) for stack in stacks.values()])]
    return [Cube("IPSS national results", down, across, body.columns[1:], body.lines, title, title)]
