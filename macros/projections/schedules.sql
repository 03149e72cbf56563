{# No population has more children for each woman. #}
{% macro highest_total_fertility() -%}
    8
{%- endmacro %}


{#
    Where each area and year of `int_chosen_counts` gets its schedule of rates by age.
    `schedules` has (area, year, known_year, is_thin), and `totals` has (area, year, events).

    The anchor is the nearest area, itself or above, with a total for the year or a schedule under five years
    old. It takes its own latest schedule, else its parent's, scaled to that total. A schedule from after the
    year is the last resort, and is marked. It is the earliest, since a later base reads this year's rates.
#}
{% macro choose_schedules(schedules, totals) %}
    with wanted as (
        select area, year from {{ ref('int_chosen_counts') }}
        where is_wanted and open_age is not null
    ),

    ancestors as (
        select area, ancestor, steps from {{ ref('int_area_ancestors') }}
    ),

    nearest as (
        select
            given.area as ancestor,
            years.year,
            given.year as schedule_year,
            given.known_year > years.year as is_later,
            if(is_later, given.known_year, 0) as later_year,
            given.is_thin,
            abs(years.year - given.year) as years_off
        from {{ schedules }} as given
        cross join (select distinct year from wanted) as years
        qualify row_number() over (
            partition by given.area, years.year order by later_year, given.is_thin, years_off
        ) = 1
    ),

    scalable as (
        select area as ancestor, year, true as has_total from {{ totals }}
        semi join wanted using (area, year)
        where events >= {{ fewest_events() }}
    ),

    lineage as (
        select
            *,
            min(if(has_total or not (is_later or is_thin) and years_off < 5, steps, null))
                over (partition by area, year) as anchor_steps
        from wanted
        inner join ancestors using (area)
        left join nearest using (ancestor, year)
        left join scalable using (ancestor, year)
    ),

    anchored as (
        select
            *,
            max(if(steps = anchor_steps, ancestor, null)) over lineage as anchor,
            bool_or(steps = anchor_steps and coalesce(has_total, false)) over lineage as anchor_has_total
        from lineage
        window lineage as (partition by area, year)
    )

    select
        area,
        year,
        if(steps >= anchor_steps, anchor, ancestor) as anchor,
        ancestor as schedule_area,
        schedule_year,
        is_later,
        coalesce(anchor_has_total and steps >= anchor_steps and (ancestor != anchor or years_off > 0), false)
            as is_scaled
    from anchored
    where schedule_year is not null
    qualify row_number() over (
        partition by area, year
        order by
            later_year, is_thin, coalesce(steps < anchor_steps, false), if(anchor_steps is null, years_off, 0), steps
    ) = 1
{% endmacro %}


{# The events between a census and the one five years before it, where every calendar year is recorded. #}
{% macro events_in_period(events) %}
    select area, year + years_on as year, sum(events * part) as events
    from {{ events }}
    cross join (
        select
            years_on::integer as years_on,
            {{ share_of_events('-years_on', -5, 0) }} as part
        from range(6) as shifts (years_on)
    )
    group by all
    having sum(part) > 4.999
{% endmacro %}


{# `measure` at each `moment` of `wanted`: on a straight line between the years of `given`, and level outside them. #}
{% macro interpolate(wanted, given, keys, measure) %}
    select
        wanted.*,
        earlier.year is not null as has_earlier,
        case
            when earlier.year is null then later.{{ measure }}
            when later.year is null or later.year = earlier.year then earlier.{{ measure }}
            else earlier.{{ measure }}
                + (later.{{ measure }} - earlier.{{ measure }}) * (moment - earlier.year) / (later.year - earlier.year)
        end as {{ measure }}
    from {{ wanted }} as wanted
    {% for side, order in [('earlier', '>='), ('later', '<=')] %}
    asof left join {{ given }} as {{ side }}
        on {% for key in keys %}wanted.{{ key }} = {{ side }}.{{ key }} and {% endfor %}moment {{ order }} {{ side }}.year
    {% endfor %}
{% endmacro %}
