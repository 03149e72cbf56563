-- The catalogue's `report.<code>`, filled with the fields of a struct or a row. Null gives null.
create temporary macro worded(code, given) as say('report.' || code, to_json(given))[getvariable('language')];

create temporary macro word(code) as say('report.' || code, '{}')[getvariable('language')];

create temporary macro sentences(said) as array_to_string(said, word('space'));

create temporary macro phrases(said) as array_to_string(said, word('comma'));

create temporary macro span(first_year, last_year) as concat_ws(word('to'), first_year, nullif(last_year, first_year));

create temporary macro ages(first_age, last_age) as
worded(if(last_age is null, 'open_ages', 'ages'), { 'ages': span(first_age, last_age) });

create temporary macro whom(nationality) as word('who.' || nationality);

-- A series of citizens alone says so.
create temporary macro of_whom(series, nationality) as
series || if(nationality = 'total', '', word('who.only_' || nationality));

create temporary macro counted_as(kind, nationality) as of_whom(word('kind.' || kind), nationality);

-- A year of moves, or the years over which a change of residence was asked.
create temporary macro moved_in(year, basis, interval_years) as
worded(if(basis = 'event', 'in_year', 'in_years_to'), { 'year': year, 'years': interval_years });

create temporary macro published_name(name) as
if(regexp_full_match(name, 'ipss\d{4}'), worded('ipss', { 'edition': name[5:] }), name);

-- The marts' sentences name a published projection and a method by their codes.
create temporary macro for_reader(english, japanese) as
regexp_replace(
    regexp_replace(in_language(english, japanese), word('ipss_code'), worded('ipss', { 'edition': '\1' }), 'g'),
    word('recommended_code'), word('recommended')
);

-- A sum is not known where a part of it is not.
create temporary macro whole_sum(part) as if(count(part) = count(*), sum(part), null);

create temporary macro per_cent(part, whole) as 100 * part / nullif(whole, 0);

create temporary macro rate_choice(period, sex) as phrases([period, if(sex = 'total', null, word(sex))]);

-- Of a group's rows with a name, role and value: how many members fall, and the extremes. Null if none has a value.
create temporary macro among_members(figure, rows, given) as (
    select
        if(count(*) = 0, null, worded(figure || '.finding', json_merge_patch(to_json(given), to_json({
            'areas': count(*), 'falling': count(*) filter (where value < 0),
            'highest': max(value), 'highest_name': arg_max(name, (value, name)),
            'lowest': min(value), 'lowest_name': arg_min(name, (value, name))
        }))))
    from (select unnest(rows, recursive := true))
    where role = 'member' and value is not null
);

create temporary macro differs_from_parts(rows) as (
    select
        if(
            abs(sum(value) filter (where role = 'member') - any_value(value) filter (where role = 'head')) >= 1,
            word('differs_from_parts'), null
        )
    from (select unnest(rows, recursive := true))
);

-- Of a chart's rows by sex and age: the ages that lose most and gain most, with the sexes together.
-- A side that is under a twentieth of the other is not worth a sentence.
create temporary macro net_by_age(rows) as (
    select
        coalesce(nullif(sentences([
            if(
                min(net) < -greatest(0, max(net) / 20),
                worded('most_lost', { 'ages': arg_min(x, (net, x)), 'net': min(net) }), null
            ),
            if(
                max(net) > greatest(0, -min(net) / 20),
                worded('most_gained', { 'ages': arg_max(x, (net, x)), 'net': max(net) }), null
            )
        ]), ''), word('in_balance'))
    from (
        select
            x,
            sum(round(value)) as net
        from (select unnest(rows, recursive := true))
        group by x
    )
);

-- A sentence about some areas, if there are any.
create temporary macro naming(code, names) as if(names is null, null, worded(code, { 'names': names }));

-- Children born since the date that a census asks about cannot have lived elsewhere then.
create temporary macro is_unborn(basis, interval_years, age_to) as
coalesce(basis = 'transition' and age_to < interval_years, false);
