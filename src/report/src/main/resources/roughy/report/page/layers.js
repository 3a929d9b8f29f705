// What a chart can draw. A layer holds an ECharts series and, if it has a name, an entry for the key.
import { h } from "./dom.js";
import { statedPoints } from "./limit.js";
import { NUMBER_COLOUR } from "./numbering.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Yellow is left out, as too faint. */
export const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
export const [BLUE, RED] = PALETTE;
export const GREY = "#707a85";

/** Written as rgba(), which ECharts saves as a colour and an opacity. LibreOffice draws eight hex digits black. */
export const FAINT_GREY = "rgba(112, 122, 133, 0.53)";
const FAINT_GREEN = "rgba(0, 158, 115, 0.15)";

const BROWN = "#5c2400";

const DASHES = ["solid", "dashed", "dotted"];
const SYMBOLS = { circle: "●", triangle: "▲", rect: "■", diamond: "◆" };

/** Colour never stands alone: lines differ in their dashes, and points in their shapes. */
export const nthStyle = (n) => ({
  colour: PALETTE[n % PALETTE.length],
  dash: DASHES[n % DASHES.length],
  symbol: Object.keys(SYMBOLS)[n % 4],
});

const keyEntry = (name, kind, style, glyph) => name && h("span", {}, h("i", { class: kind, style }, glyph), name);

const numberKey = (name, number) => keyEntry(name, "dot", `color: ${NUMBER_COLOUR}`, `${number}.`);

export function line(name, data, { colour = BLUE, dash = "solid", width = 2, keyed = true, number } = {}) {
  return {
    number,
    key:
      keyed &&
      (number
        ? numberKey(name, number)
        : keyEntry(name, "line", `border-top: ${Math.max(width, 1)}px ${dash} ${colour}`)),
    series: {
      type: "line",
      name,
      data,
      color: colour,
      showSymbol: data.length === 1,
      lineStyle: { type: dash, width },
      tooltip: { show: Boolean(name) },
    },
  };
}

/** Rows are x, lower and upper. The outline runs out along one edge and back along the other. */
export function band(name, data, { colour = BLUE, opacity = 0.18, shown = opacity, ceiling = Infinity } = {}) {
  // A point far off the scale would spoil the whole outline.
  const known = data
    .map(([x, lower, upper]) => [x, lower, Math.min(upper ?? Infinity, ceiling)])
    .filter((row) => row.every(Number.isFinite));
  const outline = [...known.map(([x, lower]) => [x, lower]), ...known.map(([x, , upper]) => [x, upper]).reverse()];
  const layer = line("", outline, { colour, width: 0 });
  return {
    key: known.length > 0 && keyEntry(name, "band", `background: ${colour}; opacity: ${shown}`),
    series: { ...layer.series, areaStyle: { opacity }, symbol: "none", silent: true },
  };
}

/** A row's third cell, if any, labels its point. */
export function points(
  name,
  data,
  { colour = BLUE, symbol = "circle", size = 8, opacity = 1, keyed = true, number } = {},
) {
  return {
    number,
    key:
      keyed && (number ? numberKey(name, number) : keyEntry(name, "dot", `color: ${colour}`, SYMBOLS[symbol] ?? "○")),
    series: {
      type: "scatter",
      name,
      data: data.map((row) => ({
        value: row.slice(0, 2),
        symbolSize: typeof size === "function" ? size(row) : size,
        label: { show: typeof row[2] === "string", formatter: () => row[2] },
      })),
      color: colour,
      symbol,
      itemStyle: { opacity },
      label: { position: "top", color: "#1c2733", textBorderColor: "#fff", textBorderWidth: 2 },

      z: 4,
    },
  };
}

/** Each segment is a pair of points. */
export const whiskers = (segments, colour = GREY) =>
  line(
    "",
    segments.flatMap(([from, to]) => [from, to, [to[0], null]]),
    { colour, width: 1 },
  );

/** Straight lines across the chart, at these values on the axis, x or y. */
export function guides(axis, values, { colour = GREY, dash = "dashed" } = {}) {
  const markLine = {
    data: values.map((value) => ({ [`${axis}Axis`]: value })),
    label: { show: false },
    precision: 9,
    symbol: "none",
    silent: true,
    lineStyle: { color: colour, type: dash },
  };
  return { series: { type: "line", data: [], markLine } };
}

export const keyedGuides = (name, axis, values, { colour = GREY, dash = "dashed" } = {}) => ({
  ...guides(axis, values, { colour, dash }),
  key: line(name, [], { colour, dash, width: 1.5 }).key,
});

/** A study's own limit and target, or else those of New Zealand, on the axis that shows status. */
export function referencePoints(axis, model) {
  const stated = statedPoints(model);
  if (stated) {
    return [
      keyedGuides(`Target, ${stated.targetWords}`, axis, [stated.target], { colour: "#007a59" }),
      keyedGuides(`Limit, ${stated.limitWords}`, axis, [stated.limit], { colour: BROWN, dash: "solid" }),
    ];
  }
  const range = [{ [`${axis}Axis`]: 0.3 }, { [`${axis}Axis`]: 0.5 }];

  return [
    {
      key: keyEntry("Target range, 30–50%", "band", `background: ${FAINT_GREEN}`),
      series: { type: "line", data: [], markArea: { silent: true, itemStyle: { color: FAINT_GREEN }, data: [range] } },
    },
    keyedGuides("Soft limit, 20%", axis, [0.2], { colour: BROWN }),
    keyedGuides("Hard limit, 10%", axis, [0.1], { colour: BROWN, dash: "solid" }),
  ];
}
