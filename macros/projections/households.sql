{#
    A step of int_households_by_age, whose `members` and `counts` it reads. Each row of `modelled` with no scale gets
    that of the nearest area with a count that `applies` to it, in the nearest year. The rows that are `is_part` of the
    count then add up to it.
#}
{% macro scaled_to_counts(modelled, applies, is_part='true') %}
    with by_member as (
        select
            run, ancestor, area, counted_type, year, kind, counted_year, counted,
            sum(coalesce(households * scale['factor'], 0)) as fixed,
            sum(if(scale is null, households, 0)) as free
        from {{ modelled }}
        inner join members using (run, area)
        inner join counts using (run, ancestor, year)
        where {{ applies }} and {{ is_part }}
        group by all
    ),

    -- A member with such a count of its own has that.
    factors as (
        select
            run, ancestor, counted_type, year as scaled_year, kind, counted_year,
            (counted - sum(coalesce(own_count, fixed))) / nullif(sum(if(own_count is null, free, 0)), 0) as factor
        from (
            select *, if(area = ancestor, null, of_member) as own_count from by_member
            left join (select run, ancestor as area, counted_type, year, kind, counted as of_member from counts)
                using (run, area, counted_type, year, kind)
        )
        group by run, ancestor, counted_type, year, kind, counted_year, counted
    ),

    nearest as (
        select
            run, area, year, household_type,
            arg_min(
                struct_pack(factor := greatest(factor, 0), kind, counted_year), (steps, abs(year - scaled_year))
            ) as new_scale
        from {{ modelled }}
        inner join members using (run, area)
        inner join factors using (run, ancestor)
        where {{ applies }} and factor is not null
        group by all
    )

    select * exclude (new_scale) replace (coalesce(scale, new_scale) as scale)
    from {{ modelled }}
    left join nearest using (run, area, year, household_type)
{% endmacro %}


{# Adds the areas that a run's own make up to `own`, where all their parts with people have the row. #}
{% macro summed_households(own, keys, aggregates='') %}
    with members as (
        select
            run, area, ancestor, base_population > 0 as has_people,
            count_if(has_people) over (partition by run, ancestor) as members
        from {{ ref('int_scenario_areas') }}
        inner join {{ ref('int_scenarios') }} using (scenario)
    )

    select
        run, ancestor as area, {{ keys }},
        sum(households) as households{{ ', ' ~ aggregates if aggregates }}
    from {{ own }}
    inner join members using (run, area)
    group by run, ancestor, {{ keys }}, members
    having count_if(has_people) = members
{% endmacro %}
