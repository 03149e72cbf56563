-- The counts behind each share of the residence cross-table, at every level. People who gave no answer are left out.
{% set keys = 'area, year, nationality, sex, measure' %}

with cells as (
    select
        *,
        earlier_residence not in ('total', 'unknown') as is_place_known,
        -- A margin is used in place of the cells that add up to it, never with them.
        duration = 'total' as lacks_duration,
        earlier_residence = 'total' as lacks_place,
        bool_or(lacks_duration and is_place_known) over slice as has_place_margin,
        bool_or(lacks_place and duration_from is not null) over slice as has_duration_margin
    from {{ ref('stg_residence_duration') }}
    window slice as (partition by area, year, nationality, sex, age)
),

classified as (
    select
        *,
        -- Null where a duration group straddles the limit.
        case when duration_from >= 1 then 0 when duration_to < 1 then value end as under_1,
        case when duration_from >= 5 then 0 when duration_to < 5 then value end as under_5,
        duration_from is not null and is_place_known as in_cross_table,
        duration_from is not null and lacks_place = has_duration_margin as in_durations,
        is_place_known and lacks_duration = has_place_margin as in_places
    from cells
),

measures as (
    {% for measure, scope, term in [
        ('with_duration', 'in_durations', 'value'),
        ('under_1_year', 'in_durations', 'under_1'),
        ('with_place', 'in_places', 'value'),
        ('from_other_area', 'in_places', "if(earlier_residence = 'other_area', value, 0)"),
        ('with_both', 'in_cross_table', 'value'),
        ('recent_from_other_area', 'in_cross_table', "if(earlier_residence = 'other_area', under_1, 0)"),
        ('returned', 'in_cross_table', "if(earlier_residence = 'same_address', under_5, 0)"),
    ] %}
        select
            area,
            year,
            nationality,
            sex,
            '{{ measure }}' as measure,
            age,
            age_from,
            age_to,
            {{ strict_sum(term) }} as value
        from classified
        where {{ scope }}
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Children under five had no earlier residence, so a table of it may leave them out.
aged as (
    {{ prorate_ages('measures', keys, zero_when="age_to < 5 and measure not in ('with_duration', 'under_1_year')") }}
),

totalled as ({{ add_nationality_and_sex_totals('aged', keys) }})

select * from ({{ add_upper_levels('totalled', keys) }})
