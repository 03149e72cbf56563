-- Each cohort's pooled change ratio, its area's shrunk difference from it, and the part of that which is drift.
-- At age 0 the ratio is children per woman.
{% set constants = yearly_recommended() %}
{% set base = 'series, base_year' %}

with bases as (
    select distinct {{ base }} from {{ ref('int_scenarios_and_backtests') }}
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
        sum(turnover) as turnover,
        sum(gain) / (sum(expected) + {{ constants.prior_for_parent }}) as above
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

placed as not materialized (
    select
        cells.*,
        patterns.pooled_ratio,
        patterns.mobility,
        by_parent.above,
        coalesce(
            {{ ratio('cells.found', 'cells.entering') }},
            {{ ratio('by_parent.found', 'by_parent.entering') }},
            patterns.pooled_ratio
        ) as own_ratio
    from cells
    inner join patterns using ({{ base }}, sex, age_from)
    inner join by_parent using ({{ base }}, parent, sex, age_from)
),

levels as (
    select
        {{ base }},
        area,
        sum(gain - above * expected) / (sum(mobility * expected) + {{ constants.prior_for_area }}) as beyond_parent
    from placed
    where age_from > 0
    group by all
),

-- Beyond its parent and its own overall gain, an area has an age pattern, which the sexes share.
age_patterns as (
    select
        {{ base }},
        area,
        age_from,
        sum(gain - (above + beyond_parent * mobility) * expected)
        / (sum(expected) + if(age_from = 0, {{ constants.prior_for_births }}, {{ constants.prior_for_age }})) as own
    from placed
    inner join levels using ({{ base }}, area)
    group by {{ base }}, area, age_from
),

deviations as (
    select
        {{ base }},
        area,
        sex,
        age_from,
        population,
        own_ratio,
        pooled_ratio,
        mobility,
        above + beyond_parent * mobility + own as deviation
    from placed
    inner join levels using ({{ base }}, area)
    inner join age_patterns using ({{ base }}, area, age_from)
),

drifts as (
    select
        {{ base }},
        area,
        coalesce({{ ratio('sum(deviation * population)', 'sum(mobility * population)') }}, 0) as drift_per_move
    from deviations
    where age_from > 0
    group by all
)

select
    {{ base }},
    area,
    sex,
    age_from,
    population,
    own_ratio,
    pooled_ratio,
    deviation,
    mobility * drift_per_move as drift
from deviations
inner join drifts using ({{ base }}, area)
