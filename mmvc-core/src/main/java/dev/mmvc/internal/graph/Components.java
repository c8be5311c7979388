package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.UnionFind;
import java.util.Arrays;

/** The connected components of a graph, each with its vertices ascending. */
public final class Components {
  private final int[] first;
  private final int[] members;
  private final int[] position;

  /** Says which edges count. */
  public interface Edges {
    boolean joins(int v, int u);
  }

  public Components(Adjacency graph) {
    this(graph, (v, u) -> true);
  }

  public Components(Adjacency graph, Edges edges) {
    int size = graph.size();
    UnionFind sets = new UnionFind(size);
    for (int v = 0; v < size; v++) {
      for (int arc = graph.start[v]; arc < graph.start[v + 1] && graph.target[arc] < v; arc++) {
        if (edges.joins(v, graph.target[arc])) sets.union(v, graph.target[arc]);
      }
    }
    int[] component = new int[size];
    IntList sizes = new IntList();
    position = new int[size];
    for (int v = 0; v < size; v++) {
      int root = sets.find(v);
      component[v] = root == v ? sizes.size() : component[root];
      if (root == v) sizes.add(0);
      position[v] = sizes.get(component[v]);
      sizes.set(component[v], position[v] + 1);
    }
    first = new int[sizes.size() + 1];
    for (int c = 0; c < sizes.size(); c++) first[c + 1] = first[c] + sizes.get(c);
    members = new int[size];
    for (int v = 0; v < size; v++) members[first[component[v]] + position[v]] = v;
  }

  public int count() {
    return first.length - 1;
  }

  public int[] vertices(int component) {
    return Arrays.copyOfRange(members, first[component], first[component + 1]);
  }

  public int largestSize() {
    int most = 0;
    for (int c = 0; c < count(); c++) most = Math.max(most, first[c + 1] - first[c]);
    return most;
  }

  /** Each vertex's position within its own component. */
  public int[] positions() {
    return position;
  }
}
