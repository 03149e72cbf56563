{# The ages of a borrowed schedule. The last is open. #}
{% macro single_ages() -%}
    range(101)
{%- endmacro %}


{# For each fifth of a group: the weights of the group before, the group itself and the group after. #}
{% macro karup_king_multipliers() -%}
    [
        [0.064, 0.152, -0.016], [0.008, 0.224, -0.032], [-0.024, 0.248, -0.024],
        [-0.032, 0.224, 0.008], [-0.016, 0.152, 0.064]
    ]
{%- endmacro %}


{# How often people move at each age, in the form of Rogers and Castro's curve. Only its shape is used. #}
{% macro model_mobility(age) -%}
    (0.003 + 0.02 * exp(-0.1 * {{ age }}) + 0.06 * exp(-0.1 * ({{ age }} - 20) - exp(-0.4 * ({{ age }} - 20))))
{%- endmacro %}
