with scenarios as (
    select * from {{ ref('int_projection_runs') }}
    where scenario is not null
),

areas as (
    select * from {{ ref('int_areas') }}
),

counts as (
    select * rename (year as base_year) from {{ ref('int_projection_counts') }}
),

bases as (
    select
        level,
        base_year,
        bool_or(needs_ages) as needs_ages,
        bool_or(splits_change) as splits_change,
        bool_or(method in ('recommended', 'nmr', 'ccr')) as needs_past
    from scenarios
    group by all
),

base_counts as (
    select * from counts
    inner join bases using (level, base_year)
),

schedules as (
    {% for what, model in {
        'mortality': 'int_projection_mortality_sources', 'fertility': 'int_projection_fertility',
    }.items() %}
        select distinct
            '{{ what }}' as what,
            area,
            year as base_year,
            {{ schedule_source() }} as source,
            schedule_year
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

from_abroad as (
    select scenario from {{ ref('int_projection_assumptions') }}
    where component = 'migration' and change in ('add', 'target') and coalesce(area = {{ nation() }}, true)
),

totals as (
    select
        run,
        area,
        max(year) as year,
        arg_max(population, year) / nullif(arg_min(population, year), 0) as multiple
    from {{ ref('projection_summary') }}
    inner join scenarios using (scenario, level)
    group by all
)

{{ issue_columns() }}

union all by name
select
    'warning' as severity,
    'area_not_projected' as issue,
    area,
    base_year as year,
    format(
        'The area has no population{} for {}. Projections{} from that year leave it out, and with it any larger area '
        'whose own count they then miss.',
        if(population is null, '', ' by sex and five-year age'), base_year, if(population is null, '', ' by age')
    ) as message
from bases
inner join areas using (level)
left join counts using (level, area, base_year)
-- A code that has fallen out of use is not missed where the others hold everyone.
where
    population is not null and needs_ages and open_age is null
    or population is null and area in (select area from counts)
    and (
        level, base_year) not in (
        select (level, base_year) from scenarios
        where covers_nation
    )

union all by name
select
    if(is_disrupted, 'warning', 'note') as severity,
    if(is_disrupted, 'disrupted_area', 'borrowed_rates') as issue,
    area,
    base_year as year,
    population - earlier_population as amount,
    if(
        is_disrupted,
        format('The count went from {:,.0f} to {:,.0f} in five years, too far to last', earlier_population, population),
        format('There is no population by age for {}', base_year - 5)
    ) || ': the area takes the rates of change of the areas around it.' as message
from base_counts
where is_disrupted or needs_past and open_age is not null and earlier_open_age is null

union all by name
select
    if(source = 'own' and schedule_year < base_year, 'warning', 'note') as severity,
    format('{}_{}', if(source = 'own', 'old', source), what) as issue,
    base_year as year,
    count(*) as amount,
    format(
        'At level {}, the {} of {} of the areas comes from {}. projection_parameters names each schedule.',
        level, what, count(*),
        case source
            when 'own' then 'a schedule five or more years old, as there is no total to scale it to'
            when 'scaled' then 'an earlier schedule or a larger area''s, scaled to their own total'
            else 'a larger area'
        end
    ) as message
from schedules
inner join base_counts using (area, base_year)
where splits_change and (source != 'own' or schedule_year <= base_year - 5)
group by what, source, level, base_year, schedule_year < base_year

union all by name
select
    'note' as severity,
    'later_data' as issue,
    base_year as year,
    format('Scenario {} uses rates from after its base year, as there are none by then. It has no interval.', scenario)
        as message
from scenarios
where uses_later_data

union all by name
select
    'note' as severity,
    'no_components' as issue,
    base_year as year,
    format(
        'Scenario {} projects by ratios between counts. With a life table and births by age, it would tell births, '
        'deaths and migration apart.',
        scenario
    ) as message
from scenarios
where method = 'recommended' and not splits_change

union all by name
select
    'note' as severity,
    'no_international_migration' as issue,
    base_year as year,
    format(
        'Scenario {} has no international migration: {}. For net immigration, assume migration,add with no area.',
        scenario,
        if(
            needs_moves,
            method || ' moves people within the country alone',
            format(
                'it balances net migration to zero, as if its {} areas were a closed country. '
                'balance_migration = false keeps their past gain or loss',
                areas
            )
        )
    ) as message
from scenarios
anti join from_abroad using (scenario)
where (needs_moves or method = 'nmr' and balance_migration) and control is null

union all by name
select
    'warning' as severity,
    'clipped_population' as issue,
    min(end_year) as year,
    sum(clipping) as amount,
    format(
        'Scenario {} would go below zero in {} of its areas. {:,.1f} persons were added, as the component clipping.',
        scenario, count(distinct area), sum(clipping)
    ) as message
from {{ ref('projection_components') }}
semi join scenarios using (scenario, level)
where sex = 'total' and clipping > 1e-6
group by scenario

union all by name
select
    'warning' as severity,
    'clipped_out_migration_table' as issue,
    area,
    base_year as year,
    min(age_from) as amount,
    format(
        'From age {}, the independent probabilities of dying and of leaving add up to more than 1, and are scaled '
        'down. Competing decrements avoid this.',
        min(age_from)
    ) as message
from {{ ref('int_out_migration_tables') }}
where is_clipped
group by area, base_year

union all by name
select
    'warning' as severity,
    'implausible_growth' as issue,
    area,
    year,
    multiple as amount,
    format('Scenario {} multiplies the population by {:,.1f}. Its rates are unlikely to last.', scenario, multiple)
        as message
from totals
inner join scenarios using (run)
where multiple > pow(1.25, (end_year - base_year) / 5) and multiple > 3
