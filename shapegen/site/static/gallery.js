// The front page's search box and filters. Their state is in the address, so that a view can be linked to
// and Back returns to it. The scripts in search/ find and show the results.
"use strict";

const form = document.getElementById("filters");
const searchBox = form.elements.q;
const clearButton = form.querySelector("[type=reset]");
const results = document.getElementById("results");
const families = [...document.querySelectorAll("section.family")];

const shapes = [...document.querySelectorAll("section.family li")].map((item) => ({
  item,
  name: item.dataset.name,
  link: item.querySelector("a"),
  has: item.dataset.has.split(" "),
  patterns: item.dataset.patterns.split(" ").map((name) => patternOf(wordsOf(name.replace(/\{\w+\}/g, "0")))),
  target: searchable(item.dataset.names.split(" "), item.dataset.text),
}));

function passesFilters(shape, state) {
  const family = state.get("family");
  if (family && shape.item.dataset.family !== family) return false;
  return state.getAll("has").every((property) => shape.has.includes(property));
}

// Without a query, the gallery keeps its families and hides the shapes that the filters leave out.
function showGallery(shown) {
  for (const shape of shapes) shape.item.hidden = !shown.has(shape);
  for (const family of families) family.hidden = !family.querySelector("li:not([hidden])");
}

function showInterpretation(query, shapeMatches) {
  const isByValue = !query.mayBeText || shapeMatches.some((match) => match.example);
  document.getElementById("understood").hidden = !isByValue;
  if (!isByValue) return;
  document.getElementById("interpretation").replaceChildren(...interpretation(query));
  document.getElementById("command").textContent = `shapegen list --where "${query.condition.formula}"`;
}

function statusText(shapeCount, placeCount) {
  const ofAll = `${shapeCount} of ${shapes.length} shapes`;
  if (!placeCount) return shapeCount ? `${ofAll}.` : "No shape matches.";
  if (!shapeCount) return `No shape matches. ${counted(placeCount, "other result")}.`;
  return `${ofAll}, and ${counted(placeCount, "other result")}.`;
}

function update() {
  const state = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  const query = parseQuery(searchBox.value);
  const isSearch = query.words.length > 0;
  // The filters are about shapes, so with one of them set nothing else is shown.
  const isFiltered = state.has("family") || state.has("has");
  const shapeMatches = findShapes(shapes.filter((shape) => passesFilters(shape, state)), query);
  const placeMatches = isSearch && !isFiltered ? findPlaces(query, shapeMatches.length > 0) : [];

  showGallery(new Set(isSearch ? [] : shapeMatches.map((match) => match.shape)));
  results.replaceChildren(...(isSearch ? resultSections(shapeMatches, placeMatches, query) : []));
  showInterpretation(query, shapeMatches);
  // The welcome makes room for the results. Only Clear brings it back, so the box stays put while someone types.
  if (isSearch) document.body.classList.add("is-searching");

  const isNarrowed = String(state) !== "";
  document.getElementById("status").textContent = isNarrowed ? statusText(shapeMatches.length, placeMatches.length) : "";
  clearButton.hidden = !isNarrowed;
  if (String(state) !== location.search.slice(1)) {
    history.replaceState(null, "", isNarrowed ? `?${state}` : location.pathname);
  }
}

// What the arrow keys step through: the search box, and then each result.
function stops() {
  const selector = "#results li > a, #results section > button, section.family li:not([hidden]) > a";
  return [searchBox, ...document.querySelectorAll(selector)];
}

function onKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Enter" && event.target === searchBox && searchBox.value) stops()[1]?.click();
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
  const all = stops();
  const position = all.indexOf(event.target);
  if (position === -1) return;
  event.preventDefault();
  all[position + step]?.focus();
}

function restoreFromAddress() {
  const given = new URLSearchParams(location.search);
  searchBox.value = given.get("q") ?? "";
  for (const input of form.querySelectorAll("fieldset input")) {
    if (given.getAll(input.name).includes(input.value)) input.checked = true;
  }
  // On a phone the filters would fill the first screen.
  document.getElementById("more").open = innerWidth > 640 || given.has("has") || given.has("family");
  if (location.search) update();
  // Someone who searched from another page can go on typing, or go straight to a result.
  if (searchBox.value) searchBox.focus({ preventScroll: true });
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => {
  document.body.classList.remove("is-searching");
  searchBox.focus();
  setTimeout(update); // the fields are emptied only after this event
});
document.addEventListener("keydown", onKey);
restoreFromAddress();
