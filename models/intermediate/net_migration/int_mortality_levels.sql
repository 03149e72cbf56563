-- The power k for which the life table's ratios give the period's recorded deaths: sum(P * (1 - S^k)) = deaths.
with recursive recorded as (
    select
        pair,
        sum(deaths * {{ share_of_events('year', 'start_year', 'end_year') }}) as deaths
    from {{ ref('int_census_pairs') }}
    inner join {{ ref('int_deaths') }} using (area, nationality, sex)
    where not by_age and deaths is not null and year between start_year and end_year
    group by pair, years
    having sum({{ share_of_events('year', 'start_year', 'end_year') }}) > years - 1e-9
),

-- Where births are not given, the children counted stand in for them.
at_risk as (
    select
        pair,
        deaths,
        greatest(survival_ratio, 1e-6) as s,
        coalesce(start_population, if(age_from < years, end_population / s, null)) as p
    from {{ ref('int_survival_schedules') }}
    inner join recorded using (pair)
    qualify bool_and(p is not null) over (partition by pair) and deaths < sum(p) over (partition by pair)
),

-- Deaths rise ever more slowly with k, so Newton's method climbs to the root from zero.
newton as (
    select distinct
        pair,
        0 as round,
        0::double as k
    from at_risk
    union all
    select
        pair,
        round + 1 as round,
        least(k + (any_value(deaths) - sum(p * (1 - pow(s, k)))) / nullif(sum(-p * pow(s, k) * ln(s)), 0), 20) as k
    from newton
    inner join at_risk using (pair)
    where round < 12
    group by pair, round, k
),

expected as (
    select
        pair,
        sum(p * (1 - s)) as expected_deaths
    from at_risk
    group by pair
)

select
    pair,
    deaths,
    expected_deaths,
    k,
    -- Beyond this the deaths are of other people or in another unit, or too few to tell a level.
    coalesce(k between 0.25 and 4, false) as is_credible
from recorded
left join expected using (pair)
left join (
    select * from newton
    where round = 12
) using (pair)
