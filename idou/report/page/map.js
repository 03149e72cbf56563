// A map of one value for each area: the user's outlines, else tiles for Japan's prefectures, else points.

// Each prefecture's code, roughly where it lies.
const JAPAN_TILES = `
  .. .. .. .. .. .. .. .. .. .. .. .. 01
  .. .. .. .. .. .. .. .. .. .. .. .. ..
  .. .. .. .. .. .. .. .. .. .. .. 02 ..
  .. .. .. .. .. .. .. .. .. .. 05 03 ..
  .. .. .. .. .. .. .. 17 .. .. 06 04 ..
  .. .. .. .. .. .. .. 18 16 15 07 .. ..
  .. .. 35 32 31 28 26 25 20 10 09 08 ..
  41 40 .. 34 33 27 29 21 19 11 13 12 ..
  42 43 44 .. .. 30 24 23 22 14 .. .. ..
  .. 46 45 38 37 .. .. .. .. .. .. .. ..
  47 .. .. 39 36 .. .. .. .. .. .. .. ..`
  .trim()
  .split("\n")
  .map((line) => line.trim().split(" "));

const MAP_HEIGHT = 440;

function outlineMap(values, encoding) {
  const features = values
    .filter(({ code }) => Object.hasOwn(content.shapes, code))
    .map((value) => ({
      ...value,
      type: "Feature",
      geometry: { type: "Polygon", coordinates: content.shapes[value.code] },
    }));
  const chosen = features.filter(({ code }) => code === choice.area);
  return (
    features.length && {
      projection: { type: "identity", reflectY: true },
      layer: [
        {
          data: { values: features },
          mark: { type: "geoshape", stroke: "#7b8794", strokeWidth: 0.2, cursor: "pointer" },
          encoding,
        },
        { data: { values: chosen }, mark: { type: "geoshape", fill: null, stroke: INK, strokeWidth: 2 } },
      ],
    }
  );
}

function tileMap(values, encoding, reach) {
  const tiles = values.map((value) => {
    const row = JAPAN_TILES.findIndex((line) => line.includes(value.code));
    const name = value.name.replace(/[都府県]$/, "");
    return {
      ...value,
      row,
      column: JAPAN_TILES[row]?.indexOf(value.code),
      label: [name, signed(value.value, reach < 5 ? 1 : 0)],
    };
  });
  if (nation.area !== "JP" || tiles.some(({ row }) => row < 0)) return null;
  const place = (field, count) => ({
    field,
    type: "ordinal",
    axis: null,
    scale: { domain: [...Array(count).keys()], paddingInner: 0.07 },
  });
  const isChosen = { field: "code", equal: choice.area };
  return {
    data: { values: tiles },
    encoding: {
      x: place("column", JAPAN_TILES[0].length),
      y: place("row", JAPAN_TILES.length),
      tooltip: encoding.tooltip,
    },
    layer: [
      {
        mark: { type: "rect", cornerRadius: 4, cursor: "pointer" },
        encoding: {
          fill: encoding.fill,
          stroke: { condition: { test: isChosen, value: INK }, value: "#dde2e7" },
          strokeWidth: { condition: { test: isChosen, value: 2.5 }, value: 1 },
        },
      },
      {
        mark: { type: "text", fontSize: content.language === "ja" ? 10.5 : 8, dy: -6, cursor: "pointer" },
        encoding: {
          text: { field: "label" },
          color: { condition: { test: `abs(datum.value) > ${0.72 * reach}`, value: "white" }, value: INK },
        },
      },
    ],
  };
}

function pointMap(values, encoding) {
  const points = values.filter(({ lat, lon }) => lat !== null && lon !== null);
  const isFew = points.length <= 30;
  const place = { longitude: { field: "lon" }, latitude: { field: "lat" } };
  const size = Math.min(600, Math.max(14, 9000 / points.length));
  const marked = points.filter(({ code }) => code === choice.area);
  return (
    points.length && {
      projection: { type: "mercator" },
      padding: 24,
      layer: [
        {
          data: { values: points },
          mark: { type: "circle", size, opacity: 1, stroke: "#7b8794", strokeWidth: 0.4, cursor: "pointer" },
          encoding: { ...place, ...encoding },
        },
        {
          data: { values: marked },
          mark: { type: "point", size: size + 60, stroke: INK, strokeWidth: 2, opacity: 1 },
          encoding: { ...place, tooltip: encoding.tooltip },
        },
        {
          data: { values: isFew ? points : marked },
          mark: { type: "text", dy: -9 - Math.sqrt(size) / 2 },
          encoding: { ...place, text: { field: "name" } },
        },
      ],
    }
  );
}

/** `known` maps an area to its value in per cent. Areas without one are grey. */
function areaMap(level, known, title) {
  const values = areasOf(level).map((area) => ({
    code: area.area,
    name: area.name,
    lat: area.lat,
    lon: area.lon,
    value: known.get(area) ?? null,
    shown: known.has(area) ? signed(known.get(area), 1) : T.no_value,
  }));
  // A few extreme areas must not wash out the rest.
  const sizes = [...known.values()].map(Math.abs).sort((a, b) => a - b);
  const reach = sizes[Math.floor(0.95 * (sizes.length - 1))] || 1;
  const encoding = {
    fill: measure("value", title, {
      scale: {
        domain: [-1, -0.5, 0, 0.5, 1].map((step) => step * reach),
        range: LOSS_TO_GAIN,
        clamp: true,
        interpolate: "lab",
      },
      legend: { orient: "top", title, gradientLength: 220, offset: 28, titleLimit: 400 },
    }),
    tooltip: [tip("name", T.axes.area), tip("shown", title)],
  };
  const chart = outlineMap(values, encoding) || tileMap(values, encoding, reach) || pointMap(values, encoding);
  const config = {
    ...CHART_STYLE,
    mark: { aria: false, invalid: "show" },
    scale: { invalid: { fill: { value: NO_DATA } } },
  };
  return chart && { ...chart, height: MAP_HEIGHT, config };
}
