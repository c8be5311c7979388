package dev.mmvc.internal.paper;

import dev.mmvc.internal.engine.hubs.CoverModel;
import dev.mmvc.internal.engine.hubs.Coverage;
import dev.mmvc.internal.engine.hubs.SavingsBound;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Bits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the two procedures share: the bounded search tree, Rules 1 and 2, and the cover Ã of Rule 3.
 * The recursion is on an explicit stack. A cover is held as its complement, so lighter is better.
 */
abstract class Procedure {
  /** One recursive call: the hubs that it adds to I and to O. */
  record Call(int[] kept, int[] leftOut) {
    static Call keeping(int... hubs) {
      return new Call(hubs, new int[0]);
    }
  }

  /** What every search is given. Without pruning, it is the paper's. */
  record Setting(
      CoverModel model,
      Incumbent incumbent,
      boolean prunes,
      @Nullable Trace trace,
      Budget budget) {}

  private record Pending(Call call, int decided, int taken, int parent) {}

  static final List<Call> LEAF = List.of();

  final CoverModel model;
  final Adjacency inner;
  final Decisions decisions;
  final Coverage coverage;
  final Budget budget;
  final boolean prunes;

  private final Incumbent incumbent;
  private final @Nullable Trace trace;
  private final @Nullable SavingsBound savings;
  private final long[] available;
  private final boolean[] blocked;
  private final long[] firings = new long[9];
  private long leaves;
  private long pruned;
  private String step = "";

  /** Of the complement of the cover that the current call returns. */
  private long callWeight = Problem.NONE;

  Procedure(Setting setting) {
    model = setting.model();
    incumbent = setting.incumbent();
    prunes = setting.prunes();
    trace = setting.trace();
    budget = setting.budget();
    inner = model.inner.graph;
    decisions = new Decisions(inner);
    coverage = new Coverage(model);
    savings =
        prunes && inner.size() <= CoverModel.MOST_MASKED ? new SavingsBound(inner.rows()) : null;
    available = new long[Bits.words(inner.size())];
    blocked = new boolean[inner.size()];
  }

  /** Applies the first of the rules from 3 on whose condition holds, and returns its calls. */
  abstract List<Call> applyOwnRule();

  /** Applies the first rule whose condition holds, and returns its calls. */
  List<Call> applyRule() {
    return rule1EdgeLeftOut() || rule2RemovableVertex() || prune(cannotBeatBest())
        ? LEAF
        : applyOwnRule();
  }

  /** Runs the procedure from the given I and O, and returns whether it got to the end. */
  final boolean run(Call first) {
    consider();
    // What every "return U" of the paper stands for.
    long weightOfU = callWeight;
    Deque<Pending> stack = new ArrayDeque<>(List.of(new Pending(first, 0, 0, -1)));
    while (!stack.isEmpty() && !budget.spend(50 + 4L * (inner.size() + inner.arcs()))) {
      Pending pending = stack.pop();
      enter(pending);
      // Only a trace needs each leaf's own cover. Else the best so far spares most checks.
      callWeight = trace == null ? incumbent.weight() : returnsU() ? weightOfU : Problem.NONE;
      List<Call> calls = applyRule();
      if (calls.isEmpty()) leaves++;
      int node =
          trace == null
              ? -1
              : trace.add(pending.parent(), decisions, step, calls.isEmpty(), callWeight);
      for (int i = calls.size() - 1; i >= 0; i--) {
        stack.push(new Pending(calls.get(i), decisions.count(), coverage.taken().size(), node));
      }
    }
    return stack.isEmpty() && !budget.isOver();
  }

  /** Whether a leaf falls back on U. */
  boolean returnsU() {
    return true;
  }

  final void nameStep(String name) {
    step = name;
  }

  /** The one step that the paper lacks: it cuts off what cannot beat the best cover so far. */
  final boolean prune(boolean hopeless) {
    if (hopeless) {
      pruned++;
      step = "pruned";
    }
    return hopeless;
  }

  private void enter(Pending pending) {
    decisions.truncate(pending.decided());
    coverage.truncate(pending.taken());
    for (int hub : pending.call().kept()) decisions.keep(hub);
    for (int hub : pending.call().leftOut()) {
      decisions.leaveOut(hub);
      budget.spend(coverage.take(hub));
    }
  }

  private boolean rule1EdgeLeftOut() {
    return decisions.leavesAnEdgeOut() && fire(1);
  }

  /** Only a hub of I can have all its neighbours forced: any other forced vertex has one in O. */
  private boolean rule2RemovableVertex() {
    for (int hub = 0; hub < inner.size(); hub++) {
      if (!decisions.isForced(hub)) continue;
      int arc = inner.start[hub];
      while (arc < inner.start[hub + 1] && decisions.isForced(inner.target[arc])) arc++;
      if (arc == inner.start[hub + 1] && !coverage.hasUncoveredGroup(hub)) return fire(2);
    }
    return false;
  }

  /**
   * Rule 3 may drop hubs of I from the cover again, so the bound must count them as available too.
   */
  private boolean cannotBeatBest() {
    if (savings == null) return false;
    for (int hub = 0; hub < inner.size(); hub++) {
      if (decisions.isLeftOut(hub) || decisions.hasLeftOutNeighbour(hub)) {
        Bits.clear(available, hub);
      } else {
        Bits.set(available, hub);
      }
    }
    return !savings.mayExceed(savingNeeded(), available, coverage);
  }

  /** A cover beats the best so far only if it saves more than this on the current one. */
  final long savingNeeded() {
    return coverage.weight() - incumbent.weight();
  }

  /** Steps 1 and 2 of Rule 3. The hubs that are not taken are A, then A', and the cover is Ã. */
  final void considerShrunkCover() {
    int taken = coverage.taken().size();
    Arrays.fill(blocked, false);
    for (int i = 0; i < taken; i++) block(coverage.taken().get(i));
    // A is I ∪ N(O), within U.
    for (int hub = 0; hub < blocked.length; hub++) {
      if (!blocked[hub] && !decisions.isForced(hub)) leaveOutOfShrunkCover(hub);
    }
    // A' drops each vertex whose neighbours in U are all still there.
    for (int hub = 0; hub < blocked.length; hub++) {
      if (!blocked[hub]) leaveOutOfShrunkCover(hub);
    }
    consider();
    coverage.truncate(taken);
  }

  private void leaveOutOfShrunkCover(int hub) {
    block(hub);
    budget.spend(coverage.take(hub));
  }

  private void block(int hub) {
    blocked[hub] = true;
    for (int arc = inner.start[hub]; arc < inner.start[hub + 1]; arc++) {
      blocked[inner.target[arc]] = true;
    }
  }

  /** Keeps the cover that leaves out the taken hubs, if it is minimal and the call's best. */
  final void consider() {
    if (coverage.weight() >= callWeight) return;
    Arrays.fill(blocked, false);
    for (int i = 0; i < coverage.taken().size(); i++) block(coverage.taken().get(i));
    for (int hub = 0; hub < blocked.length; hub++) {
      if (!blocked[hub] && !coverage.hasUncoveredGroup(hub)) return;
    }
    callWeight = coverage.weight();
    incumbent.offerWhole(model.expand(coverage.taken()));
  }

  final boolean fire(int rule) {
    firings[rule]++;
    if (trace != null) step = "Rule " + rule;
    return true;
  }

  final long firings(int rule) {
    return firings[rule];
  }

  final long leaves() {
    return leaves;
  }

  final long pruned() {
    return pruned;
  }
}
