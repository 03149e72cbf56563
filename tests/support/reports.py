"""A report's figures, read in this process and without drawing them."""

from contextlib import contextmanager

from idou.messages import current_language, use_language
from idou.paths import Workspace
from idou.published import open_published
from idou.report.contents import Request, read_contents


@contextmanager
def speaking(language):
    before = current_language()
    use_language(language)
    try:
        yield
    finally:
        use_language(before)


def contents_of(root, language="en", **request):
    with speaking(language), open_published(Workspace(root)) as published:
        return read_contents(published, Request(**request))


def document(contents, area):
    """By name. Of a figure that shows every choice, the first."""
    return {
        figure.definition.name: figure for figure in reversed(list(contents.document(contents.areas[area])))
    }


def series(figure):
    """A chart's values, by series and x."""
    return {
        name: {row[0]: row[column] for row in figure.rows if row[column] is not None}
        for column, name in enumerate(figure.headings[1:], 1)
    }


def by_style(figure):
    return dict(zip(figure.styles, series(figure).values(), strict=True))


def words(figure):
    cells = [cell for row in figure.rows for cell in row if isinstance(cell, str)]
    return " ".join([figure.finding, figure.scope, figure.note, *figure.headings, *cells])
