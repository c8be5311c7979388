package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names tables that do not have an edge in each row, although they could pass for that. */
public final class OtherTables {
  private static final String OVERRIDE =
      "; if each row is one edge after all, name its ends with Options.columns";

  private OtherTables() {}

  /** For a table whose header does not name the ends. */
  static void refuseUnnamed(Columns columns, boolean whole) throws GraphFileException {
    refuseShapes(columns, whole);
    List<Integer> used =
        columns.used().stream()
            .dropWhile(
                column -> columns.used().size() - column > 2 && Ends.isIndex(columns, column))
            .toList();
    if (used.size() < 2 || (used.size() > 2 && columns.overlap(used.get(1), used.get(2)) > 0)) {
      return;
    }
    Fragments.refuseMarkedEnds(columns, used.subList(0, 2));
    refuseLists(columns, used.subList(0, 2));
    refuseVertices(columns, used, whole);
  }

  static void refuseEnds(Columns columns, List<Integer> ends) throws GraphFileException {
    refuseLists(columns, ends);
    refuseFractions(columns, ends);
  }

  /** Rows of whole numbers with no header can be many things. */
  private static void refuseShapes(Columns columns, boolean whole) throws GraphFileException {
    List<Integer> used = columns.used();
    List<Row> body = columns.body;
    if (columns.header != null || used.size() < 3) return;
    boolean numbers = used.stream().allMatch(columns::isWhole);
    if (numbers && used.size() > 3 && body.size() <= 3 && !isTimed(columns)) {
      throw fault(
          columns,
          "this looks like edges in columns, with all sources in one row and all targets in the"
              + " next; transpose it, so that each edge has a row");
    }
    boolean closed =
        used.stream().allMatch(column -> columns.values(0).containsAll(columns.values(column)));
    if (columns.isDistinct(0) && body.size() > 3 && (whole ? closed : numbers && used.size() > 4)) {
      throw fault(
          columns,
          "each row starts with another vertex, as in an adjacency list; if it is one, use"
              + " Options.format(adjacency-list)"
              + OVERRIDE);
    }
  }

  /** Coordinates, or a vertex and then a column for each of its neighbours. */
  static void refuseByHeader(Columns columns, Row header) throws GraphFileException {
    List<Integer> used = new ArrayList<>(columns.used());
    used.removeIf(column -> columns.name(column).matches("|Unnamed: .*"));
    if (used.size() < 2) return;
    int key = used.get(0);
    int x = header.find("x", "lon", "lng", "long", "longitude") + columns.shift;
    int y = header.find("y", "lat", "latitude") + columns.shift;
    if (Math.min(x, y) >= columns.shift && columns.isNumeric(x) && columns.isNumeric(y)) {
      boolean keyed = key != x && key != y && columns.isDistinct(key);
      if (keyed || (used.size() <= 3 && columns.hasFractions(x))) {
        throw fault(
            columns,
            "this looks like a table of vertices with coordinates; join them with Options.range"
                + OVERRIDE);
      }
    }
    List<Integer> pointers =
        used.stream()
            .skip(1)
            .filter(
                column ->
                    !ColumnNames.isMeasure(columns.name(column))
                        && columns.values(key).containsAll(columns.values(column)))
            .toList();
    // The ids of edges can happen to include those of the vertices, but then there are two ends.
    boolean numbersEdges =
        ColumnNames.isId(columns.name(key))
            && pointers.size() == 2
            && !columns.name(pointers.get(0)).matches("(?i).*(nbr|neighbo|friend|adj|near).*");
    if (columns.isDistinct(key) && pointers.size() > 1 && !numbersEdges) {
      throw fault(
          columns,
          "each row names another vertex, and then several of its neighbours; give each edge a row"
              + " of its own"
              + OVERRIDE);
    }
  }

  /** Fractions are values that have been taken for labels. */
  private static void refuseFractions(Columns columns, List<Integer> ends)
      throws GraphFileException {
    for (int end : ends) {
      if (!columns.hasFractions(end)) continue;
      throw fault(
          columns,
          "column "
              + (end + 1)
              + " has fractions, which would become vertices. If they are similarities or"
              + " distances, use "
              + Faults.THRESHOLDS
              + ", and if coordinates, Options.range"
              + OVERRIDE);
    }
  }

