// How the strategies work: their rules, where they take the stock, and how well their assessments see it.
import { shareAxis, statusAxis, yearAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { STOCK, drawnModel, leftOut, othersInGrey, showing, strategies, styleOf } from "./design.js";
import { aside, section } from "./dom.js";
import { fanRows, medians } from "./fans.js";
import { count, decimals, listed, percent } from "./format.js";
import { BLUE, GREY, RED, line, points, referencePoints } from "./layers.js";
import { rows } from "./store.js";

const finePercent = (share) => `${decimals(2)(100 * share)}%`;

function ruleShapes(chosen) {
  const shaped = strategies.filter((strategy) => rows("rules", strategy.name).length > 0);
  const rest = strategies.filter((strategy) => !shaped.includes(strategy)).map(({ inProse }) => inProse);
  const shapes = shaped.map((strategy) => rows("rules", strategy.name));
  return (
    shaped.length > 0 &&
    figure({
      id: "rules",
      title: "The rules",
      note: `Before any limit on change.${othersInGrey}${rest.length > 0 ? ` Not drawn: ${listed(rest)}, whose catch does not follow estimated biomass alone.` : ""}`,
      x: statusAxis("Estimated biomass"),
      y: shareAxis("Catch limit (% of vulnerable biomass)", { format: finePercent }),
      layers: [
        shaped.map((strategy, i) => line(strategy.label, shapes[i], styleOf(strategy, chosen))),
        referencePoints("x"),
      ],
      data: [
        [["Estimated biomass", "of B0"], ...shaped.map(({ label }) => label)],
        () => shapes[0].map(([status], i) => [percent(status), ...shapes.map((shape) => finePercent(shape[i][1]))]),
      ],
    })
  );
}

function snailTrail(model, strategy, area) {
  const trail = (name) => {
    const rates = medians(fanRows(model, name, area.name, "exploitation"));
    return medians(fanRows(model, name, area.name, "status")).map(([year, status], i) => [
      status,
      rates[i][1],
      String(year),
    ]);
  };
  const [past, future] = [trail("history"), trail(strategy.name)];
  const bare = (steps) => steps.map((step) => step.slice(0, 2));
  return (
    future.length > 0 &&
    figure({
      id: "snail-trail",
      title: `Snail trail under ${strategy.inProse}${area.name === STOCK ? "" : `, on ${area.name}`}`,
      note: "Fishing pressure against biomass: the median of each, one point a year.",
      x: statusAxis(),
      y: shareAxis("Exploitation rate (% a year)", { format: finePercent }),
      layers: [
        line("", bare(past), { colour: GREY, width: 1 }),
        line("", bare([...past.slice(-1), ...future]), { width: 1 }),
        points("Past", bare(past), { colour: GREY, size: 5, symbol: "rect" }),
        points("Future", bare(future), { size: 5 }),
        points("", [past[0], past.at(-1)], { colour: "#000" }),
        points("", future.slice(-1), { size: 10 }),
        referencePoints("x"),
      ],
      data: [
        ["Year", ["Biomass", "of B0"], "Exploitation rate"],
        () => [...past, ...future].map(([status, rate, year]) => [year, percent(status), finePercent(rate)]),
      ],
    })
  );
}

function estimatedAgainstTrue(model, strategy) {
  const refits = rows("refits", model.name, strategy.name);
  const means = rows("refit_means", model.name, strategy.name);
  const top = Math.ceil(5 * Math.max(0.6, ...refits.flatMap((refit) => refit.slice(2)))) / 5;
  const square = (name) => ({ ...statusAxis(name), max: top, interval: top > 1.4 ? 0.4 : 0.2 });
  return (
    means.length > 0 && [
      figure({
        id: "estimated-against-true",
        title: `Estimated against true biomass under ${strategy.inProse}`,
        note: `${count(refits.length)} assessments, from the first futures. Those above the line are too hopeful.`,
        x: square("True biomass"),
        y: square("Estimated biomass"),
        layers: [
          points(
            "One assessment",
            refits.map((refit) => refit.slice(2)),
            { size: 5, opacity: 0.5 },
          ),
          line(
            "No error",
            [
              [0, 0],
              [top, top],
            ],
            { colour: "#000", width: 1 },
          ),
        ],
        data: [
          ["Future", "Catch year", ["True", "of B0"], ["Estimated", "of B0"]],
          () => refits.map(([replicate, year, ...both]) => [replicate, year, ...both.map(percent)]),
        ],
      }),
      figure({
        id: "bias-by-year",
        title: `Estimated and true biomass by year under ${strategy.inProse}`,
        note: "The mean over all assessments that converged. A lasting gap is bias.",
        x: yearAxis("Year whose catch was being set"),
        y: statusAxis(),
        layers: [
          line(
            "True",
            means.map(([year, truth]) => [year, truth]),
            { colour: BLUE },
          ),
          line(
            "Estimated",
            means.map(([year, , estimate]) => [year, estimate]),
            { colour: RED, dash: "dashed" },
          ),
        ],
        data: [
          ["Catch year", ["True", "of B0"], ["Estimated", "of B0"], "Assessments"],
          () => means.map(([year, truth, estimate, n]) => [year, percent(truth), percent(estimate), count(n)]),
        ],
      }),
    ]
  );
}

export function managementSection({ model: chosen, strategy, area }) {
  const model = drawnModel(chosen);
  return section(
    "management",
    "How the strategies work",
    showing({ model }),
    charts(ruleShapes(strategy), snailTrail(model, strategy, area), estimatedAgainstTrue(model, strategy)),
    fanRows(model, strategy.name, area.name, "status").length === 0 && leftOut("quantiles.csv and refits.csv"),
    strategy.estimator === "none" && aside(`${strategy.inProse} makes no assessment, so it has no estimates to show.`),
  );
}
