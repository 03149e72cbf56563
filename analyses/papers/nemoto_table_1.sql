-- Nemoto et al., table 1: how much of the fall in moves between prefectures, 1980 to 2015, is due to ageing?
-- They apply citizens' rates by age of 2015. This takes the age pattern of the year nearest to it that has one,
-- and scales that to the moves of 2015.
with published (sex, figure, value) as (
    values
    ('male', 'migrants_1980', 1869207), ('male', 'migrants_2015', 1302959), ('male', 'at_the_ages_of_1980', 1601456),
    ('male', 'due_to_rates', -267751), ('male', 'due_to_ages', -298497),
    ('female', 'migrants_1980', 1487170), ('female', 'migrants_2015', 1031779),
    ('female', 'at_the_ages_of_1980', 1316771), ('female', 'due_to_rates', -170399), ('female', 'due_to_ages', -284992)
),

rates as (
    select * from {{ ref('migration_by_age') }}
    where level = 'prefecture' and basis = 'event' and nationality != 'foreign'
    qualify dense_rank() over (order by abs(year - 2015), nationality, year) = 1
),

-- The crude intensity that those rates give at each census's ages.
structures as (
    select
        people.sex,
        people.year,
        sum(rates.migration_rate * people.population) / sum(people.population) as intensity
    from {{ ref('populations') }} as people
    inner join
        rates
        on people.sex = rates.sex and people.age_from between rates.age_from and coalesce(rates.age_to, 999)
    where people.area = 'JP' and people.kind = 'census' and people.nationality = 'total'
    group by people.sex, people.year
),

years as (
    select * from {{ ref('migration_indicators') }}
    left join structures using (sex, year)
    where level = 'prefecture' and basis = 'event' and nationality = 'citizen'
),

own as (
    select
        earlier.sex,
        earlier.migrants as migrants_1980,
        later.migrants as migrants_2015,
        later.cmi / 100 * earlier.intensity / later.intensity * earlier.population as at_the_ages_of_1980,
        at_the_ages_of_1980 - migrants_1980 as due_to_rates,
        migrants_2015 - at_the_ages_of_1980 as due_to_ages
    from years as earlier
    inner join years as later on earlier.sex = later.sex
    where earlier.year = 1980 and later.year = 2015
)

select
    sex,
    figure,
    published.value as published,
    round(computed.value) as idou
from published
inner join (unpivot own on columns(* exclude (sex)) into name figure value value) as computed using (sex, figure)
order by sex desc, starts_with(figure, 'migrants') desc, starts_with(figure, 'due') asc, figure asc
