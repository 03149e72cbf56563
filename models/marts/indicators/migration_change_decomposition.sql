-- The standard year has rates by age. The other year needs only its CMI and its population by age.
{% set series = 'level, basis, interval_years, nationality' %}
{% set keys = series ~ ', sex, year, standard_year' %}

with indicators as (
    select * from {{ ref('migration_indicators') }}
    where cmi is not null
),

members as (
    select
        area,
        level,
        {{ migration_keys() }},
        areas
    from {{ ref('int_area_totals') }}
    inner join indicators using (level, {{ migration_keys() }})
),

member_ages as (
    select * from members
    inner join {{ ref('int_denominators') }} using (area, year, nationality, sex)
    where by_age
),

structures as ({{ sum_schedules('member_ages', series ~ ', sex, year', whole='areas', measures=['population']) }}),

-- A year with no population by age borrows a neighbour's. The mean tells years apart where areas differ in it.
age_years as (
    select
        {{ series }},
        sex,
        year,
        {{ shared_value('population_year') }} as population_year,
        avg(population_year) as mean_year
    from member_ages
    where age_from = 0
    group by all
),

standards as (
    select * rename (year as standard_year) from {{ ref('int_age_schedules') }}
    where scope = 'nation' and is_complete
),

comparisons as (
    select distinct {{ keys }}
    from structures
    inner join standards using ({{ series }}, sex, age_from)
    where year != standard_year
),

parts as (
    select
        *,
        0 as standard_migrants,
        0 as standard_population
    from comparisons
    inner join structures using ({{ series }}, sex, year)
    union all by name
    select
        * rename (migrants as standard_migrants, population as standard_population),
        0 as population
    from comparisons
    inner join standards using ({{ series }}, sex, standard_year)
),

aligned as (
    {{ sum_schedules('parts', keys, whole=2, measures=['population', 'standard_migrants', 'standard_population']) }}
),

expected as (
    select
        {{ keys }},
        {{ strict_sum('population * ' ~ ratio('standard_migrants', 'standard_population')) }} as migrants,
        sum(population) as population
    from aligned
    group by all
),

over_sexes as (
    select
        {{ series }},
        'total' as sex,
        year,
        standard_year,
        {{ per_cent(strict_sum('migrants'), 'sum(population)') }} as smi
    from expected
    where expected.sex != 'total'
    group by all
    having count(*) = 2
),

standardised as (
    select
        {{ keys }},
        own.population_year as ages_year,
        standard.population_year as standard_ages_year,
        -- One population cannot show what a change in its ages did.
        if(
            own.mean_year = standard.mean_year,
            null,
            coalesce(over_sexes.smi, {{ per_cent('expected.migrants', 'expected.population') }})
        ) as indirect_smi
    from expected
    left join over_sexes using ({{ keys }})
    inner join age_years as own using ({{ series }}, sex, year)
    left join (select * rename (year as standard_year) from age_years) as standard
        using ({{ series }}, sex, standard_year)
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    standard_year,
    own.migrants,
    standard.migrants as standard_migrants,
    indirect_smi / 100 * own.population as expected_migrants,
    standard.migrants - own.migrants as migrants_change,
    expected_migrants - own.migrants as rate_effect_migrants,
    standard.migrants - expected_migrants as structure_effect_migrants,
    own.cmi,
    standard.cmi as standard_cmi,
    indirect_smi,
    standard.cmi - own.cmi as cmi_change,
    indirect_smi - own.cmi as rate_effect,
    standard.cmi - indirect_smi as structure_effect,
    ages_year as population_year,
    standard_ages_year as standard_population_year
from standardised
inner join indicators as own using ({{ series }}, sex, year)
inner join (select * rename (year as standard_year) from indicators) as standard
    using ({{ series }}, sex, standard_year)
order by all
