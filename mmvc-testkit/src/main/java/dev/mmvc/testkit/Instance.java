package dev.mmvc.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph of at most 30 vertices as bit masks, with who may join the set and who needs a dominator.
 */
public record Instance(int[] neighbours, long[] weights, int mayJoin, int needy) {
  public int size() {
    return neighbours.length;
  }

  public boolean adjacent(int u, int v) {
    return (neighbours[u] >> v & 1) != 0;
  }

  /** Both ends of each edge, one edge after the other. */
  public int[] edgeEnds() {
    IntStream.Builder ends = IntStream.builder();
    for (int v = 0; v < size(); v++) {
      for (int u = 0; u < v; u++) {
        if (adjacent(u, v)) ends.add(u).add(v);
      }
    }
    return ends.build().toArray();
  }

  /** 1 where a vertex may join, plus 2 where it needs a dominator. */
  public byte[] roles() {
    byte[] roles = new byte[size()];
    for (int v = 0; v < size(); v++) roles[v] = (byte) ((mayJoin >> v & 1) + 2 * (needy >> v & 1));
    return roles;
  }

  public long totalWeight() {
    return Arrays.stream(weights).sum();
  }

  public Instance withWeights(long... others) {
    return new Instance(neighbours, others, mayJoin, needy);
  }

  /** The same graph as a maximum weight independent set problem. */
  public Instance asPacking() {
    return new Instance(
        neighbours, Arrays.stream(weights).map(w -> -Math.abs(w)).toArray(), (1 << size()) - 1, 0);
  }

  @Override
  public String toString() {
    return "edges "
        + Arrays.toString(edgeEnds())
        + " weights "
        + Arrays.toString(weights)
        + " roles "
        + Arrays.toString(roles());
  }
}
