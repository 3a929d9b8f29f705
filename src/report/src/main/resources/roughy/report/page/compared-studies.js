// Studies side by side: what each strategy does in each, and which differences are more than chance.
import { statusAxis, tonnesAxis } from "./axes.js";
import { charts, drawCharts, figure } from "./chart.js";
import { baseline, compared, later, signed } from "./compared.js";
import { aside, h, lead, paragraph, section, small, tag } from "./dom.js";
import { chance, count, inPoints, listed, several } from "./format.js";
import { points } from "./layers.js";
import { MET, NOT_APPLICABLE, NOT_MET, badge, marked } from "./marks.js";
import { describeMetric, withError } from "./metrics.js";
import { distinct, groups, records, settings } from "./store.js";
import { table } from "./table.js";

const measures = records("compared_metrics.csv");
const judged = records("compared_verdicts.csv");

const LIMIT_RISK = settings.reference_points ? "p_below_limit" : "p_below_20";

const modelInProse = (name) => (name === "reference_set" ? "the reference set" : `operating model “${name}”`);
const isRisk = (row) => row.metric.startsWith("p_");
const isClear = (row) => ["higher", "lower"].includes(row.direction);
const yearsMeasured = () => [...new Set([settings.first_year, settings.last_year])].join("–");

function whichStrategies(found, among) {
  const names = distinct(found, (row) => `“${marked(row.strategy, row.estimator)}”`);
  const all = distinct(among, (row) => row.strategy).length;
  return names.length > 3
    ? `${names.length === all ? "all" : `${names.length} of the`} ${all} strategies`
    : listed(names);
}

/** Any measure of risk counts, so that a rise in one is never hidden by the others. */
function shiftsInWords(result) {
  const shifts = measures.filter((row) => row.result === result.name && row.direction !== null);
  const main = shifts.filter((row) => row.operating_model === settings.operating_model);
  if (main.length === 0)
    return [
      h("b", {}, `${result.inProse} has nothing to set against ${baseline.inProse}`),
      ` under ${modelInProse(settings.operating_model)}.`,
    ];
  const subjects = [
    ["Risk to the stock", (row) => isRisk(row) && row.scope === "stock"],
    ["Risk to features", (row) => isRisk(row) && row.scope !== "stock"],
    ["Mean catch", (row) => row.metric === "mean_catch"],
    ["Mean biomass", (row) => row.metric === "mean_status"],
    ["Final biomass", (row) => row.metric === "final_status"],
  ];
  const sentences = subjects.map(([subject, applies]) => {
    const ways = ["higher", "lower"].flatMap((direction) => {
      const found = main.filter((row) => applies(row) && row.direction === direction);
      return found.length > 0 ? [`${direction} for ${whichStrategies(found, main)}`] : [];
    });
    return ways.length > 0 && `${subject} is ${ways.join(", and ")}. `;
  });
  const riskier = (found) => found.filter((row) => isRisk(row) && row.direction === "higher");
  const alsoInMain = (row) =>
    riskier(main).some(({ strategy, scope }) => strategy === row.strategy && scope === row.scope);
  const elsewhere = riskier(shifts).filter((row) => !alsoInMain(row));
  const unmoved = shifts.every((row) => row.direction === "no change seen");
  return [
    h("b", {}, `In ${result.inProse}, against ${baseline.inProse}: `),
    sentences,
    unmoved && "No measure here changed in any pair of futures. ",
    !unmoved && !main.some(isClear) && "No difference stands out from chance. ",
    !unmoved &&
      !main.filter(isRisk).some(isClear) &&
      "These futures show no clear change in risk, which does not mean that there is none. ",
    elsewhere.length > 0 &&
      `Under ${listed(distinct(elsewhere, (row) => row.operating_model).map((name) => `“${name}”`))}, a risk is higher for ${whichStrategies(elsewhere, main)}. `,
  ];
}

function objectivesInWords(result) {
  const own = judged.filter((row) => row.result === result.name && row.operating_model === settings.operating_model);
  const applying = groups(
    own.filter((row) => row.verdict !== NOT_APPLICABLE),
    (row) => row.strategy,
  );
  const passing = applying.filter(([, found]) => found.every((row) => row.verdict === MET));
  const names = passing.map(([name]) => `“${labelIn(result.name, name)}”`);
  const open = applying.filter(([, found]) => !found.some((row) => row.verdict === NOT_MET)).length - passing.length;
  return (
    applying.length > 0 && [
      `In ${result.inProse}, ${names.length > 0 ? `every objective is met by ${listed(names)}` : "no strategy is shown to meet every objective"}`,
      open > 0 ? `; for ${several(open, "strategy", "strategies")}, the run cannot tell. ` : ". ",
    ]
  );
}

const labelIn = (result, strategy) =>
  marked(strategy, measures.find((row) => row.result === result && row.strategy === strategy).estimator);

function measureCell(row) {
  if (!row) return "–";
  const format = row.metric === "mean_catch" ? count : inPoints;
  const shift = (value) => signed(format, value);
  const change = `change ${shift(row.difference)}`;
  return [
    withError(row.metric, { value: row.value, error: row.mc_error }),
    isRisk(row) && row.value === 0 && small(`up to ${chance(Math.ceil(1000 * row.upper) / 1000)}`),
    row.direction !== null && [
      h("div", {}, isClear(row) ? h("b", {}, change) : change),
      row.difference_lower !== row.difference_upper &&
        small(h("span", {}, `${shift(row.difference_lower)} to ${shift(row.difference_upper)}`)),
    ],
  ];
}

