// A table, which saves as CSV or copies into a document.
import { h, small } from "./dom.js";
import { captionOf, download, saveButtons } from "./save.js";

/** A heading is a string, or a string and its small print. The first cell heads its row. */
export function table(headings, body, { style, chosen } = {}) {
  const titles = headings.map((heading) => [heading].flat());
  const isScoreboard = style?.includes("scoreboard");
  // As cards, only the first of a scoreboard's rows has the small print, which is long.
  const label = (i, row) =>
    titles[i]
      .slice(0, row > 0 && isScoreboard ? 1 : Infinity)
      .map((part) => part.textContent ?? part)
      .join(isScoreboard ? "\n" : ", ");
  const cell = (content, i, row) =>
    i === 0
      ? h("th", { scope: "row" }, content)
      : h("td", { "data-heading": style?.includes("cards") && label(i, row) }, h("div", {}, content));
  const head = titles.map(([title, ...detail]) => h("th", { scope: "col" }, title, detail.length > 0 && small(detail)));
  const element = h(
    "table",
    { class: style },
    h("thead", {}, h("tr", {}, head)),
    h(
      "tbody",
      {},
      body.map((row, i) =>
        h(
          "tr",
          { class: i === chosen && "chosen" },
          row.map((content, column) => cell(content, column, i)),
        ),
      ),
    ),
  );
  return [
    h("div", { class: "scroll" }, element),
    saveButtons([
      ["Save CSV", () => saveCsv(element)],
      ["Copy table", () => copyTable(element)],
    ]),
  ];
}

/** A cell's lines, as the page sets them. */
function linesOf(cell) {
  const textOf = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const text = [...node.childNodes].map(textOf).join("");
    return node.matches("small, div") ? `\n${text}\n` : text;
  };
  return textOf(cell)
    .split("\n")
    .map((text) => text.replace(/\s+/g, " ").trim())
    .filter(Boolean);
}

/** Whether a spreadsheet would run it. A signed value is safe, but in a heading, "-10%" is someone's name for something. */
function looksLikeFormula(text, cell) {
  const signedValue = cell.matches("td") ? /^[-+]\d[\d,.]*(e-?\d+)?%?$/ : /^-\d[\d,.]*(e-?\d+)?$/;
  return /^[=+\-@＝＋－＠']/.test(text) && !signedValue.test(text);
}

function plainRows(element) {
  return [...element.rows].map((row) =>
    [...row.cells].map((cell) => {
      const text = linesOf(cell).reduce(
        (all, next) => all + (!all ? "" : next.startsWith("±") ? " " : "; ") + next,
        "",
      );
      return looksLikeFormula(text, cell) ? `'${text}` : text;
    }),
  );
}

/** The small print that follows a table and its buttons. */
function noteBelow(element) {
  const below = element.parentElement.nextElementSibling.nextElementSibling;
  return below?.matches(".aside:not(.showing)") ? below.textContent : "";
}

const inQuotes = (text) => `"${text.replaceAll('"', '""')}"`;

function saveCsv(element) {
  const caption = captionOf(element);
  // In columns, since a line of title would stop the file being read as a table.
  const showing = caption.showing.replace(/^Showing |\.$/g, "");
  const note = [`Table: ${caption.title}.`, caption.note, noteBelow(element), caption.source].filter(Boolean).join(" ");
  const added = (i) =>
    (i === 0 ? [showing && "Showing", "Note"] : [showing, i === 1 ? note : ""]).slice(showing ? 0 : 1);
  const lines = plainRows(element).map((row, i) => [...row, ...added(i)].map(inQuotes).join(","));
  // Without the byte-order mark, Excel misreads letters such as ē.
  download(new Blob([`\ufeff${lines.join("\r\n")}\r\n`], { type: "text/csv" }), caption, "csv");
}

/** A word processor has none of the page's styles, so each cell carries its own. */
function forDocuments(element) {
  const { title, note, source } = captionOf(element);
  // A word processor would break a line after a hyphen, and part a change from its sign.
  const withMinus = (text) => text.replace(/^(change|[-+]?[\d,.]+ to) -(?=\d)/, "$1 −");
  const copyOf = (cell) => {
    const lines = linesOf(cell);
    const [bold, smallPrint] = ["b", "small"].map((tag) => [...cell.querySelectorAll(tag)].flatMap(linesOf));
    const styleOf = (text) =>
      smallPrint.includes(text) ? "font-size: 7.5pt; font-weight: normal" : bold.includes(text) && "font-weight: bold";
    const style = [
      "border: 1px solid #999; padding: 2pt 4pt; vertical-align: top; font-size: 9pt",
      `text-align: ${cell.cellIndex === 0 || element.matches(".words") ? "left" : "right"}`,

      // Excel keeps a cell in this format as text.
      (cell.matches("th") || looksLikeFormula(lines.join(" "), cell)) && "mso-number-format: '\\@'",
    ];
    return h(
      cell.localName,
      { style: style.filter(Boolean).join("; ") },
      // Otherwise Excel gives each line a row of its own.
      lines.map((text, i) => [
        i > 0 && h("br", { style: "mso-data-placement: same-cell" }),
        h("span", { style: styleOf(text) }, cell.matches("td") ? withMinus(text) : text),
      ]),
    );
  };
  const copies = (part) => [...part.rows].map((row) => h("tr", {}, [...row.cells].map(copyOf)));
  return h(
    "div",
    {},
    h("p", {}, h("b", {}, `Table. ${title}.`), ` ${note}`),
    h(
      "table",
      { style: "border-collapse: collapse" },
      h("thead", {}, copies(element.tHead)),
      h("tbody", {}, copies(element.tBodies[0])),
    ),
    h("p", {}, small(noteBelow(element))),
    h("p", {}, small(`Source: ${source}`)),
  );
}

/** By the copy event, which unlike navigator.clipboard takes HTML in every browser, and from a file. */
function copyTable(element) {
  let copied = false;
  const fill = (event) => {
    const html = new XMLSerializer().serializeToString(forDocuments(element));
    const text = plainRows(element).map((row) =>
      row.map((one) => (one.includes('"') ? inQuotes(one) : one)).join("\t"),
    );
    event.clipboardData.setData("text/html", `<meta charset="utf-8">${html}`);
    event.clipboardData.setData("text/plain", text.join("\n"));
    event.preventDefault();
    copied = true;
  };
  // Safari copies only while something is selected.
  getSelection().selectAllChildren(element);
  addEventListener("copy", fill);
  document.execCommand("copy");
  removeEventListener("copy", fill);
  if (!copied) return "The browser would not copy it. It is selected, so copy it by hand.";
  getSelection().removeAllRanges();
  return "Copied";
}
