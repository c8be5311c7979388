package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * The type of an array's values, or of one field of its records.
 *
 * @param name null unless it is a field
 * @param width the bytes of one value
 * @param unit of a time, such as "ns"
 * @param length of a field that is a list; else -1
 */
record NpyField(
    @Nullable String name, ByteOrder order, char kind, int width, String unit, int length) {
  private static final String TYPE = "['\"]([<>|=]?)([a-zA-Z])(\\d{0,7})(?:\\[(\\w+)])?['\"]";
  private static final Pattern PLAIN = Pattern.compile("['\"]descr()['\"]\\s*:\\s*" + TYPE + "()");
  private static final Pattern FIELD =
      Pattern.compile(
          "\\(('(?:\\\\.|[^'\\\\])*+'|\"(?:\\\\.|[^\"\\\\])*+\"), "
              + TYPE
              + "(?:, \\((\\d{1,7}),\\))?\\)");
  private static final Map<String, Duration> UNITS =
      Map.of(
          "D",
          Duration.ofDays(1),
          "h",
          Duration.ofHours(1),
          "m",
          Duration.ofMinutes(1),
          "s",
          Duration.ofSeconds(1),
          "ms",
          Duration.ofMillis(1),
          "us",
          Duration.ofNanos(1000),
          "ns",
          Duration.ofNanos(1));

  static List<NpyField> inHeader(String header, String file) throws GraphFileException {
    boolean records = header.matches("(?s)\\{['\"]descr['\"]: \\[.*");
    List<NpyField> fields = new ArrayList<>();
    for (Matcher type = (records ? FIELD : PLAIN).matcher(header); type.find(); ) {
      String quoted = type.group(1);
      char kind = type.group(3).charAt(0);
      NpyField field =
          new NpyField(
              records
                  ? StringEscapeUtils.unescapeJava(
                      quoted.substring(1, quoted.length() - 1).replace("\\x", "\\u00"))
                  : null,
              type.group(2).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
              kind,
              Integer.parseInt("0" + type.group(4)) * (kind == 'U' ? 4 : 1),
              Objects.requireNonNullElse(type.group(5), ""),
              records && type.group(6) != null ? Integer.parseInt(type.group(6)) : -1);
      if (kind == 'O') {
        throw Faults.broken(
            file,
            0,
            "this is an array of Python objects, which mmvc never unpickles; save numbers, in rows"
                + " of one length");
      }
      boolean scalar =
          field.length < 0
              && ((field.isText() && field.width > 0)
                  || (records && kind == 'M' && UNITS.containsKey(field.unit)));
      if (!scalar && !(type.group(3) + field.width).matches("b1|[iu][1248]|f[248]")) {
        throw Faults.broken(
            file,
            0,
            "the type " + kind + type.group(4) + " is not read; convert the array to float64");
      }
      fields.add(field);
    }
    return fields;
  }

  long bytes() {
    return (long) width * (length < 0 ? 1 : length);
  }

  boolean isText() {
    return kind == 'S' || kind == 'U';
  }

  boolean isWhole() {
    return kind == 'i' || kind == 'u';
  }

  double rounded(double value) {
    if (kind != 'f' || width == Double.BYTES) return value;
    double step = Math.scalb(1.0, Math.max(-24, Math.getExponent(value) - 10));
    return width == Float.BYTES ? (float) value : Math.rint(value / step) * step;
  }

  double number(ByteBuffer bytes) {
    bytes.order(order);
    if (kind == 'f') {
      return width == 4
          ? bytes.getFloat()
          : width == 8 ? bytes.getDouble() : half(bytes.getShort());
    }
    long value = whole(bytes);
    return (double) value + (value < 0 && kind != 'i' ? Math.scalb(1.0, 8 * width) : 0);
  }

  private long whole(ByteBuffer bytes) {
    return width == 1
        ? bytes.get()
        : width == 2 ? bytes.getShort() : width == 4 ? bytes.getInt() : bytes.getLong();
  }

  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : exponent == 0
                ? Math.scalb((double) fraction, -24)
                : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }

  /** The next value, as a cell of a typed table. Bytes are taken for UTF-8. */
  @Nullable Object cell(ByteBuffer bytes) {
    bytes.order(order);
    if (length >= 0) {
      double[] list = new double[length];
      for (int k = 0; k < length; k++) list[k] = number(bytes);
      return list;
    }
    if (isText()) {
      byte[] raw = new byte[width];
      bytes.get(raw);
      String padded =
          new String(
              raw,
              kind == 'S'
                  ? UTF_8
                  : Charset.forName(order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE"));
      int end = padded.indexOf(0);
      return end < 0 ? padded : padded.substring(0, end);
    }
    if (kind == 'f') {
      return width == Double.BYTES ? (Object) number(bytes) : (Object) (float) number(bytes);
    }
    long value = whole(bytes);
    if (kind == 'M') {
      LocalDateTime start = LocalDate.EPOCH.atStartOfDay();
      return value == Long.MIN_VALUE
          ? null
          : unit.equals("D")
              ? start.toLocalDate().plusDays(value)
              : start.plus(requireNonNull(UNITS.get(unit)).multipliedBy(value));
    }
    if (kind == 'b') return value != 0;
    return kind == 'u' && value < 0
        ? BigInteger.valueOf(value).add(BigInteger.ONE.shiftLeft(8 * width))
        : (Object) value;
  }
}
