{# The ages of a schedule by single age. The last is open. #}
{% macro single_ages() -%}
    range(101)
{%- endmacro %}


{#
    Populations by age group as `persons` by single `age`. The open group stays whole.
    A five-year group is graduated by Karup and King's multipliers, and keeps its sum. Others are split evenly.
#}
{% macro graduated(groups, keys) %}
    {#- For each fifth of a group: the weights of the group before, the group itself and the group after. #}
    {% set multipliers = [
        [0.064, 0.152, -0.016], [0.008, 0.224, -0.032], [-0.024, 0.248, -0.024],
        [-0.032, 0.224, 0.008], [-0.016, 0.152, 0.064],
    ] %}
    with densities as (
        select
            {{ keys }},
            age_from,
            coalesce(age_to - age_from + 1, 1) as width,
            population,
            population / (age_to - age_from + 1) as density,
            lag(density) over by_age as younger,
            lead(density) over by_age as older
        from {{ groups }}
        window by_age as (partition by {{ keys }} order by age_from)
    ),

    -- The first group continues the line from the second; the last closed one falls away as fast as it did.
    weighted as (
        select
            {{ keys }},
            age_from,
            population,
            if(
                width = 5 and population > 0,
                [
                    greatest(
                        multipliers[1] * coalesce(younger, 2 * density - older, density)
                        + multipliers[2] * density
                        + multipliers[3] * coalesce(older, density * least(density / younger, 1)),
                        0
                    )
                    for multipliers in {{ multipliers }}
                ],
                repeat([1.0], width)
            ) as weights,
            list_sum(weights) as all_weights
        from densities
    )

    select
        {{ keys }},
        (age_from + generate_subscripts(weights, 1) - 1)::integer as age,
        population * unnest(weights) / all_weights as persons
    from weighted
{% endmacro %}


{# Counts up to this many years apart are compared. #}
{% macro longest_period() -%}
    15
{%- endmacro %}


{# Over this many years or fewer, the errors of graduation outweigh a cohort's change. #}
{% macro too_short_to_graduate() -%}
    2
{%- endmacro %}
