{# Below this many births or deaths in a year, an area's own figures are mostly chance. #}
{% macro fewest_events() -%}
    20
{%- endmacro %}


{# Yearly events of everyone, or of citizens where only they are recorded. #}
{% macro everyone_else_citizens(model, measure, keys='area, year, sex, by_age') %}
    select * from {{ ref(model) }}
    semi join (
        select {{ keys }}, max(nationality) as nationality
        from (
            select {{ keys }}, nationality from {{ ref(model) }}
            where nationality != 'foreign'
            group by all
            having count({{ measure }}) = count(*)
        )
        group by all
    ) using ({{ keys }}, nationality)
{% endmacro %}


{# All births or deaths of an area's year. `of_events` is their nationality. #}
{% macro yearly_events(model, measure) %}
    select area, year, nationality as of_events, {{ measure }} as events
    from ({{ everyone_else_citizens(model, measure) }})
    where sex = 'total' and not by_age
{% endmacro %}


{#
    Fertility by five-year age, (16), for `women` by area, year and age_from. The few births before 15 and after 49
    count at 15-19 and 45-49. A wider group of mothers is a `band`, and has one rate throughout.
#}
{% macro fertility_by_age(women) %}
    with bands as (
        select
            area,
            year,
            least(greatest(age_from // 5 * 5, 15), 45) as band,
            sum(births) as births,
            bool_and(age_from % 5 = 0 or age_from // 5 = age_to // 5 or age_from not between 15 and 49) as fits
        from ({{ everyone_else_citizens('int_births', 'births') }})
        where by_age and sex = 'total'
        group by all
    )

    select
        exposure.*,
        bands.births,
        bands.band,
        coalesce({{ ratio('bands.births', 'sum(exposure.women) over same_band') }}, 0) as rate
    from {{ women }} as exposure
    asof inner join bands on exposure.area = bands.area and exposure.year = bands.year and age_from >= band
    where fits
    window same_band as (partition by bands.area, bands.year, band)
{% endmacro %}


{# The shape of fertility from 15-19 to 45-49 where no births have ages: a late one, with a mean age of 31. #}
{% macro model_fertility() -%}
    [0.02, 0.11, 0.28, 0.35, 0.195, 0.043, 0.002]
{%- endmacro %}
