package dev.mmvc.io.internal.format.numeric;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.Arrays;
import java.util.Set;

/**
 * Decodes one record of nauty's graph6, sparse6 or digraph6, whose vertices are numbered from 0. An
 * instance can be used again.
 */
public final class Graph6 {
  private static final int BIAS = 63;
  private static final byte[][] HEADERS = {
    ">>graph6<<".getBytes(US_ASCII),
    ">>sparse6<<".getBytes(US_ASCII),
    ">>digraph6<<".getBytes(US_ASCII)
  };

  /** Receives the edges of a record. */
  public interface Edges {
    void edge(int u, int v) throws GraphFileException;
  }

  private final String file;
  private byte[] bytes = new byte[0];
  private int at;
  private int end;
  private int size;
  private boolean sparse;
  private boolean directed;

  /** Its entry in the list of formats. */
  public static final class Entry implements Format {
    @Override
    public Set<GraphFormat> names() {
      return Set.of(GraphFormat.GRAPH6, GraphFormat.SPARSE6, GraphFormat.DIGRAPH6);
    }

    @Override
    public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
      return startsWithRecord(sample);
    }

    @Override
    public void read(Input text, Sample sample, Items items) throws GraphFileException {
      Graph6.read(new Lines(text), items);
    }
  }

  public Graph6(String file) {
    this.file = file;
  }

  public static boolean startsWithRecord(Sample sample) throws GraphFileException {
    Lines lines = sample.lines();
    if (!lines.nextRecord("") || lines.fields() != 1) return false;
    String line = lines.field(0);
    if (sample.startsWith(">>(graph|sparse|digraph)6<<") || sample.isNamed("[gsd]6")) return true;
    boolean marked = line.length() > 1 && (line.startsWith(":") || line.startsWith("&"));
    if (!line.chars().skip(marked ? 1 : 0).allMatch(c -> c >= '?' && c <= '~')) return false;
    if (marked || line.startsWith("~")) return true;
    int size = line.charAt(0) - '?';
    boolean rightLength = line.length() == 1 + (size * (size - 1) / 2 + 5) / 6;
    // A one-word title above a table can look the same; what follows it does not.
    return lines.nextRecord("")
        ? rightLength && lines.fields() == 1 && !lines.text().matches(".*[,;].*")
        : rightLength;
  }

  private static void read(Lines lines, Items items) throws GraphFileException {
    if (!lines.nextRecord("")) throw Faults.broken(lines.name(), 0, "the file is empty");
    if (lines.fields() > 1) throw lines.broken("a graph6 or sparse6 record has no blanks");
    Graph6 record = new Graph6(lines.name());
    items.number(
        0,
        record.open(
            lines.bytes(), lines.offset(0), lines.offset(0) + lines.length(0), lines.number()));
    record.addTo(items);
    if (lines.nextRecord("")) {
      throw lines.broken("there is more than one graph; \"mmvc batch\" solves them all");
    }
  }

  /** Checks a record, and returns its number of vertices. */
  public int open(byte[] record, int from, int to, long line) throws GraphFileException {
    bytes = record;
    at = from;
    end = to;
    for (byte[] header : HEADERS) {
      if (end - at >= header.length
          && bytes[at] == '>'
          && Arrays.equals(bytes, at, at + header.length, header, 0, header.length)) {
        at += header.length;
      }
    }
    if (at < end && bytes[at] == ';') {
      throw Faults.broken(
          file, line, "incremental sparse6 is not read; convert it to graph6 with nauty");
    }
    sparse = at < end && bytes[at] == ':';
    directed = at < end && bytes[at] == '&';
    if (sparse || directed) at++;
    for (int i = at; i < end; i++) {
      if (bytes[i] < BIAS || bytes[i] > 2 * BIAS) {
        throw Faults.broken(
            file, line, "character " + (i - from + 1) + " does not belong in graph6 or sparse6");
      }
    }
    long count = readSize();
    if (count < 0) throw Faults.broken(file, line, "the record ends before its number of vertices");
    if (count > Limits.VERTICES) {
      throw Faults.pastLimit(
          file,
          line,
          "the record declares " + count + " vertices, and the limit is " + Limits.VERTICES);
    }
    long expected = ((directed ? count * count : count * (count - 1) / 2) + 5) / 6;
    if (!sparse && end - at != expected) {
      throw Faults.broken(
          file,
          line,
          (directed ? "digraph6 on " : "graph6 on ")
              + count
              + " vertices has "
              + expected
              + " characters of edges, not "
              + (end - at));
    }
    size = (int) count;
    return size;
  }

  private long readSize() {
    int marks = 0;
    while (marks < 2 && at < end && bytes[at] == 2 * BIAS) {
      marks++;
      at++;
    }
    int digits = Math.max(1, 3 * marks);
    if (end - at < digits) return -1;
    long count = 0;
    for (int i = 0; i < digits; i++) count = count << 6 | (bytes[at++] - BIAS);
    return count;
  }

  public void addTo(Items items) throws GraphFileException {
    if (directed) items.markDirected();
    forEachEdge(items::edge);
  }

  public boolean isDirected() {
    return directed;
  }

  /** Unlike graph6, sparse6 can have loops and repeated edges. */
  public boolean isSparse() {
    return sparse;
  }

  public void forEachEdge(Edges edges) throws GraphFileException {
    if (sparse) {
      forEachSparseEdge(edges);
      return;
    }
    long bit = 0;
    for (int v = 0; v < size; v++) {
      for (int u = 0; u < (directed ? size : v); u++) {
        if (bit(bit++) != 0) edges.edge(u, v);
      }
    }
  }

  /**
   * The neighbours of a graph6 record of up to 64 vertices, as masks, without a branch for each
   * pair.
   */
  public void fillMasks(long[] neighbours) {
    long bit = 0;
    for (int v = 0; v < size; v++) {
      long row = 0;
      for (int u = 0; u < v; u++) {
        long edge = bit(bit++);
        row |= edge << u;
        neighbours[u] |= edge << v;
      }
      neighbours[v] = row;
    }
  }

  private void forEachSparseEdge(Edges edges) throws GraphFileException {
    int width = size <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    long bit = 0;
    for (int v = 0; bit + width < 6L * (end - at); ) {
      v += bit(bit++);
      int other = 0;
      for (int i = 0; i < width; i++) other = other << 1 | bit(bit++);
      if (v >= size) return;
      if (other > v) {
        v = other;
      } else {
        edges.edge(other, v);
      }
    }
  }

  private int bit(long index) {
    return (bytes[at + (int) (index / 6)] - BIAS) >> (5 - (int) (index % 6)) & 1;
  }
}
