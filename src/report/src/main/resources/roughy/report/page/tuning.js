// The report of `roughy tune`: each search's answer, and its frontier of catch against risk.
import { axis, riskAxis, tonnesAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { aside, h, lead, paragraph, section, small } from "./dom.js";
import { exact, listed, several, tonnes } from "./format.js";
import { ifTablesChanged, provenance, show, warnings } from "./frame.js";
import { BLUE, GREY, RED, line, points } from "./layers.js";
import { describeMetric, withError } from "./metrics.js";
import { distinct, groups, highest, records, settings } from "./store.js";
import { table } from "./table.js";

const VERDICTS = new Map([
  ["confirmed", ["met", "Confirmed"]],
  ["not_confirmed", ["not-met", "Not confirmed"]],
  ["no_setting", ["not-met", "No setting will do"]],
]);

const badge = (style, words) => h("span", { class: `verdict ${style}` }, words);
const metBadge = ({ met }) => (met === "true" ? badge("met", "Met") : badge("not-met", "Not met"));
const riskKey = (row) => JSON.stringify([row.metric, row.scope, row.period, row.at_most, row.at_least]);
const riskValue = (row) => withError(row.metric, { value: row.risk, error: row.mc_error });
const meanCatch = (row) => withError("mean_catch", { value: row.mean_catch, error: row.mean_catch_mc_error });
const riskTitle = ({ metric, scope, period }) =>
  `${describeMetric(metric)[0]}: ${scope.replace(/^(each|any)_/, "$1 ")}, ${period} years`;

function bound({ metric, at_most: most, at_least: least }) {
  return `${most === null ? "at least" : "at most"} ${describeMetric(metric)[2].format(most ?? least)}`;
}

/** tuning.csv has a row for each setting and risk of a trial. */
const searches = groups(records("tuning.csv"), (row) => row.search).map(([number, own]) => {
  const trials = groups(own, (row) => row.trial).map(([, all]) => ({
    ...all[0],
    settings: groups(all, (row) => row.setting)
      .map(([setting, [{ value }]]) => `${setting} = ${exact(value)}`)
      .join(", "),
    risks: all.filter((row) => row.setting === all[0].setting),
  }));
  const ofThis = (file) => records(file).filter((row) => row.search === number);
  return {
    number,
    trials,
    answer: trials.find(({ verdict }) => VERDICTS.has(verdict)),
    frontier: ofThis("frontier.csv"),
    robustness: ofThis("robustness.csv"),
  };
});

const testsFailed = ({ robustness }) =>
  distinct(
    robustness.filter(({ met }) => met !== "true"),
    (row) => row.operating_model,
  );

function searchesInWords() {
  const confirmed = searches.filter(({ answer }) => answer.verdict === "confirmed");
  if (confirmed.length === 0) return h("b", {}, "No setting was confirmed to keep within the risks.");
  const best = highest(confirmed, ({ answer }) => answer.mean_catch);
  const failed = testsFailed(best).map((name) => `“${name}”`);
  const share = confirmed.length === searches.length ? "All" : `${confirmed.length} of the`;
  const which = searches.length > 1 ? `${share} ${searches.length} searches` : "The search";
  return [
    h("b", {}, `${which} found a setting that was confirmed to keep within its risks. `),
    `With ${best.answer.settings}, “${best.answer.strategy}” catches ${confirmed.length > 1 ? "the most of these: " : ""}`,
    `${tonnes(best.answer.mean_catch)} a year on average.`,
    failed.length > 0 &&
      ` It does not keep within its risks under ${listed(failed)}, ${failed.length > 1 ? "which are robustness tests" : "a robustness test"}.`,
  ];
}

function robustnessCell(search) {
  const failed = testsFailed(search);
  if (search.robustness.length === 0) return "Not tested";
  return failed.length === 0 ? badge("met", "Met") : [badge("not-met", "Not met"), small(failed.join(", "))];
}

function frontierChart({ number, trials, answer, frontier }, risk, position) {
  const spot = (trial) => [trial.mean_catch, trial.risks[position].risk];
  const best = frontier.filter((row) => riskKey(row) === riskKey(risk));
  const [title, unit, { format }] = describeMetric(risk.metric);
  return figure({
    id: `frontier-${number}-${position}`,
    title: riskTitle(risk),
    note: "The worst case among the reference set. No point that was tried does better on both counts than the line.",
    x: tonnesAxis("Mean catch a year"),
    y: /^(max_)?p_/.test(risk.metric)
      ? riskAxis(`${title} (%)`)
      : axis(`${title} (${unit || "as measured"})`, { format }),
    layers: [
      points("Tried", trials.filter(({ stage }) => stage === "search").map(spot), { colour: GREY, size: 6 }),
      line(
        "Frontier",
        best.map((row) => [row.mean_catch, row.risk]),
        { colour: BLUE },
      ),
      points(VERDICTS.get(answer.verdict)[1], [spot(answer)], { colour: RED, symbol: "diamond", size: 14 }),
      // Unlike a guide, a line stretches the axis to reach it.
      line(
        `Asked for: ${bound(risk)}`,
        [0, highest(trials, (trial) => trial.mean_catch).mean_catch].map((caught) => [
          caught,
          risk.at_most ?? risk.at_least,
        ]),
        { colour: GREY, dash: "dashed", width: 1 },
      ),
    ],
    data: [
      ["On the frontier", "Mean catch", describeMetric(risk.metric)[0]],
      () => best.map((row) => [row.settings, meanCatch(row), riskValue(row)]),
    ],
  });
}

function searchSection(search) {
  const { answer } = search;
  const row = (risk, under) => [
    [riskTitle(risk), small(bound(risk))],
    [under, risk.worst_scope !== "stock" && small(risk.worst_scope)],
    riskValue(risk),
    metBadge(risk),
  ];
  return section(
    `search-${search.number}`,
    `“${answer.strategy}”`,
    paragraph(
      `The search was for ${answer.aim}, with ${answer.estimator === "none" ? "no assessment" : `the ${answer.estimator.replace("_", " ")} estimator`}. `,
      `With ${answer.settings}, the catch is ${tonnes(answer.mean_catch)} a year`,
      answer.stage === "search" ? ", on the search's own replicates." : ", on replicates that the search had not seen.",
    ),
    table(
      ["Risk", "Worst under", "Value", ""],
      [
        ...answer.risks.map((risk) => row(risk, risk.worst_operating_model)),
        ...search.robustness.map((risk) => row(risk, `${risk.operating_model} (robustness test)`)),
      ],
      { style: "words cards" },
    ),
    charts(answer.risks.map((risk, position) => frontierChart(search, risk, position))),
  );
}

show(
  `Tuning: ${several(searches.length, "search", "searches")}, with ${several(settings.replicates, "replicate")} of ${several(settings.years, "year")} for each point.`,
  warnings(),
  section(
    "answer",
    "The answer",
    ifTablesChanged(),
    lead(searchesInWords()),
    table(
      ["Strategy", "Settings", ["Mean catch", "a year"], "On fresh replicates", "Under the robustness tests"],
      searches.map((search) => [
        search.answer.strategy,
        search.answer.settings,
        meanCatch(search.answer),
        badge(...VERDICTS.get(search.answer.verdict)),
        robustnessCell(search),
      ]),
      { style: "words cards" },
    ),
    aside(
      "“Confirmed” means that each risk, as measured, is within its limit under every model of the reference set. ± is the Monte Carlo standard error.",
    ),
  ),
  searches.map(searchSection),
  provenance(),
);
