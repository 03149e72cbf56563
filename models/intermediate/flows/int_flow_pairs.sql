-- The sparse matrices, all ages. An unlisted end is null. The diagonal is kept only for events at their given level.
with sources as (
    select * from {{ ref('int_flow_sources') }}
    where is_for_totals
),

ends as (
    select * from {{ ref('int_flow_ends') }}
),

counts as (
    select * rename (nationality as given_nationality, sex as given_sex) from {{ ref('int_flow_counts') }}
),

alternatives as (
    select
        matrix,
        origin,
        destination,
        preference,
        {{ strict_sum('migrants') }} as migrants
    from counts
    inner join sources
        using (given_level, year, basis, interval_years, given_nationality, given_sex, by_age, by_month)
    -- Finer tables hide more pairs among the unlisted areas, so those rows come from one table alone.
    where has_origin and has_destination or is_first_choice
    group by all
),

chosen as (
    select
        matrix,
        origin,
        destination,
        arg_min(migrants, preference) as migrants
    from alternatives
    group by all
),

matrices as (
    select distinct
        matrix,
        level,
        basis,
        level = given_level as is_as_given
    from sources
)

select
    chosen.matrix,
    origins.area as origin,
    destinations.area as destination,
    -- For `other:13`, the area 13.
    case
        when origins.area is null then string_split(chosen.origin, 'other:')[2]
        when destinations.area is null then string_split(chosen.destination, 'other:')[2]
    end as unlisted_within,
    {{ strict_sum('chosen.migrants') }} as migrants
from chosen
inner join matrices using (matrix)
left join ends as origins on chosen.origin = origins.code and matrices.level = origins.level
left join ends as destinations on chosen.destination = destinations.code and matrices.level = destinations.level
where origins.area is distinct from destinations.area or matrices.is_as_given and matrices.basis = 'event'
group by all
