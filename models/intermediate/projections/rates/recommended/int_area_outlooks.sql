-- The share of its people that each area of `recommended` gains by migration in each step, beyond the pooled rates.
-- Its past drift has two parts: what goes with its size, which lasts, and its own, which fades.
{% set rules = recommended() %}

with runs as (
    select * from ({{ plans_with('pooled') }})
    where outlook_weight > 0
),

constants as (
    select * from {{ ref('recommended_constants') }}
),

areas as (
    select
        run,
        area,
        sum(population) as persons,
        ln(persons + 1) as log_size,
        coalesce({{ ratio('sum(drift * survivors)', 'sum(survivors)') }}, 0) as past_drift,
        coalesce({{ ratio('sum(survivors)', 'sum(mobility * survivors)') }}, 0) as moves_per_gain
    from {{ ref('int_area_deviations') }}
    semi join runs using (run)
    group by run, area
),

centred as (
    select
        *,
        log_size - avg(if(persons > 0, log_size, null)) over whole as size,
        past_drift - median(if(persons > 0, past_drift, null)) over whole as drift
    from areas
    window whole as (partition by run)
),

-- How drift has risen with log size here. Few areas say little, and leave it near the panels' `size_pull`.
slopes as (
    select
        run,
        greatest(0, (
            sum(size * {{ within('drift', rules.largest_drift) }}) + {{ rules.prior_spread }} * size_pull
        ) / (sum(size * size) + {{ rules.prior_spread }})) as past_slope,
        least(size_pull, 2 * past_slope) as slope,
        weighted_avg(size, persons) as usual_size
    from centred
    cross join constants
    where persons > 0
    group by run, size_pull
),

parts as (
    select
        run,
        area,
        persons,
        moves_per_gain,
        drift - past_slope * size as beyond_size,
        beyond_size - median(if(persons > 0, beyond_size, null)) over (partition by run) as own_drift,
        slope * (size - usual_size) as size_drift
    from centred
    inner join slopes using (run)
),

steps as (
    select
        run,
        unnest(range(1, rate_steps + 1))::integer as step
    from runs
),

gains as (
    select
        run,
        step,
        area,
        persons,
        moves_per_gain,
        own_drift - boom_discount * greatest(own_drift - {{ rules.boom }}, 0) as lasting_drift,
        persons / (persons + small_area)
        * (size_drift + lasting_drift * drift_kept * pow(drift_persistence, step - 1)) as gain
    from parts
    inner join steps using (run)
    cross join constants
)

select
    run,
    step,
    area,
    gain - sum(gain * persons) over whole / sum(persons) over whole as net_gain,
    net_gain * moves_per_gain as gain_per_move
from gains
window whole as (partition by run, step)
