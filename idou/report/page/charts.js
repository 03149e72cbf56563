// What the Vega-Lite charts share. A card is a function of the chosen area and its own words, and gives
// {scope, chart or node, note}, or nothing where it has no data.

// Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
const [BLUE, ORANGE, GREEN, VERMILION, SKY, PINK, INK] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#d55e00",
  "#56b4e9",
  "#cc79a7",
  "#1c2733",
];
const PALETTE = [BLUE, ORANGE, GREEN, VERMILION, SKY, PINK];
const LOSS_TO_GAIN = ["#b35806", "#f1a340", "#f7f7f7", "#67a9cf", "#14568f"];
const NO_DATA = "#c4c9ce";

const CHART_STYLE = {
  font: getComputedStyle(document.body).fontFamily,
  view: { stroke: null },
  axis: {
    labelColor: "#55626f",
    titleColor: "#55626f",
    titleFontWeight: 400,
    labelFontSize: 11,
    titleFontSize: 11,
    gridColor: "#edf0f3",
    domainColor: "#b8c0c8",
    tickColor: "#b8c0c8",
  },
  axisQuantitative: { tickCount: 6 },
  legend: { orient: "top", title: null, labelFontSize: 11, titleFontWeight: 400, labelLimit: 260 },
  mark: { aria: false },
};

const measure = (field, title, more = {}) => ({ field, title, type: "quantitative", ...more });
const category = (field, title, more = {}) => ({ field, title, type: "nominal", sort: null, ...more });
const tip = (field, title, format) => (format ? measure(field, title, { format }) : { field, title });
const yearAxis = () =>
  measure("year", T.axes.year, {
    scale: { zero: false, nice: false, padding: 8 },
    axis: { format: "d", tickMinStep: 1 },
  });
const colours = (field, domain, range = PALETTE, more = {}) => ({
  field,
  title: null,
  scale: { domain, range },
  ...more,
});
const baseline = (axis, datum = 0) => ({
  data: { values: [{}] },
  mark: { type: "rule", color: "#7b8794" },
  encoding: { [axis]: { datum } },
});

/** Large counts read in 万 in Japanese, and in k and M in English. */
function countAxis(value = "datum.value") {
  const short =
    content.language === "ja"
      ? `abs(${value}) >= 1e4 ? format(${value} / 1e4, ',~f') + '万' : format(${value}, ',~f')`
      : `format(${value}, abs(${value}) >= 1e3 ? '~s' : '~f')`;
  return { labelExpr: short };
}

/** Lines with a point at each value, which carries the tooltip. */
function lines(values, encoding, { zero, size = 22 } = {}) {
  const marks = { mark: { type: "line", strokeWidth: 2, point: { size } }, encoding };
  return { data: { values }, layer: zero === undefined ? [marks] : [baseline("y", zero), marks] };
}

/** Rates by age, as steps as wide as their age groups. An open group is drawn as wide as the one before. */
function ageSteps(series, title) {
  const values = series.flatMap(({ name, ages, rates }) =>
    ages.map((age, index) => {
      const width = index + 1 < ages.length ? ages[index + 1] - age : age - (ages[index - 1] ?? -5);
      return { name, age: age + width / 2, ages: ageGroup(ages, index), rate: rates[index] };
    }),
  );
  return lines(
    values,
    {
      x: measure("age", T.axes.age, { scale: { nice: false, domainMin: 0 } }),
      y: measure("rate", title),
      color: colours(
        "name",
        series.map(({ name }) => name),
      ),
      tooltip: [tip("name", T.axes.series), tip("ages", T.axes.age), tip("rate", title, ".2f")],
    },
    { zero: 0 },
  );
}

/** One population as bars, and an earlier one over it as an outline. Each is its rows for men and women. */
function pyramid(filled, outlined) {
  const bars = (sides) =>
    sides.flatMap(({ year, sex, ages, persons: counts }) =>
      ages.map((age, index) => {
        const top = ages[index + 1] ?? age + 5;
        const length = counts[index] === null ? null : ((sex === "male" ? -5 : 5) * counts[index]) / (top - age);
        return { year, sex: T.sexes[sex], age, top, length, count: counts[index], ages: ageGroup(ages, index) };
      }),
    );
  const [front, back] = [bars(filled), bars(outlined)];
  const reach = Math.max(...[...front, ...back].map((bar) => Math.abs(bar.length)), 1);
  const x = measure("length", T.axes.pyramid, {
    scale: { domain: [-reach, reach] },
    axis: countAxis("abs(datum.value)"),
  });
  const y = measure("age", T.axes.age, { scale: { nice: false }, axis: { grid: false } });
  const tooltip = [
    tip("year", T.axes.year),
    tip("sex", T.axes.sex),
    tip("ages", T.axes.age),
    tip("count", T.axes.persons, ","),
  ];
  const outline = back.flatMap((bar, order) =>
    [bar.age, bar.top].map((age, end) => ({ ...bar, age, order: 2 * order + end, name: say(T.year, bar) })),
  );
  const sexes = [T.sexes.male, T.sexes.female].map((sex) => `${sex} ${say(T.year, filled[0])}`);
  return {
    layer: [
      {
        data: { values: front.map((bar) => ({ ...bar, name: `${bar.sex} ${say(T.year, bar)}` })) },
        mark: { type: "rect", stroke: "white", strokeWidth: 0.7 },
        encoding: {
          x,
          x2: { datum: 0 },
          y,
          y2: { field: "top" },
          fill: colours("name", sexes, [SKY, ORANGE]),
          tooltip,
        },
      },
      {
        data: { values: outline },
        mark: { type: "line", strokeWidth: 1.3 },
        encoding: {
          x,
          y,
          tooltip,
          order: { field: "order" },
          detail: { field: "sex" },
          stroke: colours("name", distinct(outline.map(({ name }) => name)), [INK], {
            legend: { symbolType: "stroke" },
          }),
        },
      },
    ],
  };
}

/** Draws a chart in the width of its card. A click on a mark that has a `code` chooses that area. */
async function draw(node, chart, onArea) {
  const width = node.clientWidth;
  const spec = { width, height: 300, autosize: { type: "fit-x", contains: "padding" }, config: CHART_STYLE, ...chart };
  const drawn = await vegaEmbed(node, spec, { actions: false, renderer: "svg", defaultStyle: false });
  drawn.view.addEventListener("click", (_, item) => item?.datum?.code && onArea(item.datum.code));
  return drawn;
}
