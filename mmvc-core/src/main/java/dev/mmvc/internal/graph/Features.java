package dev.mmvc.internal.graph;

import dev.mmvc.Metric;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.LongIndex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Vectors of one length, each in the narrowest form that holds it exactly. */
public final class Features {
  public static final int MOST_DIMENSIONS = 1 << 22;

  // Products of sums of squares must neither overflow nor vanish.
  private static final double LARGEST = 1e70;
  private static final double LEAST_SQUARE = 1e-140;

  /** Why a vector is refused. The column is -1 if the whole of it is at fault. */
  public record Objection(int column, String cause) {}

  public final Metric metric;

  /** Each a float[] or a double[], or for Tanimoto a long[] of bits. */
  private final List<Object> rows = new ArrayList<>();

  private int dimensions;

  public Features(Metric metric) {
    this.metric = metric;
  }

  public int size() {
    return rows.size();
  }

  public int dimensions() {
    return dimensions;
  }

  /** Adds a copy of the values, unless it returns an objection. */
  public @Nullable Objection add(double[] values) {
    Objection objection = objection(values.length);
    if (objection != null) return objection;
    return metric == Metric.TANIMOTO ? addAsBits(values) : addAsNumbers(values);
  }

  private @Nullable Objection objection(int length) {
    if (length == 0 || length > MOST_DIMENSIONS) {
      return new Objection(-1, "a vector needs from 1 to " + MOST_DIMENSIONS + " values");
    }
    if (rows.isEmpty()) dimensions = length;
    return length == dimensions
        ? null
        : new Objection(
            -1, "its length is " + length + ", and that of the first vector " + dimensions);
  }

  private @Nullable Objection addAsNumbers(double[] values) {
    float[] single = new float[values.length];
    boolean exact = true;
    boolean zero = true;
    for (int k = 0; k < values.length; k++) {
      double value = values[k];
      if (!(Math.abs(value) < LARGEST)) {
        return new Objection(
            k,
            Double.isNaN(value)
                ? "the value is NaN; drop or fill such rows"
                : "the value is infinite, or too large");
      }
      single[k] = (float) value + 0f;
      exact &= single[k] == value;
      zero &= value * value < LEAST_SQUARE;
    }
    if (zero && metric == Metric.COSINE) {
      return new Objection(-1, "the vector is zero, so it has no direction for a cosine");
    }
    rows.add(exact ? single : Arrays.stream(values).map(value -> value + 0.0).toArray());
    return null;
  }

  private @Nullable Objection addAsBits(double[] values) {
    long[] bits = new long[Bits.words(values.length)];
    for (int k = 0; k < values.length; k++) {
      if (values[k] == 1) Bits.set(bits, k);
      if (values[k] != 0 && values[k] != 1) {
        return new Objection(
            k, "the value is " + values[k] + ", but Tanimoto compares bits, each 0 or 1");
      }
    }
    rows.add(bits);
    return null;
  }

  /** Takes over a fingerprint of so many bits. */
  public @Nullable Objection addBits(long[] bits, int length) {
    Objection objection = objection(length);
    if (objection != null) return objection;
    if (metric != Metric.TANIMOTO) {
      return addAsNumbers(
          IntStream.range(0, length).mapToDouble(k -> Bits.get(bits, k) ? 1 : 0).toArray());
    }
    rows.add(bits);
    return null;
  }

  /** Takes over vectors of the same length. */
  public void addAll(Features others) {
    rows.addAll(others.rows);
  }

  public byte[] bytesOf(int item) {
    Object row = rows.get(item);
    ByteBuffer bytes =
        ByteBuffer.allocate(
            row instanceof long[] bits
                ? Long.BYTES * bits.length
                : (row instanceof float[] ? Float.BYTES : Double.BYTES) * dimensions);
    if (row instanceof long[] bits) bytes.asLongBuffer().put(bits);
    if (row instanceof float[] single) bytes.asFloatBuffer().put(single);
    if (row instanceof double[] precise) bytes.asDoubleBuffer().put(precise);
    return bytes.array();
  }

  /** Adds what {@link #bytesOf} has given for a vector of this length. */
  public void addBytes(byte[] given, int length) {
    ByteBuffer bytes = ByteBuffer.wrap(given);
    Object row =
        metric == Metric.TANIMOTO
            ? new long[Bits.words(length)]
            : given.length == Float.BYTES * length ? new float[length] : new double[length];
    if (row instanceof long[] bits) bytes.asLongBuffer().get(bits);
    if (row instanceof float[] single) bytes.asFloatBuffer().get(single);
    if (row instanceof double[] precise) bytes.asDoubleBuffer().get(precise);
    dimensions = length;
    rows.add(row);
  }

  public long[] bits(int item) {
    return (long[]) rows.get(item);
  }

  /** Null if the vector needs double precision. */
  public float @Nullable [] singles(int item) {
    return rows.get(item) instanceof float[] single ? single : null;
  }

  public double get(int item, int column) {
    Object row = rows.get(item);
    return row instanceof float[] single ? single[column] : ((double[]) row)[column];
  }

  public long hash(int item) {
    Object row = rows.get(item);
    if (row instanceof long[] bits) {
      return Arrays.stream(bits).reduce(1, (hash, word) -> LongIndex.mix(hash + word));
    }
    long hash = 0;
    for (int k = 0; k < dimensions; k++) {
      hash =
          Long.rotateLeft(hash + Double.doubleToRawLongBits(get(item, k)), 29)
              * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  public boolean areEqual(int u, int v) {
    return Objects.deepEquals(rows.get(u), rows.get(v));
  }
}
