// Numbers and lists in words, the same in every locale.
import { statedPoints } from "./limit.js";

const MISSING = "–";
const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const threeDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const allDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });
const conjunction = new Intl.ListFormat("en-GB");

const orMissing = (format) => (value) => (Number.isFinite(value) ? format(value) : MISSING);

/** The upper limit of something that the data hardly bound can have hundreds of digits. */
const isVast = (value) => Math.abs(value) >= 1e12;

const fixed = (value, places) => (isVast(value) ? value.toExponential(1) : value.toFixed(places));

export const count = orMissing((value) => (isVast(value) ? fixed(value) : whole.format(Math.round(value) || 0)));

export const number = orMissing((value) => {
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(2);
  return Math.abs(value) >= 100 ? count(value) : threeDigits.format(value);
});

/** For axes and thresholds, which are round already. */
export const exact = orMissing((value) => allDigits.format(value));

export const decimals = (places) => orMissing((value) => value.toFixed(places));

export const tonnes = orMissing((value) => `${value > 1e-6 && value < 0.5 ? "<1" : count(value)}\u00a0t`);

export const percent = orMissing((share) => `${fixed(Math.round(1000 * share) / 10, 1)}%`);

/** Percentage points, for errors and differences. */
export const inPoints = orMissing((share) =>
  Math.abs(share) < 0.0005 && share !== 0 ? (100 * share).toPrecision(1) : (100 * share).toFixed(1),
);

export const exactPercent = orMissing((share) => `${exact(100 * share)}%`);

/** Never rounds a small risk to none, or a large one to certainty. */
export const chance = orMissing((share) => {
  if (share === 0 || share === 1) return `${100 * share}%`;
  if (share < 0.0005) return "<0.1%";
  return share >= 0.9995 ? ">99.9%" : percent(share);
});

/** With more decimals if need be, so that a share just short of a mark is never rounded up to it. */
export const beside = (marks, fewestPlaces) =>
  orMissing((share) => {
    let places = fewestPlaces;
    const rounded = () => fixed(100 * share, places);
    while (places < 5 && marks.some((mark) => share < mark && Number(rounded()) >= 100 * mark - 1e-9)) places++;
    return `${rounded()}%`;
  });

const REFERENCE_POINTS = [0.1, 0.2, 0.3, statedPoints()?.limit, statedPoints()?.target].filter(Boolean);

/** A share of B0, which unlike a chance may be over 100%. */
export const ofB0 = beside(REFERENCE_POINTS, 1);

export const roughlyOfB0 = beside(REFERENCE_POINTS, 0);

/** A chance, for prose. */
export const roughly = orMissing((share) =>
  share > 0.01 && share < 0.99 ? `${Math.round(100 * share)}%` : chance(share),
);

export const several = (n, one, many = `${one}s`) => `${count(n)} ${n === 1 ? one : many}`;

export const listed = (names, most = 5) =>
  conjunction.format(names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} others`] : names);
