// The report of `roughy stress`: how wrong each assumption can be before each strategy fails.
import { axis, shareAxis } from "./axes.js";
import { smallCharts } from "./chart.js";
import { aside, drawer, h, lead, paragraph, section, small, tag } from "./dom.js";
import { exact, exactPercent, listed, number, percent, several } from "./format.js";
import { ifTablesChanged, provenance, show, warnings } from "./frame.js";
import { BLUE, RED, line, points } from "./layers.js";
import { groups, records, settings } from "./store.js";
import { table } from "./table.js";

const AMBER = "#f0c33c";

const found = records("stress.csv");
const breaks = (point) => point.breaks_at !== null;
const byStrategy = groups(found, (point) => point.strategy);
const failsAnyway = ([, own]) => own[0].breaks_at === 0;
const tested = found.filter((point) => point.breaks_at !== 0);

function interval({ scale, lower, upper }) {
  if (lower === null || scale === "switch") return false;
  const written = scale === "share" ? exactPercent : exact;
  return `${written(lower)} ${upper === null ? "or more" : `to ${written(upper)}`}`;
}

function verdictOn(entry) {
  const [strategy, own] = entry;
  const broken = own.filter(breaks);
  if (failsAnyway(entry)) {
    return [h("b", {}, `“${strategy}” fails even with nothing wrong`), `, on: ${own[0].objectives}.`];
  }
  return [
    h("b", {}, `“${strategy}” fails under ${broken.length} of the ${several(own.length, "assumption")}`),
    ", within the ranges that were tried.",
    own.some(({ lower }) => lower === 0) &&
      " Even with nothing wrong, or little, it is too close to its objectives to tell.",
  ];
}

function strategyTable(own) {
  const body = [...own.filter(breaks), ...own.filter((point) => !breaks(point))].map((point) => [
    [point.answer[0].toUpperCase() + point.answer.slice(1), point.note && small(point.note)],
    interval(point) || "",
    point.objectives ?? "",
  ]);
  return table(["The strategy…", ["Breaking point", "Monte Carlo interval"], "What fails first"], body, {
    style: "words cards",
  });
}

/** One bar for each strategy: shown to hold, then too close to tell, then shown to fail. */
function bars(own) {
  const [{ measure, scale, tested_to: end }] = own;
  const written = scale === "share" ? percent : number;
  const band = (name, colour, ends) =>
    line(
      name,
      own.flatMap((point, i) => {
        const [from, to] = ends(point);
        return to > from
          ? [
              [from, i],
              [to, i],
              [null, null],
            ]
          : [];
      }),
      { colour, width: 11 },
    );
  return {
    title: measure,
    note: own.some(({ note }) => note) && "See the note in the strategies' tables.",
    height: 76 + 26 * own.length,
    x: (scale === "share" ? shareAxis : axis)(`How far wrong (${scale === "share" ? "%" : "years or cm"})`, {
      min: 0,
      max: end,
      interval: end / 4,
    }),
    y: { categories: own.map(({ strategy }) => strategy), format: (i) => own[i].strategy },
    layers: [
      band("Holds", BLUE, ({ lower }) => [0, lower ?? end]),
      band("Too close to tell", AMBER, ({ lower, upper }) => [lower ?? end, upper ?? end]),
      band("Fails", RED, ({ upper }) => [upper ?? end, end]),
      points(
        "Breaking point",
        own.flatMap((point, i) => (breaks(point) ? [[point.breaks_at, i]] : [])),
        { colour: "#000", symbol: "diamond", size: 14 },
      ),
    ],
    data: [
      ["Strategy", "Breaks at", "Interval"],
      () => own.map((point) => [point.strategy, written(point.breaks_at), interval(point) || ""]),
    ],
  };
}

function chartSection() {
  const soonest = ([, own]) => Math.min(...own.map((point) => (point.breaks_at ?? Infinity) / point.tested_to), 2);
  const drawn = groups(tested, (point) => point.assumption)
    .filter(([, own]) => own[0].scale !== "switch")
    .sort((one, other) => soonest(one) - soonest(other));
  const eventful = drawn.filter(([, own]) => own.some(({ lower }) => lower !== null));
  const calm = drawn.filter((entry) => !eventful.includes(entry));
  return (
    drawn.length > 0 &&
    section(
      "bars",
      "How wrong each assumption can be",
      paragraph("The left of each bar is the assumption as it stands. Further right, it is more wrong."),
      smallCharts(eventful.map(([, own]) => bars(own))),
      calm.length > 0 &&
        drawer(`Show the ${several(calm.length, "assumption")} under which nothing failed`, () =>
          smallCharts(calm.map(([, own]) => bars(own))),
        ),
    )
  );
}

const leftOut = Object.entries(settings.left_out).map(([name, reason]) => `${name}, as ${reason}`);

show(
  `Stress test of ${several(byStrategy.length, "strategy", "strategies")}, from operating model “${settings.operating_model}”: ${several(settings.replicates, "replicate")} of ${several(settings.years, "year")} at each level.`,
  warnings(),
  section(
    "answer",
    "The answer",
    ifTablesChanged(),
    byStrategy.map((entry) => lead(verdictOn(entry))),
    aside(
      "One assumption is wrong at a time, and two together would break a strategy sooner. ",
      "A breaking point says how wrong an assumption can be, and nothing of how likely that is.",
    ),
  ),
  chartSection(),
  byStrategy
    .filter((entry) => !failsAnyway(entry))
    .map(([strategy, own], i) => section(`strategy-${i}`, `“${strategy}”`, strategyTable(own))),
  provenance(
    table(
      ["Objective", "What it asks"],
      settings.objectives.map(({ title, requirement, footing }) => [
        [title, footing === "recalled" && tag("recalled")],
        requirement,
      ]),
      { style: "words" },
    ),
    aside(
      `Intervals are those of ${exactPercent(settings.confidence)} confidence, widened to the levels that were tried. `,
      leftOut.length > 0 && `Not turned: ${listed(leftOut, leftOut.length)}.`,
    ),
  ),
);
