-- The last count, against another year: by default the quoted projection's last, else the count ten years before.
with counted as (
    select * from populations
    semi join main_series using (area, kind, nationality)
    semi join subjects using (area)
    where sex != 'total'
    window one_year as (partition by area, year)
    qualify count(population) over one_year = count(*) over one_year and sum(population) over one_year > 0
),

latest as (
    select
        area,
        max(year) as latest_year,
        any_value(counted_as(kind, nationality)) as counted_as
    from counted
    group by area
),

others as (
    select
        area,
        scenario,
        year,
        worded(if(is_quoted, 'pyramid.projected', 'pyramid.scenario'), { 'year': year, 'label': label }) as choice,
        [if(is_quoted, 1, 2), scenario_place, -year] as preference
    from asked_for
    inner join latest using (area)
    where share_65_up is not null and year > latest_year and (year = end_year or is_quoted and year % 5 = base_year % 5)
    union all
    select distinct
        area,
        null as scenario,
        year,
        worded('in_year', { 'year': year }) as choice,
        [3, if(year = latest_year, 999, abs(latest_year - 10 - year)), year] as preference
    from counted
    inner join latest using (area)
    where year = latest_year or (latest_year - year) % 5 = 0 or kind = 'census'
),

chosen as (
    select * from others
    inner join latest using (area)
    inner join subjects using (area)
    qualify row_number() over (partition by area order by preference) = 1 or not is_one_of_many and year != latest_year
),

both_years as (
    select
        chosen.area,
        choice,
        preference,
        counted_as,
        counted.year != latest_year as is_other,
        worded('in_year', { 'year': counted.year }) as period,
        sex,
        age_from,
        population
    from chosen
    inner join counted
        on chosen.area = counted.area and counted.year in (latest_year, if(scenario is null, chosen.year, latest_year))
    union all
    select
        area,
        choice,
        preference,
        counted_as,
        true as is_other,
        choice as period,
        sex,
        age_from,
        population
    from chosen
    inner join population_projections using (scenario, area, year)
    where sex != 'total'
),

-- The ages at which both years' groups break, five years apart or more.
breaks as (
    select
        area,
        choice,
        age_from,
        ages(age_from, lead(age_from) over (partition by area, choice order by age_from) - 1) as x
    from (
        select
            area,
            choice,
            age_from
        from both_years
        where age_from % 5 = 0 and age_from <= 90
        group by area, choice, age_from
        qualify count(*) = max(count(*)) over (partition by area, choice)
    )
    qualify count(*) over (partition by area, choice) > 3
)

select
    area as key,
    choice,
    worded('of_sex', { 'sex': word(sex), 'period': period }) as series,
    if(is_other, 'other_', '') || sex as style,
    x,
    sum(population) as value,
    is_other,
    period,
    counted_as
from both_years
asof join breaks using (area, choice, age_from)
group by area, choice, preference, period, counted_as, is_other, sex, x
order by area asc, preference asc, is_other asc, sex desc, min(age_from) asc;

with groups as (
    select
        key,
        choice,
        is_other,
        period,
        counted_as,
        x,
        sum(value) as people
    from shown
    group by key, choice, is_other, period, counted_as, x
    qualify row_number() over (partition by key, choice, is_other order by people desc, x asc) = 1
)

select
    key,
    choice,
    sentences(list(worded(if(is_other, 'pyramid.other', 'pyramid.finding'), groups) order by is_other)) as finding,
    any_value(counted_as) as scope
from groups
group by key, choice;
