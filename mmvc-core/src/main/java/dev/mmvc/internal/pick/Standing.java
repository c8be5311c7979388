package dev.mmvc.internal.pick;

import dev.mmvc.internal.run.StageLog;

/**
 * The best choice so far among the open candidates, and the best bound. Every goal is stated as a
 * loss to minimise. Thread-safe.
 */
public final class Standing {
  /** A set, which nobody writes to, and its loss. It may have fewer members than were asked for. */
  public record Choice(int[] set, double loss) {}

  private volatile Choice best = new Choice(new int[0], Double.NaN);
  private volatile double bound = Double.NEGATIVE_INFINITY;

  private final StageLog stages;

  public Standing(StageLog stages) {
    this.stages = stages;
  }

  public Choice best() {
    return best;
  }

  public double loss() {
    return best.loss;
  }

  /** No choice has a smaller loss. */
  public double bound() {
    return bound;
  }

  public boolean isClosed() {
    return bound >= best.loss;
  }

  /** Returns whether the set is the best so far. */
  public synchronized boolean offer(int[] set, double loss) {
    if (loss < bound) {
      throw new IllegalStateException("a loss of " + loss + " refutes the bound " + bound);
    }
    if (loss >= best.loss) return false;
    best = new Choice(set.clone(), loss);
    stages.credit(true, isClosed());
    return true;
  }

  public synchronized void raise(double newBound) {
    if (newBound > best.loss) {
      throw new IllegalStateException("the bound " + newBound + " excludes a loss of " + best.loss);
    }
    if (newBound <= bound) return;
    bound = newBound;
    stages.credit(false, isClosed());
  }
}
