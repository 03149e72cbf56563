-- What each cohort gained or lost in the years up to a base, beyond the change of all the areas together.
{% set constants = yearly_recommended() %}

with cohorts as (
    select * from {{ ref('int_yearly_cohorts') }}
    where entering is not null
),

pooled as (
    {{ pooled_change('(select * rename (population as found, entering as at_risk) from cohorts)', 'series, year') }}
),

gains as not materialized (
    select
        *,
        entering * pooled_ratio as expected,
        population - expected as gain
    from cohorts
    inner join pooled using (series, year, sex, age_from)
),

-- A new housing estate, or a closed dormitory, does not repeat itself: only so much of one year's gain counts.
lasting as (
    select
        series,
        area,
        year,
        least({{ ratio(constants.largest_gain ~ ' * sum(expected)', 'abs(sum(gain))') }}, 1) as lasting_share
    from gains
    where age_from > 0
    group by all
),

past_years as (
    select distinct
        series,
        base_year,
        (base_year - years_back)::integer as year,
        pow({{ constants.yearly_weight }}, years_back) as weight
    from {{ ref('int_rate_plans') }}
    cross join range({{ constants.years }}) as years (years_back)
    where series is not null
)

select
    series,
    base_year,
    area,
    sex,
    age_from,
    sum(population) as found,
    sum(entering) as entering,
    sum(weight * population) as weighted_found,
    sum(weight * entering) as weighted_entering,
    sum(weight * expected) as expected,
    sum(weight * gain * if(age_from = 0, 1, lasting_share)) as gain,
    sum(weight * abs(gain)) as turnover
from gains
inner join past_years using (series, year)
left join lasting using (series, area, year)
group by all
