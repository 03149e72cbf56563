// Projections, and how their methods have done against past censuses.

const DASHES = [
  [1, 0],
  [6, 3],
  [2, 2],
];

const futureCards = {
  projections(area, words) {
    const [chosen, ...others] = projectionsOf(area);
    if (!chosen) return null;
    const points = (name, row) =>
      row.years.map((year, index) => ({
        name,
        year,
        count: row.persons[index],
        lower: row.lower?.[index],
        upper: row.upper?.[index],
        interval: Number.isFinite(row.lower?.[index])
          ? `${number(row.lower[index])} – ${number(row.upper[index])}`
          : "–",
      }));
    const counted = rows("counts", area.area)
      .filter((row) => row.kind === "census" && row.year >= chosen.base_year - 40)
      .map((row) => ({ name: words.census, year: row.year, count: row.population, interval: "–" }));
    const main = points(chosen.label, chosen);
    const band = main
      .map((row, index) => (index ? row : { ...row, lower: row.count, upper: row.count }))
      .filter((row) => row.lower !== null);
    const rest = [
      ...rows("reference_projections", area.area).flatMap((row) => points(say(words.reference, row), row)),
      ...others.flatMap((row) => points(row.label, row)),
    ];
    const names = distinct(rest.map(({ name }) => name));
    const domain = [words.census, chosen.label, ...names];
    const thin = PALETTE.slice(1);
    const legend = { orient: "right", symbolType: "stroke", symbolSize: 320, symbolStrokeWidth: 2 };
    const encoding = {
      x: yearAxis(),
      y: measure("count", T.axes.persons, { scale: { zero: false }, axis: countAxis() }),
      tooltip: [
        tip("name", T.axes.series),
        tip("year", T.axes.year),
        tip("count", T.axes.persons, ","),
        tip("interval", words.interval),
      ],
    };
    const styled = {
      ...encoding,
      stroke: colours("name", domain, [INK, BLUE, ...names.map((_, index) => thin[index % thin.length])], { legend }),
      strokeDash: colours(
        "name",
        domain,
        [DASHES[0], DASHES[0], ...names.map((_, index) => DASHES[Math.floor(index / thin.length) % 3])],
        { legend },
      ),
    };
    const hasEnd = chosen.lower.at(-1) !== null;
    return {
      scope: scope(area.name, T.sexes.total, say(words.base, chosen)),
      note: [
        band.length > 1 && say(words.band, chosen),
        hasEnd ? chosen.interval_note : say(words.no_band, { reason: chosen.interval_note ?? "" }),
      ]
        .filter(Boolean)
        .join(" "),
      chart: {
        height: 340,
        layer: [
          {
            data: { values: band },
            mark: { type: "area", color: SKY, opacity: 0.25 },
            encoding: { x: encoding.x, y: { ...encoding.y, field: "lower" }, y2: { field: "upper" } },
          },
          { data: { values: rest }, mark: { type: "line", strokeWidth: 1.3 }, encoding: styled },
          { data: { values: [...counted, ...main] }, mark: { type: "line", strokeWidth: 3 }, encoding: styled },
          {
            data: { values: [...rest, ...counted, ...main] },
            mark: { type: "circle", size: 90, opacity: 0 },
            encoding,
          },
        ],
      },
    };
  },

  projected_pyramid(area) {
    const all = rows("projected_pyramids", area.area);
    const shown = projectionsOf(area).find(({ scenario }) => all.some((row) => row.scenario === scenario));
    if (!shown) return null;
    const inYear = (year) => all.filter((row) => row.scenario === shown.scenario && row.year === year);
    return { scope: scope(area.name, shown.label), chart: pyramid(inYear(shown.end_year), inYear(shown.base_year)) };
  },

  outcomes(area, words) {
    const projections = projectionsOf(area);
    const lines = projections.map((row) => [
      row.label,
      `${row.years.at(-1)}`,
      number(row.persons.at(-1)),
      signed(row.growth_rate, 1),
      number(row.last_share_65_up, 1),
      signed(row.women_20_39_change, 1),
    ]);
    return (
      lines.length && { scope: scope(area.name), node: table(words.headings, lines, { firstNumber: 1, marked: 0 }) }
    );
  },

  accuracy(area, words) {
    const level = [levelOf(area), scenarios[0]?.level].find((each) => rows("accuracy", each).length);
    if (!level) return null;
    const scores = rows("accuracy", level);
    const horizons = ascending(scores.map((row) => row.horizon_years));
    const nameOf = (row) => (row.is_reference ? say(words.reference, row) : term("methods", row.method));
    const names = distinct(scores.map(nameOf));
    const lines = names.map((name) => {
      const own = scores.filter((row) => nameOf(row) === name);
      const cell = (horizon) => own.find((row) => row.horizon_years === horizon);
      return [
        name,
        years(Math.min(...own.map((row) => row.first_base)), Math.max(...own.map((row) => row.last_base))),
        ...horizons.map(cell).map((row) => (row ? `${number(row.mape, 2)} (${row.bases})` : "–")),
      ];
    });
    const headings = [words.method, words.bases, ...horizons.map((count) => say(words.horizon, { count }))];
    const marked = names.indexOf(term("methods", projectionsOf(area)[0]?.method));
    return { scope: scope(term("levels", level)), node: table(headings, lines, { firstNumber: 1, marked }) };
  },
};
