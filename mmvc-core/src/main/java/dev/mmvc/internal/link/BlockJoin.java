package dev.mmvc.internal.link;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Runs the tasks of an all-pairs join on several threads, and gathers their links. */
final class BlockJoin {
  /** The sample is as large as makes this many of its pairs pass, at the limit on links. */
  private static final int HITS_AT_LIMIT = 100;

  private static final int MOST_SAMPLED = 2_000_000;

  /** One thread's way to add the links of a task, by position. */
  interface Worker {
    void link(int task, EdgeBuffer edges);
  }

  private BlockJoin() {}

  /** Task t has about t times the work of task 1, as it pairs its block with those before it. */
  static Adjacency run(Space space, int[] items, int tasks, Supplier<Worker> workers, Scope scope) {
    refuseTooLoose(space, items, scope);
    Thread caller = Thread.currentThread();
    AtomicInteger next = new AtomicInteger(tasks);
    AtomicLong links = new AtomicLong();
    EdgeBuffer all = new EdgeBuffer();
    Workers.run(
        Math.min(scope.threads(), tasks),
        () -> {
          Worker worker = workers.get();
          EdgeBuffer edges = new EdgeBuffer();
          for (int task = next.decrementAndGet(); task >= 0; task = next.decrementAndGet()) {
            long before = edges.count();
            worker.link(task, edges);
            if (links.addAndGet(edges.count() - before) > scope.mostEdges()) {
              throw tooMany("more than " + scope.mostEdges(), "choose a tighter one");
            }
            if (Thread.currentThread().equals(caller)) {
              scope.progress().accept(1 - (double) task * task / tasks / tasks);
            }
          }
          synchronized (all) {
            all.addAll(edges);
          }
        },
        () -> next.set(0));
    return all.build(items.length);
  }

  private static void refuseTooLoose(Space space, int[] items, Scope scope) {
    double pairs = items.length * (items.length - 1.0) / 2;
    if (pairs <= (double) scope.mostEdges()) return;
    int size =
        (int) Math.min(MOST_SAMPLED, 10_000 + HITS_AT_LIMIT * pairs / (double) scope.mostEdges());
    double fitting = size * (double) scope.mostEdges() / pairs;
    SplittableRandom random = new SplittableRandom(1);
    LinkRule.Test test = space.at(space.threshold());
    DoubleStream.Builder linked = DoubleStream.builder();
    for (int i = 0; i < size; i++) {
      int u = items[random.nextInt(items.length)];
      int v = items[random.nextInt(items.length)];
      if (u != v && scope.admits(u, v) && test.links(u, v)) linked.add(space.remoteness(u, v));
    }
    double[] closestFirst = linked.build().sorted().toArray();
    if (closestFirst.length <= fitting + 2 * Math.sqrt(fitting) + 2) return;
    // Just short of the pair at half the limit, as many may have the same value.
    BigDecimal tighter =
        BigDecimal.valueOf(Math.nextDown(closestFirst[(int) (fitting / 2)]))
            .round(new MathContext(4, RoundingMode.FLOOR));
    throw tooMany(
        "about "
            + BigDecimal.valueOf(pairs * closestFirst.length / size)
                .round(new MathContext(2))
                .toPlainString(),
        Weights.plain(space.threshold().isOfSimilarity() ? tighter.negate() : tighter)
                .toPlainString()
            + " would fit");
  }

  private static TooManyLinksException tooMany(String pairs, String advice) {
    return new TooManyLinksException(
        "this threshold links "
            + pairs
            + " pairs, which is past the limit on edges or the memory; "
            + advice);
  }
}
