from idou.commands import Directory
from idou.messages import say
from idou.paths import Workspace


def init(directory: Directory) -> None:
    """Make a workspace with an empty template for each input table. Existing files are kept."""
    from idou.inputs.spec.tables import TABLES

    data = Workspace(directory).data
    data.mkdir(parents=True, exist_ok=True)
    for table in TABLES.values():
        template = data / f"{table.name}.csv"
        if not template.exists():
            template.write_text(",".join(column.name for column in table.columns) + "\n", encoding="utf-8")
    print(say("check.templates_made", data=data, directory=directory))
