"""Models in a workspace's own `models/` folder."""

import shutil

OWN = {
    "idou.yml": "vars: {household_size: 2.5}",
    "macros/halves.sql": "{% macro half(x) %}{{ x }} / 2{% endmacro %}",
    "models/households.sql": """
        {% if var('household_size') > 0 %}
            select people / {{ var('household_size') }} as households, {{ setting('census_month') }} as month
            from {{ ref('people') }}
        {% endif %}
    """,
    "models/households.yml": """
        models:
          - name: households
            description: The town's 世帯.
            columns: [{name: households, description: People over size., data_tests: [not_null]}]
    """,
    "models/private/halved.sql": """
        {{ config(schema='private') }} select {{ half('households') }} as cars from {{ ref('households') }}
    """,
    "models/cars.py": "def model(dbt, session):\n    return dbt.ref('halved')\n",
}


def test_own_models_ref_the_marts_and_are_published_with_them(small):
    small.write(OWN)
    assert "passed 3 tests" in small.succeeds("--full")
    assert small.rows("from households, cars") == [(40, 10, 20)]
    comments = dict(small.rows("select table_name, comment from duckdb_tables()"))
    assert comments["households"] == "The town's 世帯."
    assert "halved" not in comments

    code = small.rows("select value from data_provenance where kind = 'code'")
    small.write({"models/households.sql": OWN["models/households.sql"].replace("people /", "3 * people /")})
    assert "Not published: cars would be" in small.succeeds("--select", "households")
    assert "Not published: cars would be" in small.succeeds("--select", "cars")
    assert small.rows("from households, cars") == [(40, 10, 20)]
    small.succeeds("--select", "halved+")
    assert small.rows("from households, cars") == [(120, 10, 60)]
    assert small.rows("select value from data_provenance where kind = 'code'") != code

    small.write({"macros/halves.sql": OWN["macros/halves.sql"].replace("2", "4")})
    assert "Not published" in small.succeeds("--select", "cars")

    shutil.rmtree(small.root / "models")
    (small.root / "idou.yml").unlink()
    small.succeeds()
    assert small.rows("from duckdb_tables() where table_name in ('households', 'cars')") == []


def test_a_faulty_own_model_is_named_and_stops_the_publishing(small):
    small.write({"models/mine.sql": "select * from {{ ref('poeple') }}"})
    message = small.fails()
    assert "models/mine.sql" in message
    assert "poeple" in message
    small.write({"models/mine.sql": "select people / 0 as rate from {{ ref('people') }}"})
    assert "mine has NaN or infinity in rate" in small.fails()
    small.write({"models/mine.sql": "select 1 as one", "tests/none.sql": "from {{ ref('mine') }}"})
    assert "none: Got 1 result" in small.fails()


def test_the_log_holds_the_error_of_a_failed_model(small):
    small.write({"models/bad.sql": "select 'many'::integer as people"})
    small.fails()
    assert "Conversion Error" in (small.root / ".idou" / "logs" / "dbt.log").read_text("utf-8")
