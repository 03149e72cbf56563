{# The last age on a survival curve. Nobody outlives it. #}
{% macro oldest_age() -%}
    130
{%- endmacro %}


{# T_x on a row of `int_survival_curves`. It is zero for a null age, which is the end of an open group. #}
{% macro years_ahead(age) -%}
    coalesce(years_ahead[({{ age }}) + 1], 0)
{%- endmacro %}


{#
    Itoh's (12)-(14) on a row of `int_survival_curves`, for the cohort aged age_from to age_to at the END of
    `years` years: a ratio of L, of T if age_to is null, and L over births if the cohort is born in those years.
#}
{% macro survival_ratio(age_from, age_to, years) -%}
    {{ ratio(
        years_ahead(age_from) ~ ' - ' ~ years_ahead(age_to ~ ' + 1'),
        'if(' ~ age_from ~ ' < ' ~ years ~ ', ' ~ age_to ~ ' + 1 - ' ~ age_from ~ ', '
        ~ years_ahead(age_from ~ ' - ' ~ years) ~ ' - ' ~ years_ahead(age_to ~ ' + 1 - ' ~ years) ~ ')'
    ) }}
{%- endmacro %}


{#
    The best life table for each (area, year, sex) of `wanted`, as table_area, table_year and table_source.
    Among tables within two years, the area's own comes first, then its parent's, up to the nation's. Failing
    those, the nearest in time. With `look_ahead=false` no table later than the wanted year is taken.
#}
{% macro best_life_tables(wanted, look_ahead=true) %}
    select
        wanted.area,
        wanted.year,
        wanted.sex,
        curves.area as table_area,
        curves.year as table_year,
        curves.source as table_source
    from (select distinct area, year, sex from {{ wanted }}) as wanted
    inner join {{ ref('int_area_ancestors') }} as ancestors on wanted.area = ancestors.area
    inner join {{ ref('int_survival_curves') }} as curves
        on ancestors.ancestor = curves.area and wanted.sex = curves.sex
    {% if not look_ahead %}
    where curves.year <= wanted.year
    {% endif %}
    qualify row_number() over (
        partition by wanted.area, wanted.year, wanted.sex
        order by
            greatest(abs(curves.year - wanted.year), 2), ancestors.steps, abs(curves.year - wanted.year), curves.year
    ) = 1
{% endmacro %}


{#
    Survival ratios for each (area, year, sex, age_from, age_to, years) of `cohorts`, from its best life table.
    Ages are those at the end of the step, so 0-4 is the births and 85+ comes from 80+.
    Adds survival_ratio, table_area, table_year and table_source; a cohort with no table is left out.
#}
{% macro life_table_survival(cohorts, look_ahead=true) %}
    with matched as (
        select * from {{ cohorts }}
        inner join ({{ best_life_tables(cohorts, look_ahead) }}) using (area, year, sex)
    ),

    -- Many areas share a table, so each ratio is read once.
    ratios as (
        select
            table_area, table_year, sex, age_from, last_age, years,
            {{ survival_ratio('age_from', 'last_age', 'years') }} as survival_ratio
        from (
            select distinct table_area, table_year, sex, age_from, coalesce(age_to, 999) as last_age, years
            from matched
        )
        inner join (select * rename (area as table_area, year as table_year) from {{ ref('int_survival_curves') }})
            using (table_area, table_year, sex)
    )

    select * exclude (last_age)
    from (select *, coalesce(age_to, 999) as last_age from matched)
    inner join ratios using (table_area, table_year, sex, age_from, last_age, years)
{% endmacro %}
