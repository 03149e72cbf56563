{# Twelve months make a year, unless the year is given too. Rows are as `prorate_ages` takes them, plus month. #}
{% macro sum_months(counts, keys) %}
    with months as (
        select * replace ({{ year_of_events() }} as year), age = 'total' as is_total from {{ counts }}
        where month is not null
    ),

    periods as (
        select
            {{ keys }},
            age = 'total' as is_total,
            bool_or(month is null) as has_year,
            count(distinct month) as months,
            -- Detail may skip a month whose total is zero.
            count(distinct if(age = 'total' and value > 0, month, null)) as months_with_events
        from (select * replace ({{ year_of_events() }} as year) from {{ counts }})
        where year in (select year from months)
        group by all
    ),

    usable as (
        select {{ keys }}, is_total from periods
        qualify not has_year and (
            months = 12
            or not is_total
            and max(if(is_total, months, 0)) over (partition by {{ keys }}) = 12
            and months >= max(months_with_events) over (partition by {{ keys }})
        )
    )

    select {{ keys }}, age, age_from, age_to, value from {{ counts }}
    where month is null
    union all
    select {{ keys }}, age, age_from, age_to, {{ strict_sum('value') }} as value
    from months
    inner join usable using ({{ keys }}, is_total)
    group by {{ keys }}, age, age_from, age_to
{% endmacro %}


{#
    A given total stands. A given schedule gives way only to a sum that is as fine and has the same total,
    where `prefer_sum` holds: unknowns are prorated in the parts, then summed upwards.
    Where only the total is given, the summed schedule is scaled to it, if they agree within 1%.
#}
{% macro given_or_summed(given, summed, keys, prefer_sum='true') %}
    with candidates as (
        select *, true as is_given from {{ given }}
        union all by name
        select *, false as is_given from {{ summed }}
        where not (by_age and age_from = 0 and age_to is null)
    ),

    choices as (
        select
            {{ keys }},
            max(if(is_given and not by_age, value, null)) as given_total,
            max(if(not is_given and not by_age, value, null)) as summed_total,
            -- The parts' ages may come from other areas or tables than their totals.
            coalesce({{ strict_sum('if(not is_given and by_age, value, 0)') }}, summed_total) as summed_ages,
            coalesce(given_total, summed_total) as total,
            count(if(is_given and by_age, value, null)) as given_groups,
            count(if(not is_given and by_age, value, null)) as summed_groups,
            given_total is null and summed_total is not null
            or not bool_or(is_given and not by_age) as takes_summed_total,
            summed_groups > 0 and coalesce(if(
                given_groups = 0,
                coalesce(abs(total - summed_ages) <= 0.01 * abs(total) + 1e-6, true),
                {{ prefer_sum }} and summed_groups >= given_groups and abs(total - summed_ages) < 0.5
            ), false) as takes_summed_ages
        from candidates
        group by {{ keys }}
    )

    select
        {{ keys }},
        by_age,
        age_from,
        age_to,
        value * if(by_age and not is_given and abs(total - summed_ages) > 1e-6, total / summed_ages, 1) as value
    from candidates
    inner join choices using ({{ keys }})
    where is_given != if(by_age, takes_summed_ages, takes_summed_total)
{% endmacro %}


{# Adds the `total` of a dimension with two parts. #}
{% macro add_total(counts, keys, dimension, parts) %}
    with parts as (
        select * replace ('total' as {{ dimension }}) from {{ counts }}
        where {{ dimension }} in ('{{ parts | join("', '") }}')
    ),

    summed as ({{ sum_schedules('parts', keys ~ ', by_age', whole=2) }}),

    given_totals as (
        select * from {{ counts }}
        where {{ dimension }} = 'total'
    )

    select * from {{ counts }}
    where {{ dimension }} != 'total'
    union all by name
    select * from ({{ given_or_summed('given_totals', 'summed', keys) }})
{% endmacro %}


{% macro add_nationality_and_sex_totals(counts, keys) %}
    with all_nationalities as ({{ add_total(counts, keys, 'nationality', ['citizen', 'foreign']) }})

    select * from ({{ add_total('all_nationalities', keys, 'sex', ['male', 'female']) }})
{% endmacro %}


{# Each upper area is the sum of the largest areas within it that have the count, if they cover all of it. #}
{% macro add_upper_levels(counts, keys) %}
    with counted as (
        select {{ keys }}, by_age from {{ counts }}
        group by {{ keys }}, by_age
        having count(value) > 0
    ),

    -- Going up from a part, its sum stops at the first ancestor with a count of its own.
    routes as (
        select {{ keys }}, by_age, ancestor, steps, leaves, ancestor_leaves
        from counted
        inner join {{ ref('int_area_ancestors') }} using (area)
        where steps > 0
    ),

    stops as (
        select {{ keys }}, by_age, min(steps) as last_step
        from routes
        semi join (select * rename (area as ancestor) from counted)
            using ({{ keys | replace('area', 'ancestor', 1) }}, by_age)
        group by all
    ),

    parts as (
        select * exclude (area) rename (ancestor as area)
        from {{ counts }}
        inner join routes using ({{ keys }}, by_age)
        left join stops using ({{ keys }}, by_age)
        where last_step is null or steps <= last_step
    ),

    summed as ({{ sum_schedules('parts', keys ~ ', by_age', whole='ancestor_leaves', weight='leaves') }}),

    upper_areas as (
        select ancestor as area from {{ ref('int_area_ancestors') }}
        where steps = 1
    ),

    given_above as (
        select * from {{ counts }}
        where area in (select area from upper_areas)
    )

    select * from {{ counts }}
    where area not in (select area from upper_areas)
    union all by name
    select * from ({{ given_or_summed('given_above', 'summed', keys, 'area = ' ~ nation()) }})
{% endmacro %}


{# The code of the area at the top of the hierarchy. #}
{% macro nation() -%}
    (select any_value(area) from {{ ref('int_areas') }} where parent is null)
{%- endmacro %}


{# All the steps above, for a table of events. `keys` starts with area, and has year, nationality and sex. #}
{% macro complete_events(events, keys, zero_when='false') %}
    with located as (
        select * from {{ events }}
        where area in (select area from {{ ref('int_areas') }})
    ),

    yearly as ({{ sum_months('located', keys) }}),

    prorated as ({{ prorate_ages('yearly', keys, zero_when) }}),

    totalled as ({{ add_nationality_and_sex_totals('prorated', keys) }})

    select * from ({{ add_upper_levels('totalled', keys) }})
{% endmacro %}
