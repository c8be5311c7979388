package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A subproblem of a tree: its fixed vertices, and the state of its relaxation. One thread owns it.
 */
final class Node extends Subtree {
  // A round has stalled if it closes less than this share of the gap.
  private static final double STALL = 0.06;
  private static final double ROOT_STALL = 0.02;
  private static final int ROOT_PATIENCE = 4;
  private static final int MOST_ROUNDS = 20;

  final Fixings fixings;
  final float[] x;

  /** The multiplier of each vertex's domination row. */
  final float[] reward;

  Cut[] cuts = {};
  float[] cutMultiplier = {};

  /** The rounds of cuts since the node was made, and how many of the last gained little. */
  int rounds;

  int stalls;
  int depth;
  double bestValue = Double.NEGATIVE_INFINITY;

  Node(Fixings fixings, float[] x, float[] reward) {
    this.fixings = fixings;
    this.x = x;
    this.reward = reward;
  }

  /** Starts from the optimum of a regular graph with equal weights. */
  static Node root(Problem problem) {
    return root(problem, new Fixings(problem));
  }

  static Node root(Problem problem, Fixings fixings) {
    Node root = new Node(fixings, new float[problem.size()], new float[problem.size()]);
    double share = (double) problem.size() / (double) Math.max(1, problem.volume());
    Arrays.fill(root.x, (float) share);
    Arrays.fill(root.reward, (float) (share * problem.typicalWeight()));
    return root;
  }

  /** The arrays of cuts are shared, so they are replaced and never written. */
  Node child() {
    Node child = new Node(fixings.copy(), x.clone(), reward.clone());
    child.cuts = cuts;
    child.cutMultiplier = cutMultiplier;
    child.bound = bound;
    child.estimate = estimate;
    child.depth = depth + 1;
    return child;
  }

  /** The root of a part, which starts from this node's relaxation. */
  Node within(Problem part, Links links, int[] original, int[] position) {
    Node root = new Node(new Fixings(part), new float[part.size()], new float[part.size()]);
    for (int v = 0; v < original.length; v++) {
      root.x[v] = x[original[v]];
      root.reward[v] = reward[original[v]];
    }
    root.adopt(this, cut -> cut.within(part, links, position));
    return root;
  }

  private void adopt(Node source, Function<Cut, @Nullable Cut> translation) {
    List<Cut> kept = new ArrayList<>();
    float[] multipliers = new float[source.cuts.length];
    for (int c = 0; c < multipliers.length; c++) {
      Cut cut = translation.apply(source.cuts[c]);
      if (cut == null) continue;
      multipliers[kept.size()] = source.cutMultiplier[c];
      kept.add(cut);
    }
    cuts = kept.toArray(new Cut[0]);
    cutMultiplier = Arrays.copyOf(multipliers, kept.size());
    depth = source.depth + 1;
  }

  void add(List<Cut> found) {
    int count = cuts.length;
    cuts = Arrays.copyOf(cuts, count + found.size());
    cutMultiplier = Arrays.copyOf(cutMultiplier, cuts.length);
    for (Cut cut : found) cuts[count++] = cut;
  }

  /**
   * Counts a round, and returns whether more would gain less than branching. In a large graph a
   * round gains everywhere and a branching in one place, so the root goes on while it beats that
   * too.
   */
  boolean hasStalled(long cutoff, double scale, double branchingGain) {
    double gain = estimate - bestValue;
    bestValue = Math.max(bestValue, estimate);
    double gap = Math.min((double) cutoff - estimate, scale * x.length);
    double enough = depth == 0 ? Math.min(ROOT_STALL * gap, branchingGain) : STALL * gap;
    stalls = gain > Math.max(enough, 1e-3 * scale) ? 0 : stalls + 1;
    rounds++;
    return depth == 0 ? stalls >= ROOT_PATIENCE : stalls > 0 || rounds >= MOST_ROUNDS;
  }

  @Override
  long bytes() {
    return 10L * x.length + 40L * cuts.length + 200;
  }
}
