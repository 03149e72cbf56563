// Puts the figures of an area, or of two side by side, into the page.

import { draw } from "./charts.js";
import { saveButtons } from "./save.js";
import { areasByName, element, figuresOf, index, say } from "./store.js";

/** Each definition's article on the page, with what it shows. */
const articles = new Map();

function picker(definition, figures, chosen, go) {
  const options = figures.map(({ choice }) => choice).sort();
  const onchange = ({ target }) => go({ [definition.choice]: target.value });
  const select = element("select", { onchange }, ...options.map((value) => element("option", { value }, value)));
  select.value = chosen.choice;
  select.dataset.choice = definition.choice;
  return element("label", {}, `${definition.label} `, select);
}

function linkAreas(node, go) {
  for (const cell of node.querySelectorAll("td.text:first-child")) {
    const area = areasByName.get(cell.textContent);
    if (!area || areasByName.size === 1) continue;
    const onclick = (event) => {
      event.preventDefault();
      go({ area: area.code });
    };
    cell.replaceChildren(element("a", { href: `#${new URLSearchParams({ area: area.code })}`, onclick }, area.name));
  }
}

/** A figure that lacks the reader's choice shows its first. Its picker and its scope say which that is. */
function side(area, definition, figures, { state, marked, go }) {
  const chosen = figures.find(({ choice }) => choice === state[definition.choice]) ?? figures[0];
  const node = element("div", { className: "side" });
  const shown = (definition.choice ? [chosen].filter(Boolean) : figures).map((figure) => {
    // The text was escaped when the file was written.
    node.insertAdjacentHTML("beforeend", figure.html);
    const one = {
      figure,
      node: node.lastElementChild,
      area,
      definition,
      marked,
    };
    const pickers = definition.choice && figures.length > 1 ? [picker(definition, figures, figure, go)] : [];
    one.node.firstElementChild.append(element("div", { className: "tools" }, ...pickers, ...saveButtons(one)));
    if (definition.is_credited) node.append(element("p", { className: "credit" }, definition.credit));
    return one;
  });
  linkAreas(node, go);
  return { node, shown };
}

/** Two areas that share a figure, such as their prefecture's map, see it once with both marked. */
async function articleOf(definition, chosenAreas, context) {
  const isShared = chosenAreas.every((area) => area.keys[definition.of] === chosenAreas[0].keys[definition.of]);
  const own = isShared ? chosenAreas.slice(0, 1) : chosenAreas;
  const figures = await Promise.all(own.map((area) => figuresOf(area, definition)));
  if (!figures.some((each) => each.length)) return null;
  const sides = own.map((area, at) => {
    const marked = (isShared ? chosenAreas : [area]).map(({ name }) => name);
    const made = side(area, definition, figures[at], { ...context, marked });
    if (!isShared) made.node.prepend(element("p", { className: "whose" }, area.name));
    if (!made.shown.length) made.node.append(element("p", { className: "note" }, say("not_for_area")));
    return made;
  });
  const node = element("article", { id: definition.name }, ...sides.map((each) => each.node));
  return { node, shown: sides.flatMap((each) => each.shown) };
}

/** Replaces the articles whose areas or choice have changed. Nothing is touched unless `isCurrent` still holds. */
export async function placeFigures(chosenAreas, context, isCurrent) {
  const made = await Promise.all(
    index.definitions.map(async (definition) => {
      const stamp = JSON.stringify([chosenAreas.map(({ code }) => code), context.state[definition.choice]]);
      if (articles.get(definition)?.stamp === stamp) return articles.get(definition);
      return {
        stamp,
        shown: [],
        ...(await articleOf(definition, chosenAreas, context)),
      };
    }),
  );
  if (!isCurrent()) return;
  const pickerInUse = document.activeElement.matches("select") && document.activeElement.closest("article").id;
  index.definitions.forEach((definition, at) => {
    if (articles.get(definition) === made[at]) return;
    for (const { free } of articles.get(definition)?.shown ?? []) free?.();
    articles.set(definition, made[at]);
    // Keeping the old heights stops the page from jumping while the charts are drawn.
    const heights = [...document.querySelectorAll(`#${definition.name} .chart`)].map((chart) => chart.offsetHeight);
    made[at].node?.querySelectorAll(".chart").forEach((chart, place) => {
      chart.style.minHeight = `${heights[place] ?? 240}px`;
    });
  });
  for (const section of document.querySelectorAll("section")) {
    const own = index.definitions.filter((definition) => section.id === `section-${definition.section}`);
    const nodes = own.map((definition) => articles.get(definition).node).filter(Boolean);
    for (const old of section.querySelectorAll("article")) if (!nodes.includes(old)) old.remove();
    nodes.forEach((node, at) => {
      if (!node.isConnected) section.children[at].after(node);
    });
    section.hidden = document.querySelector(`nav a[href='#${section.id}']`).hidden = !nodes.length;
  }
  if (pickerInUse) document.querySelector(`#${pickerInUse} select`)?.focus({ preventScroll: true });
}

function hintAtScrolling() {
  for (const hint of document.querySelectorAll(".hint")) hint.remove();
  const cut = [...document.querySelectorAll(".scroll")].filter((box) => box.scrollWidth > box.clientWidth + 1);
  for (const box of cut) box.before(element("p", { className: "hint" }, say("scroll")));
}

/** Draws each chart that is not yet drawn at its width, the nearest to the reader first. */
export async function drawCharts({ width, onArea, pause }) {
  hintAtScrolling();
  const charts = [...articles.values()]
    .flatMap(({ shown }) => shown)
    .filter(({ figure }) => figure.signals)
    .map((shown) => {
      const box = shown.node.getBoundingClientRect();
      return {
        shown,
        distance: Math.abs(box.top),
        room: width ?? Math.floor(box.width),
      };
    });
  for (const { shown, room } of charts.sort((a, b) => a.distance - b.distance)) {
    if (shown.width === room) continue;
    const node = shown.node.querySelector(".chart");
    const finding = shown.node.previousElementSibling?.closest(".finding") ?? shown.node.querySelector(".scope");
    const label = [shown.node.querySelector("h3").textContent, finding?.textContent].filter(Boolean).join(": ");
    shown.free?.();
    shown.width = room;
    try {
      shown.free = await draw(node, shown.figure, {
        marked: shown.marked,
        label,
        width: room,
        onArea,
      });
    } catch (error) {
      node.replaceChildren(say("failed"));
      console.error(shown.definition.name, error);
    }
    node.style.minHeight = "";
    if (pause && !(await pause())) return;
  }
}
