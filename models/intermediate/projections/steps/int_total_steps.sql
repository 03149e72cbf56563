-- The steps of the methods that project totals alone.
with runs as (
    select * from {{ ref('int_runs') }}
    where rates_source = 'totals'
),

counts as (
    select
        *,
        kind = 'register' as is_register
    from {{ ref('int_chosen_counts') }}
),

-- Curves are fitted to the counts of the last ten years, else to the last two, and start from the base.
past as (
    select
        bases.area,
        bases.year as base_year,
        counts.year,
        counts.population
    from counts as bases
    inner join counts using (area, is_register)
    where
        counts.year <= bases.year and bases.is_wanted and not bases.is_disrupted
        and (counts.kind = 'census' or bases.kind != 'census')
    qualify
        counts.year >= bases.year - 10
        or row_number() over (partition by bases.area, bases.year order by counts.year desc) = 2
),

curves as (
    select
        area,
        base_year,
        if(count(*) > 1, regr_slope(population, year), null) as yearly_change,
        if(count(*) > 1 and min(population) > 0, regr_slope(ln(greatest(population, 1e-9)), year), null)
            as yearly_growth,
        max(if(year < base_year, year, null)) as earlier_year,
        arg_max(population, if(year < base_year, year, null)) as earlier_population
    from past
    group by area, base_year
),

events as (
    select
        area,
        year,
        births.events as births,
        deaths.events as deaths
    from ({{ yearly_events('int_births', 'births') }}) as births
    inner join ({{ yearly_events('int_deaths', 'deaths') }}) as deaths using (area, year)
),

-- Net migration is the past growth that births and deaths leave unexplained.
natural_increase as (
    select
        curves.area,
        base_year,
        avg(births - deaths) as yearly_increase,
        max(if(year = base_year, births, null)) as births,
        max(if(year = base_year, deaths, null)) as deaths
    from curves
    inner join events on curves.area = events.area and events.year between earlier_year + 1 and base_year
    group by all
),

own_rates as (
    select
        level,
        area,
        base_year,
        population,
        yearly_change,
        yearly_growth,
        {{ ratio('births', 'population') }} as birth_rate,
        {{ ratio('deaths', 'population') }} as death_rate,
        {{ ratio(
            '(population - curves.earlier_population) / (base_year - earlier_year) - yearly_increase',
            '(population + curves.earlier_population) / 2') }} as net_rate
    from (select * exclude (earlier_year) rename (year as base_year) from counts)
    left join curves using (area, base_year)
    left join natural_increase using (area, base_year)
    where is_wanted
),

-- An area with no past changes as the nearest area above does, else as its level does.
rates_above as (
    select
        gaps.area,
        gaps.base_year,
        arg_min({{ ratio('above.yearly_change', 'above.population') }}, steps) as change_above,
        arg_min(above.yearly_growth, steps) as growth_above,
        arg_min(above.birth_rate, steps) as birth_rate_above,
        arg_min(above.death_rate, steps) as death_rate_above,
        arg_min(above.net_rate, steps) as net_rate_above
    from own_rates as gaps
    inner join {{ ref('int_area_ancestors') }} using (area)
    inner join own_rates as above on ancestor = above.area and gaps.base_year = above.base_year
    where gaps.yearly_growth is null
    group by all
),

bases as (
    select
        run,
        scenario,
        mover,
        area,
        base_year,
        end_year,
        step_years,
        population as base_population,
        coalesce(yearly_change, population * change_above, population * {{ ratio(
            'sum(yearly_change) over whole', 'sum(if(yearly_change is null, 0, population)) over whole'
        ) }}, 0) as slope,
        coalesce(yearly_growth, growth_above, {{ ratio(
            'sum(yearly_growth * population) over whole', 'sum(if(yearly_growth is null, 0, population)) over whole'
        ) }}, 0) as growth,
        coalesce(birth_rate, birth_rate_above, 0) as birth_rate,
        coalesce(death_rate, death_rate_above, 0) as death_rate,
        coalesce(net_rate, net_rate_above, 0) as net_rate
    from runs
    inner join own_rates using (level, base_year)
    left join rates_above using (area, base_year)
    window whole as (partition by run)
),

free as (
    select
        *,
        case mover
            when 'straight_line' then base_population + slope * years
            when 'share_of_line' then base_population * (1 + years * coalesce({{ ratio(
                'sum(slope) over whole', 'sum(base_population) over whole') }}, 0))
            when 'constant_growth' then base_population * exp(growth * years)
            when 'crude_rates' then base_population * exp((birth_rate - death_rate + net_rate) * years)
        end as on_curve,
        (base_year + years)::integer as year
    from (select
        *,
        unnest(range(0, end_year - base_year + 1, step_years)) as years
    from bases)
    window whole as (partition by run, years)
),

known as (
    select
        runs.run,
        growth.area,
        runs.base_year + runs.step_years * ceil(growth.years / runs.step_years)::integer as year,
        sum(growth.known_share) / runs.step_years as known_share,
        sum(growth.growth) as known_growth
    from runs
    inner join {{ ref('int_outsets') }} as outsets on runs.run = outsets.run
    inner join {{ ref('int_later_growth') }} as growth on outsets.outset = growth.outset
    group by runs.run, growth.area, year, runs.step_years
),

-- Later counts take the place of the curve in the years that they cover.
corrected as (
    select
        *,
        greatest(on_curve, {{ almost_nobody() }}) as somebody,
        coalesce(known_growth - known_share * ln(somebody / lag(somebody) over by_year), 0) as correction
    from free
    left join known using (run, area, year)
    window by_year as (partition by run, area order by year)
),

counted as (
    select
        *,
        exp(sum(correction) over (partition by run, area order by year)) as counted_scale
    from corrected
),

-- A control scales its areas alike, and later steps go on from there.
factors as (
    select
        scenario,
        counted.area,
        year,
        coalesce({{ ratio('value', 'sum(round(somebody * counted_scale, 7)) over controlled') }}, 1) as factor
    from counted
    inner join {{ ref('int_scenario_areas') }} using (scenario, area)
    inner join (select * rename (area as ancestor) from {{ ref('int_scenario_controls') }})
        using (scenario, ancestor, year)
    where measure = 'population'
    window controlled as (partition by scenario, ancestor, year)
),

scaled as (
    select
        *,
        counted_scale * coalesce(last_value(factor ignore nulls) over by_year, 1) as scale
    from counted
    left join factors using (scenario, area, year)
    window by_year as (partition by run, area order by year)
),

steps as (
    select
        *,
        if(somebody * scale < 1e-6, 0, somebody * scale) as population,
        lag(if(somebody * scale < 1e-6, 0, somebody * scale)) over by_year as start_population,
        if(lag(on_curve) over by_year > 0, on_curve, greatest(on_curve, 0)) * lag(scale) over by_year as unclipped,
        unclipped - start_population as change,
        birth_rate - death_rate + net_rate as rate,
        if(mover = 'crude_rates', if(abs(rate) < 1e-9, step_years * start_population, change / rate), null)
            as person_years
    from scaled
    window by_year as (partition by run, area order by year)
)

select
    run,
    area,
    year,
    'total' as sex,
    0 as age_from,
    start_population,
    birth_rate * person_years as births,
    death_rate * person_years as deaths,
    change - (birth_rate - death_rate) * person_years as net_migrants,
    if(person_years is null, change, null) as other_change,
    greatest(-unclipped, 0) as clipping,
    population - greatest(unclipped, 0) as control_adjustment,
    population
from steps
