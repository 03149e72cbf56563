from idou.commands import Directory
from idou.paths import Workspace


def init(directory: Directory) -> None:
    """Make a workspace with an empty template for each input table. Existing files are kept."""
    from idou.inputs.tables import TABLES

    data = Workspace(directory).data
    data.mkdir(parents=True, exist_ok=True)
    for table in TABLES.values():
        template = data / f"{table.name}.csv"
        if not template.exists():
            template.write_text(",".join(column.name for column in table.columns) + "\n", encoding="utf-8")
    print(f"{data} has a template for each input table. All are optional, and you can add files of your own.")
    print("Official downloads can go there as they are.")
    print(f"To see how the files are read: idou check {directory}")
    print(f"To build: idou build {directory}")
