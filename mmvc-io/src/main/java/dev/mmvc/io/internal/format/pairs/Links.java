package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.rows.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Tests pairs against the conditions as they stream by, and keeps only those that pass. */
public final class Links {
  /** Up to so many items, a bit for each pair tells how many distinct ones the table has. */
  private static final int MOST_TRACKED = 20_000;

  private static final int PROGRESS_MASK = (1 << 18) - 1;

  private final Draft draft;
  private final Values values;
  private final List<Condition> conditions;
  private final boolean absolute;
  private final double[] thresholds;
  private final DoubleStream.Builder linkedValues = DoubleStream.builder();
  private final Spread spread = new Spread();
  private final BitSet seen = new BitSet();
  private boolean tracked = true;
  private long rows;
  private long passed;
  private long absent;

  /** The first condition's value in the row that was last tested. */
  private double value;

  /** The examples are cells with values, from the top of the file. */
  public Links(String file, Draft draft, Stream<String> examples) {
    this.draft = draft;
    values = new Values(file, examples);
    conditions = draft.options.linking().conditions();
    absolute = draft.options.linking().absolute();
    thresholds =
        conditions.stream()
            .mapToDouble(condition -> Double.parseDouble(condition.threshold().toString()))
            .toArray();
    draft.expectRepeats();
  }

  /** For a matrix, which has one value for each pair. */
  public static Links ofMatrix(String file, Draft draft, Stream<String> examples)
      throws GraphFileException {
    if (draft.options.linking().conditions().stream()
        .anyMatch(condition -> condition.column() != null)) {
      throw Faults.broken(
          file,
          0,
          "this is a matrix, with one value for each pair; leave the column out of the condition");
    }
    return new Links(file, draft, examples);
  }

  /** Offers a pair whose one value is in this column, and returns that value, or NaN. */
  public double offer(int u, int v, Cells row, int column) throws GraphFileException {
    boolean passes = true;
    for (int c = thresholds.length - 1; c >= 0; c--) passes &= holds(c, row, column);
    record(u, v, passes);
    return value;
  }

  /** Offers a pair with a column for each condition. */
  void offer(int u, int v, Cells row, int[] columns) throws GraphFileException {
    boolean passes = true;
    for (int c = thresholds.length - 1; c >= 0; c--) passes &= holds(c, row, columns[c]);
    record(u, v, passes);
  }

  /** Rounding keeps the order, so only values that round to the threshold need their digits. */
  private boolean holds(int condition, Cells row, int column) throws GraphFileException {
    value = values.rounded(row, column);
    if (Double.isNaN(value)) return false;
    double compared = absolute ? Math.abs(value) : value;
    Condition wanted = conditions.get(condition);
    if (compared != thresholds[condition]) {
      return wanted.comparison().holds(compared > thresholds[condition] ? 1 : -1);
    }
    BigDecimal exact = values.exact(row, column);
    return wanted
        .comparison()
        .holds((absolute ? exact.abs() : exact).compareTo(wanted.threshold()));
  }

  private void record(int u, int v, boolean passes) throws GraphFileException {
    if (u == v) return;
    if ((++rows & PROGRESS_MASK) == 0) draft.options.onRows().accept(rows);
    int high = Math.max(u, v);
    tracked &= high < MOST_TRACKED;
    if (tracked) seen.set(high * (high - 1) / 2 + Math.min(u, v));
    if (Double.isNaN(value)) absent++;
    spread.add(absolute ? Math.abs(value) : value);
    if (!passes) return;
    passed++;
    draft.edge(u, v);
    linkedValues.add(value);
  }

  /** For a matrix. */
  public void finish() throws GraphFileException {
    finish(Collections.nCopies(conditions.size(), "value"));
  }

  /** Says what was read. There is a name for each condition's column. */
  void finish(List<String> names) throws GraphFileException {
    if (conditions.isEmpty()) return;
    List<String> clauses = new ArrayList<>();
    for (int c = 0; c < conditions.size(); c++) {
      String name = absolute ? "|" + names.get(c) + "|" : names.get(c);
      clauses.add(
          name
              + " is "
              + conditions.get(c).comparison().words()
              + " "
              + conditions.get(c).threshold().toPlainString());
    }
    draft.notes.put("value", names.get(0));
    draft.notes.put("condition", String.join(" and ", clauses));
    draft.notes.put(tracked ? "pairs" : "rows", tracked ? seen.cardinality() : rows);
    draft.notes.put("linked", tracked ? draft.distinctEdges() : passed);
    boolean similar = conditions.get(0).comparison().isOfSimilarity();
    draft.notes.value(
        linkedValues.build().toArray(),
        remoteness(similar, absolute),
        spread.histogram(thresholds[0], similar));
    if (rows > 0 && passed == 0) draft.warn("no pair was linked: " + spread.extent());
    if (draft.size() > 3 && draft.distinctEdges() == draft.size() * (draft.size() - 1L) / 2) {
      draft.warn("every pair was linked: " + spread.extent());
    }
    if (absent > 0) {
      draft.warn(Faults.count(absent, "value is", "values are") + " missing, which links nothing");
    }
  }

  /** Static, so that the graph does not keep the reader alive. */
  private static DoubleUnaryOperator remoteness(boolean similar, boolean absolute) {
    return value -> (similar ? -1 : 1) * (absolute ? Math.abs(value) : value);
  }
}
