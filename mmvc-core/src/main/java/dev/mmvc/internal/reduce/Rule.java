package dev.mmvc.internal.reduce;

/** A change around one live vertex that keeps the optimum, whatever the weights and roles. */
interface Rule {
  void apply(Workspace work, int v);
}
