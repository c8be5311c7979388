package dev.mmvc.io.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Faults;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a table, through Commons CSV. That does not tell which cells were quoted, so this
 * keeps the text.
 */
final class QuotedRows {
  private static final int KEPT = 1 << 16;

  private final String file;
  private final char delimiter;
  private final long linesBefore;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final StringBuilder text = new StringBuilder();
  private long dropped;
  private int rowStart;
  private long line;

  /** Starts with the current line. */
  QuotedRows(Lines lines, Dialect dialect) throws GraphFileException {
    delimiter = dialect.delimiter();
    file = lines.name();
    linesBefore = lines.number() - 1;
    Reader keeper =
        new FilterReader(
            new StrayQuotes(
                new InputStreamReader(lines.rest(), UTF_8), delimiter, dialect.width())) {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            if (count > 0) text.append(target, offset, count);
            return count;
          }
        };
    try {
      parser =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter)
              .setEscape(dialect.backslashes() ? Character.valueOf('\\') : null)
              .setIgnoreSurroundingSpaces(delimiter != Lines.BLANKS)
              .get()
              .parse(keeper);
    } catch (IOException e) {
      throw lines.broken(Faults.reason(e));
    }
    records = parser.iterator();
  }

  /** The next row's cells, or null. */
  @Nullable List<String> next() throws GraphFileException {
    line = linesBefore + parser.getCurrentLineNumber() + 1;
    try {
      if (!records.hasNext()) return null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof GraphFileException cause) throw cause;
      if (!(e.getCause() instanceof CSVException)) throw e;
      throw Faults.broken(
          file,
          line,
          "a quotation mark is not closed, or text follows the closing one; a mark inside quotes is"
              + " written twice");
    }
    CSVRecord record = records.next();
    rowStart = (int) (record.getCharacterPosition() - dropped);
    if (rowStart > KEPT) {
      text.delete(0, rowStart);
      dropped += rowStart;
      rowStart = 0;
    }
    return delimiter == Lines.BLANKS
        ? record.stream().filter(cell -> !cell.isEmpty()).toList()
        : record.toList();
  }

  long line() {
    return line;
  }

  boolean isQuoted(int column) {
    int at = skipBlanks(rowStart);
    for (int passed = 0; passed < column; passed++) {
      boolean quoted = at < text.length() && text.charAt(at) == '"';
      for (boolean open = false;
          at < text.length() && (open || text.charAt(at) != delimiter);
          at++) {
        open ^= quoted && text.charAt(at) == '"';
      }
      at = skipBlanks(at + 1);
    }
    return at < text.length() && text.charAt(at) == '"';
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') at++;
    return at;
  }
}
