// The report of `roughy project` and `roughy decide`.
import { shareAxis, statusAxis, tonnesAxis, yearAxis } from "./axes.js";
import { overrunInWords, restsOn, withLimits } from "./basis.js";
import { charts, figure, smallCharts } from "./chart.js";
import { aside, drawer, h, lead, paragraph, section, small } from "./dom.js";
import { beside, chance, count, exactPercent, inPoints, listed, percent, several, tonnes } from "./format.js";
import { ifTablesChanged, provenance, show, warnings } from "./frame.js";
import { band, keyedGuides, line, nthStyle } from "./layers.js";
import { about, distinct, groups, highest, records, settings } from "./store.js";
import { table } from "./table.js";

const REFERENCES = { b0: "B0", pre_fishery: "pre-fishery biomass", current: `the biomass in ${settings.last_year}` };
const SCOPES = new Map([["every_feature", "Every feature at once"]]);

const [decisions, projected, probabilities] = ["decisions", "projection", "probabilities"].map((name) =>
  records(`${name}.csv`),
);

const ofStock = (found) => found.filter(({ scope }) => scope === "stock");
const thresholdOf = ({ threshold, reference }) => `${exactPercent(threshold)} of ${REFERENCES[reference]}`;

const variants = distinct(decisions, (row) => row.variant);
const thresholds = distinct(decisions, thresholdOf);
const levels = distinct(
  decisions.filter((row) => row.reference === "b0"),
  (row) => row.threshold,
);
const besideLevels = beside(levels, 1);
const finalYear = decisions[0].year;
const finalChances = probabilities.filter(({ year }) => year === finalYear);
const acrossVariants = variants.length > 1;

const caseOf = ({ plan, variant }) => `under “${plan}”${acrossVariants ? ` if “${variant}” is the truth` : ""}`;

/** Quoted alone, "100%" would be taken for a certainty. */
const ofFutures = (share) =>
  share === 1 ? `all ${count(settings.replicates)} futures` : `${chance(share)} of futures`;

/** The worst case comes first. */
function rangeInWords(scope, who) {
  const found = decisions.filter((row) => row.scope === scope && thresholdOf(row) === thresholds[0]);
  if (found.length === 0) return false;
  const [worst, best] = [highest(found, (row) => -row.above), highest(found, (row) => row.above)];
  const opening = `In ${finalYear}, ${who} is above ${thresholds[0]} in ${ofFutures(worst.above)}`;
  if (found.length === 1) return `${opening} ${caseOf(worst)}. `;
  if (worst.above === best.above) return `${opening} under every plan${acrossVariants ? " and variant" : ""}. `;
  return `${opening} at worst, ${caseOf(worst)}, and in ${ofFutures(best.above)} at best, ${caseOf(best)}. `;
}

function chanceCell(row) {
  const same = (other) =>
    ["variant", "plan", "scope", "reference", "threshold"].every((key) => other[key] === row[key]);
  const { throughout } = finalChances.find(same);
  return [
    h("span", {}, chance(row.above), row.mc_error > 1e-9 && ` ± ${inPoints(row.mc_error)}`),
    throughout < row.above && small(`${chance(throughout)} in every year`),
  ];
}

function outcomes(found, byScope) {
  const plans = distinct(found, (row) => row.plan);
  const body = groups(found, (row) => JSON.stringify([row.plan, row.variant, row.scope]))
    .map(([, own]) => own)
    .sort(([one], [other]) => plans.indexOf(one.plan) - plans.indexOf(other.plan))
    .map((own) => [
      own[0].plan,
      ...(acrossVariants ? [own[0].variant] : []),
      ...(byScope ? [SCOPES.get(own[0].scope) ?? own[0].scope] : []),
      tonnes(own[0].mean_catch),
      withLimits({ ...own[0], estimate: own[0].status }, besideLevels),
      ...thresholds.map((words) => chanceCell(own.find((row) => thresholdOf(row) === words))),
    ]);
  const headings = [
    "Plan",
    ...(acrossVariants ? ["If the truth is"] : []),
    ...(byScope ? ["Feature"] : []),
    ["Mean catch", "a year"],
    [`Biomass in ${finalYear}`, "of B0"],
    ...thresholds.map((words) => [`Above ${words}`, `in ${finalYear}`]),
  ];
  return [
    table(headings, body, { style: "cards" }),
    aside(
      "Catch and biomass are medians, and ranges are 95% limits. ± is the Monte Carlo standard error. ",
      `A chance of 100% held in all ${several(settings.replicates, "future")}, which does not make it certain. `,
      "A rate or a rule knows the true stock here, so these results leave out errors of assessment.",
      overrunInWords,
    ),
  ];
}

