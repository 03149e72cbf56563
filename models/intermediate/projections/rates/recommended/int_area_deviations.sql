-- How each cohort's change differs from the pooled one, and the part of that which is its area's drift.
-- The drift is the area's overall gain or loss, spread over the ages as migration is. The rest is its age pattern,
-- such as students who come and go, which adds nobody.
with plans as (
    {{ plans_with('pooled') }}
),

patterns as (
    select * from {{ ref('int_pooled_patterns') }}
),

periods as (
    select
        run,
        steps_back,
        area,
        sex,
        age_from,
        view_weights,
        len(pooled_ratios) as periods,
        found,
        at_risk * pooled_ratios[steps_back + 1] as expected
    from {{ ref('int_recent_periods') }}
    inner join patterns using (run, sex, age_from)
    inner join plans using (run)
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
        sex,
        age_from,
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

cells as (
    select
        run,
        span,
        area,
        coalesce(base.parent, '') as parent,
        sex,
        age_from,
        views.weight,
        views.gain,
        views.expected,
        mobilities.mobility,
        base.population,
        base.cohort * if(patterns.has_schedules, base.survival_ratio, patterns.pooled_ratios[1]) as people,
        true as is_cohort,
        plans.prior_for_parent,
        plans.prior_for_area * mobilities.mean_mobility as prior_for_area,
        plans.prior_for_age
    from views
    inner join mobilities using (run, span, sex, age_from)
    inner join {{ ref('int_base_rates') }} as base using (run, area, sex, age_from)
    inner join patterns using (run, sex, age_from)
    inner join plans using (run)
)

select
    run,
    area,
    sex,
    age_from,
    population,
    people as survivors,
    sum(weight * mobility) as mobility,
    sum(weight * deviation) as deviation,
    sum(weight * drift) as drift
from ({{ shrunk_deviations('cells', 'run, span', pattern_by='sex, age_from') }})
group by all
