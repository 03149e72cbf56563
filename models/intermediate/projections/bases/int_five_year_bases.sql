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
        coalesce(sum(if(open_age is null, 0, population)), 0) as aged_population,
        if(bool_or(population > 0 and open_age is not null), min(open_age), null) as highest_open_age,
        min(if(open_age is null, null, earlier_open_age)) as earlier_open_age,
        if(count(earlier_open_age) > 0, max(year - earlier_year), null) as period_years,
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

-- A register or an estimate with no count five years before takes the rates of change of the censuses just before it.
earlier_censuses as (
    select
        bases.level,
        bases.base_year,
        earlier.base_year as census_year,
        earlier.period_years as census_period_years,
        least(earlier.highest_open_age, earlier.earlier_open_age) as open_age_then,
        earlier.has_mortality and earlier.has_fertility and not earlier.schedules_are_later as had_schedules
    from bases
    inner join bases as earlier on bases.level = earlier.level and bases.base_year - earlier.base_year between 1 and 9
    where
        not bases.is_census and not (bases.has_earlier_ages and bases.period_years = 5)
        and earlier.is_census and earlier.has_earlier_ages and earlier.highest_open_age is not null
    qualify row_number() over (partition by bases.level, bases.base_year order by earlier.base_year desc) = 1
),

nation as (
    select
        year as base_year,
        population as national_population
    from counts
    where area = {{ nation() }}
),

-- A method takes the best moves that have all it needs. Transitions date from the middle of their five years.
moves as (
    select
        methods.method,
        sources.* replace (
            if(methods.needs_flows, sources.flow_table, null) as flow_table
        ),
        if(methods.needs_flows, sources.flows_are_later, sources.moves_are_later) as is_later
    from {{ ref('int_move_sources') }} as sources
    inner join methods on methods.needs_moves
    qualify row_number() over (
        partition by methods.method, level, base_year
        order by
            methods.needs_flows and sources.flow_table is null asc, is_later asc,
            abs(base_year - moves_year + (interval_years - 1) / 2) asc, interval_years asc
    ) = 1
),

-- What is loaded, whether or not it is whole.
loaded as (
    select
        (
            select {{ listed('level') }} from {{ ref('int_area_moves') }}
            inner join {{ ref('int_areas') }} using (area)
            where by_age and interval_years = 5
        ) as levels_with_transitions,
        (select {{ listed('level') }} from {{ ref('int_flow_matrices') }}) as levels_with_flows
),

offers as (
    select
        methods.* replace (if(moves.interval_years = 5, 'transitions', methods.rates_source) as rates_source),
        bases.*,
        censuses.* exclude (level, base_year),
        moves.moves_year,
        moves.flow_table,
        coalesce(moves.is_later, false) as moves_are_later,
        nation.national_population,
        bases.has_mortality and bases.has_fertility and not bases.schedules_are_later as has_schedules_by_then,
        -- With transitions, the country's cohort ratios can stand in for schedules.
        methods.needs_moves
        and coalesce(moves.interval_years = 5, list_contains(levels_with_transitions, bases.level)) as has_transitions,
        methods.needs_schedules and (has_schedules_by_then or not has_transitions or not bases.has_earlier_ages)
            as takes_schedules,
        if(moves.moves_year is null, list_contains(levels_with_flows, bases.level), moves.flow_table is not null)
            as has_flows
    from bases
    cross join methods
    cross join loaded
    left join moves on methods.method = moves.method and bases.level = moves.level and bases.base_year = moves.base_year
    left join earlier_censuses as censuses
        on methods.censuses_stand_in and bases.level = censuses.level and bases.base_year = censuses.base_year
    left join nation on bases.base_year = nation.base_year
)

select
    method,
    step_years,
    level,
    base_year,
    rates_source,
    depth,
    coalesce(census_year, base_year) as past_year,
    coalesce(census_period_years, period_years) as period_years,
    is_census,
    is_register,
    if(needs_ages, aged_areas, counted_areas)::integer as areas,
    -- A census of a few areas is a later count for a projection of them all, and no base to choose.
    2 * if(needs_ages, aged_population, population) < max(if(needs_ages, aged_population, population)) over (
        partition by method, level, is_census order by base_year range 10 preceding
    ) as is_partial,
    coalesce(
        {{ adds_up_to('counted_leaves', '(select max(smallest_areas) from ' ~ ref('int_areas') ~ ')',
            'population', 'national_population') }},
        false
    ) and areas = counted_areas as covers_nation,
    case
        when needs_earlier_ages or rates_source = 'transitions'
            then least(highest_open_age, earlier_open_age, open_age_then)
        when needs_ages then highest_open_age
    end as highest_open_age,
    list_filter([
        if(needs_ages and offers.highest_open_age is null, 'ages', null),
        if(needs_earlier_ages and not has_earlier_ages and census_year is null, 'earlier_ages', null),
        if(needs_earlier_total and not has_earlier_total, 'earlier_total', null),
        if(takes_schedules and not has_mortality, 'mortality', null),
        if(takes_schedules and not has_fertility, 'fertility', null),
        if(needs_moves and moves_year is null, 'moves', null),
        if(needs_flows and not has_flows, 'flows', null),
        if(needs_events and not has_events, 'events', null)
    ], lambda need: need is not null) as unmet_needs,
    unmet_needs[1] as missing,
    takes_schedules and schedules_are_later or moves_are_later as uses_later_data,
    has_mortality,
    has_mortality and has_fertility as has_schedules,
    -- Pooled rates use schedules where there are any by the base year.
    takes_schedules or rates_source = 'pooled' and has_schedules_by_then and coalesce(had_schedules, true)
        as splits_change,
    needs_moves as has_gross_moves,
    moves_year,
    flow_table
from offers
