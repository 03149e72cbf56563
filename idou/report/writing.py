"""Write a report in the format that its file's name asks for."""

from pathlib import Path

from idou.errors import IdouError
from idou.messages import say
from idou.paths import replacing
from idou.report.contents import Area, Contents
from idou.report.page import page
from idou.report.pdf import find_browser, printed
from idou.report.workbook import write_workbook

# HTML under one of these names would be a file that does not open. Any other name is taken to be for a page.
OTHER_FORMATS = (
    ".csv",
    ".doc",
    ".docx",
    ".jpeg",
    ".jpg",
    ".odt",
    ".ods",
    ".png",
    ".ppt",
    ".pptx",
    ".svg",
    ".xls",
)


def require_format(target: Path) -> None:
    """Before the figures are read, which can take a while."""
    if target.suffix.lower() in OTHER_FORMATS:
        raise IdouError(say("report.unknown_format", file=target))
    if target.suffix.lower() == ".pdf":
        find_browser(target)


def write(contents: Contents, area: Area, target: Path) -> None:
    with replacing(target) as draft:
        match target.suffix.lower():
            case ".xlsx":
                write_workbook(contents, area, draft)
            case ".pdf":
                draft.write_bytes(
                    printed(find_browser(target), page(contents, area, has_script=False), target)
                )
            case _:
                draft.write_text(page(contents, area), encoding="utf-8")
