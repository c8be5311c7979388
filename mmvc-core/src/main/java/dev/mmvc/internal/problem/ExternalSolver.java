package dev.mmvc.internal.problem;

import org.jspecify.annotations.Nullable;

/** A general solver in another module, found by {@link java.util.ServiceLoader}. */
public interface ExternalSolver {
  /** Loads whatever the solver needs, and returns why it cannot run here, or null if it can. */
  @Nullable String obstacle();

  /** An engine that runs on the given number of threads. It retires at once if it cannot run. */
  Engine engine(Incumbent incumbent, int threads, long seed);
}
