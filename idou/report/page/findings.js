// The main findings: a few figures, each with a sentence that says what it means.

// In a smaller cohort, one person's move changes a rate by more than two points.
const isSteady = (rate) => !(rate.smallest_cohort !== null && rate.smallest_cohort < 50);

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
  const ranked = period ? rankedRates(area.level, period) : [];
  const own = ranked.find((row) => row.area === area);
  if (!own) return null;
  const values = { left: number(100 + 100 * own.tnmr), rank: own.rank, areas: number(ranked.length) };
  return [
    say(T.findings.tnmr, { period: periodOf(period), sex: T.sexes[own.sex] }),
    `${signed(100 * own.tnmr, 1)}%`,
    say(period.from_birth ? T.findings.tnmr_means : T.findings.tnmr_means_from_childhood, values) +
      (isSteady(own) ? "" : T.findings.tnmr_is_unsteady),
  ];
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
  ];
}

function projectionFinding(area) {
  const [projection] = projectionsOf(area);
  if (!projection) return null;
  const [lower, upper] = [projection.lower.at(-1), projection.upper.at(-1)];
  const values = { ...projection, year: projection.years.at(-1), change: signed(projection.growth_rate, 1) };
  return [
    say(T.findings.projection, values),
    say(T.about_persons, { count: roughly(projection.persons.at(-1)) }),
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
  const steady = ranked.filter(isSteady);
  const named = (row) => `${row.area.name} (${signed(100 * row.tnmr, 1)}%)`;
  const extremes = steady.length < ranked.length ? T.findings.steady_extremes : T.findings.extremes;
  return [
    say(T.findings.losers, { period: periodOf(period), sex: T.sexes[ranked[0].sex] }),
    `${number(ranked.filter((row) => row.tnmr < 0).length)} / ${number(ranked.length)}`,
    steady.length < 2 ? "" : say(extremes, { highest: named(steady[0]), lowest: named(steady.at(-1)) }),
  ];
}

function tiles(area, findings) {
  const nodes = findings
    .filter(Boolean)
    .map(([label, figure, sentence]) =>
      element(
        "div",
        { className: "tile" },
        element("h4", {}, label),
        element("strong", {}, figure),
        element("p", {}, sentence),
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
    const warnings = rows("issues")
      .filter((row) => row.severity === "warning")
      .reduce((sum, row) => sum + row.findings, 0);
    return card && { ...card, note: warnings ? say(T.findings.warnings, { count: number(warnings) }) : "" };
  },
};
