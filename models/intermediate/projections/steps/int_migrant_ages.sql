-- The sexes and ages of the migrants that a goal or an assumption adds without ages, by their group at the step's end.
-- They are those of the area's recorded entries or arrivals, else of an area above, else of the model schedule.
with wanted as (
    select
        runs.run,
        runs.base_year,
        runs.step_years,
        runs.open_age,
        unnest(assumptions.areas) as area
    from {{ ref('int_scenario_assumptions') }} as assumptions
    inner join {{ ref('int_runs') }} as runs using (scenario)
    where {{ takes_migrants_ages() }}
    union
    select
        run,
        base_year,
        step_years,
        open_age,
        unnest(areas) as area
    from {{ ref('int_goal_requests') }}
    where fault is null
),

recorded as (
    select
        area,
        year,
        nationality,
        'entries' as source,
        sex,
        by_age,
        age_from,
        age_to,
        entries as movers
    from {{ ref('int_international_moves') }}
    union all
    select
        area,
        year,
        nationality,
        'moves_' || basis as source,
        sex,
        by_age,
        age_from,
        age_to,
        in_migrants as movers
    from {{ ref('int_area_moves') }}
    where interval_years = 1
),

tables as (
    select
        area as source_area,
        year,
        nationality,
        source
    from recorded
    where by_age and sex = 'total' and nationality != 'foreign' and exists (select 1 from wanted)
    group by all
    having {{ strict_sum('movers') }} >= {{ fewest_events() }}
),

chosen as (
    select
        wanted.*,
        coalesce(tables.source_area, '') as source_area,
        coalesce(tables.year, wanted.base_year) as year,
        coalesce(tables.nationality, '') as nationality,
        coalesce(tables.source, 'model') as source
    from wanted
    inner join {{ ref('int_area_ancestors') }} as ancestors on wanted.area = ancestors.area
    left join tables on ancestors.ancestor = tables.source_area
    qualify row_number() over (
        partition by wanted.run, wanted.area
        order by
            tables.source is null asc, ancestors.steps asc, tables.nationality desc, tables.source asc,
            abs(tables.year - wanted.base_year) asc, tables.year asc
    ) = 1
),

counts as (
    select * from (select * rename (area as source_area) from recorded)
    semi join chosen using (source_area, year, nationality, source)
    union all by name
    select distinct
        '' as source_area,
        base_year as year,
        '' as nationality,
        'model' as source,
        'total' as sex,
        false as by_age,
        0 as age_from,
        1 as movers
    from wanted
),

by_age as ({{ movers_by_single_age('counts', 'source_area, year, nationality, source', 'movers') }})

select
    run,
    area,
    sex,
    age_from,
    source,
    sum(movers) as migrants
from (
    select
        *,
        {{ groups_at_step_end('age') }} as age_from
    from chosen
    inner join by_age using (source_area, year, nationality, source)
)
group by all
