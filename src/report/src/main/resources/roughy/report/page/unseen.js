// The sentence that takes the place of a chart of risks that never, or hardly ever, arose.
import { REFERENCE_SET, STOCK, modelInWords, models, strategies } from "./design.js";
import { h } from "./dom.js";
import { chance, inPoints, listed, percent, several } from "./format.js";
import { LIMIT } from "./limit.js";
import { metric, unseenRisk } from "./metrics.js";
import { highest, settings } from "./store.js";

/** Risks under this cannot be told from the axis. */
const TOO_LOW_TO_DRAW = 0.01;

const peakOf = (risks) => highest(risks, ({ value }) => value);

/**
 * False if there is something to draw. `risksUnder` gives an operating model's risks, each with its `value`, its `error`
 * and `where` it is. `never` says that none arose, and `measure` names the highest. With no `model`, the chart is of
 * them all; otherwise those with more to show are named, so that the sentence is not taken for the whole study's.
 */
export function insteadOfChart({ id, never, measure }, risksUnder, model) {
  const risks = model ? risksUnder(model) : models.flatMap(risksUnder);
  if (!risks.every(({ value }) => Number.isFinite(value) && value < TOO_LOW_TO_DRAW)) return false;
  const { value, error, where } = peakOf(risks);
  const worse = models
    .filter(({ name }) => name !== REFERENCE_SET)
    .map((other) => [peakOf(risksUnder(other))?.value, other])
    .filter(([peak]) => (value === 0 ? peak > 0 : peak >= TOO_LOW_TO_DRAW))
    .sort(([one], [other]) => other - one)
    .map(([peak, other]) => `${chance(peak)} under ${modelInWords(other)}`);
  const under = models.length === 1 ? "" : ` under ${model ? modelInWords(model) : "each operating model"}`;
  return h(
    "p",
    { id, class: "quiet" },
    `In the ${several(settings.replicates, "future")} simulated${under}, `,
    // A risk that arose has a higher upper limit than one that never did.
    value === 0
      ? `${never}, which leaves room for a risk of up to ${percent(unseenRisk)}`
      : `${measure} was ${chance(value)}${error > 1e-9 ? ` ± ${inPoints(error)}` : ""} (${where}), which leaves room for a risk of ${percent(unseenRisk)} or more`,
    worse.length > 0 && ["; ", h("b", {}, `the risk reaches ${listed(worse)}`)],
    ".",
  );
}

/** For a chart of the share of a period's years that each strategy leaves the stock, or any feature, below the limit. */
export function insteadOfYearsBelow(id, scope, period, model) {
  const below = `${scope === STOCK ? "the stock" : "any feature"} below ${LIMIT.words} in ${period.years}`;
  const risksUnder = (under) =>
    strategies.map((strategy) => ({
      ...metric(under, strategy, scope, period.name, LIMIT.risk),
      where: model ? strategy.inProse : `${strategy.inProse} under ${modelInWords(under)}`,
    }));
  const words = { id, never: `no strategy left ${below}`, measure: `the highest share of years with ${below}` };
  return insteadOfChart(words, risksUnder, model);
}
