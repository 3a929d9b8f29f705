// The report of `roughy reference-points`.
import { fromPosterior, ofVariant, overrunInWords, restsOn } from "./basis.js";
import { aside, lead, section } from "./dom.js";
import { chance, exactPercent, number, ofB0, tonnes } from "./format.js";
import { ifTablesChanged, provenance, show, warnings } from "./frame.js";
import { records, settings } from "./store.js";
import { table } from "./table.js";

const referenceRows = records("reference_points.csv");
const estimateOf = (name) => referenceRows.find((row) => row.quantity === name)?.estimate;
const fineShare = (share) => (share === null ? number(share) : `${number(100 * share)}%`);

const POINTS = new Map([
  ["b0", ["Unfished biomass, B0", tonnes]],
  ["status", ["Biomass as last assessed, of B0", ofB0]],
  ["msy", ["Maximum sustainable yield, MSY", tonnes]],
  ["msy_share", ["MSY, of B0", fineShare]],
  ["msy_rate", ["The rate that gives MSY", number]],
  ["msy_status", ["BMSY, of B0", ofB0]],
  ["msy_biomass", ["BMSY", tonnes]],
  ["status_over_msy_status", ["Biomass as last assessed, over BMSY", belowOrAboveOne]],
  ["mcy", ["Maximum constant yield, MCY", tonnes]],
  ["mcy_share", ["MCY, of B0", fineShare]],
  ["mcy_status", ["Mean biomass under MCY, of B0", ofB0]],
  ["mcy_risk", [`Years below ${exactPercent(settings.limit)} of B0 under MCY`, chance]],
  ["cay_rate", ["The best constant rate", number]],
  ["cay", ["Current annual yield, CAY", tonnes]],
  ["may", ["Maximum average yield, MAY", tonnes]],
  ["may_share", ["MAY, of B0", fineShare]],
  ["may_status", ["Mean biomass under MAY, of B0", ofB0]],
  ["may_risk", [`Years below ${exactPercent(settings.limit)} of B0 under MAY`, chance]],
]);

/** A stock just below BMSY is never rounded up to it. */
function belowOrAboveOne(ratio) {
  return ratio > 0.999 && ratio < 1 ? "0.999" : number(ratio);
}

function described(quantity) {
  const [, kind, target] = quantity.match(/^(rate|yield)\[(.+)]$/) ?? [];
  if (kind === "rate") return [`The rate that holds the stock at ${target}% of B0`, number];
  if (kind === "yield") return [`The yield at ${target}% of B0`, tonnes];
  return POINTS.get(quantity) ?? [quantity, number];
}

function pointsTable(found) {
  const columns = fromPosterior ? ["estimate", "lower", "upper"] : ["estimate"];
  const body = found.map((row) => {
    const [words, format] = described(row.quantity);
    return [words, ...columns.map((column) => format(row[column]))];
  });
  return table(
    ["Quantity", ...(fromPosterior ? ["Median", ["Lower", "95% limit"], ["Upper", "95% limit"]] : ["Estimate"])],
    body,
  );
}

const simulated = referenceRows.filter(({ quantity }) => /^(mcy|cay|may)/.test(quantity));

show(
  `Reference points ${restsOn(ofVariant)}.`,
  warnings(),
  section(
    "answer",
    "In equilibrium",
    ifTablesChanged(),
    lead(
      `The maximum sustainable yield is ${tonnes(estimateOf("msy"))} a year, from a stock at ${ofB0(estimateOf("msy_status"))} of B0. `,
      `As last assessed, the stock is at ${ofB0(estimateOf("status"))}.`,
    ),
    pointsTable(referenceRows.filter((row) => !simulated.includes(row))),
    aside(
      "These suppose average recruitment and perfect knowledge, so MSY is not a safe catch limit. A rate is an exploitation rate, or F under Baranov timing.",
      overrunInWords,
    ),
  ),
  simulated.length > 0 &&
    section(
      "yields",
      "With random year classes and errors of assessment",
      pointsTable(simulated),
      aside(
        `Each is the harvest with the most catch that leaves the stock below ${exactPercent(settings.limit)} of B0 in at most ${exactPercent(settings.risk)} of years. `,
        "The method is that of Francis (1992) as recalled, and has not been checked against that paper.",
      ),
    ),
  provenance(),
);
