package dev.mmvc.io.internal.items;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;

/** Checks the sizes that a file declares. */
public final class Sizes {
  private static final int BYTES_PER_VERTEX = 60;

  private Sizes() {}

  /** Refuses a number of items that is absurd, before anything is allocated for them. */
  public static void check(Items items) throws GraphFileException {
    int size = items.size();
    if (!items.isLabelled()
        && size - 2 * items.records() - items.weighedCount() > Limits.UNMENTIONED_VERTICES) {
      throw Faults.pastLimit(
          items.name,
          0,
          "the header declares "
              + size
              + " vertices, of which more than "
              + Limits.UNMENTIONED_VERTICES
              + " appear nowhere; correct it, or drop the isolated vertices");
    }
    if (size > Limits.VERTICES) {
      throw Faults.pastLimit(
          items.name, 0, "there are more than " + Limits.VERTICES + " vertices; split the graph");
    }
    if ((long) BYTES_PER_VERTEX * size > Runtime.getRuntime().maxMemory()) {
      throw new OutOfMemoryError("the graph does not fit the heap");
    }
  }

  /**
   * Compares a header's number of edges with the body. Publishers count repeats and loops or not,
   * and some count each edge from both ends.
   */
  public static void checkEdgeCount(Items items, long declared, long lastLine, boolean terminated)
      throws GraphFileException {
    if (declared == items.records()) return;
    long distinct = items.distinctEdges();
    boolean fromBothEnds =
        terminated && (declared == 2 * distinct || declared == 2 * distinct + items.loops());
    if (declared == distinct || declared == distinct + items.loops() || fromBothEnds) return;
    if (declared > items.records()) {
      throw Faults.broken(
          items.name,
          lastLine,
          "the file seems cut short: it stops after "
              + items.records()
              + " of the "
              + declared
              + " edges that its header declares; if it is whole, correct the header");
    }
    items.warn(
        "the header declares "
            + Faults.count(declared, "edge", "edges")
            + ", but the file has "
            + items.records());
  }
}
