package dev.mmvc.io.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Fills each merged range of a sheet with the value of its first cell, row by row. */
final class MergedCells {
  static final int MOST_COLUMNS = 1 << 14;

  private record Range(int top, int left, int bottom, int right) {}

  private final Deque<Range> coming;
  private final Map<Range, String> current = new HashMap<>();

  MergedCells(XMLStreamReader sheet) throws XMLStreamException {
    List<Range> ranges = new ArrayList<>();
    while (Parts.next(sheet, "mergeCell")) {
      String[] corners = Parts.attribute(sheet, "ref").split(":", -1);
      String last = corners[corners.length - 1];
      ranges.add(
          new Range(
              rowOf(corners[0]),
              columnOf(corners[0]),
              rowOf(last),
              Math.min(MOST_COLUMNS - 1, columnOf(last))));
    }
    ranges.sort(Comparator.comparingInt(Range::top));
    coming = new ArrayDeque<>(ranges);
  }

  static int columnOf(String position) {
    int column = 0;
    for (int i = 0;
        i < Math.min(4, position.length()) && Character.isLetter(position.charAt(i));
        i++) {
      column = 26 * column + Character.toUpperCase(position.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private static int rowOf(String position) {
    return Integer.parseInt(position.replaceAll("\\D", ""));
  }

  /** A title that spans the table has its rows to itself, and stays one cell. */
  NavigableMap<Integer, String> fill(int line, NavigableMap<Integer, String> row) {
    long filled = row.values().stream().filter(cell -> !cell.isEmpty()).count();
    while (!coming.isEmpty() && coming.element().top() <= line) {
      Range range = coming.remove();
      String value = range.top() == line ? row.getOrDefault(range.left(), "") : "";
      if (!value.isEmpty() && (filled > 1 || range.left() == range.right())) {
        current.put(range, value);
      }
    }
    current.keySet().removeIf(range -> range.bottom() < line);
    if (filled == 0) return row;
    current.forEach(
        (range, value) -> {
          for (int column = range.left(); column <= range.right(); column++) row.put(column, value);
        });
    return row;
  }
}
