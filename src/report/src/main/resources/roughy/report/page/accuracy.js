// How well the strategies' assessments see the stock, and how often a strategy does not run as described.
import { roundedUp, statusAxis, tonnesAxis, yearAxis } from "./axes.js";
import { figure } from "./chart.js";
import { STOCK, WHOLE_RUN, showing, strategies } from "./design.js";
import { aside, h } from "./dom.js";
import { count, roughly } from "./format.js";
import { BLUE, RED, line, points } from "./layers.js";
import { describeMetric, metric, withError } from "./metrics.js";
import { rows } from "./store.js";
import { table } from "./table.js";

/** What an assessment estimates. `span` gives the scale that both axes share, from the largest value. */
const ESTIMATED = [
  {
    key: "status",
    idSuffix: "",
    words: "status",
    unit: "of B0",
    axis: statusAxis,
    span(largest) {
      const max = Math.ceil(5 * Math.max(0.6, largest)) / 5;
      return { max, interval: max > 1.4 ? 0.4 : 0.2 };
    },
  },
  {
    key: "vulnerable_biomass",
    idSuffix: "-vulnerable",
    words: "vulnerable biomass",
    unit: "t",
    axis: tonnesAxis,
    span: (largest) => ({ max: roundedUp(Math.max(1, largest)) }),
  },
];

const WORKINGS = [
  "assessment_bias",
  "assessment_error",
  "vulnerable_biomass_bias",
  "vulnerable_biomass_error",
  "failed_refits",
  "p_doubtful_refit",
  "p_exceptional_right",
  "p_exceptional_wrong",
  "p_exceptional_missed",
  "p_change_limit_bound",
  "p_change_limit_broken",
  "mean_uncaught",
  "p_closed",
];

function estimatedAgainstTrue(refits, strategy, { idSuffix, words, unit, axis, span }, leftOutOfIt) {
  const scale = span(Math.max(0, ...refits.flatMap((refit) => refit.slice(2))));
  const [x, y] = ["True", "Estimated"].map((which) => ({ ...axis(`${which} ${words}`), ...scale }));
  const spots = refits.map((refit) => refit.slice(2));
  const diagonal = [0, scale.max].map((value) => [value, value]);
  return figure({
    id: `estimated-against-true${idSuffix}`,
    title: `Estimated against true ${words} under ${strategy.inProse}`,
    note: `${count(refits.length)} assessments, from the first futures. Those above the line are too hopeful.${leftOutOfIt}`,
    x,
    y,
    layers: [
      points("One assessment", spots, { size: 5, opacity: 0.5 }),
      line("No error", diagonal, { colour: "#000", width: 1 }),
    ],
    data: [
      ["Future", "Catch year", ["True", unit], ["Estimated", unit]],
      () => refits.map(([replicate, year, ...both]) => [replicate, year, ...both.map(y.format)]),
    ],
  });
}

function biasByYear(means, strategy, { idSuffix, words, unit, axis }) {
  const y = axis(`Mean ${words}`);
  const track = (column) => means.map((row) => [row[0], row[column]]);
  return figure({
    id: `bias-by-year${idSuffix}`,
    title: `Estimated and true ${words} by year under ${strategy.inProse}`,
    note: "The mean over all assessments that converged. A lasting gap is bias.",
    x: yearAxis("Year whose catch was being set"),
    y,
    layers: [line("True", track(1), { colour: BLUE }), line("Estimated", track(2), { colour: RED, dash: "dashed" })],
    data: [
      ["Catch year", ["True", unit], ["Estimated", unit], "Assessments"],
      () => means.map(([year, truth, estimate, n]) => [year, y.format(truth), y.format(estimate), count(n)]),
    ],
  });
}

export function accuracyCharts(model, strategy) {
  const failed = metric(model, strategy, STOCK, WHOLE_RUN, "failed_refits").value;
  const failures = failed > 0 ? ` The ${roughly(failed)} that failed are not drawn.` : "";
  return ESTIMATED.map((quantity) => {
    const [refits, means] = ["refits", "refit_means"].map((name) =>
      rows(`${name}_${quantity.key}`, model.name, strategy.name),
    );
    return [
      refits.length > 0 && estimatedAgainstTrue(refits, strategy, quantity, failures),
      means.length > 0 && biasByYear(means, strategy, quantity),
    ];
  });
}

export function workingsTable(model, chosen, period) {
  const found = (strategy, name) => metric(model, strategy, STOCK, period.name, name);
  const given = WORKINGS.filter((name) => strategies.some((strategy) => found(strategy, name).value !== undefined));
  const shown = given.filter((name) => strategies.some((strategy) => found(strategy, name).value));
  const nil = given.filter((name) => !shown.includes(name)).map((name) => describeMetric(name)[0].toLowerCase());
  const body = strategies.map((strategy) => [
    strategy.label,
    ...shown.map((name) => withError(name, found(strategy, name))),
  ]);
  const unrecorded = shown.includes("assessment_error") && !shown.includes("vulnerable_biomass_error");
  return h(
    "div",
    { id: "workings" },
    h("h3", {}, "Errors of assessment, and departures from the rule"),
    showing({ model, period }),
    shown.length > 0 &&
      table(["Strategy", ...shown.map((name) => describeMetric(name).slice(0, 2))], body, { chosen: chosen.position }),
    nil.length > 0 && aside(`In these futures, no strategy had any of: ${nil.join("; ")}.`),
    shown.includes("assessment_error") &&
      aside(
        "Bias and error are relative to the truth, in assessments that converged. A rule takes a share of the estimated vulnerable biomass, so the error in that goes straight into the catch",
        unrecorded ? ". These results do not record it, and it may be well above the error in status." : ".",
      ),
  );
}
