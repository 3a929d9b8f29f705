// The strategies in order of merit, under the main operating model and over the whole run.
import { STOCK, WHOLE_RUN, models, strategies } from "./design.js";
import { metric } from "./metrics.js";
import { MET, NOT_MET, finding, objectives } from "./verdicts.js";

function standing(strategy) {
  const judged = (test) => objectives.filter((criterion) => test(finding(models[0], strategy, criterion).verdict));
  return {
    strategy,
    failed: judged((verdict) => verdict === NOT_MET),
    unsure: judged((verdict) => verdict !== NOT_MET && verdict !== MET),
    caught: metric(models[0], strategy, STOCK, WHOLE_RUN, "mean_catch").value,
  };
}

/** A strategy that takes nothing, or that knows the truth, is a yardstick and no choice. */
export const isChoice = ({ strategy, caught }) => caught > 0 && strategy.estimator !== "true_state";

const byMerit = (one, other) =>
  isChoice(other) - isChoice(one) ||
  one.failed.length - other.failed.length ||
  one.unsure.length - other.unsure.length ||
  other.caught - one.caught;

export const ranking = strategies.map(standing).sort(byMerit);
