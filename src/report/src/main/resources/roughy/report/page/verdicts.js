// A study's criteria, and how each strategy stands against them.
import { models, strategies } from "./design.js";
import { h, small, tag } from "./dom.js";
import { chance, percent } from "./format.js";
import { about, rows } from "./store.js";

export const MET = "met";
export const NOT_MET = "not met";
export const TOO_CLOSE = "too close to tell";
const NOT_APPLICABLE = "not applicable";

const MARKS = new Map([
  [MET, "✓ "],
  [NOT_MET, "✗ "],
  [TOO_CLOSE, "? "],
]);

export function finding(model, strategy, criterion) {
  const [, verdict, value, error, lower, upper, note, shortfall, needed] = rows(
    "evidence",
    model.name,
    strategy.name,
  ).find((row) => row[0] === criterion.name);
  return { verdict, value, error, lower, upper, note, shortfall, needed };
}

const named = about.criteria.filter((criterion) => criterion.objective);

/** The criteria of the opening answer that apply under an operating model. */
export const objectivesUnder = (model) =>
  (named.length > 0 ? named : about.criteria).filter(
    (criterion) => finding(model, strategies[0], criterion).verdict !== NOT_APPLICABLE,
  );

export const objectives = objectivesUnder(models[0]);

export const objectiveName = (criterion) => criterion.objective ?? criterion.title;

export const cautionsOn = (criterion) =>
  [criterion.footing === "recalled" && "recalled", criterion.edited && "edited"].filter(Boolean);

export const tagsOn = (criterion) => cautionsOn(criterion).map(tag);

/** For prose, where a tag would not do. */
export const quoted = (criterion, words = objectiveName(criterion)) =>
  `“${words}”${cautionsOn(criterion)
    .map((caution) => ` (${caution})`)
    .join("")}`;

export const objectiveHeading = (criterion) => [
  h("span", {}, objectiveName(criterion), tagsOn(criterion)),
  criterion.requirement,
];

export const measured = (criterion, value) => (criterion.isLevel ? percent(value) : chance(value));

export const badge = (verdict) =>
  h("span", { class: `verdict ${verdict.replaceAll(" ", "-")}` }, MARKS.get(verdict), verdict);

/** A verdict, and under it the value measured. */
export function verdictCell(model, strategy, criterion) {
  const { verdict, value, needed } = finding(model, strategy, criterion);
  return [badge(verdict), value !== null && small(measured(criterion, value), needed > 0 && "; too few futures")];
}
