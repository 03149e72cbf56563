-- Rates from a census's five-year transitions, held constant. They move a step's survivors once.
-- With no schedules, survival is all the areas' cohort ratio together, and children follow the women aged 15-49.
{{ config(materialized='view') }}

with plans as (
    {{ plans_with('transitions') }}
),

cells as (
    select
        base.* exclude (in_migrants, out_migrants),
        plans.splits_change,
        plans.covers_nation,
        plans.mover,
        moves.in_migrants,
        moves.out_migrants,
        moves.leaving_share,
        -- A whole country has no rest: its moves cancel in a step, whatever the unknown origins add to the table.
        if(plans.covers_nation, 0, coalesce(moves.in_migrants - moves.out_migrants, 0)) as from_the_rest,
        case
            when plans.splits_change then past.closed_population
            when base.age_from > 0 then past.entering
        end as at_risk
    from {{ ref('int_base_rates') }} as base
    inner join plans using (run)
    left join {{ ref('int_transition_moves') }} as moves using (run, area, sex, age_from)
    inner join {{ ref('int_observed_rates') }} as past using (open_age, area, sex, age_from)
    where past.year = plans.base_year
),

families as (
    select
        run,
        area,
        -- Children born in the step move with their mothers, on average halfway through it.
        coalesce(weighted_avg(coalesce(leaving_share, 0), fertility_rate * population) / 2, 0) as children_leaving,
        sum(in_migrants * fertility_rate) as mothers_in,
        sum(out_migrants * fertility_rate) as mothers_out,
        sum(if(age_from = 0, cohort_change_ratio, 0)) as child_woman_ratio,
        sum(if(age_from = 0 and sex = 'male', cohort_change_ratio, 0)) as boy_woman_ratio
    from cells
    group by all
),

pooled as (
    select
        *,
        -- What the transitions leave unexplained of all the areas' change: moves abroad, or deaths too.
        {{ ratio('sum(if(at_risk > 0, population - from_the_rest, null)) over cohort', 'sum(at_risk) over cohort') }}
            as unexplained_ratio,
        -- Part of a country may take in more, or fewer, than it sends out.
        sum(if(covers_nation, coalesce(in_migrants, mothers_in), coalesce(out_migrants, mothers_out))) over cohort
            as pool
    from cells
    inner join families using (run, area)
    window cohort as (partition by run, sex, age_from)
)

{{ rate_columns() }}
union all by name
select
    run,
    0 as step,
    area,
    sex,
    age_from,
    population,
    if(splits_change, survival_ratio, greatest(coalesce(unexplained_ratio, 1), 0)) as survival_ratio,
    case
        when splits_change then fertility_rate
        when sex = 'female' and age_from between 15 and 49 then child_woman_ratio
    end as fertility_rate,
    if(splits_change, male_share, {{ ratio('boy_woman_ratio', 'child_woman_ratio') }}) as male_share,
    case
        when age_from > 0 then coalesce(leaving_share, 0)
        when splits_change then children_leaving
        else 0
    end as out_migration_probability,
    -ln(1 - out_migration_probability) / 5 as out_migration_rate,
    if(mover = 'through_pool', {{ ratio('coalesce(in_migrants, mothers_in)', 'pool') }}, null) as pool_share,
    abroad.arrivals,
    if(splits_change, coalesce(abroad.abroad_rate, unexplained_ratio - 1), null) as abroad_rate
from pooled
left join {{ ref('int_international_rates') }} as abroad using (run, area, sex, age_from)
