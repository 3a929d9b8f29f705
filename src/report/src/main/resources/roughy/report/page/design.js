// A study's operating models, strategies, periods and areas, and how each is named and drawn.
import { aside, h } from "./dom.js";
import { BLUE, FAINT_GREY, PALETTE, nthStyle } from "./layers.js";
import { marked } from "./marks.js";
import { rows, settings } from "./store.js";

export const STOCK = "stock";
export const ANY_FEATURE = "any_feature";
export const REFERENCE_SET = "reference_set";
export const WHOLE_RUN = "all";

const labelOf = ({ name, estimator }) => marked(name, estimator);

export const strategies = settings.strategies.map((strategy, position) => ({
  ...strategy,
  position,
  rank: 1 + rows("ranking").findIndex(([name]) => name === strategy.name),
  label: labelOf(strategy),
  inProse: `“${labelOf(strategy)}”`,
}));

const references = settings.operating_models.filter((model) => model.weight > 0);

/** The weighted reference set comes first, where there is one. */
export const models = [
  ...(references.length > 1 ? [{ name: REFERENCE_SET, label: "Reference set (weighted)", weight: 1 }] : []),
  ...references.map((model) => ({ ...model, label: model.name })),
  ...settings.operating_models
    .filter((model) => !(model.weight > 0))
    .map((model) => ({ ...model, label: `${model.name} (robustness test)` })),
];

export const lastYear = settings.first_year + settings.years - 1;

export const periods = settings.periods
  .map((period) => {
    const years = [...new Set([period.first_year, period.last_year])].join("–");
    return { ...period, years, label: period.name === WHOLE_RUN ? `All years, ${years}` : `${period.name}, ${years}` };
  })
  .sort((one, other) => (other.name === WHOLE_RUN) - (one.name === WHOLE_RUN));

export const features = settings.scopes.slice(1);

export const areas = [{ name: STOCK, label: "Whole stock" }, ...features.map((name) => ({ name, label: name }))];

/** Quantiles are not averaged across operating models, so the reference set is drawn by its heaviest member. */
export const drawnModel = (model) =>
  model.name === REFERENCE_SET
    ? models.slice(1).reduce((heaviest, member) => (member.weight > heaviest.weight ? member : heaviest))
    : model;

/**
 * The choices that the rest of a section rests on, which a printed page or a saved chart would otherwise lose.
 * It is `hidden` where the page already says so in other words.
 */
export function showing({ model, period, area, chosenModel = model, hidden = false }) {
  const parts = [
    model &&
      models.length > 1 &&
      (model.name === REFERENCE_SET
        ? "the reference set"
        : `operating model ${model.label}${chosenModel === model ? "" : ", the heaviest of the reference set"}`),
    area && features.length > 0 && (area.name === STOCK ? "the whole stock" : `feature ${area.name}`),
    period?.years,
  ].filter(Boolean);
  const words = parts.length > 0 && `Showing ${parts.join("; ")}.`;
  return h("p", { class: "aside showing", hidden: hidden || !words }, words);
}

export const modelInWords = (model) => (model.name === REFERENCE_SET ? "the reference set" : `“${model.name}”`);

export const leftOut = (file, what = "This") =>
  aside(`${what} was left out to keep the page small. Its figures are in ${file}.`);

/** With more strategies than colours, the chosen one stands out. The rest are grey, and known by their ranks. */
export const manyStrategies = strategies.length > PALETTE.length;

const MOST_NUMBERED = 25;
const numbered = strategies.length <= MOST_NUMBERED;

export function styleOf(strategy, chosen) {
  if (!manyStrategies) return { ...nthStyle(strategy.position), width: strategy === chosen ? 3 : 2 };
  return strategy === chosen
    ? { colour: BLUE, width: 3, symbol: "diamond", size: 13 }
    : { colour: FAINT_GREY, width: 1, size: 6, keyed: numbered, number: numbered && strategy.rank };
}

/** Says what the grey marks are, where there are any. */
export const othersInGrey = manyStrategies
  ? ` The other strategies are grey${numbered ? ", and numbered by rank where there is room" : ""}.`
  : "";
