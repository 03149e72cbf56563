// Migration in the country as a whole: how much, how one-sided, at what ages, how far, and between whom.

/** Each series stays a line of its own, and breaks where years are missing. */
function indicatorSeries(level) {
  let [stretch, before] = [0, null];
  return ofSex(rows("indicators", level))
    .sort((a, b) => seriesOf(a).localeCompare(seriesOf(b)) || a.year - b.year)
    .map((row) => {
      if (!before || seriesOf(row) !== seriesOf(before) || row.year - before.year > Math.max(5, row.interval_years))
        stretch++;
      before = row;
      return { ...row, stretch, series: seriesName(row) };
    });
}

const overTime = (indicator) => (area, words) => {
  const all = indicatorSeries(levelOf(area));
  const values = all.filter((row) => row[indicator] !== null);
  const series = distinct(all.map((row) => row.series));
  const shown = series.filter((name) => values.some((row) => row.series === name));
  return (
    values.length && {
      scope: scope(term("levels", levelOf(area)), T.sexes[values[0].sex]),
      chart: {
        height: 220,
        ...lines(
          values,
          {
            x: yearAxis(),
            y: measure(indicator, words.unit),
            color: colours(
              "series",
              shown,
              shown.map((name) => PALETTE[series.indexOf(name) % PALETTE.length]),
              { legend: { columns: 2 } },
            ),
            detail: { field: "stretch" },
            tooltip: [
              tip("year", T.axes.year),
              tip("series", T.axes.series),
              tip(indicator, words.unit, ".3~f"),
              tip("areas", T.axes.areas),
            ],
          },
          { size: 12 },
        ),
      },
    }
  );
};

