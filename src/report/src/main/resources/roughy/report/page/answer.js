// The opening of a study's report: which strategies meet which objectives, and what they catch.
import { dangers } from "./dangers.js";
import { REFERENCE_SET, STOCK, WHOLE_RUN, drawnModel, models, periods } from "./design.js";
import { aside, drawer, h, paragraph, section, small, table } from "./dom.js";
import { count, listed, roughly, several, tonnes } from "./format.js";
import { metric } from "./metrics.js";
import { isChoice, ranking } from "./ranking.js";
import { rows, settings } from "./store.js";
import { NOT_MET, finding, objectiveHeading, objectives, objectivesUnder, quoted, verdictCell } from "./verdicts.js";

const MOST_LISTED = ranking.length <= 10 ? 10 : 8;

const labels = (standings) => listed(standings.map(({ strategy }) => strategy.inProse));

const passes = ({ failed, unsure }) => failed.length + unsure.length === 0;

const EVERY_OBJECTIVE = objectives.length === 1 ? "the objective" : `all ${objectives.length} objectives`;

/** Whether Monte Carlo error could reverse the order of two strategies' catches. */
function isNearTie(one, other) {
  const pair = [
    ...rows("differences", models[0].name, one.name, other.name),
    ...rows("differences", models[0].name, other.name, one.name),
  ].find(([scope, period, name]) => scope === STOCK && period === WHOLE_RUN && name === "mean_catch");
  // A large study does not pair every two strategies. Unpaired errors are usually larger, so they err toward a tie.
  const [first, second] = [one, other].map((strategy) => metric(models[0], strategy, STOCK, WHOLE_RUN, "mean_catch"));
  const error = pair?.[4] ?? Math.hypot(first.error, second.error);
  return settings.replicates < 2 || Math.abs(first.value - second.value) <= 2 * error;
}

function fragility(strategy) {
  const failing = models.filter((model) =>
    objectivesUnder(model).some((criterion) => finding(model, strategy, criterion).verdict === NOT_MET),
  );
  const tested = settings.operating_models.length;
  return failing.length > 0 && ` It fails an objective under ${failing.length} of the ${tested} operating models.`;
}

function nearestMiss(choices, yardsticks) {
  const [{ failed, unsure, caught }] = choices;
  const names = (criteria) => listed(criteria.map((criterion) => quoted(criterion)));
  const none = yardsticks.length > 0 ? `Apart from ${labels(yardsticks)}, no strategy` : "No strategy";
  return [
    h("b", {}, `${none} ${failed.length > 0 ? "meets" : "is shown to meet"} ${EVERY_OBJECTIVE}. `),
    `${labels([choices[0]])} ${choices.length > 1 ? "comes closest, and " : ""}catches ${tonnes(caught)} a year on average.`,
    failed.length > 0 && ` It does not meet ${names(failed)}.`,
    unsure.length > 0 && ` This run cannot tell whether it meets ${names(unsure)}.`,
  ];
}

function verdictInWords() {
  const choices = ranking.some(isChoice) ? ranking.filter(isChoice) : ranking;
  const passing = ranking.filter(passes);
  const [best, next] = choices.filter(passes);
  if (!best) return nearestMiss(choices, passing);
  const many = passing.length > 3 ? `${passing.length} of the ${ranking.length} strategies` : labels(passing);
  const among = passing.some(({ caught }) => caught > best.caught) ? "those that could be used" : "these";
  return [
    h("b", {}, `${many} ${passing.length > 1 ? "meet" : "meets"} ${EVERY_OBJECTIVE}. `),
    passing.length > 1 ? `Of ${among}, ${labels([best])} catches the most: ` : "It catches ",
    `${tonnes(best.caught)} a year on average`,
    next && isNearTie(best.strategy, next.strategy) ? `, too close to ${labels([next])} to rank them.` : ".",
    fragility(best.strategy),
  ];
}

function othersInWords() {
  const others = ranking.slice(1);
  const undecided = others.filter((one) => !passes(one) && one.failed.length === 0);
  return [
    objectives.map((criterion) => {
      const failing = others.filter(({ failed }) => failed.includes(criterion));
      const who = failing.length > 3 ? `${failing.length} other strategies` : labels(failing);
      return failing.length > 0 && `${who} ${failing.length > 1 ? "do" : "does"} not meet ${quoted(criterion)}. `;
    }),
    undecided.length > 0 && `For ${labels(undecided)}, this run cannot decide every objective. `,
  ];
}

function scoreboard(standings) {
  const body = standings.map(({ strategy, caught }) => [
    [strategy.label, strategy.description && small(strategy.description)],
    h("span", {}, h("b", {}, tonnes(caught))),
    ...objectives.map((criterion) => verdictCell(models[0], strategy, criterion)),
  ]);
  const headings = ["Strategy", ["Mean catch", "a year"], ...objectives.map(objectiveHeading)];
  return table(headings, body, { style: "words cards scoreboard" });
}

function today() {
  const model = drawnModel(models[0]);
  const last = (quantity) => rows("fans", model.name, "history", STOCK, quantity).at(-1);
  if (!last("status")) return false;
  const [year, lower, , median, , upper] = last("status");
  return [
    `In ${year} the stock stood at about ${roughly(median)} of its unfished biomass, B0`,
    upper > lower && ` (90% range ${roughly(lower)} to ${roughly(upper)})`,
    `, and the catch was ${tonnes(last("catch")[3])}${models.length > 1 ? `, under operating model “${model.name}”` : ""}. `,
  ];
}

export function answer() {
  const rest = ranking.slice(MOST_LISTED);
  const shortfalls = objectives.map((criterion) => {
    const cut = ranking.map(({ strategy }) => finding(models[0], strategy, criterion).shortfall).find(Boolean);
    return cut ? ` ${quoted(criterion)}: ${cut[0].toLowerCase()}${cut.slice(1)}` : false;
  });
  const under = models[0].name === REFERENCE_SET ? "the weighted reference set" : `operating model ${models[0].name}`;
  return section(
    "answer",
    "The answer",
    objectives.length > 0 && h("p", { class: "lead" }, verdictInWords()),
    paragraph(othersInWords()),
    paragraph(today()),
    scoreboard(ranking.slice(0, MOST_LISTED)),
    rest.length > 0 &&
      drawer(`Show the other ${several(rest.length, "strategy", "strategies")}`, () => scoreboard(rest)),
    aside(
      `From ${count(settings.replicates)} simulated futures of ${periods[0].years}`,
      models.length > 1 && `, under ${under}`,
      ". Under each verdict is the value measured. “Too close to tell” means that chance in the simulation could put it on either side.",
      shortfalls,
    ),
    h("h3", {}, "What could go wrong"),
    dangers(ranking.filter((one) => one.caught > 0).map(({ strategy }) => strategy)),
  );
}
