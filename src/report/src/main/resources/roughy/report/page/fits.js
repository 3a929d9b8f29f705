// How well the model fits each data set.
import { axis, paddedYearAxis, spanAxis } from "./axes.js";
import { charts, figure, smallCharts } from "./chart.js";
import { aside, drawer, h, section } from "./dom.js";
import { decimals, number } from "./format.js";
import { BLUE, RED, guides, line, nthStyle, points, whiskers } from "./layers.js";
import { groups, records, sum } from "./store.js";

const MOST_PANELS = 6;
const residualAxis = axis("Residual (standard deviations)", {
  min: ({ min }) => Math.min(-3, Math.floor(min)),
  max: ({ max }) => Math.max(3, Math.ceil(max)),
});
const residualGuides = () => [guides("y", [0], { dash: "solid" }), guides("y", [-2, 2])];
const whereOf = ({ scope, sex }) => [scope !== "stock" && scope, sex !== "both" && sex].filter(Boolean).join(", ");
const classAxis = (kind) => spanAxis(kind === "length" ? "Length (cm)" : "Age (years)");

const fitTable = (found) => [
  [
    "Year",
    "Where",
    ...(found[0].class === null ? [] : [classAxis(found[0].kind).name]),
    "Observed",
    "Expected",
    "Residual",
  ],
  () =>
    found.map((row) => [
      row.year,
      whereOf(row) || "stock",
      ...(row.class === null ? [] : [row.class]),
      number(row.observed),
      number(row.expected),
      decimals(2)(row.residual),
    ]),
];

/** Many small charts wait in a drawer. */
const panels = (specs, what) =>
  specs.length > MOST_PANELS
    ? drawer(`Show each of the ${specs.length} ${what}`, () => smallCharts(specs))
    : smallCharts(specs);

function indexFits(found) {
  const places = groups(found, whereOf).sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }));
  const specs = places.map(([where, own]) => ({
    title: where || "Observed and expected",
    x: paddedYearAxis(),
    y: axis("Index (the data's units)", { min: 0 }),
    layers: [
      whiskers(
        own.map((row) => [
          [row.year, row.lower],
          [row.year, row.upper],
        ]),
      ),
      points(
        "Observed, with 95% limits",
        own.map((row) => [row.year, row.observed]),
        { colour: "#000", size: 7 },
      ),
      line(
        "",
        own.map((row) => [row.year, row.expected]),
        { colour: RED, width: 1 },
      ),
      points(
        "Expected",
        own.map((row) => [row.year, row.expected]),
        { colour: RED, symbol: "diamond" },
      ),
    ],
    data: fitTable(own),
  }));
  const residuals = figure({
    title: "Residuals",
    x: paddedYearAxis(),
    y: residualAxis,
    layers: [
      places.map(([where, own], i) =>
        points(
          where,
          own.map((row) => [row.year, row.residual]),
          nthStyle(i),
        ),
      ),
      residualGuides(),
    ],
    data: fitTable(found),
  });
  return places.length === 1 ? charts(figure(specs[0]), residuals) : [panels(specs, "places"), charts(residuals)];
}

function classFit(title, found) {
  const { kind } = found[0];
  const name =
    { mature_at_age: "Proportion mature (0 to 1)", length_at_age: "Length (cm)" }[kind] ??
    "Proportion of fish (0 to 1)";
  const byClass = groups(found, (row) => row.class).sort(([one], [other]) => one - other);
  const mean = (column) => byClass.map(([x, own]) => [x, sum(own, (row) => row[column]) / own.length]);
  const observed = kind === "length_at_age" ? found.map((row) => [row.class, row.observed]) : mean("observed");
  return {
    title,
    x: classAxis(kind),
    y: axis(name, { min: 0 }),
    layers: [
      points("Observed", observed, { colour: "#000", size: 4, opacity: 0.7 }),
      line("Expected", mean("expected"), { colour: RED }),
    ],
    data: fitTable(found),
  };
}

function classResiduals(found) {
  const years = new Set(found.map(({ year }) => year));
  const x = classAxis(found[0].kind);
  if (years.size < 3 || found[0].kind === "length_at_age") {
    const spots = found.map((row) => [row.class, row.residual]);
    return figure({
      title: "Residuals",
      x,
      y: residualAxis,
      layers: [points("", spots, { size: 4 }), residualGuides()],
      data: fitTable(found),
    });
  }
  const size = (row) => Math.min(20, 6 * Math.sqrt(Math.abs(row[2])));
  const bubbles = (sign) =>
    found.filter((row) => sign * row.residual > 0).map((row) => [row.class, row.year, row.residual]);
  return figure({
    title: "Residuals",
    note: "A mark's area is the size of its Pearson residual, up to 11.",
    x,
    y: paddedYearAxis(),
    layers: [
      points("More than expected", bubbles(1), { colour: BLUE, size, opacity: 0.6 }),
      points("Fewer", bubbles(-1), { colour: RED, symbol: "diamond", size, opacity: 0.6 }),
    ],
    data: fitTable(found),
  });
}

function compositionFits(found) {
  const byFish = found[0].kind === "length_at_age";
  const samples = groups(found, (row) => [!byFish && row.year, whereOf(row)].filter(Boolean).join(", "));
  const together = byFish ? "All fish" : samples.length > 1 ? `Mean of ${samples.length} samples` : samples[0][0];
  return [
    charts(figure(classFit(together, found)), classResiduals(found)),
    samples.length > 1 &&
      panels(
        samples.map(([title, own]) => classFit(title, own)),
        "samples",
      ),
  ];
}

export function fitsSection() {
  const sets = groups(records("fits.csv"), (row) => JSON.stringify([row.series, row.kind])).map(([, found]) => found);
  return (
    sets.length > 0 &&
    section(
      "fits",
      "Fits to the data",
      aside("In a good fit the residuals show no pattern, and about 19 in 20 lie between −2 and 2."),
      sets.map((found) => [
        h("h3", {}, `${found[0].series} (${found[0].kind.replaceAll("_", " ")})`),
        found[0].kind === "index" ? indexFits(found) : compositionFits(found),
      ]),
    )
  );
}
