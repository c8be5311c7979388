package dev.mmvc.internal.reduce;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RenumberingTest {
  @Property(tries = 2000, seed = "1")
  void keepsTheOptimumAndLiftsItToTheOriginalNumbers(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 12);
    Fixtures.assertKeepsOptimum(
        instance,
        Renumbering.always(
            Fixtures.problem(instance), local -> Reduction.of(local, Budget.unlimited())));
  }
}
