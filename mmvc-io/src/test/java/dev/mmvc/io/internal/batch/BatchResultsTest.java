package dev.mmvc.io.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.Algorithm;
import dev.mmvc.GraphFamilies;
import dev.mmvc.Selection;
import dev.mmvc.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BatchResultsTest {
  @Test
  void aFailureOfTheSolverIsThatGraphsErrorAlone() throws IOException {
    BatchResults results =
        new BatchResults(
            new Batch.Style(Batch.Question.SOLVE, Algorithm.AUTO, List.of(), false, false, null));
    results.addFile(
        "first",
        () -> {
          throw new IllegalStateException("a bound was refuted");
        });
    results.addFile(
        "second",
        () ->
            List.of(
                Trial.of(
                    Solver.builder()
                        .build()
                        .select(Selection.fewest(GraphFamilies.star(3)).build()))));
    assertThat(results.faults).singleElement().asString().contains("first", "a bound was refuted");
    assertThat(results.sizes.toMap()).containsExactly(Map.entry("1", 1L));
  }
}
