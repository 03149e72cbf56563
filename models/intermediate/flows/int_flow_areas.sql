-- The areas of each whole matrix, with their margins. A pair with no row is a zero flow.
with pairs as not materialized (
    select * from {{ ref('int_numbered_pairs') }}
),

matrices as (
    select * from {{ ref('int_flow_matrices') }}
    where not is_extract
),

departures as (
    select
        matrix,
        origin_id as id,
        {{ strict_sum('if(origin_id = destination_id, 0, migrants)') }} as out_migrants,
        sum(if(has_unknown_end, migrants, 0)) as out_to_unknown,
        max(if(origin_id = destination_id, migrants, null)) as within_area
    from pairs
    group by all
),

arrivals as (
    select
        matrix,
        destination_id as id,
        {{ strict_sum('if(origin_id = destination_id, 0, migrants)') }} as in_migrants,
        sum(if(has_unknown_end, migrants, 0)) as in_from_unknown
    from pairs
    group by all
),

listed as (
    select
        matrix,
        codes.code as area,
        if(arrivals.id is null, 0, in_migrants) as in_migrants,
        if(departures.id is null, 0, out_migrants) as out_migrants,
        coalesce(in_from_unknown, 0) as in_from_unknown,
        coalesce(out_to_unknown, 0) as out_to_unknown,
        within_area,
        true as is_listed
    from departures
    full join arrivals using (matrix, id)
    inner join {{ ref('int_flow_codes') }} as codes using (id)
    where codes.is_area
),

populated as (
    select
        matrix,
        area,
        population
    from {{ ref('int_denominators') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join matrices using (level, year, nationality, sex)
    where not by_age
)

select
    matrix,
    area,
    case when has_all_arrivals then if(is_listed, in_migrants, 0) end as in_migrants,
    case when has_all_departures then if(is_listed, out_migrants, 0) end as out_migrants,
    in_from_unknown,
    out_to_unknown,
    if(count(within_area) over whole > 0, coalesce(within_area, 0), null) as within_area,
    population,
    coalesce(is_listed, false) as is_listed
from listed
full join populated using (matrix, area)
inner join matrices using (matrix)
window whole as (partition by matrix)
-- A matrix that lists most areas covers the country, and the rest had no moves. Otherwise it is a system of its own.
-- Moves to and from `other` that do not cancel out show that the rest did have some.
qualify listed.is_listed or 2 * count(listed.is_listed) over whole > count(*) over whole and (
    not (has_other_origins or has_other_destinations)
    or abs(sum(listed.in_migrants - in_from_unknown) over whole - sum(listed.out_migrants - out_to_unknown) over whole)
    < 0.5
)
