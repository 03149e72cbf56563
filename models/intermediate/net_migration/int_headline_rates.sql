-- The one choice among rival total net migration rates, which every reader of a single figure follows.
{% set sources = [
    'balanced', 'census', 'published_survival', 'life_table', 'published_rates', 'earlier_residence', 'recorded_moves'
] %}

with candidates as (
    select * from {{ ref('int_total_rates') }}
    left join {{ ref('int_comparison_pools') }} using (area, start_year, end_year, nationality, sex, survival_source)
    where rate_method = 'forward'
)

select
    schedule,
    rate_method
from candidates
qualify row_number() over (
    partition by area, start_year, end_year, sex
    order by
        nationality = 'foreign',
        l_last is null,
        nationality != 'total',
        -- A rate relative to a part of the country misses the moves to the rest of it.
        is_whole_country is false,
        list_position({{ sources }}, survival_source)
) = 1
