package dev.mmvc.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.util.Budget;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {
  @Property(tries = 10_000, seed = "1")
  void sharesNeverExceedTheOptimum(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 14);
    assertThat(ShareBound.of(Fixtures.problem(instance)))
        .isLessThanOrEqualTo(BruteForce.lightestSet(instance));
  }

  @Test
  void theLagrangianBoundIsValidAndMostlyTight() {
    int tight = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Instance instance = Instances.residual(seed, 14);
      Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
      new LagrangianBound(incumbent).advance(new Budget(() -> false, 200_000));
      long optimum = BruteForce.lightestSet(instance);
      assertThat(incumbent.bound()).as("%s", instance).isLessThanOrEqualTo(optimum);
      if (incumbent.bound() == optimum) tight++;
    }
    assertThat(tight).isGreaterThan(2000);
  }
}
