-- The areas that share out a year's count. The largest area with a count sets the kind and who is counted, and each
-- area keeps what the counted areas within it leave over.
with totals as (
    select * from {{ ref('int_summable_counts') }}
    where not by_age and value is not null
),

ancestors as (
    select * from {{ ref('int_area_ancestors') }}
),

everyone_within as (
    select
        measure,
        ancestor as area,
        year,
        sum(abs(value)) as everyone
    from totals
    inner join ancestors using (area)
    where nationality = 'total' and sex = 'total' and steps > 0
    group by measure, ancestor, year, kind, steps
    qualify row_number() over (partition by measure, ancestor, year order by everyone desc) = 1
),

best_counts as (
    select
        measure,
        area,
        year,
        kind,
        nationality,
        sex
    from totals
    left join everyone_within using (measure, area, year)
    -- A count of part of the people, such as foreigners, does not displace a larger count of everyone within the area.
    where nationality = 'total' and sex = 'total' or abs(value) >= coalesce(everyone, 0)
    qualify row_number() over (
        partition by measure, area, year
        order by
            list_position(['total', 'female', 'male'], sex),
            list_position(['total', 'citizen', 'foreign'], nationality),
            list_position(['census', 'estimate', 'register'], kind)
    ) = 1
),

under_largest as (
    select best_counts.* replace (ancestors.area as area)
    from best_counts
    inner join ancestors on best_counts.area = ancestors.ancestor
    qualify row_number() over (partition by measure, ancestors.area, year order by steps desc) = 1
),

members as (
    select * from totals
    semi join under_largest using (measure, area, year, kind, nationality, sex)
),

nearest_above as (
    select
        measure,
        area,
        year,
        arg_min(ancestor, steps) as counted_in
    from members
    inner join ancestors using (area)
    semi join (select * rename (area as ancestor) from members) using (measure, ancestor, year)
    where steps > 0
    group by all
),

inside as (
    select
        measure,
        counted_in as area,
        year,
        count(*) as subareas,
        sum(value) as in_subareas
    from members
    inner join nearest_above using (measure, area, year)
    group by all
)

select
    measure,
    area,
    year,
    kind,
    nationality as whole_nationality,
    sex as whole_sex,
    counted_in,
    coalesce(subareas, 0) as subareas,
    value - coalesce(in_subareas, 0) as remainder,
    measure = 'net_migrants' as is_signed,
    -- Areas that add to more than their parent, as rounded counts may, leave nobody over.
    subareas is null or if(is_signed, abs(remainder), remainder) > 0.001 as has_rows
from members
left join nearest_above using (measure, area, year)
left join inside using (measure, area, year)
