// Assessments side by side: their status, their histories and their estimates.
import { axis, cutShort, statusAxis, tonnesAxis, yearAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { compared, signed } from "./compared.js";
import { aside, drawer, h, lead, section, small } from "./dom.js";
import { inPoints, listed, roughlyOfB0 } from "./format.js";
import { band, line, referencePoints } from "./layers.js";
import { describeQuantity, isYearClass } from "./quantities.js";
import { groups, records, settings } from "./store.js";
import { table } from "./table.js";

const estimated = records("compared_estimates.csv");

const ofResult = (result, found) => found.filter((row) => row.result === result.name);
const ofStock = (quantity) => estimated.filter((row) => row.quantity === quantity && row.scope === "stock");
const limitsOf = ({ lower, upper }, format) =>
  format(lower) !== format(upper) && `${format(lower)} to ${format(upper)}`;

function statusInWords(result, year) {
  const [row] = ofResult(result, ofStock("status")).filter((one) => one.year === year);
  const limits = row && limitsOf(row, roughlyOfB0);
  return `${row ? roughlyOfB0(row.estimate) : "not estimated"} in ${result.inProse}${limits ? ` (${limits})` : ""}`;
}

function estimatesTable(found) {
  const body = groups(found, (row) => JSON.stringify([row.quantity, row.scope])).map(([, own]) => {
    const { quantity, scope, year } = own[0];
    const name = scope === "stock" ? quantity : `${quantity}[${scope}]`;
    const { title, unit, format, isShare } = describeQuantity(name, new Map());
    const cell = (row) => [
      format(row.estimate),
      limitsOf(row, format) && small(limitsOf(row, format)),
      Boolean(row.difference) &&
        small(`change ${signed(isShare ? inPoints : format, row.difference)}${isShare ? " points" : ""}`),
    ];
    return [
      [year === null ? title : `${title}, ${year}`, unit !== "value" && small(unit)],
      ...compared.map((result) => ofResult(result, own).map(cell)[0] ?? "–"),
    ];
  });
  return table(["Quantity", ...compared.map(({ name, estimate }) => [name, estimate])], body);
}

function historyChart(quantity, title, y, firstYear = -Infinity) {
  const found = ofStock(quantity).filter(({ year }) => year >= firstYear);
  const track = (result, ...columns) =>
    ofResult(result, found).map((row) => [row.year, ...columns.map((name) => row[name])]);
  const banded = compared.length <= 3 && ["status", "biomass"].includes(quantity);
  const { ceiling, ...scale } = banded ? cutShort(y, found) : { y };
  return figure({
    id: `series-${quantity}`,
    title,
    x: yearAxis(quantity === "year_class_strength" ? "Year spawned" : "Year"),
    ...scale,
    note: banded && `The bands are 95% intervals.${ceiling ? " One runs off the scale." : ""}`,
    layers: [
      compared.map((result) => [
        line(result.name, track(result, "estimate"), result.style),
        banded && band("", track(result, "lower", "upper"), { ...result.style, opacity: 0.12, ceiling }),
      ]),
      quantity === "status" && referencePoints("y"),
    ],
    data: [
      [["Year", y.name], ...compared.map(({ name }) => name)],
      () =>
        groups(found, ({ year }) => year)
          .sort(([one], [other]) => one - other)
          .map(([year, own]) => [year, ...compared.map((result) => y.format(ofResult(result, own)[0]?.estimate))]),
    ],
  });
}

export function comparedAssessments() {
  const year = settings.last_year;
  const from = Math.min(...ofStock("catch").flatMap((row) => (row.estimate > 0 ? [row.year] : [])), year) - 5;
  const latest = estimated.filter((row) => row.year === year && ["status", "biomass"].includes(row.quantity));
  const parameters = estimated.filter((row) => row.year === null && !isYearClass(row.quantity));
  const isHeadline = (row) => (row.year === null ? row.quantity === "b0" : row.scope === "stock");
  const beyond = compared.filter((result) => result.last_year > year);
  const varying = ofStock("year_class_strength").some(({ estimate }) => estimate !== 1);
  const byFeature = latest.filter((row) => !isHeadline(row));
  return {
    summary: [
      lead(
        h("b", {}, `Biomass in ${year}, as a share of B0, `),
        `is ${listed(
          compared.map((result) => statusInWords(result, year)),
          Infinity,
        )}.`,
        beyond.map((result) => ` By ${result.last_year} it is ${statusInWords(result, result.last_year)}.`),
      ),
      estimatesTable([...latest, ...parameters].filter(isHeadline)),
      aside(
        "Under each estimate are its 95% limits, and its change from the baseline. Assessments have no futures to pair, so a change has no error of its own, and a posterior's median moves a little from one sample to the next.",
      ),
    ],
    sections: [
      section(
        "stock",
        "The stock",
        charts(
          historyChart("status", "Status", statusAxis(), from),
          historyChart("biomass", "Biomass", tonnesAxis("Biomass"), from),
          historyChart("catch", "Catch", tonnesAxis("Catch"), from),
          varying &&
            historyChart("year_class_strength", "Year-class strength", axis("Strength (1 is average)", { min: 0 })),
        ),
      ),
      section(
        "estimates",
        "The estimates",
        estimatesTable(parameters),
        byFeature.length > 0 && drawer("Show each feature", () => estimatesTable(byFeature)),
      ),
    ],
  };
}
