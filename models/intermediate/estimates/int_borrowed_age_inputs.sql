-- What the cohort loop needs for each borrowing chain. Lists run over single ages, or over the chain's years.
{% set chain = 'area, nationality, sex, base_year' %}

with years as (
    select
        {{ chain }},
        base_kind,
        list(births order by year) as births,
        list(deaths order by year) as deaths,
        list(migration_with_ages order by year) as migration_with_ages,
        list(total order by year) as totals,
        list(borrows_deaths::integer order by year) as borrows_deaths,
        list(borrows_moves::integer order by year) as borrows_moves
    from {{ ref('int_borrowing_years') }}
    group by all
),

censuses as materialized (
    select
        area,
        nationality,
        sex,
        kind,
        year,
        [item['persons'] for item in list_sort(list({ 'age': age, 'persons': persons }))] as persons
    from {{ ref('int_graduated_censuses') }}
    semi join years using (area)
    group by area, nationality, sex, kind, year
),

with_past as (
    select
        migration.*,
        earlier.persons as earlier_census,
        later.persons as later_census
    from {{ ref('int_borrowed_migration') }} as migration
    {% for side, year in [('earlier', 'earlier_year'), ('later', 'later_year')] %}
        left join censuses as {{ side }}
            on
                migration.area = {{ side }}.area and migration.pair_nationality = {{ side }}.nationality
                and migration.sex = {{ side }}.sex and migration.pair_kind = {{ side }}.kind
                and migration.{{ year }} = {{ side }}.year
    {% endfor %}
)

select
    years.*,
    coalesce(area = {{ nation() }}, false) as is_nation,
    persons as census,
    hazards,
    [{{ tilt_weight('age') }} for age in {{ single_ages() }}] as tilt_weights,
    {{ tilt_bounds() }}::double[] as tilt_bounds,
    coalesce(later_year - earlier_year, 0) as census_interval,
    earlier_census,
    later_census,
    net_moves,
    mobility
from years
inner join (select * rename (kind as base_kind, year as base_year) from censuses) using ({{ chain }}, base_kind)
inner join {{ ref('int_borrowed_mortality') }} using ({{ chain }})
inner join with_past using ({{ chain }})
-- The curve of the census's year. A later one is fitted to rates whose denominators are the ages being estimated.
inner join (select * rename (year as base_year) from {{ ref('int_mobility') }}) using (base_year, sex)
