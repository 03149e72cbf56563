-- The earlier year with which each level's count is compared: five years before, else the nearest to that.
with counts as (
    select
        level,
        year,
        kind,
        count_if(open_age is not null and population > 0) as aged_areas,
        count_if(is_chosen) as chosen_areas
    from {{ ref('int_count_candidates') }}
    group by all
),

-- A register counts other people than a census does. An estimate's error would swamp a short period after it.
comparable as (
    select
        later.level,
        later.year,
        later.kind,
        later.year - earlier.year as years
    from counts as later
    inner join counts as earlier
        on later.level = earlier.level and later.year - earlier.year between 1 and {{ longest_period() }}
    where
        later.aged_areas > 0 and 2 * earlier.aged_areas >= later.aged_areas
        and (later.kind = earlier.kind or years = 5 and 'register' not in (later.kind, earlier.kind))
),

nearest as (
    select
        level,
        year,
        kind,
        arg_min(years, abs(ln(years / 5))) as years
    from comparable
    group by all
)

select
    level,
    year,
    kind,
    year - coalesce(nearest.years, 5) as earlier_year,
    row_number() over (partition by level, year order by counts.chosen_areas desc, kind asc) = 1 as is_usual
from counts
left join nearest using (level, year, kind)
where counts.chosen_areas > 0
