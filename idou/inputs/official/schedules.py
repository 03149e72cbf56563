"""One set of age groups, where a table lists 15歳未満 and 65歳以上 beside the finer ones."""

from duckdb import DuckDBPyConnection

from idou.inputs.cells import OLDEST_AGE, age_bounds

KEYS = "measure, area, origin, destination, year, month, nationality, sex"
END = OLDEST_AGE + 1


def keep_one_schedule(connection: DuckDBPyConnection, whole_only: bool) -> None:
    """Leaves in `facts`, for each set of keys, the finest age groups that do not overlap."""
    connection.execute(f"""
        create or replace temp table assortments as
        select {KEYS}, string_agg(distinct age, ' ' order by age) as assortment
        from facts where age not in ('total', 'unknown') group by all
    """)
    assortments = [
        ages for (ages,) in connection.execute("select distinct assortment from assortments").fetchall()
    ]
    chosen = [finest_groups(ages.split(), whole_only) for ages in assortments]
    connection.execute(
        f"""
        create or replace temp table facts as
        select facts.* from facts
        left join assortments using ({KEYS})
        left join (select unnest(?::varchar[]) as assortment, unnest(?::varchar[][]) as chosen)
            using (assortment)
        where age in ('total', 'unknown') or list_contains(chosen, age)
        """,
        [assortments, chosen],
    )


def finest_groups(labels: list[str], whole_only: bool = False) -> list[str]:
    """The groups that cover the most ages without overlapping, and of those the most groups."""
    starting: dict[int, list[tuple[int, str]]] = {}
    for label in labels:
        first, last = age_bounds(label)
        starting.setdefault(first or 0, []).append((END if last is None else last + 1, label))
    # For each age, the best choice from there on: years covered, number of groups, the groups.
    best: dict[int, tuple[int, int, list[str]]] = {END: (0, 0, [])}
    for age in reversed(range(END)):
        options = [
            (best[end][0] + end - age, best[end][1] + 1, [label, *best[end][2]])
            for end, label in starting.get(age, [])
        ]
        best[age] = max([best[age + 1], *options])
    covered, _, groups = best[0]
    return groups if covered == END or not whole_only else []
