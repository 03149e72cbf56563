from pathlib import Path

from idou.commands import Directory
from idou.commands.build import build
from idou.errors import IdouError
from idou.paths import Workspace
from idou.published import open_published
from idou.terminal import print_table

HEADLINES = {
    "Synthetic data: migration between districts": """
        select year, migrants, round(cmi, 2) as cmi, round(mei, 1) as mei,
            round(mean_distance_km) as mean_distance_km
        from migration_indicators
        where level = 'district' and basis = 'event' and nationality = 'total' and sex = 'total'
        order by year desc limit 5
    """,
}


def demo(directory: Directory = Path("demo")) -> None:
    """Simulate a fictional country in DIR, build it and show the first results. All of it is synthetic."""
    from idou.demo import write_demo

    workspace = Workspace(directory)
    own = [path for path in workspace.data.glob("[!.]*") if "synthetic" not in path.name]
    if own:
        raise IdouError(
            f"{own[0]} is not a demo file, and synthetic data must not mix with it. Choose a new DIR."
        )
    write_demo(directory)
    print(f"Wrote a fictional country to {workspace.data}. Every figure in it is synthetic.")
    build(directory)
    with open_published(workspace) as published:
        for title, query in HEADLINES.items():
            result = published.sql(query)
            print_table(result.columns, result.fetchall(), title)
