-- Each year's births and deaths beside its people, and the births that its women would have at a standard's ages.
with events as (
    select
        area,
        year,
        births.events as births,
        deaths.events as deaths,
        list_distinct([births.of_events, deaths.of_events]) as nationalities,
        coalesce(births.of_events, deaths.of_events) as of_events
    from ({{ yearly_events('int_births', 'births') }}) as births
    full join ({{ yearly_events('int_deaths', 'deaths') }}) as deaths using (area, year)
),

population as not materialized (
    select * from {{ ref('int_population') }}
    where nationality != 'foreign' and (sex = 'total' and not by_age or sex = 'female' and by_age)
),

nearby as (
    select distinct
        area,
        kind,
        by_age,
        year as population_year,
        year + shifts.shift as event_year,
        shifts.preference
    from population
    cross join (values (0, 1), (1, 2), (-1, 3)) as shifts (shift, preference)
    where population is not null and kind != 'census'
),

-- Where no estimates carry a census on, a register serves in its year too. Otherwise the rates would jump there.
registers as (
    select
        population.* replace (event_year as year),
        population_year
    from (
        select * from nearby
        window same_year as (partition by area, event_year, by_age)
        qualify bool_and(kind = 'register') over same_year and preference = min(preference) over same_year
    ) as chosen
    inner join population using (area, kind, by_age)
    where population.year = population_year
),

people as (
    select * from (
        select * from registers
        union all by name
        select * from {{ ref('int_denominators') }}
        anti join registers using (area, year, by_age)
        where nationality != 'foreign' and (sex = 'total' and not by_age or sex = 'female' and by_age)
    )
    inner join events using (area, year)
    qualify dense_rank() over (partition by area, year, by_age order by nationality != of_events) = 1
),

women as (
    select
        area,
        year,
        nationality,
        age_from // 5 * 5 as age_from,
        {{ strict_sum('population') }} as women
    from people
    where by_age and age_from between 15 and 49 and age_from // 5 = age_to // 5
    group by area, year, nationality, age_from // 5 * 5
    qualify count({{ strict_sum('population') }}) over (partition by area, year) = 7
),

rates as ({{ fertility_by_age('women') }}),

schedules as (
    select
        area as schedule_area,
        year as schedule_year,
        list(rate order by age_from) as rates,
        sum(if(band = age_from, births, 0)) as births
    from rates
    group by all
    having count(*) = 7 and count(distinct band) > 1
),

women_by_age as (
    select
        area,
        year,
        nationality as of_women,
        list(women order by age_from) as women
    from women
    group by all
),

-- The year's own rates. Failing those, the nearest year's of the area or one above, and then a model's.
standards as (
    select
        women_by_age.*,
        schedule_area,
        schedule_year,
        coalesce(schedule_area = area and schedule_year = year, false) as is_own,
        coalesce(schedules.rates, {{ model_fertility() }}::double[]) as rates
    from women_by_age
    inner join {{ ref('int_area_ancestors') }} using (area)
    left join schedules
        on
            ancestor = schedule_area and abs(year - schedule_year) <= 20
            and (schedules.births >= 5 * {{ fewest_events() }} or steps = 0 and year = schedule_year)
    qualify row_number() over (
        partition by area, year
        order by abs(year - schedule_year) // 5 asc, steps asc, abs(year - schedule_year) asc, schedule_year desc
    ) = 1
)

select
    area,
    year,
    totals.births,
    totals.deaths,
    totals.population,
    totals.population_year,
    totals.kind,
    totals.nationality,
    len(list_distinct(nationalities || [totals.nationality, of_women])) > 1 as are_other_people,
    is_own,
    schedule_area,
    schedule_year,
    -- The births that a total fertility rate of 1 would give.
    {{ ratio('list_dot_product(women, rates)', '5 * list_sum(rates)') }} as births_at_one
from people as totals
left join standards using (area, year)
where not totals.by_age
