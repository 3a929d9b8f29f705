// Depletion and risk, by feature and year.
import { riskAxis, yearAxis } from "./axes.js";
import { charts, figure, smallCharts } from "./chart.js";
import { STOCK, drawnModel, features, leftOut, showing } from "./design.js";
import { aside, drawer, h, section, table } from "./dom.js";
import { STATUS, fanChart, fanRows } from "./fans.js";
import { line, nthStyle } from "./layers.js";
import { describeMetric, metric, withError } from "./metrics.js";
import { rows } from "./store.js";

const FEATURE_METRICS = [
  "mean_catch",
  "mean_status",
  "final_status",
  "p_below_20",
  "p_ever_below_20",
  "p_below_10",
  "p_closed",
];
const MOST_FANS = 12;

function riskByYear({ model, strategy }, name, limit) {
  const tracks = [STOCK, ...features]
    .map((scope) => [scope === STOCK ? "Whole stock" : scope, rows("yearly", model.name, strategy.name, scope, name)])
    .filter(([, track]) => track.length > 0);
  const style = (i) => (i === 0 ? { colour: "#000", width: 3.5 } : nthStyle(i - 1));
  return figure({
    id: `yearly-${name}`,
    title: `Chance of being below ${limit} of B0, year by year`,
    x: yearAxis(),
    y: riskAxis("Share of futures (%)"),
    layers: tracks.map(([label, track], i) =>
      line(
        label,
        track.map((row) => row.slice(0, 2)),
        style(i),
      ),
    ),
    data: [
      ["Year", ...tracks.map(([label]) => label)],
      () =>
        tracks[0][1].map(([year], i) => [
          year,
          ...tracks.map(([, track]) => withError(name, { value: track[i][1], error: track[i][2] })),
        ]),
    ],
  });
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
    table([["Feature", period.years], ...FEATURE_METRICS.map((name) => describeMetric(name).slice(0, 2))], body),
    h("h3", {}, "Biomass on each feature"),
    aside("Each against its own unfished biomass", model !== chosen && `, under operating model ${model.name}`, "."),
    features.length > MOST_FANS ? drawer("Show the charts", fans) : fans(),
  ];
}

export const depletionSection = (chosen) =>
  section(
    "depletion",
    features.length > 0 ? "Risk by feature and year" : "Risk by year",
    showing({ model: chosen.model, strategy: chosen.strategy }),
    rows("yearly", chosen.model.name, chosen.strategy.name, STOCK, "p_below_20").length === 0
      ? leftOut("yearly.csv")
      : charts(riskByYear(chosen, "p_below_20", "20%"), riskByYear(chosen, "p_below_10", "10%")),
    features.length > 0 && byFeature(chosen),
  );
