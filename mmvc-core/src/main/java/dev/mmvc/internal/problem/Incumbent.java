package dev.mmvc.internal.problem;

import org.jspecify.annotations.Nullable;

/** The best solution and the best lower bound of one problem. Thread-safe. */
public final class Incumbent {
  /** Told of each improvement, with the incumbent's lock held. */
  public interface Listener {
    void changed(long oldWeight, long weight, long oldBound, long bound);
  }

  private final Problem problem;
  private volatile boolean @Nullable [] set;
  private boolean @Nullable [] suggestion;
  private volatile long weight = Problem.NONE;
  private volatile long ceiling = Problem.NONE;
  private volatile long bound;

  private Listener listener = (oldWeight, newWeight, oldBound, newBound) -> {};

  public Incumbent(Problem problem) {
    this.problem = problem;
    long negative = 0;
    for (int v = 0; v < problem.size(); v++) {
      if (problem.isCandidate(v)) negative += Math.min(0, problem.weight[v]);
    }
    bound = negative;
  }

  public synchronized void listen(Listener newListener) {
    listener = newListener;
  }

  public Problem problem() {
    return problem;
  }

  /** The best solution, which nobody writes to, or null. */
  public boolean @Nullable [] set() {
    return set;
  }

  public long weight() {
    return weight;
  }

  public long bound() {
    return bound;
  }

  /** Only solutions lighter than this are of interest. It never rises. */
  public long cutoff() {
    return Math.min(weight, ceiling);
  }

  /** Declares that solutions of this weight or more are of no interest. */
  public synchronized void capAt(long newCeiling) {
    ceiling = Math.min(ceiling, newCeiling);
  }

  public boolean isClosed() {
    return bound >= cutoff();
  }

  /**
   * Checks a solution, and keeps the better of it and the incumbent in each region where they
   * differ.
   */
  public synchronized void offer(boolean[] solution) {
    accept(solution, set);
  }

  /**
   * Keeps a solution as it is if it is the lighter, for an algorithm whose own result is studied.
   */
  public synchronized void offerWhole(boolean[] solution) {
    if (problem.weigh(solution) < weight) accept(solution, null);
  }

  private void accept(boolean[] solution, boolean @Nullable [] current) {
    boolean[] merged = solution.clone();
    long newWeight = problem.weigh(merged);
    if (current != null && newWeight != Problem.NONE) {
      Crossover.improve(problem, merged, current);
      newWeight = problem.weigh(merged);
    }
    if (newWeight == Problem.NONE) {
      throw new IllegalStateException("an engine offered an invalid solution");
    }
    if (newWeight < bound) throw new IllegalStateException("a solution refutes the bound " + bound);
    long oldWeight = weight;
    set = merged;
    weight = newWeight;
    if (newWeight != oldWeight) listener.changed(oldWeight, newWeight, bound, bound);
  }

  /** Offers the set if it is a solution, as a greedy one need not be when vertices are fixed. */
  public void offerIfValid(boolean[] attempt) {
    if (problem.weigh(attempt) != Problem.NONE) offer(attempt);
  }

  /** The same for a rough set from a relaxation, which a search may yet polish. */
  public synchronized void suggest(boolean[] attempt) {
    if (problem.weigh(attempt) == Problem.NONE) return;
    offer(attempt);
    suggestion = attempt;
  }

  /** The latest suggestion, once. */
  public synchronized boolean @Nullable [] takeSuggestion() {
    boolean[] latest = suggestion;
    suggestion = null;
    return latest;
  }

  /** Records that no solution is lighter than this. */
  public synchronized void raise(long newBound) {
    if (newBound > weight) {
      throw new IllegalStateException("the bound " + newBound + " excludes a known solution");
    }
    long oldBound = bound;
    if (newBound <= oldBound) return;
    bound = newBound;
    listener.changed(weight, weight, oldBound, newBound);
  }

  /** Records that no solution lighter than the cutoff weighs less than this. */
  public synchronized void raiseBelowCutoff(long newBound) {
    raise(Math.min(newBound, cutoff()));
  }

  /** Records that a complete search found nothing below the cutoff. */
  public void exhausted() {
    raiseBelowCutoff(Problem.NONE);
  }
}
