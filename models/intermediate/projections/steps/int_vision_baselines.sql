-- The best baseline that each area has, and how far IPSS's own figures reach into it.
with runs as (
    select
        runs.run,
        requests.*
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
    where runs.purpose = 'vision' and requests.variant = 'pattern_1'
),

followed_years as (
    select
        scenario as followed_as,
        area,
        year,
        bool_or(age_from > 0) as has_ages,
        bool_or(age_from = 65) as has_old_age,
        list_has_all(list(if(sex = 'female', age_from, null)), [20, 40]) as has_young_women,
        has_young_women and max(age_to - age_from) < 5 and max(age_from) >= 65 as has_cohorts
    from {{ ref('int_scenario_controls') }}
    where measure = 'followed'
    group by scenario, area, year
),

followed as (
    select
        followed_as,
        area,
        {% for detail in ['ages', 'old_age', 'young_women', 'cohorts'] %}
            max(if(has_{{ detail }}, year, null)) as {{ detail }}_until,
        {% endfor %}
        max(year) as last_followed_year
    from followed_years
    group by all
),

-- IPSS publishes no migration rates for a few villages.
with_migration as (
    select
        name as rates,
        area,
        max(year) as rates_until
    from {{ ref('stg_projection_rates') }}
    where coalesce(net_migration_rate, out_migration_rate, in_migrants) is not null
    group by all
),

own as (
    select
        followed_as,
        members.area,
        base_year,
        end_year,
        case
            when rates_source = 'given' then 'rates'
            when ages_until is not null then 'ages'
            when last_followed_year is not null then 'totals'
            else 'own'
        end as baseline_kind,
        case baseline_kind when 'rates' then rates when 'own' then method else follows end as baseline,
        last_followed_year,
        members.base_population,
        coalesce(greatest(rates_until, old_age_until), 0) as old_age_until,
        coalesce(greatest(rates_until, young_women_until), 0) as young_women_until,
        coalesce(greatest(rates_until, cohorts_until), 0) as cohorts_until,
        known_until > base_year as starts_today,
        mortality.caveat as mortality_caveat,
        mortality.caveat_ja as mortality_caveat_ja
    from runs
    inner join {{ ref('int_scenario_areas') }} as members on runs.scenario = members.scenario and area = ancestor
    left join followed using (followed_as, area)
    left join with_migration using (rates, area)
    left join {{ ref('int_mortality_caveats') }} as mortality using (run, area)
    where if(rates_source = 'given', rates_until is not null, not leans_on_reference or last_followed_year is not null)
    qualify row_number() over (partition by members.area order by rates_source != 'given') = 1
),

-- An area that IPSS does not list, but whose parts it has all, is their sum and so is IPSS's too.
of_parts as (
    select
        above.area,
        max(own.baseline_kind) as baseline_kind,
        min(own.baseline) as baseline,
        min(own.last_followed_year) as last_followed_year,
        min(own.old_age_until) as old_age_until,
        min(own.young_women_until) as young_women_until,
        min(own.cohorts_until) as cohorts_until
    from own
    inner join {{ ref('int_areas') }} as areas on own.area = areas.area
    inner join own as above on areas.parent = above.area and own.base_year = above.base_year
    where above.baseline_kind = 'own'
    group by above.area, above.base_population
    having
        bool_and(own.baseline_kind != 'own') and min(own.baseline) = max(own.baseline)
        and {{ are_same_people('sum(own.base_population)', 'above.base_population') }}
)

select
    own.followed_as,
    own.area,
    own.base_year,
    own.end_year,
    {% for name in [
        'baseline_kind', 'baseline', 'last_followed_year', 'old_age_until', 'young_women_until', 'cohorts_until'
    ] %}
        coalesce(of_parts.{{ name }}, own.{{ name }}) as {{ name }},
    {% endfor %}
    own.last_followed_year as listed_until,
    own.starts_today,
    own.mortality_caveat,
    own.mortality_caveat_ja
from own
left join of_parts on own.area = of_parts.area
