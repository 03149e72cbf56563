// What the figures rest on: files, assumptions, findings about the data, and definitions.

const DEFINED = [
  "tnmr",
  "tnmr_to_20",
  "tnmr_after_20",
  "tnmr_to_65",
  "final_sex_ratio",
  "cmi",
  "mei",
  "anmr",
  "preference_index",
  "mape",
];

const tableCard = (words, lines, options, ...scoped) =>
  lines.length && { scope: scope(...scoped), node: table(words.headings, lines, options) };

function issuesCard(key, words, ...scoped) {
  const lines = rows("issues", key).map((row) => [
    T.severities[row.severity],
    row.issue,
    row.example,
    years(row.first_year, row.last_year),
    number(row.findings),
  ]);
  return tableCard(words, lines, { firstNumber: 3 }, ...scoped);
}

const noteCards = {
  sources: (_, words) =>
    tableCard(
      words,
      rows("sources").map((row) => [
        row.file,
        row.input_table,
        years(row.first_year, row.last_year),
        number(row.row_count),
      ]),
      { firstNumber: 2 },
    ),

  settings: (_, words) =>
    tableCard(words, [
      ...rows("settings", "setting").map((row) => [row.name, row.is_default ? row.value : say(words.changed, row)]),
      ...rows("settings", "version")
        .filter((row) => row.name === "idou")
        .map((row) => [words.version, row.value]),
    ]),

  scenarios: (_, words) =>
    tableCard(
      words,
      scenarios.map((row) => [
        row.scenario,
        [
          term("methods", row.method),
          row.assumptions > 0 && say(words.assumptions, row),
          row.control && say(words.control, row),
          row.uses_later_data && words.later_data,
          !row.is_default && row.description,
        ]
          .filter(Boolean)
          .join(" · "),
        term("levels", row.level),
        years(row.base_year, row.end_year),
      ]),
      { firstNumber: 3 },
    ),

  area_issues: (area, words) => issuesCard(area.area, words, area.name) || { isHidden: true },
  issues: (_, words) => issuesCard("", words),

  definitions: (_, words) =>
    tableCard(
      words,
      DEFINED.flatMap((indicator) => rows("glossary", indicator).slice(0, 1)).map((row) => [
        row[`name_${content.language}`],
        row.formula,
        row.source,
      ]),
    ),
};
