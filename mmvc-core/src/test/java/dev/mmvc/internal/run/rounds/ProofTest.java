package dev.mmvc.internal.run.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The splitting and its bookkeeping, without Spark, against brute force. */
class ProofTest {
  /** No time at all, so the splitting must do the whole search. */
  private static final Effort HASTY = new Effort(Algorithm.AUTO, 1, 0, Long.MAX_VALUE);

  private static Problem problemOf(Instance instance) {
    return new Problem(
        Adjacency.of(instance.size(), instance.edgeEnds()), instance.weights(), instance.roles());
  }

  private static Proof saveAndLoad(Proof proof, Problem problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CheckpointFormat.write(proof, CheckpointFormat.fingerprint(problem), bytes);
    return CheckpointFormat.read(bytes.toByteArray(), problem);
  }

  @Property(tries = 500, seed = "7")
  void eachSolutionIsInExactlyOnePartAndAboveItsBound(@ForAll long seed) {
    Problem problem = problemOf(Instances.residual(seed, 11));
    List<Subproblem> parts =
        Splitter.split(
            problem, Subproblem.whole(0, Long.MIN_VALUE), Problem.NONE, 2 + (int) (seed & 7));
    for (int mask = 0; mask < 1 << problem.size(); mask++) {
      boolean[] set = new boolean[problem.size()];
      for (int v = 0; v < set.length; v++) set[v] = (mask >> v & 1) != 0;
      long weight = problem.weigh(set);
      if (weight == Problem.NONE) continue;
      assertThat(parts)
          .filteredOn(part -> part.of(problem).weigh(set) == weight)
          .singleElement()
          .matches(part -> part.bound() <= weight);
    }
  }

  @Property(tries = 1500, seed = "8")
  void roundsReachTheOptimumAndNoBoundEverExcludesIt(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance =
        random.nextBoolean() ? Instances.residual(seed, 20) : Instances.graph(seed, 20);
    Problem problem = problemOf(instance);
    long optimum = BruteForce.lightestSet(instance);
    Proof proof = Proof.begin(problem, HASTY, 0);
    while (!proof.open.isEmpty()) {
      proof.widen(random.nextInt(6));
      List<Attempt> attempts = new ArrayList<>();
      Algorithm algorithm = random.nextBoolean() ? Algorithm.AUTO : Algorithm.BRANCH_AND_CUT;
      for (Subproblem part : proof.take(1 + random.nextInt(5))) {
        Incumbent component = proof.components.get(part.component());
        AtomicInteger polls = new AtomicInteger(random.nextInt(3) * random.nextInt(8));
        Resources resources = Resources.of(1, seed, 0, () -> polls.decrementAndGet() < 0);
        attempts.add(
            random.nextInt(5) == 0
                ? Attempt.skipped(part)
                : Attempt.of(part, component.problem(), component.set(), algorithm, resources));
      }
      proof.absorb(
          List.copyOf(
              attempts.stream()
                  .collect(Collectors.toMap(Attempt::component, attempt -> attempt, Attempt::merge))
                  .values()));
      if (random.nextBoolean()) proof = saveAndLoad(proof, problem);
      assertThat(proof.lift(problem).bound()).as("%s", instance).isLessThanOrEqualTo(optimum);
    }
    assertThat(proof.lift(problem))
        .as("%s", instance)
        .extracting(Incumbent::weight, Incumbent::bound)
        .containsExactly(optimum, optimum);
  }

  @Test
  void theBoundIsTheWeakestOpenSubproblems() {
    Problem problem = HeaviestMinimalCover.of(StoredGraph.of(Families.queen(8))).problem();
    Proof proof = Proof.begin(problem, HASTY, 0);
    Subproblem root = proof.take(1).get(0);
    proof.absorb(
        List.of(
            new Attempt(
                0,
                null,
                Problem.NONE,
                List.of(root.joining(0).atLeast(5), root.barring(0).atLeast(4)),
                1,
                1,
                1)));
    assertThat(proof.lift(problem).bound()).isEqualTo(4);
  }
}
