-- Each cohort's survival ratio as the mean of those in the best life tables for its two censuses.
-- They are not scaled here: balanced survival fits them to the deaths of the whole period.
with cohorts as (
    select * from {{ ref('int_cohorts') }}
),

censuses as (
    select
        pair,
        area,
        sex,
        unnest([start_year, end_year]) as year
    from {{ ref('int_census_pairs') }}
),

chosen as (
    select
        pair,
        area,
        year,
        sex,
        mortality.curve,
        mortality.table_area,
        mortality.table_year
    from censuses
    inner join {{ ref('int_mortality') }} as mortality using (area, year, sex)
    -- With both sexes' table, men would seem to leave and women to come.
    where not is_blind and source != 'model' and table_sex = sex
),

sources as (
    select
        pair,
        string_agg(distinct table_area || ' ' || table_year, ', ' order by table_area || ' ' || table_year)
            as survival_from,
        bool_or(table_area != area) as is_borrowed,
        max(abs(table_year - year)) as years_away
    from chosen
    group by pair
),

sourced as (
    select * from cohorts
    inner join sources using (pair)
),

tables_used as (
    select distinct
        survival_from,
        sex,
        curve
    from chosen
    inner join sources using (pair)
),

-- Many areas share their tables, so each ratio is read once.
ratios as (
    select
        survival_from,
        sex,
        years,
        age_from,
        last_age,
        min(open_age) as open_age,
        avg({{ survival_ratio('age_from', 'last_age', 'years') }}) as survival_ratio
    from (
        select distinct
            survival_from,
            sex,
            years,
            age_from,
            last_age
        from sourced
    )
    inner join tables_used using (survival_from, sex)
    inner join {{ ref('int_survival_curves') }} using (curve, sex)
    group by survival_from, sex, years, age_from, last_age
),

surviving as (
    select
        *,
        'life_table' as survival_source
    from sourced
    inner join ratios using (survival_from, sex, years, age_from, last_age)
)

select * from ({{ survival_of_both_sexes('surviving') }})
