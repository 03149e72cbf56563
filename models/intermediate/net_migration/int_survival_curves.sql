-- One row per life table, with T_x at every single age, from which `survival_ratio` reads any cohort's ratio.
{% set keys = 'area, year, sex' %}

with life_tables as (
    select
        *,
        age_to - age_from + 1 as width,
        sum(dx) over this_and_older as lx,
        sum(person_years) over this_and_older as tx
    from {{ ref('int_life_tables') }}
    window this_and_older as (partition by {{ keys }} order by age_from desc)
),

single_ages as (
    select
        *,
        unnest(range(coalesce(width, greatest({{ oldest_age() }} + 1 - age_from, 1)))) as years_in,
        -- Within a closed group deaths accumulate as a power of time: the one that keeps its person-years.
        greatest(coalesce({{ ratio('width * dx', 'width * lx - person_years') }}, 1), 1) as power,
        {{ ratio('tx', 'lx') }} as ex,
        -- Within the open group life expectancy falls by 7% a year of age, or less where the table closes young.
        least(0.07, {{ ratio(0.8, 'ex') }}) as decline
    from life_tables
)

select
    {{ keys }},
    any_value(source) as source,
    max(age_from) as open_age,
    list(
        case
            when years_in = 0 or tx = 0 then tx
            when width is null then tx * exp(-(exp(decline * years_in) - 1) / (decline * ex))
            else tx - lx * years_in + width * dx * pow(years_in / width, power) / power
        end
        order by age_from + years_in
    ) as years_ahead
from single_ages
group by {{ keys }}
