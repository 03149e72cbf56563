{#
    The finest whole table of a measure for each set of keys, as `movers` by sex and single `age`.
    `counts` has rows by sex and for both, by age and for all ages. Both sexes' movers are halved. A group's are spread
    by the mobility of its `year`, in a population that thins out from about 70.
#}
{% macro movers_by_single_age(counts, keys, measure) %}
    {% set weight = 'curves.mobility[age + 1] * exp(-pow(age / 80, 6))' %}
    with whole as (
        select *, sex != 'total' as by_sex from {{ counts }}
        window same_table as (partition by {{ keys }}, by_age, sex != 'total')
        qualify
            bool_and({{ measure }} is not null) over same_table
            and (not by_sex or min(sex) over same_table != max(sex) over same_table)
    ),

    finest as (
        select * from whole
        qualify dense_rank() over (partition by {{ keys }} order by by_age desc, by_sex desc) = 1
    )

    select
        {{ keys }},
        sexes.sex,
        ages.age::integer as age,
        {{ measure }} / if(by_sex, 1, 2) * {{ weight }}
        / sum({{ weight }}) over (partition by {{ keys }}, sexes.sex, age_from) as movers
    from finest
    inner join {{ both_sexes() }} on finest.sex in (sexes.sex, 'total')
    inner join (select * rename (year as curve_year, sex as curve_sex) from {{ ref('int_mobility') }}) as curves
        on finest.year = curves.curve_year and sexes.sex = curves.curve_sex
    cross join unnest(generate_series(age_from, least(coalesce(age_to, 100), 100))) as ages (age)
{% endmacro %}


{# The group that a mover of `age` is in at the step's end, as two rows: half stay in theirs, and half reach the next. #}
{% macro groups_at_step_end(age) -%}
    unnest([least(({{ age }} // step_years + later) * step_years, open_age) for later in [0, 1]])::integer
{%- endmacro %}


{# On a row of `int_scenario_assumptions`: it gives a number of migrants, and not their ages. #}
{% macro takes_migrants_ages() -%}
    (component = 'migration' and change in ('add', 'target') and age = 'total' and dwellings is null)
{%- endmacro %}
