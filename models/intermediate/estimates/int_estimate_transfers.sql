-- Who passes from each five-year group into the next in each year: those aged 4, 9, 14 ... at its start.
-- Their number is the area's own estimate if it has one, else their cohort's share of the group at the census.
-- Official estimates count other people than a register does.
{% set chain = 'area, nationality, sex, base_year' %}

with groups as (
    select
        {{ chain }},
        base_kind,
        year,
        unnest(range(0, open_age, 5))::integer as age_from,
        age_from + 4 - (year - 1 - base_year) as census_age
    from {{ ref('int_estimate_age_chains') }}
    where not is_nation
),

shares as (
    select
        {{ chain }},
        census_age,
        coalesce({{ ratio('persons', 'sum(persons) over five_cohorts') }}, 1 / 5) as transfer_share
    from {{ ref('int_estimate_cohorts') }}
    window five_cohorts as (partition by {{ chain }} order by census_age rows 4 preceding)
),

own_estimates as (
    select
        area,
        nationality,
        sex,
        year + 1 as year,
        age_from - 4 as age_from,
        population as own_transfer
    from {{ ref('int_population') }} as estimates
    where kind = 'estimate' and by_age and estimates.age_from = estimates.age_to
)

select
    {{ chain }},
    year,
    age_from,
    transfer_share,
    if(year > base_year + 1 and base_kind != 'register', own_transfer, null) as own_transfer
from groups
inner join shares using ({{ chain }}, census_age)
left join own_estimates using (area, nationality, sex, year, age_from)
