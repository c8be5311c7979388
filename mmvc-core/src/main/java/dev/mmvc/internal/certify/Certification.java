package dev.mmvc.internal.certify;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The search for a certificate: branch and cut, weakest bound first, on a tree that threads share.
 */
public final class Certification {
  private static final int BYTES_PER_TERM = 12;
  private static final long WAIT_MILLISECONDS = 2;

  private final Model model;
  private final boolean @Nullable [] set;
  private final Case root;
  private final Trust trust;
  private final long modelTerms;
  private volatile long terms;
  private volatile boolean over;
  private long bytesOfPieces;
  private int working;

  /** The set is the best that is known, if any is. */
  public Certification(Model model, boolean @Nullable [] set) {
    this.model = model;
    this.set = set;
    modelTerms = model.terms();
    trust = new Trust(model.size());
    Facts facts = new Facts(model);
    IntList vertices = new IntList();
    List<Step> rows = new ArrayList<>();
    for (int bound = 0; bound < 2 * model.size(); bound++) {
      boolean lower = bound % 2 == 0;
      if (model.right(bound) != (lower ? 1 : 0)) continue;
      vertices.add(bound / 2);
      rows.add(facts.derive(Terms.uniform(lower ? 1 : -1, bound / 2)));
    }
    Piece whole = model.piece();
    root =
        new Case(
            null,
            new Case.Decision(whole, whole.planes.multipliers(), vertices.toArray(), rows, set));
  }

  /** Works until the bound meets the set, half the heap is used, or the signal comes. */
  public void run(int threads, BooleanSupplier signal) {
    BooleanSupplier stop = () -> over || signal.getAsBoolean();
    Workers.run(threads, () -> work(stop), () -> over = true);
  }

  private void work(BooleanSupplier stop) {
    Position position = null;
    for (Goal.Job job = next(stop); job != null; job = next(stop)) {
      if (position == null) position = new Position(model, trust);
      long before = position.facts.size();
      Runnable results = job.goal().work(job.target(), position, Budget.until(stop));
      finish(job.goal(), results, position, before);
    }
  }

  private synchronized Goal.@Nullable Job next(BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      Goal.Job job = root.pick(Problem.NONE);
      if (job != null) {
        job.goal().busy = true;
        working++;
        return job;
      }
      if (working == 0) return null;
      try {
        wait(WAIT_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return null;
      }
    }
    return null;
  }

  private synchronized void finish(
      Goal goal, Runnable results, Position position, long termsBefore) {
    working--;
    goal.busy = false;
    List<Goal> path = goal.path();
    // Another thread may have settled an ancestor meanwhile.
    if (path.stream().allMatch(each -> each.closed == null)) {
      bytesOfPieces += position.bytesMade;
      update(goal, results);
      closeHighest(path, position);
    }
    position.bytesMade = 0;
    terms += position.facts.size() - termsBefore;
    if (root.lower >= root.upper
        || BYTES_PER_TERM * terms + bytesOfPieces > Runtime.getRuntime().maxMemory() / 2) {
      over = true;
    }
    notifyAll();
  }

  private static void update(Goal goal, Runnable results) {
    Runnable change = results;
    for (Goal each = goal; each != null; each = each.parent) {
      Goal child = each;
      long lower = child.lower;
      long upper = child.upper;
      change.run();
      Goal parent = child.parent;
      if (parent != null) change = () -> parent.refresh(child, lower, upper);
    }
  }

  /** A goal that has reached its target is replaced by its proof. Targets only ever fall. */
  private void closeHighest(List<Goal> path, Position position) {
    long target = Problem.NONE;
    for (Goal goal : path) {
      if (goal.parent != null) target = goal.parent.targetOf(goal, target);
      target = Math.min(target, goal.upper);
      if (goal.lower >= target) {
        goal.closed = goal.proof(position);
        bytesOfPieces -= goal.release();
        return;
      }
    }
  }

  /** Does the part of writing that needs no proof, so that another thread can do it meanwhile. */
  public void prepareModel() {
    model.cliques();
  }

  /** About how many terms a file would have now. Half of all that were derived are garbage. */
  public long size() {
    return modelTerms + terms / 2;
  }

  /** Whether every component has the bound of its root. */
  public synchronized boolean isPastRoots() {
    return root.isPastRoots();
  }

  /** The proof so far. */
  public synchronized Vipr proof() {
    return new Vipr(model, set, root.proof(new Position(model, trust)));
  }
}
