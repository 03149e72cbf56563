-- Life tables with a radix of 1.
{% set keys = 'area, year, sex' %}

with inputs as not materialized (
    select
        *,
        width as n,
        if(qx < 1, -ln(greatest(1 - qx, 1e-12)), null) as cumulative_hazard,
        -- The constant death rate that gives qx, where there is nothing better.
        coalesce(mx, cumulative_hazard / n) as hazard
    from {{ ref('int_life_table_inputs') }}
    where is_possible
),

last_closed_groups as (
    select
        {{ keys }},
        arg_max(n, age_from) as last_n,
        arg_max_null(hazard, age_from) as last_hazard
    from inputs
    where n is not null
    group by all
),

-- A qx says little or nothing of the open group. Its death rate is taken to go on rising by 10% a year of age.
extended as (
    select
        *,
        nullif(coalesce(cumulative_hazard / last_n * exp(-0.05 * last_n), last_hazard * exp(0.05 * last_n)), 0)
            as first_hazard
    from inputs
    left join last_closed_groups using ({{ keys }})
),

-- ax, the years lived in the group by those who die in it.
separated as (
    select
        * exclude (ax),
        case
            when ax is not null and (width is not null or coalesce(mx, 0) = 0) then ax
            when width is null and mx is not null then {{ ratio(1, 'mx') }}
            -- Gompertz's survival curve, summed over tenths of a year.
            when width is null
                then list_sum(list_transform(
                    range(1000), lambda tenth: exp(first_hazard / 0.1 * (1 - exp(0.1 * (tenth + 0.5) / 10)))
                )) / 10
            when mx > 0 and qx > 0 then greatest(0, least(n, n + 1 / mx - n / qx))
            when age_from = 0 then if(n = 1, least(0.07 + 1.7 * hazard, 0.35), 0.12 * n)
            when age_from = 1 and n = 4 then 1.5
            -- Where nearly all die within the group, Greville's formula fails, and a constant rate is closer.
            when n * hazard > if(n <= 5, 3, 1) then 1 / hazard - n / (exp(least(n * hazard, 500)) - 1)
            -- Greville's formula, for mortality that rises by 9.5% a year of age.
            else n / 2 - n * n / 12 * (coalesce(hazard, 0) - 0.095)
        end as ax
    from extended
),

probabilities as (
    select
        {{ keys }},
        source,
        age_from,
        width,
        ax,
        if(width is null, 1, coalesce(qx, least(1, width * mx / (1 + (width - ax) * mx)))) as qx,
        row_number() over (partition by {{ keys }} order by age_from) as step
    from separated
    qualify bool_and(ax is not null) over (partition by {{ keys }})
),

survivorship as (
    select
        {{ keys }},
        list_prepend(1, survivors(list(-qx order by age_from))) as survivors
    from probabilities
    group by all
),

by_sex as (
    select
        {{ keys }},
        source,
        age_from,
        age_from + width - 1 as age_to,
        survivors[step] * qx as dx,
        survivors[step + 1] * coalesce(width, 0) + ax * dx as person_years
    from probabilities
    inner join survivorship using ({{ keys }})
),

-- Both sexes together: the two tables, mixed as at birth.
weighted as (
    select
        area,
        year,
        age_from,
        age_to,
        if(sex = 'male', {{ setting('sex_ratio_at_birth') }}, 1) / (1 + {{ setting('sex_ratio_at_birth') }})
            as share,
        share * dx as dx,
        share * person_years as person_years
    from by_sex
    anti join (
        select * from by_sex
        where sex = 'total'
    ) using (area, year)
),

mixed as ({{ sum_schedules('weighted', 'area, year', whole=2, measures=['dx', 'person_years']) }})

select * from by_sex
union all by name
select
    *,
    'total' as sex,
    'both_sexes' as source
from mixed
