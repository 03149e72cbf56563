-- The level and the peak of each age profile.
{% set keys = 'scope, level, area, ' ~ migration_keys() %}

with rates as (
    select
        *,
        {{ per_cent('migrants', 'population') }} as rate,
        {{ years_to_upper_age() }} as years
    from {{ ref('int_finest_age_schedules') }}
    where is_complete and years > 0
),

peaks as (
    select
        {{ keys }},
        age_from as age_at_peak,
        age_to as age_at_peak_to,
        rate as peak_intensity,
        (age_from + age_to + 1) / 2 as peak_middle,
        least(peak_middle + 5.5, {{ setting('gmr_upper_age') }} + 1) as peak_end
    from rates
    where age_to is not null and rate > 0
    qualify row_number() over (partition by {{ keys }} order by round(rate, 10) desc, age_from asc) = 1
),

summed as (
    select
        {{ keys }},
        age_at_peak,
        age_at_peak_to,
        peak_intensity,
        any_value(caveat) as caveat,
        any_value(caveat_ja) as caveat_ja,
        {{ strict_sum('rate * years') }} as all_rates,
        if(
            peak_intensity is null,
            null,
            sum(rate * {{ years_between('peak_middle - 5.5', 'peak_end') }})
        ) as peak_breadth
    from rates
    left join peaks using ({{ keys }})
    group by {{ keys }}, age_at_peak, age_at_peak_to, peak_intensity
)

select
    * exclude (all_rates),
    {{ per_cent('peak_breadth', 'all_rates') }} as peak_share,
    -- Probabilities over several years do not add up to moves in a lifetime.
    if(interval_years = 1, all_rates / 100, null) as gmr
from summed
