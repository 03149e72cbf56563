-- What the year-to-year loop needs for each area and year. Lists run over the five-year groups.
{% set chain = 'area, nationality, sex, base_year' %}

with years as (
    select * from {{ ref('int_estimate_age_chains') }}
    where not is_nation
),

areas as (
    select
        *,
        count(*) over (partition by parent) as siblings
    from {{ ref('int_areas') }}
),

open_ages as (
    select distinct
        {{ chain }},
        open_age
    from years
),

census_groups as (
    select
        {{ chain }},
        least({{ five_year_group('census_age') }}, open_age) as age_from,
        sum(persons) as census
    from {{ ref('int_estimate_cohorts') }}
    inner join open_ages using ({{ chain }})
    where census_age >= 0
    group by all
),

cells as (
    select
        {{ chain }},
        year,
        age_from,
        census,
        coalesce(transfer_share, 0) as transfer_share,
        own_transfer,
        coalesce(change, 0) + if(age_from = 0, births, 0) as change
    from years
    inner join census_groups using ({{ chain }})
    left join {{ ref('int_estimate_transfers') }} using ({{ chain }}, year, age_from)
    left join {{ ref('int_estimate_age_changes') }} using ({{ chain }}, year, age_from)
),

lists as (
    select
        {{ chain }},
        year,
        list_sort(list({
            'age': age_from, 'census': census, 'share': transfer_share, 'own': own_transfer, 'change': change
        })) as groups
    from cells
    group by all
),

national_groups as (
    select
        {{ chain }},
        base_kind,
        year,
        {{ five_year_group('age_from') }} as group_from,
        sum(population) as population,
        sum(whole_persons) as whole_persons
    from {{ ref('int_national_estimates') }}
    group by {{ chain }}, base_kind, year, group_from
),

national_lists as (
    select
        area as parent,
        nationality,
        sex,
        base_kind,
        base_year,
        year,
        list(population order by group_from) as national,
        list(whole_persons order by group_from) as national_whole
    from national_groups
    group by all
),

borrowed as (
    select
        {{ chain }},
        year,
        group_changes as borrowed_changes,
        transfer_shares as borrowed_shares
    from {{ ref('int_borrowed_ages') }}
),

numbered as (
    select
        dense_rank() over (order by depth, parent, base_year, nationality, sex) as family,
        -- The loop takes one census and sex at a time.
        row_number() over (partition by base_year, sex order by depth, parent, nationality, year, area) - 1 as row_id,
        parent,
        {{ chain }},
        base_kind,
        year,
        siblings,
        total,
        whole_persons as whole_total,
        [item['census'] for item in groups] as census,
        [item['share'] for item in groups] as census_shares,
        if(is_borrowed, list_append(list_resize(borrowed_shares, len(groups) - 1), 0), census_shares)
            as transfer_shares,
        [item['own'] for item in groups] as own_transfers,
        [item['change'] for item in groups] as changes,
        is_borrowed,
        borrowed_changes,
        national,
        national_whole,
        {{ setting('estimates_ipf_rounds') }} as fixed_rounds,
        {{ setting('ipf_max_rounds') }} as max_rounds,
        {{ setting('ipf_max_gap') }}::double as max_gap
    from years
    inner join lists using ({{ chain }}, year)
    inner join areas using (area)
    left join {{ ref('int_whole_totals') }} using ({{ chain }}, year)
    left join borrowed using ({{ chain }}, year)
    left join national_lists using (parent, nationality, sex, base_kind, base_year, year)
)

select
    numbered.* exclude (census_shares),
    coalesce(lag(row_id) over (partition by {{ chain }} order by year), -1) as previous_row,
    coalesce(parent_row, -1) as parent_row
from numbered
left join (
    select
        area as parent,
        nationality,
        sex,
        base_kind,
        base_year,
        year,
        row_id as parent_row
    from numbered
) using (parent, nationality, sex, base_kind, base_year, year)
