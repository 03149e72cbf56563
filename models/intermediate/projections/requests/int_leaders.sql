-- The run that each one is held to. In the vision that is pattern 1 of the nearest level above, if it follows no
-- other edition. A national projection comes out up to a year before the regional one that adds up to it.
with runs as (
    select
        runs.*,
        bases.depth,
        bases.is_register,
        requests.variant,
        nullif(regexp_extract(requests.follows, '\d{4}'), '')::integer as edition,
        coalesce(requests.is_led, methods.is_led) as is_led
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
    inner join {{ ref('int_methods') }} as methods using (method, step_years)
    left join {{ ref('int_scenario_requests') }} as requests on runs.scenario = requests.scenario
),

levels_above as ({{ levels_above() }})

select
    led.run,
    leaders.run as leader
from runs as led
inner join {{ ref('int_leading_bases') }} as bases using (method, step_years, level, base_year)
inner join runs as leaders
    on
        leaders.purpose = replace(led.purpose, '_leader', '') || '_leader' and led.method = leaders.method
        and bases.leading_level = leaders.level and bases.leading_base_year = leaders.base_year
        and led.known_until = leaders.known_until
where led.is_led and bases.starts_today = (led.known_until = {{ every_year() }})
union all
(
    select
        led.run,
        leaders.run as leader
    from runs as led
    inner join levels_above on led.level = levels_above.level
    inner join runs as leaders
        on
            levels_above.ancestor_level = leaders.level and led.depth > leaders.depth
            and led.is_register = leaders.is_register
    where
        led.purpose = 'vision' and led.is_led and leaders.variant = 'pattern_1'
        and leaders.base_year >= led.base_year and (leaders.base_year - led.base_year) % 5 = 0
        and (led.edition is null or abs(led.edition - leaders.edition) <= 1)
    qualify
        row_number() over (partition by led.run order by leaders.depth desc, leaders.is_led desc, leaders.run asc) = 1
)
