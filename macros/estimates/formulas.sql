{# The most that two counts of the same people may differ by, and still be reconciled. #}
{% macro rounding_allowance(count) -%}
    greatest(2, {{ setting('ipf_max_gap') }} * {{ count }})
{%- endmacro %}


{# The top area if it is a country, which no internal move enters or leaves. Null for a province or a mere sum. #}
{% macro closed_country() -%}
    (
        select any_value(area) from {{ ref('int_areas') }}
        where parent is null and level = 'country' and rtrim(area, '_') != 'ALL'
    )
{%- endmacro %}


{# Whether a component of change adds to the population or takes from it. #}
{% macro component_sign() -%}
    if(component in ('deaths', 'exits', 'nationality_losses'), -1, 1)
{%- endmacro %}


{# The terms of the balancing equation. #}
{% macro change_terms() %}
    {{ return([
        'births', 'deaths', 'net_migrants', 'entries', 'exits',
        'foreign_net_migrants', 'nationality_acquisitions', 'nationality_losses',
    ]) }}
{% endmacro %}


{# A group's assumptions, as the marts publish them. #}
{% macro assumption_list() -%}
    array_to_string(list_sort(list(distinct component || ': ' || assumption)), '; ')
{%- endmacro %}


{# The start of the five-year group of an age. #}
{% macro five_year_group(age) -%}
    (({{ age }}) // 5 * 5)
{%- endmacro %}


{#
    A fraction's whole persons, from where it starts in a running sum: such roundings add up to the rounded sum.
    The threshold lies just off one half, where apportioned counts often fall and float noise would decide.
#}
{% macro whole_persons(start, count) -%}
    (floor({{ start }} + {{ count }} + 0.50001) - floor({{ start }} + 0.50001))
{%- endmacro %}


{# The estimate plus the part of the error of closure that had built up by its year, at an even pace. #}
{% macro with_closure(closure) -%}
    (population + {{ closure }} * (year - base_year) / (next_census_year - base_year))
{%- endmacro %}


{# Estimates by age, each beside the loaded populations whose groups add up to exactly its ages. #}
{% macro with_reference(estimates) %}
    select estimates.*, matched.kind, matched.reference_population
    from {{ estimates }} as estimates
    inner join (
        select
            area, year, nationality, sex, kind, groups.age_from,
            {{ strict_sum('given.population') }} as reference_population
        from {{ estimates }} as groups
        inner join {{ ref('int_population') }} as given using (area, year, nationality, sex)
        where
            given.by_age and given.age_from >= groups.age_from
            and coalesce(given.age_to, 999) <= coalesce(groups.age_to, 999)
        group by area, year, nationality, sex, kind, groups.age_from, groups.age_to
        having
            min(given.age_from) = groups.age_from
            and max(coalesce(given.age_to, 999)) = coalesce(groups.age_to, 999)
    ) as matched using (area, year, nationality, sex, age_from)
{% endmacro %}
