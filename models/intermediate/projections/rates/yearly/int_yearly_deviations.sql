-- Each cohort's pooled change ratio, its area's shrunk difference from it, and the part of that which is drift.
-- At age 0 the ratio is children per woman.
{% set constants = yearly_recommended() %}
{% set base = 'series, base_year' %}

with bases as (
    select distinct {{ base }} from {{ ref('int_rate_plans') }}
    where series is not null
),

cells as not materialized (
    select
        {{ base }},
        area,
        coalesce(parent, '') as parent,
        sex,
        age_from,
        population,
        found,
        gains.entering,
        weighted_found,
        weighted_entering,
        coalesce(expected, 0) as expected,
        coalesce(gain, 0) as gain,
        turnover
    from (select * rename (year as base_year) from {{ ref('int_yearly_cohorts') }})
    inner join bases using ({{ base }})
    inner join {{ ref('int_areas') }} using (area)
    left join {{ ref('int_yearly_gains') }} as gains using ({{ base }}, area, sex, age_from)
),

by_parent as (
    select
        {{ base }},
        parent,
        sex,
        age_from,
        sum(found) as found,
        sum(entering) as entering,
        sum(weighted_found) as weighted_found,
        sum(weighted_entering) as weighted_entering,
        sum(expected) as expected,
        sum(turnover) as turnover
    from cells
    group by all
),

sums as (
    select
        {{ base }},
        sex,
        age_from,
        coalesce(sum(weighted_found), 0) as found,
        coalesce(sum(weighted_entering), 0) as entering,
        sum(expected) as expected,
        coalesce({{ ratio('sum(turnover)', 'sum(expected)') }}, 0) as turnover_rate
    from by_parent
    group by all
),

-- Where all the areas together have few people of an age, the ages around it and the other sex help.
pooled as (
    select
        {{ base }},
        sex,
        age_from,
        expected,
        coalesce(
            {{ ratio('sum(found) over around', 'sum(entering) over around') }},
            case when age_from = 0 then 0 when age_from < 85 then 1 else 0.7 end
        ) as ratio_around,
        (found + {{ constants.prior_for_pool }} * ratio_around) / (entering + {{ constants.prior_for_pool }})
            as pooled_ratio,
        -- From 75 on, turnover is mostly the chance of dying.
        if(age_from = 0, 0, if(age_from < 75, turnover_rate, least(
            turnover_rate, max(if(age_from = 74, turnover_rate, null)) over (partition by {{ base }}, sex)
        ))) as unscaled
    from sums
    window around as (partition by {{ base }}, age_from = 0 order by age_from range between 2 preceding and 2 following)
),

-- How an area's overall gain spreads over the ages, with a mean of 1.
patterns as (
    select
        {{ base }},
        sex,
        age_from,
        pooled_ratio,
        coalesce(unscaled * {{ ratio(
            'sum(if(age_from > 0, expected, 0)) over whole', 'sum(unscaled * expected) over whole'
        ) }}, 0) as mobility
    from pooled
    window whole as (partition by {{ base }})
),

priors as (
    select * from {{ ref('int_methods') }}
    where step_years = 1 and rates_source = 'pooled'
),

placed as not materialized (
    select
        cells.*,
        patterns.pooled_ratio,
        patterns.mobility,
        coalesce(
            {{ ratio('cells.found', 'cells.entering') }},
            {{ ratio('by_parent.found', 'by_parent.entering') }},
            patterns.pooled_ratio
        ) as own_ratio,
        cells.population as people,
        age_from > 0 as is_cohort,
        priors.prior_for_parent,
        priors.prior_for_area,
        if(age_from > 0, priors.prior_for_age, {{ constants.prior_for_births }}) as prior_for_age
    from cells
    inner join patterns using ({{ base }}, sex, age_from)
    inner join by_parent using ({{ base }}, parent, sex, age_from)
    cross join priors
)

-- A single age has few people, so the sexes share their age pattern.
select
    {{ base }},
    area,
    sex,
    age_from,
    population,
    own_ratio,
    pooled_ratio,
    deviation,
    drift
from ({{ shrunk_deviations('placed', base, pattern_by='age_from') }})
