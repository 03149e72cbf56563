{% set period = "start_year || '-' || end_year || ': '" %}
{% set slices = "'nationality ' || " ~ listing('nationality') ~ " || '; sex ' || " ~ listing('sex') %}
{% set ages = listing('age_from') %}

with areas as (
    select * from {{ ref('int_areas') }}
),

censuses as (
    select * from {{ ref('int_censuses') }}
),

pairs as (
    select * from {{ ref('int_census_pairs') }}
),

cohorts as (
    select * from {{ ref('int_cohorts') }}
),

steps as (
    select * from {{ ref('int_net_migration_steps') }}
),

life_table_survival as (
    select * from {{ ref('int_life_table_survival') }}
),

absences as (
    select *
    from (
        select
            * exclude (year, is_general),
            count(*) as censuses_taken
        from censuses
        group by all
    )
    inner join (select distinct * exclude (area) from censuses) using (level, nationality, sex)
    anti join censuses using (area, year, nationality, sex)
    where is_general or censuses_taken = 1
),

census_pools as (
    select
        level,
        start_year,
        end_year,
        nationality,
        sex,
        min(age_from) as age_from,
        max(covered) / (select max(areas.smallest_areas) from areas) as share
    from {{ ref('int_census_survival') }}
    group by level, start_year, end_year, nationality, sex, band
),

