package dev.mmvc.internal.run;

import dev.mmvc.Algorithm;
import dev.mmvc.PaperRun;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options for studying the paper's algorithms, as {@link dev.mmvc.Solver.Builder} describes
 * them.
 */
public record PaperSettings(
    boolean asPublished,
    @Nullable List<String> cover,
    PaperRun.@Nullable Procedure procedure,
    @Nullable Consumer<String> onTrace) {
  /** Why these do not fit the algorithm, or null. */
  public @Nullable String objection(Algorithm algorithm) {
    if (algorithm == Algorithm.FPT_APPROX) return null;
    if (procedure != null) return "only fpt-approx has procedures to choose from";
    if (asPublished) {
      return algorithm == Algorithm.FPT_EXACT
          ? null
          : "only fpt-approx and fpt-exact can run as published";
    }
    return cover == null && onTrace == null
        ? null
        : "a given cover and a trace are for fpt-approx, or for fpt-exact as published";
  }
}
