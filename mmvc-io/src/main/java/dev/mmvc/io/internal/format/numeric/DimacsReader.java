package dev.mmvc.io.internal.format.numeric;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.Sizes;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.Set;

/** Reads DIMACS text and PACE, which differ only in whether an edge's line starts with a letter. */
public final class DimacsReader {
  /** Its entry in the list of formats. */
  public static final class Entry implements Format {
    @Override
    public Set<GraphFormat> names() {
      return Set.of(GraphFormat.PACE, GraphFormat.DIMACS);
    }

    /**
     * Also says yes to DIMACS lines without their header, so that the letters are not taken for
     * vertices.
     */
    @Override
    public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
      Lines lines = sample.lines();
      boolean commented = false;
      while (lines.nextRecord("#%")) {
        if (lines.startsWithAny("c")) {
          commented = true;
          continue;
        }
        boolean numbers = lines.fields() >= 3 && lines.whole(2) >= 0;
        if (lines.is(0, 'p')
            && lines.fields() >= 2
            && lines.field(1).matches("td|ds|tw|vc|hs|sp|edges?|col|clq")) {
          return true;
        }
        if (lines.is(0, 'p') && numbers && (lines.fields() == 4 || lines.whole(1) >= 0)) {
          return lines.whole(lines.fields() - 1) >= 0;
        }
        return numbers
            && lines.whole(1) >= 0
            && (lines.is(0, 'e') || (commented && lines.is(0, 'n')));
      }
      return commented && lines.number() > 1000 && sample.startsWith("c\\s");
    }

    @Override
    public void read(Input text, Sample sample, Items items) throws GraphFileException {
      new DimacsReader(new Lines(text), items).read();
    }
  }

  private final Lines lines;
  private final Items items;
  private final Decimals decimals = new Decimals(false);
  private int size = -1;
  private int declaredEdges;
  private long edgeWeights;
  private boolean geometric;
  private boolean terminated = true;

  public DimacsReader(Lines lines, Items items) {
    this.lines = lines;
    this.items = items;
  }

  public void read() throws GraphFileException {
    readLines();
    finish(terminated);
  }

  /** Returns the number of vertices. */
  int readLines() throws GraphFileException {
    while (lines.nextRecord("c#%")) {
      terminated = lines.isTerminated();
      if (size < 0) {
        header();
      } else if (lines.length(0) > 1 || lines.bytes()[lines.offset(0)] <= '9') {
        edge(0);
      } else {
        letteredLine((char) lines.bytes()[lines.offset(0)]);
      }
    }
    if (size < 0) {
      throw Faults.broken(lines.name(), 0, "there is no header line such as \"p edge 5 4\"");
    }
    return size;
  }

  void finish(boolean endsWithLineEnd) throws GraphFileException {
    Sizes.checkEdgeCount(items, declaredEdges, lines.number(), endsWithLineEnd);
    if (edgeWeights > 0) {
      items.warn(
          Faults.count(edgeWeights, "edge weight was", "edge weights were")
              + " ignored: only vertices have weights");
    }
    int unweighed = size - items.weighedCount();
    if (unweighed > 0 && unweighed < size) {
      items.warn(
          Faults.count(
                  unweighed,
                  "vertex has no \"n\" line, and so has",
                  "vertices have no \"n\" line, and so have")
              + " weight 1");
    }
  }

  private void header() throws GraphFileException {
    if (!lines.is(0, 'p')) {
      throw lines.broken(
          "expected a header such as \"p edge 5 4\" before "
              + Faults.quote(lines.text())
              + "; for a plain list of edges use Options.format(edge-list)");
    }
    int first = lines.fields() > 1 && lines.whole(1) >= 0 ? 1 : 2;
    if (lines.fields() < first + 2) {
      throw lines.incomplete("a header with the numbers of vertices and edges");
    }
    String problem = lines.field(1);
    if (problem.equals("hs")) {
      throw lines.broken(
          "this is a Hitting Set instance, not a graph; \"mmvc generate hitting-set --from\" makes"
              + " a graph of it");
    }
    if (problem.matches("w?cnf|min|max|asn")) {
      throw lines.broken("this is a DIMACS " + Faults.quote(problem) + " problem, not a graph");
    }
    size = lines.count(first, "vertices", Limits.VERTICES);
    declaredEdges = lines.count(first + 1, "edges", 2 * Limits.EDGES);
    items.number(1, size);
  }

  private void letteredLine(char letter) throws GraphFileException {
    if (letter == 'p' && lines.fields() > 1 && lines.whole(1) < 0) {
      throw lines.broken("a second header: a file holds one graph");
    }
    if (letter == 'a') items.markDirected();
    geometric |= letter == 'd';
    if (letter == 'e' || letter == 'a' || letter == 'p') {
      edge(1);
    } else if (letter == 'n' || (letter == 'v' && !geometric)) {
      weight();
    } else if (letter != 'd' && letter != 'v' && letter != 'x') {
      throw lines.broken(
          "expected an edge, a weight or a comment, but found " + Faults.quote(lines.text()));
    }
  }

  private void edge(int first) throws GraphFileException {
    if (lines.fields() < first + 2) throw lines.incomplete("two vertices");
    items.edge(lines.vertex(first, size), lines.vertex(first + 1, size));
    if (lines.fields() == first + 2) return;
    if (lines.fields() > first + 3
        || !(lines.whole(first + 2) >= 0 || Decimals.isNumber(lines.field(first + 2)))) {
      throw lines.broken(
          "expected two vertices and at most an edge weight, but found "
              + Faults.quote(lines.text()));
    }
    edgeWeights++;
  }

  private void weight() throws GraphFileException {
    if (lines.fields() != 3) throw lines.incomplete("a vertex and its weight");
    int vertex = lines.vertex(1, size);
    if (items.weighing.wanted()
        && !items.weigh(
            vertex,
            decimals.weight(lines.field(2), lines.field(1), lines.name(), lines.number()))) {
      throw lines.broken("vertex " + lines.field(1) + " has a weight already");
    }
  }
}
