// Draws a chart: the specification of its kind, with its figure's signals.

import { areasByName, index } from "./store.js";

export const PRINTED_WIDTH = 680;

const tooltip = document.getElementById("tooltip");

/** Draws into a new element, and gives that with the function that frees the chart. */
export async function drawn(figure, marked, width) {
  const specification = index.specifications[figure.kind];
  const given = { ...figure.signals, marked, page_width: width };
  const signals = specification.signals.map((each) =>
    each.name in given ? { ...each, value: given[each.name] } : each,
  );
  const container = document.createElement("div");
  const options = {
    mode: "vega",
    renderer: "svg",
    actions: false,
    defaultStyle: false,
    tooltip: showTooltip,
  };
  const { view, finalize } = await vegaEmbed(container, { ...specification, signals }, options);
  return { container, view, finalize };
}

function showTooltip(_handler, event, _item, text) {
  tooltip.hidden = !text;
  if (!text) return;
  tooltip.textContent = text;
  tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - tooltip.offsetWidth - 20))}px`;
  tooltip.style.top = `${event.clientY + 16}px`;
}

/** A click on a mark that stands for an area calls `onArea`. Gives the function that frees the chart. */
export async function draw(node, figure, { marked, label, width, onArea }) {
  const { container, view, finalize } = await drawn(figure, marked, width);
  view.addEventListener("click", (_, item) => areasByName.has(item?.datum?.x) && onArea(areasByName.get(item.datum.x)));
  for (const name of ["role", "aria-label", "aria-roledescription"]) container.removeAttribute(name);
  const svg = container.querySelector("svg");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", label);
  node.replaceChildren(container);
  tooltip.hidden = true;
  return finalize;
}
