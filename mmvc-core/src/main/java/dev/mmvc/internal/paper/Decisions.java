package dev.mmvc.internal.paper;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.IntList;

/** The sets I and O of a call, with a trail to return to earlier calls. */
final class Decisions {
  private static final byte KEPT = 1;
  private static final byte LEFT_OUT = 2;

  private final Adjacency inner;
  private final byte[] state;
  private final int[] leftOutNeighbours;
  private final int[] undecidedNeighbours;
  private final IntList trail = new IntList();
  private int edgesLeftOut;

  Decisions(Adjacency inner) {
    this.inner = inner;
    state = new byte[inner.size()];
    leftOutNeighbours = new int[inner.size()];
    undecidedNeighbours = new int[inner.size()];
    for (int hub = 0; hub < state.length; hub++) undecidedNeighbours[hub] = inner.degree(hub);
  }

  boolean isUndecided(int hub) {
    return state[hub] == 0;
  }

  boolean isKept(int hub) {
    return state[hub] == KEPT;
  }

  boolean isLeftOut(int hub) {
    return state[hub] == LEFT_OUT;
  }

  boolean hasLeftOutNeighbour(int hub) {
    return leftOutNeighbours[hub] > 0;
  }

  /** Whether the hub is in I or N(O), and so in every cover that the call looks for. */
  boolean isForced(int hub) {
    return state[hub] == KEPT || hasLeftOutNeighbour(hub);
  }

  boolean leavesAnEdgeOut() {
    return edgesLeftOut > 0;
  }

  int undecidedDegree(int hub) {
    return undecidedNeighbours[hub];
  }

  int[] undecidedNeighbours(int hub) {
    int[] found = new int[undecidedNeighbours[hub]];
    for (int arc = inner.start[hub], count = 0; count < found.length; arc++) {
      if (isUndecided(inner.target[arc])) found[count++] = inner.target[arc];
    }
    return found;
  }

  void keep(int hub) {
    decide(hub, KEPT);
  }

  void leaveOut(int hub) {
    decide(hub, LEFT_OUT);
  }

  int count() {
    return trail.size();
  }

  void truncate(int count) {
    while (trail.size() > count) {
      int hub = trail.pop();
      tellNeighbours(hub, -1);
      state[hub] = 0;
    }
  }

  private void decide(int hub, byte decision) {
    state[hub] = decision;
    trail.add(hub);
    tellNeighbours(hub, 1);
  }

  private void tellNeighbours(int hub, int step) {
    int leftOutStep = isLeftOut(hub) ? step : 0;
    edgesLeftOut += leftOutStep * leftOutNeighbours[hub];
    for (int arc = inner.start[hub]; arc < inner.start[hub + 1]; arc++) {
      undecidedNeighbours[inner.target[arc]] -= step;
      leftOutNeighbours[inner.target[arc]] += leftOutStep;
    }
  }
}
