package dev.mmvc.cpsat.internal;

import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.ExternalSolver;
import dev.mmvc.internal.problem.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Offers OR-Tools CP-SAT to the portfolio. The native library is loaded when it is first needed.
 */
public final class CpSat implements ExternalSolver {
  private static final class NativeLibrary {
    static final @Nullable String OBSTACLE = load();

    private NativeLibrary() {}

    private static @Nullable String load() {
      try {
        com.google.ortools.Loader.loadNativeLibraries();
        // The loader can fail in silence, so call into the library to be sure.
        new com.google.ortools.util.Domain(0, 1).delete();
        return null;
      } catch (RuntimeException | LinkageError e) {
        return "the native library of OR-Tools does not load here (" + e + ")";
      }
    }
  }

  @Override
  public @Nullable String obstacle() {
    return NativeLibrary.OBSTACLE;
  }

  @Override
  public Engine engine(Incumbent incumbent, int threads, long seed) {
    boolean runs = Model.fits(incumbent.problem()) && obstacle() == null;
    return runs ? new CpSatEngine(incumbent, threads, seed) : budget -> false;
  }
}
