// Conditions on the values of one graph.
//
// A condition has:
//   formula  the same condition as `shapegen list --where` takes it
//   names    the measures that it reads
//   holds    a function of `valueOf(name)`. It returns null if a value that it needs is unknown,
//            so that a graph of unknown planarity is neither "planar" nor "not planar".
"use strict";

// A value is a Number or a BigInt. Only the loose equality compares one with the other.
const COMPARISONS = {
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

// `other` is a number, or the name of a second measure.
function compare(name, sign, other) {
  const isMeasure = typeof other === "string";
  return {
    formula: `${name} ${sign} ${String(other).replace("Infinity", "inf")}`,
    names: isMeasure ? [name, other] : [name],
    holds(valueOf) {
      const left = valueOf(name);
      const right = isMeasure ? valueOf(other) : other;
      return left === null || right === null ? null : COMPARISONS[sign](left, right);
    },
  };
}

function flag(name) {
  return { ...compare(name, "!=", 0), formula: name };
}

function not(condition) {
  const isOneTerm = /^(\w+|\([^()]*\))$/.test(condition.formula);
  return {
    formula: isOneTerm ? `not ${condition.formula}` : `not (${condition.formula})`,
    names: condition.names,
    holds(valueOf) {
      const answer = condition.holds(valueOf);
      return answer === null ? null : !answer;
    },
  };
}

// One part that answers `decisive` settles the whole, even if other parts are unknown.
function connect(parts, formula, decisive) {
  return {
    formula,
    names: [...new Set(parts.flatMap((part) => part.names))],
    holds(valueOf) {
      const answers = parts.map((part) => part.holds(valueOf));
      if (answers.includes(decisive)) return decisive;
      return answers.includes(null) ? null : !decisive;
    },
  };
}

const allOf = (...parts) => connect(parts, parts.map((part) => part.formula).join(" and "), false);
const anyOf = (...parts) => connect(parts, `(${parts.map((part) => part.formula).join(" or ")})`, true);
const regularOfDegree = (k) => allOf(compare("min_degree", "==", k), compare("max_degree", "==", k));

// "degree" is no measure. A condition on it is one on every node.
function compareDegrees(sign, k) {
  if (sign.startsWith("<")) return compare("max_degree", sign, k);
  if (sign.startsWith(">")) return compare("min_degree", sign, k);
  return sign === "==" ? regularOfDegree(k) : not(regularOfDegree(k));
}
