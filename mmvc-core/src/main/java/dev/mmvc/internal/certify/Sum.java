package dev.mmvc.internal.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows with positive factors, to be added up. */
final class Sum {
  final List<Step> rows = new ArrayList<>();
  long[] factors = new long[4];

  static Sum of(Step... rows) {
    Sum sum = new Sum();
    for (Step row : rows) sum.add(row, 1);
    return sum;
  }

  void add(Step row, long factor) {
    if (factor == 0) return;
    if (rows.size() == factors.length) factors = Arrays.copyOf(factors, 2 * factors.length);
    factors[rows.size()] = factor;
    rows.add(row);
  }

  void addAll(Sum other) {
    for (int i = 0; i < other.rows.size(); i++) add(other.rows.get(i), other.factors[i]);
  }
}
