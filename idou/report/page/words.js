// Words, names and numbers in the reader's language, and the one way that they enter the page: as text.

const T = content.texts;

const say = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
const term = (kind, code) => (Object.hasOwn(T[kind], code) ? T[kind][code] : code);

const formats = {};

function number(value, digits = 0, signDisplay = "negative") {
  if (value === null || value === undefined) return "–";
  const style = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay };
  return (formats[digits + signDisplay] ??= new Intl.NumberFormat("en", style)).format(value).replace("-", "−");
}
const signed = (value, digits = 0) => number(value, digits, "exceptZero");
const persons = (value) => say(T.persons, { count: number(value) });
const years = (first, last) => (first === null ? "" : first === last ? `${first}` : `${first}–${last}`);

/** A name that two areas share gains its parent's, or else the code. */
function nameAreas() {
  const plain = (area) => (content.language === "ja" ? area.area_name : area.area_name_en);
  for (const area of areas.values()) area.name = plain(area);
  for (const detail of [(area) => area.parent && plain(areas.get(area.parent)), (area) => area.area]) {
    const uses = new Map();
    for (const { name } of areas.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const area of areas.values()) {
      if (uses.get(area.name) > 1) area.name = `${plain(area)} (${detail(area) ?? area.area})`;
    }
  }
}
nameAreas();

/** Three digits are as many as a projection can claim. Japanese counts them in 万 and 億. */
function roughly(count) {
  const rounded = Number(count.toPrecision(3));
  if (content.language !== "ja" || rounded < 1e4) return number(rounded);
  const parts = [
    [Math.floor(rounded / 1e8), "億"],
    [Math.floor(rounded / 1e4) % 1e4, "万"],
    [rounded % 1e4, ""],
  ];
  return parts.map(([part, unit]) => (part ? number(part) + unit : "")).join("");
}

function ageGroup(ages, index) {
  const [first, next] = [ages[index], ages[index + 1]];
  if (next === undefined) return say(T.open_age, { first });
  return say(T.ages, { range: next === first + 1 ? first : `${first}–${next - 1}` });
}

function seriesName(row) {
  const basis = row.basis === "event" ? null : say(T.transitions, { years: row.interval_years });
  return [term("nationalities", row.nationality), basis].filter(Boolean).join(T.comma);
}

/** The line under a chart's title, which says exactly what is drawn. */
const scope = (...parts) => [...parts, isSynthetic && T.synthetic_short].filter(Boolean).join(" · ");
const movesScope = (row) => [say(T.year, row), seriesName(row), T.sexes[row.sex]];
const periodScope = (period) => [
  periodOf(period),
  period.nationalities.map((code) => term("nationalities", code)).join(T.comma),
  period.sources.map((code) => term("survival_sources", code)).join(T.comma),
  period.from_birth === false && T.not_from_birth,
  period.from_birth === null && T.some_not_from_birth,
];

/** An element. Strings among its children become text nodes, never markup. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

/** Columns from `firstNumber` on are aligned as numbers. */
function table(headings, lines, { firstNumber = Infinity, marked = -1 } = {}) {
  const cells = (tag, line) =>
    line.map((cell, index) => element(tag, { className: index >= firstNumber ? "number" : "" }, cell));
  const body = lines.map((line, at) =>
    element("tr", { className: at === marked ? "marked" : "" }, ...cells("td", line)),
  );
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...cells("th", headings))),
    element("tbody", {}, ...body),
  );
}
