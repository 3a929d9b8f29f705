// History and the simulated future, as fans of quantiles.
import { roundedUp, statusAxis, tonnesAxis, yearAxis } from "./axes.js";
import { charts, figure } from "./chart.js";
import { drawnModel, leftOut, othersInGrey, showing, strategies, styleOf } from "./design.js";
import { section } from "./dom.js";
import { tonnes } from "./format.js";
import { BLUE, GREY, band, guides, line, referencePoints } from "./layers.js";
import { groups, highest, rows, settings } from "./store.js";

/** `column` is the quantity's place in a row of single replicates. */
export const STATUS = { name: "status", title: "Biomass", axis: statusAxis(), column: 2 };
const CATCH = { name: "catch", title: "Catch", axis: tonnesAxis("Catch"), column: 3 };

const backdrop = (quantity, model) => [
  quantity === STATUS && referencePoints("y", model),
  guides("x", [settings.first_year - 0.5]),
];

/** Rows of the year and its five quantiles. */
export const fanRows = (model, strategyName, scope, quantity) =>
  rows("fans", model.name, strategyName, scope, quantity);

export const medians = (fan) => fan.map((row) => [row[0], row[3]]);

function fanLayers(fan, colour, names) {
  return [
    line(names[0], medians(fan), { colour }),
    band(
      names[1],
      fan.map((row) => [row[0], row[2], row[4]]),
      { colour, opacity: 0.25, shown: 0.4 },
    ),
    band(
      names[2],
      fan.map((row) => [row[0], row[1], row[5]]),
      { colour },
    ),
  ];
}

/** A stock fished down fast has past catches that would flatten its future ones. */
function offTheScale(past, future) {
  const [year, , , peak] = highest(past, (row) => row[3]) ?? [];
  const room = 2 * Math.max(...future.map((row) => row[5]), past.at(-1)?.[3] ?? 0);
  if (!(room > 0 && peak > 2 * room)) return {};

  return {
    y: { ...CATCH.axis, max: roundedUp(room) },
    note: `The largest past catches are off the scale: ${tonnes(peak)} in ${year}.`,
  };
}

/** What {@link figure} needs, but for a title. */
export function fanChart(model, strategy, scope, quantity, withSingles) {
  const past = fanRows(model, "history", scope, quantity.name);
  const future = fanRows(model, strategy.name, scope, quantity.name);
  const singles = withSingles ? groups(rows("singles", model.name, strategy.name, scope), (row) => row[1]) : [];
  const { format, name } = quantity.axis;
  const single = (track, year) => format(track.find((row) => row[0] === year)?.[quantity.column]);
  return {
    x: yearAxis(),
    y: quantity.axis,
    ...(quantity === CATCH && offTheScale(past, future)),
    layers: [
      fanLayers(past, GREY, ["Past"]),
      fanLayers([...past.slice(-1), ...future], BLUE, ["Median future", "Half of futures", "90% of futures"]),
      singles.map(([, track], i) =>
        line(
          i === 0 ? "Single futures" : "",
          track.map((row) => [row[0], row[quantity.column]]),
          {
            colour: "#1c2733",
            width: 0.7,
          },
        ),
      ),
      backdrop(quantity, model),
    ],
    data: [
      [["Year", name], "5%", "25%", "Median", "75%", "95%", ...singles.map(([replicate]) => `Future ${replicate}`)],
      () =>
        [...past, ...future].map(([year, ...quantiles]) => [
          year,
          ...quantiles.map(format),
          ...singles.map(([, track]) => single(track, year)),
        ]),
    ],
  };
}

function everyStrategy(model, chosen, scope, quantity) {
  const tracks = strategies.map((strategy) => medians(fanRows(model, strategy.name, scope, quantity.name)));
  return figure({
    id: `median-${quantity.name}`,
    title: `${quantity.title} under every strategy`,
    note: `The median of the futures in each year.${othersInGrey}`,
    x: yearAxis(),
    y: quantity.axis,
    layers: [
      strategies.map((strategy, i) => line(strategy.label, tracks[i], styleOf(strategy, chosen))),
      quantity === STATUS && referencePoints("y", model),
    ],
    data: [
      [["Year", quantity.axis.name], ...strategies.map(({ label }) => label)],
      () => tracks[0].map(([year], i) => [year, ...tracks.map((track) => quantity.axis.format(track[i][1]))]),
    ],
  });
}

export function fansSection({ model: chosen, strategy, area }) {
  const model = drawnModel(chosen);
  const fans = [STATUS, CATCH].map((quantity) =>
    figure({
      id: `fan-${quantity.name}`,
      title: `${quantity.title} under ${strategy.inProse}`,
      ...fanChart(model, strategy, area.name, quantity, true),
    }),
  );
  return section(
    "futures",
    "Biomass and catch",
    showing({ model, area, chosenModel: chosen }),
    fanRows(model, strategy.name, area.name, "status").length === 0
      ? leftOut("quantiles.csv")
      : charts(
          fans,
          strategies.length > 1 &&
            [STATUS, CATCH].map((quantity) => everyStrategy(model, strategy, area.name, quantity)),
        ),
  );
}
