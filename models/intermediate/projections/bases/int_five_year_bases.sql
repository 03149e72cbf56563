-- Each method of five-year steps at each level and base year: whether the data allow it, and if not, what is missing.
with methods as (
    select * from {{ ref('int_methods') }}
    where step_years = 5 and not needs_rates
),

counts as (
    select * from {{ ref('int_chosen_counts') }}
),

first_years as (
    select
        area,
        kind = 'register' as is_register,
        min(year) as first_year
    from counts
    group by all
),

mortality as (
    select distinct
        area,
        year,
        is_later
    from {{ ref('int_mortality_sources') }}
    where not is_model
),

fertility as (
    select distinct
        area,
        year,
        is_later as fertility_is_later
    from {{ ref('int_fertility_schedules') }}
),

events as (
    select
        area,
        year,
        true as has_events
    from ({{ yearly_events('int_births', 'births') }})
    inner join ({{ yearly_events('int_deaths', 'deaths') }}) using (area, year)
),

bases as (
    select
        level,
        year as base_year,
        min(depth) as depth,
        bool_or(kind = 'census') as is_census,
        bool_or(is_register) as is_register,
        count(*) as counted_areas,
        count_if(open_age is not null) as aged_areas,
        sum(smallest_areas) as counted_leaves,
        sum(population) as population,
        if(bool_or(population > 0 and open_age is not null), min(open_age), null) as highest_open_age,
        min(if(open_age is null, null, earlier_open_age)) as earlier_open_age,
        -- An area with no past borrows its parent's, but most must have their own.
        2 * count(open_age + earlier_open_age) >= count(open_age) as has_earlier_ages,
        2 * count_if(first_year < year) >= count(*) as has_earlier_total,
        bool_and(open_age is null or mortality.is_later is not null) as has_mortality,
        bool_and(open_age is null or fertility_is_later is not null) as has_fertility,
        coalesce(bool_or(mortality.is_later or fertility_is_later), false) as schedules_are_later,
        bool_and(coalesce(has_events and first_year < year, false)) as has_events
    from (select
        *,
        kind = 'register' as is_register
    from counts)
    inner join {{ ref('int_areas') }} using (level, area)
    inner join first_years using (area, is_register)
    left join mortality using (area, year)
    left join fertility using (area, year)
    left join events using (area, year)
    where is_wanted
    group by level, year
),

-- A register or an estimate with no past of its own can take the rates of change of the censuses just before it.
earlier_censuses as (
    select
        bases.level,
        bases.base_year,
        earlier.base_year as census_year,
        least(earlier.highest_open_age, earlier.earlier_open_age) as open_age_then,
        earlier.has_mortality and earlier.has_fertility and not earlier.schedules_are_later as had_schedules
    from bases
    inner join bases as earlier on bases.level = earlier.level and bases.base_year - earlier.base_year between 1 and 9
    where
        not bases.is_census and not bases.has_earlier_ages
        and earlier.is_census and earlier.has_earlier_ages and earlier.highest_open_age is not null
    qualify row_number() over (partition by bases.level, bases.base_year order by earlier.base_year desc) = 1
),

nation as (
    select
        year as base_year,
        population as national_population
    from counts
    where area = {{ nation() }}
)

select
    methods.method,
    methods.step_years,
    bases.level,
    bases.base_year,
    bases.depth,
    coalesce(censuses.census_year, bases.base_year) as past_year,
    bases.is_census,
    bases.is_register,
    if(needs_ages, bases.aged_areas, bases.counted_areas)::integer as areas,
    coalesce(
        {{ adds_up_to('counted_leaves', '(select max(smallest_areas) from ' ~ ref('int_areas') ~ ')',
            'population', 'national_population') }},
        false
    ) and areas = counted_areas as covers_nation,
    if(needs_ages, least(bases.highest_open_age, if(needs_earlier_ages, earlier_open_age, null), open_age_then), null)
        as highest_open_age,
    case
        when needs_ages and bases.highest_open_age is null then 'ages'
        when needs_earlier_ages and not has_earlier_ages and census_year is null then 'earlier_ages'
        when needs_earlier_total and not has_earlier_total then 'earlier_total'
        when needs_schedules and not has_mortality then 'mortality'
        when needs_schedules and not has_fertility then 'fertility'
        when needs_moves and moves_year is null then 'moves'
        when needs_flows and flow_year is null then 'flows'
        when needs_events and not has_events then 'events'
    end as missing,
    coalesce(
        needs_schedules and schedules_are_later or needs_moves and moves_are_later or needs_flows and flows_are_later,
        false
    ) as uses_later_data,
    bases.has_mortality,
    bases.has_mortality and bases.has_fertility as has_schedules,
    -- Pooled rates use schedules where there are any by the base year.
    needs_schedules
    or rates_source = 'pooled' and has_schedules and not schedules_are_later and coalesce(had_schedules, true)
        as splits_change,
    methods.needs_moves as has_gross_moves,
    if(needs_moves, moves.moves_year, null) as moves_year,
    if(needs_flows, moves.flow_table, null) as flow_table
from bases
cross join methods
left join {{ ref('int_move_sources') }} as moves on bases.level = moves.level and bases.base_year = moves.base_year
left join earlier_censuses as censuses
    on methods.censuses_stand_in and bases.level = censuses.level and bases.base_year = censuses.base_year
left join nation on bases.base_year = nation.base_year
