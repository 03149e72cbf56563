-- The warnings of data_issues tell an operator what to mend. A reader is told what they mean for the figures shown.
create temporary table cautions as
with meanings (meaning, issues) as (
    values
    ('sums_differ', ['ages_far_from_total', 'parts_differ_from_total']),
    ('count_missing', ['count_missing', 'age_group_missing']),
    ('count_dates_differ', ['count_dates_differ']),
    ('summed', ['summed_from_listed_areas']),
    ('mortality_doubtful', ['life_table_impossible', 'life_table_not_usable', 'deaths_do_not_fit_life_table']),
    ('mortality_distant', ['life_table_distant']),
    ('rough_estimate', ['component_missing', 'areas_differ_from_parent', 'population_below_zero']),
    ('moves_incomplete', ['area_without_flows', 'flows_are_of_one_area', 'flows_across_levels']),
    ('moves_differ', ['flows_exceed_moves', 'moves_do_not_balance', 'national_moves_not_used']),
    ('unknown_ends', ['flows_with_unknown_end']),
    ('moves_include_abroad', ['moves_include_abroad']),
    ('other_period', ['fiscal_year', 'one_month']),
    ('absent_from_census', ['area_absent_from_census']),
    ('part_of_country', ['areas_taken_as_country', 'census_survival_not_national']),
    ('rate_incomplete', [
        'cohorts_do_not_chain', 'rate_out_of_range', 'interval_does_not_fit_ages', 'survival_ratio_not_used'
    ]),
    ('boundary', ['possible_boundary_change', 'not_restated']),
    ('not_projected', ['area_left_out', 'area_not_projected']),
    ('empty_base', ['empty_base']),
    ('disrupted', ['disrupted_area']),
    ('assumption_idle', ['assumption_overtaken', 'control_cancels_assumption']),
    ('band_rough', ['band_does_not_fit']),
    ('fertility_doubtful', ['children_without_mothers', 'mother_ages_assumed']),
    ('clipped', ['clipped_population', 'clipped_out_migration_table']),
    ('no_migration', ['given_rates_without_migration']),
    ('weak_method', ['headline_falls_back', 'uneven_period']),
    ('households_doubtful', ['households_far_from_rates', 'institutions_not_used']),
    ('implausible_growth', ['implausible_growth']),
    ('abroad_rough', ['international_incomplete']),
    ('later_count_not_used', ['later_count_not_used']),
    ('old_rates', ['old_fertility', 'old_mortality', 'old_moves']),
    -- These are about tables that the report does not show, or are said beside their figure.
    (null, [
        'age_group_below_zero', 'ages_empty_margin', 'ages_margins_disagree', 'ages_not_converged', 'chain_ended',
        'citizens_not_prorated', 'flow_margin_not_usable', 'flows_empty_margin', 'flows_margins_disagree',
        'flows_not_converged', 'flows_too_large', 'model_migration', 'moves_do_not_cancel', 'whole_persons_not_found',
        'goal_not_open'
    ])
),

warnings as (
    select
        details.*,
        if(meanings.issues is null, 'unconfirmed', meanings.meaning) as meaning,
        -- Only its sentence says which scenario a warning is about.
        (
            select arg_max(scenarios.scenario, length(scenarios.scenario)) from scenarios
            where regexp_matches(details.message, '[Ss]cenario ' || regexp_escape(scenarios.scenario) || '[ ,]')
        ) as scenario
    from data_issue_details as details
    left join meanings on list_contains(meanings.issues, details.issue)
    where details.severity = 'warning'
    union all by name
    select
        *,
        year as last_year,
        'partly_absent' as meaning
    from partly_absent
    semi join quoted using (area)
),

-- One that names no area is everyone's, unless it is about the country's moves. A head is told of its parts'.
concerned as (
    select
        subjects.area as key,
        warnings.*
    from warnings
    inner join subjects on warnings.subject != 'indicator' or subjects.parent is null
    where warnings.area is null
    union all
    select
        unnest([places.area, places.head]) as key,
        warnings.*
    from warnings
    inner join places using (area)
)

select
    key,
    meaning,
    if(area = key, null, area) as part,
    scenario,
    year,
    last_year
from concerned
where
    key in (select subjects.area from subjects) and meaning is not null
    and (meaning != 'rough_estimate' or key in (select own_estimates.area from own_estimates))
    and (meaning != 'mortality_distant' or (area, last_year) in (
        select (rates.area, rates.end_year) from headline_rates as rates
        where rates.survival_source = 'life_table'
    ))
    and (scenario is null or scenario in (
        select scenarios.scenario from scenarios
        where not scenarios.is_default or scenarios.is_headline
    ) or (scenario, area) in (select (quoted.scenario, quoted.area) from quoted));
