-- The censuses that the estimates need, and any register's counts, by single age. The open group stays whole.
-- A five-year group is graduated by Karup and King's multipliers, and keeps its sum. Others are split evenly.
{% set census = 'area, nationality, sex, kind, year' %}

with bases as (
    select * from {{ ref('int_estimate_bases') }}
    semi join (select * exclude (year) rename (base_year as year) from {{ ref('int_estimate_years') }})
        using (area, sex, year)
),

needed as (
    select
        area,
        nationality,
        sex,
        kind,
        year
    from bases
    union all
    select
        area,
        nationality,
        sex,
        kind,
        unnest([earlier_year, later_year]) as year
    from {{ ref('int_estimate_pairs') }}
    semi join (select * rename (year as base_year) from bases) using (area, nationality, sex, base_year)
),

groups as (
    select
        {{ census }},
        age_from,
        coalesce(age_to - age_from + 1, 1) as width,
        population,
        population / (age_to - age_from + 1) as density,
        lag(density) over by_age as younger,
        lead(density) over by_age as older
    from {{ ref('int_population') }}
    semi join needed using ({{ census }})
    where by_age
    window by_age as (partition by {{ census }} order by age_from)
),

-- The first group continues the line from the second; the last closed one falls away as fast as it did.
weighted as (
    select
        {{ census }},
        age_from,
        population,
        if(
            width = 5 and population > 0,
            [
                greatest(
                    multipliers[1] * coalesce(younger, 2 * density - older, density)
                    + multipliers[2] * density
                    + multipliers[3] * coalesce(older, density * least(density / younger, 1)),
                    0
                )
                for multipliers in {{ karup_king_multipliers() }}
            ],
            repeat([1.0], width)
        ) as weights,
        list_sum(weights) as all_weights
    from groups
)

select
    {{ census }},
    (age_from + generate_subscripts(weights, 1) - 1)::integer as age,
    population * unnest(weights) / all_weights as persons
from weighted
