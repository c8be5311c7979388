package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.link.Lineup;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.problem.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points in nested balls. Each ball is split about two of its points that lie far apart. A scan
 * skips a ball that the triangle inequality puts out of reach, and takes the nearer half of any
 * other first.
 */
public final class BallTree implements Index {
  private static final int LEAF = 12;

  /**
   * The points from one place of {@link #order} up to another, all within a radius of the pivot.
   */
  public static final class Ball {
    public final int from;
    public final int to;
    public final int pivot;

    /** A length, with room for rounding. */
    public final double radius;

    private @Nullable Ball left;
    private @Nullable Ball right;

    private Ball(int from, int to, int pivot, double radius) {
      this.from = from;
      this.to = to;
      this.pivot = pivot;
      this.radius = radius;
    }

    public boolean isPoint() {
      return radius == 0;
    }
  }

  /** A ball that is yet to be measured, with one of its outer points. */
  private record Pending(int from, int to, int outer, @Nullable Ball parent) {}

  public final Ball root;
  private final Space space;

  // Ball by ball: the points, and their positions among those that were given.
  private final Lineup order;
  private final int[] positions;

  private int depth;

  public BallTree(Space space, int[] items, Budget budget) {
    this.space = space;
    order = space.lineup(items);
    positions = IntStream.range(0, items.length).toArray();
    double[] lean = new double[items.length];
    Deque<Pending> level = new ArrayDeque<>();
    root =
        build(new Pending(0, items.length, farthest(0, items.length, items[0]), null), lean, level);
    for (; !level.isEmpty(); depth++) {
      for (int left = level.size(); left > 0; left--) {
        Pending next = level.remove();
        build(next, lean, level);
        Abandoned.unlessGoingOn(budget, 5L * space.workPerPair() * (next.to - next.from));
      }
    }
  }

  private Ball build(Pending part, double[] lean, Deque<Pending> pending) {
    int far = part.from;
    for (int at = part.from; at < part.to; at++) {
      lean[at] = order.remoteness(at, part.outer);
      if (lean[at] > lean[far]) far = at;
    }
    int opposite = order.itemAt(far);
    int pivot = opposite;
    double leastSum = Double.POSITIVE_INFINITY;
    int middle = part.from;
    for (int at = part.from; at < part.to; at++) {
      double first = space.lengthOf(lean[at]);
      double second = space.lengthOf(order.remoteness(at, opposite));
      if (first * first + second * second < leastSum) {
        leastSum = first * first + second * second;
        pivot = order.itemAt(at);
      }
      if (first <= second) {
        order.swap(at, middle);
        swap(positions, at, middle++);
      }
    }
    boolean splits = middle > part.from && middle < part.to;
    int leftOuter = farthest(part.from, splits ? middle : part.to, pivot);
    int rightOuter = splits ? farthest(middle, part.to, pivot) : leftOuter;
    double radius =
        space.lengthOf(
            Math.max(space.remoteness(pivot, leftOuter), space.remoteness(pivot, rightOuter)));
    int centre = pivot;
    boolean isPoint =
        !splits
            && IntStream.range(part.from, part.to)
                .allMatch(at -> space.coincide(centre, order.itemAt(at)));
    Ball ball = new Ball(part.from, part.to, pivot, isPoint ? 0 : radius + space.slack(radius));
    if (part.parent != null && part.from == part.parent.from) {
      part.parent.left = ball;
    } else if (part.parent != null) {
      part.parent.right = ball;
    }
    if (splits && part.to - part.from > LEAF) {
      pending.add(new Pending(part.from, middle, leftOuter, ball));
      pending.add(new Pending(middle, part.to, rightOuter, ball));
    }
    return ball;
  }

  private static void swap(int[] values, int i, int j) {
    int held = values[i];
    values[i] = values[j];
    values[j] = held;
  }

  private int farthest(int from, int to, int item) {
    int best = order.itemAt(from);
    double most = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      double gap = order.remoteness(at, item);
      if (gap > most) {
        most = gap;
        best = order.itemAt(at);
      }
    }
    return best;
  }

  /** The point at a place of a ball. */
  public int itemAt(int place) {
    return order.itemAt(place);
  }

  public int positionAt(int place) {
    return positions[place];
  }

  /** The two halves of a ball, or the single points of a leaf. */
  public List<Ball> parts(Ball ball) {
    return ball.left != null && ball.right != null
        ? List.of(ball.left, ball.right)
        : IntStream.range(ball.from, ball.to)
            .mapToObj(at -> new Ball(at, at + 1, order.itemAt(at), 0))
            .toList();
  }

  @Override
  public void scan(int item, Way way, double first, Visitor visitor, Budget budget) {
    Ball[] stack = new Ball[depth + 2];
    double[] clearance = new double[stack.length];
    stack[0] = root;
    double limit = first;
    double reach = space.lengthOf(limit);
    long pairs = 4;
    for (int top = 0; top >= 0 && limit > Double.NEGATIVE_INFINITY; top--) {
      Ball ball = stack[top];
      if (clearance[top] > reach) continue;
      if (ball.left != null && ball.right != null) {
        double left = clearance(ball.left, item);
        double right = clearance(ball.right, item);
        stack[top] = left < right ? ball.right : ball.left;
        clearance[top++] = Math.max(left, right);
        stack[top] = left < right ? ball.left : ball.right;
        clearance[top++] = Math.min(left, right);
        pairs += 5;
        continue;
      }
      for (int at = ball.from; at < ball.to && limit > Double.NEGATIVE_INFINITY; at++) {
        double gap = order.remoteness(at, item);
        if (gap <= limit) limit = visitor.visit(positions[at], gap);
      }
      reach = space.lengthOf(limit);
      pairs += ball.to - ball.from;
    }
    Abandoned.unlessGoingOn(budget, pairs * space.workPerPair());
  }

  /** No point of the ball is nearer to the item than this length. */
  private double clearance(Ball ball, int item) {
    double length = space.lengthOf(space.remoteness(ball.pivot, item));
    return length - 2 * space.slack(length) - ball.radius;
  }
}
