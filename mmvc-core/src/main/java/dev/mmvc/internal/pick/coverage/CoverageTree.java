package dev.mmvc.internal.pick.coverage;

import dev.mmvc.internal.engine.cover.Prices;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.SafeBound;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Branch and bound on Lagrange's relaxation. Each item has a price between 0 and its demand. No
 * choice covers more than the demand less the prices, plus the prices that its members reach. The
 * volume algorithm lowers that sum, and the node with the weakest bound is split first.
 */
final class CoverageTree implements Engine {
  private static final int ROOT_ROUNDS = 3000;
  private static final int NODE_ROUNDS = 60;
  private static final int PATIENCE = 8;

  /** Once the waiting nodes hold so many numbers, new ones are searched depth first. */
  private static final long MOST_STORED = 12_000_000;

  /**
   * The chosen candidates are in, and of the others only the free ones may be. Nobody writes to the
   * arrays.
   */
  private record Node(int[] chosen, int[] free, double[] price, double bound) {}

  private final Reach reach;
  private final int[][] itemsOf;
  private final long[] demand;
  private final int picks;
  private final Standing standing;
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound));
  private final Deque<Node> dive = new ArrayDeque<>();
  private Pricing current;
  private volatile boolean hasSplit;

  CoverageTree(Reach reach, int picks, double lastGain, Standing standing) {
    this.reach = reach;
    this.picks = picks;
    this.standing = standing;
    itemsOf = reach.cover().itemsOf();
    demand = reach.demand();
    // At these prices, no candidate is worth more than the greedy rule's last.
    long[] gains = IntStream.range(0, itemsOf.length).mapToLong(reach::gainOf).toArray();
    double[] price = new double[demand.length];
    Arrays.setAll(
        price,
        item ->
            (double) demand[item]
                * Math.min(
                    1,
                    lastGain
                        / (double)
                            Arrays.stream(reach.cover().serversOf()[item])
                                .mapToLong(c -> gains[c])
                                .max()
                                .orElseThrow()));
    current =
        new Pricing(
            new Node(
                new int[0], IntStream.range(0, itemsOf.length).toArray(), price, -standing.bound()),
            ROOT_ROUNDS);
  }

  /**
   * High until the first split, and then as long as the gap is small beside what one member covers.
   */
  double promise() {
    double gap =
        (standing.loss() - standing.bound()) / (-standing.loss() - (double) reach.settled());
    return gap * picks < 0.05 || picks < 15 ? 2 : hasSplit ? 0.1 : gap > 0.02 ? 1 : 0.3;
  }

  @Override
  public boolean advance(Budget budget) {
    while (!budget.isOver()) {
      if (current.bound > -standing.loss() && current.round(budget)) continue;
      if (current.bound > -standing.loss()) current.split();
      Node next = dive.isEmpty() ? waiting.poll() : dive.pop();
      if (next == null) {
        standing.raise(standing.loss());
        return false;
      }
      current = new Pricing(next, NODE_ROUNDS);
      hasSplit = true;
    }
    double weakest =
        Stream.of(waiting.peek(), dive.peekLast())
            .filter(Objects::nonNull)
            .mapToDouble(Node::bound)
            .reduce(current.bound, Math::max);
    standing.raise(Math.min(standing.loss(), -weakest));
    return true;
  }

  /** The work on one node's prices. */
  private final class Pricing {
    private final Node node;
    private final int wanted;
    private final double[] price;
    private final double[] trial;
    private final double[] direction;
    private final double[] slope;

    // By position among the free candidates: the prices that each reaches, now and at the best
    // prices, and how often it has been taken.
    private final double[] worth;
    private double[] bestWorth = {};
    private final double[] taken;

    private double least = Double.POSITIVE_INFINITY;
    private double margin;
    private double step = 0.1;
    private int roundsLeft;
    private int stalled;

    /** In whole units. */
    double bound;

    Pricing(Node node, int rounds) {
      this.node = node;
      roundsLeft = rounds;
      bound = node.bound;
      wanted = Math.min(node.free.length, picks - node.chosen.length);
      price = node.price.clone();
      for (int c : node.chosen) {
        for (int item : itemsOf[c]) price[item] = 0;
      }
      trial = price.clone();
      direction = new double[price.length];
      slope = new double[price.length];
      worth = new double[node.free.length];
      taken = new double[node.free.length];
    }

    /** Returns whether another round is worth while. */
    boolean round(Budget budget) {
      boolean first = least == Double.POSITIVE_INFINITY;
      double sum = (double) reach.settled();
      double size = sum;
      long work = 100 + 12L * price.length;
      for (int at = 0; at < worth.length; at++) {
        double reached = 0;
        for (int item : itemsOf[node.free[at]]) reached += trial[item];
        worth[at] = reached;
        work += 30 + itemsOf[node.free[at]].length;
      }
      budget.spend(work);
      int[] top = top();
      int[] set =
          IntStream.concat(Arrays.stream(node.chosen), Arrays.stream(top).map(at -> node.free[at]))
              .toArray();
      reach.offer(set, standing);
      if (wanted == 0 || wanted == worth.length) {
        bound = Double.NEGATIVE_INFINITY;
        return false;
      }
      Arrays.fill(slope, 1);
      for (int c : set) {
        for (int item : itemsOf[c]) slope[item]--;
      }
      for (int item = 0; item < slope.length; item++) {
        sum += (double) demand[item] - trial[item] * slope[item];
        size += (double) demand[item] + Math.abs(trial[item] * slope[item]);
      }
      double share = first ? 1 : Prices.shortestMix(direction, slope);
      Arrays.setAll(direction, item -> (1 - share) * direction[item] + share * slope[item]);
      Arrays.setAll(taken, at -> (1 - share) * taken[at]);
      for (int at : top) taken[at] += share;
      record(sum, SafeBound.margin(size, 3L * slope.length));
      moveOn();
      return --roundsLeft > 0 && step > 1e-5;
    }

    /** The positions of the free candidates that are worth most. */
    private int[] top() {
      PriorityQueue<Integer> best =
          new PriorityQueue<>(Comparator.comparingDouble(at -> worth[at]));
      for (int at = 0; at < worth.length && wanted > 0; at++) {
        if (best.size() == wanted && worth[at] <= worth[best.element()]) continue;
        if (best.size() == wanted) best.remove();
        best.add(at);
      }
      return best.stream().mapToInt(at -> at).toArray();
    }

    private void record(double sum, double error) {
      if (sum < least) {
        least = sum;
        margin = error;
        bound = Math.min(bound, Math.floor(sum + error));
        bestWorth = worth.clone();
        System.arraycopy(trial, 0, price, 0, price.length);
        step = Math.min(2, 1.3 * step);
        stalled = 0;
      } else if (++stalled % PATIENCE == 0) {
        step *= 0.66;
      }
    }

    /** Each price moves in proportion to its item's demand. */
    private void moveOn() {
      double square = 1e-9;
      for (int item = 0; item < price.length; item++) {
        boolean isHeld =
            direction[item] < 0 ? price[item] == 0 : price[item] == (double) demand[item];
        if (!isHeld) square += (double) demand[item] * direction[item] * direction[item];
      }
      double length = step * Math.max(least + standing.loss(), 1e-4 * least) / square;
      Arrays.setAll(
          trial,
          item ->
              Math.max(
                  0,
                  Math.min(
                      (double) demand[item],
                      price[item] + length * (double) demand[item] * direction[item])));
    }

    /**
     * Bars each candidate whose place among the best would cost too much, and branches on the most
     * doubtful one.
     */
    void split() {
      double[] sorted = Arrays.stream(bestWorth).sorted().toArray();
      double floor = sorted[sorted.length - wanted] - (least + 2 * margin + standing.loss() - 1);
      int doubtful =
          IntStream.range(0, taken.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      at -> (0.01 + Math.min(taken[at], 1 - taken[at])) * bestWorth[at]))
              .orElseThrow();
      int[] free =
          IntStream.range(0, taken.length)
              .filter(at -> at != doubtful && bestWorth[at] >= floor)
              .map(at -> node.free[at])
              .toArray();
      int[] chosen =
          IntStream.concat(Arrays.stream(node.chosen), IntStream.of(node.free[doubtful])).toArray();
      boolean isFull =
          !dive.isEmpty()
              || (long) waiting.size() * (price.length + free.length + 40) > MOST_STORED;
      for (Node child :
          List.of(
              new Node(node.chosen, free, price, bound), new Node(chosen, free, price, bound))) {
        if (isFull) {
          dive.push(child);
        } else {
          waiting.add(child);
        }
      }
    }
  }
}
