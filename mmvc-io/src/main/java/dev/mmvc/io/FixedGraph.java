package dev.mmvc.io;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.proof.internal.Instance;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;

/** A graph and its fixed vertices, as the checker of certificates sees them. */
final class FixedGraph implements Instance {
  private final StoredGraph graph;
  private final BitSet inSet = new BitSet();
  private final BitSet outOfSet = new BitSet();

  FixedGraph(StoredGraph graph, Collection<String> inSetLabels, Collection<String> outOfSetLabels) {
    this.graph = graph;
    for (int v : graph.vertices(inSetLabels)) inSet.set(v);
    for (int v : graph.vertices(outOfSetLabels)) outOfSet.set(v);
  }

  @Override
  public int size() {
    return graph.vertexCount();
  }

  @Override
  public BigDecimal weight(int vertex) {
    return graph.weight(vertex);
  }

  @Override
  public int[] neighbours(int vertex) {
    return graph.neighbours(vertex);
  }

  @Override
  public boolean hasLoop(int vertex) {
    return graph.isLooped(vertex);
  }

  @Override
  public boolean isFixedInSet(int vertex) {
    return inSet.get(vertex);
  }

  @Override
  public boolean isFixedOutOfSet(int vertex) {
    return outOfSet.get(vertex);
  }

  @Override
  public String name(int vertex) {
    return Faults.shortWord(graph.label(vertex));
  }
}
