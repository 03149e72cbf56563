-- Each method's latest base at each level, and the order in which the levels suit it.
with latest as (
    select * from {{ ref('int_method_bases') }}
    where missing is null
    qualify row_number() over (
        partition by method, level, step_years, rates order by is_census desc, is_partial asc, base_year desc
    ) = 1
)

select
    {{ base_keys() }},
    depth,
    areas,
    row_number() over (
        partition by method, step_years, rates
        order by
            areas > 1 desc,  -- One area alone has nothing to be compared with.
            covers_nation desc,
            if(covers_nation, base_year, 0) desc,
            if(covers_nation, -depth, depth) asc,  -- The finest level that is whole, else the widest.
            level asc
    ) as preference
from latest
