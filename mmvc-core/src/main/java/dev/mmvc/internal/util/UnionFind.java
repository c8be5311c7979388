package dev.mmvc.internal.util;

/** Disjoint sets of the ints below a limit. A set's representative is its smallest member. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int limit) {
    parent = new int[limit];
    for (int i = 0; i < limit; i++) parent[i] = i;
  }

  public int find(int item) {
    int at = item;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }
}
