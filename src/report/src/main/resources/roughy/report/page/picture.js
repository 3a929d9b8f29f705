// A chart as a picture that stands alone, with its title, key and source.
import { captionOf, download } from "./save.js";

/** In pixels of 1/96 inch: 15.9 cm, which fits the text of an A4 or Letter page. */
export const PICTURE_WIDTH = 600;

/** Word processors and drawing programs all have it, or one of the same widths. */
export const PICTURE_FONT = "Arial, Helvetica, sans-serif";

const MARGIN = 8;
const PRINT_SCALE = 300 / 96;

/** A PNG's pHYs chunk for 300 dots an inch, with its checksum. A canvas writes none, and Word would assume 96. */
const DENSITY_CHUNK = [0, 0, 0, 9, 112, 72, 89, 115, 0, 0, 46, 35, 0, 0, 46, 35, 1, 120, 165, 63, 118];
const PNG_HEADER_BYTES = 33;

const KEY_DASHES = { dashed: "6 3", dotted: "2 2" };

const ruler = document.createElement("canvas").getContext("2d");

function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

function widthOf(text, size, weight = "normal") {
  ruler.font = `${weight} ${size}px ${PICTURE_FONT}`;
  return ruler.measureText(text).width;
}

/** Returns the shapes of a paragraph that starts at `top`, and where it ends. */
function wrapped(text, top, { size, weight = "normal", fill = "#56626f" }) {
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size, weight) <= PICTURE_WIDTH - 2 * MARGIN) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  const step = size + 4;
  const font = { "font-size": size, "font-weight": weight, fill };
  const shapes = lines.map((words, i) => shape("text", { x: MARGIN, y: top + i * step + size, ...font }, words));
  return [shapes, top + lines.length * step];
}

/** Many programs that open SVG take no rgba(). */
function paint(property, colour, opacity = 1) {
  const [red, green, blue, alpha = 1] = colour.match(/[\d.]+/g);
  return { [property]: `rgb(${red},${green},${blue})`, [`${property}-opacity`]: alpha * opacity };
}

function swatch({ className, style, textContent }, x, y) {
  if (className === "dot")
    return shape("text", { x: x + 22, y, "text-anchor": "end", ...paint("fill", style.color) }, textContent);
  if (className === "band")
    return shape("rect", {
      x,
      y: y - 9,
      width: 22,
      height: 10,
      ...paint("fill", style.backgroundColor, style.opacity || 1),
    });
  return shape("path", {
    d: `M${x} ${y - 4}h22`,
    "stroke-width": parseFloat(style.borderTopWidth),
    "stroke-dasharray": KEY_DASHES[style.borderTopStyle] ?? "none",
    ...paint("stroke", style.borderTopColor),
  });
}

/** The entries are those of the page's key. */
function drawnKey(entries, top) {
  let [x, y] = [MARGIN, top + 16];
  const shapes = entries.flatMap((entry) => {
    const name = entry.lastChild.textContent;
    const width = 27 + widthOf(name, 12);
    if (x > MARGIN && x + width > PICTURE_WIDTH - MARGIN) [x, y] = [MARGIN, y + 17];
    const pair = [swatch(entry.firstChild, x, y), shape("text", { x: x + 27, y }, name)];
    x += width + 14;
    return pair;
  });
  return [shapes, entries.length > 0 ? y + 8 : top];
}

/** `plot` is an SVG element of the picture's width. */
function picture(caption, plot, keyEntries) {
  const [title, belowTitle] = wrapped(caption.title, MARGIN, { size: 14, weight: "bold", fill: "#1c2733" });
  const [note, belowNote] = wrapped(caption.note, belowTitle, { size: 11 });
  const [key, belowKey] = drawnKey(keyEntries, belowNote + Number(plot.getAttribute("height")));
  const [source, belowSource] = wrapped(caption.source, belowKey + 4, { size: 10 });
  const size = { width: PICTURE_WIDTH, height: belowSource + MARGIN };
  const svg = shape(
    "svg",
    { ...size, viewBox: `0 0 ${size.width} ${size.height}` },
    shape("rect", { ...size, fill: "#fff" }),
    shape("g", { transform: `translate(0 ${belowNote})` }, ...plot.children),
    shape("g", { "font-family": PICTURE_FONT, "font-size": 12, fill: "#1c2733" }, ...title, ...note, ...key, ...source),
  );
  return { ...size, text: `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}` };
}

export function saveSvg(element, plot, keyEntries) {
  const caption = captionOf(element);
  download(new Blob([picture(caption, plot, keyEntries).text], { type: "image/svg+xml" }), caption, "svg");
}

export async function savePng(element, plot, keyEntries) {
  const caption = captionOf(element);
  const { width, height, text } = picture(caption, plot, keyEntries);
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [width, height].map((pixels) => Math.round(pixels * PRINT_SCALE));
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise((made) => canvas.toBlob(made));
  const parts = [png.slice(0, PNG_HEADER_BYTES), new Uint8Array(DENSITY_CHUNK), png.slice(PNG_HEADER_BYTES)];
  download(new Blob(parts, { type: "image/png" }), caption, "png");
}
