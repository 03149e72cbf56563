-- Each figure has its own latest year: births may end years before moves do.
with counted as (
    select
        latest.area,
        latest.year,
        latest.population,
        word('kind.' || latest.kind) as kind,
        whom(latest.nationality) as who,
        earlier.year as earlier_year,
        per_cent(latest.population - earlier.population, earlier.population) as change
    from latest_counts as latest
    left join counts as earlier
        on
            (latest.area, latest.kind, latest.nationality) = (earlier.area, earlier.kind, earlier.nationality)
            and latest.year > earlier.year
    where latest.area in (select subjects.area from subjects)
    qualify row_number() over (partition by latest.area order by abs(latest.year - 5 - earlier.year), earlier.year) = 1
),

other_counts as (
    select
        area,
        worded(
            if(area in (select absent.area from partly_absent as absent), 'headlines.far_census', 'headlines.census'),
            counts
        ) as said
    from counts
    semi join (
        select * from latest_counts
        where kind != 'census'
    ) using (area)
    where kind = 'census'
    qualify year = max(year) over (partition by area)
),

estimated as (
    select
        area,
        worded('headlines.estimate', own_estimates) as said
    from own_estimates
    qualify year = max(year) over (partition by area)
),

changes as (
    select
        latest_changes.*,
        whom(nationality) as who,
        if(change = 'natural_change', word(change), social_name(social_change_source)) as name
    from latest_changes
    semi join subjects using (area)
),

-- Where the latest is of citizens alone, the last of everyone stands beside it.
of_everyone as (
    select
        area,
        change,
        worded('headlines.of_everyone', { 'year': max(year), 'amount': arg_max(amount, year) }) as said
    from (unpivot yearly_changes on natural_change, social_change into name change value amount)
    semi join (
        select * from changes
        where nationality != 'total'
    ) using (area, change)
    where nationality = 'total'
    group by area, change
),

moved as (
    select
        area,
        net_migrants as amount,
        word('net_migrants') as name,
        moved_in(year, basis, interval_years) as period,
        whom(nationality) as who,
        in_migrants,
        out_migrants,
        in_language(caveat, caveat_ja) as caveat
    from latest_moves
    semi join subjects using (area)
),

aged as (
    select
        counted_ages.*,
        word('kind.' || kind) as kind_name,
        whom(nationality) as who
    from counted_ages
    semi join subjects using (area)
    qualify row_number() over (partition by area order by year desc, nationality desc, kind asc) = 1
),

-- Two figures that stand side by side are of one year. So this is the published projection's last, if it ends first.
outlook as (
    select
        area,
        ends.label,
        ends.base_year,
        ends.end_year,
        ends.population as end_population,
        base.population as base_population,
        coalesce(beside.year, ends.year) as year,
        coalesce(beside.population, ends.population) as population,
        per_cent(coalesce(beside.population, ends.population) - base.population, base.population) as growth_rate,
        steps.lower_80,
        steps.upper_80,
        steps.interval_source
    from quoted as ends
    inner join quoted as base using (area)
    left join beside_reference as beside using (area)
    left join (select * rename (area as own) from quoted) as steps
        on ends.area = steps.own and coalesce(beside.year, ends.year) = steps.year
    where ends.year = ends.end_year and base.year = base.base_year and area in (select subjects.area from subjects)
),

tiles as (
    select
        area,
        1 as place,
        counted.population as value,
        worded('headlines.population', counted) as item,
        worded('persons', { 'count': value }) as result,
        sentences([
            if(change is null, null, worded('headlines.change', counted)), other_counts.said, estimated.said
        ]) as explanation,
        worded('headlines.finding', counted) as finding
    from counted
    left join other_counts using (area)
    left join estimated using (area)
    union all by name
    select
        area,
        if(change = 'natural_change', 2, 3) as place,
        amount as value,
        worded('name_in', {
            'name': name,
            'place': phrases([
                worded('in_year', changes), if(change = 'natural_change' and nationality = 'total', null, changes.who)
            ])
        }) as item,
        worded('more_persons', { 'count': value }) as result,
        sentences(if(
            change = 'natural_change',
            [worded('headlines.events', changes), of_everyone.said],
            [
                word('headlines.social_' || social_change_source), in_language(changes.caveat, caveat_ja),
                of_everyone.said, moves.said
            ]
        )) as explanation
    from changes
    left join of_everyone using (area, change)
    left join (
        select
            area,
            sentences([worded('headlines.within_country', moved), caveat]) as said
        from moved
    ) as moves using (area)
    union all by name
    select
        area,
        3 as place,
        amount as value,
        worded('headlines.item', moved) as item,
        worded('more_persons', { 'count': value }) as result,
        sentences([
            if(in_migrants + out_migrants is null, null, worded('headlines.in_and_out', moved)),
            coalesce(abroad.said, word('headlines.not_abroad')), caveat
        ]) as explanation
    from moved
    left join (
        select
            area,
            arg_max(worded('headlines.abroad', yearly_changes), (year, nationality)) as said
        from yearly_changes
        where net_from_abroad is not null and nationality = 'total'
        group by area
    ) as abroad using (area)
    anti join (
        select * from changes
        where change = 'social_change'
    ) using (area)
    union all by name
    select
        area,
        4 as place,
        share_65_up as value,
        worded('headlines.ageing', aged) as item,
        worded('per_cent', { 'share': value }) as result,
        worded('headlines.aged', aged) as explanation
    from aged
    union all by name
    select
        area,
        5 as place,
        population as value,
        worded('headlines.projection', outlook) as item,
        worded('persons', { 'count': value }) as result,
        sentences([
            worded('headlines.from_base', outlook),
            worded(if(lower_80 is null, 'headlines.no_interval', 'headlines.interval'), outlook),
            if(lower_80 is null, null, word('headlines.width_' || nullif(interval_source, 'own'))),
            if(area in (select absent.area from partly_absent as absent), word('headlines.uncertain'), null),
            if(year < end_year, worded('headlines.at_end', outlook), null)
        ]) as explanation,
        worded(if(year < end_year, 'headlines.finding_both', 'headlines.finding_ahead'), outlook) as finding
    from outlook
    union all by name
    select
        area,
        6 as place,
        reference_population as value,
        worded('headlines.reference', beside_reference) as item,
        worded('persons', { 'count': value }) as result,
        sentences([
            word(if(reference_name like word('ipss_pattern'), 'headlines.by_ipss', 'headlines.by_others')),
            if(is_summed, word('headlines.summed'), null)
        ]) as explanation
    from beside_reference
    semi join subjects using (area)
    union all by name
    select
        area,
        5 as place,
        word('headlines.no_projection') as item,
        word('headlines.none') as result,
        worded('headlines.nobody_in_base', projection_summary) as explanation
    from projection_summary
    semi join subjects using (level, area)
    anti join quoted using (area)
    where is_quoted and population = 0
)

select
    area as key,
    * exclude (area)
from tiles
order by area, place;

select
    key,
    coalesce(
        nullif(sentences(list(finding order by place)), ''),
        arg_min(worded('headlines.finding_other', shown), place)
    ) as finding,
    sentences([
        (
            select worded('headlines.until', latest_counts) from latest_counts
            where latest_counts.area = shown.key
        ),
        (
            select if(count(*) = 0, null, word('headlines.cautions')) from cautions
            where cautions.key = shown.key and cautions.part is null
        )
    ]) as note
from shown
group by key;
