package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** What a certificate shows, as text and as JSON. */
final class Certified {
  private Certified() {}

  static String describe(CertifiedBounds bounds) {
    if (bounds.isInfeasible()) return "no set agrees with the fixed vertices";
    return describe(
        bounds,
        bounds.isMinimumCover()
            ? "the heaviest independent set"
            : "the lightest independent dominating set");
  }

  static String describeSelection(CertifiedBounds bounds) {
    return bounds.isInfeasible()
        ? "no selection meets the conditions"
        : describe(bounds, "the best selection");
  }

  private static String describe(CertifiedBounds bounds, String best) {
    Optional<String> lower = bounds.lowerBound().map(BigDecimal::toPlainString);
    Optional<String> upper = bounds.upperBound().map(BigDecimal::toPlainString);
    if (bounds.isOptimal()) return "optimal: " + best + " weighs " + lower.orElseThrow();
    if (lower.isPresent() && upper.isPresent()) {
      return best + " weighs from " + lower.get() + " to " + upper.get();
    }
    return lower
        .map(weight -> best + " weighs at least " + weight)
        .or(() -> upper.map(weight -> best + " weighs at most " + weight))
        .orElse("nothing");
  }

  static Map<String, Object> toJson(CertifiedBounds bounds) {
    Map<String, Object> json =
        SolutionJson.object("optimal", bounds.isOptimal(), "infeasible", bounds.isInfeasible());
    bounds.lowerBound().ifPresent(weight -> json.put("lowerBound", weight));
    bounds.upperBound().ifPresent(weight -> json.put("upperBound", weight));
    return json;
  }
}
