-- Reference projections as totals and by age, with a total over sex. No upper level is derived.
-- Where one gives only some ages, as counts or as shares, the ages in between are what its total leaves.
{% set keys = 'name, area, year, sex' %}

with prorated as ({{ prorate_ages(ref('stg_reference_projections'), keys) }}),

totalled as ({{ add_total('prorated', keys, 'sex', ['male', 'female']) }}),

wanting_ages as (
    select
        {{ keys }},
        any_value(if(by_age, null, value)) as total
    from totalled
    group by all
    having total is not null and count(if(by_age, value, null)) < greatest(count_if(by_age), 1)
),

some_ages as (
    select {{ keys }}, age_from, age_to, total, value from totalled
    inner join wanting_ages using ({{ keys }})
    where by_age and value is not null
    union all
    select {{ keys }}, age_from, age_to, total, total * share as value from {{ ref('stg_reference_shares') }}
    inner join wanting_ages using (name, area, year)
    where sex = 'total'
),

-- The people from an age upwards: an open group, those beyond a group from birth, or either with a group beside it.
outer_edges as (
    select {{ keys }}, 0 as age, total as older from some_ages
    union all
    select {{ keys }}, age_from as age, value as older from some_ages
    where age_to is null
    union all
    select {{ keys }}, age_to + 1 as age, total - value as older from some_ages
    where age_from = 0 and age_to is not null
),

edges as (
    select
        {{ keys }},
        age,
        arg_min(older, (is_inner, older)) as older
    from (
        select
            *,
            false as is_inner
        from outer_edges
        union all
        select
            {{ keys }},
            if(age = age_from, age_to + 1, age_from) as age,
            older + if(age = age_from, -value, value) as older,
            true as is_inner
        from outer_edges
        inner join some_ages using ({{ keys }})
        where age_to is not null and age in (age_from, age_to + 1)
    )
    group by all
),

broad as (
    select
        {{ keys }},
        true as by_age,
        age as age_from,
        lead(age) over upwards - 1 as age_to,
        greatest(older - lead(older, 1, 0) over upwards, 0) as value
    from edges
    window upwards as (partition by {{ keys }} order by age)
    qualify count(*) over (partition by {{ keys }}) > 1
)

select * rename (value as population) from (
    select * from totalled
    where not by_age or ({{ keys }}) not in (select ({{ keys }}) from broad)
    union all by name
    select * from broad
)
