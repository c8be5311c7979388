package dev.mmvc.io.internal.rows;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.TypedTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that is taken for a table: how it separates its cells, and its first rows.
 *
 * @param typed the rows of a source with types, whose header is certain; null for text
 */
public record Table(Sample sample, Dialect dialect, List<Row> head, @Nullable Rows typed) {
  /** The most rows that may stand above the header. */
  public static final int MOST_TITLES = 8;

  /** A given format narrows the choice of dialect. */
  public static Table of(Sample sample, @Nullable GraphFormat format) throws GraphFileException {
    TypedTable source = sample.typed();
    if (source == null) return with(sample, Dialect.of(sample, format));
    TypedRows rows = new TypedRows(source, sample.name());
    return new Table(sample, new Dialect(',', false), rows.head(), rows);
  }

  public static Table with(Sample text, Dialect dialect) {
    return new Table(text, dialect, dialect.sample(text), null);
  }

  public String file() {
    return sample.name();
  }

  /** Whether the head is all that there is. */
  public boolean isWhole() {
    return (sample.complete() || typed != null) && head.size() < Dialect.SAMPLED_ROWS;
  }

  public boolean isDelimited() {
    return dialect.delimiter() != Lines.BLANKS;
  }

  /** The rows that could be the header: a comment just above the data, and then the first few. */
  public List<Row> possibleHeaders() throws GraphFileException {
    List<Row> rows =
        new ArrayList<>(head.subList(0, Math.min(typed == null ? MOST_TITLES : 1, head.size())));
    Row commented = null;
    for (Lines lines = sample.lines();
        lines.next() && (head.isEmpty() || lines.number() < head.get(0).line()); ) {
      if (!lines.text().stripLeading().startsWith("#")) continue;
      List<String> cells = new ArrayList<>();
      for (int i = 0, count = lines.split(dialect.delimiter()); i < count; i++) {
        String cell = lines.field(i).replaceAll("^#+\\s*(?=\\S)", "").replaceAll("^\"|\"$", "");
        if (i > 0 || isDelimited() || !cell.equals("#")) cells.add(cell);
      }
      if (head.isEmpty() || cells.size() == head.get(0).cells().size()) {
        commented = new Row(lines.number(), cells);
      }
    }
    if (commented != null) rows.add(0, commented);
    return rows;
  }

  /** The columns of the head, below the header if there is one. */
  public Columns under(@Nullable Row header) {
    return new Columns(
        file(),
        header,
        head.stream().filter(row -> header == null || row.line() > header.line()).toList());
  }

  /** All rows of the text that start after the given line. */
  public Rows rowsAfter(long line) {
    if (typed != null) return typed;
    TextRows rows = new TextRows(new Lines(sample.input()), dialect);
    rows.skipThrough(line);
    return rows;
  }
}
