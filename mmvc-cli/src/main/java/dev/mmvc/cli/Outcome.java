package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Status;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer, with what the command line knows about the run. */
record Outcome(
    Solution answer,
    boolean minimum,
    Side side,
    Fixed fixed,
    String algorithm,
    Duration elapsed,
    @Nullable BigDecimal target,
    boolean ratioAsked) {
  /** Whether the target was {@code reached}, is {@code impossible}, or is still {@code unknown}. */
  String verdict(BigDecimal wanted) {
    if (answer.hasCover() && answer.coverWeight().compareTo(wanted) >= 0) return "reached";
    return answer.status() == Status.INFEASIBLE || answer.coverBound().compareTo(wanted) < 0
        ? "impossible"
        : "unknown";
  }

  List<String> searchWarnings() {
    Object abandoned = answer.statistics().get("abandonedComponents");
    if (answer.statistics().get("notes") instanceof List<?> notes) {
      return notes.stream().map(String::valueOf).toList();
    }
    if (abandoned == null) return List.of();
    return List.of(
        algorithm
            + " gave up on "
            + TextOutput.count((Integer) abandoned, "component", "components")
            + " as too large or too wide for it; try --algorithm auto");
  }

  Map<String, Object> toJson(Duration total, @Nullable CertifiedBounds certified) {
    List<String> warnings = new ArrayList<>(answer.graph().warnings());
    warnings.addAll(searchWarnings());
    Map<String, Object> json = SolutionJson.of(answer, algorithm, total, warnings);
    if (target != null) {
      json.put("target", SolutionJson.object("weight", target, "outcome", verdict(target)));
    }
    if (!fixed.isEmpty()) {
      json.put(
          "fixed", SolutionJson.object("cover", fixed.inCover(), "independentSet", fixed.inSet()));
    }
    if (certified != null) json.put("proof", Certified.toJson(certified));
    answer.conflict(side).ifPresent(cause -> json.put("cause", cause));
    return json;
  }

  /** What is proved, in a few words. */
  String meaning() {
    boolean cover = side == Side.COVER;
    String agreeing = fixed.isEmpty() ? "" : " that agrees with the fixed vertices";
    return switch (answer.status()) {
      case OPTIMAL -> "no " + kind() + agreeing + " is " + better();
      case APPROXIMATE ->
          (ratioAsked
                  ? "the bound proves the ratio that was asked for"
                  : "the algorithm's guarantee holds")
              + (cover ? "" : ", on the weight outside the set");
      case FEASIBLE ->
          cover
              ? "a better cover may exist, up to the bound"
              : "a " + better() + " set may exist, as far as the bound";
      case INFEASIBLE ->
          answer.conflict(side).orElse("no " + kind() + " agrees with the fixed vertices");
      case UNKNOWN -> "stopped before finding a " + (cover ? "cover" : "set") + agreeing;
    };
  }

  /** What the shown side is the best of. */
  String kind() {
    if (side == Side.COVER) return minimum ? "cover" : "minimal cover";
    return minimum ? "independent set" : "independent dominating set";
  }

  String better() {
    return minimum == (side == Side.COVER) ? "lighter" : "heavier";
  }
}
