-- Only the flows of the band in which half the migrants are reached need sorting.
with median_bands as (
    select
        *,
        row_number() over () as distribution
    from (
        select
            matrix,
            sex,
            breakdown,
            area_id,
            age_from,
            band,
            all_migrants / 2 * (1 - 1e-12) - nearer_migrants as still_to_reach
        from {{ ref('int_distance_bands') }}
        where is_complete and still_to_reach > 0 and still_to_reach <= migrants
    )
),

-- Apart from the origins, so that each join looks flows up in a short table and none hashes the flows.
of_nations as (
    select * from median_bands
    where breakdown = 'nation'
),

of_origins as (
    select * rename (area_id as origin_id) from median_bands
    where breakdown = 'origin'
),

of_ages as (
    select
        distribution,
        source,
        age_from,
        band
    from median_bands
    inner join {{ ref('int_age_distance_sources') }} using (matrix, sex)
    where breakdown = 'age'
),

within_bands as (
    {% for model, wanted, keys in [
        ('int_pair_distances', 'of_nations', 'matrix'),
        ('int_pair_distances', 'of_origins', 'matrix, origin_id'),
        ('int_age_distances', 'of_ages', 'source, age_from')
    ] %}
        select
            distribution,
            km,
            migrants
        from (
            select
                *,
                {{ distance_band() }} as band
            from {{ ref(model) }}
        )
        inner join {{ wanted }} using ({{ keys }}, band)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

running as (
    select
        distribution,
        km,
        sum(sum(migrants)) over (partition by distribution order by km rows unbounded preceding) as reached
    from within_bands
    group by distribution, km
)

select
    matrix,
    sex,
    breakdown,
    area_id,
    age_from,
    min(km) as median_distance_km
from running
inner join median_bands using (distribution)
where reached >= still_to_reach
group by all
