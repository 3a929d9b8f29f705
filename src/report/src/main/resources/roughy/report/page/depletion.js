// Depletion and risk, by feature and year.
import { riskAxis, yearAxis } from "./axes.js";
import { charts, figure, smallCharts } from "./chart.js";
import {
  ANY_FEATURE,
  STOCK,
  areas,
  drawnModel,
  features,
  leftOut,
  othersInGrey,
  showing,
  strategies,
  styleOf,
} from "./design.js";
import { aside, drawer, h, section } from "./dom.js";
import { STATUS, fanChart, fanRows } from "./fans.js";
import { listed, percent } from "./format.js";
import { line, nthStyle } from "./layers.js";
import { LIMIT } from "./limit.js";
import { describeMetric, metric, unseenRisk, withError } from "./metrics.js";
import { rows } from "./store.js";
import { table } from "./table.js";
import { insteadOfChart } from "./unseen.js";

const FEATURE_METRICS = ["mean_catch", "mean_status", "final_status", LIMIT.risk, LIMIT.ever, "p_below_10", "p_closed"];
const MOST_FANS = 12;

/** Each track has a label, a style, and rows of the year, the risk and its error. */
function riskByYear({ id, title, note, never, measure }, model, tracksUnder) {
  const all = tracksUnder(model);
  const tracks = all.filter(({ years }) => years.length > 0);
  const absent = all.filter((track) => !tracks.includes(track)).map(({ label }) => label);
  const risksUnder = (under) =>
    tracksUnder(under).flatMap(({ label, years }) =>
      years.map(([year, value, error]) => ({ value, error, where: `${label}, ${year}` })),
    );
  const sentence = absent.length === 0 && insteadOfChart({ id, never, measure }, risksUnder, model);
  if (sentence) return sentence;
  const notes = [
    absent.length > 0 && `Left out to keep the page small, and given in yearly.csv: ${listed(absent)}. `,
    risksUnder(model).some(({ value }) => value !== 0)
      ? note
      : `For the rest, this did not happen in any simulated future, which leaves room for a risk of up to ${percent(unseenRisk)}.`,
  ];
  return figure({
    id,
    title,
    note: notes.filter(Boolean).join(""),
    x: yearAxis(),
    y: riskAxis("Share of futures (%)"),
    layers: tracks.map(({ label, years, style }) =>
      line(
        label,
        years.map((row) => row.slice(0, 2)),
        style,
      ),
    ),
    data: [
      ["Year", ...tracks.map(({ label }) => label)],
      () =>
        tracks[0].years.map(([year], i) => [
          year,
          ...tracks.map(({ years }) => withError("p_below_20", { value: years[i][1], error: years[i][2] })),
        ]),
    ],
  });
}

function riskCharts({ model, strategy: chosen }) {
  const [anyArea, oneArea] = ["any", "a given"].map(
    (which) => `the stock${features.length > 0 ? ` or ${which} feature` : ""}`,
  );
  const byArea = (risk, words) =>
    riskByYear(
      {
        id: `yearly-${risk.replace("p_below_", "")}`,
        title: `Chance of being below ${words} under ${chosen.inProse}`,
        never: `${chosen.inProse} never left ${anyArea} below ${words}`,
        measure: `the highest chance in any year that ${chosen.inProse} left ${oneArea} below ${words}`,
      },
      model,
      (under) =>
        areas.map(({ name, label }, i) => ({
          label,
          years: rows("yearly", under.name, chosen.name, name, risk),
          style: i === 0 ? { colour: "#000", width: 3.5 } : nthStyle(i - 1),
        })),
    );
  const byStrategy = (scope, who) =>
    riskByYear(
      {
        id: `yearly-${scope}`,
        title: `Chance that ${who} is below ${LIMIT.short}, by strategy`,
        never: `no strategy left ${who} below ${LIMIT.words} in any year`,
        measure: `the highest chance in any year that a strategy left ${who} below ${LIMIT.words}`,
        note: othersInGrey,
      },
      model,
      (under) =>
        strategies.map((strategy) => ({
          label: strategy.label,
          years: rows("yearly", under.name, strategy.name, scope, LIMIT.risk),
          style: styleOf(strategy, chosen),
        })),
    );
  return charts(
    strategies.length > 1 && [
      byStrategy(STOCK, "the stock"),
      features.length > 0 && byStrategy(ANY_FEATURE, "any feature"),
    ],
    byArea(LIMIT.risk, LIMIT.words),
    byArea("p_below_10", "10% of B0"),
  );
}

function byFeature({ model: chosen, strategy, period }) {
  const model = drawnModel(chosen);
  if (fanRows(model, strategy.name, features[0], "status").length === 0)
    return leftOut("metrics.csv and quantiles.csv");
  const body = features.map((feature) => [
    feature,
    ...FEATURE_METRICS.map((name) => withError(name, metric(chosen, strategy, feature, period.name, name))),
  ]);
  const fans = () =>
    smallCharts(features.map((feature) => ({ title: feature, ...fanChart(model, strategy, feature, STATUS, false) })));
  return [
    h("h3", {}, `Each feature under ${strategy.inProse}`),
    table([["Feature", period.years], ...FEATURE_METRICS.map((name) => describeMetric(name).slice(0, 2))], body),

    aside(
      "Each feature is measured against its own B0",
      model !== chosen && `. The charts are under operating model ${model.name}`,
      `. A risk of 0% could still be up to ${percent(unseenRisk)}.`,
    ),
    showing({ model, chosenModel: chosen, hidden: true }),
    features.length > MOST_FANS ? drawer("Show the charts", fans) : fans(),
  ];
}

export const depletionSection = (chosen) =>
  section(
    "depletion",
    features.length > 0 ? "Risk by feature and year" : "Risk by year",
    showing({ model: chosen.model }),
    rows("yearly", chosen.model.name, chosen.strategy.name, STOCK, LIMIT.risk).length === 0
      ? leftOut("yearly.csv")
      : riskCharts(chosen),
    features.length > 0 && byFeature(chosen),
  );
