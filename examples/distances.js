// Breadth-first search, as a batch program: a line of JSON in, and a line of JSON out.
//
//   shapegen check distances --batch -- node distances.js
const readline = require("node:readline");

function distances({ order, edges, directed }, source) {
  const neighbours = Array.from({ length: order }, () => []);
  for (const [u, v] of edges) {
    neighbours[u].push(v);
    if (!directed) neighbours[v].push(u);
  }
  const distance = new Array(order).fill(null);
  distance[source] = 0;
  const queue = [source];
  for (const u of queue) {
    for (const v of neighbours[u]) {
      if (distance[v] === null) {
        distance[v] = distance[u] + 1;
        queue.push(v);
      }
    }
  }
  return distance;
}

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const graph = JSON.parse(line);
  console.log(JSON.stringify(distances(graph, ...graph.arguments)));
});
