from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

from idou.commands import DirectoryOption
from idou.estat.catalogue import SETS, requests_for
from idou.messages import say
from idou.paths import Workspace


def fetch(
    names: Annotated[
        list[str], typer.Argument(metavar="NAME...", help=f"A set ({', '.join(SETS)}) or any statsDataId.")
    ],
    directory: DirectoryOption = Path(),
    filters: Annotated[
        list[str] | None, typer.Option("--filter", help="One of the API's filters, as cdArea=13000,14000.")
    ] = None,
) -> None:
    """Download official tables from the e-Stat API into data/, with the key in ESTAT_APP_ID."""
    from idou.estat.client import Client
    from idou.estat.download import download

    requests = requests_for(names, filters or [])
    client = Client.from_environment()
    data = Workspace(directory).data
    data.mkdir(parents=True, exist_ok=True)
    for request in requests:
        with _progress(request.table_id) as show:
            count = download(client, request, data, show)
        print(say("fetch.done", file=data / request.file_name, count=count))
    print(say("fetch.next", directory=directory))


@contextmanager
def _progress(table: str) -> Iterator[Callable[[int, int], None]]:
    """A bar in a terminal, and a line for each page in a log."""
    console = Console(stderr=True, highlight=False)
    columns = TextColumn(table), BarColumn(), MofNCompleteColumn()
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(table, total=None)

        def show(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)
            if not console.is_terminal and done < total:
                console.print(str(say("fetch.progress", table=table, done=done, total=total)))

        yield show
