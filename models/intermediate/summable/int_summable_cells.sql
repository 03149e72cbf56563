-- Each area's remainder in the finest split that adds up to it: by age, then sex, then nationality.
{% set keys = 'measure, area, year' %}

with members as (
    select * from {{ ref('int_summable_areas') }}
),

owners as (
    select * from members
    where has_rows
),

terms as (
    select
        *,
        area as owner,
        1 as sign
    from owners
    union all
    select
        owners.* replace (members.area as area),
        owners.area as owner,
        -1 as sign
    from owners
    inner join members using (measure, year)
    where members.counted_in = owners.area
),

signed as (
    select
        measure,
        owner as area,
        year,
        nationality,
        sex,
        by_age,
        age_from,
        age_to,
        subareas,
        sign * value as value
    from terms
    inner join {{ ref('int_summable_counts') }} using ({{ keys }}, kind)
    where whole_nationality in ('total', nationality) and whole_sex in ('total', sex)
),

cells as (
    select
        *,
        nationality != whole_nationality as by_nationality,
        sex != whole_sex as by_sex
    from ({{ sum_schedules('signed', keys ~ ', nationality, sex, by_age', whole='subareas + 1') }})
    inner join owners using ({{ keys }})
),

splits as (
    select
        {{ keys }},
        by_age,
        by_sex,
        by_nationality,
        count_if(age_from = 0) as schedules,
        count(*) / schedules as age_groups,
        {{ strict_sum('value') }} as summed
    from cells
    group by {{ keys }}, by_age, by_sex, by_nationality, remainder, is_signed
    having
        schedules = if(by_sex, 2, 1) * if(by_nationality, 2, 1)
        and (is_signed or min(value) > -0.001)
        -- Rounded parts may miss their total by a little, and are scaled to it.
        and abs(summed - remainder) <= 0.001 + if(is_signed, 0, 0.01 * remainder)
),

finest as (
    select * from splits
    qualify row_number() over (
        partition by {{ keys }} order by by_age desc, by_sex desc, age_groups desc, by_nationality desc
    ) = 1
)

select
    {{ keys }},
    subareas > 0 as is_rest,
    kind,
    replace(nationality, 'total', 'not split') as nationality,
    replace(sex, 'total', 'not split') as sex,
    if(by_age, age_from, null) as age_from,
    age_to,
    if(is_signed, value, greatest(value, 0)) * if(abs(summed - remainder) > 0.001, remainder / summed, 1) as value
from cells
inner join finest using ({{ keys }}, by_age, by_sex, by_nationality)
