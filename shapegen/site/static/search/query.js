// Splits a query into conditions and other words: "snark girth 5" is `girth == 5` and the word "snark".
//
// This is a recursive descent parser with backtracking. Each `read...` function consumes the tokens
// of what it returns. If it returns undefined, `attempt` puts the tokens back.
//
// `shapegen search` has the same functions in shapegen/searching/conditions.py, and supplies PHRASES.
// tests/search_queries.py lists the queries that both must read alike.
"use strict";

const TOKEN = new RegExp(
  [
    /(?<![\p{L}\p{N}])-?(?:\d{1,3}(?:,\d{3})+|\d*\.\d+|\d+)(?![\p{L}\p{N}])/u.source, // a number
    /[\p{L}\p{N}\p{M}]+/u.source, // a word
    /[<>=!]=|=[<>]|[<>=≤≥≠∞!+()]/u.source, // a sign
  ].join("|"),
  "gu",
);
const RANGE_MARK = /(?<=\d)\s*(?:\.\.+|-|–)\s*(?=\d)/g;
// The parser recurses, so a pasted page of text is cut short.
const MAX_TOKENS = 60;
const NUMBER_WORDS = "zero one two three four five six seven eight nine ten".split(" ");

// A table from phrases to their meanings. The longest come first, so "edge connectivity" beats "edge".
function phraseTable(phrasesByMeaning) {
  const entries = Object.entries(phrasesByMeaning).flatMap(([meaning, phrases]) =>
    phrases.map((phrase) => ({ tokens: phrase.split(/[ _]/).map(stemOf), meaning })),
  );
  return entries.sort((a, b) => b.tokens.length - a.tokens.length);
}

const QUANTITIES = phraseTable(PHRASES.quantities);
const PROPERTIES = phraseTable(PHRASES.properties);
const NEGATED_PROPERTIES = phraseTable(PHRASES.negated_properties);
const NUMBERED_PROPERTIES = phraseTable(PHRASES.numbered_properties);
const SIGNS = phraseTable(PHRASES.signs);
const SIGNS_AFTER_NUMBER = phraseTable(PHRASES.signs_after_number);
const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" };

class Reader {
  constructor(query) {
    const texts = query.replace(RANGE_MARK, " to ").match(TOKEN) ?? [];
    this.tokens = texts.slice(0, MAX_TOKENS).map((text) => (/\p{L}/u.test(text) ? wordsOf(text).join("") : text));
    this.position = 0;
  }

  attempt(read) {
    const start = this.position;
    const result = read(this);
    if (result === undefined) this.position = start;
    return result;
  }

  // Consumes the next token if it is one of these.
  take(...choices) {
    const isThere = choices.includes(this.tokens[this.position]);
    if (isThere) this.position += 1;
    return isThere;
  }

  // Consumes the longest phrase of a table that comes next, and returns its meaning.
  phrase(table) {
    const found = this.phraseAt(this.position, table);
    this.position += found?.tokens.length ?? 0;
    return found?.meaning;
  }

  phraseAt(start, table) {
    const isThere = (token, step) => token === stemOf(this.tokens[start + step] ?? "");
    return table.find(({ tokens }) => tokens.every(isThere));
  }

  lengthAt(start, table) {
    return this.phraseAt(start, table)?.tokens.length ?? 0;
  }

  number() {
    if (this.take("inf", "infinite", "infinity", "∞")) return Infinity;
    const text = (this.tokens[this.position] ?? "").replaceAll(",", "");
    if (this.take(...NUMBER_WORDS)) return NUMBER_WORDS.indexOf(text);
    if (!/^-?[\d.]+$/.test(text)) return undefined;
    this.position += 1;
    return text.includes(".") ? Number(text) : BigInt(text);
  }
}

// The condition for a formula of the tables. Each is a flag's name, or is itself a query.
function conditionOf(formula) {
  return FLAG_NAMES.includes(formula) ? flag(formula) : readDisjunction(new Reader(formula));
}

function compareQuantity(name, sign, number) {
  return name === "degree" ? compareDegrees(sign, number) : compare(name, sign, number);
}

// "5", ">= 5", "5 or more", "5 to 7", "between 5 and 7" or "5 or 7", as a function from a measure to a condition.
function readAmount(reader) {
  const isBetween = reader.take("between", "from");
  const sign = reader.phrase(SIGNS);
  const first = reader.number();
  if (first === undefined) return undefined;

  const rangeWords = isBetween ? ["to", "and"] : ["to"];
  const last = reader.attempt(() => (reader.take(...rangeWords) ? reader.number() : undefined));
  if (last !== undefined) return (name) => allOf(compareQuantity(name, ">=", first), compareQuantity(name, "<=", last));

  const finalSign = sign ?? reader.phrase(SIGNS_AFTER_NUMBER) ?? "==";
  const other = finalSign === "==" ? reader.attempt(readAlternative) : undefined;
  if (other) return (name) => anyOf(compareQuantity(name, "==", first), other(name));
  return (name) => compareQuantity(name, finalSign, first);
}

function readAlternative(reader) {
  return reader.take("or") ? readAmount(reader) : undefined;
}

function readQuantity(reader) {
  reader.attempt(() => (reader.take("number") && reader.take("of")) || undefined);
  return reader.phrase(QUANTITIES);
}

