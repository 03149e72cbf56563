-- What each published estimate assumed about each of its inputs.
{% set keys = 'area, year, nationality, sex' %}

with estimated as (
    select * from {{ ref('int_estimate_totals') }}
    where is_estimated
),

terms as (
    select * from {{ ref('int_estimate_terms') }}
    semi join estimated using ({{ keys }})
),

age_chains as (
    select * from {{ ref('int_estimate_age_chains') }}
),

about_totals as (
    {% for assumption, condition in [
        ('missing', 'value is null'),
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
    where not has_ages and value != 0 and component != 'births'
    union all
    select
        {{ keys }},
        'census' as component,
        'groups_split' as assumption
    from age_chains
    where census_is_grouped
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
    false as is_about_ages
from about_totals
union all by name
select distinct
    * exclude (sex),
    true as is_about_ages
from about_ages
