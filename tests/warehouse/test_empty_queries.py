"""What is read from a query's text, against what the query gives with each set of its tables empty."""

import duckdb
import pytest

from idou.warehouse.empty_queries import EmptyQueries, holds

EMPTIED = ["", "a", "b", "ab"]
WITHOUT_A, WITHOUT_EITHER, WITHOUT_BOTH, NEVER = ["a", "ab"], ["a", "b", "ab"], ["ab"], []


@pytest.fixture(scope="module")
def database():
    connection = duckdb.connect()
    connection.execute("attach ':memory:' as build; use build; create schema s")
    return connection, EmptyQueries(connection)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("select x + 1, row_number() over (), sum(x) over () from {a} where x > 0", WITHOUT_A),
        ("select x, (select max(x) from {b}) from {a}", WITHOUT_A),
        ("from {a} as t, lateral (select t.x, count(*) from {b})", WITHOUT_A),
        ("select sum(x) as total, total from {a}", NEVER),
        ("from {a} join {b} using (x)", WITHOUT_EITHER),
        ("from {a}, {b}", WITHOUT_EITHER),
        ("from {a} semi join {b} using (x)", WITHOUT_EITHER),
        ("from {a} asof join {b} using (x)", WITHOUT_EITHER),
        ("from {a} left join {b} using (x)", WITHOUT_A),
        ("from {a} asof left join {b} using (x)", WITHOUT_A),
        ("from {a} anti join {b} using (x)", WITHOUT_A),
        ("from {a} right join {b} using (x)", WITHOUT_BOTH),
        ("from {a} full join {b} using (x)", WITHOUT_BOTH),
        ("from {a} positional join {b}", WITHOUT_BOTH),
        ("from {a} cross join range(3)", WITHOUT_A),
        ("from range(3) left join {a} on true", NEVER),
        ("from {a} union all by name from {b}", WITHOUT_BOTH),
        ("from {a} except from {b}", WITHOUT_BOTH),
        ("from {a} intersect from {b}", WITHOUT_EITHER),
        ("from {a} union all select 1", NEVER),
        ("select x, count(*) from {a} group by x", WITHOUT_A),
        ("select x, count(*) from {a} group by all", WITHOUT_A),
        ("select *, count(*) from {a} group by all", WITHOUT_A),
        ("select count(*) from {a}", NEVER),
        ("select 1 + COUNT(x) from {a}", NEVER),
        ("select geomean(x) from {a}", NEVER),
        ("select wavg(x, x) from {a}", NEVER),
        ("select sum(sum(x)) over () from {a}", NEVER),
        ("select (select sum(t.x)) from {a} as t", NEVER),
        ("select 1 from {a} having true", NEVER),
        ("select 1 from {a} order by sum(x)", NEVER),
        ("select sum(x) from {a} group by all", NEVER),
        ("select sum(x) as total, total from {a} group by all", NEVER),
        ("select * replace (sum(x) as x) from {a} group by all", NEVER),
        ("select * exclude (x), count(*) from {a} group by all", NEVER),
        ("select current_schema, count(*) from {a} group by all", NEVER),
        ("from {a} as t, lateral (select t.x as y, t.x, count(*) from {b} group by all)", WITHOUT_A),
        ("select x, count(*) from {a} group by rollup (x)", NEVER),
        ("select 1 from {a} group by ()", NEVER),
        ("with t as (from {a}), u as (from T) from (from u)", WITHOUT_A),
        ("with t as (from {a}) from (with t as (select 1) from t)", NEVER),
        ("with recursive t as (from {a} union select x + 1 from t where x < 3) from t", WITHOUT_A),
        ("with recursive t as (from {a} union from {b}) from t", WITHOUT_BOTH),
        ("pivot {a} on x in (1, 2) using count(*)", NEVER),
    ],
)
def test_a_query_is_said_to_be_empty_only_where_it_is(database, query, expected):
    connection, queries = database
    query = query.format(a="build.s.a", b='"build"."s"."B"')
    condition = queries.condition(query)
    assert [names for names in EMPTIED if holds(condition, {f"s.{name}" for name in names})] == expected
    for emptied in expected:
        for name in "ab":
            connection.execute(
                f"create or replace table s.{name} as select 1 as x where {name not in emptied}"
            )
        assert connection.execute(query).fetchall() == []


def test_nothing_is_said_of_a_query_whose_columns_come_from_the_data(database):
    _, queries = database
    assert queries.condition("pivot build.s.a on x using count(*)") is None
