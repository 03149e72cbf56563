-- The fit's column margin: at each age the areas add up to their parent, but for the gap that was reconciled.
{% set keys = 'area, year, nationality, sex, base_year' %}

with estimates as (
    select * from {{ ref('population_estimates') }}
),

children as (
    select
        parent as area,
        year,
        nationality,
        sex,
        base_year,
        age_from as group_from,
        coalesce(age_to, 999) as group_to,
        sum(coalesce(population, 0)) as summed
    from estimates
    inner join {{ ref('areas') }} using (area)
    where method = 'fitted'
    group by all
),

-- A parent with a group below zero had its other groups scaled to make up for it.
parents as (
    select * from estimates
    qualify bool_and(population is not null) over (partition by {{ keys }})
)

select
    {{ keys }},
    group_from,
    summed,
    sum(population) as parent_population
from children
inner join {{ ref('population_estimate_fits') }} using ({{ keys }})
inner join parents using ({{ keys }})
where age_from between group_from and group_to
group by {{ keys }}, group_from, summed, gap
having abs(summed - parent_population) > gap + 1e-3
