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

-- Both censuses' groups. With `shift`, their ages are those at the second.
counted as (
    {% for side, shift in [('start', 'years'), ('end', '0')] %}
        select
            pair,
            years,
            '{{ side }}' as side,
            {{ shift }} as shift,
            age_from,
            age_to,
            population
        from pairs
        inner join (select * rename (year as {{ side }}_year) from censuses)
            using (area, kind, {{ side }}_year, nationality, sex)
        {{ 'union all' if loop.first }}
    {% endfor %}
),

-- The interval fits the age groups if the births end where a group ends, and some older cohort can be told apart.
fitting as (
    select pair
    from (
        select
            pair,
            years,
            age_from + shift as edge
        from counted
        group by all
        having count(*) = 2
    )
    group by pair
    having bool_or(edge = years) and bool_or(edge > years)
),

-- Otherwise five-year groups are graduated, and cut again into cohorts as wide as the interval.
misfits as (
    select
        pair,
        years,
        min(if(age_to is null, age_from + shift, null)) // years * years as open_age
    from counted
    anti join fitting using (pair)
    where years <= {{ longest_period() }}
    group by pair, years
    having bool_and(population is not null and coalesce(age_from // 5 = age_to // 5, true)) and open_age > years
),

regrouped as (
    select
        pair,
        side,
        least((age + shift) // years * years, open_age) as age_from,
        if(age + shift < open_age, (age + shift) // years * years + years - 1, null) as age_to,
        sum(persons) as population
    from ({{ graduated('(select * from counted semi join misfits using (pair))', 'pair, side, shift') }})
    inner join misfits using (pair)
    group by all
),

parts as (
    select
        pair,
        age_from,
        age_to,
        start_population,
        0 as end_population
    from born
    union all
    select
        pair,
        age_from,
        age_to,
        if(side = 'start', population, 0) as start_population,
        if(side = 'end', population, 0) as end_population
    from (
        select * replace (age_from + shift as age_from, age_to + shift as age_to) from counted
        semi join fitting using (pair)
        union all by name
        select * from regrouped
    )
),

aligned as ({{ sum_schedules('parts', 'pair', whole=2, measures=['start_population', 'end_population']) }})

select
    pairs.*,
    age_from,
    coalesce(age_to, 999) as last_age,
    start_population,
    end_population,
    age_from < years and pair in (
        select born.pair from born
        where born.is_split
    ) as births_split_by_sex,
    pair in (select misfits.pair from misfits) as is_graduated
from aligned
inner join pairs using (pair)