  /**
   * Whether a further column is named as a similarity or a distance, or has fractions and is no
   * weight.
   */
  public static boolean hasSimilarities(Columns columns, List<Integer> ends) {
    return columns.used().stream()
        .filter(column -> !ends.contains(column))
        .anyMatch(
            column ->
                ColumnNames.isSimilarity(columns.name(column))
                    || columns.values(column).stream()
                        .anyMatch(cell -> cell.matches("[\\d.,]+\\h*%"))
                    || (columns.hasFractions(column)
                        && !columns.name(column).matches("(?i)weights?|costs?")));
  }

  /** KONECT's fourth column is a time, far above any vertex of so small a graph. */
  private static boolean isTimed(Columns columns) {
    return columns.used().size() == 4
        && columns.values(3).stream().allMatch(cell -> cell.length() >= 9);
  }

  /** A first column that names each row once, and nothing that another column names. */
  private static void refuseVertices(Columns columns, List<Integer> used, boolean whole)
      throws GraphFileException {
    int key = used.get(0);
    int next = used.get(1);
    boolean unrelated = used.stream().skip(1).allMatch(column -> columns.overlap(key, column) == 0);
    boolean measured =
        ColumnNames.isMeasure(columns.name(next)) || columns.name(next).matches("(?i)x|group");
    if (!columns.isDistinct(key) || !(unrelated || measured)) return;
    boolean unlike =
        columns.isNumeric(key) != columns.isNumeric(next)
            || columns.hasFractions(next) != columns.hasFractions(key);
    boolean matching = whole && columns.isDistinct(next) && columns.header != null;
    boolean named = measured || ColumnNames.isVertexKey(columns.name(key));
    if (named || (columns.body.size() > 2 && (unlike || matching))) {
      throw fault(
          columns,
          "this looks like a table of vertices, with one in each row, and not of edges. Give such a"
              + " table with Options.weights, or with Options.range if it has coordinates"
              + OVERRIDE);
    }
  }

  /** A cell that lists several vertices would else become one vertex with a long name. */
  private static void refuseLists(Columns columns, List<Integer> ends) throws GraphFileException {
    Set<String> labels = new HashSet<>(columns.values(ends.get(0)));
    labels.addAll(columns.values(ends.get(1)));
    for (int side = 0; side < 2; side++) {
      int column = ends.get(side);
      boolean plural =
          columns
              .name(column)
              .matches("(?i).*(neighbou?rs|friends|links|targets|connections|list)");
      for (Row row : columns.body) {
        String cell = row.cell(column);
        if (!columns.values(ends.get(1 - side)).contains(cell) && isList(cell, labels, plural)) {
          throw Faults.broken(
              columns.file,
              row.line(),
              "the cell "
                  + Faults.quote(cell)
                  + " seems to list several neighbours; give each edge a row of its own"
                  + OVERRIDE);
        }
      }
    }
  }

  private static boolean isList(String cell, Set<String> labels, boolean plural) {
    if (cell.length() < 3 || cell.startsWith("(")) return false;
    List<String> parts =
        Arrays.stream(cell.split("[;|,]"))
            .map(part -> part.replaceAll("^[\\s\\[{']+|[\\s\\]}']+$", ""))
            .toList();
    long known = parts.stream().filter(part -> !part.equals(cell) && labels.contains(part)).count();
    // "Paris, Texas" is a name, even beside "Paris".
    boolean likeAName = cell.matches("[^\\[{].*[;,] .*");
    if (known >= (likeAName ? 2 : 1) || (plural && parts.size() > 1)) return true;
    String[] words = cell.split(" +");
    return words.length > 1 && Arrays.stream(words).allMatch(labels::contains);
  }

  private static GraphFileException fault(Columns columns, String cause) {
    return Faults.broken(columns.file, columns.body.get(0).line(), cause);
  }
}
