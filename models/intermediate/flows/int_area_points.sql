-- Where each area lies, as a point on the unit sphere, for the levels that have no given distances.
with areas as (
    select * from {{ ref('int_areas') }}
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

angles as (
    select
        areas.level,
        areas.area,
        radians(coalesce(areas.lat, centres.lat)) as lat,
        radians(coalesce(areas.lon, centres.lon)) as lon
    from areas
    inner join centres using (area)
    anti join {{ ref('int_given_distances') }} using (level)
)

select
    angles.level,
    codes.id as area_id,
    cos(lat) * cos(lon) as x,
    cos(lat) * sin(lon) as y,
    sin(lat) as z
from angles
inner join {{ ref('int_flow_codes') }} as codes on angles.area = codes.code
where lat is not null and lon is not null
