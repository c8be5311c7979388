package dev.mmvc.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
  /** A problem that all rules are tried on, with what is known of it before any rule. */
  private record Case(Instance instance, long optimum, byte[] untouchedRoles) {
    static Case of(int seed) {
      Instance instance = Instances.residual(seed, 11);
      Reduction untouched =
          Reduction.by(Fixtures.problem(instance), Budget.unlimited(), List.of(), List.of());
      return new Case(instance, BruteForce.lightestSet(instance), untouched.problem().role);
    }
  }

  private static final List<Case> CASES = IntStream.range(0, 15_000).mapToObj(Case::of).toList();

  static Stream<Arguments> rules() {
    Map<String, IntFunction<Rule>> rules = new LinkedHashMap<>();
    rules.put("sole dominator", size -> new SoleDominator());
    rules.put("simplicial", size -> new Simplicial());
    rules.put("pendant tail", PendantTail::new);
    rules.put("false twins", FalseTwins::new);
    rules.put("implied need", size -> new ImpliedNeed());
    rules.put("better neighbour", size -> new BetterNeighbour());
    rules.put("costly candidate", size -> new CostlyCandidate());
    rules.put("profitable candidate", size -> new ProfitableCandidate());
    return rules.entrySet().stream().map(rule -> Arguments.of(rule.getKey(), rule.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void eachRuleAloneFiresAndKeepsTheOptimum(String name, IntFunction<Rule> rule) {
    int fired = 0;
    for (Case known : CASES) {
      Problem problem = Fixtures.problem(known.instance);
      Reduction kernel =
          Reduction.by(problem, Budget.unlimited(), List.of(rule.apply(problem.size())), List.of());
      Fixtures.assertKeepsOptimum(known.instance, known.optimum, kernel);
      if (!Arrays.equals(kernel.problem().role, known.untouchedRoles)) fired++;
    }
    assertThat(fired).as(name).isGreaterThan(100);
  }

  @Property(tries = 30_000, seed = "1")
  void allRulesTogetherKeepTheOptimum(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 15);
    Fixtures.assertKeepsOptimum(
        instance, Reduction.of(Fixtures.problem(instance), Budget.unlimited()));
  }

  @Property(tries = 5000, seed = "2")
  void reductionsCutShortKeepTheOptimum(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 13);
    Budget budget = new Budget(() -> false, Math.floorMod(seed, 3000));
    Fixtures.assertKeepsOptimum(instance, Reduction.of(Fixtures.problem(instance), budget));
  }

  @Property(tries = 20_000, seed = "3")
  void greedySolvesTheKernelOfAPlainGraph(@ForAll long seed) {
    Instance instance = Instances.graph(seed, 25);
    Reduction kernel = Reduction.of(Fixtures.problem(instance), Budget.unlimited());
    boolean[] greedy = Greedy.solve(kernel.problem());
    assertThat(kernel.problem().weigh(greedy)).isNotEqualTo(Problem.NONE);
    assertThat(BruteForce.weigh(instance, kernel.lift(greedy)))
        .isEqualTo(kernel.problem().weigh(greedy) + kernel.offset());
  }

  @Property(tries = 300, seed = "4")
  void weightedTreesVanish(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 2 + random.nextInt(500);
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 1; v < size; v++) {
      edges.add(v, v - 1 - random.nextInt(Math.min(v, 1 + Math.floorMod(seed, 9))));
    }
    Problem tree =
        Problem.uniform(edges.build(size), random.longs(size, 0, 20).toArray(), Problem.UNDECIDED);
    Reduction kernel = Reduction.of(tree, Budget.unlimited());
    assertThat(kernel.problem().size()).isZero();
    assertThat(tree.weigh(kernel.lift(new boolean[0]))).isEqualTo(kernel.offset());
  }
}
