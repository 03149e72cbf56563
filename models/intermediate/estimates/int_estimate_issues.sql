{% set chain = 'area, nationality, sex, base_year' %}

with areas as (
    select
        *,
        count(*) over (partition by level) as areas_in_level
    from {{ ref('int_areas') }}
),

totals as (
    select * from {{ ref('int_estimate_totals') }}
),

ages as (
    select * from {{ ref('int_estimates_by_age') }}
),

breaks as (
    select * from totals
    where not is_estimated
    qualify year = min(year) over (partition by {{ chain }})
),

meanings (assumption, meaning) as (
    values
    ('missing', 'not given, so taken to change nothing'),
    ('apportioned', 'calendar years are apportioned to the estimate year by months'),
    ('from_one_year', 'one calendar year stands for the estimate year, as the other is missing'),
    ('split_by_sex', 'the count for both sexes is split by the sex ratio at birth or in the census'),
    ('from_register', 'taken from the change in registered foreign residents'),
    ('shared_by_census', 'the national count is shared among the areas by the census'),
    ('everyone_for_citizens', 'the count for everyone stands for the citizens'),
    ('citizens_only', 'only citizens are counted'),
    ('citizens_not_prorated', 'foreigners are not given, so citizens get no share of any unknown nationality'),
    ('groups_split', 'age groups are split evenly over their single ages'),
    ('between_cohorts', 'age at the event is split between the two cohorts that pass through it'),
    ('without_ages', 'not given by age, so spread over all ages'),
    ('graduated', 'five-year groups are graduated to single ages'),
    ('life_table', 'not given by age, so spread by a life table'),
    ('model_mortality', 'not given by age, so spread by a model curve'),
    ('census_net_rates', 'not given by age, so spread by the net rates between the last two censuses'),
    ('moves_of_another_year', 'not given by age, so spread as the moves of another year'),
    ('model_migration', 'not given by age, so spread by a model curve'),
    ('totals_only', 'not estimated, for want of a census by age'),
    ('chain_ended', 'births or deaths are missing, so there is no estimate from this year until the next census')
),

assumed as (
    select * from {{ ref('int_estimate_assumptions') }}
    union all by name
    select distinct
        area,
        year,
        nationality,
        case when births is not null then 'deaths' when deaths is not null then 'births' else 'births and deaths' end
            as component,
        'chain_ended' as assumption
    from breaks
    where not has_vital_events
),

-- What holds for a whole level is said once. So is a note on part of it; a warning names up to 50 areas.
by_level as (
    select
        *,
        assumption in ('missing', 'chain_ended', 'citizens_not_prorated') as is_warning,
        count(*) over (partition by level, year, nationality, component, assumption) as areas_alike,
        if(is_warning and areas_alike < areas_in_level and areas_alike <= 50, area, null) as named_area
    from assumed
    inner join areas using (area)
),

fits as (
    select distinct * exclude (area, unfitted, populations, whole_persons) from {{ ref('int_area_estimates') }}
),

sums_of_areas as (
    select
        parent as area,
        year,
        nationality,
        sex,
        base_year,
        sum(population) as summed,
        sum(smallest_areas) as covered
    from totals
    inner join areas using (area)
    where is_estimated
    group by all
),

-- The fit would remove from the areas whatever moves at some age their country does not have.
moves_in_country as (
    select
        year,
        nationality,
        sex,
        age_from,
        sum(value) as net,
        sum(abs(value)) as gross
    from {{ ref('int_estimate_ages') }}
    inner join areas using (area)
    semi join (
        select * from fits
        where has_parent_ages and status = 'converged'
    ) using (parent, year, sex)
    where component = 'net_migrants' and parent = {{ closed_country() }}
    group by all
)

{{ issue_columns() }}

union all by name
select
    if(is_warning, 'warning', 'note') as severity,
    if(assumption = 'missing', 'component_missing', assumption) as issue,
    named_area as area,
    year,
    format(
        'Estimates ({}; {}): {}: {}.{}',
        array_to_string(list_sort(list(distinct nationality)), ', '),
        array_to_string(list_sort(list(distinct level)), ', '),
        component,
        meaning || if(assumption = 'chain_ended', format(' (it needs those of {} and {})', year - 1, year), ''),
        if(count(distinct by_level.area) > 50, format(' It holds for {} areas.', count(distinct by_level.area)), '')
    ) as message
from by_level
inner join meanings using (assumption)
group by is_warning, assumption, named_area, year, component, meaning

union all by name
select
    'warning' as severity,
    'population_below_zero' as issue,
    area,
    year,
    population as amount,
    format(
        'Estimates ({} {}): the components give {:.1f} persons, so there is no estimate until the next census.',
        nationality, sex, population
    ) as message
from breaks
where has_vital_events

union all by name
select
    'warning' as severity,
    'age_group_below_zero' as issue,
    area,
    year,
    sum(shortfall) as amount,
    format(
        'Estimates ({} {}): the components give {:.3g} persons at the ages from {}, which are null.',
        nationality, sex, amount, array_to_string(list_sort(list(age_from)), ', ')
    ) as message
from ages
where shortfall is not null
group by area, year, nationality, sex

union all by name
select distinct
    'warning' as severity,
    'whole_persons_not_found' as issue,
    area,
    year,
    format('Estimates ({} {}): no whole persons by age keep both margins, so they are null.', nationality, sex)
        as message
from ages
where {{ setting('estimates_whole_persons') }} and population is not null and whole_persons is null

union all by name
select
    if(abs(summed - population) > {{ rounding_allowance('population') }}, 'warning', 'note') as severity,
    'areas_differ_from_parent' as issue,
    area,
    year,
    summed - population as amount,
    format(
        'Estimates ({} {}): the areas within it add to {:.1f}, and its own estimate is {:.1f}. '
        || 'Their components do not add up to its own, or their moves do not balance.',
        nationality, sex, summed, population
    ) as message
from totals
inner join sums_of_areas using ({{ chain }}, year)
inner join areas using (area)
where is_estimated and covered = smallest_areas and abs(summed - population) >= 0.5

union all by name
select
    'warning' as severity,
    'moves_do_not_cancel' as issue,
    {{ nation() }} as area,
    year,
    sum(abs(net)) as amount,
    format(
        'Estimates ({} {}): the areas'' net moves by age miss zero by {:.1f} persons, whom the fit removes. '
        || 'If the top area is not a whole country, give it another level in areas.',
        nationality, sex, amount
    ) as message
from moves_in_country
group by year, nationality, sex
having amount > greatest(2, 0.1 * sum(gross))

union all by name
select
    'warning' as severity,
    'ages_' || status as issue,
    coalesce(worst_area, parent) as area,
    year,
    error as amount,
    format(
        'Estimates ({} {}): {} by {:.4g} persons after {} rounds. {}',
        nationality, sex, {{ fit_failure() }}, error, rounds,
        if(
            status = 'not_converged' and {{ setting('estimates_ipf_rounds') }} > 0,
            'The last round is published, as estimates_ipf_rounds asks.',
            'The areas within ' || parent || ' have no estimates by age until the next census.'
        )
    ) as message
from fits
where status != 'converged'

union all by name
select distinct
    'note' as severity,
    'ages_not_fitted_to_parent' as issue,
    parent as area,
    year,
    'Estimates: it or an area within it has no ages, so the other areas are scaled to their own totals only.' as message
from fits
where status = 'converged' and not has_parent_ages

union all by name
select * from {{ ref('int_estimated_flow_issues') }}
