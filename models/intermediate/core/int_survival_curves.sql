-- Each life table by single age, and a model one for areas that have none.
{% set keys = 'area, year, sex' %}
{% set male, female = setting('model_life_expectancy_male'), setting('model_life_expectancy_female') %}

with life_tables as (
    select
        *,
        age_to - age_from + 1 as width,
        sum(dx) over this_and_older as lx,
        sum(person_years) over this_and_older as tx
    from {{ ref('int_life_tables') }}
    window this_and_older as (partition by {{ keys }} order by age_from desc)
),

single_ages as (
    select
        *,
        unnest(range(coalesce(width, greatest({{ oldest_age() }} + 1 - age_from, 1)))) as years_in,
        -- Within a closed group deaths accumulate as a power of time: the one that keeps its person-years.
        greatest(coalesce({{ ratio('width * dx', 'width * lx - person_years') }}, 1), 1) as power,
        {{ ratio('tx', 'lx') }} as ex,
        -- Within the open group life expectancy falls by 7% a year of age, or less where the table closes young.
        least(0.07, {{ ratio(0.8, 'ex') }}) as decline
    from life_tables
),

spread as (
    select
        {{ keys }},
        source,
        age_from,
        age_from + years_in as age,
        case
            when years_in = 0 or tx = 0 then tx
            when width is null then tx * exp(-(exp(decline * years_in) - 1) / (decline * ex))
            else tx - lx * years_in + width * dx * pow(years_in / width, power) / power
        end as years_ahead,
        case
            when years_in = 0 or tx = 0 then lx
            when width is null then years_ahead * exp(decline * years_in) / ex
            else lx - dx * pow(years_in / width, power - 1)
        end as alive
    from single_ages
),

-- From here on the ages are lists. Windows over their rows would take the most memory of any model.
from_tables as (
    select
        {{ keys }},
        any_value(source) as source,
        max(age_from) as open_age,
        list(alive order by age) as alive,
        list(years_ahead order by age) as ahead,
        [greatest(ahead[place] - coalesce(ahead[place + 1], 0), 0) for place in range(1, len(ahead) + 1)] as lived
    from spread
    group by {{ keys }}
),

-- Gompertz and Makeham's curve, with infant deaths. The modal age at death gives the life expectancy that is set.
model_rates as (
    select
        sex,
        age,
        expectancy + 0.5772 / slope + 0.88 as modal_age,
        if(age = 0, 0.002, 0) + 0.0002 + slope * exp(slope * (age + 0.5 - modal_age)) as death_rate,
        exp(death_rate - sum(death_rate) over (partition by sex order by age)) as alive,
        alive * exp(-death_rate * if(age = 0, 0.9, 0.5)) as lived
    from (
        values
        ('male', 0.105, {{ male }}),
        ('female', 0.125, {{ female }}),
        ('total', 0.115, ({{ male }} + {{ female }}) / 2)
    ) as sexes (sex, slope, expectancy)
    cross join range({{ oldest_age() }} + 1) as ages (age)
),

curves as (
    select * exclude (ahead) from from_tables
    union all by name
    select
        sex,
        'model' as source,
        list(alive order by age) as alive,
        list(lived order by age) as lived
    from model_rates
    group by sex
),

numbered as (
    select
        *,
        row_number() over (order by {{ keys }})::integer as curve,
        range(len(alive)) as ages
    from curves
),

-- An age's place in a list is one more than the age.
hazards as (
    select
        {% for name in ['alive', 'lived'] %}
            list_transform(ages, lambda age: {{ tilt_weight('age') }} * ln(
                greatest(if(age = 0, 1, {{ name }}[age]), 1e-99) / greatest({{ name }}[age + 1], 1e-99)
            )) as {{ name }}_hazards,
        {% endfor %}
        *
    from numbered
)

select
    curve,
    {{ keys }},
    source,
    open_age,
    [greatest(living, 0) for living in alive] as survivors,
    lived as person_years,
    -- The parts of the deaths, and of the hazards up to each age, that a tilt acts on.
    [{{ tilt_weight('age') }} * (alive[age + 1] - coalesce(alive[age + 2], 0)) for age in ages] as tilted_deaths,
    [list_sum(alive_hazards[:age + 1]) for age in ages] as survivors_tilted_hazards,
    [list_sum(lived_hazards[:age + 1]) for age in ages] as person_years_tilted_hazards
from hazards
