-- Each projected area's total in every year, before assumptions. Between the ends of steps and any later censuses,
-- it follows its own later counts as far as they go, and then runs in a straight line.
with runs as (
    select
        scenarios.*,
        outsets.outset
    from {{ ref('int_scenarios') }} as scenarios
    left join {{ ref('int_outsets') }} as outsets on scenarios.run = outsets.run
),

at_steps as (
    select
        run,
        area,
        year,
        sum(population) as population,
        coalesce(sum(by_assumptions), 0) as by_assumptions
    from (
        select
            run,
            area,
            year,
            list_sum(population) as population,
            by_assumptions
        from {{ ref('int_cohort_steps') }}
        where population is not null
        union all by name
        select
            run,
            area,
            year,
            population
        from {{ ref('int_total_steps') }}
    )
    semi join runs using (run)
    group by all
),

each_year as (
    select
        run,
        outset,
        area,
        unnest(range(base_year, max(at_steps.year) + 1))::integer as year,
        unnest(range(max(at_steps.year) + 1 - base_year))::integer as years
    from at_steps
    inner join runs using (run)
    group by run, outset, area, base_year
),

fixed as (
    select
        run,
        area,
        year,
        coalesce(known_share, 0) as known_share,
        coalesce(growth, 0) as growth,
        by_assumptions,
        coalesce(population - by_assumptions, census) as fixed_population,
        -- A period runs up to its fixed year, from the one before.
        first_value(if(fixed_population is null, null, year) ignore nulls) over onwards as period_end,
        first_value(fixed_population ignore nulls) over onwards as end_population,
        last_value(fixed_population ignore nulls) over earlier as start_population
    from each_year
    left join {{ ref('int_later_growth') }} using (outset, area, years)
    left join at_steps using (run, area, year)
    window
        onwards as (partition by run, area order by year rows between current row and unbounded following),
        earlier as (partition by run, area order by year rows between unbounded preceding and 1 preceding)
),

carried as (
    select
        *,
        start_population * exp(sum(growth) over (period order by year)) as as_counted,
        end_population - start_population * exp(sum(growth) over period) as rest,
        {{ part_of_rest('period') }} as part
    from fixed
    window period as (partition by run, area, period_end)
)

select
    run,
    area,
    year,
    fixed_population is not null as is_fixed,
    by_assumptions,
    greatest(coalesce(
        fixed_population, as_counted + rest * sum(part) over (partition by run, area, period_end order by year)
    ), 0) as population
from carried
