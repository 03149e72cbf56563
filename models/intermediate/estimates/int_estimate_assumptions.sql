-- What each published estimate assumed about each of its inputs.
{% set keys = 'area, year, nationality, sex' %}

with estimated as (
    select * from {{ ref('int_estimate_totals') }}
    where is_estimated
),

terms as (
    select
        terms.*,
        estimated.unrecorded_migrants
    from {{ ref('int_estimate_terms') }} as terms
    inner join estimated using ({{ keys }})
),

age_chains as (
    select * from {{ ref('int_estimate_age_chains') }}
),

borrowing as (
    select * from {{ ref('int_borrowing_years') }}
),

about_totals as (
    {% for assumption, condition in [
        ('missing', 'value is null and unrecorded_migrants is null'),
        ('by_register_growth', "component = 'net_migrants' and unrecorded_migrants is not null"),
        ('apportioned', 'is_apportioned'),
        ('from_one_year', 'is_from_one_year'),
        ('split_by_sex', 'is_split_by_sex'),
        ('from_register', 'is_from_register'),
        ('shared_by_census', 'is_from_nation and value is not null'),
        ('everyone_for_citizens', "nationality = 'citizen' and counted_nationality = 'total' and value is not null"),
        ('citizens_only', "nationality = 'total' and counted_nationality = 'citizen' and value is not null"),
    ] %}
        select distinct
            area,
            year,
            nationality,
            component,
            '{{ assumption }}' as assumption
        from terms
        where {{ condition }}
        union all
    {% endfor %}
    select distinct
        area,
        year,
        nationality,
        'census' as component,
        'citizens_not_prorated' as assumption
    from estimated
    where is_unprorated
    union all
    select distinct
        area,
        year,
        nationality,
        'census' as component,
        base_kind || '_as_base' as assumption
    from estimated
    where base_kind != 'census'
),

about_schedules as (
    select
        {{ keys }},
        'deaths' as component,
        unnest(if(is_model, ['model_mortality'], ['life_table'] || if(is_old, ['old_life_table'], []))) as assumption
    from borrowing
    inner join {{ ref('int_borrowed_mortality') }} using (area, nationality, sex, base_year)
    where borrows_deaths
    union all
    select
        {{ keys }},
        'migration' as component,
        unnest(
            if(earlier_year is not null, [pair_kind || '_net_rates'], [])
            || if(moves_year is not null, ['moves_of_another_year'], [])
            || if(coalesce(earlier_year, moves_year) is null, ['model_migration'], [])
        ) as assumption
    from borrowing
    inner join {{ ref('int_borrowed_migration') }} using (area, nationality, sex, base_year)
    where borrows_moves
    union all
    select
        {{ keys }},
        'census' as component,
        'graduated' as assumption
    from age_chains
    where census_is_grouped
),

about_ages as (
    select
        {{ keys }},
        component,
        if(is_from_groups, 'groups_split', 'between_cohorts') as assumption
    from terms
    semi join age_chains using ({{ keys }})
    inner join (
        select
            area,
            year,
            nationality as counted_nationality,
            sex,
            component,
            bool_or(is_from_groups and area = {{ nation() }}) as is_from_groups
        from {{ ref('int_estimate_ages') }}
        where is_between_cohorts or is_from_groups and area = {{ nation() }}
        group by area, year, nationality, sex, component
    ) using (area, year, counted_nationality, sex, component)
    union all
    select
        {{ keys }},
        component,
        'without_ages' as assumption
    from terms
    semi join age_chains using ({{ keys }})
    anti join (
        select * from borrowing
        where borrows_moves
    ) using ({{ keys }})
    where not has_ages and value != 0 and component not in ('births', 'deaths')
    union all
    select
        {{ keys }},
        'ages' as component,
        'totals_only' as assumption
    from terms
    anti join age_chains using ({{ keys }})
    where component = 'births'
)

select
    *,
    'totals' as about
from about_totals
union all by name
select distinct
    * exclude (sex),
    'schedules' as about
from about_schedules
union all by name
select distinct
    * exclude (sex),
    'ages' as about
from about_ages
