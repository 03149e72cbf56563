-- The histogram of distances, with the running totals that locate the median's band. A null band has no distance.
{% set keys = 'matrix, sex, breakdown, area_id, age_from' %}

with
{% for name, model, groups in [
    ('by_origin', 'int_pair_distances', 'matrix, origin_id'), ('by_source', 'int_age_distances', 'source, age_from, age_to')
] %}
    {{ name }} as (
        select
            {{ groups }},
            {{ distance_band() }} as band,
            sum(migrants) as migrants,
            sum(migrants * km) as migrant_km
        from {{ ref(model) }}
        group by all
    ),
{% endfor %}

of_all_ages as (
    select
        matrix,
        'origin' as breakdown,
        origin_id as area_id,
        band,
        migrants,
        migrant_km
    from by_origin
    union all
    select
        matrix,
        'nation' as breakdown,
        0 as area_id,
        band,
        sum(migrants) as migrants,
        sum(migrant_km) as migrant_km
    from by_origin
    group by all
),

bands as (
    select
        of_all_ages.*,
        matrices.sex,
        0 as age_from,
        false as is_estimated
    from of_all_ages
    inner join {{ ref('int_flow_matrices') }} as matrices using (matrix)
    union all by name
    select
        matrix,
        sex,
        'age' as breakdown,
        0 as area_id,
        age_from,
        age_to,
        is_estimated,
        band,
        sum(migrants) as migrants,
        sum(migrant_km) as migrant_km
    from by_source
    inner join {{ ref('int_age_distance_sources') }} using (source)
    group by all
)

select
    bands.*,
    coalesce(codes.code, {{ nation() }}) as area,
    sum(migrants) over distribution - migrants as nearer_migrants,
    sum(migrants) over whole as all_migrants,
    bool_and(band is not null) over whole as is_complete
from bands
inner join {{ ref('int_flow_codes') }} as codes on area_id = codes.id
window
    distribution as (partition by {{ keys }} order by band),
    whole as (distribution rows between unbounded preceding and unbounded following)
