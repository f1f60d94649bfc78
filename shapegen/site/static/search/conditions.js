// Conditions on the values of one graph, and the words that people use for them.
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
  return {
    formula: condition.formula.includes(" ") ? `not (${condition.formula})` : `not ${condition.formula}`,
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

// Other words for the measures that are numbers.
const MEASURE_SYNONYMS = {
  order: ["nodes", "vertices", "vertex", "n", "node count", "vertex count"],
  size: ["edges", "arcs", "m", "edge count"],
  min_degree: ["minimum degree"],
  max_degree: ["maximum degree"],
  mean_degree: ["average degree"],
  loops: ["self loops"],
  parallel_edges: ["multiple edges", "multi edges"],
  negative_edges: ["negative weights"],
  leaves: ["leaf"],
  isolated_nodes: ["isolated vertices"],
  components: ["connected components"],
  strong_components: ["strongly connected components"],
  articulation_points: ["cut vertices", "cut nodes"],
  node_connectivity: ["vertex connectivity", "connectivity"],
  chromatic_number: ["chromatic", "colours"],
  chromatic_index: ["edge chromatic number"],
  clique_number: ["clique", "max clique"],
  independence_number: ["independence"],
  domination_number: ["domination"],
  treewidth: ["tree width"],
  automorphisms: ["group size"],
  node_orbits: ["vertex orbits"],
  spectral_radius: ["largest eigenvalue"],
  least_eigenvalue: ["smallest eigenvalue"],
};

// The measures that count something which a graph can have or lack, as in "with bridges".
const COUNTS_OF_FEATURES = `loops parallel_edges opposite_arcs isolated_nodes leaves sources sinks negative_edges zero_edges
  bridges articulation_points triangles four_cycles perfect_matchings hamiltonian_cycles`.split(/\s+/);

// Properties that are not themselves the name of a measure.
const ADJECTIVES = {
  "cubic": regularOfDegree(3),
  "quartic": regularOfDegree(4),
  "triangle free": compare("triangles", "==", 0),
  "bridgeless": compare("bridges", "==", 0),
  "loopless": compare("loops", "==", 0),
  "vertex transitive": compare("node_orbits", "==", 1),
  "node transitive": compare("node_orbits", "==", 1),
  "edge transitive": compare("edge_orbits", "==", 1),
  "arc transitive": compare("arc_orbits", "==", 1),
  "asymmetric": compare("automorphisms", "==", 1),
  "distance regular": flag("intersection_array"),
  "strongly connected": compare("strong_components", "==", 1),
  "biconnected": compare("node_connectivity", ">=", 2),
  "disconnected": not(flag("connected")),
  "undirected": not(flag("directed")),
  "unweighted": not(flag("weighted")),
  "irregular": not(flag("regular")),
  "cyclic": not(flag("acyclic")),
  "traceable": flag("hamiltonian_path"),
  "digraph": flag("directed"),
  "dag": allOf(flag("directed"), flag("acyclic")),
  "forest": allOf(not(flag("directed")), flag("acyclic")),
};

// Properties with a number before them, as in "3-regular".
const NUMBERED_ADJECTIVES = {
  "regular": regularOfDegree,
  "connected": (k) => compare("node_connectivity", ">=", k),
  "vertex connected": (k) => compare("node_connectivity", ">=", k),
  "edge connected": (k) => compare("edge_connectivity", ">=", k),
  "colourable": (k) => compare("chromatic_number", "<=", k),
  "edge colourable": (k) => compare("chromatic_index", "<=", k),
  "degenerate": (k) => compare("degeneracy", "<=", k),
};

// "degree" is no measure. A condition on it is one on every node.
function compareDegrees(sign, k) {
  if (sign.startsWith("<")) return compare("max_degree", sign, k);
  if (sign.startsWith(">")) return compare("min_degree", sign, k);
  return sign === "==" ? regularOfDegree(k) : not(regularOfDegree(k));
}
