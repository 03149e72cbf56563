// The chosen area among the others of its level.

const LONGEST_RANKING = 50;

/** All of a small level. Of a large one, the areas with the same parent; of many of those, both ends. */
function peers(ranked, area) {
  const siblings = ranked.filter((row) => row.area.parent === area.parent);
  const isWhole = ranked.length <= LONGEST_RANKING || siblings.length < 2;
  const group = isWhole ? ranked : siblings;
  const half = LONGEST_RANKING / 2;
  const shown = group.filter((row, index) => index < half || index >= group.length - half || row.area === area);
  return { shown, within: isWhole ? null : areas.get(area.parent).name, isCut: shown.length < group.length };
}

const areaCards = {
  ranking(area, words) {
    const level = levelOf(area);
    const period = periodAt(level);
    if (!period) return null;
    const { shown, within, isCut } = peers(rankedRates(level, period), area);
    if (!shown.length) return null;
    const percent = (rate) => (rate === null ? null : 100 * rate);
    const totals = shown.map((row) => ({
      code: row.area.area,
      name: `${row.area.name}  ${row.rank}`,
      isChosen: row.area === area,
      last_age: row.last_age,
      total: percent(row.tnmr),
      to_20: percent(row.tnmr_to_20),
      after_20: percent(row.tnmr_after_20),
    }));
    const parts = totals.flatMap((row) =>
      ["to_20", "after_20"].map((part) => ({ ...row, part: words[part], rate: row[part] })),
    );
    const y = category("name", null, {
      scale: { domain: totals.map(({ name }) => name) },
      axis: { ticks: false, domain: false, labelPadding: 6 },
    });
    const color = colours("part", [words.to_20, words.after_20, words.total], [SKY, ORANGE, INK]);
    const tooltip = [
      tip("name", T.axes.area),
      ...["total", "to_20", "after_20"].map((part) => tip(part, `${words[part]} (%)`, "+.1f")),
      tip("last_age", words.last_age),
    ];
    // A village's rate can run to thousands of per cent, and would flatten every other bar.
    const isOffScale = parts.some((row) => Math.max(row.rate, row.total) > 300);
    const x = measure(
      "rate",
      words.rate,
      isOffScale ? { scale: { domainMax: 300, domainMin: -100, clamp: true } } : {},
    );
    return {
      scope: scope(
        within ?? term("levels", level),
        ...periodScope(period),
        T.sexes[shown[0].sex],
        isCut && words.is_cut,
      ),
      note: isOffScale && words.off_scale,
      chart: {
        height: Math.max(Math.min(440, 40 * shown.length), 18.5 * shown.length),
        layer: [
          {
            data: { values: totals.filter(({ isChosen }) => isChosen) },
            mark: { type: "rect", color: "#f0e442", opacity: 0.45 },
            encoding: { y },
          },
          {
            data: { values: parts },
            mark: { type: "bar", height: { band: 0.7 }, cursor: "pointer" },
            encoding: { x, y, color, tooltip },
          },
          baseline("x"),
          {
            data: { values: totals.map((row) => ({ ...row, part: words.total, rate: row.total })) },
            mark: { type: "circle", size: 40, opacity: 1 },
            encoding: { x, y, color, tooltip },
          },
        ],
      },
    };
  },

  map(area, words) {
    const level = levelOf(area);
    const period = periodAt(level);
    const shown = period ? rankedRates(level, period) : movesAt(level, (row) => row.net_rate !== null);
    if (!shown.length) return null;
    const known = new Map(shown.map((row) => [row.area, period ? 100 * row.tnmr : row.net_rate]));
    const chart = areaMap(level, known, period ? words.tnmr : words.net_rate);
    const details = period ? [...periodScope(period), T.sexes[shown[0].sex]] : movesScope(shown[0]);
    return chart && { scope: scope(term("levels", level), ...details), chart };
  },

  sex_ratio(area, words) {
    const level = levelOf(area);
    const period = periodAt(level);
    const values = (period ? rankedRates(level, period) : [])
      .filter((row) => row.final_sex_ratio !== null)
      .map((row) => ({
        code: row.area.area,
        name: row.area.name,
        x: 100 * row.tnmr,
        y: row.final_sex_ratio,
        sex: row.sex,
      }));
    return (
      values.length && {
        scope: scope(term("levels", level), ...periodScope(period)),
        note: isCrowded(values) && T.held_at_edge,
        chart: scatter(values, [`${words.tnmr}, ${T.sexes[values[0].sex]}`, "+.1f", 0], [words.ratio, ".3f", 1]),
      }
    );
  },
};

const isCrowded = (values) => values.length > 200;

/** Areas as points, with the chosen one named. An axis is [title, format, the value at which it has a line]. */
function scatter(values, [xTitle, xFormat, xLine], [yTitle, yFormat, yLine]) {
  // Among hundreds of areas, the smallest have extreme rates, which are held at the edge.
  const scale = (field) => {
    const sorted = values.map((row) => row[field]).sort((a, b) => a - b);
    const cut = Math.floor(sorted.length / 50);
    return isCrowded(values)
      ? { domain: [sorted[cut], sorted.at(-1 - cut)], clamp: true, padding: 12 }
      : { zero: false, padding: 16 };
  };
  const encoding = {
    x: measure("x", xTitle, { scale: scale("x") }),
    y: measure("y", yTitle, { scale: scale("y") }),
    tooltip: [tip("name", T.axes.area), tip("x", xTitle, xFormat), tip("y", yTitle, yFormat)],
  };
  const chosen = { values: values.filter(({ code }) => code === choice.area) };
  const highlight = [
    { data: chosen, mark: { type: "circle", size: 110, color: VERMILION, opacity: 1 }, encoding },
    {
      data: chosen,
      mark: { type: "text", dy: -13, fontWeight: 700, fontSize: 12 },
      encoding: { ...encoding, text: { field: "name" } },
    },
  ];
  return {
    layer: [
      {
        data: { values },
        mark: { type: "circle", size: isCrowded(values) ? 14 : 50, color: BLUE, opacity: 0.55, cursor: "pointer" },
        encoding,
      },
      baseline("x", xLine),
      baseline("y", yLine),
      ...(chosen.values.length ? highlight : []),
    ],
  };
}
