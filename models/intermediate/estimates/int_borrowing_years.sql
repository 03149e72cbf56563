-- Every year of the chains in which deaths or moves at some time lack ages, and which of the two it borrows.
{% set keys = 'area, year, nationality, sex' %}

with years as (
    select * from {{ ref('int_estimate_age_chains') }}
    qualify bool_or(is_borrowed) over (partition by area, nationality, sex, base_year)
),

terms as (
    select
        {{ keys }},
        component,
        coalesce(has_ages, false) as has_ages
    from {{ ref('int_estimate_terms') }}
),

lacking as (
    select
        {{ keys }},
        not bool_or(component = 'deaths' and has_ages) as lacks_deaths,
        -- A whole country has no moves but those across its border.
        not coalesce(
            bool_or(has_ages) filter (where component = 'net_migrants'),
            bool_or(has_ages) filter (where component = 'entries')
        ) as lacks_moves
    from terms
    group by {{ keys }}
),

moves_with_ages as (
    select
        {{ keys }},
        sum(migration) as migration_with_ages
    from {{ ref('int_estimate_age_changes') }}
    group by all
)

select
    {{ keys }},
    base_kind,
    base_year,
    is_nation,
    is_borrowed,
    is_borrowed and lacks_deaths as borrows_deaths,
    is_borrowed and lacks_moves as borrows_moves,
    births,
    deaths,
    coalesce(migration_with_ages, 0) as migration_with_ages,
    total
from years
inner join lacking using ({{ keys }})
left join moves_with_ages using ({{ keys }})
