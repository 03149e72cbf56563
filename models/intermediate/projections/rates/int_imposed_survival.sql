-- Survival for the runs whose own rates do not tell deaths from moves: by the area's life table, else by a model.
{% set keys = 'step_years, open_age, anchor, year, sex' %}

with members as (
    select
        runs.run,
        runs.step_years,
        runs.open_age,
        runs.base_year as year,
        members.area,
        coalesce(sources.anchor, '') as anchor
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_scenario_areas') }} as members on runs.scenario = members.scenario
    left join {{ ref('int_mortality_sources') }} as sources
        on members.area = sources.area and runs.base_year = sources.year
    where runs.run = runs.rates_run and runs.imposes_survival and members.area = members.ancestor
),

tables as (
    select
        anchor,
        year,
        sex,
        list(greatest(mx, 1e-9) order by age_from) as death_rates
    from {{ ref('int_anchor_life_tables') }}
    semi join members using (anchor, year)
    group by all
),

ages as (
    select
        *,
        -- A five-year group's rate is that of its middle age. Between the middles, its log runs straight.
        least(greatest((age - 2) / 5, 0), 20) as place,
        if(age < 10, age // 5, floor(place))::integer + 1 as lower_group,
        if(age < 10, 0, place % 1) as beyond,
        if(sex = 'male', 0.105, 0.125) as slope,
        -- Gompertz's modal age at death, which gives this life expectancy with Makeham's constant below.
        if(sex = 'male', {{ setting('model_life_expectancy_male') }}, {{ setting('model_life_expectancy_female') }})
        + 0.5772 / slope + 0.72 as modal_age
    from (select distinct
        step_years,
        open_age,
        anchor,
        year
    from members)
    cross join {{ both_sexes() }}
    cross join range(120) as ages (age)
    left join tables using (anchor, year, sex)
),

stationary as (
    select
        {{ keys }},
        age,
        coalesce(
            pow(death_rates[lower_group], 1 - beyond) * pow(death_rates[least(lower_group + 1, 21)], beyond),
            0.0002 + slope * exp(slope * (age + 0.5 - modal_age))
        ) as death_rate,
        exp(death_rate / 2 - sum(death_rate) over (partition by {{ keys }} order by age)) as person_years
    from ages
),

grouped as (
    select
        {{ keys }},
        (least(age, open_age) // step_years * step_years)::integer as age_from,
        sum(person_years) as person_years
    from stationary
    group by all
),

ratios as (
    select
        {{ keys }},
        age_from,
        greatest(person_years / (
            lag(person_years, 1, step_years) over (partition by {{ keys }} order by age_from)
            + if(age_from = open_age, person_years, 0)
        ), 1e-9) as survival_ratio  -- (12)-(14)
    from grouped
)

select
    run,
    area,
    sex,
    age_from,
    survival_ratio,
    anchor = '' as is_model
from members
inner join ratios using (step_years, open_age, anchor, year)
