with latest as (
    select
        latest_rates.* replace (
            100 * tnmr as tnmr, 100 * tnmr_to_65 as tnmr_to_65, 100 * standard_error as standard_error,
            100 * country_tnmr as country_tnmr, in_language(caveat, caveat_ja) as caveat
        ),
        span(start_year, end_year) as period,
        100 + 100 * latest_rates.tnmr as left_over,
        whom(nationality) as who
    from latest_rates
    semi join subjects using (area)
),

ranks as (
    select
        area,
        list(worded('generation_rate.place', ranked_rates) order by key desc) as places,
        list(
            worded('generation_rate.among', { 'among': among, 'rank': rank, 'ranked': ranked }) order by key desc
        ) as said
    from ranked_rates
    inner join group_names using (key)
    semi join latest using (area, start_year, end_year, sex)
    group by area
),

tiles as (
    select
        latest.*,
        unnest([1, 2, 3]) as place,
        unnest([tnmr, tnmr_to_65, null]) as value,
        unnest([
            worded('generation_rate.rate', latest), word('generation_rate.to_65'), word('generation_rate.rank')
        ]) as item,
        unnest(if(is_reliable, [
            worded('signed_per_cent', { 'share': tnmr }),
            if(tnmr_to_65 is null, null, worded('signed_per_cent', { 'share': tnmr_to_65 })),
            places[1]
        ], [word('generation_rate.unreliable'), null, null])) as result,
        unnest([
            sentences([
                if(is_reliable and standard_error is not null, worded('generation_rate.error', latest), null),
                if(
                    is_reliable and is_relative and country_tnmr is not null,
                    worded('generation_rate.country', latest), null
                )
            ]),
            word('generation_rate.to_65_means'),
            sentences(said)
        ]) as explanation
    from latest
    left join ranks using (area)
)

select
    area as key,
    *
from tiles
where result is not null
order by key, place;

select
    key,
    if(is_reliable, sentences([
        worded(if(from_birth, 'generation_rate.finding', 'generation_rate.from_childhood'), shown),
        if(is_relative and abs(country_tnmr) >= 5, word('generation_rate.relative'), null),
        word(case
            when abs(tnmr) < 2 * standard_error then 'generation_rate.within_chance'
            when tnmr > 100 then 'generation_rate.boom'
        end),
        if(not is_relative and survival_source = 'life_table', word('generation_rate.holds_errors'), null)
    ]), worded('generation_rate.not_quoted', shown)) as finding,
    caveat as note
from shown
where place = 1;
