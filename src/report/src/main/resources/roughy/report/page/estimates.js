// The opening of an assessment's report, and its table of estimates.
import { axis, shareAxis } from "./axes.js";
import { aside, drawer, h, lead, paragraph, section } from "./dom.js";
import { count, decimals, roughlyOfB0, tonnes } from "./format.js";
import { ifTablesChanged } from "./frame.js";
import { describeQuantity, isYearClass } from "./quantities.js";
import { about, highest, records, settings } from "./store.js";
import { table } from "./table.js";

export const isSample = about.kind === "sample";
export const estimates = records("estimates.csv");
export const CENTRE = isSample ? "Median" : settings.evaluate ? "At the stated values" : "Estimate";

const ogiveMeasures = new Map(records("ogives.csv").map(({ ogive, by }) => [ogive, by]));

export const quantity = (name) => describeQuantity(name, ogiveMeasures);

export function quantityAxis(name, more = {}) {
  const { title, unit, isShare, format } = quantity(name);
  return (isShare ? shareAxis : axis)(`${title.replace(/: .*/s, "")} (${unit})`, { format, ...more });
}

export const rhatOf = ({ rhat }) => (rhat === Infinity ? "infinite" : decimals(3)(rhat));

function estimateTable(shown) {
  const body = shown.map((row) => {
    const { title, unit, format } = quantity(row.quantity);
    return [
      unit === "value" ? title : `${title} (${unit})`,
      ...[row.estimate, row.lower, row.upper].map(format),
      ...(isSample ? [rhatOf(row), count(row.ess)] : []),
    ];
  });
  const checks = [["R-hat", "should be near 1"], "Effective sample size"];
  return table(["Quantity", CENTRE, ["Lower", "95% limit"], ["Upper", "95% limit"], ...(isSample ? checks : [])], body);
}

const interval = ({ lower, upper }, format) =>
  upper > lower ? ` (95% interval ${format(lower)} to ${format(upper)})` : "";

function whereItStands(status) {
  if (status < 0.1) return "below the hard limit of 10%";
  if (status < 0.2) return "below the soft limit of 20%";
  if (status < 0.3) return "above the soft limit of 20%, but below the target range of 30–50%";
  return `${status > 0.5 ? "above" : "within"} the target range of 30–50%`;
}

/** Where the interval reaches below a limit that the estimate is above. */
function limitInDoubt({ estimate, lower }) {
  const reached = [
    [0.1, "hard limit of 10%"],
    [0.2, "soft limit of 20%"],
  ].find(([limit]) => lower !== null && lower < limit && limit <= estimate);
  return reached ? ` The interval reaches below the ${reached[1]}.` : "";
}

function statusInWords(status) {
  const share = `${roughlyOfB0(status.estimate)} of its unfished biomass`;
  const unfitted = settings.evaluate
    ? "At the stated values"
    : settings.converged === false && "The fit did not converge. Where it stopped";
  const opening = unfitted
    ? `${unfitted}, the stock in ${settings.last_year} is at`
    : `In ${settings.last_year} the stock was at`;
  return [
    h("b", {}, `${opening} ${share}`),
    `${interval(status, roughlyOfB0)}. That${unfitted ? "" : " estimate"} is ${whereItStands(status.estimate)}.`,
    limitInDoubt(status),
    about.warnings.some(({ kind }) => kind === "posterior") && " The posterior is in doubt: see the warnings.",
  ];
}

function methodInWords() {
  if (isSample) return "These are the medians and 95% intervals of the posterior, sampled by MCMC.";
  if (settings.evaluate)
    return "Nothing was fitted: these follow from the parameter values stated in the assessment file.";
  if (settings.converged === false) return "These are not the best-fitting values, and should not be relied on.";
  return "These are the best-fitting values (the posterior mode), with approximate intervals. For orange roughy the mode can lie far from the posterior, on which managers act; “roughy sample” gives that.";
}

export function summarySection() {
  const [status, b0] = ["status", "b0"].map((name) => estimates.find((row) => row.quantity === name));
  const ofFeatures = new Set(records("series.csv").map(({ scope }) => `status[${scope}]`));
  const byFeature = estimates.filter((row) => ofFeatures.has(row.quantity));
  const lowest = highest(byFeature, (row) => -row.estimate);
  return section(
    "answer",
    "The answer",
    ifTablesChanged(),
    status && lead(statusInWords(status)),
    paragraph(
      b0 && `The unfished biomass, B0, was ${tonnes(b0.estimate)}${interval(b0, tonnes)}. `,
      lowest &&
        `The most depleted feature is ${lowest.quantity.slice(7, -1)}, at ${roughlyOfB0(lowest.estimate)} of its own B0${interval(lowest, roughlyOfB0)}.`,
    ),
    aside(methodInWords(), " The limits and the target range are those that New Zealand uses for orange roughy."),
  );
}

export function estimatesSection() {
  const yearClasses = estimates.filter((row) => isYearClass(row.quantity));
  const objective = records("objective.csv").map(({ component, value }) => [component, decimals(3)(value)]);
  return section(
    "estimates",
    "Estimates",
    estimateTable(estimates.filter((row) => !isYearClass(row.quantity))),
    yearClasses.length > 0 && drawer("Show the year-class parameters", () => estimateTable(yearClasses)),
    drawer("Show the objective, by component", () => table(["Component", "Negative log density"], objective)),
  );
}
