// Shows the results, in a group for each kind. All text goes into text nodes, never into markup.
"use strict";

// Of two groups whose best results are equally good, the one that is listed first here comes first.
const KIND_TITLES = {
  shape: "Shapes",
  measure: "Measures",
  question: "Questions",
  format: "File formats",
  dataset: "Datasets",
  api: "Python API",
  manual: "Manual",
  error: "Error codes",
};
// How much of a group shows at first, so that the groups after it stay within reach.
const FIRST_PLACES = 4;
const FIRST_SHAPES = 12;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function copyable(text) {
  const button = element("button", { className: "copy", type: "button" }, "Copy");
  return element("div", { className: "code" }, element("pre", {}, element("code", {}, text)), button);
}

// As in "10 nodes, 15 edges, girth 5, not planar".
function describeExample({ valueOf }, condition) {
  const phrases = [counted(valueOf("order"), "node"), counted(valueOf("size"), "edge")];
  for (const name of condition.names) {
    const value = valueOf(name);
    if (value === null || name === "order" || name === "size") continue;
    if (FLAG_NAMES.includes(name)) phrases.push(value ? name : `not ${name}`);
    else phrases.push(`${name} ${String(value).replace("Infinity", "∞")}`);
  }
  return phrases.join(", ");
}

function shapeItem({ shape, example }, condition) {
  const item = element("li", {}, shape.link.cloneNode(true));
  if (example) {
    const values = element("p", { className: "quiet" }, describeExample(example, condition));
    item.append(element("div", { className: "example" }, copyable(example.recipe), values));
  }
  return item;
}

function placeItem({ place }, words) {
  const pieces = snippetOf(place.text, wanted(words));
  const snippet = pieces.map(({ text, isMarked }) => (isMarked ? element("mark", {}, text) : text));
  return element(
    "li",
    {},
    element("a", { href: place.path }, place.title),
    element("span", { className: "quiet" }, ` ${place.context}`),
    element("p", {}, ...snippet),
  );
}

// A heading, the first results, and a button for the others.
function groupSection({ kind, matches }, query, limit) {
  const isShapes = kind === "shape";
  const itemOf = (match) => (isShapes ? shapeItem(match, query.condition) : placeItem(match, query.words));
  const list = element("ul", { className: isShapes ? "gallery" : "places" }, ...matches.slice(0, limit).map(itemOf));
  list.classList.toggle("with-examples", matches.some((match) => match.example));

  const heading = element("h2", {}, `${KIND_TITLES[kind]} `, element("small", { className: "quiet" }, matches.length));
  const section = element("section", { id: `found-${kind}` }, heading, list);
  if (matches.length > limit) {
    const button = element("button", { type: "button" }, `Show all ${matches.length}`);
    button.addEventListener("click", () => {
      list.append(...matches.slice(limit).map(itemOf));
      list.children[limit].querySelector("a").focus();
      button.remove();
    });
    section.append(button);
  }
  return section;
}

const bestRank = (group) => Math.min(...group.matches.map((match) => match.rank));

function resultSections(shapeMatches, placeMatches, query) {
  const groups = Object.keys(KIND_TITLES)
    .map((kind) => ({
      kind,
      matches: kind === "shape" ? shapeMatches : placeMatches.filter((match) => match.place.kind === kind),
    }))
    .filter((group) => group.matches.length)
    .sort((a, b) => bestRank(a) - bestRank(b));

  // Someone who asks for a value wants the whole list of shapes.
  const showsAllShapes = shapeMatches.some((match) => match.example) || groups.length === 1;
  return groups.map((group) => {
    if (group.kind !== "shape") return groupSection(group, query, FIRST_PLACES);
    return groupSection(group, query, showsAllShapes ? Infinity : FIRST_SHAPES);
  });
}

// The sentence that says how a query with a condition was understood.
function interpretation({ words, condition, otherWords, mayBeText }) {
  const parts = [mayBeText ? `Shapes that match “${words.join(" ")}” come first, then shapes` : "Shapes"];
  if (otherWords.length) parts.push(` that match “${otherWords.join(" ")}” and`);
  parts.push(" that can build a graph where ", element("code", {}, condition.formula), ".");
  return parts;
}
