"""The demo's input files, read back from disk, agree with the truth written beside them."""

import json
import math

import duckdb
import pytest

from idou.demo import DEFAULT_SEED, write_demo

STRATA = 12 * 2 * 2  # districts, nationalities, sexes

# The table, its count column, its age column, and the true events as (area, year, month, ..., age).
COMPONENTS = [
    (
        "births",
        "count",
        "mother_age",
        "select * replace (mother_age as age) from events where event = 'birth'",
    ),
    ("deaths", "count", "age", "from events where event = 'death'"),
    ("international", "entries", "age", "from events where event = 'entry'"),
    ("international", "exits", "age", "from events where event = 'exit'"),
    (
        "moves",
        "in_migrants",
        "age",
        "select * replace (destination as area) from events where event = 'move'",
    ),
    ("moves", "out_migrants", "age", "from events where event = 'move'"),
]
each_component = pytest.mark.parametrize(
    ("table", "count", "age", "true_events"), COMPONENTS, ids=[f"{c[0]}.{c[1]}" for c in COMPONENTS]
)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    write_demo(folder)
    return folder


@pytest.fixture(scope="module")
def files(workspace):
    with duckdb.connect() as connection:
        for path in (workspace / "data").iterdir():
            connection.execute(f"create table {path.stem} as from read_csv(?)", [str(path)])
        connection.execute("""
            create or replace table population_synthetic_census as
            select
                coalesce(new_area, area) as area, census.year, kind, nationality, sex, age,
                sum(count) as count
            from population_synthetic_census as census left join area_changes_synthetic on area = old_area
            group by all
        """)
        for name in ("events", "population"):
            path = workspace / "truth" / f"synthetic_{name}.parquet"
            connection.execute(f"create table {name} as from read_parquet(?)", [str(path)])
        connection.execute(r"""
            create macro covers(label, age) as
            age >= try_cast(regexp_extract(label, '^\d+') as int)
            and (label like '%+' or age <= try_cast(regexp_extract(label, '\d+$') as int))
        """)
        yield connection


def value(files, query):
    return files.sql(query).fetchall()[0][0]


def assert_same_rows(files, published, expected):
    rows = files.sql(f"from ({published}) order by all").fetchall()
    assert rows
    assert rows == files.sql(f"from ({expected}) order by all").fetchall()


def labelled(true_rows, table, age="age"):
    """The true rows, each with the one age label of a file that covers it."""
    return f"""
        ({true_rows}) join (
            select age, label from range(130) as ages (age), (select distinct {age} as label from {table})
            where covers(label, age)
        ) using (age)
    """


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.glob("*/*")}


def test_the_same_seed_gives_the_same_bytes(workspace, tmp_path):
    write_demo(tmp_path, DEFAULT_SEED)
    assert contents(tmp_path) == contents(workspace)


def test_everything_is_labelled_synthetic(workspace, files):
    assert all("synthetic" in path.name for path in contents(workspace))
    assert value(files, "select bool_and(name like '% (synthetic)') from areas_synthetic")
    parameters = json.loads((workspace / "truth" / "synthetic_parameters.json").read_text())
    assert parameters["seed"] == DEFAULT_SEED


def test_the_files_stay_small(workspace):
    assert sum(path.read_bytes().count(b"\n") for path in (workspace / "data").iterdir()) < 250_000


def test_distances_are_great_circles_between_the_districts(files):
    pairs = files.sql("""
        select km, radians(a.lat), radians(b.lat), radians(a.lon - b.lon)
        from distances_synthetic
        join areas_synthetic as a on a.area = origin
        join areas_synthetic as b on b.area = destination
    """).fetchall()
    assert len(pairs) == 12 * 11
    for km, a, b, apart in pairs:
        angle = math.acos(math.sin(a) * math.sin(b) + math.cos(a) * math.cos(b) * math.cos(apart))
        assert km == pytest.approx(6378.137 * angle, abs=0.001)


def test_the_census_of_2015_is_the_truth(files):
    true_rows = labelled("from population where year = 2015", "population_synthetic_census")
    assert_same_rows(
        files,
        "select area, nationality, sex, age, count from population_synthetic_census where year = 2015",
        f"select area, nationality, sex, label, sum(count) from {true_rows} group by all",
    )


def test_other_censuses_have_every_cell_and_some_unknowns(files):
    censuses = files.sql("""
        select
            year,
            count(*) filter (age <> 'unknown'),
            sum(count) filter (age = 'unknown') / sum(count),
            list(distinct age) filter (nationality = 'unknown')
        from population_synthetic_census where year <> 2015 group by year order by year
    """).fetchall()
    assert censuses == [
        (year, STRATA * 101, pytest.approx(0.01, abs=0.002), ["unknown"])
        for year in (1985, 1990, 1995, 2000, 2005, 2010, 2020)
    ]


