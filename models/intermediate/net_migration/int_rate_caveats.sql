-- Whether each total net migration rate may be quoted, and what must be said with it. The gravest comes first.
with own_deaths as (
    select distinct
        area,
        start_year,
        end_year,
        nationality,
        'balanced' as survival_source
    from {{ ref('int_mortality_levels') }}
    inner join {{ ref('int_census_pairs') }} using (pair)
    where is_credible
),

-- A table from either end of a period serves it, so one may be five years from the other end.
old_tables as (
    select distinct
        area,
        start_year,
        end_year,
        nationality,
        sex,
        unnest(['life_table', 'balanced']) as survival_source
    from {{ ref('int_life_table_survival') }}
    where years_away > {{ old_table_years() }}
),

graduated as (
    select distinct pair from {{ ref('int_cohorts') }}
    where is_graduated
),

judged as (
    select
        schedule,
        rate_method,
        case
            when l_last is null then 'no_rate'
            when smallest_cohort < {{ small_cohort() }} then 'small_cohort'
            when disrupted.area is not null then 'disrupted'
            when graduated.pair is not null and pairs.years <= {{ too_short_to_graduate() }} then 'short_period'
            when smallest_cohort is not null and coalesce(relative_error > 1 / 3, true) then 'chance'
        end as fault,
        case
            when is_whole_country then 'relative'
            when not is_whole_country then 'relative_to_part'
            when survival_source in ('life_table', 'published_survival') then 'absolute'
            else survival_source
        end as basis,
        [
            fault,
            if(fault is null and l_last >= 2, 'boom', null),
            if(fault is null and abs(l_last - l_65) > 0.05 * greatest(l_last, 1), 'old_ages', null),
            if(l_last is not null, basis, null),
            if(l_last is not null and basis != 'published_rates', nullif(pairs.kind, 'census'), null),
            if(l_last is not null and old_tables.area is not null, 'old_' || survival_source, null),
            if(fault is null and is_whole_country is not null and own_deaths.area is null, 'local_mortality', null),
            if(l_last is not null and graduated.pair is not null, 'graduated', null),
            if(l_last is not null and not from_birth, 'not_from_birth', null)
        ] as caveats
    from {{ ref('int_total_rates') }}
    left join {{ ref('int_comparison_pools') }} using (area, start_year, end_year, nationality, sex, survival_source)
    left join {{ ref('int_disrupted_periods') }} as disrupted using (area, start_year, end_year)
    left join {{ ref('int_census_pairs') }} as pairs using (area, start_year, end_year, nationality, sex)
    left join graduated on pairs.pair = graduated.pair
    left join old_tables using (area, start_year, end_year, nationality, sex, survival_source)
    left join own_deaths using (area, start_year, end_year, nationality, survival_source)
),

sentences as (
    select
        caveats,
        place,
        say('caveat.' || caveats[place], '{}') as words
    from (
        select distinct
            caveats,
            generate_subscripts(caveats, 1) as place
        from judged
    )
    where caveats[place] is not null
),

worded as (
    select
        caveats,
        string_agg(words['en'], ' ' order by place) as caveat,
        string_agg(words['ja'], '' order by place) as caveat_ja
    from sentences
    group by caveats
)

select
    schedule,
    rate_method,
    fault is null as is_reliable,
    basis in ('relative', 'relative_to_part') as is_relative,
    caveat,
    caveat_ja
from judged
inner join worded using (caveats)
