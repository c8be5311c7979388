package dev.mmvc.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one graph loses without a part, beyond the noise between seeds: the best run without the
 * part, beside the worst with it.
 *
 * @param set how much heavier the answer is, as a share
 * @param bound how much lower the bound is, as a share
 * @param time how many times as long the proof takes; 1 if it is no slower
 */
record Loss(boolean proof, double set, double bound, double time) {
  /** A proof counts as slower only by this factor and these seconds, as a cold JVM's times vary. */
  private static final double SLOWER = 1.2;

  private static final double LATER = 0.1;

  static Loss of(List<Child> with, List<Child> without) {
    boolean proved = with.stream().allMatch(Child::isProved);
    boolean proof = proved && without.stream().noneMatch(Child::isProved);
    double weight = most(with, Child::weight);
    double bound = least(with, Child::bound);
    double before = most(with, Child::solvingSeconds);
    double after = least(without, Child::solvingSeconds);
    boolean slower = proved && !proof && after > Math.max(SLOWER * before, before + LATER);
    return new Loss(
        proof,
        share(least(without, Child::weight) - weight, weight),
        share(bound - most(without, Child::bound), bound),
        slower ? after / before : 1);
  }

  /**
   * For ranking: a proof is worth as much as 10% on the set, 30% on the bound, or 20 times the
   * time.
   */
  double size() {
    return (proof ? 0.1 : 0) + set + bound / 3 + Math.log(time) / 30;
  }

  private static double share(double lost, double whole) {
    return lost > 0 ? lost / whole : 0;
  }

  private static double most(List<Child> runs, ToDoubleFunction<Child> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }

  private static double least(List<Child> runs, ToDoubleFunction<Child> figure) {
    return runs.stream().mapToDouble(figure).min().orElseThrow();
  }
}
