with lines as (
    select
        1 as place,
        word(kind) || if(nationality = 'total', '', word('of_citizens')) as series,
        year,
        population
    from population_totals
    where area = getvariable('area') and sex = 'total' and nationality != 'foreign' and population is not null
    qualify nationality = max(nationality) over (partition by kind, year)
    union all
    select
        unnest([2, 3, 4]) as place,
        unnest([format(word('projected'), label), word('upper'), word('lower')]) as series,
        year,
        unnest([population, upper_80, lower_80]) as population
    from quoted
    where area = getvariable('area')
    union all
    select
        5 as place,
        published_name(reference) as series,
        year,
        population
    from reference
)

select
    series,
    year as x,
    population as value
from lines
where population is not null
qualify place not in (3, 4) or count(*) over (partition by place) > 1
order by place asc, series != word('census') asc, series asc, year asc
