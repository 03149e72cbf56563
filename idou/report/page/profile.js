// The chosen area: its people, how their number changed, and where they come from and go.

function yearlyChange(area, words) {
  const [change] = ofSex(rows("yearly_change", area.area));
  if (!change) return null;
  const parts = ["births", "deaths", "internal", "other"].filter((part) => change[part].some(Boolean));
  const values = parts.flatMap((part) =>
    change.years.map((year, index) => ({ year, part: words[part], count: change[part][index] })),
  );
  const totals = change.years.map((year, index) => ({
    year,
    part: words.total,
    count: parts.reduce((sum, part) => sum + change[part][index], 0),
  }));
  const allYears = Array.from(
    { length: change.years.at(-1) - change.years[0] + 1 },
    (_, step) => change.years[0] + step,
  );
  const step = allYears.length > 30 ? 10 : allYears.length > 10 ? 5 : 1;
  const encoding = {
    x: category("year", T.axes.year, {
      scale: { domain: allYears },
      axis: { labelAngle: 0, values: allYears.filter((year) => year % step === 0) },
    }),
    y: measure("count", T.axes.persons_a_year, { axis: countAxis() }),
    color: colours(
      "part",
      [...parts.map((part) => words[part]), words.total],
      [...[SKY, ORANGE, BLUE, PINK].slice(0, parts.length), INK],
    ),
    tooltip: [tip("year", T.axes.year), tip("part", T.axes.series), tip("count", T.axes.persons, "+,")],
  };
  return {
    scope: scope(area.name, term("nationalities", change.nationality), T.sexes[change.sex]),
    note: words.yearly_note,
    chart: {
      layer: [
        { data: { values }, mark: "bar", encoding },
        { data: { values: totals }, mark: { type: "circle", size: 22, opacity: 1 }, encoding },
      ],
    },
  };
}

function censusChange(area, words) {
  const periods = ofSex(rows("census_change", area.area));
  const values = periods.flatMap((row) => {
    const source = [term("nationalities", row.nationality), term("survival_sources", row.survival_source)].join(", ");
    return ["change", "net_migrants"].map((part) => ({
      period: periodOf(row),
      source,
      part: words[part],
      count: row[part],
    }));
  });
  const withoutBirths = periods.filter((row) => row.age_from > 0).map(periodOf);
  const limit = withoutBirths.length && say(words.without_births, { periods: withoutBirths.join(T.comma) });
  return (
    values.length && {
      scope: scope(area.name, T.sexes[periods[0].sex]),
      note: [words.census_note, limit].filter(Boolean).join(T.space),
      chart: {
        data: { values },
        mark: "bar",
        encoding: {
          x: category("period", T.axes.period, { axis: { labelAngle: 0, labelOverlap: true } }),
          xOffset: category("part"),
          y: measure("count", T.axes.persons, { axis: countAxis() }),
          color: colours("part", [words.change, words.net_migrants], [SKY, BLUE]),
          tooltip: [
            tip("period", T.axes.period),
            tip("part", T.axes.series),
            tip("count", T.axes.persons, "+,"),
            tip("source", T.axes.source),
          ],
        },
      },
    }
  );
}

/** A step of the net-migration life table, as "15–19 → 20–24". */
function cohortStep(row, index) {
  const [age, length] = [row.ages[index], row.end_year - row.start_year];
  const group = (first) => say(T.ages, { range: length === 1 ? first : `${first}–${first + length - 1}` });
  return `${age === 0 ? T.birth : group(age - length)} → ${group(age)}`;
}

