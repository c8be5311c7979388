package dev.mmvc.io.internal.rows;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Markers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that are neither empty nor comments. Lines without quotation marks are split
 * in place, which is several times faster; from the first that has one, Commons CSV takes over.
 */
public final class TextRows extends Rows {
  private static final Pattern FENCE = Pattern.compile("(`{3,}|~{3,})\\w*");
  private static final Pattern RULE = Pattern.compile("|:?-+:?");

  private final Lines lines;
  private final Dialect dialect;
  private @Nullable QuotedRows quoted;

  /** The current row, unless it is split in place. */
  private @Nullable List<String> cells;

  private boolean started;
  private long line;
  private long skipped;
  private int size;
  private long doubtfulComments;

  public TextRows(Lines lines, Dialect dialect) {
    this.lines = lines;
    this.dialect = dialect;
  }

  @Override
  public boolean next() throws GraphFileException {
    while (quoted == null ? nextLine() : nextRecord(quoted)) {
      int filled = size;
      while (filled > 0 && isEmpty(filled - 1)) filled--;
      if (filled == 0 || (!dialect.words() && (isComment() || isMarkdown(filled)))) continue;
      started = true;
      if (line > skipped) return true;
    }
    return false;
  }

  void skipThrough(long lastLine) {
    skipped = lastLine;
  }

  @Override
  public long skipPair() {
    return quoted == null ? lines.skipPair(dialect.delimiter()) : -1;
  }

  private boolean nextLine() throws GraphFileException {
    if (!lines.next()) return false;
    line = lines.number();
    cells = dialect.tuples() ? Words.split(lines.text(), dialect.delimiter()) : null;
    size = cells != null ? cells.size() : lines.split(dialect.delimiter());
    if (cells == null && size > 2 && endsInDictionary()) {
      size = 3;
      return true;
    }
    if (cells != null || dialect.words() || !lines.hasQuote()) return true;
    if (lines.startsWithAny("#%") && !(started && dialect.delimiter() != Lines.BLANKS)) return true;
    quoted = new QuotedRows(lines, dialect);
    return nextRecord(quoted);
  }

  /** NetworkX's edge data is Python, and counts as one cell whatever marks it holds. */
  private boolean endsInDictionary() {
    byte[] bytes = lines.bytes();
    return lines.length(2) > 0
        && bytes[lines.offset(2)] == '{'
        && bytes[lines.offset(size - 1) + lines.length(size - 1) - 1] == '}'
        && bytes[lines.offset(0)] != '"'
        && bytes[lines.offset(1)] != '"';
  }

  private boolean nextRecord(QuotedRows source) throws GraphFileException {
    cells = source.next();
    line = source.line();
    size = cells == null ? 0 : cells.size();
    return cells != null;
  }

  /** A fence around a table that was copied from a page, or the rule under its header. */
  private boolean isMarkdown(int filled) {
    if (filled == 1) return FENCE.matcher(text(0)).matches();
    if (dialect.delimiter() != '|') return false;
    return IntStream.range(0, filled).allMatch(column -> RULE.matcher(text(column)).matches());
  }

  /**
   * A label may start with # too, as hashtags and spreadsheets' errors do. Within a delimited
   * table, only a line without a delimiter can be a comment.
   */
  private boolean isComment() {
    if (cells == null
        ? !lines.startsWithAny("#%s")
        : isEmpty(0) || "#%".indexOf(cells.get(0).charAt(0)) < 0) {
      return false;
    }
    String first = text(0);
    if (first.startsWith("s")) return line == 1 && first.startsWith("sep=");
    if (isQuoted(0) || Markers.isError(first) || Markers.isMissing(first)) return false;
    boolean blanks = dialect.delimiter() == Lines.BLANKS;
    boolean tag = first.length() > 1 && " #%".indexOf(first.charAt(1)) < 0;
    if (!blanks && size > 1 && (started || (tag && !dialect.numeric()))) return false;
    if (blanks ? tag && size > 1 && size <= 3 && (started || !dialect.numeric()) : started) {
      doubtfulComments++;
    }
    return true;
  }

  @Override
  public boolean isQuoted(int column) {
    return quoted != null && quoted.isQuoted(column);
  }

  @Override
  public boolean mayBeMarker(int column) {
    if (isEmpty(column)) return false;
    return cells == null
        ? Markers.mayStart(lines.bytes()[lines.offset(column)], lines.length(column))
        : Markers.mayStart(cells.get(column).charAt(0), cells.get(column).length());
  }

  @Override
  public long doubtfulComments() {
    return doubtfulComments;
  }

  @Override
  public String file() {
    return lines.name();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isUnterminated() {
    return quoted == null && !lines.isTerminated();
  }

  @Override
  public boolean isEmpty(int column) {
    return column >= size
        || (cells == null ? lines.length(column) == 0 : cells.get(column).isEmpty());
  }

  @Override
  public String text(int column) {
    return trimmed(untrimmed(column));
  }

  @Override
  public String untrimmed(int column) {
    if (column >= size) return "";
    return cells == null ? lines.field(column) : cells.get(column);
  }

  @Override
  public double plain(int column) {
    if (cells != null || column >= size) return super.plain(column);
    int from = lines.offset(column);
    return Decimals.plain(lines.bytes(), from, from + lines.length(column));
  }

  @Override
  public void requireWidth(int width) throws GraphFileException {
    if (size == width) return;
    if (size < width && isUnterminated()) throw broken("the file ends in the middle of a record");
    if (dialect.delimiter() == Lines.BLANKS
        || !IntStream.range(width, size).allMatch(this::isEmpty)) {
      throw broken(
          "this row has "
              + size
              + " cells where the table has "
              + width
              + "; quote decimal commas, and labels that hold the separator");
    }
  }

  /**
   * Cells pasted from web pages carry spaces that cannot be seen, and would split a vertex in two.
   */
  private static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isInvisible(cell.charAt(from))) from++;
    while (from < to && isInvisible(cell.charAt(to - 1))) to--;
    return cell.substring(from, to);
  }

  private static boolean isInvisible(char c) {
    return c == '\u00a0' || c == '\u202f' || c == '\u200b' || c == '\ufeff';
  }

  @Override
  public int number(int column) {
    if (cells != null) return -1;
    int from = lines.offset(column);
    return LabelTable.directNumber(lines.bytes(), from, from + lines.length(column));
  }

  @Override
  public int vertex(int column, LabelTable labels) {
    if (cells == null) {
      int from = lines.offset(column);
      int to = from + lines.length(column);
      if ((lines.bytes()[from] | lines.bytes()[to - 1]) >= 0) {
        return labels.add(lines.bytes(), from, to);
      }
    }
    return labels.add(text(column));
  }

  @Override
  public boolean mayBeTotal(int column) {
    if (isEmpty(column) || cells != null) return !isEmpty(column);
    int last = lines.bytes()[lines.offset(column) + lines.length(column) - 1];
    return lines.length(column) <= 18 && (last < '0' || last > '9');
  }

  @Override
  boolean mayBeName(int column) {
    if (isEmpty(column) || cells != null) return true;
    int first = lines.bytes()[lines.offset(column)];
    return first != '-' && (first < '0' || first > '9');
  }
}
