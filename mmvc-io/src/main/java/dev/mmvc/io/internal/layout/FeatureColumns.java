package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the features of a table of vectors, and refuses where a column may or may not be one. */
final class FeatureColumns {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)(.*[_. -])?id|#?[FIS]ID|index|level_0|name|label|class|target|Unnamed:"
              + " 0(\\.\\d+)?|item|sample|(?-i:.*[a-z]I[Dd])");

  /** Whole numbers under such a name are codes or times as often as they are features. */
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?i)(.*[_. -])?(index|name|label|class|target|year|month|day|date|timestamp)");

  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,7})");

  private final Columns columns;

  private FeatureColumns(Columns columns) {
    this.columns = columns;
  }

  static List<Integer> find(Columns columns, Set<Integer> otherUses) throws GraphFileException {
    return new FeatureColumns(columns)
        .among(
            columns.used().stream()
                .filter(column -> !otherUses.contains(column) && !isId(columns, column))
                .toList());
  }

  static boolean isId(Columns columns, int column) {
    return columns.header != null
        && ((column == 0 && columns.name(0).isEmpty())
            || ID.matcher(columns.name(column)).matches());
  }

  private List<Integer> among(List<Integer> open) throws GraphFileException {
    List<Integer> lists =
        open.stream()
            .filter(
                column ->
                    VectorCells.isList(columns, column) || VectorCells.isBits(columns, column, 8))
            .toList();
    // A column with a few bad cells counts, so that reading it reports those.
    List<Integer> numeric =
        open.stream()
            .filter(
                column ->
                    !lists.contains(column)
                        && 2 * columns.values(column).stream().filter(Values::fits).count()
                            >= columns.values(column).size())
            .toList();
    if (!lists.isEmpty()) {
      if (lists.size() > 1) {
        throw doubt("several columns hold vectors", lists.subList(0, 1), lists.subList(1, 2));
      }
      if (numeric.isEmpty()) return lists;
      throw doubt("a column of vectors stands beside other numbers", lists, numeric);
    }
    List<Integer> features =
        numeric.stream().allMatch(column -> columns.holds(column, cell -> cell.matches("[01]")))
            ? open.stream()
                .filter(
                    column ->
                        numeric.contains(column) || columns.holds(column, VectorCells::isTruth))
                .toList()
            : numeric;
    if (features.isEmpty()) throw nothing();
    for (int column : open) {
      if (!features.contains(column)) refuseHidden(column, features);
    }
    List<Integer> series = longestSeries(features);
    if (series.size() > 1 && series.size() < features.size()) {
      throw doubt("a numbered series of columns stands beside other numbers", series, features);
    }
    for (int column : series.size() > 1 ? List.<Integer>of() : open) {
      refuseDoubtful(column, features);
    }
    return features;
  }

  private void refuseHidden(int column, List<Integer> features) throws GraphFileException {
    boolean likeAVector =
        ColumnNames.isCalled(columns.name(column), "(.*_)?(embeddings?|vectors?|fingerprints?|fp)")
            && columns.holds(column, cell -> cell.length() >= 32);
    if (likeAVector || Fragments.hidesNumbers(columns, column)) {
      throw Faults.broken(
          columns.file,
          0,
          columns.describe(List.of(column))
              + " seems to hold numbers within text. Write them plainly, or leave it out with"
              + " Options.columns("
              + columns.spell(features)
              + ")");
    }
  }

  private void refuseDoubtful(int column, List<Integer> features) throws GraphFileException {
    if (!features.contains(column)) {
      if (columns.values(column).stream().noneMatch(Values::isFraction) || column == 0) return;
      throw Faults.broken(
          columns.file,
          0,
          columns.describe(List.of(column))
              + " holds both numbers and text. Correct it, or leave it out with Options.columns("
              + columns.spell(features)
              + ")");
    }
    if (features.size() < 2 || !columns.holds(column, cell -> cell.matches("\\d+"))) return;
    boolean likeAnId =
        columns.isDistinct(column)
            && columns.body.size() > 3
            && (columns.countsUp(column) || features.stream().anyMatch(columns::hasFractions));
    if (likeAnId || DOUBTFUL.matcher(columns.name(column)).matches()) {
      throw doubt(
          columns.describe(List.of(column)) + " could be a feature, or an id or a code",
          features.stream().filter(other -> other != column).toList(),
          features);
    }
  }

  /** Names that differ only in a number that counts up, such as e0 to e383. */
  private List<Integer> longestSeries(List<Integer> features) {
    Map<String, TreeMap<Integer, Integer>> byStem = new LinkedHashMap<>();
    for (int column : features) {
      Matcher name = NUMBERED.matcher(columns.name(column));
      if (name.matches()) {
        byStem
            .computeIfAbsent(name.group(1), stem -> new TreeMap<>())
            .put(Integer.parseInt(name.group(2)), column);
      }
    }
    return byStem.values().stream()
        .filter(
            series ->
                series.size() > 3 || series.lastKey() - series.firstKey() == series.size() - 1)
        .max(Comparator.comparingInt(Map::size))
        .map(series -> List.copyOf(series.values()))
        .orElse(List.of());
  }

  private GraphFileException doubt(String cause, List<Integer> one, List<Integer> other) {
    return Faults.broken(
        columns.file,
        0,
        cause
            + ". Say which are the features:\n  Options.columns("
            + columns.spell(one)
            + ")\n  Options.columns("
            + columns.spell(other)
            + ")");
  }

  private GraphFileException nothing() {
    boolean molecules =
        columns.file.matches("(?i).*\\.smi(les)?")
            || Stream.concat(columns.titles().stream(), columns.body.get(0).cells().stream())
                .anyMatch(name -> name.matches("(?i).*smiles.*"));
    return Faults.broken(
        columns.file,
        0,
        molecules
            ? "this file holds SMILES, and mmvc compares fingerprints; compute those first, as with"
                + " RDKit or chemfp"
            : "no column holds numbers; the table has " + columns.describe());
  }
}
