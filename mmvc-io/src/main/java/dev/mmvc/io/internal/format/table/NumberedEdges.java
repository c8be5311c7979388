package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;

/**
 * Holds back edges whose labels are plain numbers, and looks many up at once. Their cache misses
 * then overlap, which they do not between the branches of a parser.
 */
final class NumberedEdges {
  private final Items items;
  private final int[] numbers = new int[2048];
  private final int[] vertices = new int[numbers.length];
  private int used;

  NumberedEdges(Items items) {
    this.items = items;
  }

  /** Returns false, with all earlier edges in the items, unless both are numbers. */
  boolean offer(int first, int second) throws GraphFileException {
    boolean plain = (first | second) >= 0;
    if (!plain || used == numbers.length) flush();
    if (plain) {
      numbers[used++] = first;
      numbers[used++] = second;
    }
    return plain;
  }

  void flush() throws GraphFileException {
    LabelTable labels = items.table();
    for (int i = 0; i < used; i++) vertices[i] = labels.findNumber(numbers[i]);
    for (int i = 0; i < used; i++) {
      if (vertices[i] < 0) vertices[i] = labels.add(Integer.toString(numbers[i]));
    }
    for (int i = 0; i < used; i += 2) items.edge(vertices[i], vertices[i + 1]);
    used = 0;
  }
}
