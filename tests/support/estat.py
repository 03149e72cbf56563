"""Synthetic files in the layouts of e-Stat."""

import csv
import io
import itertools

import xlsxwriter


def api_document(statistics, title, axes, rows, notes=()):
    """getStatsData's JSON. A row has a label, or (code, label), for each axis, then its value."""
    keys = [
        "area" if isinstance(label, tuple) and place == 1 else f"cat{place:02}"
        for place, label in enumerate(rows[0][:-1])
    ]
    coded = [
        [label if isinstance(label, tuple) else (f"c{label}", label) for label in row[:-1]] for row in rows
    ]
    classes = [
        {"@id": key, "@name": name, "CLASS": [{"@code": c, "@name": n} for c, n in dict(labels).items()]}
        for key, name, labels in zip(keys, axes, zip(*coded, strict=True), strict=True)
    ]
    values = [
        {f"@{key}": code for key, (code, _) in zip(keys, labels, strict=True)} | {"$": row[-1]}
        for labels, row in zip(coded, rows, strict=True)
    ]
    data = {
        "RESULT_INF": {"TOTAL_NUMBER": len(rows), "FROM_NUMBER": 1, "TO_NUMBER": len(rows)},
        "TABLE_INF": {"STAT_NAME": {"$": statistics}, "TITLE": title},
        "CLASS_INF": {"CLASS_OBJ": classes},
        "DATA_INF": {"NOTE": [{"@char": char, "$": text} for char, text in notes], "VALUE": values},
    }
    return {"GET_STATS_DATA": {"RESULT": {"STATUS": 0, "ERROR_MSG": ""}, "STATISTICAL_DATA": data}}


def download(statistics, title, down, across, rows, legend=(), codes=True):
    """A database download. `across` has each axis's labels; a row has its labels, then its values.

    An area is written "code name".
    """

    def stub(label):
        code, _, name = label.rpartition(" ")
        return [code or "0", name] if codes else [name]

    names = [cell for name in down for cell in ([f"{name} コード", name] if codes else [name])]
    lines = [["統計名：", statistics], ["表題：", title], [], *map(list, legend), []]
    columns = list(itertools.product(*across.values()))
    for place, name in enumerate(across):
        labels = [stub(column[place]) for column in columns]
        if codes:
            lines.append([""] * len(names) + [f"/{name} コード"] + [label[0] for label in labels])
        left = names if place == len(across) - 1 else [""] * len(names)
        lines.append([*left, f"/{name}", *(label[-1] for label in labels)])
    lines += [
        [*(cell for label in row[: len(down)] for cell in stub(label)), "", *row[len(down) :]] for row in rows
    ]
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(lines)
    return text.getvalue().encode("cp932")


def workbook(merged=(), **sheets):
    """An xlsx file. Each sheet is a list of rows; `merged` has ranges of the first one."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "yyyy-mm-dd", "in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merged if sheet.index == 0 else ():
                sheet.merge_range(cells, "")
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
    return content.getvalue()
