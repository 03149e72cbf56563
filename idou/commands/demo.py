from pathlib import Path

from idou.commands import Directory
from idou.commands.build import build
from idou.commands.report import LanguageOption, report
from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.published import open_published
from idou.terminal import print_table

HEADLINES = {
    say("demo.migration"): """
        select year, migrants, round(cmi, 2) as cmi, round(mei, 1) as mei,
            round(mean_distance_km) as mean_distance_km
        from migration_indicators
        where level = 'district' and basis = 'event' and nationality = 'total' and sex = 'total'
        order by year desc limit 5
    """,
    say("demo.generation"): """
        select area_name, start_year, end_year, round(100 * tnmr) as total,
            round(100 * tnmr_to_20) as to_age_20, round(100 * tnmr_after_20) as afterwards
        from total_net_migration_rates
        where level = 'region' and sex = 'total' and is_headline
        qualify end_year = max(end_year) over ()
        order by tnmr
    """,
    say("demo.projection"): """
        select area_name, year, round(population) as population, round(growth_rate, 1) as growth_rate
        from projection_summary
        inner join (select scenario, end_year as year from projection_scenarios) using (scenario, year)
        where is_quoted and level = 'region'
        order by area
    """,
}


def demo(directory: Directory = Path("demo"), language: LanguageOption = None) -> None:
    """Simulate a fictional country in DIR, build it and write its report. All of it is synthetic."""
    from idou.demo import write_demo

    workspace = Workspace(directory)
    own = [path for path in workspace.data.glob("[!.]*") if "synthetic" not in path.name]
    if own:
        raise IdouError(say("demo.own_file", file=own[0]))
    write_demo(directory)
    print(say("demo.written", data=workspace.data))
    build(directory)
    with open_published(workspace) as published:
        for title, query in HEADLINES.items():
            result = published.sql(query)
            print_table(result.columns, result.fetchall(), str(title))
    report(directory, language)
