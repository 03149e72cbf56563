-- Reference projections as totals and by age, with a total over sex. No upper level is derived.
{% set keys = 'name, area, year, sex' %}

with prorated as ({{ prorate_ages(ref('stg_reference_projections'), keys) }}),

totalled as ({{ add_total('prorated', keys, 'sex', ['male', 'female']) }})

select * rename (value as population) from totalled
