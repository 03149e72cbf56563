// A box to type an area's name or code in, with the areas that match listed under it.

import { element, index, say } from "./store.js";

const MOST_LISTED = 30;
// These have no accent to take off.
const PLAIN_LETTERS = { ø: "o", æ: "ae", œ: "oe", ß: "ss", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/** Width, case, accents, and ヶ against ケ or が, are not what a reader means to tell apart. */
const folded = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFKC")
    .replace(/[øæœßłđðþı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[ヶヵケが]/g, "ケ");

let entries;

/** Every word typed must be found. A whole name or code comes first, then a name that starts so. */
function matches(typed) {
  entries ??= index.areas.map((area) => {
    const aliases = folded(area.aliases).split("\t");
    const names = [folded(area.code), folded(area.name), ...aliases.slice(0, 2)];
    return {
      area,
      names,
      text: [...names, ...aliases.slice(2).map((parent) => parent + aliases[0])].join(" "),
    };
  });
  const whole = folded(typed).trim();
  const closeness = ({ names }) => (names.includes(whole) ? 0 : names.some((name) => name.startsWith(whole)) ? 1 : 2);
  return entries
    .filter(({ text }) => whole.split(/\s+/).every((word) => text.includes(word)))
    .sort((a, b) => closeness(a) - closeness(b))
    .slice(0, MOST_LISTED)
    .map(({ area }) => area);
}

/** `onArea` is given the area chosen, or null when the box is emptied. Gives the function that shows an area in it. */
export function searchBox(input, onArea) {
  const list = document.getElementById(input.getAttribute("aria-controls"));
  let [found, active, current] = [[], 0, null];

  const close = () => {
    list.hidden = true;
    input.ariaExpanded = "false";
    input.removeAttribute("aria-activedescendant");
  };
  const choose = (area) => {
    close();
    input.value = area.name;
    onArea(area);
  };
  const show = () => {
    const items = found.map((area, at) => {
      const about = element("small", {}, [area.above, area.code].filter(Boolean).join(" · "));
      const properties = {
        id: `${list.id}-${at}`,
        role: "option",
        ariaSelected: `${at === active}`,
      };
      return element("li", { ...properties, onclick: () => choose(area) }, area.name, about);
    });
    list.replaceChildren(...(items.length ? items : [element("li", {}, say("no_match"))]));
    list.hidden = false;
    input.ariaExpanded = "true";
    input.setAttribute("aria-activedescendant", items[active]?.id ?? "");
    items[active]?.scrollIntoView({ block: "nearest" });
  };
  const look = (typed) => {
    [found, active] = [matches(typed), 0];
    show();
  };

  input.onfocus = () => input.select();
  input.onclick = () => list.hidden && look("");
  input.oninput = () => {
    look(input.value);
    if (!input.value && current) onArea(null);
  };
  input.onblur = () => {
    close();
    input.value = current?.name ?? "";
  };
  // Or the box would lose the focus, and the list go, before the click arrives.
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = (event) => {
    // Enter also ends the typing of Japanese.
    if (event.isComposing || event.keyCode === 229) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) look("");
    else if (step && found.length) {
      active = (active + step + found.length) % found.length;
      show();
    } else if (event.key === "Enter" && !list.hidden && found.length) choose(found[active]);
    else if (event.key === "Escape") input.blur();
    else return;
    event.preventDefault();
  };
  return (area) => {
    current = area;
    input.value = area?.name ?? "";
  };
}
