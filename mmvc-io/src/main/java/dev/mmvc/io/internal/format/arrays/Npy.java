package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Values;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

  private static final int MOST_HEADER_BYTES = 1 << 22;
  private static final int CHUNK = 1 << 16;
  private static final int MOST_AT_ONCE = Integer.MAX_VALUE - 8;
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,200})\\)");

  final String name;
  final long[] shape;

  /** Whether the first index changes fastest. */
  final boolean fortran;

  /** Those of an array of records, which is a table; else one without a name. */
  final List<NpyField> fields;

  private final NpyField type;
  private final int width;
  private final ByteBuffer buffer;
  private InputStream source;

  Npy(InputStream source, String name) throws IOException {
    this.source = source;
    this.name = name;
    String header = readHeader();
    Matcher sizes = SHAPE.matcher(header);
    fields = NpyField.inHeader(header, name);
    if (fields.isEmpty() || !sizes.find()) throw broken("the header is damaged");
    type = fields.get(0);
    long bytes = fields.stream().mapToLong(NpyField::bytes).sum();
    if (bytes > Limits.LINE_BYTES) throw tooShort();
    width = (int) bytes;
    List<String> lengths =
        Stream.of(sizes.group(1).split("[\\s,L]+", -1)).filter(size -> !size.isEmpty()).toList();
    if (lengths.stream().anyMatch(size -> size.length() > 18)) throw tooShort();
    shape = lengths.stream().mapToLong(Long::parseLong).toArray();
    fortran = header.matches("(?s).*['\"]fortran_order['\"]\\s*:\\s*True.*");
    buffer = ByteBuffer.allocate(Math.max(CHUNK, width)).limit(0);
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
    return new String(header, version == 3 ? UTF_8 : ISO_8859_1);
  }

  GraphFileException broken(String cause) {
    return Faults.broken(name, 0, cause);
  }

  private GraphFileException tooShort() {
    return broken("the header promises more data than the file has; it may be cut short");
  }

  boolean isText() {
    return type.isText();
  }

  boolean isRecords() {
    return type.name() != null;
  }

  /** Rounds a threshold as NumPy does before it compares it with these values. */
  DoubleUnaryOperator precision() {
    return type::rounded;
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

  /** Moves to the next value or record, which the fields then read in turn. */
  ByteBuffer advance() throws IOException {
    if (buffer.remaining() < width) refill();
    return buffer;
  }

  double next() throws IOException {
    double value = type.number(advance());
    if (type.isWhole() && Math.abs(value) > 0x1p53) throw broken(Values.TOO_LONG);
    return value;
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
    List<String> all = new ArrayList<>();
    for (long left = count(); left > 0; left--) all.add(String.valueOf(type.cell(advance())));
    return all;
  }
}
