// The opening of a study's report: which strategies meet which objectives, and what they catch.
import { dangers } from "./dangers.js";
import { REFERENCE_SET, STOCK, drawnModel, manyStrategies, models, periods, showing } from "./design.js";
import { aside, drawer, h, lead, paragraph, section, small } from "./dom.js";
import { listed, roughlyOfB0, several, tonnes } from "./format.js";
import { ifTablesChanged } from "./frame.js";
import { NOT_MET } from "./marks.js";
import { ranking } from "./ranking.js";
import { about, rows, settings } from "./store.js";
import { table } from "./table.js";
import {
  everyObjective,
  finding,
  objectiveHeading,
  objectives,
  objectivesUnder,
  quoted,
  verdictCell,
} from "./verdicts.js";

const MOST_LISTED = ranking.length <= 16 ? 16 : 12;

const usable = (standing) => standing.usable;
const passes = (standing) => standing.passes;
const labels = (standings) => listed(standings.map(({ strategy }) => strategy.inProse));

const asClause = (sentence) => sentence[0].toLowerCase() + sentence.slice(1);

const EVERY_OBJECTIVE = objectives.length === 1 ? "the objective" : `all ${objectives.length} objectives`;

function fragility({ modelsFailed }) {
  const tested = settings.operating_models.length;
  return modelsFailed > 0 && ` It fails an objective under ${modelsFailed} of the ${tested} operating models.`;
}

function nearestMiss(choices, benchmarks) {
  const [{ failed, unsure, caught, fallsShort }] = choices;
  const place = fallsShort ? "comes closest, and " : "falls short of no objective as measured, and ";
  const names = (criteria) => listed(criteria.map((criterion) => quoted(criterion)));
  const none = benchmarks.length > 0 ? `Apart from ${labels(benchmarks)}, no strategy` : "No strategy";
  return [
    h("b", {}, `${none} ${failed.length > 0 ? "meets" : "is shown to meet"} ${EVERY_OBJECTIVE}. `),
    `${labels([choices[0]])} ${choices.length > 1 ? place : ""}catches ${tonnes(caught)} a year on average.`,
    failed.length > 0 && ` It does not meet ${names(failed)}.`,
    unsure.length > 0 && ` This run cannot tell whether it meets ${names(unsure)}.`,
    failed.length === 0 && fragility(choices[0]),
  ];
}

function verdictInWords() {
  const choices = ranking.some(usable) ? ranking.filter(usable) : ranking;
  const passing = ranking.filter(passes);
  const [best, next] = choices.filter(passes);
  if (!best) return nearestMiss(choices, passing);
  const many = passing.length > 3 ? `${passing.length} of the ${ranking.length} strategies` : labels(passing);
  const among = passing.some(({ caught }) => caught > best.caught) ? "those that could be used" : "these";
  return [
    h("b", {}, `${many} ${passing.length > 1 ? "meet" : "meets"} ${EVERY_OBJECTIVE}. `),
    passing.length > 1 ? `Of ${among}, ${labels([best])} catches the most: ` : "It catches ",
    `${tonnes(best.caught)} a year on average`,
    next && best.nearTie ? `, too close to ${labels([next])} to rank them.` : ".",
    fragility(best),
  ];
}

/** The objectives are only some of the criteria, so meeting them all is not meeting every standard. */
function otherCriteriaInWords() {
  const [{ strategy, failed }] = ranking;
  const unmet = about.criteria
    .filter((criterion) => !everyObjective.includes(criterion))
    .filter((criterion) => finding(models[0], strategy, criterion).verdict === NOT_MET)
    .map((criterion) => quoted(criterion));
  return (
    failed.length === 0 &&
    unmet.length > 0 &&
    `Of the other criteria in the evidence below, ${strategy.inProse} does not meet ${listed(unmet)}. `
  );
}

