package dev.mmvc.internal.graph.families;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;

/**
 * Graphs on which the paper's procedures meet their bounds. The first vertices are the minimum
 * cover.
 */
public final class WorstCases {
  private WorstCases() {}

  /** Cliques of one size, with two pendants at each vertex. */
  public static Adjacency cliquesWithPendants(int count, int size) {
    int hubs = count * size;
    EdgeBuffer edges = new EdgeBuffer();
    for (int hub = 0; hub < hubs; hub++) {
      for (int other = hub - hub % size; other < hub; other++) edges.add(other, hub);
      edges.add(hub, hubs + 2 * hub);
      edges.add(hub, hubs + 2 * hub + 1);
    }
    return edges.build(3 * hubs);
  }

  /**
   * As many others as hubs, joined to all hubs, and one vertex that is joined to all but the first
   * few hubs. The best cover leaves out exactly those few. Every other cover weighs about half as
   * much.
   */
  public static Adjacency tightForA(int hubs, int leftOut) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int hub = 0; hub < hubs; hub++) {
      for (int other = hubs; other < 2 * hubs + (hub < leftOut ? 0 : 1); other++) {
        edges.add(hub, other);
      }
    }
    return edges.build(2 * hubs + 1);
  }

  /**
   * Independent hubs and a clique just large enough for ProcedureB, which leaves all those hubs
   * out. The best cover keeps them, and gains their neighbours by leaving out one vertex of the
   * clique.
   */
  public static Adjacency tightForB(int hubs) {
    int others = 2 * hubs + 4;
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = hubs; v < others; v++) {
      for (int u = hubs; u < v; u++) edges.add(u, v);
    }
    for (int other = others; other <= others + hubs; other++) {
      for (int hub = 0; hub < hubs + (other < others + hubs ? 1 : 0); hub++) edges.add(hub, other);
    }
    return edges.build(others + hubs + 1);
  }
}
