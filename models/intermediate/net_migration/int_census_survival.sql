-- Each cohort's national census survival ratio: its count at the second census over its count at the first.
{% set period = 'start_year, end_year, nationality, sex' %}
{% set cohort = period ~ ', age_from, last_age' %}

with cohorts as (
    select
        *,
        start_population + end_population is not null as is_counted
    from {{ ref('int_cohorts') }}
),

-- Areas with the same age groups and the same gaps in them can be added up first.
patterns as (
    select
        pair,
        any_value(smallest_areas) as smallest_areas,
        bit_xor(hash(age_from, is_counted)) as pattern
    from cohorts
    inner join {{ ref('int_areas') }} using (area)
    group by pair
),

by_pattern as (
    select
        level,
        pattern,
        {{ cohort }},
        sum(start_population) as start_population,
        sum(end_population) as end_population,
        sum(smallest_areas) as smallest_areas,
        count(*) as areas
    from cohorts
    inner join patterns using (pair)
    where is_counted
    group by all
),

regrouped as (
    {{ sum_into_groups('by_pattern', 'by_pattern', period, ['start_population', 'end_population'],
        apart='level, pattern, smallest_areas, areas') }}
),

-- A cohort is pooled over all the areas of a level that can tell it apart.
pools as (
    select
        level as pool_level,
        {{ cohort }},
        {{ ratio('sum(end_population)', 'sum(start_population)') }} as survival_ratio,
        sum(start_population + end_population) as persons,
        sum(smallest_areas) as covered,
        sum(areas)::integer as pool_areas,
        level || ', ' || pool_areas || if(pool_areas = 1, ' area', ' areas') as survival_from
    from regrouped
    group by level, {{ cohort }}
),

-- A level's own pool makes its net migrants cancel. It gives way to one that holds more of the country.
chosen as (
    select
        wanted.level,
        {{ cohort }},
        unnest(arg_min(  -- noqa: AL03
            struct_pack(pool_level, survival_ratio, covered, pool_areas, survival_from),
            (if(is_fullest and pool_level = wanted.level, 0, 1), -round(persons), pool_areas, pool_level)
        ))
    from (select distinct level, {{ cohort }} from by_pattern) as wanted
    inner join (
        select
            *,
            persons >= 0.995 * max(persons) over same_cohort and covered = max(covered) over same_cohort as is_fullest
        from pools
        window same_cohort as (partition by {{ cohort }})
    ) as pools using ({{ cohort }})
    group by wanted.level, {{ cohort }}
),

-- An area that is measured against itself alone, as the nation is, would show no migration whatever happened.
comparable as (
    select
        level,
        {{ period }}
    from chosen
    group by all
    having
        bool_or(pool_level != level or pool_areas > 1)
        and level not in (
            select areas.level from {{ ref('int_areas') }} as areas
            where areas.parent is null
        )
),

pooled as (
    select * from cohorts
    semi join comparable using (level, {{ period }})
    left join chosen using (level, {{ cohort }})
),

mixed as ({{ survival_of_both_sexes('pooled') }}),

-- Where one area's ages are coarser, the level balances over that area's wide group, which is a band.
boundaries as (
    select
        level,
        {{ period }},
        age_from,
        count(*) as areas
    from pooled
    group by all
),

bands as (
    select
        * exclude (areas, is_shared),
        max(if(is_shared, age_from, null)) over (partition by level, {{ period }} order by age_from) as band
    from (
        select
            *,
            areas = max(areas) over (partition by level, {{ period }}) as is_shared
        from boundaries
    )
),

balances as (
    select
        level,
        {{ period }},
        band,
        {{ ratio('sum(end_population)', 'sum(survival_ratio * start_population)') }} as factor,
        sum(end_population) = 0 as is_extinct,
        min(pair) = max(pair) as is_alone
    from mixed
    inner join bands using (level, {{ period }}, age_from)
    where is_counted and survival_ratio is not null
    group by level, {{ period }}, band
    having arg_max(pool_level = level, (last_age - age_from, age_from))
)

select
    mixed.* exclude (is_counted) replace (
        case
            when is_alone then null
            when not is_extinct then survival_ratio * factor
            else survival_ratio
        end as survival_ratio
    ),
    band,
    is_extinct is not null as is_balanced
from mixed
inner join bands using (level, {{ period }}, age_from)
left join balances using (level, {{ period }}, band)
-- Births that only one area gives cannot be compared either, so its table starts at the first census like the others.
where age_from >= years or is_alone is not true
