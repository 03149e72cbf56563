from pathlib import Path
from typing import Annotated

import typer

from idou.commands import Directory, Language
from idou.messages import current_language, say, use_language
from idou.paths import PACKAGE, Workspace


def init(
    directory: Directory,
    language: Annotated[
        Language | None, typer.Option("--lang", help="The language of the workspace and its templates.")
    ] = None,
) -> None:
    """Make a workspace with an empty template for each input table. Existing files are kept."""
    from idou.inputs.spec.tables import TABLES
    from idou.inputs.words.vocabulary import japanese_header

    if language:
        use_language(language.value)
    workspace = Workspace(directory)
    is_japanese = current_language() == "ja"
    # Without this mark, Excel takes Japanese in UTF-8 for another encoding.
    mark = "\ufeff" if is_japanese else ""
    for table in TABLES.values():
        names = [column.name for column in table.columns]
        headers = [japanese_header(table.name, name) for name in names] if is_japanese else names
        _write_new(workspace.data / f"{table.name}.csv", mark + ",".join(headers) + "\n")
    print(say("check.templates_made", data=workspace.data, directory=directory))
    if is_japanese:
        _write_new(workspace.settings_file, "language: ja\n")
    # These need the user's own town and figures, so they wait outside data/.
    examples = directory / str(say("init.examples_folder"))
    for example in (PACKAGE / "templates" / current_language()).iterdir():
        _write_new(examples / example.name, mark + example.read_text(encoding="utf-8"))
    print(say("init.examples", folder=examples))


def _write_new(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.write_text(text, encoding="utf-8")
