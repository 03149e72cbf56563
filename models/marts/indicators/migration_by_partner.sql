{% set keys = migration_keys() %}

with areas as (
    select * from {{ ref('areas') }}
),

codes as (
    select * from {{ ref('int_flow_codes') }}
),

moves as not materialized (
    select * from {{ ref('int_partner_moves') }}
),

-- The unlisted areas within 13 are only its rest where the area itself, or another of its partners, lies in 13.
rests as (
    select distinct
        matrix,
        area_id,
        unlisted.id as partner_id,
        true as is_rest
    from (
        select distinct
            matrix,
            area_id,
            unnest([area_id, partner_id]) as named_id
        from moves
        where (select count(codes.unlisted_within) from codes) > 0
    )
    inner join codes as named on named_id = named.id
    inner join {{ ref('int_area_ancestors') }} as above on coalesce(named.unlisted_within, named.code) = above.area
    inner join codes as unlisted on above.ancestor = unlisted.unlisted_within and named.id != unlisted.id
),

in_matrices as not materialized (
    select
        own.code as area,
        {{ keys }},
        age_from,
        age_to,
        coalesce(partners.unlisted_within, partners.code) as place,
        case
            when partner_id = -1 then 'unknown'
            when partner_id = 0 then 'other'
            when is_rest then 'rest_of_area'
            else 'area'
        end as partner_kind,
        in_migrants,
        out_migrants
    from moves
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    left join rests using (matrix, area_id, partner_id)
    inner join codes as own on area_id = own.id
    left join codes as partners on partner_id = partners.id
),

with_larger_areas as (
    select
        larger.* exclude (partner),
        larger.partner as place,
        if(larger.has_listed_parts or above.area is not null, 'rest_of_area', 'area') as partner_kind
    from {{ ref('int_larger_partners') }} as larger
    left join {{ ref('int_area_ancestors') }} as above on larger.area = above.area and larger.partner = above.ancestor
),

tables as (
    select
        code as area,
        {{ keys }}
    from (select distinct
        matrix,
        area_id as id
    from moves)
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    inner join codes using (id)
    union
    select
        area,
        {{ keys }}
    from with_larger_areas
),

abroad as (
    select
        area,
        {{ keys }},
        age_from,
        age_to,
        'abroad' as partner_kind,
        entries as in_migrants,
        exits as out_migrants
    from {{ ref('int_international_moves') }}
    inner join tables using (area, year, nationality, sex)
    where basis = 'event' and coalesce(entries, exits) is not null
    qualify by_age = max(by_age) over (partition by area, {{ keys }})
),

-- A partner that is no area is named in the language of the areas' own names.
partners as (
    select
        partner_kind,
        coalesce(area, '') as place,
        case partner_kind when 'area' then area when 'rest_of_area' then 'other:' || area else partner_kind end
            as partner,
        level as partner_level,
        if(partner_kind = 'area', area_name_en, words['en']) as partner_name_en,
        if(partner_kind = 'area', area_name, words[if({{ nation() }} = 'JP', 'ja', 'en')]) as partner_name
    from (
        select
            *,
            map {
                'en': say('partner.' || partner_kind, json_object('name', area_name_en))['en'],
                'ja': say('partner.' || partner_kind, json_object('name', area_name))['ja']
            } as words
        from (
            select
                *,
                'rest_of_area' as partner_kind
            from areas
            where area in (select areas.parent from areas) or area in (select codes.unlisted_within from codes)
            union all by name
            select unnest(['other', 'unknown', 'abroad']) as partner_kind
        )
        union all by name
        select
            *,
            'area' as partner_kind
        from areas
    )
)

select
    areas.level,
    moves.area,
    areas.area_name,
    moves.year,
    moves.basis,
    moves.interval_years,
    moves.nationality,
    moves.sex,
    moves.age_from,
    moves.age_to,
    partners.partner,
    partners.partner_name,
    partners.partner_name_en,
    partners.partner_kind,
    partners.partner_level,
    moves.in_migrants,
    moves.out_migrants,
    moves.in_migrants - moves.out_migrants as net_migrants
from (
    select * from in_matrices
    union all by name
    select * from with_larger_areas
    union all by name
    select * from abroad
) as moves
inner join areas on moves.area = areas.area
inner join partners on moves.partner_kind = partners.partner_kind and coalesce(moves.place, '') = partners.place
