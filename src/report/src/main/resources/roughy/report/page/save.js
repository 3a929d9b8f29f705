// What saving a chart and saving a table share: their buttons, and the words that must go with them.
import { h } from "./dom.js";
import { about, tablesChanged } from "./store.js";

/** Each action has a label, and a function that does it and may give words to show. */
export function saveButtons(actions) {
  const status = h("span", { role: "status" });
  const buttons = actions.map(([label, act]) => {
    const button = h("button", { type: "button" }, label);
    button.addEventListener("click", async () => {
      try {
        status.textContent = (await act()) ?? "";
      } catch (failure) {
        status.textContent = `This browser could not do that: ${failure.message}`;
      }
    });
    return button;
  });
  return h("div", { class: "save" }, status, buttons);
}

/** Away from the page, a chart or table must still say what it shows and what it came from. */
export function captionOf(element) {
  const part = element.closest("section");
  const lastBefore = (selector) =>
    [...part.querySelectorAll(selector)].findLast(
      (other) => other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
    )?.textContent;
  const chart = element.closest("figure");
  const drawerTitle = (chart ?? element).closest("details")?.firstChild.textContent.replace(/^Show /, "");
  const headings = [lastBefore("h3") ?? part.firstChild.textContent, drawerTitle].filter(Boolean).join(": ");
  const showing = lastBefore(".showing") ?? "";

  return {
    title: chart?.querySelector("figcaption b").textContent ?? headings,
    showing,
    note: [chart && `${headings}.`, showing, chart?.querySelector("figcaption small")?.textContent.trim()]
      .filter(Boolean)
      .join(" "),
    source: [
      tablesChanged && "The tables behind this no longer match the manifest, so it may be false.",
      `${about.title}.`,
      document.querySelector("main > .aside").textContent,
      `Roughy ${about.version}.`,
    ]
      .filter(Boolean)
      .join(" "),
  };
}

export function download(blob, { title, showing }, extension) {
  const words = `${title} ${showing.replace(/^Showing /, "")}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["roughy"];
  const address = URL.createObjectURL(blob);
  h("a", { href: address, download: `${words.join("-").slice(0, 100)}.${extension}` }).click();
  // Some browsers read it only once the reader has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(address), 600_000);
}
