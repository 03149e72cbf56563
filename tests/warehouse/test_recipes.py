"""Which macros and settings a model's text can reach."""

from types import SimpleNamespace

import pytest

from idou.warehouse.recipes import Recipes

MACROS = {
    "setting": "{{ var(name) }}",
    "outer": "{% if execute %}{{ inner() }}{% endif %} {{ adapter.dispatch('sent')() }}",
    "inner": "{{ setting('month') }}",
    "duckdb__sent": "1",
    "duckdb__create_table_as": "2",
    "unused": "{{ var('other') }}",
}
SETTINGS = {"month": 4, "other": 1}


def recipe(code, macros=(), settings=()):
    own = [("idou", name, text) for name, text in (MACROS | dict(macros)).items()]
    listed = [
        SimpleNamespace(unique_id=f"{package}.{name}", package_name=package, name=name, macro_sql=text)
        for package, name, text in [*own, ("dbt", "create_table_as", "")]
    ]
    return Recipes(listed, SETTINGS | dict(settings)).of(code)


@pytest.mark.parametrize(
    ("macro", "is_read"),
    [
        ("outer", True),
        ("inner", True),
        ("duckdb__sent", True),
        ("duckdb__create_table_as", True),
        ("unused", False),
    ],
)
def test_a_macro_counts_if_it_can_be_called(macro, is_read):
    assert (recipe("{{ outer() }}") != recipe("{{ outer() }}", {macro: MACROS[macro] + " "})) == is_read


@pytest.mark.parametrize(
    ("code", "read"),
    [
        ("select current_setting('threads')", set()),
        ("{{ outer() }}", {"month"}),
        ('{{ var( "other", 3) }}', {"other"}),
        ("{{ var.has_var('other') }}", {"other"}),
        ("{{ setting('mon' ~ 'th') }}", {"month", "other"}),
        ("{{ var(name) }}", {"month", "other"}),
    ],
)
def test_a_setting_counts_if_it_can_be_named(code, read):
    assert {name for name in SETTINGS if recipe(code) != recipe(code, settings={name: 9})} == read


@pytest.mark.parametrize(
    ("code", "reads_outside"),
    [
        ("select year(current_date)", True),
        ("from read_csv('a.csv')", True),
        ("FROM 'budget.parquet'", True),
        ('from "budget.csv"', True),
        ("select current_localtimestamp ()", True),
        ('from "build"."main"."areas"', False),
        ("{{ env_var('YEAR') }}", True),
        ("select known_now from t where a is distinct from 'total'", False),
    ],
)
def test_what_no_stamp_covers_is_noticed(code, reads_outside):
    assert recipe(code).reads_outside == reads_outside
