-- The months and calendar years that make up each estimate year, with their counts and weights.
-- The estimate year ends as `census_month` begins, so it has an early part in one calendar year and a late part in
-- the next. A part comes from its months if all are given, else from its share of the calendar year.
-- With event_year: to_reference_date, a count for a year is already that of both parts.
{% set count = 'component, area, nationality, sex' %}
{% set period = count ~ ', calendar_year, month' %}
{% set first_month = setting('census_month') %}

with tables as (
    select
        {{ period }},
        is_from_flows,
        layout,
        {{ strict_sum('value') }} as value,
        sum(size) as size,
        -- Ages add up to the count only if none is left out. Births need only the mothers aged 15 to 44.
        layout >= 2 or if(
            component = 'births',
            sum(greatest(least(coalesce(age_to, 44), 44) - greatest(age_from, 15) + 1, 0)) = 30,
            sum(coalesce(age_to, 998) - age_from + 1) = 999
        ) as is_whole,
        layout >= 2 or coalesce(max(if(size > 0, age_to - age_from, 0)), 0) < 10 as is_fine
    from {{ ref('int_estimate_events') }}
    group by {{ period }}, is_from_flows, layout
),

totals as (
    select
        {{ period }},
        {% for measure in ['value', 'size'] %}
            coalesce(
                arg_min({{ measure }}, is_from_flows) filter (where layout = 0 and value is not null),
                arg_min({{ measure }}, layout) filter (where layout > 0 and is_whole and value is not null)
                + {{ strict_sum('if(layout = -1, ' ~ measure ~ ', 0)') }}
            ) as total_{{ measure }},
        {% endfor %}
        coalesce(sum(if(layout = -1, size, 0)), 0) as unknown_size
    from tables
    group by {{ period }}
),

periods as (
    select
        {{ period }},
        total_value,
        total_size,
        arg_max({ 'layout': layout, 'is_from_flows': is_from_flows }, 2 * layout - is_from_flows::integer) filter (
            where layout > 0 and is_fine and value is not null and size + unknown_size >= 0.9 * total_size
        ) as age_table,
        age_table is not null or unknown_size >= total_size as has_ages
    from totals
    inner join tables using ({{ period }})
    where total_value is not null
    group by {{ period }}, total_value, total_size, unknown_size
),

parts as (
    select
        periods.*,
        month = 0 and '{{ setting("event_year") }}' = 'to_reference_date' as is_to_reference_date,
        calendar_year + (is_early and not is_to_reference_date)::integer as year,
        is_early,
        part_months
    from periods
    inner join (values (true, 13 - {{ first_month }}), (false, {{ first_month }} - 1)) as parts (is_early, part_months)
        on periods.month = 0 or (periods.month >= {{ first_month }}) = parts.is_early
    where part_months > 0
),

by_month as (
    select
        {{ count }},
        year,
        is_early,
        true as has_months
    from parts
    where month > 0
    group by {{ count }}, year, is_early, part_months
    having count(*) = part_months
),

chosen as (
    select * from parts
    left join by_month using ({{ count }}, year, is_early)
    where (month > 0) = coalesce(has_months, false)
),

years as (
    select
        {{ count }},
        year,
        sum(if(month > 0, 1, part_months)) = 12 as is_whole_year,
        bool_and(is_to_reference_date) as is_given_whole
    from chosen
    group by all
)

select
    {{ period }},
    year,
    total_value as value,
    total_size as size,
    has_ages,
    age_table['layout'] as layout,
    age_table['is_from_flows'] as is_from_flows,
    if(month = 0 and is_whole_year, part_months / 12, 1) as weight,
    weight < 1 and not is_given_whole as is_apportioned,
    not is_whole_year as is_from_one_year
from chosen
inner join years using ({{ count }}, year)
-- For all but births and deaths, one calendar year may stand for both.
where is_whole_year or month = 0 and component not in ('births', 'deaths')
