-- How each cohort's change differs from the pooled one, and the part of that which is its area's drift.
-- The drift is the area's overall gain or loss, spread over the ages as migration is. The rest is its age pattern,
-- such as students who come and go, which adds nobody.
{% set constants = recommended() %}

with patterns as (
    select * from {{ ref('int_pooled_patterns') }}
),

periods as (
    select
        run,
        steps_back,
        area,
        parent,
        sex,
        age_from,
        {{ constants.prior_persons }} as prior_persons,
        {{ constants.view_weights }} as view_weights,
        len(pooled_ratios) as periods,
        found,
        at_risk * pooled_ratios[steps_back + 1] as expected
    from {{ ref('int_recent_periods') }}
    inner join patterns using (run, sex, age_from)
    where is_period
),

-- A view covers the last one, two or three periods. The longest stands in for any that the data lack.
spans as (
    select
        *,
        unnest(range(steps_back + 1, periods + 1)) as span
    from periods
),

views as (
    select
        run,
        span,
        area,
        parent,
        sex,
        age_from,
        prior_persons,
        list_sum(view_weights[span:if(span < periods, span, -1)]) / list_sum(view_weights) as weight,
        sum(expected) as expected,
        sum(found) - sum(expected) as gain
    from spans
    group by all
),

mobilities as (
    select
        run,
        span,
        sex,
        age_from,
        coalesce({{ ratio('sum(abs(gain))', 'sum(expected)') }}, 0) as mobility,
        avg(mobility) over (partition by run, span) as mean_mobility
    from views
    group by run, span, sex, age_from
),

parents as (
    select
        run,
        span,
        coalesce(parent, '') as parent,
        sex,
        age_from,
        coalesce({{ ratio('sum(gain)', 'sum(expected)') }}, 0) as above
    from views
    group by all
),

cells as (
    select * from (select * replace (coalesce(parent, '') as parent) from views)
    inner join mobilities using (run, span, sex, age_from)
    inner join parents using (run, span, parent, sex, age_from)
),

beyond_parents as (
    select
        run,
        span,
        area,
        coalesce({{ ratio(
            'sum(gain - above * expected)', 'sum(mobility * expected) + any_value(prior_persons * mean_mobility)'
        ) }}, 0) as beyond_parent
    from cells
    group by all
),

shrunk as (
    select
        run,
        span,
        area,
        sex,
        age_from,
        weight,
        mobility,
        base.population,
        base.cohort * if(patterns.has_schedules, base.survival_ratio, patterns.pooled_ratios[1]) as survivors,
        (gain + prior_persons * (above + beyond_parent * mobility)) / (expected + prior_persons) as deviation
    from cells
    inner join beyond_parents using (run, span, area)
    inner join {{ ref('int_base_rates') }} as base using (run, area, sex, age_from)
    inner join patterns using (run, sex, age_from)
),

drifts as (
    select
        run,
        span,
        area,
        coalesce({{ ratio('sum(deviation * survivors)', 'sum(mobility * survivors)') }}, 0) as drift_per_move
    from shrunk
    group by all
)

select
    run,
    area,
    sex,
    age_from,
    population,
    survivors,
    sum(weight * mobility) as mobility,
    sum(weight * deviation) as deviation,
    sum(weight * mobility * drift_per_move) as drift
from shrunk
inner join drifts using (run, span, area)
group by all
