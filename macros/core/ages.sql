{#
    A schedule is a set of age groups (age_from, age_to) that runs from 0 to an open group with no gap.
    Count tables keep the all-ages count beside it, as the one group 0+ with by_age = false.
#}

{#
    Adds schedules up on the age boundaries that they all have, which also aligns two schedules.
    Gives nothing unless the parts' weights come to `whole`.
#}
{% macro sum_schedules(parts, keys, whole, measures=['value'], weight='1') %}
    with starts as (
        select
            {{ keys }},
            age_from,
            max(coalesce(age_to, 999)) as last_age,
            {%- for measure in measures %}
            {{ strict_sum(measure) }} as {{ measure }},
            {%- endfor %}
            sum({{ weight }}) = max({{ whole }}) as is_shared,
            is_shared and min(coalesce(age_to, 999)) = last_age as is_same_group
        from {{ parts }}
        group by {{ keys }}, age_from
    )

    -- Most groups are the same in all parts, and only the rest need sorting.
    select {{ keys }}, age_from, nullif(last_age, 999) as age_to, {{ measures | join(', ') }}
    from starts
    where is_same_group
    union all
    select
        {{ keys }},
        group_from as age_from,
        nullif(max(last_age), 999) as age_to,
        {%- for measure in measures %}
        {{ strict_sum(measure) }} as {{ measure }}{{ ',' if not loop.last }}
        {%- endfor %}
    from (
        select
            *,
            max(if(is_shared, age_from, null)) over (partition by {{ keys }} order by age_from) as group_from
        from starts
        where is_same_group is not true
    )
    where group_from is not null
    group by {{ keys }}, group_from
{% endmacro %}


{#
    From rows (keys, age, age_from, age_to, value) to a total and a schedule for each set of keys.
    The total is the given one, else known plus unknown ages, and the schedule is scaled to it.
    An absent group is zero if the given total leaves no room for it or `zero_when` holds; otherwise it is
    null and nothing is scaled. Values for which `signed_when` holds are net counts, and never scaled.
#}
{% macro prorate_ages(counts, keys, zero_when='false', signed_when='false') %}
    with age_groups as not materialized (
        select {{ keys }}, age_from, age_to, value from {{ counts }}
        where age_from is not null
    ),

    given as (
        select
            {{ keys }},
            if(bool_and(age = 'unknown'), sum(value), max(if(age = 'total', value, null))) as total,
            {{ strict_sum("if(age = 'unknown', value, 0)") }} as unknown,
            coalesce(sum(if(age_from is not null, value, null)), 0) as known,
            count(age_from) > 0 as has_ages
        from {{ counts }}
        group by {{ keys }}
    ),

    gaps as (
        select
            {{ keys }},
            coalesce(lag(coalesce(age_to, 998) + 1) over (partition by {{ keys }} order by age_from), 0)
                as gap_from,
            age_from as gap_end
        from (
            select {{ keys }}, age_from, age_to from age_groups
            union all
            select {{ keys }}, 999, null from given
            where has_ages or total = unknown and not ({{ signed_when }})
        )
        qualify gap_from != gap_end
    ),

    patterns as (
        select year, age_from, coalesce(age_to, 999) as last_age, sum(abs(value)) as pooled from age_groups
        group by all
    ),

    -- A gap is cut where the year's other schedules are, so that it does not coarsen their sums.
    cuts as (
        select distinct year, unnest([0, age_from, nullif(last_age, 999) + 1]) as age_from from patterns
    ),

    filled as (
        select * from age_groups
        union all
        select
            {{ keys }},
            cuts.age_from,
            nullif(
                lead(cuts.age_from, 1, gaps.gap_end)
                    over (partition by {{ keys }}, gaps.gap_from order by cuts.age_from),
                999
            ) - 1 as age_to,
            null as value
        from gaps
        inner join cuts using (year)
        where cuts.age_from >= gaps.gap_from and cuts.age_from < gaps.gap_end
    ),

    schedules as (
        select
            {{ keys }},
            age_from,
            age_to,
            coalesce(value, if(abs(total - known - unknown) < 1e-6 or {{ zero_when }}, 0, null)) as value
        from filled
        inner join given using ({{ keys }})
        -- Months with different age groups overlap once they are added up.
        anti join (select * from gaps where gap_from > gap_end) using ({{ keys }})
    ),

    totals as (
        select {{ keys }}, known, coalesce(total, if(is_complete, known + unknown, null)) as total, is_complete
        from given
        left join (
            select {{ keys }}, bool_and(value is not null) as is_complete from schedules
            group by {{ keys }}
        ) using ({{ keys }})
    ),

    -- Where every age is unknown, as among a village's few foreigners, the year's pattern is borrowed.
    borrowed as (
        select
            {{ keys }},
            age_from,
            {{ ratio('coalesce(pooled, 0)', 'sum(pooled) over (partition by ' ~ keys ~ ')') }} as share
        from (select *, coalesce(age_to, 999) as last_age from schedules)
        semi join (select * from totals where known = 0 and total > 0) using ({{ keys }})
        left join patterns using (year, age_from, last_age)
    )

    select {{ keys }}, false as by_age, 0 as age_from, cast(null as integer) as age_to, total as value
    from totals
    union all
    select
        {{ keys }},
        true as by_age,
        age_from,
        age_to,
        case
            when {{ signed_when }} or not is_complete or total is null or total = known then value
            when known > 0 then value * total / known
            else total * share
        end as value
    from schedules
    inner join totals using ({{ keys }})
    left join borrowed using ({{ keys }}, age_from)
{% endmacro %}


{# A life table's mean death rate from 70 to 89. Real ones lie between about 0.02 and 0.4. #}
{% macro old_age_mortality(rate, width) -%}
    avg(if(age_from < 90 and age_from + coalesce({{ width }}, 999) > 70, {{ rate }}, null))
        over (partition by area, year, sex)
{%- endmacro %}


{# The row's age group as text: 0-4, 7 or 85+. #}
{% macro age_group_label() -%}
    case
        when age_from is null then 'not split'
        when age_to is null then concat(age_from, '+')
        else concat_ws('-', age_from, nullif(age_to, age_from))
    end
{%- endmacro %}


{# Children, working ages or old ages, where the row's age group lies within one. #}
{% macro broad_age_group() -%}
    case
        when age_to < 15 then '0-14'
        when age_from >= 15 and age_to < 65 then '15-64'
        when age_from >= 65 then '65+'
        else 'not split'
    end
{%- endmacro %}
