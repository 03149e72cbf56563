-- The published projection first, so that the simulations can be read against it.
with paths as (
    select
        word(variant) as series,
        year,
        population,
        variant as place
    from population_vision_paths
    where area = getvariable('area') and variant != 'closed'
    union all
    select
        published_name(reference) as series,
        year,
        population,
        '' as place
    from reference
)

select
    series,
    year as x,
    population as value
from paths
qualify max(place) over () != ''
order by place, year
