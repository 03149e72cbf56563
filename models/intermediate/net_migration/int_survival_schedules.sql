-- The ratios that balanced survival fits to deaths: the life table's, as far as its ages go. Within its open group they
-- are only a curve, and most deaths may fall there. The old seldom go abroad, so the country's censuses know better.
{% set period = 'kind, start_year, end_year, nationality, sex' %}

with cohorts as (
    select * from {{ ref('int_life_table_survival') }}
),

beyond_the_table as (
    select * from cohorts
    where age_from > open_age or age_from = open_age and last_age < 999
),

country as (
    select * from {{ ref('int_cohorts') }}
    where area = {{ nation() }}
),

census_ratios as (
    select
        {{ period }},
        age_from,
        last_age,
        end_population / start_population as census_ratio
    from ({{ sum_into_groups('country', 'beyond_the_table', period, ['start_population', 'end_population']) }})
    where end_population > 0 and end_population < start_population
),

corrections as (
    select
        pair,
        age_from,
        census_ratio
    from beyond_the_table
    inner join census_ratios using ({{ period }}, age_from, last_age)
)

select
    cohorts.* exclude (is_borrowed, years_away, open_age)
    replace (coalesce(census_ratio, survival_ratio) as survival_ratio)
from cohorts
left join corrections using (pair, age_from)
