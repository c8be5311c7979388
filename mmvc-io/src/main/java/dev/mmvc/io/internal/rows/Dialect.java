package dev.mmvc.io.internal.rows;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a table separates its cells, whether its rows start with numbers, and whether its labels are
 * tuples.
 *
 * @param width the usual number of cells, or 0 if every quotation mark quotes
 * @param words whether each row starts with a word that may be any mark, so that nothing quotes or
 *     comments
 * @param backslashes whether a quotation mark within quotes has a backslash before it, as R's
 *     write.table puts it
 */
public record Dialect(
    char delimiter,
    boolean numeric,
    boolean tuples,
    int width,
    boolean words,
    boolean backslashes) {
  /** A quoted cell with an escaped mark in it, which no table with doubled marks has. */
  private static final Pattern ESCAPED =
      Pattern.compile("(?<![^\\s,;])\"[^\"\\\\\\r\\n]*+\\\\\"(?![\"\\s,;]|$)");

  public static final Dialect WORDS = new Dialect(Lines.BLANKS, false, false, 0, true, false);
  public static final int SAMPLED_ROWS = 1000;

  public Dialect(char delimiter, boolean numeric) {
    this(delimiter, numeric, false, 0, false, false);
  }

  private static Dialect plain(char delimiter, boolean numeric, Sample sample) {
    Map<Integer, Long> widths =
        sample
            .text()
            .lines()
            .limit(delimiter == Lines.BLANKS ? 0 : SAMPLED_ROWS)
            .map(line -> StrayQuotes.cells(line, delimiter, false))
            .filter(cells -> cells > 1)
            .collect(Collectors.groupingBy(cells -> cells, TreeMap::new, Collectors.counting()));
    int usual =
        widths.entrySet().stream()
            .reduce((a, b) -> a.getValue() > b.getValue() ? a : b)
            .map(Map.Entry::getKey)
            .orElse(0);
    boolean escaped = sample.text().contains("\\\"") && ESCAPED.matcher(sample.text()).find();
    return new Dialect(delimiter, numeric, false, escaped ? 0 : usual, false, escaped);
  }

  /** A given format narrows the choice. */
  public static Dialect of(Sample sample, @Nullable GraphFormat format) throws GraphFileException {
    Lines lines = sample.lines();
    for (int row = 0; row < 3 && lines.nextRecord("#%"); row++) {
      String line = lines.text().strip();
      int end = Words.tupleEnd(line);
      if (end > 0 && end < line.length() && " ,;|".indexOf(line.charAt(end)) >= 0) {
        return new Dialect(line.charAt(end), false, true, 0, false, false);
      }
    }
    char delimiter =
        format == GraphFormat.TSV
            ? '\t'
            : delimiter(sample, format == GraphFormat.EDGE_LIST ? "\t" : "\t;,|");
    if (format == GraphFormat.CSV && delimiter == Lines.BLANKS) delimiter = ',';
    return with(delimiter, sample);
  }

  private static Dialect with(char delimiter, Sample sample) {
    List<Row> rows = plain(delimiter, true, sample).sample(sample);
    return plain(
        delimiter,
        !rows.isEmpty()
            && rows.stream()
                .skip(Math.min(1, rows.size() - 1))
                .allMatch(row -> Decimals.isNumber(row.cell(0))),
        sample);
  }

  private static char delimiter(Sample sample, String candidates) throws GraphFileException {
    String text = sample.text();
    if (text.startsWith("sep=") && text.length() > 4 && "\t;,|".indexOf(text.charAt(4)) >= 0) {
      return text.charAt(4);
    }
    if (isNumbersBetweenSpaces(sample)) return Lines.BLANKS;
    char best = Lines.BLANKS;
    double bestScore = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      if (text.indexOf(candidate) < 0) continue;
      // A remark within the table may hold any mark.
      List<Row> rows =
          plain(candidate, false, sample).sample(sample).stream()
              .filter(row -> !row.cell(0).startsWith("# "))
              .toList();
      if (candidate == '|'
          && rows.stream().skip(1).allMatch(Dialect::endsInSpacedValue)
          && rows.size() > 1) {
        continue;
      }
      long split = rows.stream().filter(row -> row.filled() >= 2).count();
      // A title may be most of a short table, so it is the last rows that count most.
      boolean plausible =
          split > 0
              && (2 * split > rows.size()
                  || rows.stream().allMatch(row -> row.cells().size() >= 2)
                  || rows.get(rows.size() - 1).filled() >= 2);
      if (plausible && split > bestScore) {
        best = candidate;
        bestScore = (double) split;
      }
    }
    return best;
  }

  /** As in {@code sp|P1|A sp|P2|B 0.5}, where the bars belong to the labels. */
  private static boolean endsInSpacedValue(Row row) {
    return row.cells().size() > 2
        && row.cell(row.cells().size() - 1).matches("\\S+( +-?\\d[\\d.eE+-]*)+")
        && row.cells().stream()
                .limit(row.cells().size() - 1L)
                .filter(cell -> cell.contains(" "))
                .count()
            == 1;
  }

  /**
   * Such rows can hold commas and tabs that separate nothing: {@code 1 2 0,5}, or NetworkX's {@code
   * a b {'x': 1, 'y': 2}}.
   */
  private static boolean isNumbersBetweenSpaces(Sample sample) throws GraphFileException {
    Lines lines = sample.lines();
    boolean spaced = false;
    for (int row = 0; row < SAMPLED_ROWS && lines.nextRecord("#%"); row++) {
      if (lines.fields() > 2 && lines.text().matches("[^,;]* \\{.*}\\s*")) {
        return !lines.text().contains("\t");
      }
      if (lines.fields() < 2 || lines.whole(0) < 0 || !Decimals.isNumber(lines.field(1))) {
        return false;
      }
      spaced |= lines.bytes()[lines.offset(0) + lines.length(0)] == ' ';
    }
    return spaced;
  }

  /** The first rows, up to the first fault. That is reported when the table itself is read. */
  public List<Row> sample(Sample sample) {
    List<Row> found = new ArrayList<>();
    Rows rows = new TextRows(sample.lines(), this);
    try {
      while (found.size() < SAMPLED_ROWS && rows.next()) found.add(rows.copy());
      return found;
    } catch (GraphFileException e) {
      return found;
    }
  }
}
