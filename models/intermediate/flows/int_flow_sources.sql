-- Which given matrices add up to the matrix of each level, nationality and sex. Lower preference is better.
{% set keys = migration_keys() %}

with slices as (
    select * from {{ ref('int_flow_slices') }}
),

level_steps as (
    select
        areas.level as given_level,
        ancestors.ancestor_level as level,
        min(ancestors.steps) as steps
    from {{ ref('int_area_ancestors') }} as ancestors
    inner join {{ ref('int_areas') }} as areas using (area)
    where ancestors.ancestor != {{ nation() }}
    group by all
),

codes as (
    select
        level,
        level_id,
        coalesce(list(code_id) filter (where unlisted_id > 0 and area_id > 0), []) as placed_codes
    from {{ ref('int_flow_ends') }}
    group by all
),

candidates as (
    select
        slice,
        level,
        level_id,
        year,
        basis,
        interval_years,
        if(sums_nationalities, 'total', slices.nationality) as nationality,
        if(sums_sexes, 'total', slices.sex) as sex,
        given_level,
        by_age,
        coalesce(is_extract, false) as is_extract,
        hides_origins and steps = 0 as hides_origins,
        hides_destinations and steps = 0 as hides_destinations,
        steps,
        4 * sums_nationalities::integer + 2 * sums_sexes::integer + by_age::integer as preference,
        (1 + sums_nationalities::integer) * (1 + sums_sexes::integer) as parts_needed
    from slices
    inner join level_steps using (given_level)
    inner join codes using (level)
    cross join (values (false), (true)) as nationalities (sums_nationalities)
    cross join (values (false), (true)) as sexes (sums_sexes)
    where
        not (sums_nationalities and slices.nationality = 'total')
        and not (sums_sexes and slices.sex = 'total')
        -- A move to an unlisted area rolls up only if it is known which larger area that lies in.
        and (steps = 0 or not is_extract and list_has_all(placed_codes, coalesce(unlisted_codes, [])))
),

complete as (
    select * from candidates
    qualify count(*) over (partition by level, {{ keys }}, given_level, preference) = parts_needed
),

ranked as (
    select
        * exclude (parts_needed, steps),
        min((is_extract, steps, given_level)) over matrix = (is_extract, steps, given_level) as is_for_totals,
        by_age and min((not by_age, is_extract, steps, given_level, preference)) over matrix
        = (not by_age, is_extract, steps, given_level, preference) as is_for_ages
    from complete
    window matrix as (partition by level, {{ keys }})
)

select
    *,
    (dense_rank() over (order by level, {{ keys }}))::integer as matrix,
    (dense_rank() over (order by level, slice))::integer as part,
    preference = min(if(is_for_totals, preference, null)) over (partition by level, {{ keys }}) as is_first_choice
from ranked
where is_for_totals or is_for_ages
