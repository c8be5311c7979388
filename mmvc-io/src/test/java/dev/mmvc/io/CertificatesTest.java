package dev.mmvc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Certificate;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.GraphFamilies;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificatesTest {
  private static final Pattern FRACTION = Pattern.compile("(\\d++)/(\\d++)");
  private static final Solver SOLVER = Solver.builder().threads(2).build();

  private static List<String> labels(int mask) {
    return IntStream.range(0, 30).filter(v -> (mask >> v & 1) != 0).mapToObj(v -> "" + v).toList();
  }

  private static Graph graph(Instance instance, int scale, int looped) {
    Graph.Builder graph = Graph.builder();
    for (int v = 0; v < instance.size(); v++) {
      graph.addVertex("" + v, BigDecimal.valueOf(instance.weights()[v], scale));
    }
    int[] ends = instance.edgeEnds();
    for (int i = 0; i < ends.length; i += 2) graph.addEdge("" + ends[i], "" + ends[i + 1]);
    labels(looped).forEach(label -> graph.addEdge(label, label));
    return graph.build();
  }

  /** SCIP's checker reads no other numbers rightly. */
  private static void assertLowestTerms(String certificate) {
    String body = certificate.substring(certificate.indexOf("\nVAR "));
    assertThat(body).doesNotContain(".").doesNotContain("\nCON 0 ");
    for (Matcher fraction = FRACTION.matcher(body); fraction.find(); ) {
      BigInteger below = new BigInteger(fraction.group(2));
      assertThat(below).isGreaterThan(BigInteger.ONE);
      assertThat(new BigInteger(fraction.group(1)).gcd(below)).isOne();
    }
  }

  /** The checker must find what the certificate says of itself. */
  private static CertifiedBounds checked(
      Certificate certificate, Graph graph, int inCover, int inSet)
      throws IOException, InvalidProofException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    certificate.writeTo(text);
    assertLowestTerms(text.toString(StandardCharsets.UTF_8));
    CertifiedBounds bounds =
        ProofFiles.check(
            new ByteArrayInputStream(text.toByteArray()),
            "proof",
            graph,
            labels(inCover),
            labels(inSet));
    assertThat(bounds).isEqualTo(certificate.bounds());
    return bounds;
  }

  @Property(tries = 2500, seed = "1")
  void certifiesTheOptimumOfBruteForce(@ForAll long seed, @ForAll boolean minimum)
      throws IOException, InvalidProofException {
    SplittableRandom random = new SplittableRandom(~seed);
    Instance instance = seed % 5 == 0 ? Instances.hubs(seed, 7, 12) : Instances.graph(seed, 20);
    int all = (1 << instance.size()) - 1;
    int inSet = few(random) & all;
    int inCover = few(random) & all;
    int looped = few(random) & all;
    int scale = random.nextInt(3);
    Instance question =
        minimum
            ? instance.asPacking()
            : new Instance(instance.neighbours(), instance.weights(), all, all & ~looped);
    Optional<BigDecimal> optimum =
        Arrays.stream(BruteForce.allSolutions(question))
            .filter(set -> (set & inSet) == inSet && (set & (inCover | looped)) == 0)
            .mapToObj(set -> BigDecimal.valueOf(BruteForce.weigh(question, set), scale))
            .min(Comparator.naturalOrder())
            .map(BigDecimal::abs);
    Graph graph = graph(instance, scale, looped);
    Solver solver =
        Solver.builder().threads(1).inCover(labels(inCover)).outOfCover(labels(inSet)).build();
    Solution answer = minimum ? solver.minimumCover(graph) : solver.solve(graph);
    CertifiedBounds bounds = checked(solver.certify(answer), graph, inCover, inSet);
    assertThat(bounds.isMinimumCover()).isEqualTo(minimum);
    assertThat(bounds.isInfeasible()).isEqualTo(optimum.isEmpty());
    if (optimum.isEmpty()) return;
    assertThat(optimum.get())
        .isBetween(bounds.lowerBound().orElseThrow(), bounds.upperBound().orElseThrow());
    // Longer weights are rounded in the steps.
    if (instance.totalWeight() < 1L << 44) assertThat(bounds.isOptimal()).isTrue();
  }

  private static int few(SplittableRandom random) {
    return random.nextInt(3) > 0 ? 0 : random.nextInt() & random.nextInt() & random.nextInt();
  }

  @Property(tries = 40, seed = "1")
  void certifiesGraphsThatNeedCutsCasesAndComponents(@ForAll long seed, @ForAll boolean minimum)
      throws IOException, InvalidProofException {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 40 + random.nextInt(25);
    int heaviest = random.nextBoolean() ? 1 : 9;
    Graph.Builder builder = Graph.builder();
    for (int v = 0; v < size; v++) {
      builder.addVertex("" + v, BigDecimal.valueOf(1 + random.nextInt(heaviest)));
    }
    for (int i = size * (2 + random.nextInt(3)); i > 0; i--) {
      int v = random.nextInt(size);
      builder.addEdge("" + v, "" + (v + 1 + random.nextInt(size / 2)) % size);
    }
    Graph graph = builder.build();
    Solution answer = minimum ? SOLVER.minimumCover(graph) : SOLVER.solve(graph);
    assertThat(checked(SOLVER.certify(answer), graph, 0, 0).isOptimal()).isTrue();
  }

  @Test
  void aPoorSetStillGetsATrueBound() throws IOException, InvalidProofException {
    Graph board = GraphFamilies.grid(7, 7);
    Solution poor = Solver.builder().timeLimit(Duration.ZERO).build().solve(board);
    CertifiedBounds bounds = checked(SOLVER.certify(poor), board, 0, 0);
    assertThat(bounds.upperBound()).contains(poor.independentSetWeight());
    assertThat(bounds.lowerBound().orElseThrow()).isLessThanOrEqualTo(BigDecimal.valueOf(12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"early.vipr", "early.vipr.gz"})
  void aRunThatIsStoppedAtOnceLeavesAValidFile(String name, @TempDir Path folder)
      throws IOException, InvalidProofException {
    Graph graph = GraphFamilies.random(3000, 12_000, 1);
    Solver stopped = Solver.builder().stopWhen(() -> true).build();
    Certificate certificate = stopped.certify(stopped.solve(graph));
    Path file = folder.resolve(name);
    ProofFiles.write(file, certificate);
    assertThat(Files.readAllBytes(file)[0]).isEqualTo((byte) (name.endsWith(".gz") ? 0x1f : '%'));
    assertThat(ProofFiles.check(file, graph)).isEqualTo(certificate.bounds());
    assertThat(certificate.bounds().isOptimal()).isFalse();
    assertThatThrownBy(() -> ProofFiles.check(file, GraphFamilies.random(3000, 12_000, 2)))
        .isInstanceOf(InvalidProofException.class)
        .hasMessageStartingWith(file + ", line ")
        .hasMessageContaining("not a row of this graph");
  }
}
