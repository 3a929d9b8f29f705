// A chart with its caption, its key, and the table behind it.
import { drawer, h, small } from "./dom.js";
import { endLabels, pointLabels } from "./numbering.js";
import { PICTURE_FONT, PICTURE_WIDTH, savePng, saveSvg } from "./picture.js";
import { saveButtons } from "./save.js";
import { table } from "./table.js";

const FONT = getComputedStyle(document.body).fontFamily;

/** In pixels, to fit A4 and Letter. */
const PRINTED = { large: [330, 225], small: [215, 160] };

const plots = new Map();
let printing = false;

function axisOption({ name, tick, format, categories, ...more }, horizontal) {
  const spans = more.min === "dataMin" || typeof more.min === "function";
  return {
    type: categories ? "category" : "value",
    data: categories,
    inverse: Boolean(categories),
    name: categories ? "" : name,
    nameLocation: horizontal ? "middle" : "end",
    nameGap: horizontal ? 24 : 12,
    nameTextStyle: {
      color: "#1c2733",
      align: horizontal ? "center" : "left",
      padding: horizontal ? 0 : [0, 0, 0, -8],
    },
    splitNumber: 5,
    axisLine: { onZero: false, show: horizontal },
    axisTick: { show: horizontal },
    axisLabel: {
      formatter: (value) => (categories ? value : tick(value)),
      color: "#56626f",
      hideOverlap: !categories,
      ...(spans && !more.interval && { showMinLabel: false, showMaxLabel: false }),
      ...(categories && { interval: 0, width: 150, lineHeight: 13, overflow: "break" }),
    },
    axisPointer: { label: { formatter: ({ value }) => format(value) } },
    splitLine: { show: !horizontal || Boolean(more.grid), lineStyle: { color: "#e8ecf0" } },
    ...more,
  };
}

function tooltip(found, x, y) {
  const shown = [found].flat().filter((item) => item.seriesName && Number.isFinite(item.value?.[1]));
  const lines = shown.slice(0, 12).map(({ seriesName, value }) => h("div", {}, `${seriesName}: ${y.format(value[1])}`));
  return lines.length === 0 ? "" : h("div", {}, h("b", {}, `${x.name}: ${x.format(shown[0].value[0])}`), lines);
}

/** `data` is the table's headings and a function that gives its rows. */
export function figure({ id, title, note, x, y, layers, data, height }, keyed = true) {
  const drawn = layers.flat(Infinity).filter(Boolean);
  const scatter = drawn.some((layer) => layer.series.type === "scatter");
  const plot = h("div", { class: "plot", role: "img", "aria-label": title, style: height && `height: ${height}px` });
  const [ends, spots] = [endLabels(drawn), pointLabels(drawn, y)];
  plots.set(plot, {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { left: 8, right: ends.size > 0 ? 52 : 22, top: 32, bottom: 24, containLabel: true },
    tooltip: { trigger: scatter ? "item" : "axis", confine: true, formatter: (found) => tooltip(found, x, y) },
    xAxis: axisOption(x, true),
    yAxis: axisOption(y, false),
    // Without a zlevel, ECharts 5.3 logs a warning when a line is pointed at.
    series: drawn.map((layer) => ({ zlevel: 0, ...layer.series, ...ends.get(layer), ...spots.get(layer) })),
  });
  const keyEntries = keysIn(drawn);
  const saver = (save) => () => save(plot, pictured(plots.get(plot), height), keyEntries);
  return h(
    "figure",
    { id },
    h("figcaption", {}, h("b", {}, title), note && small(note)),
    plot,
    keyed && keyOf(drawn),
    saveButtons([
      ["Save SVG", saver(saveSvg)],
      ["Save PNG", saver(savePng)],
    ]),
    drawer("Show the table", () => table(data[0], data[1]())),
  );
}

/** Drawn afresh, so that a saved chart is the same on any screen. */
function pictured(option, height = 320) {
  const chart = echarts.init(h("div", {}), null, { renderer: "svg", width: PICTURE_WIDTH, height });
  chart.setOption({ ...option, textStyle: { fontFamily: PICTURE_FONT, fontSize: 12 } });
  const svg = chart.getDom().querySelector("svg").cloneNode(true);
  chart.dispose();
  return svg;
}

/** Numbered entries come last, in order. */
const keysIn = (layers) =>
  layers
    .flat(Infinity)
    .filter((layer) => layer?.key)
    .sort((one, other) => (one.number || 0) - (other.number || 0))
    .map((layer) => layer.key);

const keyOf = (layers) => h("div", { class: "key" }, keysIn(layers));

export const charts = (...figures) => h("div", { class: "charts" }, figures);

/** Small figures, which share the first one's key. */
export const smallCharts = (specs) =>
  specs.length > 0 && [
    keyOf(specs[0].layers),
    h(
      "div",
      { class: "charts small" },
      specs.map((spec) => figure(spec, false)),
    ),
  ];

function sizeOf(plot) {
  if (!printing) return { width: plot.clientWidth, height: plot.clientHeight };
  const [width, height] = PRINTED[plot.closest(".small") ? "small" : "large"];
  return { width, height: parseInt(plot.style.height) || height };
}

/** Draws the charts that are on the page at their present size, and lets go of those that have left it. */
export function drawCharts() {
  for (const [plot, option] of plots) {
    let chart = echarts.getInstanceByDom(plot);
    const size = sizeOf(plot);
    if (!plot.isConnected) {
      chart?.dispose();
      plots.delete(plot);
    } else if (size.width > 0 && (chart?.getWidth() !== size.width || chart.getHeight() !== size.height)) {
      chart?.dispose();
      chart = echarts.init(plot, null, { renderer: "svg", ...size });
      const fontSize = printing ? 10 : 12;
      const sized = (one) => ({
        ...one,
        axisLabel: { ...one.axisLabel, fontSize, ...(one.data && size.width < 400 && { width: 110 }) },
      });
      chart.setOption({
        ...option,
        textStyle: { ...option.textStyle, fontSize },
        // Years would run together in a small chart.
        xAxis: { ...sized(option.xAxis), ...(size.width < 350 && { splitNumber: 3 }) },
        yAxis: sized(option.yAxis),
      });
    }
  }
}

for (const event of ["beforeprint", "afterprint"]) {
  addEventListener(event, () => {
    printing = event === "beforeprint";
    drawCharts();
  });
}
addEventListener("resize", () => drawCharts());
// After the drawer's own listener has built its content.
addEventListener("toggle", () => setTimeout(drawCharts), true);
