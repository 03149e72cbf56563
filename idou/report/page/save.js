// Saves a figure as a picture or as data. Either stands alone: it has the title, area, notes and source.

import { drawn, PRINTED_WIDTH } from "./charts.js";
import { element, index, say } from "./store.js";

const PNG_SCALE = 3;
const MARGIN = 16;
const FONT = getComputedStyle(document.body).fontFamily;

function wordsOf({ node, area, definition }) {
  const text = (selector) => node.querySelector(selector)?.textContent;
  // The others are of a whole group, which their scope names.
  const isOwn = ["area", "family", "parts", "neighbours"].includes(definition.of);
  return {
    title: [isOwn && `${area.name}:`, text("h3"), index.is_synthetic && `(${say("synthetic_short")})`]
      .filter(Boolean)
      .join(" "),
    scope: text(".scope"),
    notes: [text(".note"), definition.credit].filter(Boolean),
  };
}

function wrapped(text, font) {
  const context = Object.assign(document.createElement("canvas").getContext("2d"), { font });
  const lines = [""];
  // A line may break after a space or any wide character, but not before closing punctuation.
  for (const piece of text.match(/[!-~]+\s*|.[、。）」]*\s*/gu)) {
    if (lines.at(-1) && context.measureText(lines.at(-1) + piece.trimEnd()).width > PRINTED_WIDTH) lines.push("");
    lines[lines.length - 1] += piece;
  }
  return lines;
}

async function svgOf(shown) {
  const { view, finalize } = await drawn(shown.figure, shown.marked, PRINTED_WIDTH);
  const chart = new DOMParser().parseFromString(await view.toSVG(), "image/svg+xml").documentElement;
  finalize();
  const made = (tag, attributes, ...children) => {
    const node = document.createElementNS(chart.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  };
  let y = MARGIN;
  const paragraph = (text, size, weight, fill) =>
    (text ? wrapped(text, `${weight} ${size}px ${FONT}`) : []).map((line) => {
      y += 1.5 * size;
      return made(
        "text",
        {
          x: MARGIN,
          y: y - 0.4 * size,
          "font-size": size,
          "font-weight": weight,
          fill,
        },
        line,
      );
    });
  const { title, scope, notes } = wordsOf(shown);
  const above = [...paragraph(title, 16, 700, "#12355b"), ...paragraph(scope, 12, 400, "#55626f")];
  const placed = made("g", { transform: `translate(${MARGIN} ${y + 6})` }, chart);
  y += Number(chart.getAttribute("height")) + 12;
  const below = notes.flatMap((note) => paragraph(note, 11, 400, "#55626f"));
  const [width, height] = [PRINTED_WIDTH + 2 * MARGIN, Math.ceil(y + MARGIN)];
  const frame = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT,
    role: "img",
  };
  const paper = made("rect", { width, height, fill: "white" });
  return new XMLSerializer().serializeToString(
    made("svg", frame, made("title", {}, title), paper, ...above, placed, ...below),
  );
}

async function pngOf(shown) {
  const image = element("img", {
    src: `data:image/svg+xml,${encodeURIComponent(await svgOf(shown))}`,
  });
  await image.decode();
  const canvas = element("canvas", {
    width: PNG_SCALE * image.width,
    height: PNG_SCALE * image.height,
  });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

function gridOf({ figure, node }) {
  if (figure.signals) {
    const { across, series, places, values } = figure.signals;
    return [[across, ...series], ...places.map((x, row) => [x, ...values.map((own) => own[row])])];
  }
  const plain = ({ textContent: text }) => (text === "–" ? null : Number(text.replaceAll(",", "").replace("−", "-")));
  return [...node.querySelectorAll("tr")].map((row) =>
    [...row.cells].map((cell) => (cell.matches("th, .text") ? cell.textContent : plain(cell))),
  );
}

/** The grid comes first, so that a program can read it up to the empty line. */
function csvOf(shown) {
  const { title, scope, notes } = wordsOf(shown);
  const about = [title, scope, shown.figure.signals?.unit && say("unit", shown.figure.signals), ...notes].filter(
    Boolean,
  );
  // A spreadsheet would run a name that starts like a formula.
  const quoted = (cell) => `"${cell.replace(/^(?=[=+\-@])/, "'").replaceAll('"', '""')}"`;
  const lines = [...gridOf(shown), [], ...about.map((text) => [text])].map((cells) =>
    cells.map((cell) => (typeof cell === "string" ? quoted(cell) : (cell ?? ""))).join(","),
  );
  // Excel takes a file for UTF-8 only if it starts with this mark.
  return new Blob(["\ufeff", lines.join("\r\n"), "\r\n"], { type: "text/csv" });
}

const FORMATS = {
  png: pngOf,
  svg: async (shown) => new Blob([await svgOf(shown)], { type: "image/svg+xml" }),
  csv: csvOf,
};

/** `shown` is a figure with its node, area, definition and marked names. */
export function saveButtons(shown) {
  const { figure, area, definition, node } = shown;
  const name = [area.file_name, area.name !== area.code && area.name, definition.name, figure.choice]
    .filter(Boolean)
    .join("_")
    .replace(/[^\p{L}\p{N}-]+/gu, "_");
  const formats = figure.signals ? ["png", "svg", "csv"] : node.querySelector("table") ? ["csv"] : [];
  return formats.map((format) => {
    const onclick = async () => {
      const href = URL.createObjectURL(await FORMATS[format](shown));
      element("a", { href, download: `${name}.${format}` }).click();
    };
    const ariaLabel = `${node.querySelector("h3").textContent}: ${say("save_as", { format: format.toUpperCase() })}`;
    const button = element("button", { type: "button", ariaLabel, onclick }, format.toUpperCase());
    button.dataset.format = format;
    return button;
  });
}
