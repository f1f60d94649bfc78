/* Counts the components of a DIMACS graph. A second argument names a fault to have. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int parent[20001];

static int root(int v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
}

int main(int argc, char **argv) {
    FILE *file = fopen(argv[1], "r");
    const char *fault = argc > 2 ? argv[2] : "";
    char line[4096];
    int count = 0, u, v;
    while (fgets(line, sizeof line, file)) {
        if (sscanf(line, "p edge %d", &count) == 1) {
            for (v = 1; v <= count; v++) parent[v] = v;
        } else if (sscanf(line, "e %d %d", &u, &v) == 2) {
            if (root(u) != root(v)) {
                parent[root(u)] = root(v);
                count--;
            } else if (!strcmp(fault, "miscount")) {
                count--;
            } else if (!strcmp(fault, "crash")) {
                abort();
            } else if (!strcmp(fault, "hang")) {
                for (;;) {}
            } else if (!strcmp(fault, "flood")) {
                for (;;) puts("on and on");
            }
        }
    }
    printf("%d\n", count);
    return 0;
}