function othersInWords() {
  const others = ranking.slice(1);
  const undecided = others.filter((one) => !one.passes && one.failed.length === 0);
  const failures = others.filter(({ failed }) => failed.length > 0).length;
  // The table names them, and a sentence that did so too could not be read.
  if (manyStrategies) {
    return [
      failures > 0 &&
        `Of the other strategies, ${failures} ${failures > 1 ? "fail" : "fails"} at least one objective. `,
      undecided.length > 0 && `For ${several(undecided.length, "other")}, this run cannot decide every objective. `,
    ];
  }
  return [
    objectives.map((criterion) => {
      const failing = others.filter(({ failed }) => failed.includes(criterion));
      const who = failing.length > 3 ? `${failing.length} other strategies` : labels(failing);
      return failing.length > 0 && `${who} ${failing.length > 1 ? "do" : "does"} not meet ${quoted(criterion)}. `;
    }),
    undecided.length > 0 && `For ${labels(undecided)}, this run cannot decide every objective. `,
  ];
}

function worstCaseInWords() {
  const [{ strategy, worst }] = ranking;
  const [name, status] = worst;
  const model = models.find((each) => each.name === name);
  const unmet = objectivesUnder(model).filter((criterion) => finding(model, strategy, criterion).verdict === NOT_MET);
  return (
    settings.operating_models.length > 1 && [
      `The worst case for ${strategy.inProse} is “${name}”${model.weight > 0 ? "" : ", a robustness test"}: `,
      `biomass averages ${roughlyOfB0(status)} of B0`,
      unmet.length > 0 ? `, and it does not meet ${listed(unmet.map((criterion) => quoted(criterion)))}. ` : ". ",
    ]
  );
}

function scoreboard(standings) {
  const body = standings.map(({ strategy, caught }) => [
    manyStrategies
      ? `${strategy.rank}. ${strategy.label}`
      : [strategy.label, strategy.description && small(strategy.description)],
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
    `In ${year} the stock stood at about ${roughlyOfB0(median)} of its unfished biomass, B0`,
    roughlyOfB0(upper) !== roughlyOfB0(lower) && ` (90% range ${roughlyOfB0(lower)} to ${roughlyOfB0(upper)})`,
    `, and the catch was ${tonnes(last("catch")[3])}${models.length > 1 ? `, under operating model “${model.name}”` : ""}. `,
  ];
}

export function answer() {
  const rest = ranking.slice(MOST_LISTED);
  const shortfalls = objectives.map((criterion) => {
    const cut = ranking.map(({ strategy }) => finding(models[0], strategy, criterion).shortfall).find(Boolean);
    return cut ? ` ${quoted(criterion)}: ${asClause(cut)}` : false;
  });
  const inapplicable = everyObjective
    .filter((criterion) => !objectives.includes(criterion))
    .map((criterion) => {
      const { note } = finding(models[0], ranking[0].strategy, criterion);
      return ` ${quoted(criterion)} does not apply: ${asClause(note)}`;
    });
  const under = models[0].name === REFERENCE_SET ? "the weighted reference set" : `operating model ${models[0].name}`;
  return section(
    "answer",
    "The answer",
    ifTablesChanged(),
    lead(
      objectives.length > 0
        ? verdictInWords()
        : "No objective applies to this study, so the strategies are in order of catch alone.",
    ),
    paragraph(worstCaseInWords(), otherCriteriaInWords()),
    paragraph(othersInWords()),
    paragraph(today()),
    showing({ model: models[0], period: periods[0], hidden: true }),
    scoreboard(ranking.slice(0, MOST_LISTED)),
    rest.length > 0 &&
      drawer(`Show the other ${several(rest.length, "strategy", "strategies")}`, () => scoreboard(rest)),
    aside(
      `From ${several(settings.replicates, "simulated future")} of ${periods[0].years}`,
      models.length > 1 && `, under ${under}`,
      ". Catch includes any overrun and unreported catch. Under each verdict is the value measured. “Too close to tell” means that chance in the simulation could put it on either side.",
      manyStrategies && " Each strategy is described at the end of the report.",
      shortfalls,
      inapplicable,
    ),
    h("h3", {}, "What could go wrong"),
    dangers(ranking.filter((one) => one.caught > 0).map(({ strategy }) => strategy)),
  );
}
