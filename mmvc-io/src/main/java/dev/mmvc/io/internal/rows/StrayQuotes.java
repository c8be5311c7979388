package dev.mmvc.io.internal.rows;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Passes a delimited text on, and quotes the cells of each row whose quotation marks are only text.
 * GBIF and many programs never quote, so a mark that would join rows of full width, or break one,
 * belongs to its cell.
 */
final class StrayQuotes extends Reader {
  private static final int MOST_JOINED = 10_000;

  // What a scan finds in place of a number of cells.
  private static final int OPEN = -1;
  private static final int MALFORMED = -2;

  private final Reader source;
  private final char[] block = new char[1 << 14];
  private final char delimiter;
  private final int width;
  private final List<String> ahead = new ArrayList<>();
  private String current = "";
  private int position;
  private int taken;
  private int filled;
  private boolean withinQuotes;

  StrayQuotes(Reader source, char delimiter, int width) {
    this.source = source;
    this.delimiter = delimiter;
    this.width = width;
  }

  /** The number of cells as CSV has them, or a negative number if the line is not a whole row. */
  static int cells(String line, char delimiter, boolean startsQuoted) {
    int cells = 1;
    boolean open = startsQuoted;
    boolean closed = false;
    boolean blank = !open;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (open) {
        if (c == '"' && line.startsWith("\"", at + 1)) {
          at++;
        } else if (c == '"') {
          open = false;
          closed = true;
        }
      } else if (c == delimiter) {
        cells++;
        blank = true;
        closed = false;
      } else if (c > ' ') {
        if (closed) return MALFORMED;
        open = blank && c == '"';
        blank = false;
      }
    }
    return open ? OPEN : cells;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (position == current.length()) {
      current = next();
      position = 0;
      if (current.isEmpty()) return -1;
    }
    int count = Math.min(length, current.length() - position);
    current.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  private String next() throws IOException {
    String line = ahead.isEmpty() ? fetch() : ahead.remove(0);
    if (line.indexOf('"') < 0) return line;
    int cells = cells(line, delimiter, withinQuotes);
    if (!withinQuotes && cells != width && isFull(line) && (cells != OPEN || joinsFullRows())) {
      int end = line.length();
      while (line.charAt(end - 1) == '\n' || line.charAt(end - 1) == '\r') end--;
      return Arrays.stream(
              line.substring(0, end).split(Pattern.quote(String.valueOf(delimiter)), -1))
          .map(cell -> cell.contains("\"") ? '"' + cell.strip().replace("\"", "\"\"") + '"' : cell)
          .collect(Collectors.joining(String.valueOf(delimiter), "", line.substring(end)));
    }
    withinQuotes = cells == OPEN;
    return line;
  }

  private boolean isFull(String line) {
    return width > 1 && line.chars().filter(c -> c == delimiter).count() == width - 1;
  }

  /** Between commas a mark that nothing closes is a fault, but between tabs quoting is rare. */
  private boolean joinsFullRows() throws IOException {
    for (int i = 0; i < MOST_JOINED; i++) {
      if (i == ahead.size()) ahead.add(fetch());
      String line = ahead.get(i);
      if (line.isEmpty()) break;
      if (!isFull(line)) return false;
      if (delimiter == '\t' || line.contains("\"")) return true;
    }
    return delimiter == '\t';
  }

  /** The next line with its own line end, which a quoted cell keeps; empty at the end. */
  private String fetch() throws IOException {
    StringBuilder line = new StringBuilder();
    while (hasMore()) {
      int from = taken;
      while (taken < filled && block[taken] != '\n' && block[taken] != '\r') taken++;
      line.append(block, from, taken - from);
      if (taken == filled) continue;
      char end = block[taken++];
      line.append(end);
      if (end == '\r' && hasMore() && block[taken] == '\n') line.append(block[taken++]);
      break;
    }
    return line.toString();
  }

  private boolean hasMore() throws IOException {
    if (taken == filled) {
      taken = 0;
      filled = Math.max(0, source.read(block));
    }
    return taken < filled;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
