-- What a town's recorded components miss of its census times its register's growth: entries and removals by the
-- office itself, and moves that the census and the register see differently.
{% set keys = 'year, nationality, sex' %}

with registers as (
    select
        area,
        nationality,
        sex,
        year + year_gone - {{ census_day() }} as moment,
        ln(population) as log_count,
        lead(moment) over in_time as next_moment,
        lead(ln(population)) over in_time as next_log_count
    from {{ ref('int_population') }}
    inner join {{ ref('int_count_days') }} using (area, kind, year)
    where kind = 'register' and not by_age and population > 0
    window in_time as (partition by area, nationality, sex order by year)
),

-- A register is brought to the census day only between two counts about a year apart.
on_census_day as (
    select
        area,
        nationality,
        sex,
        ceil(moment)::integer as year,
        avg(exp(log_count + coalesce(
            (next_log_count - log_count) * {{ ratio('ceil(moment) - moment', 'next_moment - moment') }}, 0
        ))) as registered
    from registers
    where moment = ceil(moment) or next_moment > ceil(moment) and next_moment - moment < 2
    group by all
),

recorded as (
    select
        area,
        {{ keys }},
        sum({{ component_sign() }} * value) as change
    from {{ ref('int_estimate_terms') }}
    group by all
),

gaps as (
    select
        years.area,
        years.year,
        years.nationality,
        years.sex,
        years.census_population * (at_end.registered - at_start.registered) / at_base.registered - recorded.change
            as unrecorded
    from {{ ref('int_estimate_years') }} as years
    inner join recorded using (area, {{ keys }})
    {% for name, year in [('at_base', 'base_year'), ('at_start', 'year - 1'), ('at_end', 'year')] %}
        inner join on_census_day as {{ name }}
            on
                years.area = {{ name }}.area and years.nationality = {{ name }}.nationality
                and years.sex = {{ name }}.sex and years.{{ year }} = {{ name }}.year
    {% endfor %}
    where years.base_kind = 'census'
),

ancestors as (
    select * from {{ ref('int_area_ancestors') }}
),

larger as (
    select
        ancestor as area,
        {{ keys }}
    from gaps
    inner join ancestors using (area)
    where steps > 0
),

of_parts as (
    select
        areas.parent as area,
        {{ keys }},
        sum(recorded.change) as change_of_parts
    from recorded
    inner join {{ ref('int_areas') }} as areas on recorded.area = areas.area
    group by all
),

sums as (
    select
        ancestor as area,
        {{ keys }},
        max(steps) = 0 as is_town,
        sum(unrecorded) as unrecorded
    from gaps
    anti join larger using (area, {{ keys }})
    inner join ancestors using (area)
    group by all
)

select
    area,
    {{ keys }},
    unrecorded
from sums
inner join recorded using (area, {{ keys }})
left join of_parts using (area, {{ keys }})
-- A larger area takes the sum of its towns', unless its components come from statistics of its own.
where (is_town or abs(change - change_of_parts) < 0.5) and abs(unrecorded) > 1e-6
