{# A cohort is named by its ages at the end of the period, so those born in it are the youngest. #}

{# What names one area's cohorts between two censuses. #}
{% macro period_keys() -%}
    area, start_year, end_year, nationality, sex
{%- endmacro %}


{# In a step of fewer people, one person's move changes the rate by more than two points. #}
{% macro small_cohort() -%}
    50
{%- endmacro %}


{# A pool with this share of a country's areas stands for the country. #}
{% macro nearly_all() -%}
    0.9
{%- endmacro %}


{#
    Sums of `measures` over the groups of `parts` that make up each group of `wanted`, where they do so exactly.
    Both have age_from and last_age, which is 999 for an open group.
#}
{% macro sum_into_groups(parts, wanted, keys, measures, apart='') %}
    select
        {{ keys }},
        {{ apart ~ ',' if apart }}
        wanted.age_from,
        wanted.last_age,
        {%- for measure in measures %}
        {{ strict_sum('parts.' ~ measure) }} as {{ measure }}{{ ',' if not loop.last }}
        {%- endfor %}
    from (select distinct {{ keys }}, age_from, last_age from {{ wanted }}) as wanted
    inner join {{ parts }} as parts using ({{ keys }})
    where parts.age_from >= wanted.age_from and parts.last_age <= wanted.last_age
    group by {{ keys }}, {{ apart ~ ',' if apart }} wanted.age_from, wanted.last_age
    having sum(parts.last_age + 1 - parts.age_from) = wanted.last_age + 1 - wanted.age_from
{% endmacro %}


{# Both sexes together survive as the two do apart, so that their net migrants add up. #}
{% macro survival_of_both_sexes(cohorts) %}
    with sexes as (
        select
            area, start_year, end_year, nationality, 'total' as sex, survival_source, age_from, last_age,
            {{ ratio(strict_sum(closed_population()), 'sum(start_population)') }} as mixed_ratio,
            {{ one_or_both('survival_from') }} as mixed_from
        from {{ cohorts }}
        where sex != 'total'
        group by area, start_year, end_year, nationality, survival_source, age_from, last_age
        having count(*) = 2
    )

    select * exclude (mixed_ratio, mixed_from) replace (
        coalesce(mixed_ratio, survival_ratio) as survival_ratio,
        if(mixed_ratio is null, survival_from, mixed_from) as survival_from
    )
    from {{ cohorts }}
    left join sexes using ({{ period_keys() }}, survival_source, age_from, last_age)
{% endmacro %}


{# An aggregate: the list of l, from 1 at the start to its value after the oldest step. #}
{% macro survivorship(rate) -%}
    list_prepend(1, survivors(list({{ rate }} order by age_from)))
{%- endmacro %}


{# The label that a group's rows share, else its first and last. #}
{% macro one_or_both(label) -%}
    if(min({{ label }}) = max({{ label }}), min({{ label }}), min({{ label }}) || '; ' || max({{ label }}))
{%- endmacro %}


{# A cohort that is empty in the whole country has no census survival. In a sum it adds those who appear in it. #}
{% macro forward_in_a_sum() -%}
    coalesce(net_migrants_forward, end_population - closed_population)
{%- endmacro %}


{#
    An aggregate: a step's rate on its start or closed population. The rate of a cohort that fills the step stands.
    Several are weighted by population, or by their widths where published rates come without one.
#}
{% macro step_rate(base) -%}
    coalesce(
        if(count(*) = 1, any_value(rate_on_{{ base }}_population), null),
        {{ ratio(strict_sum(forward_in_a_sum()), strict_sum(base ~ '_population')) }},
        if(step_to is null, null, {{ strict_sum('width * rate_on_' ~ base ~ '_population') }} / sum(width))
    )
{%- endmacro %}


{# S times P. An empty cohort leaves nobody, whether or not S is known. #}
{% macro closed_population() -%}
    if(start_population = 0, 0, survival_ratio * start_population)
{%- endmacro %}


{#
    The share of a year's moves at ages age_from to next_age that fall between least_ago and most_ago years before
    the census, and are made by people under `age` on census day. Moves are spread evenly over age and time.
#}
{% macro moves_below_age(age) -%}
    (
        {%- for sign, corner in [
            ('+', 'age_from + least_ago'), ('-', 'age_from + most_ago'),
            ('-', 'next_age + least_ago'), ('+', 'next_age + most_ago'),
        ] %}
        {{ sign }} pow(greatest({{ age }} - ({{ corner }}), 0), 2)
        {%- endfor %}
    ) / (2 * (next_age - age_from))
{%- endmacro %}


{# An aggregate: a group's distinct values in order, for a finding. #}
{% macro listing(column) -%}
    list_sort(list(distinct {{ column }}))
{%- endmacro %}
