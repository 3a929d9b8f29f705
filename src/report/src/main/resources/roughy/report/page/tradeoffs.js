// Risk against catch, and strategies compared in pairs.
import { riskAxis, tonnesAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { ANY_FEATURE, STOCK, features, leftOut, othersInGrey, showing, strategies, styleOf } from "./design.js";
import { aside, drawer, h, section, small } from "./dom.js";
import { count, inPoints } from "./format.js";
import { points, whiskers } from "./layers.js";
import { LIMIT } from "./limit.js";
import { metric, unseenRisk, withError } from "./metrics.js";
import { about, rows } from "./store.js";
import { table } from "./table.js";
import { insteadOfYearsBelow } from "./unseen.js";

function riskAgainstCatch({ model, strategy: chosen, period }, scope, who) {
  const sentence = insteadOfYearsBelow(`risk-${scope}`, scope, period, model);
  if (sentence) return sentence;
  const spots = strategies.map((strategy) => ({
    strategy,
    caught: metric(model, strategy, STOCK, period.name, "mean_catch"),
    risk: metric(model, strategy, scope, period.name, LIMIT.risk),
  }));
  const layers = spots.map(({ strategy, caught, risk }) => {
    const style = styleOf(strategy, chosen);
    const [x, y, across, up] = [
      caught.value,
      risk.value,
      about.errorsInLimit * caught.error,
      about.errorsInLimit * risk.error,
    ];
    const segments = [
      [
        [Math.max(0, x - across), y],
        [x + across, y],
      ],
      [
        [x, Math.max(0, y - up)],
        [x, y === 0 ? unseenRisk : Math.min(1, y + up)],
      ],
    ];
    return [whiskers(segments, style.colour), points(strategy.label, [[x, y]], { size: 11, ...style })];
  });
  return figure({
    id: `risk-${scope}`,
    title: `Risk to ${who}`,
    note: `Lower and further right is better. Bars are ${about.errorsInLimit} Monte Carlo errors, or the upper limit of a risk that never arose.${othersInGrey}`,
    x: tonnesAxis("Mean catch a year"),
    y: riskAxis(`Years with ${who} below ${LIMIT.words} (%)`),
    layers,
    data: [
      ["Strategy", "Mean catch", `Years below ${LIMIT.words}`],
      () =>
        spots.map((spot) => [
          spot.strategy.label,
          withError("mean_catch", spot.caught),
          withError(LIMIT.risk, spot.risk),
        ]),
    ],
  });
}

/** A strategy's value less the baseline's. The file holds each pair one way round. */
function difference(model, period, strategy, baseline, scope, name) {
  const find = (one, other) =>
    rows("differences", model.name, one.name, other.name).find(
      (row) => row[0] === scope && row[1] === period.name && row[2] === name,
    );
  const [forward, back] = [find(strategy, baseline), find(baseline, strategy)];
  return (forward || back) && { value: forward ? forward[3] : -back[3], error: (forward ?? back)[4] };
}

function pairs({ model, strategy: baseline, period }) {
  const columns = [
    [STOCK, "mean_catch", ["Mean catch", "t a year"], count],
    [STOCK, "mean_status", ["Mean biomass", "percentage points of B0"], inPoints],
    [STOCK, LIMIT.risk, [`Stock below ${LIMIT.short}`, "percentage points"], inPoints],
    ...(features.length > 0
      ? [[ANY_FEATURE, LIMIT.risk, [`Any feature below ${LIMIT.short}`, "percentage points"], inPoints]]
      : []),
  ];
  const body = strategies
    .filter((strategy) => difference(model, period, strategy, baseline, STOCK, "mean_catch"))
    .map((strategy) => [
      strategy.label,
      ...columns.map(([scope, name, , format]) => {
        const { value, error } = difference(model, period, strategy, baseline, scope, name);
        const clear = error !== null && Math.abs(value) > about.errorsInLimit * error;
        return [
          h(clear ? "b" : "span", {}, `${value > 0 ? "+" : ""}${format(value)}`),
          error > 0 && small(`± ${format(error)}`),
        ];
      }),
    ]);
  if (strategies.length > 1 && body.length === 0)
    return leftOut("differences.csv", "The comparison of strategies in pairs");
  const build = () => table(["Strategy", ...columns.map((column) => column[2])], body);
  return (
    body.length > 0 && [
      h("h3", {}, `What changes if another strategy replaces ${baseline.inProse}`),
      aside(
        `Each pair faced the same futures. A difference in bold is more than ${about.errorsInLimit} times its Monte Carlo error.`,
        body.length < strategies.length - 1 &&
          ` With so many strategies, each is paired only with ${strategies[0].inProse}: choose that one to see them all.`,
      ),
      body.length > 15 ? drawer("Show the differences", build) : build(),
    ]
  );
}

export const tradeoffsSection = (chosen) =>
  section(
    "tradeoffs",
    "Risk against catch",
    showing({ model: chosen.model, period: chosen.period }),
    charts(
      riskAgainstCatch(chosen, STOCK, "the stock"),
      features.length > 0 && riskAgainstCatch(chosen, ANY_FEATURE, "any feature"),
    ),
    pairs(chosen),
  );
