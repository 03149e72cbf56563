-- The caveat of an area's net migrants, where some of its moves are from or to an unknown place.
with moves as (
    select
        area,
        {{ migration_keys() }},
        net_migrants,
        in_from_unknown,
        out_to_unknown,
        net_migrants - in_from_unknown + out_to_unknown as net_known
    from {{ ref('int_area_totals') }}
    where in_from_unknown + out_to_unknown > 0
),

worded as (
    select
        *,
        say(if(net_migrants is null, 'unknown_ends.no_net', 'unknown_ends'), to_json(moves)) as words
    from moves
)

select
    * exclude (words),
    words['en'] as caveat,
    words['ja'] as caveat_ja
from worded
