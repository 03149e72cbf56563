-- Moves by single age whose year's population has wider groups. Each group is shared out among its ages as the cohorts
-- of the nearest count by single age were, or else by graduation.
{% set keys = 'area, ' ~ migration_keys() %}

with single_moves as (
    select
        {{ keys }},
        age_from as age,
        out_migrants
    from {{ ref('int_area_moves') }}
    where by_age and age_from = age_to
    qualify count(*) over (partition by {{ keys }}) > 5
),

groups as (
    select * from {{ ref('int_area_age_moves') }}
    semi join single_moves using ({{ keys }})
    where population is not null
    qualify bool_or(age_to > age_from) over (partition by {{ keys }})
),

-- The ages of the groups whose moves are all given singly.
ages as (
    select
        groups.* exclude (out_migrants),
        graduation.age,
        single_moves.out_migrants,
        graduation.persons as graduated
    from ({{ graduated('groups', keys) }}) as graduation
    inner join single_moves using ({{ keys }}, age)
    inner join groups using ({{ keys }})
    where graduation.age between groups.age_from and groups.age_to
    qualify count(*) over (partition by {{ keys }}, age_from) = age_to - age_from + 1
),

counts as (
    select
        area,
        year as count_year,
        kind as count_kind,
        nationality as count_nationality,
        sex,
        age_from as age,
        population as people
    from {{ ref('int_population') }}
    where by_age and age_from = age_to and nationality != 'foreign' and exists (select 1 from groups)
    qualify count(population) over (partition by area, year, kind, nationality, sex) >= 60
),

-- The area's own count, else the country's.
nearest as (
    select
        wanted.*,
        known.* rename (area as count_area, sex as count_sex)
    from (select distinct {{ keys }} from groups) as wanted
    inner join (select distinct * exclude (age, people) from counts) as known
        on
            known.area in (wanted.area, {{ nation() }}) and wanted.sex = known.sex
            and abs(wanted.year - known.count_year) <= 10
    qualify row_number() over (
        partition by wanted.area, wanted.year, wanted.basis, wanted.interval_years, wanted.nationality, wanted.sex
        order by
            known.area != wanted.area,
            abs(wanted.year - known.count_year),
            known.count_nationality != wanted.nationality,
            known.count_kind, known.count_year
    ) = 1
),

-- A cohort's size is the country's, and goes with the cohort. What sets an area apart, such as its students, stays at
-- their age.
weighted as (
    select
        ages.*,
        nearest.count_year,
        nearest.count_kind,
        coalesce(own.people * {{ ratio('cohort.people', 'country.people') }}, own_cohort.people) as weight
    from ages
    left join nearest using ({{ keys }})
    {% for alias, area, is_cohort in [
        ('own', 'nearest.count_area', false), ('own_cohort', 'nearest.count_area', true),
        ('country', nation(), false), ('cohort', nation(), true)
    ] %}
        left join counts as {{ alias }}
            on
                {{ area }} = {{ alias }}.area and ages.sex = {{ alias }}.sex
                and nearest.count_year = {{ alias }}.count_year and nearest.count_kind = {{ alias }}.count_kind
                and nearest.count_nationality = {{ alias }}.count_nationality
                and ages.age{{ ' + nearest.count_year - ages.year' if is_cohort }} = {{ alias }}.age
    {% endfor %}
)

select
    level,
    {{ keys }},
    weighted.age_from as group_from,
    age as age_from,
    age as age_to,
    out_migrants,
    case
        when bool_and(coalesce(weight > 0, false)) over one_group
            then population * weight / sum(weight) over one_group
        -- Beside a group of a very different size, graduation swings so far that it would make a peak.
        when max(graduated) over one_group > 2 * min(graduated) over one_group then avg(graduated) over one_group
        else graduated
    end as population,
    count_year,
    count_kind
from weighted
window one_group as (partition by {{ keys }}, weighted.age_from)
qualify bool_or(weighted.age_to > weighted.age_from) over (partition by {{ keys }})
