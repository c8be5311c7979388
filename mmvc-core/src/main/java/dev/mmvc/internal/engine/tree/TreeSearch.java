package dev.mmvc.internal.engine.tree;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in a complete search, on an explicit stack. When its slice ends or another
 * thread is idle, it hands its open subtrees back, so the same mechanism pauses the search and
 * balances it.
 */
public final class TreeSearch implements Engine {
  /**
   * A node whose choices are {@code choices[first, end)}, of which {@code next} is being explored.
   */
  private static final class Frame {
    int first;
    int next;
    int end;
    int pathLength;
    boolean exhaustive;
  }

  private final Incumbent incumbent;
  private final Frontier frontier;
  private final Supplier<SearchSpace> spaces;
  private final List<Frame> frames = new ArrayList<>();
  private final IntList choices = new IntList();
  private final IntList path = new IntList();
  private @Nullable SearchSpace ownSpace;
  private int depth;

  private TreeSearch(Incumbent incumbent, Frontier frontier, Supplier<SearchSpace> spaces) {
    this.incumbent = incumbent;
    this.frontier = frontier;
    this.spaces = spaces;
  }

  /** Engines that search one tree together, each in a space of its own. */
  public static List<Engine> team(Incumbent incumbent, int threads, Supplier<SearchSpace> spaces) {
    Frontier frontier = new Frontier();
    List<Engine> team = new ArrayList<>();
    for (int i = 0; i < threads; i++) team.add(new TreeSearch(incumbent, frontier, spaces));
    return team;
  }

  @Override
  public boolean advance(Budget budget) {
    if (ownSpace == null) ownSpace = spaces.get();
    do {
      Frontier.Subtree subtree = frontier.claim();
      if (subtree == null) break;
      frontier.release(explore(ownSpace, subtree, budget));
    } while (!budget.isOver());
    if (!frontier.isExhausted()) return true;
    incumbent.exhausted();
    return false;
  }

  private List<Frontier.Subtree> explore(
      SearchSpace space, Frontier.Subtree subtree, Budget budget) {
    space.save();
    path.clear();
    choices.clear();
    for (int decision : subtree.path()) decide(space, decision);
    List<Frontier.Subtree> rest = List.of();
    while (descend(space, budget)) {
      if (budget.isOver() || (frontier.isHungry() && depth > 1)) {
        rest = openSubtrees();
        break;
      }
    }
    for (; depth > 0; depth--) space.restore();
    space.restore();
    return rest;
  }

  /** Examines the current node and moves to the next; false if the subtree has no more. */
  private boolean descend(SearchSpace space, Budget budget) {
    if (depth == frames.size()) frames.add(new Frame());
    Frame frame = frames.get(depth);
    frame.first = choices.size();
    frame.next = frame.first;
    frame.exhaustive = space.branch(choices, budget);
    frame.end = choices.size();
    while (frame.next == frame.end) {
      choices.truncate(frame.first);
      if (!frame.exhaustive) return true;
      if (depth == 0) return false;
      frame = frames.get(--depth);
      space.restore();
      path.truncate(frame.pathLength);
      decide(space, ~choices.get(frame.next++));
    }
    frame.pathLength = path.size();
    depth++;
    space.save();
    decide(space, choices.get(frame.next));
    return true;
  }

  private void decide(SearchSpace space, int decision) {
    path.add(decision);
    if (decision >= 0) {
      space.take(decision);
    } else {
      space.exclude(~decision);
    }
  }

  private List<Frontier.Subtree> openSubtrees() {
    int[] decisions = path.toArray();
    List<Frontier.Subtree> open = new ArrayList<>();
    for (Frame frame : frames.subList(0, depth)) {
      if (frame.exhaustive && frame.next + 1 == frame.end) continue;
      int[] sibling = Arrays.copyOf(decisions, frame.pathLength + 1);
      sibling[frame.pathLength] = ~sibling[frame.pathLength];
      open.add(new Frontier.Subtree(sibling));
    }
    open.add(new Frontier.Subtree(decisions));
    return open;
  }
}