findings as (
    select
        'warning' as severity,
        'area_absent_from_census' as issue,
        area,
        year,
        'No population by age in this census (' || {{ slices }} || '), so the periods next to it are left out. '
        || 'If the area was merged or split, say so in area_changes.' as message
    from absences
    group by area, year

    union all by name
    select
        'note' as severity,
        'one_census_only' as issue,
        max(year) as year,
        'The level ' || level || ' has one census by age, and net migration needs two.' as message
    from censuses
    group by level
    having min(year) = max(year)

    union all by name
    select
        'warning' as severity,
        'interval_does_not_fit_ages' as issue,
        area,
        end_year as year,
        any_value(years) as amount,
        {{ period }} || 'the age groups of the first census, ' || amount || ' years on, are not those of the second ('
        || {{ slices }} || '), so the period is left out. Give single ages, or groups whose width divides the interval.'
            as message
    from pairs
    anti join cohorts using (pair)
    group by area, start_year, end_year

    union all by name
    select
        'warning' as severity,
        'age_group_missing' as issue,
        area,
        end_year as year,
        {{ period }} || 'a census has no count for the cohorts that end the period at the ages from ' || {{ ages }}
        || ' (' || {{ slices }} || '). Their net migrants are null, and so is the life table from there on.' as message
    from cohorts
    where end_population is null or start_population is null and age_from >= years
    group by area, start_year, end_year

    union all by name
    select
        if(nationality = 'total' and bool_or(ends_a_table), 'warning', 'note') as severity,
        'empty_start_cohort' as issue,
        area,
        end_year as year,
        {{ period }} || 'nobody started in the cohorts that end the period at the ages from ' || {{ ages }} || ' ('
        || {{ slices }} || '), so they have no rate.'
        || if(bool_or(ends_a_table), ' A life table is null from its first empty step on.', '') as message
    from cohorts
    left join (
        select distinct
            {{ period_keys() }},
            true as ends_a_table
        from steps
        where start_population = 0
    ) using ({{ period_keys() }})
    where start_population = 0
    group by area, start_year, end_year, nationality

    -- People of 50 to 69 seldom move, so a large change among them more often means that the boundary did.
    union all by name
    select
        'warning' as severity,
        'possible_boundary_change' as issue,
        area,
        end_year as year,
        100 * sum(net_migrants) / sum(start_population) as amount,
        {{ period }} || format('net migration at ages 50-69 is {:+.0f}% of those cohorts. ', amount)
        || 'If the boundary moved, give both censuses on the same one, or say so in area_changes.' as message
    from steps
    where
        nationality = 'total' and sex = 'total' and age_from between 50 and 69
        and survival_source in ('census', 'life_table')
    group by area, start_year, end_year, survival_source
    having sum(start_population) >= 1000 and abs(amount) > 2 * greatest(end_year - start_year, 5)
    qualify row_number() over (partition by area, start_year, end_year order by survival_source) = 1

    {% for issue, condition, what in [
        ('rate_out_of_range', 'is_out_of_range', 'a loss of more than everyone, or a gain too large for a central rate,'),
        ('cohorts_do_not_chain', 'not follows_on', 'a gap in the published cohorts, or in those the censuses match,'),
    ] %}
        union all by name
        select
            if(bool_or(nationality = 'total'), 'warning', 'note') as severity,
            '{{ issue }}' as issue,
            area,
            end_year as year,
            {{ period }} || '{{ what }} at the ages from ' || {{ ages }} || ' (' || {{ slices }}
            || ') makes the rest of that net-migration life table null.' as message
        from steps
        where {{ condition }}
        group by area, start_year, end_year
    {% endfor %}

    {% for severity, issue, relation, condition, what in [
        ('note', 'births_missing', 'cohorts', 'age_from < years and start_population is null',
            'lack births for some year, so their tables start with the youngest at the first census'),
        ('note', 'births_split_by_sex', 'cohorts', 'births_split_by_sex and start_population is not null',
            'have births without sex, which are split by the setting sex_ratio_at_birth'),
        ('note', 'no_life_table', 'cohorts anti join life_table_survival using (pair)', 'age_from = 0',
            'have no life table of their own or above them, and so no life-table survival'),
        ('note', 'life_table_borrowed', 'life_table_survival', 'is_borrowed',
            'take a life table from an area above them, so a difference in mortality counts as migration'),
        ('warning', 'small_cohorts', 'steps inner join areas using (area)',
            "nationality = 'total' and start_population > 0 and start_population < 50",
            'have a step of under 50 people, so chance moves their TNMR a long way: see smallest_cohort'),
        ('warning', 'life_table_distant', 'life_table_survival', 'years_away > 5',
            'take a life table more than five years from a census, so a change in mortality counts as migration'),
    ] %}
        union all by name
        select
            '{{ severity }}' as severity,
            '{{ issue }}' as issue,
            end_year as year,
            count(distinct area) as amount,
            {{ period }} || amount || ' of the areas at the level ' || level || ' {{ what }} (' || {{ slices }} || ').'
                as message
        from (
            select distinct level, {{ period_keys() }} from {{ relation }}
            where {{ condition }}
        )
        group by level, start_year, end_year
    {% endfor %}

    union all by name
    select
        'warning' as severity,
        'census_survival_not_national' as issue,
        end_year as year,
        100 * min(share) as amount,
        {{ period }} || 'census survival at the level ' || level || ' rests on part of the country at the ages from '
        || {{ ages }} || ' (' || {{ slices }} || '), and misses moves to the rest. Give the whole country''s counts.'
            as message
    from census_pools
    where share < 1
    group by level, start_year, end_year

    -- Japan's prefectures are built in, so a missing one is noticed above. Elsewhere nothing says what is missing.
    union all by name
    select distinct
        if(is_country, 'note', 'warning') as severity,
        'areas_taken_as_country' as issue,
        'Census survival takes the areas given to be the whole country. If they are not, give its population too, '
        || 'or their net migrants are only relative to one another.' as message
    from census_pools
    cross join (
        select
            area,
            level in ('country', 'world') as is_country
        from areas
        where parent is null
    )
    where not is_country or area != 'JP' and area not in (select given.area from {{ ref('stg_population') }} as given)

    union all by name
    select
        'warning' as severity,
        'survival_ratio_not_used' as issue,
        area,
        end_year as year,
        {{ period }} || 'the survival ratios at the ages from ' || {{ ages }} || ' (' || {{ slices }}
        || ') match no cohort of two consecutive censuses. end_age is the age at the second.' as message
    from {{ ref('stg_survival_ratios') }}
    anti join (
        select * exclude (area) rename (survival_from as area) from {{ ref('int_published_cohorts') }}
    ) using ({{ period_keys() }}, age_from)
    group by area, start_year, end_year
)

{{ issue_columns() }}
union all by name
select * from findings
