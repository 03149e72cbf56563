// The marts that the file carries, and the reader's choices.

async function unpack(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < letters.length; index++) bytes[index] = letters.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const [shared, ...packs] = document.querySelectorAll("script[type='application/gzip']");
const content = await unpack(shared.textContent);

/** The rows of a file in queries/ that have this key, as objects. They are parsed when first asked for. */
function rows(dataset, key = "") {
  const { columns, rows: byKey } = content.datasets[dataset];
  if (!Object.hasOwn(byKey, key)) return [];
  if (typeof byKey[key] === "string") {
    byKey[key] = JSON.parse(byKey[key]).map((cells) =>
      Object.fromEntries(columns.map((name, at) => [name, cells[at]])),
    );
  }
  return byKey[key];
}

const distinct = (values) => [...new Set(values)];
const ascending = (numbers) => distinct(numbers).sort((a, b) => a - b);
const best = (items, score) => items.reduce((a, b) => (score(b) > score(a) ? b : a), items[0]);

const areas = new Map(rows("areas").map((area) => [area.area, area]));
const nation = [...areas.values()].find((area) => area.parent === null);
const areasOf = (level) => [...areas.values()].filter((area) => area.level === level);
/** An area, then each area above it. */
const lineage = (area) => (area ? [area, ...lineage(areas.get(area.parent))] : []);
const scenarios = rows("scenarios");
const isSynthetic = rows("sources").some((source) => source.is_synthetic);

const loading = new Map();

/** Adds the pack that holds an area's rows to the datasets, once. */
function load(area) {
  const pack = packs[Math.floor([...areas.keys()].indexOf(area.area) / content.pack_size)];
  const add = (datasets) => {
    for (const [name, texts] of Object.entries(datasets)) Object.assign(content.datasets[name].rows, texts);
  };
  if (!loading.has(pack)) loading.set(pack, unpack(pack.textContent).then(add));
  return loading.get(pack);
}

const choice = { area: null, period: null, year: null, sex: "total", scenario: null };

/** The level at which an area is compared with others. For the nation, the one below it. */
const levelOf = (area) =>
  (area === nation && [...areas.values()].find((each) => each.depth === 1)?.level) || area.level;

const periodOf = (row) => `${row.start_year}–${row.end_year}`;
const seriesOf = (row) => `${row.basis} ${row.interval_years} ${row.nationality}`;

/** The rows of the chosen sex; else those of both sexes; else any one. A chart's scope line says which. */
function ofSex(candidates) {
  const sex = [choice.sex, "total", "female", "male"].find((each) => candidates.some((row) => row.sex === each));
  return candidates.filter((row) => row.sex === sex);
}

/** The row nearest the chosen year. Events come before transitions, and everyone before citizens. */
function nearestYear(candidates, year = choice.year) {
  const rank = (row) => 3 * (row.basis === "event") + ["foreign", "citizen", "total"].indexOf(row.nationality);
  return best(candidates, (row) => -100 * Math.abs(row.year - year - 0.1) + rank(row));
}

const sameTable = (one) => (row) => row.year === one.year && seriesOf(row) === seriesOf(one);

/** The chosen census period at a level, or the nearest that has net migration. */
function periodAt(level) {
  const end = Number(choice.period?.split("–")[1]);
  return best(rows("periods", level), (row) => (periodOf(row) === choice.period) - Math.abs(row.end_year - end));
}

/** The reliable total net migration rates of a level's areas in a period, highest first. */
function rankedRates(level, period) {
  const rates = areasOf(level).flatMap((area) =>
    rows("tnmr", area.area)
      .filter((row) => periodOf(row) === periodOf(period))
      .map((row) => ({ ...row, area })),
  );
  return ofSex(rates)
    .sort((a, b) => b.tnmr - a.tnmr)
    .map((row, index) => ({ ...row, rank: index + 1 }));
}

/** The moves of a level's areas, all from the one table nearest the chosen year. */
function movesAt(level, isUsable) {
  const moves = areasOf(level).flatMap((area) => rows("area_moves", area.area).map((row) => ({ ...row, area })));
  const usable = moves.filter(isUsable);
  return usable.length ? ofSex(usable.filter(sameTable(nearestYear(usable)))) : [];
}

/** An area's projections: the chosen scenario first, then the quoted one. */
function projectionsOf(area) {
  const projected = new Map(rows("projections", area.area).map((row) => [row.scenario, row]));
  const rank = (row) => 2 * (row.scenario === choice.scenario) + row.is_quoted;
  return scenarios
    .filter((row) => projected.has(row.scenario))
    .map((row) => ({ ...row, ...projected.get(row.scenario) }))
    .sort((a, b) => rank(b) - rank(a));
}
