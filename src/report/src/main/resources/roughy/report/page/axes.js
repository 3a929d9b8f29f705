// Axes, each with its unit.
import { chance, count, exact, exactPercent, number, ofB0, percent } from "./format.js";

/** `tick` formats the axis and `format` a value. The rest goes to ECharts. */
export const axis = (name, more = {}) => ({ name, tick: exact, format: number, ...more });

export const shareAxis = (name, more = {}) => axis(name, { tick: exactPercent, format: percent, min: 0, ...more });

export const tonnesAxis = (name) => axis(`${name} (t)`, { format: count, min: 0 });

/** It spans the data exactly, so its ends are labelled only if they are round. */
export const spanAxis = (name, more = {}) => axis(name, { min: "dataMin", max: "dataMax", ...more });

export const yearAxis = (name = "Year", more = {}) =>
  spanAxis(name, { tick: String, format: String, minInterval: 1, ...more });

/** For points, which would be cut in half at the ends. */
export const paddedYearAxis = (name) => yearAxis(name, { min: ({ min }) => min - 1, max: ({ max }) => max + 1 });

/** To one significant digit, for the end of an axis. */
export function roundedUp(value) {
  const step = 10 ** Math.floor(Math.log10(value));
  return Math.ceil(value / step) * step;
}

const atLeast =
  (least) =>
  ({ max }) =>
    max >= least ? null : least;

/** Tall enough to show the target range. */
export const statusAxis = (name = "Biomass") => shareAxis(`${name} (% of B0)`, { format: ofB0, max: atLeast(0.6) });

/** Never so short that a trivial risk looks large. */
export const riskAxis = (name) =>
  shareAxis(name, { format: chance, max: ({ max }) => (max > 0.8 ? 1 : atLeast(0.1)({ max })) });

/** Where upper limits would flatten the estimates, the axis stops short of them, at its `ceiling`, and a note says so. */
export function cutShort(y, found) {
  const room = 3 * Math.max(...found.map((row) => row.estimate));
  // An upper limit that overflowed comes as a missing one.
  const runsOff = ({ lower, upper }) => lower !== null && (upper ?? Infinity) > 3 * room;
  if (!(room > 0 && found.some(runsOff))) return { y };
  const ceiling = roundedUp(room);
  return { y: { ...y, max: ceiling }, ceiling, note: "The 95% interval runs off the scale." };
}
