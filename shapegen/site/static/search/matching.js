// Which shapes and places a parsed query finds, best first.
"use strict";

// Smaller graphs have most properties trivially, so one of them is shown only if no other matches.
const MIN_TYPICAL_ORDER = 4;
// The rank of a shape that is found by its values. Only a name or a synonym is better.
const VALUE_RANK = RANK.alias + 0.9;
const BUG_REPORT_PENALTY = 1.5;

const byRank = (a, b) => a.rank - b.rank;
const isFound = (match) => match.rank < RANK.none;

// A function from a measure's name to its value on one graph of a shape, or to null.
function valuesOf({ columns }, position) {
  return (name) => {
    const column = columns[name] ?? [null];
    const value = column[column.length === 1 ? 0 : position];
    return typeof value === "string" ? BigInt(value) : value;
  };
}

// The smallest graph of a shape that meets a condition, or undefined. `isRule` says that all its graphs do.
function exampleOf(shapeName, condition) {
  const record = VALUES[shapeName];
  const graphs = record.recipes.map((recipe, position) => ({ recipe, valueOf: valuesOf(record, position) }));
  const matching = graphs.filter((graph) => condition.holds(graph.valueOf));
  if (!matching.length) return undefined;
  const smallest = matching.find((graph) => graph.valueOf("order") >= MIN_TYPICAL_ORDER) ?? matching[0];
  return { ...smallest, isRule: matching.length === graphs.length };
}

// A function from a target to its best rank: by the words themselves, or by the catalogue's table of synonyms.
function rankerFor(words) {
  const reworded = words.flatMap((word) => synonymsOf([word], WORD_SYNONYMS)[0]?.split(" ") ?? [word]);
  const usualNames = [words, reworded].flatMap((phrase) => synonymsOf(phrase, USUAL_NAMES));
  const usualKeys = usualNames.flatMap((names) => names.split(" ")).map((name) => wordsOf(name).join(""));
  const [asTyped, asReworded] = [wanted(words), wanted(reworded)];
  return (target) => {
    const ranks = [rankOf(target, asTyped), rankOf(target, asReworded) + RANK.alias];
    const position = usualKeys.findIndex((key) => target.names.includes(key));
    if (position !== -1) ranks.push(RANK.synonym + position / 100); // the table lists the best name first
    return Math.min(...ranks);
  };
}

// The right sides of those rows of a table that have the phrase on the left.
function synonymsOf(words, table) {
  const keyOf = (phrase) => phrase.map(stemOf).join("");
  const rows = table.filter(([phrases]) => phrases.some((phrase) => keyOf(wordsOf(phrase)) === keyOf(words)));
  return rows.map(([, right]) => right);
}

// Words with each number replaced by "#". "K3,3" has the pattern of the name "K{a},{b}".
function patternOf(words) {
  return words.map((word) => word.replace(/\d+/g, "#")).join("");
}

function shapesByWords(shapes, words) {
  const rank = rankerFor(words);
  const joined = words.join("");
  const pattern = patternOf(words);
  const matches = shapes.map((shape) => {
    const ranks = [rank(shape.target)];
    if (shape.patterns.includes(pattern)) ranks.push(RANK.alias);
    // A name is also found by its middle, as "hypercube" is by "cube".
    if (shape.target.names.some((name) => name.includes(joined))) ranks.push(RANK.inName + 0.5);
    return { shape, rank: Math.min(...ranks) };
  });
  const found = matches.filter(isFound).sort(byRank);
  // "Petersen graph" means "Petersen", and "grid 3 4" means "grid".
  const fewerWords = words.filter((word) => !/^(graphs?|\d+)$/.test(word));
  const canRetry = fewerWords.length > 0 && fewerWords.length < words.length;
  return !found.length && canRetry ? shapesByWords(shapes, fewerWords) : found;
}

function shapesByValue(shapes, { condition, otherWords }) {
  const candidates = otherWords.length ? shapesByWords(shapes, otherWords).map((match) => match.shape) : shapes;
  const difference = (a, b, name) => a.example.valueOf(name) - b.example.valueOf(name);
  const isTrivial = (match) => match.example.valueOf("order") < MIN_TYPICAL_ORDER;
  // Many shapes have girth 5 only where they are the 5-cycle. Those that always have it are of more interest.
  const byGroup = (a, b) => isTrivial(a) - isTrivial(b) || b.example.isRule - a.example.isRule;
  return candidates
    .map((shape) => ({ shape, rank: VALUE_RANK, example: exampleOf(shape.name, condition) }))
    .filter((match) => match.example)
    .sort((a, b) => byGroup(a, b) || difference(a, b, "order") || difference(a, b, "size"));
}

// Each match has a shape, a rank and, if it meets the query's condition, an example.
function findShapes(shapes, query) {
  if (!query.words.length) return shapes.map((shape) => ({ shape, rank: RANK.name }));
  const byWords = shapesByWords(shapes, query.words);
  if (!query.condition) return byWords;

  // A shape's exact name always finds it, even if it reads like a condition.
  const kept = byWords.filter((match) => query.mayBeText || match.shape.target.names.includes(query.words.join("")));
  const matches = new Map(kept.map((match) => [match.shape, match]));
  for (const match of shapesByValue(shapes, query)) {
    // A shape that is in the map already keeps its place.
    matches.set(match.shape, { ...match, rank: Math.min(match.rank, matches.get(match.shape)?.rank ?? RANK.none) });
  }
  return [...matches.values()];
}

function targetOf({ kind, title, aliases, context, text }) {
  // The context of an error code is the shape that raises it. A search for that shape does not want its errors.
  return searchable([title, ...aliases], kind === "error" ? text : `${context} ${text}`);
}

// Each match has a place and a rank.
function findPlaces(query, hasShapes) {
  const rank = rankerFor(query.words);
  const matches = PLACES.map((place) => {
    place.target ??= targetOf(place);
    const match = { place, rank: rank(place.target) };
    // The reports of other libraries' bugs are many, and would crowd out the manual's own sections.
    if (place.path.startsWith("manual/bugs/")) match.rank += BUG_REPORT_PENALTY;
    // Every page that happens to say "girth" and "5" would only be noise beside the shapes.
    // Only an exact name comes before them.
    if (hasShapes && !query.mayBeText && match.rank > RANK.alias) {
      match.rank = match.rank < RANK.phrase ? Math.max(match.rank, RANK.nameStart) : RANK.none;
    }
    if (place.kind === "measure" && query.condition?.names.includes(place.title)) {
      match.rank = Math.min(match.rank, RANK.words);
    }
    return match;
  });
  return matches.filter(isFound).sort(byRank);
}
