"""Write a table into `data/` as the CSV of e-Stat's API. The file appears whole or not at all."""

import csv
import os
from collections.abc import Callable, Iterator
from pathlib import Path

from idou.errors import IdouError
from idou.estat.catalogue import Request
from idou.estat.client import Client
from idou.inputs.formats.estat_json import Answer
from idou.inputs.limits import FILE_BYTES, MEGABYTE
from idou.messages import say

# Called after each page, with the values so far and in all.
Progress = Callable[[int, int], None]


def download(client: Client, request: Request, data: Path, progress: Progress) -> int:
    """Returns the number of values."""
    # A build takes no notice of a hidden file.
    unfinished = data / f".{request.file_name}.{os.getpid()}"
    count = 0
    try:
        with unfinished.open("w", encoding="utf-8-sig", newline="") as stream:
            writer = csv.writer(stream, quoting=csv.QUOTE_ALL)
            axes: list[str] = []
            for page in client.pages(request):
                if not axes:
                    axes = list(page.axes)
                    writer.writerows(_heading(request, page))
                writer.writerows(_rows(request, page, axes))
                count = page.last
                if stream.tell() / count * page.total > FILE_BYTES:
                    raise IdouError(
                        say(
                            "fetch.too_large",
                            table=request.table_id,
                            count=page.total,
                            megabytes=FILE_BYTES // MEGABYTE,
                        )
                    )
                progress(count, page.total)
            stream.flush()
            os.fsync(stream.fileno())
        unfinished.replace(data / request.file_name)
    finally:
        unfinished.unlink(missing_ok=True)
    return count


def _heading(request: Request, page: Answer) -> list[list[str]]:
    return [
        ["TABLE_INF", request.table_id],
        ["STATISTICS_NAME", page.statistics],
        ["TITLE", page.title],
        ["SURVEY_DATE", page.survey_date],
        *(["FILTER", name, codes] for name, codes in request.filters.items()),
        ["TOTAL_NUMBER", str(page.total)],
        ["FROM_NUMBER", "1"],
        ["TO_NUMBER", str(page.total)],
        *(["NOTE", marker, meaning] for marker, meaning in page.legend.items()),
        ["VALUE"],
        [*(cell for key, (name, _) in page.axes.items() for cell in (f"{key}_code", name)), "unit", "value"],
    ]


def _rows(request: Request, page: Answer, axes: list[str]) -> Iterator[list[str]]:
    try:
        labels = [(f"@{key}", page.axes[key][1]) for key in axes]
        for value in page.values:
            keys = [cell for key, names in labels for cell in (value[key], names[value[key]])]
            yield [*keys, value.get("@unit", ""), value["$"]]
    except (KeyError, TypeError):
        raise IdouError(say("fetch.failed", table=request.table_id, cause=say("fetch.no_label"))) from None
