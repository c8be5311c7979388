package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One array in NumPy's format, read from start to end. Nothing is allocated for values that have
 * not arrived, whatever the header promises.
 */
final class Npy {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final int CHUNK = 1 << 16;
  private static final int MOST_AT_ONCE = Integer.MAX_VALUE - 8;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([a-zA-Z])(\\d{0,6})[^'\"]*['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,200})\\)");

  final String name;
  final long[] shape;

  /** Whether the first index changes fastest. */
  final boolean fortran;

  private final char kind;
  private final int width;
  private final ByteBuffer buffer;
  private InputStream source;

  Npy(InputStream source, String name) throws IOException {
    this.source = source;
    this.name = name;
    String header = readHeader();
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (header.matches("(?s).*['\"]\\|?O\\d*['\"].*")) {
      throw broken(
          "this is an array of Python objects, which mmvc never unpickles; save numbers, in rows of"
              + " one length");
    }
    if (!type.find() || !sizes.find()) {
      throw broken(
          "the header is damaged, or the array has named fields; save a plain array of numbers");
    }
    kind = type.group(2).charAt(0);
    width = Integer.parseInt("0" + type.group(3)) * (kind == 'U' ? 4 : 1);
    if (!(isText() && width > 0) && !(type.group(2) + width).matches("b1|[iu][1248]|f[248]")) {
      throw broken(
          "the type "
              + type.group(2)
              + type.group(3)
              + " is not read; convert the array to float64");
    }
    List<String> lengths =
        Stream.of(sizes.group(1).split("[\\s,L]+", -1)).filter(size -> !size.isEmpty()).toList();
    if (lengths.stream().anyMatch(size -> size.length() > 18)) throw tooShort();
    shape = lengths.stream().mapToLong(Long::parseLong).toArray();
    fortran = header.matches("(?s).*['\"]fortran_order['\"]\\s*:\\s*True.*");
    buffer =
        ByteBuffer.allocate(Math.max(CHUNK, width))
            .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .limit(0);
    if (Arrays.stream(shape).asDoubleStream().reduce(width, (a, b) -> a * b) > 0x1p60) {
      throw tooShort();
    }
  }

  private String readHeader() throws IOException {
    byte[] start = source.readNBytes(MAGIC.length() + 2);
    if (start.length < MAGIC.length() + 2 || !new String(start, ISO_8859_1).startsWith(MAGIC)) {
      throw broken("this is not an array of NumPy");
    }
    int version = start[MAGIC.length()];
    if (version < 1 || version > 3) {
      throw broken("version " + version + " of NumPy's format is not known");
    }
    int length =
        ByteBuffer.wrap(Arrays.copyOf(source.readNBytes(version == 1 ? 2 : 4), 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt();
    byte[] header =
        length < 0 || length > MOST_HEADER_BYTES ? new byte[0] : source.readNBytes(length);
    if (header.length != length) throw broken("the header is damaged");
    return new String(header, ISO_8859_1);
  }

  GraphFileException broken(String cause) {
    return Faults.broken(name, 0, cause);
  }

  private GraphFileException tooShort() {
    return broken("the header promises more data than the file has; it may be cut short");
  }

  boolean isText() {
    return kind == 'S' || kind == 'U';
  }

  boolean isSinglePrecision() {
    return kind == 'f' && width < Double.BYTES;
  }

  long count() {
    return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
  }

  String describeShape() {
    return shape.length == 0
        ? "one number"
        : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
  }

  /** Takes the data into memory, so that the stream can move on. */
  Npy load() throws IOException {
    List<InputStream> chunks = new ArrayList<>();
    for (long left = count() * width - buffer.remaining(); left > 0; left -= CHUNK) {
      byte[] chunk = source.readNBytes((int) Math.min(left, CHUNK));
      if (chunk.length < Math.min(left, CHUNK)) throw tooShort();
      chunks.add(new ByteArrayInputStream(chunk));
    }
    requireEnd();
    source = new SequenceInputStream(Collections.enumeration(chunks));
    return this;
  }

  void requireEnd() throws IOException {
    if (buffer.hasRemaining() || source.read() >= 0) {
      throw broken("more data follows the array; save one array in each file");
    }
  }

  private void refill() throws IOException {
    buffer.compact();
    buffer
        .position(
            buffer.position()
                + source.readNBytes(buffer.array(), buffer.position(), buffer.remaining()))
        .flip();
    if (buffer.remaining() < width) throw tooShort();
  }

  double next() throws IOException {
    if (buffer.remaining() < width) refill();
    if (kind == 'f') {
      return width == 4
          ? buffer.getFloat()
          : width == 8 ? buffer.getDouble() : half(buffer.getShort());
    }
    long value =
        width == 1
            ? buffer.get()
            : width == 2 ? buffer.getShort() : width == 4 ? buffer.getInt() : buffer.getLong();
    return (double) value + (value < 0 && kind != 'i' ? Math.scalb(1.0, 8 * width) : 0);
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

  /** All values, in the order of the file. */
  double[] numbers() throws IOException {
    if (isText()) throw broken("the array holds text, and not numbers");
    load();
    if (count() > MOST_AT_ONCE) {
      throw Faults.pastLimit(
          name, 0, "the array has too many values; save it in C order, as a plain .npy");
    }
    double[] all = new double[(int) count()];
    for (int i = 0; i < all.length; i++) all[i] = next();
    return all;
  }

  /** Bytes are taken for UTF-8. */
  List<String> texts() throws IOException {
    if (!isText()) throw broken("the array holds numbers, and not text");
    Charset encoding =
        kind == 'S'
            ? UTF_8
            : Charset.forName(
                buffer.order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
    List<String> all = new ArrayList<>();
    for (long left = count(); left > 0; left--) {
      if (buffer.remaining() < width) refill();
      String padded = new String(buffer.array(), buffer.position(), width, encoding);
      buffer.position(buffer.position() + width);
      int end = padded.length();
      while (end > 0 && padded.charAt(end - 1) == 0) end--;
      all.add(padded.substring(0, end));
    }
    return all;
  }
}
