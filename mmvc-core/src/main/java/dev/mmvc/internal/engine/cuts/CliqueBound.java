package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.SafeBound;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bound on a large packing: a fractional cover by cliques, which starts from a greedy one. By
 * turns it adds a clique around each vertex that the relaxation overloads, and iterates. It keeps
 * the cliques in two arrays, and does not branch, so a round takes a second on a million vertices.
 */
final class CliqueBound implements Engine {
  private static final int ITERATIONS = 4;

  /** A clique may hold this many of a vertex's neighbours, as they are the bits of one mask. */
  private static final int MOST_NEIGHBOURS = Long.SIZE;

  /** A vertex that is in so many of a round's new cliques gets none of its own. */
  private static final int ENOUGH_CLIQUES = 2;

  private static final double LEAST_OVERLOAD = 1.03;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Adjacency graph;
  private final double[] x;
  private final int[] position;
  private final byte[] newCliques;
  private final int[] around = new int[MOST_NEIGHBOURS];
  private final long[] masks = new long[MOST_NEIGHBOURS];
  private final LongIndex known = new LongIndex();

  /**
   * Clique c ends before {@code members[ends[c]]}. Those that are older than this round have a
   * multiplier.
   */
  private IntList ends = new IntList();

  private IntList members = new IntList();
  private double[] multipliers = {};
  private @Nullable LinearProgram program;
  private int next;
  private int iterations;

  CliqueBound(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    graph = problem.graph;
    x = new double[problem.size()];
    // Among sites the largest cliques hold nearly half of a neighbourhood. This overloads them.
    Arrays.setAll(x, v -> Math.min(1, 4 / (graph.degree(v) + 1.0)));
    position = new int[x.length];
    Arrays.fill(position, -1);
    newCliques = new byte[x.length];
  }

  @Override
  public boolean advance(Budget budget) {
    do {
      if (next < x.length) {
        if (x[next] > 0 && newCliques[next] < ENOUGH_CLIQUES) budget.spend(growAround(next));
        next++;
      } else if (program == null) {
        program = build(budget);
        // What a stop has cut short is of no use.
        if (budget.mustStop()) return false;
      } else {
        iterate(program, budget);
      }
    } while (!budget.spend(2));
    return true;
  }

  private long growAround(int v) {
    int count = 0;
    int degree = graph.degree(v);
    for (int i = 0; i < degree && count < MOST_NEIGHBOURS; i++) {
      int u = graph.target[graph.start[v] + i];
      if (x[u] == 0 && degree - i > MOST_NEIGHBOURS - count) continue;
      position[u] = count;
      around[count++] = u;
    }
    long work = 50 + 4L * degree + 4L * count * count;
    for (int i = 0; i < count; i++) {
      masks[i] = maskOf(around[i], count);
      work += Math.min(2L * graph.degree(around[i]), 20L * MOST_NEIGHBOURS);
    }
    for (int i = 0; i < count; i++) position[around[i]] = -1;
    int from = members.size();
    members.add(v);
    double load = x[v];
    for (long open = count == 0 ? 0 : -1L >>> (Long.SIZE - count); open != 0; ) {
      int best = mostPromising(open);
      members.add(around[best]);
      load += x[around[best]];
      open &= masks[best];
    }
    if (load > LEAST_OVERLOAD && isNew(members, from)) {
      ends.add(members.size());
      for (int at = from; at < members.size(); at++) {
        if (newCliques[members.get(at)] < ENOUGH_CLIQUES) newCliques[members.get(at)]++;
      }
    } else {
      members.truncate(from);
    }
    return work;
  }

  private long maskOf(int u, int count) {
    long mask = 0;
    if (graph.degree(u) > 10 * MOST_NEIGHBOURS) {
      for (int i = 0; i < count; i++) mask |= graph.arc(u, around[i]) >= 0 ? 1L << i : 0;
      return mask;
    }
    for (int arc = graph.start[u]; arc < graph.start[u + 1]; arc++) {
      int at = position[graph.target[arc]];
      mask |= (long) (~at >>> 31) << at;
    }
    return mask;
  }

  /** By its own x, and half of what could still follow it. */
  private int mostPromising(long open) {
    int best = -1;
    double bestScore = -1;
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      double score = 2 * x[around[i]];
      for (long both = open & masks[i]; both != 0; both &= both - 1) {
        score += x[around[Long.numberOfTrailingZeros(both)]] + 1e-3;
      }
      if (score <= bestScore) continue;
      best = i;
      bestScore = score;
    }
    return best;
  }

  private boolean isNew(IntList list, int from) {
    long signature = 0;
    for (int at = from; at < list.size(); at++) signature += LongIndex.mix(list.get(at) + 1L);
    return known.size() == known.add(signature);
  }

  private LinearProgram build(Budget budget) {
    int[] start = new int[2 * x.length + 3];
    for (int at = 0; at < members.size(); at++) start[2 * members.get(at) + 2]++;
    for (int i = 1; i < start.length; i++) start[i] += start[i - 1];
    int[] filled = IntStream.range(0, x.length).map(v -> start[2 * v + 1]).toArray();
    int[] row = new int[members.size()];
    for (int c = 0, at = 0; c < ends.size(); c++) {
      for (; at < ends.get(c); at++) row[filled[members.get(at)]++] = c;
    }
    int[] rhs = new int[ends.size()];
    Arrays.fill(rhs, -1);
    multipliers = Arrays.copyOf(multipliers, ends.size());
    LinearProgram built =
        new LinearProgram(
            start,
            row,
            Arrays.stream(problem.weight).asDoubleStream().toArray(),
            rhs,
            x,
            multipliers,
            problem.typicalWeight());
    budget.spend(10L * row.length);
    built.prepare(budget);
    return built;
  }

  private void iterate(LinearProgram current, Budget budget) {
    current.iterate(budget);
    if (budget.mustStop()) return;
    incumbent.raise(Math.max(incumbent.bound(), SafeBound.roundUp(current.value, current.margin)));
    if (++iterations % ITERATIONS != 0) return;
    dropIdleCliques();
    budget.spend(5L * members.size());
    Arrays.fill(newCliques, (byte) 0);
    program = null;
    next = 0;
  }

  private void dropIdleCliques() {
    IntList keptEnds = new IntList();
    IntList kept = new IntList(members.size());
    known.clear(ends.size());
    for (int c = 0; c < ends.size(); c++) {
      if (multipliers[c] == 0) continue;
      int from = kept.size();
      for (int at = c == 0 ? 0 : ends.get(c - 1); at < ends.get(c); at++) kept.add(members.get(at));
      isNew(kept, from);
      multipliers[keptEnds.size()] = multipliers[c];
      keptEnds.add(kept.size());
    }
    multipliers = Arrays.copyOf(multipliers, keptEnds.size());
    ends = keptEnds;
    members = kept;
  }
}
