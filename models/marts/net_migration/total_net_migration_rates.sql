{% set keys = period_keys() ~ ', survival_source' %}
{% set both_sexes = 'area, start_year, end_year, nationality, survival_source, rate_method, from_birth, last_age' %}

with life_tables as (
    select * from {{ ref('net_migration_life_tables') }}
),

schedules as (
    select
        schedule,
        {{ keys }},
        survival_from,
        min(age_from) = 0 as from_birth,
        min(start_population) as smallest_cohort
    from {{ ref('int_net_migration_steps') }}
    group by all
),

totals as (
    {% for rate_method, prefix in [('forward', ''), ('closed', 'closed_'), ('central', 'central_')] %}
        select
            {{ keys }},
            '{{ rate_method }}' as rate_method,
            max(age_from) as last_age,
            arg_max_null({{ prefix }}lx, age_from) as l_last,
            arg_min_null({{ prefix }}lx, age_from) filter (where age_from >= 20) as l_20,
            -- A central table has no rate at its last age, where it ends.
            if(
                count({{ prefix }}qx) = count(*){{ ' - 1' if rate_method == 'central' }}, sum({{ prefix }}qx), null
            ) as ishikawa_sum
        from life_tables
        group by {{ keys }}
        {{ '' if loop.first else 'having count(' ~ prefix ~ 'qx) > 0' }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

rates as (
    select * from totals
    inner join schedules using ({{ keys }})
),

sex_ratios as (
    select
        {{ both_sexes }},
        {{ ratio("max(if(sex = 'male', l_last, null))", "max(if(sex = 'female', l_last, null))") }} as final_sex_ratio
    from rates
    group by {{ both_sexes }}
)

select
    level,
    area,
    area_name,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    rate_method,
    survival_from,
    from_birth,
    last_age,
    smallest_cohort,
    l_last - 1 as tnmr,
    l_20 - 1 as tnmr_to_20,
    l_last - l_20 as tnmr_after_20,
    final_sex_ratio,
    ishikawa_sum,
    nrr,
    rrr,
    rrr - nrr as rrr_less_nrr
from rates
inner join sex_ratios using ({{ both_sexes }})
left join {{ ref('int_reproduction_rates') }} using (schedule)
inner join {{ ref('areas') }} using (area)
order by {{ keys }}, rate_method
