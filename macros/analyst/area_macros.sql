{# A code wins over a name. A Japanese name may lack its 都, 府 or 県, or start with its parent's: 広島県府中市. #}
{% macro find_area() %}
    create macro find_area(code_or_name) as {{ area_found() }}
{% endmacro %}


{% macro area_found() %}
    (
        with matches as (
            select
                own.area,
                own.area || coalesce(' in ' || parents.area_name, '') as described,
                case
                    when own.area = code_or_name::varchar then 1
                    when lower(trim(code_or_name::varchar)) in (
                        lower(own.area_name), lower(own.area_name_en), lower(parents.area_name || own.area_name)
                    ) then 2
                    when regexp_replace(own.area_name, '[都府県]$', '') = code_or_name::varchar then 3
                end as closeness
            from {{ own_mart('areas') }} as own
            left join {{ own_mart('areas') }} as parents on own.parent = parents.area
        )

        select
            case count(*)
                when 1 then min(area)
                when 0 then error(concat('No area has the code or name ', code_or_name, '. See the table areas.'))
                else error(concat(
                    code_or_name, ' is the name of several areas. Give a code: ',
                    string_agg(described, ', ' order by area), '.'
                ))
            end
        from matches
        where closeness = (select min(closeness) from matches)
    )
{% endmacro %}


{% macro area_profile() %}
    {% set everyone_first = "nationality = 'total' desc, nationality" %}
    create macro area_profile(code_or_name) as table
    with chosen as (
        select {{ area_found() }} as area
    ),

    counted as (
        select * from {{ own_mart('population_totals') }}
        where area = (select area from chosen) and sex = 'total' and population is not null
        order by nationality = 'foreign', year desc, {{ everyone_first }}, kind
        limit 1
    ),

    moved as (
        select * from {{ own_mart('area_migration') }}
        where area = (select area from chosen) and sex = 'total' and net_migrants is not null
        order by nationality = 'foreign', year desc, basis, interval_years, {{ everyone_first }}
        limit 1
    ),

    generation as (
        select * from {{ own_mart('total_net_migration_rates') }}
        where area = (select area from chosen) and sex = 'total' and is_headline and tnmr is not null
        order by nationality = 'foreign', end_year desc, start_year desc
        limit 1
    ),

    projected as (
        select * from {{ own_mart('projection_summary') }}
        where area = (select area from chosen) and level != 'block' and is_quoted and year > base_year
        order by year desc
        limit 1
    ),

    figures as (
    {%- for table, year, detail, indicators in [
        ('counted', 'year', "kind || ', ' || nationality", ['population']),
        ('moved', 'year',
            "concat(concat_ws(', ', basis, nullif(interval_years, 1) || ' years', nationality), '. ' || caveat)",
            ['in_migrants', 'out_migrants', 'net_migrants', 'net_rate', 'mei_signed']),
        ('generation', 'end_year',
            "concat_ws(', ', 'from ' || start_year, survival_source, nationality) || '. ' || caveat",
            ['tnmr', 'tnmr_to_20', 'tnmr_after_20', 'final_sex_ratio', 'tnmr_to_65', 'standard_error', 'country_tnmr']),
        ('projected', 'year', "'scenario ' || scenario || ', from ' || base_year",
            ['population', 'lower_80', 'upper_80', 'growth_rate', 'share_65_up', 'women_20_39_change']),
    ] %}
        select
            {{ loop.index }} as topic,
            unnest(range({{ indicators | length }})) as place,
            unnest({{ indicators }}) as indicator,
            unnest([{{ indicators | join(', ') }}]) as value,
            {{ year }} as year,
            {{ detail }} as detail
        from {{ table }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
    ),

    terms as (
        select indicator, null as topic, name_en, name_ja, unit from {{ own_mart('glossary') }}
        where indicator != 'population'
        union all
        values ('population', 1, 'Population', '人口', 'persons'),
            ('population', 4, 'Projected population', '将来推計人口', 'persons')
    )

    select figures.indicator, name_en, name_ja, year, value, unit, detail
    from figures
    inner join terms on figures.indicator = terms.indicator and figures.topic = coalesce(terms.topic, figures.topic)
    order by figures.topic, place
{% endmacro %}


{# One table of flows is used: the latest, unless the year is given, and of events and of everyone if there is a choice. #}
{% macro top_partners() %}
    create macro top_partners(
        code_or_name, n := 10, for_year := null, for_sex := 'total', for_nationality := null,
        from_age := 0, to_age := null
    ) as table
    with moves as (
        select * from {{ own_mart('migration_by_partner') }}
        where
            area = {{ area_found() }} and partner_kind in ('area', 'rest_of_area')
            and year = coalesce(for_year, year) and sex = for_sex and nationality = coalesce(for_nationality, nationality)
        qualify dense_rank() over (
            order by nationality = 'foreign', year desc, basis, interval_years, nationality desc
        ) = 1
    )

    select
        partner, partner_name, year, basis, interval_years, nationality, sex,
        {{ strict_sum('moves.in_migrants') }} as in_migrants,
        {{ strict_sum('moves.out_migrants') }} as out_migrants,
        {{ strict_sum('moves.net_migrants') }} as net_migrants
    from moves
    where case
        when from_age = 0 and to_age is null then true
        when age_from is null or age_from > to_age or age_to < from_age then false
        when age_from >= from_age and coalesce(age_to, 999) <= coalesce(to_age, 999) then true
        else error(concat(
            'Those ages cut through the flows'' group ', age_from, coalesce('-' || age_to, '+'), '. Name whole groups.'
        ))
    end
    group by partner, partner_name, year, basis, interval_years, nationality, sex
    order by coalesce(sum(moves.in_migrants), 0) + coalesce(sum(moves.out_migrants), 0) desc, partner
    limit n
{% endmacro %}


{# A row for each cause, with the area's own largest finding. Findings that name no area concern every one. #}
{% macro area_issues() %}
    create macro area_issues(code_or_name) as table
    select
        severity, subject, issue, area is not null as is_own,
        min(year) over one_cause as year, max(last_year) over one_cause as last_year,
        count(*) over one_cause as findings, amount, message, message_ja
    from {{ own_mart('data_issue_details') }} as details
    where area = {{ area_found() }} or area is null
    window one_cause as (partition by issue_id)
    qualify row_number() over (partition by issue_id order by area, abs(amount) desc, details.year desc, message) = 1
    order by severity desc, is_own desc, subject, issue, year, message
{% endmacro %}
