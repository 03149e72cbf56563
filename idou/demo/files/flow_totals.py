"""The matrix of moves in the year before it was first published by sex and age, for `estimated_flows`."""

QUERIES = {
    "flows_synthetic_totals": """
        select area as origin, destination, year, count(*) as count
        from events
        where event = 'move' and year = 2015
        group by all
        order by origin, destination
    """,
}
