-- The published projection first, so that the simulations can be read against it.
with paths as (
    select
        word(variant) as series,
        year,
        population,
        1 as place
    from population_vision_paths
    where area = getvariable('area') and variant != 'closed'
    union all
    select
        published_name(reference) as series,
        year,
        population,
        0 as place
    from reference
)

select
    series,
    year as x,
    population as value
from paths
qualify max(place) over () = 1
order by place, series, year
