-- An area's moves with an area of a higher level, which no matrix holds, less those with its parts that one does.
{% set keys = 'area, ' ~ migration_keys() %}

with codes as (
    select
        id,
        area,
        depth
    from {{ ref('int_flow_codes') }}
    inner join {{ ref('int_areas') }} on code = area
),

given as (
    select
        {{ migration_keys() }},
        by_age,
        origins.depth < destinations.depth as is_arrival,
        if(is_arrival, destinations.area, origins.area) as area,
        if(is_arrival, origins.area, destinations.area) as partner,
        if(by_age, age_from, 0) as age_from,
        age_to,
        migrants
    from {{ ref('int_flow_cells') }}
    inner join {{ ref('int_slice_numbers') }} using (slice)
    inner join codes as origins on origin_id = origins.id
    inner join codes as destinations on destination_id = destinations.id
    where given_level is null and not by_month and origins.depth != destinations.depth
),

finest as (
    select * from given
    qualify by_age = max(by_age) over (partition by {{ keys }}, partner)
),

with_both_sexes as (
    select * from finest
    union all by name
    select * replace ('total' as sex) from finest
    qualify bool_and(finest.sex != 'total') over (partition by area, year, basis, interval_years, nationality, partner)
),

moves as (
    select
        {{ keys }},
        partner,
        age_from,
        age_to,
        {{ strict_sum('if(is_arrival, migrants, 0)') }} as arrivals,
        {{ strict_sum('if(is_arrival, 0, migrants)') }} as departures,
        bool_or(bool_or(is_arrival)) over (partition by {{ keys }}) as has_arrivals,
        bool_or(bool_or(not is_arrival)) over (partition by {{ keys }}) as has_departures
    from with_both_sexes
    group by {{ keys }}, partner, age_from, age_to
),

parts as (
    select
        own.area,
        {{ migration_keys() }},
        above.ancestor as partner,
        age_from,
        age_to,
        sum(in_migrants) as listed_in,
        sum(out_migrants) as listed_out
    from {{ ref('int_partner_moves') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    inner join codes as own on area_id = own.id
    inner join {{ ref('int_flow_codes') }} as partners on partner_id = partners.id
    inner join {{ ref('int_area_ancestors') }} as above
        on coalesce(partners.unlisted_within, partners.code) = above.area
    where (own.area, above.ancestor) in (select (moves.area, moves.partner) from moves)
    group by all
),

netted as (
    select
        {{ keys }},
        partner,
        age_from,
        moves.age_to,
        if(has_arrivals, greatest(arrivals - coalesce(listed_in, 0), 0 * arrivals), null) as in_migrants,
        if(has_departures, greatest(departures - coalesce(listed_out, 0), 0 * departures), null) as out_migrants,
        bool_or(coalesce(listed_in, listed_out) is not null) over one_partner as has_listed_parts
    from moves
    full join parts using ({{ keys }}, partner, age_from)
    window one_partner as (partition by {{ keys }}, partner)
    -- Parts by other ages cannot be taken out.
    qualify bool_and(
        has_arrivals is not null and (parts.area is null or moves.age_to is not distinct from parts.age_to)
    ) over one_partner
)

select * from netted
where coalesce(in_migrants, 0) + coalesce(out_migrants, 0) > 0
