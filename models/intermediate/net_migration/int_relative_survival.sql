-- Survival scaled, cohort by cohort, so that the areas add up to the country's second census.
-- Census survival scales the start populations. Balanced survival scales those that the area's own mortality leaves.
-- No pool mixes kinds of count.
{% set period = 'survival_source, kind, start_year, end_year, nationality, sex' %}
{% set cohort = period ~ ', age_from, last_age' %}

with rivals as (
    select
        *,
        'census' as survival_source,
        1 as own_ratio
    from {{ ref('int_cohorts') }}
    union all by name
    select * rename (survival_ratio as own_ratio, survival_from as own_from) from {{ ref('int_fitted_survival') }}
),

cohorts as (
    select
        * replace (own_ratio * start_population as start_population),
        start_population as counted_population,
        own_ratio * start_population + end_population is not null as is_counted
    from rivals
),

-- Areas with the same age groups and the same gaps in them can be added up first.
patterns as (
    select
        pair,
        survival_source,
        any_value(smallest_areas) as smallest_areas,
        bit_xor(hash(age_from, is_counted)) as pattern
    from cohorts
    inner join {{ ref('int_areas') }} using (area)
    group by pair, survival_source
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
    inner join patterns using (pair, survival_source)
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
    mixed.* exclude (is_counted, counted_population, own_ratio, own_from) replace (
        counted_population as start_population,
        own_ratio * case
            when is_alone then null
            when not is_extinct then survival_ratio * factor
            else survival_ratio
        end as survival_ratio,
        coalesce(own_from || ', scaled over ' || survival_from, survival_from) as survival_from
    ),
    band,
    is_extinct is not null as is_balanced
from mixed
inner join bands using (level, {{ period }}, age_from)
left join balances using (level, {{ period }}, band)
-- Births that only a few areas give cannot be compared with the country's, so those tables start at the first census.
qualify
    age_from >= years or is_alone is not true
    and covered >= {{ nearly_all() }} * max(covered) over (partition by pair, survival_source)
