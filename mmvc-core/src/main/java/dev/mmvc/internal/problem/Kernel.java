package dev.mmvc.internal.problem;

/** A smaller problem whose solutions weigh a constant less than the solutions that they lift to. */
public interface Kernel {
  Problem problem();

  long offset();

  boolean[] lift(boolean[] solution);

  /** The vertex of the original problem that a vertex of the kernel stems from. */
  int original(int vertex);

  /** The kernel's part of a solution of the original problem, completed greedily. */
  default boolean[] project(boolean[] solution) {
    boolean[] wished = new boolean[problem().size()];
    for (int v = 0; v < wished.length; v++) wished[v] = solution[original(v)];
    return Greedy.complete(problem(), wished);
  }
}
