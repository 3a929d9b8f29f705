// The report of `roughy advise`.
import { tonnesAxis, yearAxis } from "./axes.js";
import { fromPosterior, ofVariant, overrunInWords, restsOn, withLimits } from "./basis.js";
import { charts, figure } from "./chart.js";
import { aside, h, lead, paragraph, section, small } from "./dom.js";
import { listed, ofB0, tonnes } from "./format.js";
import { ifTablesChanged, provenance, show, warnings } from "./frame.js";
import { line, nthStyle } from "./layers.js";
import { distinct, groups, records, settings } from "./store.js";
import { table } from "./table.js";

const advice = records("advice.csv");
const rules = distinct(advice, (row) => row.rule);
const advisedYears = distinct(advice, (row) => row.year);
const advised = (rule, year, quantity) =>
  advice.find((row) => row.rule === rule && row.year === year && row.quantity === quantity);

function statusInWords() {
  const status = advised(rules[0], advisedYears[0], "status");
  return (
    status &&
    paragraph(
      `The stock is put at ${ofB0(status.estimate)} of B0 in ${status.measured_in}`,
      status.lower !== null && ` (95% limits ${ofB0(status.lower)} to ${ofB0(status.upper)})`,
      ".",
    )
  );
}

function limitsByYear() {
  const limit = (rule, year) => advised(rule, year, "limit").estimate;
  return figure({
    id: "limits",
    title: "Catch limit under each rule",
    note: "Later years suppose that the earlier limits were taken, that year classes are average, and that nothing new is learnt.",
    x: yearAxis(),
    y: tonnesAxis("Catch limit"),
    layers: rules.map((rule, i) =>
      line(
        rule,
        advisedYears.map((year) => [year, limit(rule, year)]),
        nthStyle(i),
      ),
    ),
    data: [
      ["Year", ...rules],
      () => advisedYears.map((year) => [year, ...rules.map((rule) => tonnes(limit(rule, year)))]),
    ],
  });
}

function underRules() {
  const [first] = advisedYears;
  const body = rules.flatMap((rule) =>
    advisedYears.map((year) => [
      [rule, year === first && small(settings.rules?.[rule])],
      year,
      h("b", {}, tonnes(advised(rule, year, "limit").estimate)),
      ...(fromPosterior ? [withLimits(advised(rule, year, "limit_by_draw"), tonnes)] : []),
      [withLimits(advised(rule, year, "status"), ofB0), small(`in ${advised(rule, year, "status").measured_in}`)],
      withLimits(advised(rule, year, "vulnerable_biomass"), tonnes),
    ]),
  );
  const byDraw = fromPosterior ? [["Limit", "worked out for each draw"]] : [];
  const limits = rules.map((rule) => `${tonnes(advised(rule, first, "limit").estimate)} under “${rule}”`);
  return [
    lead(`The catch limit for ${first} is ${listed(limits, Infinity)}.`),
    statusInWords(),
    table(["Rule", "Year", "Catch limit", ...byDraw, ["Biomass", "of B0"], "Vulnerable biomass"], body, {
      style: "cards",
    }),
    aside(
      fromPosterior && "The catch limit is the rule applied to the medians. Ranges are 95% limits. ",
      "Each rule is applied to the whole stock, with no limit on change. This does not test whether a rule is safe; a study does.",
      overrunInWords,
    ),
    advisedYears.length > 1 && charts(limitsByYear()),
  ];
}

/** The limits are those after closures and caps, which advice.csv's are not. */
function underStrategy() {
  const limits = records("limits.csv");
  const isClosed = (row) => row.closed === "true";
  const inWords = (row) => (isClosed(row) ? "Closed" : row.limit === null ? "None of its own" : tonnes(row.limit));
  const byScope = groups(limits, (row) => row.scope);
  const [[, [stock]], ...features] = byScope;
  const closed = features.filter(([, [first]]) => isClosed(first)).map(([name]) => name);
  const steps = [
    ["Vulnerable biomass", "vulnerable_biomass"],
    ["What the rule gives, before any limit on change", "rule_catch"],
    ["The limit, before closures and caps", "limit"],
  ]
    .map(([words, quantity]) => [words, advised(settings.strategy, stock.year, quantity)?.estimate])
    .filter(([, value]) => Number.isFinite(value));
  return [
    lead(
      `Under “${settings.strategy}”, `,
      isClosed(stock)
        ? `the fishery is closed in ${stock.year}.`
        : `the catch limit for ${stock.year} is ${tonnes(stock.limit)}.`,
      !isClosed(stock) && closed.length > 0 && ` Closed: ${listed(closed, Infinity)}.`,
    ),
    statusInWords(),
    table(
      ["Catch limit", ...byScope[0][1].map(({ year }) => String(year))],
      byScope.map(([scope, years], i) => [i === 0 ? "Whole stock" : scope, ...years.map(inWords)]),
    ),
    aside("These hold until the next decision, which needs this folder's state.yaml."),
    h("h3", {}, "How the limit was reached"),
    paragraph(settings.rules[settings.strategy]),
    table(
      ["Step", String(stock.year)],
      steps.map(([words, value]) => [words, tonnes(value)]),
    ),
  ];
}

const isAdopted = settings.strategy !== undefined;

show(
  `Catch advice${isAdopted ? ` under strategy “${settings.strategy}”,` : ""} ${restsOn(ofVariant)}.`,
  warnings(),
  section("answer", "The advice", ifTablesChanged(), isAdopted ? underStrategy() : underRules()),
  provenance(),
);
