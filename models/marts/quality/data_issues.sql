-- Sizes are compared to seven digits, so that rounding does not choose between equal findings.
with details as (
    select
        *,
        abs(amount)::float as size
    from {{ ref('data_issue_details') }}
),

largest as (
    select * from details
    qualify row_number() over (partition by issue_id order by size desc, year desc, area asc, message asc) = 1
),

areas_touched as (
    select
        issue_id,
        area,
        coalesce(area_name, area) as area_name,
        max(size) as size
    from details
    where area is not null
    group by all
),

extents as (
    select
        issue_id,
        count(*) as findings,
        count(distinct area) as area_count,
        {{ shared_value('level') }} as level,
        min(year) as first_year,
        max(last_year) as final_year,
        nullif(concat_ws('-', first_year, nullif(final_year, first_year)), '') as years
    from details
    group by issue_id
),

summaries as (
    select
        issue_id,
        case
            when area_count > 1 then if(years is null, 'grouped.areas', 'grouped.areas_and_years')
            else if(years is null, 'grouped.findings', 'grouped.years')
        end as code,
        struct_pack(area_name := coalesce(area_name, area, '-'), findings, area_count, areas, years) as extent,
        say(code, to_json(struct_insert(extent, example := message))) as in_english,
        say(code, to_json(struct_insert(extent, example := message_ja))) as in_japanese
    from extents
    inner join largest using (issue_id)
    left join (
        select
            issue_id,
            list(area_name order by size desc, area asc) as areas
        from areas_touched
        group by issue_id
    ) using (issue_id)
    where findings > 1
)

select
    largest.severity,
    largest.subject,
    largest.issue,
    extents.level,
    if(area_count > 1, null, largest.area) as area,
    if(area_count > 1, null, largest.area_name) as area_name,
    extents.first_year as year,
    largest.amount,
    coalesce(in_english['en'], largest.message) as message,
    extents.final_year as last_year,
    coalesce(in_japanese['ja'], largest.message_ja) as message_ja,
    issue_id
from largest
inner join extents using (issue_id)
left join summaries using (issue_id)
order by issue_id
