// Lays out the page, and draws it again whenever a choice changes.

const SECTIONS = {
  findings: findingCards,
  profile: profileCards,
  areas: areaCards,
  moves: moveCards,
  future: futureCards,
  notes: noteCards,
};
const WIDE = [
  "area_findings",
  "national_findings",
  "preferences",
  "within_between",
  "projections",
  "accuracy",
  "scenarios",
  "area_issues",
  "issues",
  "definitions",
];

const cards = [];
let round = 0;

function layOut() {
  for (const [name, makers] of Object.entries(SECTIONS)) {
    const figures = Object.entries(makers).map(([id, make]) => {
      const figure = element("figure", { id, className: WIDE.includes(id) ? "wide" : "" });
      cards.push({ figure, make, words: T.cards[id] });
      return figure;
    });
    const { title, lead } = T.sections[name];
    document
      .querySelector("main")
      .append(
        element(
          "section",
          { id: `section-${name}` },
          element("h2", {}, title),
          lead ? element("p", { className: "lead" }, lead) : null,
          element("div", { className: "cards" }, ...figures),
        ),
      );
  }
}

async function drawCard(card, area) {
  const { figure, make, words } = card;
  const made = area && make(area, words);
  const body = element("div", { className: "body" }, made?.node);
  const note = made && [made.note, words.note].filter(Boolean).join(" ");
  // Keeping the old height stops the page from jumping while a chart is drawn.
  figure.style.minHeight = `${figure.offsetHeight}px`;
  figure.hidden = Boolean(made?.isHidden);
  figure.classList.toggle("tall", made?.chart?.height > 560 && !WIDE.includes(figure.id));
  card.drawn?.finalize();
  figure.replaceChildren(
    element(
      "figcaption",
      {},
      element("h3", {}, made?.title ?? words.title),
      element("p", { className: "scope" }, made?.scope),
    ),
    made ? body : element("p", { className: "needs" }, words.needs),
    note ? element("p", { className: "note" }, note) : "",
  );
  card.drawn = made?.chart && (await draw(body, made.chart, (code) => choose({ area: code })));
  figure.style.minHeight = "";
}

async function drawAll() {
  const own = ++round;
  const area = areas.get(choice.area);
  document.body.dataset.state = "drawing";
  document.title = document.querySelector("h1").textContent = area ? say(T.heading, area) : T.title;
  await Promise.all(lineage(area).map(load));
  const distanceFromView = ({ figure }) => Math.abs(figure.getBoundingClientRect().top);
  for (const card of own === 1 ? cards : cards.toSorted((a, b) => distanceFromView(a) - distanceFromView(b))) {
    if (own !== round) return;
    await drawCard(card, area).catch((error) => {
      card.figure.append(element("p", { className: "needs" }, T.failed));
      console.error(card.figure.id, error);
    });
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (own === round) document.body.dataset.state = "drawn";
}

/** The options of each picker, as [value, label]. */
function choices() {
  const levels = distinct([...areas.values()].map((area) => area.level));
  const periods = levels.flatMap((level) => rows("periods", level)).map(periodOf);
  const moves = levels.flatMap((level) => [
    ...rows("indicators", level),
    ...rows("area_moves", areasOf(level)[0].area),
  ]);
  return {
    area: [...areas.values()].map((area) => [area.area, area.name]),
    period: distinct(periods)
      .sort()
      .reverse()
      .map((period) => [period, period]),
    year: ascending(moves.map((row) => row.year))
      .reverse()
      .map((year) => [year, `${year}`]),
    sex: Object.entries(T.sexes),
    scenario: scenarios.map(({ scenario, label }) => [scenario, label]),
  };
}

function picker(name, options) {
  const option = ([value, textContent]) => element("option", { value, textContent });
  const groups = new Map();
  for (const each of options) {
    const parent = name === "area" && areas.get(each[0]).depth > 1 && areas.get(areas.get(each[0]).parent).name;
    groups
      .set(parent, groups.get(parent) ?? [])
      .get(parent)
      .push(option(each));
  }
  const nodes = [...groups].flatMap(([label, members]) =>
    label ? element("optgroup", { label }, ...members) : members,
  );
  const onchange = ({ target }) => choose({ [name]: options.find(([value]) => `${value}` === target.value)[0] });
  return element(
    "label",
    { hidden: !options.length },
    T.pickers[name],
    element("select", { id: `pick-${name}`, onchange }, ...nodes),
  );
}

/** The choices are kept in the address, so that a link or a reload opens on the same view. */
function choose(changes) {
  Object.assign(choice, changes);
  const made = Object.entries(choice).filter(([, value]) => value !== null);
  for (const [name, value] of made) document.getElementById(`pick-${name}`).value = value;
  history.replaceState(null, "", `#${new URLSearchParams(made)}`);
  return drawAll();
}

function start() {
  const options = choices();
  // Open on the largest area of the first level that has enough areas to compare.
  const levels = distinct([...areas.values()].map((area) => area.level)).map(areasOf);
  const largest = best(
    levels.find((level) => level.length >= 10) ?? levels.at(-1) ?? [],
    (area) => area.population ?? 0,
  );
  const given = new URLSearchParams(location.hash.slice(1));
  const asked = (name) => options[name].find(([value]) => `${value}` === given.get(name))?.[0];
  const first = Object.fromEntries(
    Object.keys(options).map((name) => [name, asked(name) ?? options[name][0]?.[0] ?? null]),
  );
  first.area = asked("area") ?? content.area ?? largest?.area ?? first.area;

  document
    .querySelector("header")
    .append(
      element("h1"),
      element("p", {}, T.subtitle),
      isSynthetic ? element("p", { className: "synthetic" }, T.synthetic) : "",
    );
  const links = Object.keys(SECTIONS).map((name) =>
    element(
      "a",
      {
        href: `#section-${name}`,
        onclick: (event) => {
          event.preventDefault();
          document.getElementById(`section-${name}`).scrollIntoView({ behavior: "smooth" });
        },
      },
      T.sections[name].link,
    ),
  );
  document
    .querySelector("nav")
    .append(
      ...Object.entries(options).map(([name, values]) => picker(name, values)),
      element("div", { className: "links" }, ...links),
    );
  layOut();
  let [width, waiting] = [innerWidth, null];
  addEventListener("resize", () => {
    if (innerWidth === width) return;
    width = innerWidth;
    clearTimeout(waiting);
    waiting = setTimeout(drawAll, 200);
  });
  choose(first);
}

start();