def test_censuses_and_estimates_count_everyone_once_a_year(files):
    assert_same_rows(
        files,
        """
        select area, year, sex, sum(count)
        from (from population_synthetic_census union all from population_synthetic_estimates) group by all
        """,
        "select area, year, sex, sum(count) from population group by all",
    )


@each_component
def test_yearly_files_have_every_cell_and_every_event(files, table, count, age, true_events):
    name, keys = f"{table}_synthetic", "area, year, nationality, sex"
    assert value(files, f"select count(*) / count(distinct {age}) from {name}") == STRATA * 30
    assert_same_rows(
        files,
        f"select {keys}, sum({count}) as n from {name} group by all having n > 0",
        f"select {keys}, count(*) from ({true_events}) where year <= 2014 group by all",
    )


@each_component
def test_yearly_files_differ_from_the_true_ages_by_the_unknowns_alone(files, table, count, age, true_events):
    name, keys = f"{table}_synthetic", "area, year, nationality, sex"
    gaps = f"""
        select {keys}, label, sum(n) as gap from (
            select {keys}, label, 1 as n from {labelled(true_events, name, age)} where year <= 2014
            union all
            select {keys}, {age}, -{count} from {name} where {age} <> 'unknown'
        ) group by all
    """
    unknown = value(files, f"select coalesce(sum({count}), 0) from {name} where {age} = 'unknown'")
    assert (unknown > 0) == (table == "deaths")
    assert files.sql(f"select min(gap), sum(gap) from ({gaps})").fetchall()[0] == (0, unknown)


@each_component
def test_monthly_files_have_the_true_ages_and_every_total(files, table, count, age, true_events):
    name, keys = f"{table}_synthetic_monthly", "area, year, month, nationality, sex"
    recent = f"from ({true_events}) where year >= 2015"
    assert value(files, f"select count(*) from {name} where {age} = 'total'") == STRATA * 9 * 12
    assert_same_rows(
        files,
        f"select {keys}, {age}, sum({count}) as n from {name} group by all having n > 0",
        f"""
        select {keys}, label, count(*) from {labelled(recent, name, age)} group by all
        union all
        select {keys}, 'total', count(*) from ({recent}) group by all
        """,
    )


def test_monthly_deaths_carry_the_true_dates_of_birth(files):
    keys = "area, year, month, birth_year, birth_month"
    assert_same_rows(
        files,
        f"select {keys}, sum(count) from deaths_synthetic_monthly where birth_year is not null group by all",
        f"select {keys}, count(*) from events where event = 'death' and year >= 2015 group by all",
    )


def test_flows_are_the_true_moves(files):
    moves = labelled("from events where event = 'move' and year >= 2016", "flows_synthetic")
    assert_same_rows(
        files,
        "select origin, destination, year, nationality, sex, age, count from flows_synthetic",
        f"select area, destination, year, nationality, sex, label, count(*) from {moves} group by all",
    )


def test_census_flows_leave_out_only_those_who_were_abroad(files):
    assert_same_rows(
        files,
        """
        select area, sex, sum(count) from (
            select destination as area, sex, count from flows_synthetic_census where year = 2015
            union all
            select area, sex, count from residence_duration_synthetic
            where year = 2015 and earlier_residence = 'abroad'
        ) group by all
        """,
        "select area, sex, sum(count) from population where year = 2015 group by all",
    )


def test_census_flows_run_from_the_start_of_the_first_move_to_the_end_of_the_last(files):
    assert_same_rows(
        files,
        """
        select origin, destination, sum(count) from flows_synthetic_census
        where year = 2020 and origin <> destination group by all
        """,
        """
        select origin, destination, count(*) from (
            select
                arg_min(area, year * 12 + month) filter (event = 'move') as origin,
                arg_max(destination, year * 12 + month) filter (event = 'move') as destination
            from events
            where year * 100 + month between 201510 and 202009
            group by person
            having not bool_or(event in ('entry', 'exit', 'death'))
        )
        where origin <> destination group by all
        """,
    )


def test_residence_answers_are_consistent_and_include_return_migrants(files):
    answers = (
        "select distinct duration, earlier_residence from residence_duration_synthetic where year = 2015"
    )
    assert set(files.sql(answers).fetchall()) == {("5+", "same_address")} | {
        (duration, earlier)
        for duration in ("0", "1-4")
        for earlier in ("same_address", "same_area", "other_area", "abroad")
    }
