// What every report has: its warnings, its contents and where it came from.
import { drawCharts } from "./chart.js";
import { aside, bullets, drawer, h, paragraph, section } from "./dom.js";
import { about, tablesChanged } from "./store.js";
import { table } from "./table.js";

/** In the order in which they are shown. Any other kind is shown as "other". */
const WARNING_KINDS = new Map([
  ["changed_tables", "Changed tables"],
  ["changed_inputs", "Changed inputs"],
  ["best_case", "A best case"],
  ["faulty_criteria", "Criteria with known faults"],
  ["release", "Earlier release"],
  ["failed_refits", "Failed assessments"],
  ["posterior", "Poor posterior"],
  ["replicates", "Too few replicates"],
  ["shortcut", "Shortcut estimator"],
  ["criteria", "Edited criteria"],
  ["other", "Caution"],
  ["assumed", "Assumed, not measured"],
]);

export function warnings(more = []) {
  const all = [...about.warnings, ...more];
  const items = [...WARNING_KINDS].flatMap(([kind, title]) => {
    const texts = all
      .filter((warning) => (WARNING_KINDS.has(warning.kind) ? warning.kind : "other") === kind)
      .map((warning) => warning.text);
    return texts.length === 0 ? [] : [[h("b", {}, `${title}. `), texts.length === 1 ? texts : bullets(texts)]];
  });
  return items.length > 0 && section("warnings", "Warnings", bullets(items));
}

/** The warnings can fill a screen, so they follow the answer, which names each kind beside its opening words. */
function leadWithAnswer(main) {
  const [warned, answer] = ["#warnings", "section:not(#warnings)"].map((selector) => main.querySelector(selector));
  if (!warned) return;
  const kinds = [...warned.querySelectorAll(":scope > ul > li > b")].map((title) => title.textContent);
  const opening = [...answer.querySelectorAll(".lead")].at(-1) ?? answer.firstChild;
  opening.after(
    h(
      "p",
      { id: "warned" },
      h("a", { href: "#warnings" }, "Read the warnings before relying on this:"),
      " ",
      h("b", {}, kinds),
    ),
  );
  answer.after(warned);
}

/** For an answer, which may be quoted without the warnings. */
export const ifTablesChanged = () =>
  tablesChanged &&
  paragraph(
    h("b", { class: "tag" }, "The tables behind this answer no longer match the manifest, so it may be false."),
  );

export function provenance(...content) {
  const inputs = about.inputs.map(([path, hash]) => [path, h("span", { class: "hash" }, hash)]);
  return section(
    "about",
    "About these results",
    content,
    paragraph(
      `Made by Roughy ${about.version} with seed ${about.seed}. `,
      "The folder that came with this report holds every table in full, as CSV, and a copy of the inputs.",
    ),
    drawer("Input files and their hashes", () => table(["File", "SHA-256"], inputs, { style: "words" })),
  );
}

/** Fills the page, and puts a list of its sections under the subtitle. */
export function show(subtitle, ...content) {
  const main = h("main", {}, aside(subtitle), content);
  leadWithAnswer(main);
  const links = [...main.querySelectorAll("section")].map((part) =>
    h("a", { href: `#${part.id}` }, part.firstChild.textContent),
  );
  main.firstChild.after(h("nav", { "aria-label": "Contents" }, links));
  document.querySelector("main").replaceWith(main);
  drawCharts();
  document.body.dataset.ready = "true";
}
