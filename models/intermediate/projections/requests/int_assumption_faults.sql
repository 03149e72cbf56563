-- What is wrong with each assumption, given its scenario and the data. The catalogue has each fault's words.
with bases as (
    select * from {{ ref('int_method_bases') }}
),

assumptions as (
    select
        assumptions.*,
        scenarios.rates_source,
        scenarios.mover,
        scenarios.follows,
        scenarios.has_components,
        coalesce(bases.has_gross_moves, false) as has_gross_moves,
        -- A past change needs the same kind of rates five years before.
        earlier.base_year is not null and earlier.missing is null and not earlier.uses_later_data
        and earlier.highest_open_age >= assumptions.open_age and assumptions.step_years = 5
        and scenarios.rates_source != 'given' and not scenarios.imposes_survival
        and (scenarios.rates_source != 'transitions' or component != 'out_migration')
        and coalesce(earlier.moves_year < bases.moves_year, true) as has_earlier_rates
    from {{ ref('int_scenario_assumptions') }} as assumptions
    left join bases using ({{ base_keys() }})
    left join {{ ref('int_scenario_requests') }} as scenarios using (scenario)
    left join bases as earlier
        on
            earlier.method = case
                when component in ('fertility', 'mortality') then {{ method_with('schedules', 'nobody') }}
                when component = 'migration' then {{ method_with('schedules', 'net_rates') }}
                else assumptions.method
            end
            and assumptions.level = earlier.level and assumptions.base_year = earlier.base_year + 5
            and earlier.step_years = 5 and earlier.rates = ''
    anti join (
        select * from {{ ref('int_scenario_faults') }}
        where has_no_base
    ) using (scenario)
    where assumptions.source_file is not null
),

with_choices as (
    select
        * exclude (covariate_paths),
        (
            select {{ listed('scenario') }} from {{ ref('int_scenario_requests') }}
            where purpose = 'scenario'
        ) as scenarios,
        (select {{ listed('name') }} from {{ source('raw', 'covariates') }}) as covariates,
        list_filter(areas, lambda code: not list_contains(coalesce(covariate_areas, []), code)) as areas_without_value,
        (select {{ listed('dwelling_type') }} from {{ ref('int_dwelling_occupants') }}) as dwelling_types,
        base_year + 1 as first_year,
        base_year - 5 as earlier_year
    from assumptions
)

select
    source_file,
    source_line,
    'assumption.' || case
        when method is null then 'scenario_not_known'
        when rates_source = 'totals' then 'no_rates'
        when areas is null then 'area_not_projected'
        when dwellings is not null and persons is null then 'dwelling_type_not_known'
        when dwellings is not null and until_year not between first_year and end_year then 'homes_outside'
        when age_from > open_age or age_to >= open_age then 'splits_open_group'
        when greatest(from_year, base_year) >= least(until_year, end_year) then 'years_outside'
        when
            not has_components and not (
                component = 'fertility' and change = 'multiply' and age = 'total'
                or component = 'migration' and change = 'add'
            )
            then 'no_components'
        when component in ('in_migration', 'out_migration') and not has_gross_moves then 'no_gross_moves'
        when
            component = 'migration' and mover = 'nobody' and follows is null and change not in ('add', 'target')
            then 'no_migration'
        when component = 'migration' and has_gross_moves and change in ('constant', 'extrapolate', 'covariate')
            then 'no_net_rates'
        when change = 'extrapolate' and not has_earlier_rates then 'no_trend'
        when change != 'covariate' then null
        when not list_contains(covariates, covariate) then 'covariate_not_known'
        when len(areas_without_value) > 0 then 'covariate_has_gaps'
        when value is null and (len(covariate_areas) < 3 or distinct_base_values < 2) then 'covariate_does_not_vary'
    end as fault,
    to_json(with_choices) as details
from with_choices
where fault is not null
