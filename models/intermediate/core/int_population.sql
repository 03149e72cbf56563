-- Populations at every level, as totals and by age, with unknown nationality and age prorated.
{% set keys = 'area, year, kind, nationality, sex' %}

with given as (
    select * from {{ ref('stg_population') }}
),

aged as ({{ prorate_ages('given', keys) }}),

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

prorated as (
    select
        aged.* replace (
            aged.value * if(nationality = 'total', 1, coalesce({{ ratio('everyone', 'known') }}, 1)) as value
        )
    from aged
    inner join nationalities using (area, year, kind, sex)
    where nationality != 'unknown'
),

totalled as ({{ add_nationality_and_sex_totals('prorated', keys) }}),

all_levels as ({{ add_upper_levels('totalled', keys) }})

select * rename (value as population) from all_levels
