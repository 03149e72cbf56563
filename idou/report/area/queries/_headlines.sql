-- A topic, its values, and the parts of its text: first the figure, then each sentence that applies.
with counted as (
    select
        latest.year,
        word(latest.kind) as kind,
        word(latest.nationality) as who,
        latest.population,
        earlier.year as earlier_year,
        100 * (latest.population / nullif(earlier.population, 0) - 1) as change
    from latest_counts as latest
    asof left join (
        select * from report_counts
        where sex = 'total'
    ) as earlier on latest.area = earlier.area and latest.kind = earlier.kind and latest.year > earlier.year
    where latest.area = getvariable('area')
),

changed as (
    select
        *,
        word(nationality) as who,
        in_language(caveat, caveat_ja) as said
    from own_change
    where natural_change is not null
    order by year desc, nationality desc
    limit 1
),

generation as (
    select
        start_year,
        end_year,
        is_reliable,
        100 * tnmr as tnmr,
        100 * tnmr_to_65 as to_65,
        100 * standard_error as error,
        if(is_relative, 100 * country_tnmr, null) as country,
        in_language(caveat, caveat_ja) as caveat
    from latest_rates
    where area = getvariable('area')
),

projected as (
    select
        label,
        base_year,
        year,
        growth_rate,
        quoted.population as about,
        lower_80 as about_lower,
        upper_80 as about_upper,
        interval_source,
        published_name(reference) as reference,
        reference.population as reference_population
    from quoted
    left join reference using (year)
    where area = getvariable('area') and year = end_year
),

topics as (
    select
        1 as place,
        'population' as topic,
        to_json(counted) as given,
        ['figure', if(change is not null, 'change', null)] as parts
    from counted
    union all
    select
        2 as place,
        'change' as topic,
        to_json(changed) as given,
        [
            'figure', 'events', if(social_change is not null, 'social', null),
            if(in_migrants + out_migrants is not null, 'moves', null), if(said is not null, 'caveat', null)
        ] as parts
    from changed
    union all
    select
        3 as place,
        'generation' as topic,
        to_json(generation) as given,
        if(is_reliable, [
            'figure', if(to_65 is not null, 'to_65', null), if(error is not null, 'error', null),
            if(country is not null, 'country', null), 'caveat'
        ], ['unreliable', 'caveat']) as parts
    from generation
    union all
    select
        4 as place,
        'projection' as topic,
        to_json(projected) as given,
        [
            'figure', if(growth_rate is not null, 'change', null), if(about_lower is null, 'no_interval', 'interval'),
            nullif(interval_source, 'own'),
            if(reference is not null, 'reference', null)
        ] as parts
    from projected
)

select * exclude (place) from topics
order by place
