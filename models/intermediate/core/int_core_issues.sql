with areas as (
    select * from {{ ref('int_areas') }}
),

given as not materialized (
    {% for table in ['population', 'births', 'deaths'] %}
        select
            '{{ table }}' as input,
            *
        from {{ ref('stg_' ~ table) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

completed as (
    {% for table in ['population', 'births', 'deaths'] %}
        select
            '{{ table }}' as input,
            * rename ({{ table }} as value)
        from {{ ref('int_' ~ table) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

totals as (
    select * from completed
    where not by_age
),

age_gaps as (
    select
        input,
        area,
        year,
        nationality,
        sex,
        sum(if(age_from is not null, value, null)) as known,
        coalesce(sum(if(age = 'total' and birth_year is null, value, null)), sum(value)) - known as gap
    from given
    where month is null
    group by input, area, year, kind, nationality, sex
    having abs(gap) >= 0.5
),

sums_of_parts as (
    select
        totals.input,
        areas.parent as area,
        totals.year,
        totals.kind,
        totals.nationality,
        totals.sex,
        'areas within it' as parts,
        sum(totals.value) as summed
    from totals
    inner join areas using (area)
    group by all
    having
        count(totals.value) = (
            select count(*) from areas as siblings
            where siblings.parent = areas.parent
        )
    union all
    select
        input,
        area,
        year,
        kind,
        nationality,
        'total' as sex,
        'sexes' as parts,
        sum(value) as summed
    from totals
    where sex != 'total'
    group by all
    having count(value) = 2
)

{{ issue_columns() }}

union all by name
select
    'note' as severity,
    'ages_prorated' as issue,
    year,
    max(100 * abs(gap) / greatest(known + gap, 1)) as amount,
    format(
        '{}: ages were scaled to the total in {} areas, by at most {:.2f}% of it.',
        input, count(distinct area), amount
    ) as message
from age_gaps
group by input, year

union all by name
select
    'warning' as severity,
    'ages_far_from_total' as issue,
    area,
    year,
    gap as amount,
    format('{}, {} {}: the ages add to {:.0f}, the total is {:.0f}.', input, nationality, sex, known, known + gap)
        as message
from age_gaps
where gap > 0.25 * (known + gap) + 5 or -gap > 0.05 * (known + gap)

union all by name
select
    'warning' as severity,
    'count_missing' as issue,
    area,
    year,
    list_sort(list(distinct age_from) filter (where by_age)) as ages,
    format(
        '{}: no count for {}, so what needs it is null. Give it, as 0 if there is nobody.',
        input,
        if(bool_or(by_age), 'the ages from ' || array_to_string(ages, ', '), 'the total')
    ) as message
from completed
semi join given using (input, area, year)
where value is null
group by input, area, year

union all by name
select
    'warning' as severity,
    'parts_differ_from_total' as issue,
    totals.area,
    totals.year,
    summed - totals.value as amount,
    format(
        '{}, {} {}: the {} add to {:.0f}; the given {:.0f} is used.',
        totals.input, totals.nationality, totals.sex, parts, summed, totals.value
    ) as message
from totals
inner join sums_of_parts using (input, area, year, nationality, sex)
where totals.kind is not distinct from sums_of_parts.kind and abs(summed - totals.value) > 0.005 * totals.value

union all by name
select
    'warning' as severity,
    'summed_from_listed_areas' as issue,
    areas.area,
    'Its counts are sums over the areas listed within it, which are taken to cover it. If they do not, '
    || 'give its own counts.' as message
from areas
where
    areas.parent = 'JP'
    and areas.area in (select area from totals)
    and areas.area not in (select area from given)

union all by name
select
    'note' as severity,
    'incomplete_year' as issue,
    year,
    format('{}: some areas have fewer than twelve months, and so no yearly count.', input) as message
from given
anti join totals using (input, area, year, nationality, sex)
where month is not null and area in (select area from areas)
group by input, year

union all by name
select
    'note' as severity,
    'area_not_known' as issue,
    year,
    format('{}: counts for the area "{}" are in no area''s yearly counts or life table.', input, area) as message
from given
anti join areas using (area)
group by input, area, year

union all by name
select
    'note' as severity,
    'unknown_nationality_not_prorated' as issue,
    year,
    'population: citizens are given without foreigners, so people of unknown nationality are not spread over them.'
        as message
from totals
where kind = 'census' and nationality != 'total'
group by year
having bool_and(nationality = 'citizen')

union all by name
select distinct
    'warning' as severity,
    'life_table_not_usable' as issue,
    area,
    year,
    format(
        'The given life table ({}) is left out: it must run from age 0 to an open group, such as 85+, with no gap.',
        sex
    ) as message
from {{ ref('stg_life_tables') }}
anti join (
    select * from {{ ref('int_life_tables') }}
    where source = 'given'
) using (area, year, sex)

union all by name
select
    'warning' as severity,
    'few_deaths' as issue,
    area,
    year,
    min(deaths) as amount,
    format('A life table rests on only {:.0f} deaths: chance moves its life expectancy by years.', amount) as message
from (
    select
        area,
        year,
        sum(deaths) as deaths
    from {{ ref('int_death_rates') }}
    group by area, year, sex
)
group by area, year
having round(amount) < 50
