-- The last year whose counts shape each run: those of its own level, or of a level that it is held to.
with recursive chains as (
    select
        run,
        run as above
    from {{ ref('int_runs') }}
    union all
    select
        chains.run,
        leaders.leader as above
    from chains
    inner join {{ ref('int_leaders') }} as leaders on chains.above = leaders.run
    inner join {{ ref('int_runs') }} as led on leaders.run = led.run
    -- A level that is only partly loaded goes its own way.
    semi join {{ ref('int_led_areas') }} as areas
        on led.level = areas.level and led.base_year = areas.base_year and areas.is_whole
),

by_level as (
    select
        outset,
        level,
        component,
        yearly_before is not null as has_past,
        max(evidence_year) as evidence_year
    from (
        select * from {{ ref('int_later_growth') }}
        union all by name
        select * from {{ ref('int_later_events') }}
    )
    inner join {{ ref('int_areas') }} using (area)
    group by all
),

own as (
    select
        runs.run,
        greatest(runs.base_year, max(by_level.evidence_year)) as evidence_year
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_rate_plans') }} as plans on runs.rates_run = plans.run
    left join {{ ref('int_outsets') }} as outsets on runs.run = outsets.run
    left join by_level
        on
            outsets.outset = by_level.outset and runs.level = by_level.level
            and (
                by_level.component is null
                or list_contains(plans.later_events, by_level.component)
                and (plans.births_from != 'ratio' or by_level.has_past)
            )
    group by runs.run, runs.base_year
)

select
    chains.run,
    max(own.evidence_year) as evidence_year
from chains
inner join own on chains.above = own.run
group by all
