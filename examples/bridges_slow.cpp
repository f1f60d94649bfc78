// Counts bridges from the definition: without a bridge, nothing joins its ends. It is quadratic.
//
//   g++ -O2 -o bridges_slow bridges_slow.cpp
//   shapegen bench bridges --format contest -- ./bridges_slow
#include <cstdio>
#include <numeric>
#include <utility>
#include <vector>

int root(std::vector<int> &parent, int v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
}

int main() {
    int n, m;
    if (scanf("%d %d", &n, &m) != 2) return 1;
    std::vector<std::pair<int, int>> edges(m);
    for (auto &[u, v] : edges) {
        if (scanf("%d %d", &u, &v) != 2) return 1;
    }

    int bridges = 0;
    std::vector<int> parent(n + 1);
    for (int removed = 0; removed < m; removed++) {
        std::iota(parent.begin(), parent.end(), 0);
        for (int edge = 0; edge < m; edge++) {
            if (edge == removed) continue;
            int one = root(parent, edges[edge].first);
            int other = root(parent, edges[edge].second);
            parent[one] = other;
        }
        auto [u, v] = edges[removed];
        if (root(parent, u) != root(parent, v)) bridges++;
    }
    printf("%d\n", bridges);
}
