package dev.mmvc.internal.certify;

import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The left side of a row: whole coefficients other than 0, on distinct vertices of the graph. */
final class Terms {
  static final Terms NONE = uniform(1);

  final int[] vertices;
  private final long @Nullable [] coefficients;
  private final long factor;

  private Terms(int[] vertices, long @Nullable [] coefficients, long factor) {
    this.vertices = vertices;
    this.coefficients = coefficients;
    this.factor = factor;
  }

  static Terms uniform(long coefficient, int... vertices) {
    return new Terms(vertices, null, coefficient);
  }

  /** Adds up the entries of a vertex, which must stand together, and leaves out zeros. */
  static Terms of(int[] vertices, IntToLongFunction coefficientAt) {
    IntList kept = new IntList(vertices.length);
    long[] coefficients = new long[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      long coefficient = coefficientAt.applyAsLong(i);
      if (coefficient == 0) continue;
      if (kept.isEmpty() || kept.last() != vertices[i]) kept.add(vertices[i]);
      coefficients[kept.size() - 1] += coefficient;
    }
    return new Terms(kept.toArray(), coefficients, 1);
  }

  int size() {
    return vertices.length;
  }

  long coefficient(int index) {
    return coefficients == null ? factor : factor * coefficients[index];
  }

  Terms negated() {
    return new Terms(vertices, coefficients, -factor);
  }

  Terms slice(int from, int to) {
    return of(Arrays.copyOfRange(vertices, from, to), i -> coefficient(from + i));
  }
}
