// What the file carries. Figures lie in compressed packs, which are opened when they are first needed.

/** Ascii85: five letters from "!" up are four bytes. */
function bytesOf(letters) {
  const bytes = new DataView(new ArrayBuffer((letters.length / 5) * 4));
  for (let word = 0; word < letters.length / 5; word++) {
    let value = 0;
    for (let at = 5 * word; at < 5 * word + 5; at++) value = value * 85 + letters.charCodeAt(at) - 33;
    bytes.setUint32(4 * word, value);
  }
  return bytes;
}

async function unpack(node) {
  const packed = new Blob([bytesOf(node.textContent.replaceAll("~", "<"))]).slice(0, Number(node.dataset.bytes));
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const [library, first, ...packs] = document.querySelectorAll("script[type='application/gzip']");
document.head.append(element("script", { textContent: await unpack(library) }));
export const index = await unpack(first);
export const areas = new Map(index.areas.map((area) => [area.code, area]));
export const areasByName = new Map(index.areas.map((area) => [area.name, area]));

const packOf = new Map(Object.entries(index.packs));
const opened = new Map();

/** An area's figure for each choice, or none. `html` is its text, and a chart has a `kind` and `signals`. */
export async function figuresOf(area, definition) {
  const key = area.keys[definition.of];
  const place = packOf.get(key);
  if (place === undefined) return [];
  if (!opened.has(place)) opened.set(place, unpack(packs[place]));
  const pack = await opened.get(place);
  const own = (name) => (pack[name] && Object.hasOwn(pack[name], key) ? pack[name][key] : undefined);
  return (own(definition.name) ?? []).map(([choice, html, kind, signals]) => ({
    choice,
    html,
    kind,
    signals: kind === "map" ? { ...signals, map: own("outlines") } : signals,
  }));
}

export const say = (code, values = {}) => index.words[code].replace(/\{(\w+)\}/g, (_, name) => values[name]);

/** Strings among the children become text, never markup. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
