// Results across the operating models.
import { riskAxis, tonnesAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { ANY_FEATURE, STOCK, features, models, othersInGrey, periods, showing, strategies, styleOf } from "./design.js";
import { h, paragraph, section, small } from "./dom.js";
import { points } from "./layers.js";
import { LIMIT } from "./limit.js";
import { metric, withError } from "./metrics.js";
import { table } from "./table.js";
import { insteadOfYearsBelow } from "./unseen.js";
import { objectiveHeading, objectivesUnder, verdictCell } from "./verdicts.js";

function acrossModels({ strategy: chosen, period }, title, scope, name, x) {
  const found = (model, strategy) => metric(model, strategy, scope, period.name, name);
  const id = `across-${scope}-${name}`;
  const sentence = name === LIMIT.risk && insteadOfYearsBelow(id, scope, period);
  if (sentence) return sentence;
  return figure({
    id,
    title,
    note: othersInGrey,
    height: 90 + 32 * models.length,
    x: { ...x, grid: true },
    y: {
      categories: models.map(({ label }) => label.replace(/ \((robustness test|weighted)\)$/, "")),
      format: (i) => models[i].label,
    },
    layers: strategies.map((strategy) =>
      points(
        strategy.label,
        models.map((model, i) => [found(model, strategy).value, i]),
        {
          size: 10,
          opacity: 0.85,
          ...styleOf(strategy, chosen),
        },
      ),
    ),
    data: [
      ["Operating model", ...strategies.map(({ label }) => label)],
      () =>
        models.map((model) => [model.label, ...strategies.map((strategy) => withError(name, found(model, strategy)))]),
    ],
  });
}

function objectivesByModel({ model: chosen, strategy }) {
  const criteria = [...new Set(models.flatMap(objectivesUnder))];
  const body = models.map((model) => [
    [model.label, model.description && small(model.description)],
    ...criteria.map((criterion) => verdictCell(model, strategy, criterion)),
  ]);
  return table(["Operating model", ...criteria.map(objectiveHeading)], body, {
    style: "words cards scoreboard",
    chosen: models.indexOf(chosen),
  });
}

export function robustnessSection(chosen) {
  const years = riskAxis(`Years below ${LIMIT.words} (%)`);
  return (
    models.length > 1 &&
    section(
      "robustness",
      "If the stock is not as we think",
      paragraph(
        "Each operating model is one account of the truth. Those in the reference set are averaged by weight. Robustness tests are shown alone, and never averaged.",
      ),
      showing({ period: chosen.period }),
      charts(
        acrossModels(chosen, "Risk to the stock", STOCK, LIMIT.risk, years),
        acrossModels(chosen, "Catch", STOCK, "mean_catch", tonnesAxis("Mean catch a year")),
        features.length > 0 && acrossModels(chosen, "Risk to any feature", ANY_FEATURE, LIMIT.risk, years),
      ),
      h("h3", {}, `The objectives under ${chosen.strategy.inProse}, over the whole run`),
      showing({ period: periods[0], hidden: true }),
      objectivesByModel(chosen),
    )
  );
}
