// Search by words: how text is split, how well it matches, and which part of it to show.
"use strict";

// The site is written in British English. Without its signs, "C++" would match every word that begins with c.
const SPELLINGS = { color: "colour", center: "centre", neighbor: "neighbour", labeled: "labelled", "c++": "cpp" };
const SNIPPET_LENGTH = 190;
const SNIPPET_LEAD = 50;

// Case, accents and punctuation do not count: "Erdős-Rényi" and "erdos_renyi" are the same words.
function wordsOf(text) {
  let plain = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  for (const [other, ours] of Object.entries(SPELLINGS)) plain = plain.replaceAll(other, ours);
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

// A word matches every word that begins with its stem, so "trees" finds "tree" and "tree" finds "trees".
function stemOf(word) {
  return word.length > 3 && !word.endsWith("ss") ? word.replace(/s$/, "") : word;
}

// Each word has a space before it, so that `includes(" " + stem)` finds the start of a word.
function spaced(text) {
  return " " + wordsOf(text).join(" ");
}

// The form in which a shape or a place is matched. The first of its names is its own.
function searchable(names, text) {
  return {
    names: names.map((name) => wordsOf(name).join("")),
    title: spaced(names.join(" ")),
    text: spaced(text),
  };
}

// The form in which the words of a query are matched.
function wanted(words) {
  const meaningful = words.filter((word) => !FILLER_WORDS.includes(word));
  return {
    joined: words.join(""),
    phrase: " " + words.join(" "),
    stems: (meaningful.length ? meaningful : words).map((word) => " " + stemOf(word)),
  };
}

// Lower is better. Within a rank, a fraction below 1 breaks ties.
const RANK = { name: 0, alias: 1, synonym: 1.5, nameStart: 2, inName: 3, phrase: 4, words: 5, none: Infinity };

function rankOf(target, { joined, phrase, stems }) {
  const [ownName] = target.names;
  if (ownName === joined) return RANK.name;
  if (target.names.includes(joined) || ownName === stemOf(joined)) return RANK.alias;
  // The shorter a name is, the more of it the query covers.
  const nameTieBreak = Math.min(ownName.length, 100) / 250;
  if (ownName.startsWith(joined)) return RANK.nameStart + nameTieBreak;

  const inTitle = stems.filter((stem) => target.title.includes(stem));
  if (inTitle.length === stems.length) return RANK.inName + nameTieBreak;
  if (!stems.every((stem) => inTitle.includes(stem) || target.text.includes(stem))) return RANK.none;

  // A word in the title counts for as much as ten mentions.
  const mentions = target.text.split(phrase).length - 1;
  const tieBreak = 1 / (2 + mentions + 10 * inTitle.length);
  return (mentions ? RANK.phrase : RANK.words) + tieBreak;
}

// The part of a text around its best match, as pieces that are each marked or not.
function snippetOf(text, { stems }) {
  const pieces = text.split(/(C\+\+|[\p{L}\p{N}\p{M}]+)/u).map((piece) => ({
    text: piece,
    isMarked: stems.some((stem) => spaced(piece).startsWith(stem)),
  }));
  // Words and gaps alternate, so a run of matching words is at every second piece.
  const marked = [...pieces.keys()].filter((position) => pieces[position].isMarked);
  const startsRun = (position) => stems.every((_, step) => pieces[position + 2 * step]?.isMarked);
  let start = text.length > SNIPPET_LENGTH ? (marked.find(startsRun) ?? marked[0] ?? 0) : 0;
  for (let lead = 0; start > 0 && lead < SNIPPET_LEAD; lead += pieces[start].text.length) start -= 1;

  const shown = start > 0 ? [{ text: "… " }] : [];
  let length = 0;
  for (const piece of pieces.slice(start)) {
    if (length > SNIPPET_LENGTH) return [...shown, { text: " …" }];
    shown.push(piece);
    length += piece.text.length;
  }
  return shown;
}
