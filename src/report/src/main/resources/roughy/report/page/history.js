// An assessment's account of the stock: biomass, catch, year classes and ogives.
import { axis, cutShort, spanAxis, statusAxis, yearAxis } from "./axes.js";
import { charts, figure, smallCharts } from "./chart.js";
import { h, section } from "./dom.js";
import { CENTRE, quantity, quantityAxis } from "./estimates.js";
import { band, guides, line, referencePoints } from "./layers.js";
import { groups, records } from "./store.js";

const series = records("series.csv");
const seriesOf = (name, scope = "stock") => series.filter((row) => row.quantity === name && row.scope === scope);

function curve(found, key, x, y, more) {
  const { ceiling, ...scale } = cutShort(y, found);
  return {
    x,
    ...scale,
    layers: [
      line(
        CENTRE,
        found.map((row) => [row[key], row.estimate]),
      ),
      found.some(({ lower, upper }) => upper !== lower) &&
        band(
          "95% interval",
          found.map((row) => [row[key], row.lower, row.upper]),
          { ceiling },
        ),
      more,
    ],
    data: [
      [x.name, [CENTRE, y.name], "Lower", "Upper"],
      () => found.map((row) => [row[key], ...[row.estimate, row.lower, row.upper].map(y.format)]),
    ],
  };
}

/** From just before the first catch: a model may start a century earlier, to let year classes grow up. */
function byYear(name, scope) {
  const firstCatch = seriesOf("catch").find((row) => row.estimate > 0)?.year ?? -Infinity;
  const found = seriesOf(name, scope).filter((row) => row.year >= firstCatch - 5);
  return name === "status"
    ? curve(found, "year", yearAxis(), statusAxis(), referencePoints("y"))
    : curve(found, "year", yearAxis(), quantityAxis(name, { min: 0 }));
}

export const stockSection = () =>
  section(
    "stock",
    "The stock",
    charts(
      ["status", "biomass", "catch", "exploitation"].map((name) =>
        figure({ id: `series-${name}`, title: quantity(name).title, ...byYear(name, "stock") }),
      ),
    ),
  );

export function featuresSection() {
  const names = [...new Set(series.map(({ scope }) => scope))].filter((scope) => scope !== "stock");
  const panels = (name) => smallCharts(names.map((scope) => ({ title: `${scope}: ${name}`, ...byYear(name, scope) })));
  return (
    names.length > 0 &&
    section(
      "features",
      "Biomass by feature",

      panels("status"),
      panels("biomass"),
    )
  );
}

export function biologySection() {
  const yearClasses = seriesOf("year_class_strength");
  const strength = axis("Strength (1 is average)", { min: 0 });
  const ogives = groups(records("ogives.csv"), ({ ogive }) => ogive).map(([name, found]) =>
    figure({
      title: `Ogive: ${name}`,
      ...curve(
        found,
        "x",
        spanAxis(found[0].by === "age" ? "Age (years)" : "Length (cm)"),
        axis("Proportion (1 is all)", { min: 0, max: ({ max }) => (max <= 1 ? 1 : null) }),
      ),
    }),
  );
  return section(
    "biology",
    "Year classes and ogives",
    charts(
      yearClasses.every(({ estimate, lower, upper }) => estimate === 1 && lower === upper)
        ? h("p", { id: "year-classes", class: "quiet" }, "Every year class is taken to be of average strength.")
        : figure({
            id: "year-classes",
            title: "Year-class strength",
            ...curve(yearClasses, "year", yearAxis("Year spawned"), strength, guides("y", [1])),
          }),
      ogives,
    ),
  );
}
