// The page's data: gzipped blocks of rows, each filed under a key of several names.

const filed = new Map();
for (const element of document.querySelectorAll('script[type="application/gzip"]')) {
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length).map((zero, i) => text.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  for (const [key, found] of await new Response(stream).json()) {
    filed.set(JSON.stringify(key), found);
  }
}

export const rows = (...key) => filed.get(JSON.stringify(key)) ?? [];

export const about = rows("about")[0][0];

export const settings = about.settings;

export const tablesChanged = about.warnings.some(({ kind }) => kind === "changed_tables");

/** An assessment's CSV file, as objects. Empty if there is no such file. */
export function records(file) {
  const [columns, ...body] = rows(file);
  return body.map((row) => Object.fromEntries(row.map((cell, i) => [columns[i], cell])));
}

/** Pairs of a key and its items, in the order first met. */
export function groups(items, keyOf) {
  const grouped = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!grouped.has(key)) grouped.set(key, []);
    grouped.get(key).push(item);
  }
  return [...grouped];
}

export const distinct = (items, valueOf) => [...new Set(items.map(valueOf))];

export const highest = (items, valueOf) =>
  items.reduce((best, item) => (valueOf(item) > valueOf(best) ? item : best), items[0]);

export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
