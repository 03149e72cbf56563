-- The fitted flows by sex and age, unpacked from their lists.
with margins as (
    select * from {{ ref('int_flow_fit_margins') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

fits as (
    select * from {{ ref('int_flow_fits') }}
    where status = 'converged'
),

pairs as (
    select
        matrix,
        generate_subscripts(origins, 1) as pair,
        unnest(origins) as origin_position,
        unnest(destinations) as destination_position,
        unnest(totals) as total
    from fits
),

cells as (
    select
        matrix,
        (generate_subscripts(fitted, 1) - 1) // classes + 1 as pair,
        (generate_subscripts(fitted, 1) - 1) % classes + 1 as class,
        unnest(fitted) as migrants
    from fits
),

classes as (
    select distinct
        matrix,
        class,
        sex,
        age_from,
        age_to
    from margins
),

{% for end, side in [('origin', 'out'), ('destination', 'in')] %}
    {{ end }}s as (
        select
            matrix,
            position as {{ end }}_position,
            area as {{ end }},
            area_name as {{ end }}_name,
            is_given as has_{{ side }}_margin
        from margins
        inner join areas using (area)
        where side = '{{ side }}' and class = 1
    ),
{% endfor %}

estimated as (
    select
        * exclude (migrants),
        if(has_out_margin and has_in_margin and total is not null, migrants, null) as migrants
    from cells
    inner join pairs using (matrix, pair)
    inner join classes using (matrix, class)
    inner join origins using (matrix, origin_position)
    inner join destinations using (matrix, destination_position)
)

select
    level,
    origin,
    origin_name,
    destination,
    destination_name,
    year,
    basis,
    interval_years,
    nationality,
    estimated.sex,
    age_from,
    age_to,
    migrants,
    true as is_estimated
from estimated
inner join {{ ref('int_flow_matrices') }} using (matrix)
where migrants is distinct from 0
