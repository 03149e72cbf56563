-- The intercensal series by age. An error travels with its cohort, so each group takes the error of closure of the
-- ages that it will have at the next census. The open group keeps its own. The ages are then scaled to the total.
{% set chain = 'area, nationality, sex, base_year' %}

with closing_years as (
    select
        {{ chain }},
        base_kind,
        year,
        next_census_year,
        revised_population as revised_total
    from {{ ref('int_closed_totals') }}
    where revised_population is not null
),

estimates as (
    select * replace (coalesce(population, 0) as population)
    from {{ ref('int_estimates_by_age') }}
    inner join closing_years using ({{ chain }}, year)
),

at_census as (
    select * from estimates
    where year = next_census_year
),

closures as (
    select
        {{ chain }},
        list(reference_population - population order by age_from) filter (where age_to is not null) as closed_groups,
        max(if(age_to is null, reference_population - population, null)) as open_group
    from at_census
    left join (
        select
            {{ chain }},
            age_from,
            reference_population
        from ({{ with_reference('at_census') }})
        where kind = base_kind
    ) using ({{ chain }}, age_from)
    group by all
    having bool_and(reference_population is not null)
),

cohorts as (
    select
        estimates.*,
        age_to - age_from + 1 as width,
        (age_from + next_census_year - year) // width + 1 as later_group,
        (next_census_year - year) % width / width as share_in_next_group,
        if(
            age_to is null,
            open_group,
            (1 - share_in_next_group) * coalesce(closed_groups[later_group], 0)
            + share_in_next_group * coalesce(closed_groups[later_group + 1], 0)
        ) as closure,
        greatest({{ with_closure('closure') }}, 0) as revised
    from estimates
    inner join closures using ({{ chain }})
)

select
    {{ chain }},
    year,
    age_from,
    if(
        revised_total = 0, 0, {{ ratio('revised * revised_total', 'sum(revised) over all_ages') }}
    ) as revised_population
from cohorts
window all_ages as (partition by {{ chain }}, year)
