package dev.mmvc.bench;

import dev.mmvc.Selection;
import dev.mmvc.Solver;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The rules by which common tools thin a table of similar items, beside mmvc. */
@Command(name = "greedy", description = "The items that greedy rules keep, beside mmvc's.")
final class GreedyRules extends Benchmark {
  @Parameters(paramLabel = "GRAPH", arity = "1..*", description = "Graph files.")
  List<Path> files = new ArrayList<>();

  @Override
  void run(Path scratch) throws IOException {
    header(
        "graph",
        "items",
        "in order",
        "fewest: most covered",
        "`fewest`",
        "most: drop busiest",
        "`most`");
    Solver solver = Solver.builder().timeLimit(Duration.ofSeconds(10)).build();
    for (Path file : files) {
      StoredGraph graph = (StoredGraph) GraphFiles.options().unweighted().read(file);
      Adjacency links = graph.adjacency();
      row(
          nameOf(file),
          links.size(),
          fill(links, new BitSet()),
          mostCovered(links),
          solver.select(Selection.fewest(graph).build()).items().size(),
          dropBusiest(links),
          solver.select(Selection.most(graph).build()).items().size());
    }
  }

  /** Adds, in order, each item that is like none kept, and returns how many are kept. */
  static int fill(Adjacency links, BitSet kept) {
    for (int v = 0; v < links.size(); v++) {
      if (Arrays.stream(links.neighbours(v)).noneMatch(kept::get)) kept.set(v);
    }
    return kept.cardinality();
  }

  static int mostCovered(Adjacency links) {
    Remaining rest = new Remaining(links);
    int kept = 0;
    for (int v = rest.busiest(); v >= 0; v = rest.busiest()) {
      kept++;
      rest.remove(v);
      for (int u : links.neighbours(v)) rest.remove(u);
    }
    return kept;
  }

  static int dropBusiest(Adjacency links) {
    Remaining rest = new Remaining(links);
    for (int v = rest.busiest(); v >= 0 && rest.degree[v] > 0; v = rest.busiest()) rest.remove(v);
    return fill(links, rest.items);
  }

  private static final class Remaining {
    final BitSet items = new BitSet();
    final int[] degree;
    private final Adjacency links;

    Remaining(Adjacency links) {
      this.links = links;
      items.set(0, links.size());
      degree = IntStream.range(0, links.size()).map(links::degree).toArray();
    }

    int busiest() {
      return items.stream().reduce((best, v) -> degree[v] > degree[best] ? v : best).orElse(-1);
    }

    void remove(int v) {
      if (!items.get(v)) return;
      items.clear(v);
      for (int u : links.neighbours(v)) degree[u]--;
    }
  }
}
