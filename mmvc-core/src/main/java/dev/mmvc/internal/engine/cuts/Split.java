package dev.mmvc.internal.engine.cuts;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.tables.PlainDp;
import dev.mmvc.internal.graph.Components;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.reduce.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A node that has lost many vertices, reduced again. The tables solve its narrow components, and
 * each other one gets a tree of its own, so that their efforts add up and do not multiply. Each
 * level of nesting is smaller by a constant factor, so the depth is logarithmic.
 */
final class Split extends Subtree {
  private static final int NARROW = 10;
  private static final int SMALL_TABLE = 4096;

  /** Reductions can inflate weights, and must not do so level upon level until they overflow. */
  private static final double MOST_WEIGHT = 0x1p59;

  private record Part(int[] vertices, Tree tree) {}

  private final Incumbent whole;
  private final Reduction kernel;
  private final boolean[] chosen;
  private final boolean[] settled;
  private final List<Part> parts = new ArrayList<>();
  private long settledWeight;
  private long offeredWeight = Problem.NONE;
  private boolean infeasible;
  private int turn;

  static boolean fits(Problem problem) {
    double total = 0;
    for (long weight : problem.weight) total += Math.abs((double) weight);
    return total < MOST_WEIGHT;
  }

  Split(Incumbent whole, Node node, double scale, OpenMemory memory, Budget budget) {
    this(whole, node, scale, memory, NARROW, budget);
  }

  Split(Incumbent whole, Node node, double scale, OpenMemory memory, int narrow, Budget budget) {
    this.whole = whole;
    bound = node.bound;
    estimate = node.estimate;
    chosen = node.fixings.chosen();
    kernel = Reduction.of(node.fixings.rest(), budget.part(200 * whole.problem().volume()));
    settled = new boolean[kernel.problem().size()];
    settledWeight = node.fixings.chosenWeight() + kernel.offset();
    Components components = new Components(kernel.problem().graph);
    int[] position = new int[chosen.length];
    Arrays.fill(position, -1);
    for (int c = 0; c < components.count() && !infeasible; c++) {
      int[] vertices = components.vertices(c);
      Incumbent part = new Incumbent(kernel.problem().component(components, vertices));
      if (PlainDp.solve(
          part, narrow, SMALL_TABLE, new SplittableRandom(c), budget.part(Long.MAX_VALUE))) {
        settle(vertices, part);
      } else {
        // Handing down goes over all cuts, and thousands of components may be left.
        Node parent = budget.mustStop() ? null : node;
        parts.add(new Part(vertices, plant(part, vertices, parent, position, scale, memory)));
        budget.spend(10 * part.problem().volume() + 50L * node.cuts.length);
      }
    }
    offer();
  }

  private void settle(int[] vertices, Incumbent solved) {
    boolean[] set = solved.set();
    infeasible |= set == null;
    if (set == null) return;
    settledWeight += solved.weight();
    for (int i = 0; i < set.length; i++) settled[vertices[i]] = set[i];
  }

  private Tree plant(
      Incumbent part,
      int[] vertices,
      @Nullable Node node,
      int[] position,
      double scale,
      OpenMemory memory) {
    int[] original = new int[vertices.length];
    boolean[] wished = new boolean[vertices.length];
    boolean[] best = whole.set();
    for (int i = 0; i < original.length; i++) {
      original[i] = kernel.original(vertices[i]);
      position[original[i]] = i;
      wished[i] = best != null && best[original[i]];
    }
    part.offerIfValid(Greedy.complete(part.problem(), wished));
    Links links = new Links(part.problem().graph);
    Node root =
        node == null
            ? Node.root(part.problem())
            : node.within(part.problem(), links, original, position);
    for (int v : original) position[v] = -1;
    return new Tree(new NodeSolver(part, links, scale), root, memory);
  }

  /** Does a round of work on some component; false if none has a free node. */
  boolean step(Budget budget) {
    cap();
    boolean worked = false;
    int first = nextTurn();
    for (int i = 0; i < parts.size() && !worked; i++) {
      worked = parts.get((first + i) % parts.size()).tree().step(budget);
    }
    offer();
    return worked;
  }

  private synchronized int nextTurn() {
    turn = turn + 1 < parts.size() ? turn + 1 : 0;
    return turn;
  }

  /** A component must leave room below the cutoff for the bounds of the others. */
  private void cap() {
    long cutoff = whole.cutoff();
    if (cutoff == Problem.NONE) return;
    long[] bounds = new long[parts.size()];
    long room = cutoff - settledWeight;
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = parts.get(i).tree().incumbent.bound();
      if (bounds[i] == Problem.NONE) return;
      room -= bounds[i];
    }
    for (int i = 0; i < bounds.length; i++) parts.get(i).tree().incumbent.capAt(bounds[i] + room);
  }

  /** Passes the components' best solutions on. Even a heavier whole may be better in a region. */
  private synchronized void offer() {
    long weight = settledWeight;
    for (Part part : parts) {
      long own = part.tree().incumbent.weight();
      if (own == Problem.NONE) return;
      weight += own;
    }
    if (infeasible || weight >= offeredWeight) return;
    offeredWeight = weight;
    boolean[] solution = settled.clone();
    for (Part part : parts) {
      boolean[] set = requireNonNull(part.tree().incumbent.set());
      for (int i = 0; i < set.length; i++) solution[part.vertices()[i]] = set[i];
    }
    boolean[] lifted = kernel.lift(solution);
    for (int v = 0; v < lifted.length; v++) lifted[v] |= chosen[v];
    whole.suggest(lifted);
  }

  /** Brings the bound up to date with those of the components. */
  void refresh() {
    long sum = infeasible ? Problem.NONE : settledWeight;
    double guess = (double) settledWeight;
    for (Part part : parts) {
      long own = part.tree().incumbent.bound();
      sum = own == Problem.NONE || sum == Problem.NONE ? Problem.NONE : sum + own;
      guess += part.tree().estimate();
    }
    bound = Math.max(bound, sum);
    if (guess > Double.NEGATIVE_INFINITY) estimate = guess;
  }

  void discard() {
    for (Part part : parts) part.tree().discard();
  }

  @Override
  long bytes() {
    return 20L * chosen.length + 16 * kernel.problem().volume() + 1000;
  }
}