const profileCards = {
  pyramid(area) {
    const counts = rows("pyramids", area.area);
    if (!counts.length) return null;
    const [start, end] = (choice.period ?? "0–9999").split("–").map(Number);
    const nearest = (year) =>
      counts.filter((row) => row.year === best(counts, (each) => -Math.abs(each.year - year)).year);
    const [filled, outlined] = [nearest(end), nearest(start)];
    return {
      scope: scope(area.name, term("nationalities", filled[0].nationality)),
      chart: pyramid(filled, outlined[0].year < filled[0].year ? outlined : []),
    };
  },

  change: (area, words) => yearlyChange(area, words) || censusChange(area, words),

  net_rates(area, words) {
    const period = periodAt(area.level);
    const tables = rows("net_rates", area.area).filter((row) => periodOf(row) === periodOf(period));
    const bySex = tables.filter((row) => row.sex !== "total");
    const shown = choice.sex === "total" && bySex.length ? bySex : ofSex(tables);
    const values = shown.flatMap((row) =>
      row.ages.map((age, index) => ({
        sex: T.sexes[row.sex],
        age,
        step: cohortStep(row, index),
        rate: row.qx[index] === null ? null : 100 * row.qx[index],
      })),
    );
    const sexes = ["male", "female", "total"].filter((sex) => shown.some((row) => row.sex === sex));
    return (
      values.length && {
        scope: scope(area.name, ...periodScope(shown[0])),
        chart: lines(
          values,
          {
            x: measure("age", words.age, { scale: { nice: false } }),
            y: measure("rate", words.rate),
            color: colours(
              "sex",
              sexes.map((sex) => T.sexes[sex]),
              sexes.map((sex) => ({ male: BLUE, female: ORANGE, total: INK })[sex]),
            ),
            tooltip: [tip("sex", T.axes.sex), tip("step", T.axes.age), tip("rate", words.rate, "+.2f")],
          },
          { zero: 0 },
        ),
      }
    );
  },

  survivors(area, words) {
    const tables = ofSex(rows("net_rates", area.area));
    if (!tables.length) return null;
    const chosen = periodOf(periodAt(area.level));
    const values = tables.flatMap((row) =>
      row.ages.map((age, index) => ({
        period: periodOf(row),
        age,
        step: cohortStep(row, index),
        lx: row.lx[index],
        source: periodScope(row).slice(1).filter(Boolean).join(", "),
      })),
    );
    const encoding = {
      x: measure("age", words.age, { scale: { nice: false } }),
      y: measure("lx", words.lx, { scale: { zero: false } }),
      color: category("period", null, {
        type: "ordinal",
        scale: { scheme: { name: "viridis", extent: [0.92, 0] } },
        legend: { orient: "right" },
      }),
      tooltip: [
        tip("period", T.axes.period),
        tip("step", T.axes.age),
        tip("lx", words.lx, ".3f"),
        tip("source", T.axes.source),
      ],
    };
    return {
      scope: scope(area.name, T.sexes[tables[0].sex], say(words.bold, { period: chosen })),
      chart: {
        layer: [
          baseline("y", 1),
          { data: { values }, mark: { type: "line", strokeWidth: 1.3, point: "transparent" }, encoding },
          {
            data: { values: values.filter(({ period }) => period === chosen) },
            mark: { type: "line", strokeWidth: 3.5 },
            encoding,
          },
        ],
      },
    };
  },

  partners(area, words) {
    const candidates = rows("partners", area.area);
    if (!candidates.length) return area === nation && { isHidden: true };
    const [row] = ofSex(candidates.filter(sameTable(nearestYear(candidates))));
    const values = row.partners.flatMap((code, index) =>
      ["in_migrants", "out_migrants"].map((side) => ({
        code,
        name: areas.get(code).name,
        side: T[side],
        count: row[side][index],
      })),
    );
    return {
      scope: scope(area.name, ...movesScope(row)),
      chart: {
        data: { values },
        mark: { type: "bar", cursor: "pointer" },
        encoding: {
          y: category("name", null),
          yOffset: category("side"),
          x: measure("count", T.axes.persons, { axis: countAxis() }),
          color: colours("side", [T.in_migrants, T.out_migrants]),
          tooltip: [tip("name", words.partner), tip("side", T.axes.series), tip("count", T.axes.persons, ",")],
        },
      },
    };
  },

  area_ages(area, words) {
    const candidates = rows("area_ages", area.area);
    if (!candidates.length) return area === nation && { isHidden: true };
    const [row] = ofSex(candidates.filter(sameTable(nearestYear(candidates))));
    const series = [
      { name: T.in_migrants, ages: row.ages, rates: row.in_rates },
      { name: T.out_migrants, ages: row.ages, rates: row.out_rates },
    ];
    return { scope: scope(area.name, ...movesScope(row)), chart: ageSteps(series, words.rate) };
  },
};
