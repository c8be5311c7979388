package dev.mmvc.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Solver;
import dev.mmvc.Status;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.vertexcover.RecursiveExactVCImpl;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class CoverAlgorithmTest {
  @Property(tries = 500, seed = "1")
  void agreesWithBruteForceAndWithJGraphT(@ForAll long seed) {
    Instance drawn = Instances.graph(seed, 14);
    Instance instance =
        drawn.withWeights(Arrays.stream(drawn.weights()).map(weight -> weight % 100).toArray());
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    Map<Integer, Double> weights = new HashMap<>();
    for (int v = instance.size() - 1; v >= 0; v--) {
      graph.addVertex(v);
      weights.put(v, instance.weights()[v] / 4.0);
    }
    int[] ends = instance.edgeEnds();
    for (int i = 0; i < ends.length; i += 2) graph.addEdge(ends[i], ends[i + 1]);
    CoverAlgorithm<Integer> heaviest = CoverAlgorithm.maximumMinimal(graph, weights);
    boolean[] set = new boolean[instance.size()];
    heaviest.getIndependentSet().forEach(v -> set[v] = true);
    assertThat(BruteForce.weigh(instance, set)).isEqualTo(BruteForce.lightestSet(instance));
    assertThat(heaviest.getVertexCover().getWeight())
        .isEqualTo(BruteForce.heaviestMinimalCover(instance) / 4.0);
    assertThat(CoverAlgorithm.minimum(graph, weights).getVertexCover().getWeight())
        .isEqualTo(BruteForce.lightestCover(instance) / 4.0);
    assertThat(CoverAlgorithm.minimum(graph).getVertexCover())
        .hasSameSizeAs(new RecursiveExactVCImpl<>(graph).getVertexCover());
  }

  @Test
  void takesLoopsDirectionsAndParallelEdges() {
    Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    List.of("hub", "a", "b", "looped").forEach(graph::addVertex);
    for (String leaf : List.of("a", "a", "b")) graph.addEdge(leaf, "hub");
    graph.addEdge("looped", "looped");
    CoverAlgorithm<String> algorithm =
        CoverAlgorithm.maximumMinimal(graph).using(Solver.builder().threads(1).build());
    assertThat(algorithm.getVertexCover()).containsExactly("a", "b", "looped");
    assertThat(algorithm.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(CoverAlgorithm.minimum(graph).getVertexCover()).containsExactly("hub", "looped");
    assertThatThrownBy(() -> CoverAlgorithm.minimum(graph, Map.of("hub", 1)))
        .hasMessageContaining("the weight of a");
  }
}
