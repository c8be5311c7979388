package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** Splits UTF-8 into lines, with any line ends, and a line into fields, without making strings. */
public final class Lines {
  /** In place of a delimiter: any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final byte END_OF_TEXT = 0x1a;

  private static final int LONGEST_PAIR = 17;

  private final Input input;
  private byte[] buffer = new byte[1 << 16];
  private int limit;
  private int start;
  private int end;
  private int next;
  private long number;
  private boolean terminated;
  private boolean afterReturn;
  private int[] bounds = new int[16];
  private int fields;

  public Lines(Input input) {
    this.input = input;
  }

  /** Opens text that may be packed. */
  public static Lines open(InputStream stream, String name) throws IOException {
    return new Lines(Text.decode(Unpacker.unpack(stream, name, Workbook.Wish.edges(null)), null));
  }

  public String name() {
    return input.name();
  }

  public long number() {
    return number;
  }

  /** Whether the line has a line end, which only the last can lack. */
  public boolean isTerminated() {
    return terminated;
  }

  public boolean next() throws GraphFileException {
    start = next;
    if (afterReturn && (start < limit || fill()) && buffer[start] == '\n') start++;
    int at = start;
    while (true) {
      byte[] bytes = buffer;
      while (at < limit && (bytes[at] > '\r' || (bytes[at] != '\n' && bytes[at] != '\r'))) at++;
      if (at < limit) break;
      int scanned = at - start;
      boolean more = fill();
      at = start + scanned;
      if (!more) break;
    }
    boolean hasEnd = at < limit;
    next = hasEnd ? at + 1 : at;
    afterReturn = hasEnd && buffer[at] == '\r';
    end = !hasEnd && at > start && buffer[at - 1] == END_OF_TEXT ? at - 1 : at;
    if (!hasEnd && end == start) return false;
    terminated = hasEnd;
    number++;
    return true;
  }

  /**
   * Moves to the next line that is neither blank nor starts with one of the marks, and splits it at
   * blanks.
   */
  public boolean nextRecord(String commentMarks) throws GraphFileException {
    while (next()) {
      if (split(BLANKS) > 0 && !startsWithAny(commentMarks)) return true;
    }
    return false;
  }

  /**
   * Passes over the next line if it is just two numbers of up to seven digits without leading
   * zeros, as nearly every line of a large edge list is, and returns them as the halves of a long.
   * Otherwise returns -1 and stays.
   */
  public long skipPair(char delimiter) {
    byte[] bytes = buffer;
    if (next + LONGEST_PAIR > limit) return -1;
    int at = afterReturn && bytes[next] == '\n' ? next + 1 : next;
    long pair = 0;
    for (int half = 0; half < 2; half++) {
      int from = at;
      int value = 0;
      while (at < from + 7 && bytes[at] >= '0' && bytes[at] <= '9') {
        value = 10 * value + bytes[at++] - '0';
      }
      if (at == from || (bytes[from] == '0' && at > from + 1)) return -1;
      byte gap = bytes[at++];
      if (half == 0
          ? gap != delimiter && !(delimiter == BLANKS && gap == '\t')
          : gap != '\n' && gap != '\r') {
        return -1;
      }
      pair = pair << 32 | value;
    }
    next = at;
    afterReturn = bytes[at - 1] == '\r';
    terminated = true;
    number++;
    return pair;
  }

  public boolean startsWithAny(String marks) {
    return fields > 0 && length(0) > 0 && marks.indexOf(buffer[bounds[0]]) >= 0;
  }

