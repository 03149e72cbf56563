"""Net migration on the demo country against the simulation's true moves.

Run `idou demo DIR`, then `python -m benchmarks.net_migration_accuracy DIR`.
"""

import sys
from pathlib import Path

import duckdb

from idou.terminal import print_table

# A residual from life tables includes moves abroad; the other sources are held to moves within the country.
ERRORS = """
    with events as (
        select *, (12 * year + month - 10) // 60 * 5 + 5 as end_year from read_parquet(?)
    ),

    moves as (
        select area, end_year, sex, birth_year, birth_month, if(event = 'entry', 1, -1) as net, event
        from events
        where event in ('move', 'entry', 'exit')
        union all
        select destination, end_year, sex, birth_year, birth_month, 1, event
        from events
        where event = 'move'
    ),

    truth as (
        select
            area, end_year, sex,
            least((12 * (end_year - birth_year) + 9 - birth_month) // 60 * 5, 85) as age,
            sum(net) as all_moves,
            sum(net) filter (event = 'move') as internal_moves
        from moves
        group by all
    ),

    estimates as (
        select
            survival_source, method, area, end_year, sex, least(age_from // 5 * 5, 85) as age,
            sum(estimate) as estimate,
            sum(start_population) as people
        from net_migration
        unpivot (estimate for method in (
            net_migrants_forward as forward, net_migrants_reverse as reverse, net_migrants_average as average
        ))
        where level = 'district' and nationality = 'total' and sex != 'total'
            and survival_source not like 'published%'
        group by all
    ),

    compared as (
        select
            *,
            coalesce(if(survival_source = 'life_table', all_moves, internal_moves), 0) as actual,
            abs(estimate - actual) as error
        from estimates
        left join truth using (area, end_year, sex, age)
    )

    select
        survival_source,
        method,
        count(*) filter (age < 65) as cohorts_under_65,
        corr(estimate, actual) filter (age < 65) as correlation_under_65,
        100 * sum(error) filter (age < 65) / sum(abs(actual)) filter (age < 65) as error_per_100_net_migrants,
        100 * sum(error) filter (age < 65) / sum(people) filter (age < 65) as error_per_100_under_65,
        100 * sum(error) filter (age >= 65) / sum(people) filter (age >= 65) as error_per_100_older
    from compared
    group by all
    order by all
"""


def true_events(workspace: Path) -> str:
    return str(workspace / "truth" / "synthetic_events.parquet")


def main(workspace: Path) -> None:
    with duckdb.connect(workspace / "idou.duckdb", read_only=True) as published:
        result = published.execute(ERRORS, [true_events(workspace)])
        print_table([name for name, *_ in result.description], result.fetchall(), "Synthetic data")


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "demo"))
