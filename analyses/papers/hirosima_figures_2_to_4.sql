-- Hirosima, figures 2 to 4: the total net migration rates that his text quotes, and their part up to ages 20-24.
-- He takes published rates, of citizens from 1985. These are from the censuses of everyone, by life-table survival.
with published (area, sex, start_year, published_to_20, published_tnmr) as (
    values
    ('32', 'male', 2000, -0.339, -0.199), ('32', 'female', 2000, -0.35, -0.25), ('13', 'male', 2000, 0.624, 0.857),
    ('13', 'male', 1950, null, 8.38),
    ('42', 'male', 1960, null, -0.83), ('41', 'male', 1960, null, -0.81), ('39', 'male', 1960, null, -0.77)
)

select
    area_name_en || ' ' || if(sex = 'male', 'men', 'women') as people,
    start_year,
    published_to_20,
    round(tnmr_to_20, 3) as idou_to_20,
    published_tnmr,
    round(tnmr, 3) as idou_tnmr
from {{ ref('total_net_migration_rates') }}
inner join published using (area, sex, start_year)
inner join {{ ref('areas') }} using (area)
where nationality = 'total' and survival_source = 'life_table' and rate_method = 'forward'
order by start_year desc, area desc, sex desc
