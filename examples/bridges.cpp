// Counts the bridges of a graph in the contest format, by Tarjan's low links.
//
//   g++ -O2 -o bridges bridges.cpp
//   g++ -O2 -o bridges_slow bridges_slow.cpp
//   shapegen check --reference ./bridges_slow --format contest -- ./bridges
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>

struct Visit {
    int node, edge_in;
    size_t next;
};

int main() {
    int n, m;
    if (scanf("%d %d", &n, &m) != 2) return 1;
    std::vector<std::vector<std::pair<int, int>>> neighbours(n + 1);
    for (int edge = 0; edge < m; edge++) {
        int u, v;
        if (scanf("%d %d", &u, &v) != 2) return 1;
        neighbours[u].push_back({v, edge});
        neighbours[v].push_back({u, edge});
    }

    std::vector<int> entered(n + 1), low(n + 1);
    int clock = 0, bridges = 0;
    for (int root = 1; root <= n; root++) {
        if (entered[root]) continue;
        entered[root] = low[root] = ++clock;
        // Recursion would overflow the stack on a long path.
        std::vector<Visit> stack = {{root, -1, 0}};
        while (!stack.empty()) {
            Visit &visit = stack.back();
            int u = visit.node;
            if (visit.next == neighbours[u].size()) {
                stack.pop_back();
                if (stack.empty()) break;
                int parent = stack.back().node;
                low[parent] = std::min(low[parent], low[u]);
                if (low[u] > entered[parent]) bridges++;
                continue;
            }
            auto [v, edge] = neighbours[u][visit.next++];
            if (edge == visit.edge_in) continue;  // only that edge: a parallel one is a way back
            if (entered[v]) {
                low[u] = std::min(low[u], entered[v]);
            } else {
                entered[v] = low[v] = ++clock;
                stack.push_back({v, edge, 0});
            }
        }
    }
    printf("%d\n", bridges);
}
