package dev.mmvc.internal.run;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.ExternalSolver;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Task;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds CP-SAT on the class path, the first time that it is asked for. */
public final class ExternalSolvers {

  private static final class Found {
    static final Optional<ExternalSolver> SOLVER =
        ServiceLoader.load(ExternalSolver.class, ExternalSolver.class.getClassLoader()).findFirst();

    private Found() {}
  }

  private ExternalSolvers() {}

  /** Why CP-SAT cannot run, or null if it can. */
  public static @Nullable String obstacle() {
    return Found.SOLVER.isEmpty()
        ? "mmvc-cpsat is not on the class path"
        : Found.SOLVER.get().obstacle();
  }

  static List<Bid> bids(Task task) {
    long seed = task.resources().seed();
    return List.of(
        Bid.prover("cp-sat", 1, 1, member -> engine(task.incumbent(), task.threads(), seed)));
  }

  private static Engine engine(Incumbent incumbent, int threads, long seed) {
    return Found.SOLVER.isEmpty()
        ? budget -> false
        : Found.SOLVER.get().engine(incumbent, threads, seed);
  }
}
