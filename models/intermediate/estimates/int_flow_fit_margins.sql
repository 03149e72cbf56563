-- For each matrix that lacks sex and age: its areas' migrants by class (sex and age), scaled to its own totals.
-- An area whose migrants by class are missing or far from the matrix takes the pattern of all the others,
-- as does the unlisted area, whose code here is ''.
{% set system = 'level, year, basis, interval_years, nationality' %}

with matrices as (
    select * from {{ ref('int_flow_matrices') }}
    where not is_extract
),

-- A matrix for each sex is split by age alone; otherwise the matrix for both is split by sex too.
wanted as (
    select
        matrix,
        {{ system }},
        unnest(if(sex = 'total', ['male', 'female'], [sex])) as class_sex,
        if(sex = 'total', 2, 1) as sexes
    from (
        select * from matrices
        window system as (partition by {{ system }})
        qualify
            not bool_or(has_ages) over system
            and (sex = 'total') = (count_if(sex != 'total') over system < 2)
    )
),

given as (
    select
        matrix,
        area,
        sex,
        age_from,
        unnest(['out', 'in']) as side,
        unnest([out_migrants, in_migrants]) as migrants,
        sexes
    from {{ ref('int_area_moves') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join (select * rename (class_sex as sex) from wanted) using ({{ system }}, sex)
    where by_age and source = 'moves'
),

complete as (
    select * from given
    window margin as (partition by matrix, area, side)
    qualify bool_and(migrants is not null) over margin and count_if(age_from = 0) over margin = sexes
),

boundaries as (
    select
        matrix,
        age_from,
        lead(age_from) over (partition by matrix order by age_from) - 1 as age_to
    from (
        select
            matrix,
            age_from
        from complete
        group by matrix, age_from
        qualify count(*) = max(count(*)) over (partition by matrix)
    )
),

by_class as (
    select
        complete.matrix,
        area,
        side,
        sex,
        boundaries.age_from,
        boundaries.age_to,
        sum(migrants) as given_migrants
    from complete
    asof join boundaries on complete.matrix = boundaries.matrix and complete.age_from >= boundaries.age_from
    group by all
),

pairs as (
    select * from {{ ref('int_flow_pairs') }}
    semi join boundaries using (matrix)
    where origin is distinct from destination
),

matrix_totals as (
    select
        matrix,
        coalesce(area, '') as area,
        side,
        coalesce(sum(migrants), 0) as matrix_total
    from (
        select
            matrix,
            unnest([origin, destination, origin, destination]) as area,
            unnest(['out', 'in', 'in', 'out']) as side,
            unnest([migrants, migrants, 0, 0]) as migrants
        from pairs
    )
    group by all
),

compared as (
    select
        matrix,
        area,
        side,
        matrix_total,
        given_total,
        coalesce(
            abs(given_total - matrix_total) <= {{ rounding_allowance('matrix_total') }} and given_total > 0,
            false
        ) as is_given
    from matrix_totals
    left join (
        select
            matrix,
            area,
            side,
            sum(given_migrants) as given_total
        from by_class
        group by all
    ) using (matrix, area, side)
),

patterns as (
    select
        matrix,
        sex,
        age_from,
        age_to,
        {{ ratio('sum(given_migrants)', 'sum(sum(given_migrants)) over (partition by matrix)') }} as common_share,
        row_number() over (partition by matrix order by sex, age_from) as class
    from by_class
    group by matrix, sex, age_from, age_to
)

select
    compared.*,
    dense_rank() over (partition by matrix order by area) as position,
    class,
    sex,
    age_from,
    patterns.age_to,
    matrix_total * if(is_given, given_migrants / given_total, common_share) as migrants
from compared
inner join patterns using (matrix)
left join by_class using (matrix, area, side, sex, age_from)
where common_share is not null
