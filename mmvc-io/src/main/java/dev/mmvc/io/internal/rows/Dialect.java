package dev.mmvc.io.internal.rows;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table separates its cells, whether its rows start with numbers, and whether its labels are
 * tuples.
 */
public record Dialect(char delimiter, boolean numeric, boolean tuples) {
  public static final int SAMPLED_ROWS = 1000;

  public Dialect(char delimiter, boolean numeric) {
    this(delimiter, numeric, false);
  }

  /** A given format narrows the choice. */
  public static Dialect of(Sample sample, @Nullable GraphFormat format) throws GraphFileException {
    Lines lines = sample.lines();
    for (int row = 0; row < 3 && lines.nextRecord("#%"); row++) {
      String line = lines.text().strip();
      int end = Words.tupleEnd(line);
      if (end > 0 && end < line.length() && " ,;|".indexOf(line.charAt(end)) >= 0) {
        return new Dialect(line.charAt(end), false, true);
      }
    }
    char delimiter =
        format == GraphFormat.TSV
            ? '\t'
            : delimiter(sample, format == GraphFormat.EDGE_LIST ? "\t" : "\t;,|");
    if (format == GraphFormat.CSV && delimiter == Lines.BLANKS) delimiter = ',';
    return with(delimiter, sample);
  }

  public static Dialect with(char delimiter, Sample sample) {
    List<Row> rows = new Dialect(delimiter, true).sample(sample);
    return new Dialect(
        delimiter,
        !rows.isEmpty()
            && rows.stream()
                .skip(Math.min(1, rows.size() - 1))
                .allMatch(row -> Decimals.isNumber(row.cell(0))));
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
      List<Row> rows = new Dialect(candidate, false).sample(sample);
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
    Rows rows = new Rows(sample.lines(), this);
    try {
      while (found.size() < SAMPLED_ROWS && rows.next()) found.add(rows.copy());
      return found;
    } catch (GraphFileException e) {
      return found;
    }
  }
}
