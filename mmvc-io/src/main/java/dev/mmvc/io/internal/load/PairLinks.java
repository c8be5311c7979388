package dev.mmvc.io.internal.load;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.PairFilter;
import dev.mmvc.internal.link.PairValues;
import dev.mmvc.internal.link.Spread;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.PairSink;
import dev.mmvc.io.internal.items.Particulars;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Values;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes the pairs of the readers through the conditions, and says what came of it. */
final class PairLinks implements PairSink, PairFilter.Row<GraphFileException> {
  /** Rounding leaves a distance such as 1 - cosine this far below 0. */
  private static final double ROUNDING = 1e-5;

  private static final int PROGRESS_MASK = (1 << 18) - 1;

  private final List<Condition> conditions;
  private final boolean absolute;
  private final LongConsumer onRows;
  private final PairFilter filter;
  private final Particulars given;
  private final double missing;
  private final int[] cellOfEntry = {0};
  private final int[][] entryColumns;

  // For each triangle of a matrix, its entries that are 0, and the others.
  private final long[] zeros = new long[2];
  private final long[] others = new long[2];

  private List<String> names = List.of();
  private Values values = new Values("", Stream.empty());
  private Cells row = new Row(0, List.of());
  private long reported;
  private boolean isMatrix;

  PairLinks(Linking linking, Particulars given, LongConsumer onRows) {
    this.given = given;
    missing = given.missingNumber();
    conditions = linking.conditions();
    absolute = linking.absolute();
    this.onRows = onRows;
    filter = new PairFilter(conditions.stream().map(Condition::threshold).toList(), absolute);
    entryColumns = Collections.nCopies(conditions.size(), cellOfEntry).toArray(new int[0][]);
  }

  /** Whether a reader has announced values. */
  boolean isUsed() {
    return !names.isEmpty();
  }

  @Override
  public void beginTable(Values cells, List<String> valueNames) throws GraphFileException {
    if (conditions.get(0).column().isEmpty()) checkMeaning(cells.file(), valueNames.get(0));
    values = cells;
    names = valueNames;
    filter.expect(names.get(0), null);
  }

  /** A column that no option names must not contradict the options, or an earlier file. */
  private void checkMeaning(String file, String name) throws GraphFileException {
    if (isUsed()
        && !name.equalsIgnoreCase(names.get(0))
        && !name.startsWith("column ")
        && !names.get(0).startsWith("column ")) {
      throw Faults.broken(
          file,
          0,
          "the values are called "
              + Faults.quote(name)
              + ", and in the file before "
              + Faults.quote(names.get(0))
              + "; if they are on one scale, name the column by its number, as COLUMN=VALUE");
    }
    Boolean alike = given.areSimilarities();
    if (alike != null && name.matches(alike ? "(?i)dist(ance)?" : "(?i)similarity|identity")) {
      throw Faults.broken(
          file,
          0,
          "the values are called "
              + Faults.quote(name)
              + "; give Options."
              + (alike ? "distances" : "similarities")
              + ", or name the column if the name misleads");
    }
  }

  @Override
  public void beginMatrix(String file, Values cells, @Nullable DoubleUnaryOperator precision)
      throws GraphFileException {
    if (conditions.stream().anyMatch(condition -> !condition.column().isEmpty())) {
      throw Faults.broken(
          file,
          0,
          "this is a matrix, with one value for each pair; leave the column out of the condition");
    }
    beginTable(cells, Collections.nCopies(conditions.size(), "value"));
    filter.expect("value", precision);
    isMatrix = true;
  }

  @Override
  public double rounded(int column) throws GraphFileException {
    double value = values.rounded(row, column);
    return value == missing ? Double.NaN : value;
  }

  @Override
  public BigDecimal exact(int column) throws GraphFileException {
    return values.exact(row, column);
  }

  @Override
  public void pair(int u, int v, Cells cells, int[][] columns) throws GraphFileException {
    offer(u, v, cells, columns);
  }

  @Override
  public void entry(int u, int v, Cells cells, int cell) throws GraphFileException {
    cellOfEntry[0] = cell;
    double value = offer(u, v, cells, entryColumns);
    if (u != v && !Double.isNaN(value)) (value == 0 ? zeros : others)[u < v ? 0 : 1]++;
  }

  private double offer(int u, int v, Cells cells, int[][] columns) throws GraphFileException {
    row = cells;
    double value = filter.offer(u, v, this, columns);
    if (given.hasDemand() || given.from() != null) filter.trackClosest(u, v, value);
    if (value < -ROUNDING || (u == v && value > ROUNDING)) checkDistance(value);
    if (filter.rows() - reported > PROGRESS_MASK) {
      reported = filter.rows();
      onRows.accept(reported);
      if (filter.passed() > Limits.EDGES) {
        throw Faults.pastLimit(
            values.file(),
            0,
            "more than " + Limits.EDGES + " pairs are linked; choose a tighter threshold");
      }
    }
    return value;
  }

