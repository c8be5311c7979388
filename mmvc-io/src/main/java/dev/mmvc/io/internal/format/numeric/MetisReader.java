package dev.mmvc.io.internal.format.numeric;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.Arrays;

/**
 * Reads METIS: a header, then a line of neighbours for each vertex. An empty line is an isolated
 * vertex.
 */
public final class MetisReader {
  /** What the header's {@code fmt} and {@code ncon} say of each line. */
  public record Layout(int sizes, long weights, int stride) {
    public static Layout of(long format, long constraints) {
      return new Layout(
          (int) (format / 100 % 10),
          format / 10 % 10 == 0 ? 0 : Math.max(1, constraints),
          format % 10 == 0 ? 1 : 2);
    }

    public long firstNeighbour() {
      return sizes + weights;
    }
  }

  private final Lines lines;
  private final Items items;
  private final Decimals decimals = new Decimals(false);
  private int[] row = new int[16];
  private final IntList starts = new IntList();
  private final IntList targets = new IntList();
  private long repeats;

  public MetisReader(Lines lines, Items items) {
    this.lines = lines;
    this.items = items;
  }

  public void read() throws GraphFileException {
    if (!lines.nextRecord("%#")) throw Faults.broken(lines.name(), 0, "there is no METIS header");
    if (lines.fields() < 2 || lines.fields() > 4) {
      throw lines.incomplete("a METIS header: vertices, edges, and optionally fmt and ncon");
    }
    int size = lines.count(0, "vertices", Limits.VERTICES);
    int declared = lines.count(1, "edges", 2 * Limits.EDGES);
    if (lines.fields() > 2 && !lines.field(2).matches("[01]{1,3}")) {
      throw lines.broken(
          "fmt must be up to three digits 0 or 1, not " + Faults.quote(lines.field(2)));
    }
    Layout layout =
        Layout.of(
            lines.fields() > 2 ? lines.whole(2) : 0,
            lines.fields() > 3 ? lines.count(3, "weights a vertex", Limits.LINE_BYTES) : 1);
    items.number(1, size);
    items.expectRepeats();
    int vertex = 0;
    while (lines.next()) {
      if (lines.split(Lines.BLANKS) > 0 && lines.startsWithAny("%#")) continue;
      if (vertex < size) {
        readVertex(vertex++, size, layout);
      } else if (lines.fields() > 0) {
        throw lines.broken(
            "the header declares "
                + size
                + " vertices, but there are more lines; if this is a list of edges, use"
                + " Options.format(edge-list)");
      }
    }
    starts.add(targets.size());
    Adjacency rows = new Adjacency(starts.toArray(), targets.toArray());
    items.rows(rows);
    report(size, vertex, declared, layout);
  }

  private void readVertex(int vertex, int size, Layout layout) throws GraphFileException {
    long listed = lines.fields() - layout.firstNeighbour();
    if (listed < 0) throw lines.incomplete("the weight of vertex " + (vertex + 1));
    if (listed % layout.stride() != 0) throw lines.incomplete("a weight after each neighbour");
    if (layout.weights() > 0 && items.weighing.wanted()) {
      items.weigh(
          vertex,
          decimals.weight(
              lines.field(layout.sizes()),
              Integer.toString(vertex + 1),
              lines.name(),
              lines.number()));
    }
    int count = (int) listed / layout.stride();
    if (row.length < count) row = new int[2 * count];
    for (int i = 0; i < count; i++) {
      row[i] = lines.vertex((int) layout.firstNeighbour() + i * layout.stride(), size);
    }
    Arrays.sort(row, 0, count);
    starts.add(targets.size());
    if ((long) targets.size() + count > Limits.EDGES) {
      throw Faults.pastLimit(
          lines.name(),
          lines.number(),
          "there are more than " + Limits.EDGES + " neighbours; split the graph");
    }
    for (int i = 0; i < count; i++) {
      if (i > 0 && row[i] == row[i - 1]) {
        repeats++;
      } else if (row[i] == vertex) {
        items.edge(vertex, vertex);
      } else {
        targets.add(row[i]);
      }
    }
  }

  private void report(int size, int read, int declared, Layout layout) throws GraphFileException {
    long distinct = items.distinctEdges();
    long oneWay = 2 * distinct - (items.records() - items.loops());
    boolean counted =
        declared == distinct
            || declared == distinct + items.loops()
            || declared == items.records() - items.loops();
    // Editors trim the empty lines of the last vertices; only the counts tell that from a cut.
    boolean onlyEmptyLinesLost =
        layout.firstNeighbour() == 0 && counted && (oneWay == 0 || oneWay == distinct);
    if (read < size && !onlyEmptyLinesLost) {
      throw lines.broken("the file ends after " + read + " of " + size + " vertices");
    }
    if (!lines.isTerminated() && oneWay > 0 && oneWay < distinct) {
      throw lines.broken(
          "the file seems cut short: it stops without a line end, and some edges are listed at one"
              + " end only");
    }
    if (read < size) {
      items.warn(
          Faults.count(
                  size - read,
                  "vertex has no line, and so lists",
                  "vertices have no line, and so list")
              + " no neighbours");
    }
    if (!counted) {
      items.warn(
          "the header declares "
              + Faults.count(declared, "edge", "edges")
              + ", but the file has "
              + distinct);
    }
    if (oneWay > 0) {
      items.warn(
          Faults.count(oneWay, "edge was", "edges were")
              + " listed at one end only, and made undirected");
    }
    if (repeats > 0) {
      items.warn(
          Faults.count(repeats, "repeated neighbour was", "repeated neighbours were") + " merged");
    }
    if (layout.stride() > 1) {
      items.warn("the edge weights were ignored: only vertices have weights");
    }
    if (layout.weights() > 1 && items.weighing.wanted()) {
      items.warn("each vertex has " + layout.weights() + " weights; the first was used");
    }
  }
}
