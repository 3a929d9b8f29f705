// The numbers that tell grey lines and points apart. This build of ECharts does not keep labels from overlapping.

export const NUMBER_COLOUR = "#56626f";

/** Marks within this share of an axis have room for only one label. */
const CROWDED = 0.06;

const numberLabel = (text, distance) => ({
  show: true,
  formatter: () => text,
  color: NUMBER_COLOUR,
  fontSize: 10,
  distance,
});

const ofType = (layers, type) => layers.filter(({ series }) => series.type === type && series.data.length > 0);

/** No axis is shorter than 10%. */
const roomNeeded = (spots, i) => CROWDED * spots.reduce((most, spot) => Math.max(most, spot[i]), 0.1);

/** What to add to the series of numbered lines, by layer. Lines that end together share a label. */
export function endLabels(layers) {
  const lines = ofType(layers, "line");
  const room = roomNeeded(
    lines.flatMap(({ series }) => series.data),
    1,
  );
  const end = (layer) => layer.series.data.at(-1)[1];
  const bunches = [];
  for (const layer of lines.filter(({ number }) => number).sort((one, other) => end(other) - end(one))) {
    const last = bunches.at(-1);
    if (last && end(last[0]) - end(layer) <= room) last.push(layer);
    else bunches.push([layer]);
  }
  const text = (bunch) => bunch.slice(0, 3).map(({ number }) => number) + (bunch.length > 3 ? "…" : "");
  return new Map(bunches.map((bunch) => [bunch[0], { endLabel: numberLabel(text(bunch), 3) }]));
}

/** The same for numbered points. Of those that lie together, only the best is labelled. */
export function pointLabels(layers, y) {
  const scatters = ofType(layers, "scatter");
  const numbered = scatters.filter(({ number }) => number).sort((one, other) => one.number - other.number);

  const spots = scatters.flatMap(({ series }) => series.data.map(({ value }) => value));
  const room = [roomNeeded(spots, 0), y.categories ? 0.5 : roomNeeded(spots, 1)];
  const taken = [];
  const labelled = (point, number) => {
    if (taken.some((spot) => room.every((gap, i) => Math.abs(spot[i] - point.value[i]) < gap))) return point;
    taken.push(point.value);
    return { ...point, label: numberLabel(String(number), 1) };
  };
  return new Map(
    numbered.map((layer) => [layer, { data: layer.series.data.map((point) => labelled(point, layer.number)) }]),
  );
}
