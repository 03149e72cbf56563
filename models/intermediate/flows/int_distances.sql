-- The distance between every two areas of a level with flows: as given in either direction, else the great circle.
with areas as (
    select * from {{ ref('areas') }}
),

given as (
    select
        origin,
        destination,
        arg_min(km, is_reversed) as km
    from (
        select
            unnest([origin, destination]) as origin,
            unnest([destination, origin]) as destination,
            unnest([false, true]) as is_reversed,
            km
        from {{ ref('stg_distances') }}
    )
    group by all
),

given_by_level as (
    select
        areas.level,
        given.*
    from given
    inner join areas on given.origin = areas.area
    where given.origin != given.destination and given.km is not null
),

weights as (
    select
        area,
        arg_max(population, (year, kind = 'census', kind)) as population
    from {{ ref('int_population') }}
    where not by_age and nationality = 'total' and sex = 'total'
    group by all
),

-- An area with no coordinates lies at the centre of population of its smallest areas.
centres as (
    select
        ancestors.ancestor as area,
    {% for axis in ['lat', 'lon'] %}
        {{ ratio(strict_sum('areas.' ~ axis ~ ' * weights.population'), 'sum(weights.population)') }}
            as {{ axis }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('int_area_ancestors') }} as ancestors
    inner join areas using (area)
    left join weights using (area)
    anti join areas as children on areas.area = children.parent
    group by all
),

points as (
    select
        areas.level,
        areas.area,
        coalesce(areas.lat, centres.lat) as lat,
        coalesce(areas.lon, centres.lon) as lon
    from areas
    inner join centres using (area)
    semi join {{ ref('int_flow_matrices') }} using (level)
    anti join given_by_level using (level)
    where coalesce(areas.lat, centres.lat) is not null
)

select * from given_by_level
union all
select
    origins.level,
    origins.area as origin,
    destinations.area as destination,
    {{ great_circle_km('origins', 'destinations') }} as km
from points as origins
inner join points as destinations on origins.level = destinations.level and origins.area != destinations.area
