package dev.mmvc.internal.engine.local.swaps;

import dev.mmvc.internal.engine.local.WorkingSet;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Some members of a solution that lie together, and the vertices that would be open without them.
 */
final class Patch {
  private static final int MOST_VERTICES = 3000;

  /** The steps of a walk from an open vertex in search of a member. */
  private static final int REACH = 4;

  final IntList freed = new IntList();
  final IntList vertices = new IntList();

  /** Each vertex's index among the open ones, or -1. */
  final int[] position;

  long work;

  private final Problem problem;
  private final int[] start;
  private final int[] target;
  private final WorkingSet current;
  private final SplittableRandom random;

  /** For each vertex, its freed neighbours. */
  private final int[] lost;

  /** The candidates that a good set may leave undominated. Those are free without being opened. */
  private final int[] optional;

  private final boolean[] besideFree;

  Patch(Problem problem, WorkingSet current, SplittableRandom random) {
    this.problem = problem;
    this.current = current;
    this.random = random;
    start = problem.graph.start;
    target = problem.graph.target;
    position = new int[problem.size()];
    Arrays.fill(position, -1);
    lost = new int[problem.size()];
    besideFree = new boolean[problem.size()];

    optional =
        IntStream.range(0, problem.size())
            .filter(v -> problem.isCandidate(v) && !problem.endsDominated(v))
            .toArray();
  }

  /** Notes where they are, as there are often few. It may be a little out of date when used. */
  void lookForFreeCandidates() {
    Arrays.fill(besideFree, false);
    for (int v : optional) {
      if (!current.isUndominated(v)) continue;
      for (int arc = start[v]; arc < start[v + 1]; arc++) besideFree[target[arc]] = true;
    }
  }

  /** Frees up to so many members around a vertex. One that touches the patch more is likelier. */
  void grow(int centre, int members) {
    clear();
    free(memberNear(centre));
    for (int tries = 8 * members;
        tries > 0
            && !freed.isEmpty()
            && freed.size() < members
            && vertices.size() < MOST_VERTICES / 2;
        tries--) {
      free(
          memberNear(
              vertices.get(
                  Math.min(random.nextInt(vertices.size()), random.nextInt(vertices.size())))));
    }
    for (int i = 0, opened = vertices.size(); i < opened; i++) {
      int v = vertices.get(i);
      if (besideFree[v] && problem.isNeedy(v)) openFreeCandidates(v);
    }
  }

  private void clear() {
    for (int i = 0; i < vertices.size(); i++) position[vertices.get(i)] = -1;
    for (int i = 0; i < freed.size(); i++) {
      for (int arc = start[freed.get(i)]; arc < start[freed.get(i) + 1]; arc++) {
        lost[target[arc]] = 0;
      }
    }
    vertices.clear();
    freed.clear();
    work = 100;
  }

  /** A member that is not freed yet, or -1. */
  private int memberNear(int from) {
    int v = from;
    for (int hop = 0; hop < REACH; hop++) {
      work += 10;
      if (current.set[v] && position[v] < 0) return v;
      int degree = start[v + 1] - start[v];
      if (degree == 0) break;
      int first = random.nextInt(degree);
      for (int i = 0; current.dominators[v] > lost[v] && i < degree; i++) {
        int u = target[start[v] + (first + i < degree ? first + i : first + i - degree)];
        work++;
        if (current.set[u] && position[u] < 0) return u;
      }
      v = target[start[v] + first];
    }
    return -1;
  }

  private void free(int member) {
    if (member < 0 || start[member + 1] - start[member] > MOST_VERTICES / 2) return;
    freed.add(member);
    open(member);
    for (int arc = start[member]; arc < start[member + 1]; arc++) {
      int v = target[arc];
      if (++lost[v] == current.dominators[v] && position[v] < 0) open(v);
    }
    work += 5L * (start[member + 1] - start[member]);
  }

  private void openFreeCandidates(int needy) {
    for (int arc = start[needy]; arc < start[needy + 1] && vertices.size() < MOST_VERTICES; arc++) {
      int v = target[arc];
      if (current.isUndominated(v) && position[v] < 0 && !problem.endsDominated(v)) open(v);
    }
    work += start[needy + 1] - start[needy];
  }

  private void open(int v) {
    position[v] = vertices.size();
    vertices.add(v);
  }
}
