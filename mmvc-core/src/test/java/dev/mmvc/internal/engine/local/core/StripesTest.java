package dev.mmvc.internal.engine.local.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.testkit.Instances;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StripesTest {
  @Property(tries = 200, seed = "1")
  void thePatchesOfOnePassReachEveryColumn(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
    Problem problem = Fixtures.problem(Instances.graph(seed, 22));
    int[] candidates = IntStream.range(0, problem.size()).filter(problem::isCandidate).toArray();
    Core core = new Core(problem, candidates, Budget.unlimited());
    Stripes stripes = new Stripes(count);
    BitSet reached = new BitSet();
    for (int i = 0; i < count; i++) {
      Stripes.Stripe stripe = stripes.next();
      assertThat(stripe.pass()).isZero();
      Patches patches = new Patches(core, stripe, 4, new SplittableRandom(seed));
      boolean[] none = new boolean[candidates.length];
      for (Core patch = patches.next(none, Budget.unlimited());
          patch != null;
          patch = patches.next(none, Budget.unlimited())) {
        for (int column : patch.vertices) reached.set(column);
      }
    }
    assertThat(reached.cardinality()).isEqualTo(candidates.length);
    assertThat(stripes.next().pass()).isOne();
  }
}
