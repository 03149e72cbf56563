// The main findings: a few figures, each with a sentence that says what it means.

function populationFinding(area) {
  const counts = rows("counts", area.area);
  const censuses = counts.filter((row) => row.kind === "census");
  const [latest, before] = (censuses.length ? censuses : counts).toReversed();
  if (!latest) return null;
  const change = before?.population > 0 && 100 * (latest.population / before.population - 1);
  return [
    say(T.findings.population, {
      year: latest.year,
      kind: T.kinds[latest.kind],
      who: T.nationalities[latest.nationality],
    }),
    persons(latest.population),
    change === false ? "" : say(T.findings.population_change, { change: signed(change, 1), year: before.year }),
  ];
}

function rateFinding(area) {
  const period = periodAt(area.level);
  const [own] = ofSex(rows("headlines", area.area).filter((row) => periodOf(row) === periodOf(period)));
  if (!own) return null;
  const label = say(T.findings.tnmr, { period: periodOf(period), sex: T.sexes[own.sex] });
  if (!own.is_reliable) return [label, T.findings.tnmr_is_unreliable, own.caveat];
  const ranked = rankedRates(area.level, period).filter((row) => row.sex === own.sex);
  const rank = ranked.find((row) => row.area === area)?.rank;
  const percent = (rate) => signed(100 * rate, 1);
  const sentences = [
    say(own.from_birth ? T.findings.tnmr_means : T.findings.tnmr_means_from_childhood, {
      left: number(100 + 100 * own.tnmr),
    }),
    ranked.length > 1 && rank && say(T.findings.rank, { rank: number(rank), areas: number(ranked.length) }),
    own.tnmr_to_65 !== null && say(T.findings.tnmr_to_65, { rate: percent(own.tnmr_to_65) }),
    own.standard_error !== null && say(T.findings.standard_error, { points: number(100 * own.standard_error, 1) }),
    own.country_tnmr !== null &&
      say(own.country_to_65 === null ? T.findings.country_tnmr : T.findings.country_tnmr_and_65, {
        rate: percent(own.country_tnmr),
        to_65: percent(own.country_to_65),
      }),
  ];
  return [label, `${percent(own.tnmr)}%`, sentences.filter(Boolean).join(T.space), own.caveat];
}

function netMovesFinding(area) {
  const candidates = rows("area_moves", area.area);
  if (!candidates.length) return null;
  const [moves] = ofSex(candidates.filter(sameTable(nearestYear(candidates))));
  const counts = { arrivals: number(moves.in_migrants), departures: number(moves.out_migrants) };
  return [
    say(T.findings.net_moves, { scope: movesScope(moves).join(T.comma) }),
    say(T.persons, { count: signed(moves.net_migrants) }),
    moves.in_migrants === null ? "" : say(T.findings.in_and_out, counts),
    moves.caveat,
  ];
}

function projectionFinding(area) {
  const [projection] = projectionsOf(area);
  if (!projection) return null;
  const [lower, upper] = [projection.last_lower, projection.last_upper];
  const values = { ...projection, year: projection.years.at(-1), change: signed(projection.growth_rate, 1) };
  return [
    say(T.findings.projection, values),
    say(T.about_persons, { count: roughly(projection.last_persons) }),
    (projection.growth_rate === null ? "" : say(T.findings.projected_change, values)) +
      (lower === null
        ? T.findings.no_interval
        : say(T.findings.interval, { lower: roughly(lower), upper: roughly(upper) })),
  ];
}

function intensityFinding(level) {
  const candidates = rows("indicators", level).filter((row) => row.migrants !== null);
  if (!candidates.length) return null;
  const [moves] = ofSex(candidates.filter(sameTable(nearestYear(candidates))));
  return [
    say(T.findings.moves, { level: term("levels", level), scope: movesScope(moves).join(T.comma) }),
    say(T.persons, { count: number(moves.migrants) }),
    (moves.cmi === null ? "" : say(T.findings.intensity, { cmi: number(moves.cmi, 2) })) +
      (moves.mei === null ? "" : say(T.findings.effectiveness, { mei: number(moves.mei, 1) })),
  ];
}

function losersFinding(level) {
  const period = periodAt(level);
  const ranked = period ? rankedRates(level, period) : [];
  if (ranked.length < 2) return null;
  const named = (row) => `${row.area.name} (${signed(100 * row.tnmr, 1)}%)`;
  const extremes = ranked.length < areasOf(level).length ? T.findings.reliable_extremes : T.findings.extremes;
  return [
    say(T.findings.losers, { period: periodOf(period), sex: T.sexes[ranked[0].sex] }),
    `${number(ranked.filter((row) => row.tnmr < 0).length)} / ${number(ranked.length)}`,
    say(extremes, { highest: named(ranked[0]), lowest: named(ranked.at(-1)) }),
    ranked[0].tnmr >= 1 && T.findings.boom,
  ];
}

function tiles(area, findings) {
  const nodes = findings
    .filter(Boolean)
    .map(([label, figure, sentence, caveat]) =>
      element(
        "div",
        { className: "tile" },
        element("h4", {}, label),
        element("strong", {}, figure),
        element("p", {}, sentence, caveat && element("small", {}, caveat)),
      ),
    );
  return nodes.length && { title: area.name, scope: scope(), node: element("div", { className: "tiles" }, ...nodes) };
}

const findingCards = {
  area_findings: (area) =>
    area === nation
      ? { isHidden: true }
      : tiles(area, [populationFinding(area), rateFinding(area), netMovesFinding(area), projectionFinding(area)]),

  national_findings(area) {
    const level = levelOf(area);
    const card = tiles(nation, [
      populationFinding(nation),
      losersFinding(level),
      intensityFinding(level),
      projectionFinding(nation),
    ]);
    const warnings = rows("issues").filter((row) => row.severity === "warning").length;
    return card && { ...card, note: warnings ? say(T.findings.warnings, { count: number(warnings) }) : "" };
  },
};