// "girth 5", "girth is at least 5" or "radius == diameter".
function readMeasureFirst(reader) {
  const name = readQuantity(reader);
  if (!name) return undefined;
  reader.take("is", "of");
  const amount = reader.attempt(readAmount);
  if (amount) return amount(name);
  const sign = reader.phrase(SIGNS);
  const other = readQuantity(reader);
  return sign && other && ![name, other].includes("degree") ? compare(name, sign, other) : undefined;
}

// "10 nodes" or "at most 10 nodes".
function readAmountFirst(reader) {
  const amount = readAmount(reader);
  const name = amount && readQuantity(reader);
  return name ? amount(name) : undefined;
}

// "5 < girth" or "5 < girth <= 8".
function readChain(reader) {
  const number = reader.number();
  const sign = reader.phrase(SIGNS);
  const start = reader.position;
  const name = readQuantity(reader);
  if (number === undefined || !sign || !name) return undefined;
  const lower = compareQuantity(name, MIRRORED[sign], number);
  const upper = reader.attempt(() => {
    reader.position = start;
    return readMeasureFirst(reader);
  });
  return upper ? allOf(lower, upper) : lower;
}

// "3-regular".
function readNumberedProperty(reader) {
  const number = reader.number();
  const formula = reader.phrase(NUMBERED_PROPERTIES);
  return number !== undefined && formula ? conditionOf(formula.replaceAll("N", number)) : undefined;
}

// "no triangles".
function readAbsence(reader) {
  const name = reader.take("no", "without") && readQuantity(reader);
  return name ? compareQuantity(name, "==", 0) : undefined;
}

// "with bridges", unless it goes on as in "with bridges >= 2".
function readPresence(reader) {
  if (!reader.take("with", "has", "having") || reader.attempt(readMeasureFirst)) return undefined;
  const name = reader.phrase(QUANTITIES);
  return COUNTS_OF_FEATURES.includes(name) ? { ...compare(name, ">", 0), mayBeText: true } : undefined;
}

function readNegation(reader) {
  if (!reader.take("not", "non", "no", "without", "!")) return undefined;
  reader.take("a", "an");
  const condition = readCondition(reader);
  return condition && not(condition);
}

// "planar", "nonplanar" or "planar = false". A word that stands alone may be meant as text, as in "binary tree".
function readProperty(reader) {
  const start = reader.position;
  const negated = reader.phrase(NEGATED_PROPERTIES);
  const formula = negated ?? reader.phrase(PROPERTIES);
  // "perfect matchings" and "connected components" only begin like properties.
  if (!formula || start + reader.lengthAt(start, QUANTITIES) > reader.position) return undefined;
  const condition = negated ? not(conditionOf(formula)) : conditionOf(formula);
  const stated = reader.attempt(() => {
    const hasSign = reader.take("=", "==", "is");
    if (reader.take("true", "yes")) return condition;
    return reader.take("false") || (hasSign && reader.take("no")) ? not(condition) : undefined;
  });
  return stated ?? { ...condition, mayBeText: true };
}

function readBracketed(reader) {
  const condition = reader.take("(") && readDisjunction(reader);
  return condition && reader.take(")") ? condition : undefined;
}

const READERS = [
  readMeasureFirst,
  readNumberedProperty,
  readAmountFirst,
  readChain,
  readAbsence,
  readPresence,
  readNegation,
  readProperty,
  readBracketed,
];

function readCondition(reader) {
  for (const read of READERS) {
    const condition = reader.attempt(read);
    if (condition) return condition;
  }
  return undefined;
}

// One or more parts with a word between them, joined by `combine`.
function readSeries(reader, readPart, word, combine) {
  const parts = [];
  let part = reader.attempt(readPart);
  while (part) {
    parts.push(part);
    part = reader.attempt(() => (reader.take(word) ? readPart(reader) : undefined));
  }
  return parts.length > 1 ? combine(...parts) : parts[0];
}

// As in a formula, "and" binds more tightly than "or".
const readConjunction = (reader) => readSeries(reader, readCondition, "and", allOf);
const readDisjunction = (reader) => readSeries(reader, readConjunction, "or", anyOf);

// A measure's name stays whole, so that the "tree" of "spanning tree" is not read as a condition.
function readWords(reader) {
  const start = reader.position;
  reader.position += reader.lengthAt(start, QUANTITIES) || 1;
  return wordsOf(reader.tokens.slice(start, reader.position).join(" "));
}

// Returns:
//   words       all the words of the query
//   condition   all its conditions as one, or undefined
//   otherWords  the meaningful words that are no part of a condition
//   mayBeText   whether the query also makes sense as words alone
function parseQuery(text) {
  // People write "nx.petersen_graph" for "petersen_graph".
  const query = text.replace(/^\s*(nx|networkx|ig|igraph|graphs|sg)\./i, "");
  const reader = new Reader(query);
  const conditions = [];
  const otherWords = [];
  while (reader.position < reader.tokens.length) {
    const condition = readDisjunction(reader);
    if (condition) conditions.push(condition);
    else otherWords.push(...readWords(reader));
  }
  return {
    words: wordsOf(query),
    condition: conditions.length ? allOf(...conditions) : undefined,
    otherWords: otherWords.filter((word) => !FILLER_WORDS.includes(word) && !/^graphs?$/.test(word)),
    mayBeText: conditions.every((condition) => condition.mayBeText),
  };
}
