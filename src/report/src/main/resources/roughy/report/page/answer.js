// The opening of a study's report: which strategies meet which objectives, and what they catch.
import { dangers } from "./dangers.js";
import { REFERENCE_SET, STOCK, WHOLE_RUN, drawnModel, models, periods, strategies } from "./design.js";
import { aside, drawer, h, paragraph, section, small, table } from "./dom.js";
import { count, listed, roughly, several, tonnes } from "./format.js";
import { metric } from "./metrics.js";
import { rows, settings } from "./store.js";
import { MET, NOT_MET, badge, finding, measured, objectiveHeading, objectives, quoted } from "./verdicts.js";

const MOST_LISTED = 8;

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
const isChoice = ({ strategy, caught }) => caught > 0 && strategy.estimator !== "true_state";

const byMerit = (one, other) =>
  isChoice(other) - isChoice(one) ||
  one.failed.length - other.failed.length ||
  one.unsure.length - other.unsure.length ||
  other.caught - one.caught;

const labels = (standings) => listed(standings.map(({ strategy }) => strategy.label));

/** Whether Monte Carlo error could reverse the order of two strategies' catches. */
function isNearTie(one, other) {
  const pair = [
    ...rows("differences", models[0].name, one.name, other.name),
    ...rows("differences", models[0].name, other.name, one.name),
  ].find(([scope, period, name]) => scope === STOCK && period === WHOLE_RUN && name === "mean_catch");
  return pair !== undefined && !(pair[4] !== null && Math.abs(pair[3]) > 2 * pair[4]);
}

function verdictInWords(ranked) {
  const choices = ranked.some(isChoice) ? ranked.filter(isChoice) : ranked;
  const passing = choices.filter(({ failed, unsure }) => failed.length + unsure.length === 0);
  const [best, next] = passing;
  const every = objectives.length === 1 ? "the objective" : `all ${objectives.length} objectives`;
  if (!best) {
    const { strategy, failed, unsure, caught } = choices[0];
    const names = (criteria) => listed(criteria.map((criterion) => quoted(criterion)));
    const none = choices.length < ranked.length ? "No strategy that could be used" : "No strategy";
    return [
      h("b", {}, `${none} ${choices.every((one) => one.failed.length > 0) ? "meets" : "is shown to meet"} ${every}. `),
      `${strategy.label} ${choices.length > 1 ? "comes closest, and " : ""}catches ${tonnes(caught)} a year on average.`,
      failed.length > 0 && ` It does not meet ${names(failed)}.`,
      unsure.length > 0 && ` This run cannot tell whether it meets ${names(unsure)}.`,
    ];
  }
  return [
    h("b", {}, `${labels(passing)} ${next ? "meet" : "meets"} ${every}. `),
    next ? `Of these, ${best.strategy.label} catches the most: ` : "It catches ",
    `${tonnes(best.caught)} a year on average`,
    next && isNearTie(best.strategy, next.strategy) ? `, too close to ${next.strategy.label} to rank them.` : ".",
  ];
}

function othersInWords(ranked) {
  const others = ranked.slice(1).filter(isChoice);
  return objectives.flatMap((criterion) => {
    const failing = others.filter(({ failed }) => failed.includes(criterion));
    const unsure = others.filter((one) => one.unsure.includes(criterion));
    return [
      failing.length > 0 && `${quoted(criterion)} is not met by ${labels(failing)}. `,
      unsure.length > 0 && `This run cannot tell whether ${quoted(criterion)} is met by ${labels(unsure)}. `,
    ];
  });
}

function scoreboard(standings) {
  const body = standings.map(({ strategy, caught }) => [
    [strategy.label, strategy.description && small(strategy.description)],
    h("span", {}, h("b", {}, tonnes(caught))),
    ...objectives.map((criterion) => {
      const { verdict, value } = finding(models[0], strategy, criterion);
      return [badge(verdict), small(measured(criterion, value))];
    }),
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
    `, and the catch was ${tonnes(last("catch")[3])}${models.length > 1 ? `, under ${model.name}` : ""}. `,
  ];
}

export function answer() {
  const ranked = strategies.map(standing).sort(byMerit);
  const rest = ranked.slice(MOST_LISTED);
  const notes = objectives.flatMap((criterion) => {
    const short = finding(models[0], ranked[0].strategy, criterion).note.match(/Over the run's [^.]*\./);
    return short ? ` ${quoted(criterion)} is judged o${short[0].slice(1)}` : [];
  });
  const under = models[0].name === REFERENCE_SET ? "the weighted reference set" : `operating model ${models[0].name}`;
  return section(
    "answer",
    "The answer",
    objectives.length > 0 && h("p", { class: "lead" }, verdictInWords(ranked)),
    paragraph(othersInWords(ranked), today()),
    scoreboard(ranked.slice(0, MOST_LISTED)),
    rest.length > 0 &&
      drawer(`Show the other ${several(rest.length, "strategy", "strategies")}`, () => scoreboard(rest)),
    aside(
      `From ${count(settings.replicates)} simulated futures of ${periods[0].years}`,
      models.length > 1 && `, under ${under}`,
      ". Under each verdict is the value measured. “Too close to tell” means that chance in the simulation could put it on either side.",
      notes,
    ),
    h("h3", {}, "What could go wrong"),
    dangers(ranked.filter((one) => one.caught > 0).map(({ strategy }) => strategy)),
  );
}
