-- The sparse matrices, all ages. An unlisted end is null. The diagonal is kept only for events at their given level.
with sources as (
    select
        *,
        count(distinct preference) over (partition by matrix) > 1 as has_alternatives,
        level = given_level and basis = 'event' as keeps_diagonal
    from {{ ref('int_flow_sources') }}
    where is_for_totals
),

ends as (
    select * from {{ ref('int_flow_ends') }}
),

counts as not materialized (
    select * from (
        select * rename (nationality as given_nationality, sex as given_sex) from {{ ref('int_flow_counts') }}
    )
    inner join sources
        using (given_level, year, basis, interval_years, given_nationality, given_sex, by_age, by_month)
    anti join {{ ref('int_repeated_flows') }} using (part, origin, destination)
),

alternatives as (
    select
        matrix,
        level,
        keeps_diagonal,
        origin,
        destination,
        preference,
        {{ strict_sum('migrants') }} as migrants
    from counts
    -- Finer tables hide more pairs among the unlisted areas, so those rows come from one table alone.
    where has_alternatives and (has_origin and has_destination or is_first_choice)
    group by all
),

chosen as (
    select
        matrix,
        level,
        keeps_diagonal,
        origin,
        destination,
        arg_min(migrants, preference) as migrants
    from alternatives
    group by all
    union all
    select
        matrix,
        level,
        keeps_diagonal,
        origin,
        destination,
        migrants
    from counts
    where not has_alternatives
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
    chosen.origin = 'unknown' or chosen.destination = 'unknown' as has_unknown_end,
    {{ strict_sum('chosen.migrants') }} as migrants
from chosen
left join ends as origins on chosen.origin = origins.code and chosen.level = origins.level
left join ends as destinations on chosen.destination = destinations.code and chosen.level = destinations.level
where origins.area is distinct from destinations.area or chosen.keeps_diagonal
group by all
-- The tables that follow inherit this clustering, so a query for one year and area reads little of them.
order by chosen.matrix, origins.area, destinations.area
