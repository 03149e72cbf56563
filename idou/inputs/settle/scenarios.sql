-- name: rate_sets
select
    name,
    coalesce(mode(age_to - age_from + 1), 5) as width,
    max(age_from) as rates_open_age,
    min(year) as first_year,
    max(year) as last_year,
    list(distinct nationality) as nationalities,
    count(child_woman_ratio) > 0 as has_ratios,
    count(fertility_rate) > 0 as has_fertility,
    count(death_probability) > 0 as is_yearly_form
from raw.projection_rates
group by name

-- name: rates
with given as (
    select * from raw.projection_rates join ({rate_sets}) using (name)
),

misfits as (
    select
        source_file, source_line, to_json(given) as details,
        case
            when width not in (1, 5) or age_from % width != 0 or age_to - age_from + 1 != width
                or age_to is null and age_from != rates_open_age then 'age_does_not_fit'
            when age_from = rates_open_age and (age_to is not null or age_from not between 55 and 100 or age_from % 5 != 0)
                then 'no_open_group'
            when (year - first_year) % width != 0 then 'year_does_not_fit'
            when is_yearly_form and coalesce(survival_ratio, net_migration_rate, child_woman_ratio) is not null
                or has_ratios and fertility_rate > 0
                or not is_yearly_form
                and coalesce(emigration_rate, out_migration_rate, naturalisation_rate, immigrants, in_migrants) is not null
                then 'two_forms'
            when is_yearly_form and width != 1 then 'yearly_form'
            when nationality = 'total' and len(nationalities) > 1 or nationality != 'total' and len(nationalities) = 1
                then 'nationalities'
        end as fault
    from given
    qualify row_number() over (partition by name, fault order by source_file, source_line) = 1
),

areas as (
    select name, area, min((source_file, source_line)) as first_row from given group by all
),

steps as (
    select
        name, area, year, nationality, min((source_file, source_line)) as step_row,
        count(coalesce(child_woman_ratio, fertility_rate)) > 0 as has_births,
        list(age_from) filter (sex != 'female' and coalesce(survival_ratio, death_probability) is not null) as male,
        list(age_from) filter (sex != 'male' and coalesce(survival_ratio, death_probability) is not null) as female,
        list(age_from) filter (sex != 'male' and fertility_rate is not null) as mothers,
        list(age_from) as ages,
        list((source_file, source_line)) as age_rows,
        list(sex) as sexes
    from given
    group by all
),

needed as (
    select
        *, range(if(has_ratios, width, 0), rates_open_age + 1, width) as all_ages,
        list_filter(all_ages, lambda age: not list_contains(coalesce(male, []), age))[1] as no_male,
        list_filter(all_ages, lambda age: not list_contains(coalesce(female, []), age))[1] as no_female,
        list_filter(
            range(list_min(mothers), list_max(mothers), width), lambda age: not list_contains(mothers, age)
        )[1] as no_mother,
        if(no_male is null, 'female', 'male') as sex,
        coalesce(no_male, no_female, no_mother) as age,
        -- The row before the gap, else the step's first.
        coalesce(
            list_max(list_filter(age_rows, lambda place, n: sexes[n] = sex and ages[n] = age - width)),
            step_row, first_row
        ) as place
    from (
        select * replace (unnest(nationalities) as nationalities), unnest(nationalities) as nationality
        from (select *, unnest(range(first_year, last_year + 1, width)) as year from areas join ({rate_sets}) using (name))
    )
    left join steps using (name, area, year, nationality)
),

gaps as (
    select
        place[1] as source_file, place[2] as source_line,
        json_object('name', name, 'area', area, 'year', year, 'sex', sex, 'age', age, 'width', width) as details,
        case
            when step_row is null then 'gap_in_years'
            when not has_births then 'no_births'
            when coalesce(no_male, no_female) is not null then 'gap_in_ages'
            when no_mother is not null then 'gap_in_fertility'
        end as fault
    from needed
    where not exists (from misfits where misfits.fault is not null)
    qualify row_number() over (partition by name, area, fault order by year, nationality) = 1
)

select source_file, source_line, 'given_rates.' || fault, details
from (from misfits union all from gaps)
where fault is not null

-- name: scenarios
with counts as (
    select
        year, max(age_from) as last_group, count(age_from) > 0 as has_ages,
        count_if(age_from = age_to and age_from between 20 and 49) > 0 as has_single_ages
    from raw.population
    group by year
),

known as (
    select
        (select coalesce(list(distinct level order by level), []) from raw.areas) as levels,
        (select coalesce(list(year order by year), []) from counts) as years,
        (select coalesce(list(year order by year) filter (has_ages), []) from counts) as aged_years,
        (select coalesce(list(year order by year) filter (has_single_ages), []) from counts) as single_age_years,
        (select coalesce(list(distinct name order by name), []) from raw.reference_projections) as controls,
        (select coalesce(list(distinct name order by name), []) from raw.reference_births) as births_controls,
        (select coalesce(list(distinct name order by name), []) from raw.projection_rates) as rate_names,
        exists (from raw.life_tables) or exists (from raw.deaths where age_from is not null) as has_mortality,
        exists (from raw.births where mother_age_from is not null) as has_fertility,
        exists (from raw.moves) or exists (from raw.flows) as has_moves,
        exists (from raw.flows) as has_flows
),

