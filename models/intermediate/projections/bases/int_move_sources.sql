-- The year of moves by age, and the flows, that each level and base year takes: the latest by then, else the next.
-- Moves of one year and transitions over five are never mixed, so each has a row of its own.
with bases as (
    select
        level,
        year as base_year,
        list(area) as base_areas
    from {{ ref('int_chosen_counts') }}
    where is_wanted and open_age is not null and population > 0
    group by all
),

complete_schedules as (
    select
        level,
        area,
        year,
        basis,
        interval_years,
        nationality,
        sex
    from {{ ref('int_area_moves') }}
    inner join {{ ref('int_areas') }} using (area)
    where by_age and interval_years in (1, 5) and nationality != 'foreign'
    group by all
    -- A census may not ask those born since where they lived five years ago.
    having bool_and(in_migrants + out_migrants is not null or coalesce(interval_years = 5 and age_to < 5, false))
),

move_tables as (
    select
        level,
        year as moves_year,
        basis,
        interval_years,
        nationality,
        by_sex,
        list(area) as listed_areas
    from (
        select
            * exclude (sex),
            sex != 'total' as by_sex
        from complete_schedules
        group by all
        having count(*) = if(by_sex, 2, 1)
    )
    group by all
),

moves as (
    select * exclude (base_areas, listed_areas) from bases
    inner join move_tables using (level)
    where len(base_areas) > 1 and list_has_all(listed_areas, base_areas)
    qualify row_number() over (
        partition by level, base_year, interval_years
        order by moves_year > base_year, abs(moves_year - base_year), nationality desc, by_sex desc, basis asc
    ) = 1
),

matrices as (
    select
        *,
        if(has_ages, 'observed', 'all_ages') as flow_source
    from {{ ref('int_flow_matrices') }}
    where not is_extract
    union all by name
    select
        level,
        {{ migration_keys() }},
        'estimated' as flow_source
    from {{ ref('int_estimated_flows') }}
    group by all
    having count(migrants) = count(*)
),

flow_tables as (
    select
        level,
        interval_years,
        year as flow_year,
        basis as flow_basis,
        nationality as flow_nationality,
        flow_source,
        sex != 'total' as flows_by_sex,
        row_number() over (order by level, interval_years, year, basis, nationality, flow_source, flows_by_sex)::integer
            as flow_table
    from matrices
    where interval_years in (1, 5) and nationality != 'foreign'
    group by level, interval_years, year, basis, nationality, flow_source, flows_by_sex
    having count(*) = if(flows_by_sex, 2, 1)
)

select
    *,
    moves_year > base_year as moves_are_later,
    greatest(moves_year, flow_year) > base_year as flows_are_later
from moves
left join flow_tables using (level, interval_years)
qualify row_number() over (
    partition by level, base_year, interval_years
    order by
        flows_are_later asc, abs(flow_year - moves_year) asc, flow_year asc,
        list_position(['observed', 'estimated', 'all_ages'], flow_source) asc, flow_nationality desc,
        flows_by_sex desc, flow_basis asc
) = 1
