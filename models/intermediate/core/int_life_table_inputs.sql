-- What is known of each life table's age groups: as given, else the death rates. The open group has no width.
with given as (
    select
        *,
        -- An abridged table often names only the age at which each group starts.
        if(lead(lx) over by_age = 0, null, lead(age_from) over by_age - age_from) as width,
        if(width is null, 0, lead(lx) over by_age) as next_lx,
        -- The last row must stand for all older ages, whatever its label.
        age_to is null or age_from >= 95 or qx = 1 or lead(lx) over by_age = 0
        or person_years > lx * (age_to - age_from + 1)
        or age_to = age_from and age_from - lag(age_from) over by_age > 1 as can_be_last
    from {{ ref('stg_life_tables') }}
    window by_age as (partition by area, year, sex order by age_from)
    qualify lx is null or lx > 0
),

whole_tables as (
    select * from given
    window whole_table as (partition by area, year, sex)
    qualify
        min(age_from) over whole_table = 0
        and count(*) over whole_table > 1
        and bool_and(coalesce(qx, mx, lx + next_lx + person_years) is not null) over whole_table
        and bool_and(
            width is null or width = age_to - age_from + 1
            -- A wider step between single ages is a lost row, unless it follows the abridged pattern.
            or age_to = age_from and (age_from = 1 and width = 4 or age_from % 5 = 0 and width % 5 = 0)
        ) over whole_table
        and bool_or(width is null and can_be_last) over whole_table
),

published as (
    select
        area,
        year,
        sex,
        age_from,
        width,
        'given' as source,
        coalesce(if(person_years is null, null, 1 - next_lx / lx), qx) as qx,
        coalesce({{ ratio('lx - next_lx', 'person_years') }}, mx) as mx,
        coalesce({{ ratio('person_years - coalesce(width, 0) * next_lx', 'lx - next_lx') }}, ax) as ax
    from whole_tables
),

-- Rates per 1,000, or a population in thousands, give death rates that no people has.
given_tables as (
    select
        *,
        {{ old_age_mortality('coalesce(mx, qx / width)', 'width') }} as old_age_mx,
        coalesce(old_age_mx between 0.001 and 1, true) as is_possible
    from published
),

usable as (
    select
        area,
        year,
        sex
    from given_tables
    where is_possible and age_from = 0
),

-- Where each sex's table is given, the one for both is mixed from those.
both_given as (
    select
        area,
        year
    from usable
    group by area, year
    having count(*) > 1
)

select * from given_tables
union all by name
select
    area,
    year,
    sex,
    age_from,
    age_to - age_from + 1 as width,
    if(nationality = 'total', 'deaths', 'citizens_deaths') as source,
    mx,
    {{ old_age_mortality('mx', 'age_to - age_from + 1') }} as old_age_mx,
    -- A few deaths can give any rate by chance.
    coalesce(old_age_mx <= 1, true) or sum(deaths) over (partition by area, year, sex) < 50 as is_possible
from {{ ref('int_death_rates') }}
anti join usable using (area, year, sex)
anti join both_given using (area, year)
