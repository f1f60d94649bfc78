// Dijkstra's algorithm on a digraph in the contest format. The source is the first argument.
//
//   g++ -O2 -o dijkstra dijkstra.cpp
//   shapegen check weighted_distances --format contest --first-node 1 --where "directed and min_weight >= 0 and max_weight < 2**31" -- ./dijkstra {source}
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

using Distance = long long;
const Distance UNREACHED = -1;

int main(int argc, char **argv) {
    int n, m;
    if (argc != 2 || scanf("%d %d", &n, &m) != 2) return 1;
    int source = atoi(argv[1]);
    std::vector<std::vector<std::pair<int, int>>> arcs(n + 1);
    for (int i = 0; i < m; i++) {
        int u, v, weight;
        if (scanf("%d %d %d", &u, &v, &weight) != 3) return 1;
        arcs[u].push_back({v, weight});
    }

    std::vector<Distance> distance(n + 1, UNREACHED);
    using Entry = std::pair<Distance, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> heap;
    distance[source] = 0;
    heap.push({0, source});
    while (!heap.empty()) {
        auto [reached, u] = heap.top();
        heap.pop();
        if (reached != distance[u]) continue;  // a stale entry
        for (auto [v, weight] : arcs[u]) {
            Distance through = distance[u] + weight;
            if (distance[v] == UNREACHED || through < distance[v]) {
                distance[v] = through;
                heap.push({through, v});
            }
        }
    }
    for (int v = 1; v <= n; v++) printf("%lld\n", (long long)distance[v]);
}