/** A row for each strategy in each study. */
const byStrategy = (found, cellsOf) =>
  groups(found, (row) => row.strategy).flatMap(([strategy, all]) =>
    groups(all, (row) => row.result).map(([result, own]) => [
      [labelIn(result, strategy), small(result)],
      ...cellsOf(own),
    ]),
  );

function measuresTable(found, scope, metrics) {
  const own = found.filter((row) => row.scope === scope);
  const body = byStrategy(own, (given) => metrics.map((name) => measureCell(given.find((row) => row.metric === name))));
  return table([["Strategy", "and study"], ...metrics.map((name) => describeMetric(name).slice(0, 2))], body);
}

function dotChart(found, name, x) {
  const own = found.filter((row) => row.metric === name);
  const names = distinct(own, (row) => row.strategy);
  const labels = names.map((strategy) => labelIn(own.find((row) => row.strategy === strategy).result, strategy));
  const spots = (result) =>
    own.filter((row) => row.result === result.name).map((row) => [row.value, names.indexOf(row.strategy)]);
  return figure({
    id: `compared-${name}`,
    title: describeMetric(name)[0],
    height: 90 + (labels.some((label) => label.length > 32) ? 42 : 30) * names.length,
    x: { ...x, grid: true, splitNumber: 3 },
    // ECharts would break a long label inside its mark.
    y: { categories: labels.map((label) => label.replace(" [", "\n[")), format: (i) => labels[i] },
    layers: compared.map((result) => points(result.name, spots(result), { size: 10, opacity: 0.85, ...result.style })),
    data: [[["Strategy", "and study"], x.name], () => byStrategy(own, ([row]) => [measureCell(row)])],
  });
}

function verdictsTable(found) {
  const keyOfRow = (row) => JSON.stringify([row.title, row.requirement]);
  const columns = groups(found, keyOfRow).filter(([, own]) => own.some((row) => row.verdict !== NOT_APPLICABLE));
  const cell = (row) => (row ? [badge(row.verdict), row.caution && small(row.caution)] : "–");
  const heading = ([, own]) => [
    h(
      "span",
      {},
      own[0].title,
      own[0].footing === "recalled" && tag("recalled"),
      own.some((row) => row.edited === "true") && tag("edited"),
    ),
    own[0].requirement,
  ];
  const body = byStrategy(found, (own) => columns.map(([key]) => cell(own.find((row) => keyOfRow(row) === key))));
  return table([["Strategy", "and study"], ...columns.map(heading)], body, { style: "words cards scoreboard" });
}

function underModel(model) {
  const found = measures.filter((row) => row.operating_model === model);
  const risks = [LIMIT_RISK, LIMIT_RISK.replace("p_", "p_ever_"), "p_below_10"];
  const showingModel = (years) => h("p", { class: "aside showing" }, `Showing ${modelInProse(model)}; ${years}.`);
  const howToRead = () =>
    aside(
      "± is the Monte Carlo standard error. Under each change from the baseline are its 95% limits, in tonnes or percentage points, and it is bold if they leave out 0. Among many changes, about 1 in 20 can be bold by chance. A risk that never arose has its upper 95% limit.",
    );
  return h(
    "div",
    { id: "chosen" },
    section(
      "performance",
      "Catch, biomass and risk",
      showingModel(yearsMeasured()),
      charts(
        dotChart(found, "mean_catch", tonnesAxis("Mean catch a year")),
        dotChart(found, "final_status", statusAxis()),
      ),
      measuresTable(found, "stock", ["mean_catch", "mean_status", "final_status", ...risks]),
      howToRead(),
    ),
    measures.some((row) => row.scope !== "stock") &&
      section(
        "features",
        "Risk to any feature",
        showingModel(yearsMeasured()),
        measuresTable(found, "any_feature", risks),
        howToRead(),
      ),
    section(
      "objectives",
      "The objectives",
      showingModel("each study's whole run, by its own criteria"),
      verdictsTable(judged.filter((row) => row.operating_model === model)),
    ),
  );
}

export function comparedStudies() {
  const names = distinct(measures, (row) => row.operating_model);
  const select = h(
    "select",
    { id: "choose-model" },
    names.map((name) =>
      h(
        "option",
        { value: name, selected: name === settings.operating_model },
        name === "reference_set" ? "Reference set (weighted)" : name,
      ),
    ),
  );
  select.addEventListener("change", () => {
    document.getElementById("chosen").replaceWith(underModel(names[select.selectedIndex]));
    drawCharts();
  });
  return {
    summary: [
      later.map((result) => lead(shiftsInWords(result))),
      paragraph(compared.map(objectivesInWords)),
      settings.pairing.map((note) => paragraph(note)),
      aside(
        `Under ${modelInProse(settings.operating_model)}, over ${yearsMeasured()}. A difference is named only if its 95% limits leave out 0. Risk is any measure of being below ${settings.reference_points ? "the limit, 20%" : "20%"} or 10% of B0.`,
      ),
    ],
    sections: h(
      "div",
      {},
      names.length > 1 && h("div", { id: "controls" }, h("label", {}, "Operating model", select)),
      underModel(settings.operating_model),
    ),
  };
}
