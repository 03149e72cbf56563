// The address says what the page shows. Every choice changes the address, and the page follows it.

import { PRINTED_WIDTH } from "./charts.js";
import { drawCharts, placeFigures } from "./figures.js";
import { searchBox } from "./search.js";
import { areas, index, say } from "./store.js";

const FRAME_MS = 50;

const stateNow = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

function addressOf(changes) {
  const given = Object.entries({
    area: index.opening,
    ...stateNow(),
    ...changes,
  });
  return `#${new URLSearchParams(given.filter(([, value]) => value))}`;
}

function go(changes) {
  if (location.hash === addressOf(changes)) return;
  document.body.dataset.state = "drawing";
  location.hash = addressOf(changes);
}

const onArea = (area) => area && go({ area: area.code });
const boxes = document.getElementById("search") && [
  searchBox(document.getElementById("search"), onArea),
  searchBox(document.getElementById("compare"), (area) => go({ with: area?.code })),
];

let round = 0;

async function show() {
  const own = ++round;
  const isCurrent = () => own === round;
  const state = stateNow();
  const area = areas.get(state.area) ?? areas.get(index.opening);
  const other = state.with === area.code ? undefined : areas.get(state.with);
  const chosen = other ? [area, other] : [area];
  const unknown = [state.area, state.with].find((code) => code && !areas.has(code));
  document.body.dataset.state = "drawing";
  document.body.classList.toggle("comparing", Boolean(other));
  document.getElementById("notice").textContent = unknown ? say("not_found", { code: unknown }) : "";
  document.title = say("title", {
    name: chosen.map(({ name }) => name).join(" · "),
  });
  document.querySelector("h1").textContent = document.title;
  boxes?.forEach((showIn, at) => {
    showIn(chosen[at]);
  });
  await placeFigures(chosen, { state, go }, isCurrent);

  let since = performance.now();
  const pause = async () => {
    if (performance.now() - since > FRAME_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      since = performance.now();
    }
    return isCurrent();
  };
  if (isCurrent()) await drawCharts({ onArea, pause });
  if (isCurrent()) document.body.dataset.state = "drawn";
}

for (const link of document.querySelectorAll("nav a")) {
  link.onclick = (event) => {
    event.preventDefault();
    const section = Object.assign(document.querySelector(link.hash), { tabIndex: -1 });
    section.scrollIntoView();
    section.focus({ preventScroll: true });
  };
}
Object.assign(document.getElementById("print"), {
  hidden: false,
  onclick: () => print(),
});

let [width, waiting] = [innerWidth, null];
addEventListener("resize", () => {
  if (innerWidth === width) return;
  width = innerWidth;
  clearTimeout(waiting);
  waiting = setTimeout(show, 200);
});
addEventListener("beforeprint", () => drawCharts({ onArea, width: PRINTED_WIDTH }));
addEventListener("afterprint", show);
addEventListener("hashchange", show);
show();
