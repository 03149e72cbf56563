-- The year's change at each age, apart from births and ageing. Each term's ages are scaled to its total, which
-- spreads unknown ages. A term without ages is left to int_borrowed_ages, or to the fit.
{% set keys = 'area, year, nationality, sex' %}

with terms as (
    select * from {{ ref('int_estimate_terms') }}
),

-- The nation knows the ages of foreigners' entries and exits, even where its areas do not.
aged_terms as (
    select * from terms
    where has_ages
    union all by name
    select
        * replace ('total' as nationality),
        'foreign' as counted_nationality
    from {{ ref('int_estimate_counts') }}
    semi join (
        select * from terms
        where component = 'foreign_net_migrants'
    ) using (area, year, sex)
    where area = {{ nation() }} and nationality = 'foreign' and component in ('entries', 'exits') and has_ages
),

ages as (
    select
        * exclude (value, open_age) rename (nationality as counted_nationality),
        value + coalesce(spread, 0) as persons
    from {{ ref('int_estimate_ages') }}
),

scaled as (
    select
        {{ keys }},
        base_year,
        component,
        least(age_from, open_age) as age_from,
        {{ component_sign() }} * persons * if(
            component = 'net_migrants',
            1,
            value / sum(persons) over (partition by {{ keys }}, component, counted_nationality)
        ) as change
    from aged_terms
    inner join {{ ref('int_estimate_age_chains') }} using ({{ keys }})
    inner join ages using (area, year, sex, component, counted_nationality)
)

select
    {{ keys }},
    base_year,
    age_from,
    sum(change) as change,
    sum(if(component = 'deaths', 0, scaled.change)) as migration
from scaled
group by all
