{#
    `groups_table` names a table, view or CTE with the columns area and area_group, all areas on one level.
    An area that it leaves out stays a group of its own. Moves within a group are no longer migration, so gross
    counts need flows that cover all moves; net counts and their rates need only each area's own.
#}
{% macro grouped_migration() %}
    create macro grouped_migration(groups_table) as table {{ moves_of_groups() }}
{% endmacro %}


{% macro moves_of_groups() %}
    {% set keys = migration_keys() %}
    with idou_given as (
        select distinct area::varchar as area, area_group::varchar as area_group from query_table(groups_table)
    ),

    idou_level as (
        select
            case
                when count(*) = 0 then error('The grouping has no rows.')
                when count(level) < count(*) then error(concat(
                    'The grouping has an unknown area: ', min(area) filter (where level is null),
                    '. Give codes as text, with their leading zeros.'
                ))
                when count(area_group) < count(*) then error('The grouping has an area with no area_group.')
                when count(distinct area) < count(*) then error('The grouping puts an area in two groups.')
                when count(distinct level) > 1 then error('The grouping has areas of several levels. Use one.')
                else min(level)
            end as level
        from idou_given
        left join {{ own_mart('areas') }} using (area)
    ),

    idou_members as (
        select
            area,
            -- A group may bear the code of an area outside it, so the two are told apart.
            idou_given.area is not null as is_grouped,
            coalesce(area_group, area) as area_group
        from {{ own_mart('areas') }}
        left join idou_given using (area)
        where level = (select level from idou_level)
    ),

    idou_inside as (
        select {{ keys }}, origins.area_group, true as is_grouped, sum(migrants) as moves_inside
        from {{ own_mart('migration_flows') }}
        inner join idou_given as origins on origin = origins.area
        inner join idou_given as destinations on destination = destinations.area
        where origins.area_group = destinations.area_group
        group by all
    ),

    idou_summed as (
        select
            level, area_group, is_grouped, {{ keys }},
            count(*) as areas,
        {%- for measure in [
            'population', 'in_migrants', 'out_migrants', 'net_migrants', 'in_from_unknown', 'out_to_unknown',
        ] %}
            {{ strict_sum(measure) }} as all_{{ measure }}{{ ',' if not loop.last }}
        {%- endfor %}
        from {{ own_mart('area_migration') }}
        inner join idou_members using (area)
        group by all
    ),

    idou_groups as (
        select
            idou_summed.*,
            case
                when idou_summed.areas = 1 then 0
                when abs(pair_coverage - 100) < 1e-6 then coalesce(moves_inside, 0)
            end as between_members
        from idou_summed
        left join {{ own_mart('migration_indicators') }} using (level, {{ keys }})
        left join idou_inside using (area_group, is_grouped, {{ keys }})
    )

    select
        level, area_group, {{ keys }}, areas,
        all_population as population,
        all_in_migrants - between_members as in_migrants,
        all_out_migrants - between_members as out_migrants,
        all_net_migrants as net_migrants,
        between_members,
        {{ per_cent('all_net_migrants', 'all_population') }} as net_rate,
        all_in_from_unknown as in_from_unknown,
        all_out_to_unknown as out_to_unknown
    from idou_groups
    order by {{ keys }}, area_group
{% endmacro %}


{% macro grouped_indicators() %}
    {% set keys = 'level, ' ~ migration_keys() %}
    create macro grouped_indicators(groups_table) as table
    with idou_systems as (
        select
            {{ keys }},
            count(*) as areas,
            {{ strict_sum('out_migrants - out_to_unknown') }} as migrants,
            {{ strict_sum('population') }} as population,
            {{ effective_migrants(
                strict_sum('abs(net_migrants - in_from_unknown + out_to_unknown)'), 'migrants'
            ) }} as effective_migrants
        from ({{ moves_of_groups() }})
        semi join {{ own_mart('migration_indicators') }} using ({{ keys }})
        group by all
    )

    select
        *,
        {{ per_cent('migrants', 'population') }} as cmi,
        {{ courgeau_k('cmi', 'areas') }} as courgeau_k,
        {{ per_cent('effective_migrants', '2 * migrants') }} as mei,
        {{ per_cent('effective_migrants / 2', 'population') }} as anmr
    from idou_systems
    order by {{ keys }}
{% endmacro %}