  private boolean fill() throws GraphFileException {
    if (start > 0) System.arraycopy(buffer, start, buffer, 0, limit - start);
    limit -= start;
    start = 0;
    if (limit == buffer.length) {
      if (limit >= Limits.LINE_BYTES) {
        throw Faults.pastLimit(
            name(),
            number + 1,
            "the line is longer than " + (Limits.LINE_BYTES >> 20) + " MB; is this a graph file?");
      }
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = input.read(buffer, limit, buffer.length - limit);
    limit += Math.max(0, count);
    return count >= 0;
  }

  /**
   * Splits the line, and returns the number of fields. Blanks around a field are not part of it.
   */
  public int split(char delimiter) {
    fields = 0;
    byte[] bytes = buffer;
    if (delimiter == BLANKS) {
      for (int at = start; at < end; at++) {
        int from = at;
        while (at < end && !isBlank(bytes[at])) at++;
        if (at > from) addField(from, at);
      }
      return fields;
    }
    for (int at = start; at <= end; at++) {
      int from = at;
      while (at < end && bytes[at] != delimiter) at++;
      int to = at;
      while (from < to && isBlank(bytes[from])) from++;
      while (from < to && isBlank(bytes[to - 1])) to--;
      addField(from, to);
    }
    return fields;
  }

  private static boolean isBlank(byte b) {
    return b <= ' ' && (b == ' ' || b == '\t');
  }

  private void addField(int from, int to) {
    if (2 * fields == bounds.length) bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    bounds[2 * fields] = from;
    bounds[2 * fields++ + 1] = to;
  }

  public int fields() {
    return fields;
  }

  public int length(int field) {
    return bounds[2 * field + 1] - bounds[2 * field];
  }

  /** Where a field starts in {@link #bytes}. */
  public int offset(int field) {
    return bounds[2 * field];
  }

  /** The buffer, which is valid until the next line is read. */
  public byte[] bytes() {
    return buffer;
  }

  public String field(int field) {
    return new String(buffer, offset(field), length(field), UTF_8);
  }

  public boolean is(int field, char letter) {
    return length(field) == 1 && buffer[offset(field)] == letter;
  }

  public String text() {
    return new String(buffer, start, end - start, UTF_8);
  }

  public boolean hasQuote() {
    for (int at = start; at < end; at++) {
      if (buffer[at] == '"') return true;
    }
    return false;
  }

  /** The field as a whole number, at most about 10^18 however long it is; -1 if it is not one. */
  public long whole(int field) {
    long value = 0;
    for (int at = bounds[2 * field], to = bounds[2 * field + 1]; at < to; at++) {
      int digit = buffer[at] - '0';
      if (digit < 0 || digit > 9) return -1;
      if (value < 100_000_000_000_000_000L) value = 10 * value + digit;
    }
    return length(field) == 0 ? -1 : value;
  }

  /** The field as one of the vertices numbered 1 to {@code count}, counted from 0. */
  public int vertex(int field, int count) throws GraphFileException {
    long value = whole(field);
    if (value < 0) throw broken(Faults.quote(field(field)) + " is not a vertex number");
    if (value < 1 || value > count) {
      throw broken("vertex " + field(field) + " is out of range: the header allows 1 to " + count);
    }
    return (int) value - 1;
  }

  /** The field as a count in a header. */
  public int count(int field, String what, int most) throws GraphFileException {
    long value = whole(field);
    if (value < 0) throw broken(Faults.quote(field(field)) + " is not a number of " + what);
    if (value > most) {
      throw Faults.pastLimit(
          name(),
          number,
          "the header declares "
              + field(field)
              + " "
              + what
              + ", and the limit is "
              + most
              + "; correct it, or split the graph");
    }
    return (int) value;
  }

  /** The rest of the text, from the start of the current line. */
  public InputStream rest() {
    return new SequenceInputStream(new ByteArrayInputStream(buffer, start, limit - start), input);
  }

  public GraphFileException broken(String cause) {
    return Faults.broken(name(), number, cause);
  }

  /** The fault of a record with too few fields. */
  public GraphFileException incomplete(String expected) {
    return broken(
        (terminated ? "" : "the file ends in the middle of a record: ")
            + "expected "
            + expected
            + ", but found "
            + Faults.quote(text()));
  }
}
