-- The `moves` input in whole years, as totals and by age, with totals over sex and nationality.
{% set keys = 'area, ' ~ migration_keys() %}
{% set measures = ['in_migrants', 'out_migrants', 'net_migrants', 'within_area'] %}

with stacked as (
    select
        {{ keys }},
        month,
        age,
        age_from,
        age_to,
        unnest({{ measures }}) as measure,
        unnest([{{ measures | join(', ') }}]) as value
    from {{ ref('stg_moves') }}
),

given as (
    select * from stacked
    qualify count(value) over (partition by {{ keys }}, measure, age = 'total') > 0
),

yearly as ({{ sum_months('given', keys ~ ', measure') }}),

prorated as (
    {{ prorate_ages(
        'yearly', keys ~ ', measure', zero_when=born_in_interval(), signed_when="measure = 'net_migrants'"
    ) }}
),

totalled as ({{ add_nationality_and_sex_totals('prorated', keys ~ ', measure') }}),

side_by_side as (
    select
        * exclude (value),
        sum((age_from = 0)::integer) over slice as measures,
    {% for measure in measures %}
        if(bool_or(measure = '{{ measure }}') over slice, if(measure = '{{ measure }}', value, 0), null)
            as {{ measure }}{{ ',' if not loop.last }}
    {% endfor %}
    from totalled
    window slice as (partition by {{ keys }}, by_age)
)

select * from ({{ sum_schedules('side_by_side', keys ~ ', by_age', whole='measures', measures=measures) }})
