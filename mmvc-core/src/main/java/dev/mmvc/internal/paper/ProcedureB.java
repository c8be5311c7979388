package dev.mmvc.internal.paper;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Branches until the undecided hubs, the paper's Û, have no edge among them. If G[U] needs more
 * than half of U to cover it, this guarantees 1 / (2 - 1/(M+1)) with at most 3^(vc/3) leaves.
 */
final class ProcedureB extends Procedure {
  ProcedureB(Setting setting) {
    super(setting);
  }

  @Override
  List<Call> applyOwnRule() {
    int busiest = busiestHub();
    if (busiest < 0) return rule3NoEdgeUndecided();
    int leaf = find(hub -> degree(hub) == 1 && degree(neighbour(hub)) >= 2);
    if (leaf >= 0) return rule4NeighbourOfLeaf(neighbour(leaf));
    leaf = find(hub -> degree(hub) == 1);
    if (leaf >= 0) return rule5LoneEdge(neighbour(leaf));
    if (degree(busiest) >= 3) return rule6HighDegree(busiest);
    int corner = find(this::isInTriangle);
    return corner >= 0 ? rule7Triangle(corner) : rule8Cycle(busiest);
  }

  private List<Call> rule3NoEdgeUndecided() {
    fire(3);
    considerShrunkCover();
    return LEAF;
  }

  /** Branching vector (2, 3). */
  private List<Call> rule4NeighbourOfLeaf(int hub) {
    return keepOrLeaveOut(4, hub);
  }

  /** Branching vector (2, 2). */
  private List<Call> rule5LoneEdge(int hub) {
    return keepOrLeaveOut(5, hub);
  }

  /** Branching vector (1, 4). */
  private List<Call> rule6HighDegree(int hub) {
    return keepOrLeaveOut(6, hub);
  }

  /** Branching vector (3, 3, 3). The third corner stays undecided. */
  private List<Call> rule7Triangle(int hub) {
    fire(7);
    int[] others = decisions.undecidedNeighbours(hub);
    return List.of(
        Call.keeping(hub, others[0]), Call.keeping(hub, others[1]), Call.keeping(others));
  }

  /** Branching vector (3, 4, 3), as Rule 4 follows the first branch. */
  private List<Call> rule8Cycle(int hub) {
    return keepOrLeaveOut(8, hub);
  }

  private List<Call> keepOrLeaveOut(int rule, int hub) {
    fire(rule);
    return List.of(
        Call.keeping(hub), new Call(decisions.undecidedNeighbours(hub), new int[] {hub}));
  }

  private boolean isInTriangle(int hub) {
    if (degree(hub) != 2) return false;
    int[] others = decisions.undecidedNeighbours(hub);
    return inner.adjacent(others[0], others[1]);
  }

  /** The undecided hub with the most undecided neighbours, or -1 if none has any. */
  private int busiestHub() {
    int busiest = -1;
    for (int hub = 0; hub < inner.size(); hub++) {
      if (decisions.isUndecided(hub) && degree(hub) > (busiest < 0 ? 0 : degree(busiest))) {
        busiest = hub;
      }
    }
    return busiest;
  }

  private int find(IntPredicate condition) {
    for (int hub = 0; hub < inner.size(); hub++) {
      if (decisions.isUndecided(hub) && condition.test(hub)) return hub;
    }
    return -1;
  }

  private int degree(int hub) {
    return decisions.undecidedDegree(hub);
  }

  private int neighbour(int hub) {
    return decisions.undecidedNeighbours(hub)[0];
  }
}
