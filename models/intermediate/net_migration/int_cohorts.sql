-- Each cohort at both censuses, on the finest ages that the two share. The youngest start as the period's births.
with pairs as (
    select * from {{ ref('int_census_pairs') }}
),

censuses as (
    select * from {{ ref('int_population') }}
    where by_age
),

all_births as (
    select * from {{ ref('int_births') }}
    where not by_age and births is not null
),

births as (
    select
        area,
        year,
        nationality,
        sex,
        births,
        false as is_split
    from all_births
    union all
    select
        area,
        year,
        nationality,
        sexes.sex,
        births * sexes.weight / (1 + {{ setting('sex_ratio_at_birth') }}) as births,
        true as is_split
    from all_births
    cross join (values ('male', {{ setting('sex_ratio_at_birth') }}), ('female', 1)) as sexes (sex, weight)
    where all_births.sex = 'total'
),

birth_years as (
    select
        *,
        end_year - age as year
    from (
        select
            *,
            unnest(range(years))::integer as age
        from pairs
    )
),

best_births as (
    select * from births
    qualify row_number() over (partition by area, year, nationality, sex order by is_split) = 1
),

-- Those of one age on census day were born in two years of events.
born as (
    select
        pair,
        age as age_from,
        age as age_to,
        {{ share_of_events(0, -1, 0) }} as later_share,
        if(later_share = 0, 0, later_share * later.births)
        + if(later_share = 1, 0, (1 - later_share) * earlier.births) as start_population,
        later_share < 1 and earlier.is_split or later_share > 0 and later.is_split as is_split
    from birth_years
    left join best_births as later using (area, year, nationality, sex)
    left join (select * replace (year + 1 as year) from best_births) as earlier using (area, year, nationality, sex)
),

parts as (
    select
        * exclude (later_share, is_split),
        0 as end_population
    from born
    union all by name
    select
        pair,
        age_from + years as age_from,
        age_to + years as age_to,
        population as start_population,
        0 as end_population
    from pairs
    inner join (select * rename (year as start_year) from censuses) using (area, kind, start_year, nationality, sex)
    union all by name
    select
        pair,
        age_from,
        age_to,
        0 as start_population,
        population as end_population
    from pairs
    inner join (select * rename (year as end_year) from censuses) using (area, kind, end_year, nationality, sex)
),

aligned as ({{ sum_schedules('parts', 'pair', whole=2, measures=['start_population', 'end_population']) }}),

-- The interval fits the age groups if the births end where a group ends, and some older cohort can be told apart.
fitting as (
    select pair
    from aligned
    inner join pairs using (pair)
    group by pair
    having bool_or(age_from = years) and bool_or(age_from > years)
)

select
    pairs.*,
    age_from,
    coalesce(age_to, 999) as last_age,
    start_population,
    end_population,
    age_from < years and pair in (
        select born.pair from born
        where born.is_split
    ) as births_split_by_sex
from aligned
inner join pairs using (pair)
semi join fitting using (pair)