const levelCards = {
  cmi: overTime("cmi"),
  mei: overTime("mei"),
  anmr: overTime("anmr"),

  path(area, words) {
    const known = indicatorSeries(levelOf(area)).filter((row) => row.cmi !== null && row.mei !== null);
    if (!known.length) return null;
    const longest = best(known, (row) => known.filter((other) => other.series === row.series).length).series;
    const values = known.filter((row) => row.series === longest);
    const encoding = {
      x: measure("cmi", words.cmi, { scale: { zero: false, padding: 20 } }),
      y: measure("mei", words.mei, { scale: { zero: false, padding: 16 } }),
      tooltip: [
        tip("year", T.axes.year),
        tip("cmi", words.cmi, ".2f"),
        tip("mei", words.mei, ".1f"),
        tip("anmr", "ANMR (%)", ".3f"),
      ],
    };
    const isNamed = ({ year }, index) =>
      index === 0 || index === values.length - 1 || values.length <= 8 || year % 10 === 0;
    return {
      scope: scope(term("levels", levelOf(area)), longest, T.sexes[values[0].sex]),
      chart: {
        height: 240,
        layer: [
          {
            data: { values },
            mark: { type: "line", color: BLUE, strokeWidth: 1.3, point: { size: 18, color: BLUE } },
            encoding: { ...encoding, order: { field: "year" } },
          },
          {
            data: { values: values.filter(isNamed) },
            mark: { type: "text", dy: -10, fontWeight: 600 },
            encoding: { ...encoding, text: { field: "year" } },
          },
        ],
      },
    };
  },

  age_profile(area, words) {
    const candidates = rows("age_profiles", levelOf(area));
    if (!candidates.length) return null;
    const tables = candidates.filter(sameTable(nearestYear(candidates)));
    const bySex = tables.filter((row) => row.sex !== "total").toReversed();
    const shown = choice.sex === "total" && bySex.length ? bySex : ofSex(tables);
    return {
      scope: scope(term("levels", levelOf(area)), ...movesScope(shown[0]).slice(0, 2)),
      chart: ageSteps(
        shown.map((row) => ({ ...row, name: T.sexes[row.sex] })),
        words.rate,
      ),
    };
  },

  distances(area, words) {
    const national = rows("distances", `level:${levelOf(area)}`);
    if (!national.length) return null;
    const own = rows("distances", `area:${area.area}`);
    const [all] = ofSex(national.filter(sameTable(nearestYear(national))));
    const local = own.find((row) => sameTable(all)(row) && row.sex === all.sex);
    const series = [
      [words.all, all],
      [say(words.from, area), local],
    ].filter(([, row]) => row);
    const values = series.flatMap(([name, row], place) =>
      row.km.map((km, index) => ({
        name,
        share: row.shares[index],
        band: `${number(km)}–${number(km + row.band_km)}`,
        from: km + (place * row.band_km) / series.length,
        to: km + ((place + 1) * row.band_km) / series.length,
      })),
    );
    const summary = ([name, row]) =>
      say(words.summary, { name, mean: number(row.mean_distance_km), median: number(row.median_distance_km) });
    return {
      scope: scope(term("levels", levelOf(area)), ...movesScope(all)),
      note: series.map(summary).join(" "),
      chart: {
        data: { values },
        mark: "rect",
        encoding: {
          x: measure("from", words.km, { scale: { nice: false } }),
          x2: { field: "to" },
          y: measure("share", words.share),
          y2: { datum: 0 },
          color: colours(
            "name",
            series.map(([name]) => name),
          ),
          tooltip: [tip("name", T.axes.series), tip("band", words.km), tip("share", words.share, ".2f")],
        },
      },
    };
  },

  preferences(area, words) {
    const whole = rows("preferences", `level:${levelOf(area)}`);
    const candidates = whole.length ? whole : rows("preferences", `area:${area.parent}`);
    if (!candidates.length) return null;
    const [row] = ofSex(candidates.filter(sameTable(nearestYear(candidates))));
    const name = (code) => areas.get(code).name;
    const values = row.indices.map((index, at) => ({
      origin: name(row.origins[at]),
      destination: name(row.destinations[at]),
      index,
    }));
    const domain = distinct([...row.origins, ...row.destinations])
      .sort()
      .map(name);
    const axis = { labelFontSize: 10, ticks: false, domain: false, labelPadding: 4 };
    return {
      scope: scope(whole.length ? term("levels", levelOf(area)) : name(area.parent), ...movesScope(row)),
      chart: {
        height: Math.max(260, 13 * domain.length),
        data: { values },
        mark: "rect",
        encoding: {
          x: category("destination", words.destination, { scale: { domain }, axis: { ...axis, labelAngle: -60 } }),
          y: category("origin", words.origin, { scale: { domain }, axis }),
          color: measure("index", words.index, {
            scale: {
              type: "log",
              domain: [1 / 9, 1 / 3, 1, 3, 9],
              range: LOSS_TO_GAIN,
              clamp: true,
              interpolate: "lab",
            },
            legend: { orient: "right", title: words.index, values: [0.2, 0.5, 1, 2, 5], format: "~f" },
          }),
          tooltip: [
            tip("origin", words.origin),
            tip("destination", words.destination),
            tip("index", words.index, ".2f"),
          ],
        },
      },
    };
  },
};

function withinBetween(area, words) {
  const deepest = [...areas.values()].at(-1).level;
  const level = area.depth > 1 ? area.level : deepest;
  const moves = movesAt(level, (row) => row.within_rate !== null && row.between_rate !== null && row.area.depth > 1);
  const values = moves.map((row) => ({
    code: row.area.area,
    name: row.area.name,
    x: row.within_rate,
    y: row.between_rate,
  }));
  return (
    values.length && {
      scope: scope(term("levels", level), ...movesScope(moves[0])),
      note: isCrowded(values) && T.held_at_edge,
      chart: scatter(values, [words.within, "+.2f", 0], [words.between, "+.2f", 0]),
    }
  );
}

/** Moves are often published for the larger areas alone, and then their chart says more than none. */
const orLevelAbove = (card) => (area, words) => lineage(area).reduce((drawn, each) => drawn || card(each, words), null);

const moveCards = {
  ...Object.fromEntries(Object.entries(levelCards).map(([name, card]) => [name, orLevelAbove(card)])),
  within_between: withinBetween,
};
