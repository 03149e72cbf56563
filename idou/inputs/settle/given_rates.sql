-- name: rate_sets
-- A table, so that DuckDB knows it to be the smaller side of a join.
create or replace temp table rate_sets as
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
with given as not materialized (
    select * from raw.projection_rates join rate_sets using (name)
),

misfits as (
    select
        *,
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
    where fault is not null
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
        list(age_from) filter (sex != 'male' and fertility_rate is not null) as mothers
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
        coalesce(no_male, no_female, no_mother) as age
    from (
        select * replace (unnest(nationalities) as nationalities), unnest(nationalities) as nationality
        from (select *, unnest(range(first_year, last_year + 1, width)) as year from areas join rate_sets using (name))
    )
    left join steps using (name, area, year, nationality)
),

gaps as (
    select
        *,
        case
            when step_row is null then 'gap_in_years'
            when not has_births then 'no_births'
            when coalesce(no_male, no_female) is not null then 'gap_in_ages'
            when no_mother is not null then 'gap_in_fertility'
        end as fault
    from needed
    where fault is not null and not exists (from misfits)
    qualify row_number() over (partition by name, area, fault order by year, nationality) = 1
),

-- The row before the gap, else the step's first.
placed as (
    select
        gaps.*,
        coalesce(
            (
                select max((source_file, source_line)) from raw.projection_rates as rates
                where rates.name = gaps.name and rates.area = gaps.area and rates.year = gaps.year
                    and rates.nationality = gaps.nationality and rates.sex = gaps.sex
                    and rates.age_from = gaps.age - gaps.width
            ),
            step_row, first_row
        ) as place
    from gaps
)

select source_file, source_line, 'given_rates.' || fault, to_json(misfits) from misfits
union all
select
    place[1], place[2], 'given_rates.' || fault,
    json_object('name', name, 'area', area, 'year', year, 'sex', sex, 'age', age, 'width', width)
from placed
