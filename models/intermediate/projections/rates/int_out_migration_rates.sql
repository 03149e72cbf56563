-- Yearly out-migration rates and in-migrants by five-year age to 100+, for each base year that projects moves.
{% set keys = 'area, base_year, sex' %}
{% set is_logistic = setting('out_migration_curve') == 'logistic' %}

with sources as (
    select * from {{ ref('int_move_sources') }}
    semi join (
        select
            level,
            -- An assumption may carry on the change since the period before.
            unnest([base_year, if(serves_scenario, base_year - 5, null)]) as base_year
        from {{ ref('int_rate_plans') }}
        where has_gross_moves and rates_source = 'schedules'
    ) using (level, base_year)
    where interval_years = 1
),

moves as (
    select
        area,
        base_year,
        sex as given_sex,
        age_from,
        in_migrants,
        out_migrants
    from {{ ref('int_area_moves') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join sources using (level, basis, interval_years, nationality)
    where by_age and year = moves_year and by_sex = (sex != 'total')
),

-- The denominator is the population by age nearest in time to the moves.
denominators as (
    select
        area,
        base_year,
        by_sex,
        year,
        kind,
        open_age
    from {{ ref('int_chosen_counts') }}
    inner join sources using (level)
    where open_age is not null and year <= greatest(base_year, moves_year)
    qualify row_number() over (partition by area, base_year order by abs(year - moves_year), year) = 1
),

exposure as (
    select
        {{ keys }},
        if(by_sex, sex, 'total') as given_sex,
        least(age_from // 5 * 5, open_age) as age_from,
        sum(population) as population
    from denominators
    inner join {{ ref('int_population') }} using (area, year, kind)
    where by_age and nationality = 'total' and sex != 'total'
    group by all
),

-- Moves are merged into bands whose edges the population has too.
bands as (
    select
        area,
        base_year,
        given_sex,
        band,
        lead(band) over (partition by area, base_year, given_sex order by band) - band as width,
        sum(in_migrants) as in_migrants,
        sum(out_migrants) as out_migrants
    from (
        select
            *,
            max(if(is_edge, age_from, 0)) over (partition by area, base_year, given_sex order by age_from) as band
        from moves
        left join (select distinct
            area,
            base_year,
            given_sex,
            age_from,
            true as is_edge
        from exposure)
            using (area, base_year, given_sex, age_from)
    )
    group by area, base_year, given_sex, band
),

five_year as (
    select
        *,
        sum(population) over band as band_population,
        count(*) over band as band_cells
    from (
        select
            bands.*,
            sexes.sex,
            unnest(range(band, coalesce(band + width, 105), 5))::integer as age_from
        from bands
        inner join {{ both_sexes() }} on given_sex in (sexes.sex, 'total')
    )
    left join exposure using ({{ keys }}, given_sex, age_from)
    window band as (partition by area, base_year, given_sex, band)
),

probabilities as (
    select
        {{ keys }},
        age_from,
        band,
        width,
        coalesce({{ ratio('coalesce(population, 0)', 'band_population') }}, 1 / band_cells) as part_of_band,
        five_year.in_migrants * part_of_band as in_migrants,
        five_year.out_migrants * part_of_band as out_migrants,
        coalesce({{ ratio('five_year.out_migrants', 'band_population') }}, 0) as band_rate,
        -- (28) for five years; (29) and (30) for a wider band.
        coalesce(width, 5) as n,
        1 - pow(1 - {{ event_probability('band_rate', 'n / 2', 'n') }}, 5 / n) as band_probability,
        -- The young move too much, and too unevenly, for a falling curve: their wide groups keep one rate.
        band >= 30 and coalesce(width > 5, band < 80) as is_on_curve
    from five_year
),

-- q = K + a·b^x, or 1/q for the logistic, through the closed bands from 25. Given b, K and a are a regression.
points as (
    select
        {{ keys }},
        band + (width - 5) / 2 - 25 as x,
        {{ ratio(1, 'band_probability') if is_logistic else 'band_probability' }} as y
    from probabilities
    qualify bool_or(is_on_curve) over (partition by {{ keys }}) and age_from = band and band >= 25 and width is not null
),

curves as (
    select
        {{ keys }},
        b,
        regr_intercept(y, pow(b, x)) as k,
        regr_slope(y, pow(b, x)) as a
    from points
    cross join (select range / 100 as b from range({{ '101, 131' if is_logistic else '70, 100' }}))
    group by {{ keys }}, b
    having count(y) >= 3
    qualify row_number() over (partition by {{ keys }} order by round(regr_r2(y, pow(b, x)), 12) desc, b asc) = 1
),

fitted as (
    select
        probabilities.*,
        k + a * pow(b, age_from - 25) as y,
        if(is_on_curve, {{ ratio(1, 'y') if is_logistic else 'y' }}, null) as on_curve,
        if(on_curve between 0 and 1, on_curve, band_probability) as probability
    from probabilities
    left join curves using ({{ keys }})
)

select
    {{ keys }},
    age_from,
    in_migrants,
    out_migrants,
    -- (28) turned round, where the rate was not observed for this group.
    if(is_on_curve, probability / (5 - 2.5 * probability), band_rate) as rate,
    case when on_curve between 0 and 1 then 'curve' when width = 5 then 'observed' else 'wider_group' end as source
from fitted
