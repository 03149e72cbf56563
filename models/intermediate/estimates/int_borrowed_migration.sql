-- What each borrowing chain knows of its migrants' ages: a pair of counts by age, and its moves by age of some year.
-- Moves over ten years away are used only where there is no such pair.
{% set chain = 'area, nationality, sex, base_year' %}
{% set schedule = 'area, moves_year, moves_nationality, moves_sex' %}

with chains as (
    select distinct {{ chain }} from {{ ref('int_borrowing_years') }}
),

-- Everyone's counts stand in for the citizens'. Censuses come before a register.
pairs as (
    select
        chains.*,
        counts.nationality as pair_nationality,
        counts.kind as pair_kind,
        counts.earlier_year,
        counts.later_year
    from chains
    inner join {{ ref('int_estimate_pairs') }} as counts
        on
            chains.area = counts.area and chains.sex = counts.sex and chains.base_year = counts.base_year
            and counts.nationality in (chains.nationality, 'total')
    qualify row_number() over (
        partition by chains.area, chains.nationality, chains.sex, chains.base_year
        order by pair_kind, pair_nationality
    ) = 1
),

moves as (
    select
        area,
        year as moves_year,
        nationality as moves_nationality,
        sex as moves_sex,
        age_from,
        least(coalesce(age_to, age_from + 9), 100) as last_age,
        net_migrants
    from {{ ref('int_area_moves') }}
    semi join chains using (area)
    where by_age and basis = 'event' and nationality != 'foreign' and area is distinct from {{ closed_country() }}
    window one_year as (partition by {{ schedule }})
    qualify bool_and(net_migrants is not null) over one_year and max(age_to - age_from) over one_year < 10
),

nearest as (
    select
        {{ chain }},
        moves_year,
        moves_nationality,
        moves_sex
    from chains
    inner join (select distinct {{ schedule }} from moves) using (area)
    left join pairs using ({{ chain }})
    where moves_sex in (sex, 'total') and (earlier_year is null or abs(moves_year - base_year - 2) <= 10)
    qualify row_number() over (
        partition by {{ chain }}
        order by moves_sex != sex, abs(moves_year - base_year - 2), moves_nationality != nationality, moves_year
    ) = 1
),

single_ages as (
    select
        {{ schedule }},
        base_year,
        age,
        net_migrants * mobility[age + 1]
        / sum(mobility[age + 1]) over (partition by {{ schedule }}, base_year, age_from) as net_migrants
    from moves
    inner join (select distinct {{ schedule }}, base_year from nearest) as used using ({{ schedule }})
    inner join {{ ref('int_mobility') }} as curves on used.base_year = curves.year and moves.moves_sex = curves.sex
    cross join unnest(generate_series(age_from, last_age)) as ages (age)
),

schedules as (
    select
        {{ schedule }},
        base_year,
        list(net_migrants order by age) as net_moves
    from single_ages
    group by all
)

select
    {{ chain }},
    pair_nationality,
    pair_kind,
    earlier_year,
    later_year,
    moves_year,
    [net / if(moves_sex = sex, 1, 2) for net in net_moves] as net_moves
from chains
left join pairs using ({{ chain }})
left join nearest using ({{ chain }})
left join schedules using ({{ schedule }}, base_year)
