package dev.mmvc.internal.pick.spread;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.pick.space.BallTree;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The candidates in cells, each too narrow for two picks. Two cells clash if even their farthest
 * pair is too close. So if there are no N cells without a clash, there are no N items either. This
 * is Contardo's decremental clustering.
 */
final class Cells {
  static final int MOST = 6000;

  /** A prime above {@link #MOST}. */
  private static final long SCATTER = 1_000_003;

  private final Space space;
  private final BallTree tree;
  private final double[] room;
  private final List<BallTree.Ball> cells = new ArrayList<>();
  private final List<BitSet> clashes = new ArrayList<>();

  /** Each cell's clashes as a list, or null if they have changed since. */
  private final List<int @Nullable []> lists = new ArrayList<>();

  private final Deque<BallTree.Ball> pairs = new ArrayDeque<>();
  private final BitSet roomy = new BitSet();

  /** Gaps up to this are too close. */
  private double spread = Double.NEGATIVE_INFINITY;

  Cells(Dispersion problem) {
    space = requireNonNull(problem.distances.metric());
    tree = (BallTree) problem.index();
    room = problem.room();
  }

  int size() {
    return cells.size();
  }

  BallTree.Ball get(int cell) {
    return cells.get(cell);
  }

  /** Whether the cell has an item that is far enough from the fixed ones. */
  boolean hasRoom(int cell) {
    return roomy.get(cell);
  }

  int withRoom() {
    return roomy.cardinality();
  }

  int[] clashesOf(int cell) {
    int[] list = lists.get(cell);
    if (list == null) {
      list = clashes.get(cell).stream().toArray();
      lists.set(cell, list);
    }
    return list;
  }

  /**
   * The cells with room, less each that clashes with another and with all of that one's clashes.
   * The other can take its place.
   */
  int[] essential(Budget budget) {
    BitSet left = (BitSet) roomy.clone();
    BitSet outdone = new BitSet();
    for (int before = -1; before != left.cardinality(); ) {
      before = left.cardinality();
      for (int cell = left.nextSetBit(0); cell >= 0; cell = left.nextSetBit(cell + 1)) {
        outdone.clear();
        outdone.or(clashes.get(cell));
        outdone.and(left);
        int[] others = clashesOf(cell);
        int tested = 0;
        // Neighbours in a scattered order rule out the most.
        for (; tested < others.length && !outdone.isEmpty(); tested++) {
          int other = others[(int) (tested * SCATTER % others.length)];
          if (!left.get(other)) continue;
          boolean itself = outdone.get(other);
          outdone.and(clashes.get(other));
          outdone.set(other, itself);
        }
        left.andNot(outdone);
        budget.spend((10L + tested) * (5 + size() / 128));
      }
    }
    return left.stream().toArray();
  }

  /** The clashes among some ascending cells, by their positions. */
  int[][] among(int[] some, Budget budget) {
    int[] positions = new int[size()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < some.length; at++) positions[some[at]] = at;
    int[][] rows = new int[some.length][];
    for (int at = 0; at < some.length; at++) {
      IntList row = new IntList();
      int[] all = clashesOf(some[at]);
      for (int cell : all) {
        if (positions[cell] >= 0) row.add(positions[cell]);
      }
      rows[at] = row.toArray();
      budget.spend(3L * all.length);
    }
    return rows;
  }

  /** The spread may only rise. Returns false if there would be too many cells. */
  boolean widenTo(double wanted, Budget budget) {
    if (wanted == spread) return true;
    spread = wanted;
    Deque<BallTree.Ball> wide = new ArrayDeque<>(cells.isEmpty() ? List.of(tree.root) : List.of());
    while (!wide.isEmpty()) {
      BallTree.Ball ball = wide.pop();
      if (areTooClose(ball, ball, budget)) {
        append(ball, new BitSet());
      } else {
        wide.addAll(tree.parts(ball));
      }
      if (size() > MOST) return false;
    }
    for (int cell = 0; cell < size(); cell++) compare(cell, cell, budget);
    return true;
  }

  private void append(BallTree.Ball ball, BitSet known) {
    cells.add(ball);
    clashes.add(known);
    lists.add(null);
  }

  /**
   * The first part takes the cell's number. All parts clash with each other, and with all that the
   * cell did.
   */
  void split(int cell, Budget budget) {
    List<BallTree.Ball> parts = tree.parts(cells.get(cell));
    cells.set(cell, parts.get(0));
    int first = size();
    for (BallTree.Ball part : parts.subList(1, parts.size())) {
      append(part, new BitSet());
      for (int other : clashesOf(cell)) clash(size() - 1, other);
      clash(size() - 1, cell);
    }
    compare(cell, size(), budget);
    for (int part = first; part < size(); part++) compare(part, size(), budget);
  }

  /** Finds the new clashes of a cell with those below a number. */
  private void compare(int cell, int below, Budget budget) {
    BallTree.Ball ball = cells.get(cell);
    roomy.set(
        cell,
        IntStream.range(ball.from, ball.to).anyMatch(at -> room[tree.positionAt(at)] > spread));
    BitSet known = clashes.get(cell);
    for (int other = known.nextClearBit(0); other < below; other = known.nextClearBit(other + 1)) {
      BallTree.Ball second = cells.get(other);
      if (other != cell
          && space.remoteness(ball.pivot, second.pivot) <= spread
          && areTooClose(ball, second, budget)) {
        clash(cell, other);
      }
    }
    Abandoned.unlessGoingOn(budget, (long) below * (3 + space.workPerPair()));
  }

  private void clash(int cell, int other) {
    clashes.get(cell).set(other);
    clashes.get(other).set(cell);
    lists.set(cell, null);
    lists.set(other, null);
  }

  /**
   * Whether all pairs of the two balls are. It looks inside only where the radii leave that open.
   */
  private boolean areTooClose(BallTree.Ball one, BallTree.Ball other, Budget budget) {
    double length = space.lengthOf(spread);
    double surely = length - 3 * space.slack(length);
    pairs.clear();
    pairs.push(one);
    pairs.push(other);
    while (!pairs.isEmpty()) {
      BallTree.Ball first = pairs.pop();
      BallTree.Ball second = pairs.pop();
      double gap = space.remoteness(first.pivot, second.pivot);
      Abandoned.unlessGoingOn(budget, 20 + space.workPerPair());
      if (gap > spread) return false;
      if ((first.isPoint() && second.isPoint())
          || space.lengthOf(gap) + first.radius + second.radius < surely) {
        continue;
      }
      for (BallTree.Ball part : tree.parts(first.radius >= second.radius ? first : second)) {
        pairs.push(part);
        pairs.push(first.radius >= second.radius ? second : first);
      }
    }
    return true;
  }
}
