// Building elements. Strings always become text nodes, never markup.

/** Children may be nested lists; false, null and undefined are left out. */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== false && child !== null && child !== undefined) element.append(child);
  }
  return element;
}

export const section = (id, title, ...content) => h("section", { id }, h("h2", {}, title), content);

export const paragraph = (...content) => h("p", {}, content);

export const lead = (...content) => h("p", { class: "lead" }, content);

export const aside = (...content) => h("p", { class: "aside" }, content);

export const small = (...content) => h("small", {}, content);

export const bullets = (items) =>
  h(
    "ul",
    {},
    items.map((item) => h("li", {}, item)),
  );

export const tag = (words) => [" ", h("span", { class: "tag" }, `(${words})`)];

/** Its content is built when it is first opened. */
export function drawer(title, build) {
  const details = h("details", {}, h("summary", {}, title));
  details.addEventListener("toggle", () => details.append(h("div", {}, build())), { once: true });
  return details;
}
