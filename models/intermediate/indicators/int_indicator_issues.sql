with systems as (
    select * from {{ ref('int_migration_systems') }}
),

matrices as (
    select * from {{ ref('int_flow_matrices') }}
),

area_totals as (
    select * from {{ ref('int_area_totals') }}
),

margins as (
    select
        area,
        {{ migration_keys() }},
        is_listed,
        area_totals.source,
        greatest(
            flows.in_migrants - area_totals.in_migrants, flows.out_migrants - area_totals.out_migrants
        ) as excess
    from {{ ref('int_flow_areas') }} as flows
    inner join matrices using (matrix)
    inner join area_totals using (area, {{ migration_keys() }})
)

{{ issue_columns() }}

union all by name
select
    'warning' as severity,
    'moves_do_not_balance' as issue,
    year,
    imbalance as amount,
    format('{}, {} {}: net moves add to {:.0f}, not zero. M counts out-migrants.', level, nationality, sex, imbalance)
        as message
from systems
where is_closed and abs(imbalance) >= 0.5

union all by name
select distinct
    if(is_closed, 'note', 'warning') as severity,
    if(is_closed, 'system_is_part_of_country', 'no_national_indicators') as issue,
    year,
    areas as amount,
    format(
        '{}: {} areas have moves, and they do not cover the country. {}',
        level, areas, if(
            is_closed,
            'The national indicators describe them alone, and margins of flows count only the moves among them.',
            'Only area figures are given.'
        )
    ) as message
from systems
where not covers_country or not is_closed

union all by name
select
    'warning' as severity,
    'no_denominator' as issue,
    {{ shared_value('area') }} as area,
    year,
    count(distinct area) as amount,
    format(
        '{}: {} areas have moves but no {} population within a year, so their rates and the national ones are null.',
        level, amount, nationality
    ) as message
from area_totals
where population is null
group by level, year, nationality

union all by name
select distinct
    'note' as severity,
    'denominator_from_other_year' as issue,
    year,
    format('{}: {} rates are taken over the population of {}.', level, nationality, population_year) as message
from area_totals
where population_year != year

union all by name
select
    'warning' as severity,
    'flows_exceed_moves' as issue,
    area,
    year,
    max(excess) as amount,
    format('Its flows add to {:.0f} more than its in- or out-migrants in moves, which are used.', amount) as message
from margins
where excess >= 0.5
group by area, year

union all by name
select distinct
    'warning' as severity,
    'area_without_flows' as issue,
    area,
    year,
    'It has a population but is in no flow, so its flows are taken as zero.' as message
from margins
where not is_listed and source = 'flows'

union all by name
select distinct
    'warning' as severity,
    'flows_are_an_extract' as issue,
    year,
    format('{}: the flows cover only a few origins or destinations. They give no margins or indicators.', level)
        as message
from matrices
where is_extract

union all by name
select distinct
    'warning' as severity,
    'flows_are_one_sided' as issue,
    year,
    format(
        '{}: the flows have "other" at one end only, so they give no {}-migrants. Add the rows for the other end, '
        || 'or one with a count of 0 if there are no such moves.',
        level, if(has_all_arrivals, 'out', 'in')
    ) as message
from matrices
where not is_extract and not (has_all_arrivals and has_all_departures)

union all by name
select
    'warning' as severity,
    'flows_across_levels' as issue,
    year,
    count(*) as amount,
    format(
        '{} flows have no two listed ends on one level, and are in no matrix or margin. Write a larger area 13 as '
        || '"other:13" to count its moves with a smaller one.',
        amount
    ) as message
from {{ ref('int_flow_counts') }}
where given_level is null
group by year

union all by name
select
    'note' as severity,
    'incomplete_year' as issue,
    year,
    'Some moves or flows are given for fewer than twelve months, and make no year.' as message
from (
    select year from {{ ref('int_flow_counts') }}
    anti join {{ ref('int_flow_slices') }} using (given_level, {{ migration_keys() }})
    where given_level is not null
    union distinct
    select year from {{ ref('stg_moves') }}
    anti join {{ ref('int_given_moves') }} using (area, {{ migration_keys() }})
    where month is not null
)

union all by name
select distinct
    'warning' as severity,
    'count_missing' as issue,
    area,
    year,
    'moves or flows: a count is blank or an age group is absent, so what needs it is null.' as message
from {{ ref('int_area_moves') }}
inner join {{ ref('int_areas') }} using (area)
left join matrices using (level, {{ migration_keys() }})
where
    net_migrants is null
    and (source = 'flows' and has_all_arrivals and has_all_departures or in_migrants is null and out_migrants is null)

union all by name
select
    'warning' as severity,
    'distance_missing' as issue,
    area,
    min(year) as year,
    'Some of its flows have no distance, so its own and the national distances are null. '
    || 'Give coordinates or distances for all areas.' as message
from {{ ref('int_distance_bands') }}
inner join matrices using (matrix)
where band is null and breakdown = 'origin'
group by area

union all by name
select distinct
    'note' as severity,
    'pairs_cover_part_of_moves' as issue,
    year,
    100 - pair_coverage as amount,
    format(
        '{}, {} {}: the listed pairs hold {:.1f}% of the moves. Pair indicators take the rest as zero flows.',
        level, nationality, sex, pair_coverage
    ) as message
from {{ ref('migration_indicators') }}
where pair_coverage < 99.999
