package dev.mmvc.spark;

import dev.mmvc.Kept;
import dev.mmvc.Solver;
import dev.mmvc.Status;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Twins;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.question.Conditions;
import dev.mmvc.internal.question.Fewest;
import dev.mmvc.internal.question.Most;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.util.LongIndex;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * Solves the components of one task as one selection. Its limit is counted in work, so a task that
 * runs again gives the same answer.
 *
 * @param worst what an item without a preferred value counts as; null if there is no preference
 */
record Batch(
    boolean most, Shape shape, SelectionFlags flags, @Nullable BigDecimal worst, long[] nanoseconds)
    implements Serializable {
  /**
   * A row for each item, with its server's key, and one without a key for the bound and whether it
   * was reached.
   */
  static final String SCHEMA = "key long, server long, bound string, optimal boolean";

  private record Member(
      long node,
      long key,
      BigDecimal weight,
      @Nullable BigDecimal priority,
      @Nullable BigDecimal prefer,
      boolean stays) {}

  /** The values of the links between nodes. Identical items are as near as can be. */
  private record Values(Neighbours links, double[] byArc, Shape shape) implements LinkRule {
    @Override
    public Threshold threshold() {
      return shape.threshold();
    }

    @Override
    public String measureName() {
      return shape.measure();
    }

    @Override
    public double measure(int u, int v) {
      int arc = links.groups().arc(links.groupOf(u), links.groupOf(v));
      return arc < 0
          ? shape.valueOfCopies()
          : shape.isAbsolute() ? Math.abs(byArc[arc]) : byArc[arc];
    }

    @Override
    public Test at(Threshold tighter) {
      throw new UnsupportedOperationException("a batch has one threshold");
    }

    @Override
    public @Nullable Near nearest(int item, int[] candidates) {
      return null;
    }
  }

  Iterator<Row> solve(Iterator<Row> rows) {
    List<Member> members = new ArrayList<>();
    LongStream.Builder ends = LongStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    while (rows.hasNext()) {
      Row row = rows.next();
      if (row.isNullAt(3)) {
        ends.add(row.getLong(0)).add(row.getLong(1));
        values.add(row.getDouble(2));
      } else {
        members.add(
            new Member(
                row.getLong(0),
                row.getLong(1),
                row.getString(3).equals("1") ? BigDecimal.ONE : new BigDecimal(row.getString(3)),
                row.isNullAt(4) ? null : new BigDecimal(row.getString(4)),
                row.isNullAt(5) ? worst : new BigDecimal(row.getString(5)),
                row.getBoolean(6)));
      }
    }
    if (members.isEmpty()) return Collections.emptyIterator();
    members.sort(Comparator.comparingLong(Member::node).thenComparingLong(Member::key));
    Rules rules =
        rulesOf(members, graphOf(members, ends.build().toArray(), values.build().toArray()));
    TaskContext task = TaskContext.get();
    Kept kept =
        Solver.builder()
            .repeatable()
            .seed(flags.seed)
            .timeLimit(Duration.ofNanos(nanoseconds[task.partitionId()]))
            .stopWhen(task::isInterrupted)
            .build()
            .select(most ? new Most(rules) : new Fewest(rules));
    task.killTaskIfInterrupted();
    if (kept.figures().ranOutOfMemory()) {
      throw new TooManyLinksException(
          "a task ran out of memory; allow more with --executor-memory");
    }
    return Stream.concat(
            Stream.of(
                RowFactory.create(
                    null, null, kept.bound().toString(), kept.status() == Status.OPTIMAL)),
            IntStream.range(0, members.size())
                .mapToObj(
                    v ->
                        RowFactory.create(
                            members.get(v).key, members.get(kept.servedBy(v)).key, null, null)))
        .iterator();
  }

  private StoredGraph graphOf(List<Member> members, long[] ends, double[] values) {
    LongIndex nodes = new LongIndex();
    for (Member member : members) nodes.add(member.node);
    int[] numbered = Arrays.stream(ends).mapToInt(nodes::find).toArray();
    Adjacency groups = Adjacency.of(nodes.size(), numbered);
    double[] byArc = new double[groups.arcs()];
    for (int at = 0; at < numbered.length; at++) {
      byArc[groups.arc(numbered[at], numbered[at ^ 1])] = values[at / 2];
    }
    Neighbours links =
        new Neighbours(
            groups,
            Twins.find(
                members.size(),
                v -> members.get(v).node,
                (u, v) -> members.get(u).node == members.get(v).node));
    return new StoredGraph(
        links,
        new Labels.Numbered(0, members.size()),
        Weights.of(members.stream().map(Member::weight).toArray(BigDecimal[]::new)),
        new BitSet(),
        List.of(),
        Origin.of(Places.NONE, new Values(links, byArc, shape)));
  }

  private Rules rulesOf(List<Member> members, StoredGraph graph) {
    String priority = flags.priorityColumn();
    String prefer = flags.preferColumn();
    return new Rules(
        new Conditions(
            graph,
            most,
            priority == null
                ? null
                : new Scores(
                    priority,
                    members.stream().map(Member::priority).toArray(BigDecimal[]::new),
                    flags.priorityLowest != null),
            prefer == null
                ? null
                : new Scores(
                    prefer,
                    members.stream().map(Member::prefer).toArray(BigDecimal[]::new),
                    flags.preferLowest != null),
            IntStream.range(0, members.size())
                .filter(v -> members.get(v).stays)
                .mapToObj(Integer::toString)
                .toList(),
            List.of(),
            new BitSet(),
            null,
            null,
            0));
  }
}
