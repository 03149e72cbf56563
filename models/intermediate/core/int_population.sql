-- Populations at every level, as totals and by age, with unknown nationality and age prorated.
{% set keys = 'area, year, kind, nationality, sex' %}

with aged as ({{ prorate_ages(ref('stg_population'), keys) }}),

nationalities as (
    select
        area,
        year,
        kind,
        sex,
        max(if(nationality = 'citizen', value, null)) + max(if(nationality = 'foreign', value, null)) as known,
        coalesce(
            max(if(nationality = 'total', value, null)),
            known + max(if(nationality = 'unknown', value, null))
        ) as everyone
    from aged
    where not by_age
    group by area, year, kind, sex
),

-- Where foreigners are given only for both sexes together, each sex takes that factor.
factors as (
    select
        *,
        {{ ratio('everyone', 'known') }} as own_factor,
        max(if(sex = 'total', own_factor, null)) over (partition by area, year, kind) as shared_factor
    from nationalities
),

prorated as (
    select
        aged.* replace (
            aged.value * if(nationality = 'total', 1, coalesce(own_factor, shared_factor, 1)) as value
        )
    from aged
    inner join factors using (area, year, kind, sex)
    where nationality != 'unknown'
),

totalled as ({{ add_nationality_and_sex_totals('prorated', keys) }}),

all_levels as ({{ add_upper_levels('totalled', keys) }})

select * rename (value as population) from all_levels