function largestLimits() {
  const solved = records("largest_catch.csv");
  const inWords = (limit) =>
    limit === null ? "None: not even closing is enough" : limit === Infinity ? "Any" : tonnes(Math.floor(limit));
  return (
    solved.length > 0 && [
      h("h3", {}, "The largest constant catch limit"),
      table(
        ["Variant", `To be above, in ${finalYear}`, "With probability", "Largest limit"],
        solved.map((row) => [row.variant, thresholdOf(row), exactPercent(row.probability), inWords(row.limit)]),
      ),
    ]
  );
}

function byPlan(title, found, y, column, more) {
  const tracks = groups(found, (row) => row.plan);
  return {
    title,
    x: yearAxis(),
    y,
    layers: [
      tracks.map(([plan, years], i) =>
        line(
          plan,
          years.map((row) => [row.year, row[column]]),
          nthStyle(i),
        ),
      ),
      more,
    ],
    data: [
      [["Year", y.name], ...tracks.map(([plan]) => plan)],
      () => tracks[0][1].map(({ year }, i) => [year, ...tracks.map(([, years]) => y.format(years[i][column]))]),
    ],
  };
}

const thresholdLines = () =>
  levels.length > 0 && keyedGuides(`Thresholds: ${levels.map(exactPercent).join(", ")}`, "y", levels);

const projectedAxis = { ...statusAxis(), format: besideLevels };

const planFan = ([plan, years]) => ({
  title: `Biomass under “${plan}”`,
  x: yearAxis(),
  y: projectedAxis,
  layers: [
    line(
      "Median",
      years.map((row) => [row.year, row.estimate]),
    ),
    band(
      "95% of futures",
      years.map((row) => [row.year, row.lower, row.upper]),
    ),
    thresholdLines(),
  ],
  data: [
    ["Year", ["Median", "of B0"], "Lower", "Upper"],
    () => years.map((row) => [row.year, ...[row.estimate, row.lower, row.upper].map(besideLevels)]),
  ],
});

function yearByYear(variant) {
  const own = (found) => ofStock(found).filter((row) => row.variant === variant);
  const [status, caught] = ["status", "catch"].map((name) => own(projected).filter((row) => row.quantity === name));
  const chances = groups(own(probabilities), thresholdOf);
  const alwaysAbove = chances.filter(([, found]) => found.every((row) => row.above === 1));
  const y = shareAxis("Share of futures (%)", { format: chance, max: 1 });
  return [
    acrossVariants && [
      h("h3", {}, `If “${variant}” is the truth`),
      h("p", { class: "showing", hidden: true }, `Showing variant ${variant}.`),
    ],
    charts(
      figure(byPlan("Median biomass", status, projectedAxis, "estimate", thresholdLines())),
      figure(byPlan("Median catch", caught, tonnesAxis("Catch"), "estimate")),
    ),
    alwaysAbove.length > 0 &&
      paragraph(
        `In the ${several(settings.replicates, "future")} simulated, no plan left the whole stock below ${alwaysAbove.map(([words]) => words).join(" or ")}, which leaves room for a risk of up to ${percent(about.unseenRisk)}.`,
      ),
    smallCharts(
      chances
        .filter((one) => !alwaysAbove.includes(one))
        .map(([words, found]) => byPlan(`Chance of being above ${words}`, found, y, "above")),
    ),
    drawer("Show the range of futures under each plan", () =>
      smallCharts(groups(status, (row) => row.plan).map(planFan)),
    ),
  ];
}

const ofFeatures = decisions.filter(({ scope }) => scope !== "stock");
const variantNames = `${acrossVariants ? "variants" : "variant"} ${listed(variants.map((name) => `“${name}”`))}`;

show(
  `${about.kind === "decision" ? "Decision table" : "Projection"}: ${several(settings.replicates, "replicate")} of ${several(settings.years, "year")}, ${restsOn(variantNames)}.`,
  warnings(),
  section(
    "answer",
    `The stock in ${finalYear}`,
    ifTablesChanged(),
    lead(rangeInWords("stock", "the stock"), rangeInWords("every_feature", "every feature")),
    outcomes(ofStock(decisions), false),
    largestLimits(),
  ),
  section("years", "The stock, year by year", variants.map(yearByYear)),
  ofFeatures.length > 0 && section("features", `Each feature in ${finalYear}`, outcomes(ofFeatures, true)),
  provenance(),
);
