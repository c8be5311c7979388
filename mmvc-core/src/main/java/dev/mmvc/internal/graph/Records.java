package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;

/**
 * A table of the user's own with a row for each vertex, which a plan passes on.
 *
 * @param lines on which the rows start
 * @param rowOf each vertex's row, or -1; it may end before the vertices do
 * @param echoed the columns that gave the labels, weights or coordinates
 * @param leftOut the rows that are no vertex, with their labels
 */
public record Records(
    String file,
    List<String> names,
    TextTable rows,
    IntList lines,
    int[] rowOf,
    Set<Integer> echoed,
    NavigableMap<Integer, String> leftOut) {
  public int rowOf(int vertex) {
    return vertex < rowOf.length ? rowOf[vertex] : -1;
  }

  /** The same table, for vertices that come after so many others. */
  public Records shifted(int others) {
    int[] moved = new int[others + rowOf.length];
    Arrays.fill(moved, 0, others, -1);
    System.arraycopy(rowOf, 0, moved, others, rowOf.length);
    return new Records(file, names, rows, lines, moved, echoed, leftOut);
  }
}
