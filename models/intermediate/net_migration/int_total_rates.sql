-- Where each period's net-migration life table ends, by each rate method, and how far chance could move it.
with steps as (
    select
        *,
        -- Deaths vary as a binomial count. Moves vary as Poisson counts: the net ones, and those that cancel.
        abs(net_migrants) + {{ setting('offsetting_move_rate') }} * years * start_population
        + coalesce(greatest(closed_population * (1 - closed_population / nullif(start_population, 0)), 0), 0)
            as variance,
        {{ ratio('2 * start_population * closed_population', 'start_population + closed_population') }}
            as harmonic_population
    from {{ ref('int_net_migration_steps') }}
),

-- A central table has no rate at its last age, and so reaches each age a step sooner.
methods as (
    {% for rate_method, qx, denominator in [
        ('forward', 'qx', 'start_population'),
        ('closed', 'closed_qx', 'closed_population'),
        ('average', 'average_qx', 'harmonic_population'),
        ('central', 'central_qx', 'mid_population'),
    ] %}
        select
            schedule,
            age_from,
            age_to,
            '{{ rate_method }}' as rate_method,
            {{ qx }} as qx,
            {{ ratio('variance', 'pow(' ~ denominator ~ ' * (1 + ' ~ qx ~ '), 2)') }} as relative_variance
        from steps
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

life_tables as (
    select
        schedule,
        rate_method,
        max(age_from) as last_age,
        {{ survivorship('qx') }} as l,
        (rate_method != 'central')::integer as lead,
        count(*) - 1 + lead as rates,
        l[rates + 1] as l_last,
        if(last_age >= 20, l[count(*) filter (where age_from < 20) + 1 + lead], null) as l_20,
        if(bool_or(age_from < 65 and age_to >= 64), l[count(*) filter (where age_from < 65) + 1], null) as l_65,
        if(count(qx) = rates, sum(qx), null) as ishikawa_sum,
        if(count(relative_variance) = rates, sqrt(sum(relative_variance)), null) as relative_error
    from methods
    group by schedule, rate_method
    having rate_method = 'forward' or count(qx) > 0
),

schedules as (
    select
        schedule,
        area,
        start_year,
        end_year,
        nationality,
        sex,
        survival_source,
        survival_from,
        min(age_from) = 0 as from_birth,
        min(start_population) as smallest_cohort
    from steps
    group by all
)

select * exclude (l, lead, rates) from life_tables
inner join schedules using (schedule)
