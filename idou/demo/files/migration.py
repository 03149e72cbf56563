"""Moves between districts and across the border, as a register records them."""

_MOVES = """
    select area, year, month, nationality, sex, age, false as inward from events where event = 'move'
    union all
    select destination, year, month, nationality, sex, age, true from events where event = 'move'
"""

_BORDER_CROSSINGS = """
    select area, year, month, nationality, sex, age, event = 'entry' as inward
    from events
    where event in ('entry', 'exit')
"""


def _yearly(movements: str, inward: str, outward: str) -> str:
    return f"""
        with movements as (
            select * replace (five_year_age(age, 85) as age) from ({movements})
        ),

        age_groups as (
            select distinct five_year_age(age, 85) as age from ages
        )

        select
            area, year, nationality, sex, age,
            count(*) filter (inward) as {inward},
            count(*) filter (not inward) as {outward}
        from yearly_cells
        cross join age_groups
        left join movements using (area, year, nationality, sex, age)
        group by year, area, nationality, sex, age
        order by year, area, nationality, sex, first_age(age)
    """


def _monthly(movements: str, inward: str, outward: str, age_group: str) -> str:
    return f"""
        with movements as (
            select * exclude (age), {age_group} as age_group from ({movements})
        )

        select
            area, year, month, nationality, sex,
            if(grouping(age_group) = 1, 'total', age_group) as age,
            count(*) filter (inward) as {inward},
            count(*) filter (not inward) as {outward}
        from monthly_cells
        left join movements using (area, year, month, nationality, sex)
        group by area, year, month, nationality, sex, rollup (age_group)
        having age is not null
        order by year, month, area, nationality, sex, first_age(age)
    """


QUERIES = {
    "moves_synthetic": _yearly(_MOVES, "in_migrants", "out_migrants"),
    "moves_synthetic_monthly": _monthly(_MOVES, "in_migrants", "out_migrants", "five_year_age(age, 85)"),
    "international_synthetic": _yearly(_BORDER_CROSSINGS, "entries", "exits"),
    "international_synthetic_monthly": _monthly(
        _BORDER_CROSSINGS, "entries", "exits", "single_age(age, 100)"
    ),
    "flows_synthetic": """
        with moves as (
            select area as origin, destination, year, nationality, sex, five_year_age(age, 85) as age
            from events
            where event = 'move' and year >= 2016
        )

        select *, count(*) as count
        from moves
        group by year, origin, destination, nationality, sex, age
        order by year, origin, destination, nationality, sex, first_age(age)
    """,
}