  /**
   * Refuses a negative distance, and one of an item from itself where the table may have two sides.
   */
  private void checkDistance(double value) throws GraphFileException {
    Threshold first = conditions.get(0).threshold();
    if (first.isOfSimilarity() || absolute || first.value().signum() <= 0) return;
    String shown =
        Double.isInfinite(value) ? "Inf" : Weights.plain(BigDecimal.valueOf(value)).toPlainString();
    if (value < 0 && !"none".equals(given.missing())) {
      throw Faults.broken(
          values.file(),
          row.line(),
          "the distance "
              + shown
              + " is negative. If it stands for no route, give Options.missing("
              + shown
              + "); if it is a true value, Options.missing(none)");
    }
    if (value > 0 && given.hasDemand() && !given.directed()) {
      throw Faults.broken(
          values.file(),
          row.line(),
          "an id lies "
              + shown
              + " from itself, so a candidate and an item of the demand seem to share it. "
              + Faults.SIDES
              + ", in place of Options.serve; if the ids are the same places, give"
              + " Options.directed");
    }
  }

  PairValues finish(Items items) throws GraphFileException {
    if (given.from() == null && !given.directed()) refuseBlankTriangle(items.name);
    PairValues linked = filter.finish(items.size(), given.directed());
    long count = linked.links().arcs() / 2;
    items.notes.put("value", names.get(0));
    items.notes.put(
        "condition",
        IntStream.range(0, names.size())
            .mapToObj(
                c ->
                    (absolute ? "|" + names.get(c) + "|" : names.get(c))
                        + " is "
                        + conditions.get(c).threshold())
            .collect(Collectors.joining(" and ")));
    OptionalLong distinct = filter.distinct();
    items.notes.put(distinct.isPresent() ? "pairs" : "rows", distinct.orElse(filter.rows()));
    items.notes.put("linked", distinct.isPresent() ? count : filter.passed());
    if (given.isOpen()) {
      items.notes.forget("condition", "linked");
      warnOfDirections(items, linked);
    } else {
      warn(items, linked.spread(), count);
    }
    return linked;
  }

  private void warnOfDirections(Items items, PairValues linked) {
    int[] reverse = linked.links().reverseArcs();
    long differing =
        IntStream.range(0, reverse.length)
            .filter(arc -> linked.ofArc(arc) < linked.ofArc(reverse[arc]))
            .count();
    if (differing > 0 && !given.directed()) {
      items.warn(
          Faults.count(differing, "pair has", "pairs have")
              + " another value in each direction, and the closer one counts; with Options.directed"
              + " the first item serves the second at its own value");
    }
    if (filter.absent() > 0) {
      items.warn(
          Faults.count(filter.absent(), "value is", "values are")
              + " missing, which counts as infinitely far");
    }
  }

  private void warn(Items items, Spread spread, long count) {
    if (filter.rows() > 0 && count == 0) items.warn("no pair was linked: " + spread.extent());
    if (items.size() > 3 && count == items.size() * (items.size() - 1L) / 2) {
      items.warn("every pair was linked: " + spread.extent());
    } else if (!isMatrix && filter.rows() > 2 && filter.passed() == filter.rows()) {
      items.warn(
          "every listed pair passes the threshold, so the table may have been cut at a tighter one:"
              + " "
              + spread.extent());
    }
    if (filter.oneWay() > 0 && !given.directed()) {
      items.warn(
          Faults.count(filter.oneWay(), "pair passes", "pairs pass")
              + " in one direction only, and that links both ways; with Options.directed the first"
              + " item alone serves the second");
    }
    if (filter.absent() > 0) {
      items.warn(
          Faults.count(filter.absent(), "value is", "values are")
              + " missing, which links nothing");
    }
    BigDecimal first = conditions.get(0).threshold().value();
    if (values.hasPercentages() && first.signum() > 0 && first.compareTo(BigDecimal.ONE) < 0) {
      items.warn("the values are percentages, so the threshold is " + first.toPlainString() + "%");
    }
  }

  /** A matrix may have 0 for "not given" in one triangle, and a distance of 0 would link all. */
  private void refuseBlankTriangle(String file) throws GraphFileException {
    boolean zeroLinks =
        conditions.stream()
            .map(Condition::threshold)
            .allMatch(each -> each.passes(-each.value().signum()));
    for (int half = 0; half < 2 && zeroLinks; half++) {
      if (others[half] == 0 && zeros[half] > 0 && others[1 - half] > 0) {
        throw Faults.broken(
            file,
            0,
            "one triangle of this matrix is all 0, which would link every pair; leave it blank, or"
                + " fill it in");
      }
    }
  }
}