scenarios as (
    select
        *,
        coalesce(step_years, 5) as step,
        coalesce(base_year, first_year - width) as start_year,
        start_year - step as earlier_year,
        start_year + step as first_step,
        start_year + 2 * step as second_step,
        start_year + 200 as last_step,
        method not in ('trend', 'exponential', 'share', 'no_cohort') as needs_ages,
        method in ('nmr', 'ccr', 'damped') or method = 'recommended' and (follows is null or step = 1) as needs_past,
        method in ('nmr', 'mtx', 'multiregional', 'pool') or method = 'closed' and follows is null as needs_schedules,
        if(step = 1, single_age_years, aged_years) as fitting_years,
        list_filter(fitting_years, lambda year: list_contains(fitting_years, year - step)) as years_with_past,
        -- `recommended` can start from a later count with the rates of these years.
        method = 'recommended' and step = 5
        and len(list_filter(years_with_past, lambda year: start_year - year between 1 and 9)) > 0 as can_borrow_past,
        (select max(last_group) from counts where year = coalesce(start_year, year)) // 5 * 5 as highest_open_age
    from raw.scenarios
    cross join known
    left join ({rate_sets}) on rates = name
),

judged as (
    select
        source_file, source_line, to_json(scenarios) as details,
        case
            when rates is not null and not list_contains(rate_names, rates) then 'rates_not_known'
            when width != step then if(step = 1, 'rates_are_five_year', 'rates_are_yearly')
            when first_step < first_year or (first_step - first_year) % width != 0 then 'rates_start_elsewhere'
            when open_age != rates_open_age then 'rates_open_age'
            -- The build says so, where there is no population at all.
            when len(years) = 0 then null
            when not list_contains(levels, level) then 'level_not_counted'
            when not list_contains(years, start_year) then 'base_year_not_counted'
            when needs_ages and (len(fitting_years) = 0 or not list_contains(fitting_years, start_year))
                then if(step = 1, 'lacks_single_ages', 'lacks_ages')
            when needs_past and not can_borrow_past
                and (len(years_with_past) = 0 or not list_contains(years_with_past, start_year))
                then 'lacks_past'
            when needs_schedules and not has_mortality then 'lacks_mortality'
            when needs_schedules and not has_fertility then 'lacks_fertility'
            when method in ('mtx', 'multiregional') and not has_flows then 'lacks_flows'
            when method = 'pool' and not has_moves then 'lacks_moves'
            when needs_ages and open_age > highest_open_age then 'open_age'
            when end_year not between first_step and last_step or (end_year - start_year) % step != 0 then 'end_year'
        end as first_fault,
        [
            if(control is not null and not list_contains(controls, control), 'control_not_known', null),
            if(follows is not null and not list_contains(controls, follows), 'follows_not_known', null),
            if(births_control is not null and not list_contains(births_controls, births_control), 'births_control_not_known', null),
            if(decrements is not null and method != 'mtx', 'decrements', null)
        ] as other_faults
    from (select * replace (start_year as base_year) from scenarios) as scenarios
)

select source_file, source_line, 'scenario.' || fault, details
from judged cross join unnest(list_prepend(first_fault, other_faults)) as faults (fault)
where fault is not null

-- name: assumptions
with assumptions as (
    select
        given.*, method, level, base_year, end_year, open_age, is_yearly_form,
        method in ('mtx', 'multiregional', 'pool') or coalesce(is_yearly_form, false) as has_gross_moves,
        (select coalesce(list(scenario order by scenario), []) from raw.scenarios) as scenarios,
        (select coalesce(list(distinct name order by name), []) from raw.covariates) as covariates
    from raw.scenario_assumptions as given
    left join raw.scenarios using (scenario)
    left join ({rate_sets}) on rates = name
)

select
    source_file, source_line,
    'assumption.' || case
        when method is null and len(scenarios) > 0 then 'scenario_not_known'
        when method in ('trend', 'exponential', 'share', 'no_cohort') then 'no_rates'
        when age_from > open_age or age_to >= open_age then 'splits_open_group'
        when base_year is not null and end_year is not null and (from_year >= end_year or until_year <= base_year)
            then 'years_outside'
        when component in ('in_migration', 'out_migration') and not has_gross_moves then 'no_gross_moves'
        when component = 'migration' and has_gross_moves and change in ('constant', 'extrapolate', 'covariate')
            then 'no_net_rates'
        when covariate is not null and not list_contains(covariates, covariate) then 'covariate_not_known'
    end as fault,
    to_json(assumptions)
from assumptions
where fault is not null
