-- A number for each code that may stand at an end of a flow, in the order of the codes. 0 stands for none.
-- The long tables have only these numbers: joining and grouping on text costs several times as much.
with areas as (
    select * from {{ ref('int_areas') }}
),

codes as (
    select area as code from areas
    union
    select distinct origin as code from {{ ref('stg_flows') }}
    union
    select distinct destination as code from {{ ref('stg_flows') }}
    union
    select null as code
)

select
    (row_number() over (order by code asc nulls first) - 1)::integer as id,
    code,
    areas.level,
    if(areas.level is null, 0, dense_rank() over (order by areas.level))::integer as level_id,
    areas.area is not null as is_area,
    coalesce(code = 'unknown', false) as is_unknown,
    -- For `other:13`, the area 13.
    string_split(code, 'other:')[2] as unlisted_within
from codes
left join areas on code = areas.area
