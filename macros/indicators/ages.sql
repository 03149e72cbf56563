{# How many years of the row's age group lie between two exact ages. #}
{% macro years_between(lowest, highest) -%}
    greatest(0, least(coalesce(age_to + 1, 999), {{ highest }}) - greatest(age_from, {{ lowest }}))
{%- endmacro %}


{# How many years of the row's age group count towards the GMR. #}
{% macro years_to_upper_age() -%}
    {{ years_between(0, setting('gmr_upper_age') ~ ' + 1') }}
{%- endmacro %}


{# Courgeau's K for a number of areas. With one area there is no boundary to cross. #}
{% macro courgeau_k(intensity, areas) -%}
    {{ ratio(intensity, 'ln(nullif(' ~ areas ~ ', 0))') }}
{%- endmacro %}


{# The row's age group was not yet born when a transition's interval began, so a table may leave it out. #}
{% macro born_in_interval() -%}
    (basis = 'transition' and age_to < interval_years)
{%- endmacro %}


{#
    From areas' moves and population by age, the schedules of `nation`, which is all moves between a level's areas, and
    those of each area in `own_scopes`: a scope's name, with its column of moves.
#}
{% macro age_schedules(moves, own_scopes) %}
    {% set keys = 'level, ' ~ migration_keys() %}
    with moves as (
        select * from {{ moves }}
    ),

    -- As in the totals, the nation's moves leave out those to unknown places, here in equal shares at all ages.
    unknown_shares as (
        select
            area,
            {{ migration_keys() }},
            out_to_unknown / out_migrants as unknown_share
        from {{ ref('int_area_totals') }}
        where out_to_unknown > 0
    ),

    members as (
        select * replace (out_migrants * (1 - coalesce(unknown_share, 0)) as out_migrants) from moves
        left join unknown_shares using (area, {{ migration_keys() }})
        inner join (
            select
                {{ keys }},
                areas
            from {{ ref('int_migration_systems') }}
            where is_closed
        ) using ({{ keys }})
    ),

    nation as ({{ sum_schedules('members', keys, whole='areas', measures=['out_migrants', 'population']) }}),

    scopes as (
        select
            'nation' as scope,
            {{ nation() }} as area,
            * rename (out_migrants as migrants)
        from nation
        {% for scope, measure in own_scopes.items() %}
            union all by name
            select
                '{{ scope }}' as scope,
                area,
                {{ keys }},
                age_from,
                age_to,
                {{ measure }} as migrants,
                population
            from moves
        {% endfor %}
    )

    select
        *,
        bool_and(migrants + population is not null) over schedule as is_complete
    from scopes
    window schedule as (partition by scope, area, {{ keys }})
    qualify count(migrants) over schedule > 0 and count(*) over schedule > 1
{% endmacro %}


{# With fewer, chance decides the seven parameters of a model schedule. #}
{% macro fewest_moves_for_a_model() -%}
    500
{%- endmacro %}
