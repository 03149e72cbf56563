-- The counts after each outset's base, at every level, as series that start by the base's day where they can.
-- `moment` is in years since that day. A census is a point of the estimates too, since they carry it forward.
with outsets as (
    select distinct * exclude (run) from {{ ref('int_outsets') }}
),

counts as (
    select * from {{ ref('int_count_candidates') }}
    inner join {{ ref('int_count_days') }} using (area, kind, year)
),

bases as (
    select
        outsets.*,
        counts.area,
        counts.kind as base_kind,
        counts.year_gone as base_year_gone,
        counts.population as base_population
    from outsets
    inner join counts on outsets.base_year = counts.year
    qualify row_number() over (
        partition by outset, area order by (takes_register and kind = 'register') desc, is_chosen desc
    ) = 1
),

dated as (
    select
        outset,
        base_year,
        area,
        base_kind,
        base_population,
        kind,
        year,
        population,
        year - base_year + if(kind = 'census', 0, year_gone - base_year_gone) as moment,
        count_if(kind = 'estimate') over (partition by outset, area, year) > 0 as has_estimate
    from bases
    inner join counts using (area)
    -- A register counts other people than a census does, so only a register's change can carry it on.
    where year between base_year - 5 and known_until and if(kind = 'census', base_kind != 'register', population > 0)
),

in_series as (
    select
        * exclude (has_estimate),
        kind as series
    from dated
    where kind = 'register' or year >= base_year
    union all by name
    select
        * exclude (has_estimate),
        unnest(case
            when kind = 'census' and not has_estimate then ['estimate']
            when kind = 'estimate' and kind = base_kind and year = base_year then ['census']
        end) as series
    from dated
    where year >= base_year
    -- A base that is an estimate stands for the census of its year.
    qualify kind = 'census' or not bool_or(kind = 'census') over (partition by outset, area, year)
)

select * from in_series
window
    whole as (partition by outset, area, series),
    in_time as (whole order by moment, year)
qualify bool_or(moment > 0 and kind = series) over whole and coalesce(lead(moment) over in_time > 0, true)
