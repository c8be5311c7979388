package dev.mmvc.internal.run;

import static java.util.Objects.requireNonNull;

import dev.mmvc.PaperRun;
import dev.mmvc.Statistics;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;

/** The one implementation of {@link Statistics}: a view of the map that a strategy gives. */
public record Figures(Map<String, Object> map) implements Statistics {
  @Override
  public List<Stage> stages() {
    List<Stage> stages = new ArrayList<>();
    for (Object each : map.get("stages") instanceof List<?> rows ? rows : List.of()) {
      Map<?, ?> row = (Map<?, ?>) each;
      stages.add(
          new Stage(
              String.valueOf(row.get("name")),
              Duration.ofMillis(
                  new BigDecimal(String.valueOf(row.get("seconds"))).movePointRight(3).longValue()),
              whole(row, "betterSolutions").orElseThrow(),
              whole(row, "betterBounds").orElseThrow(),
              whole(row, "componentsProved").orElseThrow()));
    }
    return List.copyOf(stages);
  }

  private static OptionalInt whole(Map<?, ?> figures, String key) {
    return figures.get(key) instanceof Number number
        ? OptionalInt.of(number.intValue())
        : OptionalInt.empty();
  }

  @Override
  public OptionalInt reducedVertices() {
    return whole(map, "reducedVertices");
  }

  @Override
  public OptionalInt reducedEdges() {
    return whole(map, "reducedEdges");
  }

  @Override
  public OptionalInt components() {
    return whole(map, "components");
  }

  @Override
  public OptionalInt openComponents() {
    return whole(map, "openComponents");
  }

  @Override
  public boolean ranOutOfMemory() {
    return map.containsKey(Run.OUT_OF_MEMORY);
  }

  @Override
  public OptionalInt vertexCoverNumber() {
    return whole(map, "vc");
  }

  @Override
  public Optional<BigDecimal> guarantee() {
    return Optional.ofNullable((BigDecimal) map.get("guarantee"));
  }

  @Override
  public OptionalLong nodes() {
    return map.getOrDefault("nodes", map.get("leaves")) instanceof Number count
        ? OptionalLong.of(count.longValue())
        : OptionalLong.empty();
  }

  @Override
  public Optional<BigInteger> nodeBound() {
    return Optional.ofNullable((BigInteger) map.get("nodeBound"));
  }

  @Override
  public OptionalInt coverSize() {
    return whole(map, "coverSize");
  }

  @Override
  public OptionalLong subsets() {
    return map.get("subsets") instanceof Long count ? OptionalLong.of(count) : OptionalLong.empty();
  }

  @Override
  public Optional<PaperRun> paperRun() {
    if (!(map.get("procedure") instanceof String procedure
        && map.get("rules") instanceof Map<?, ?> rules)) {
      return Optional.empty();
    }
    Map<Integer, Long> firings = new TreeMap<>();
    rules.forEach((rule, count) -> firings.put((Integer) rule, (Long) count));
    return Optional.of(
        new PaperRun(
            PaperRun.Procedure.valueOf(procedure),
            texts("cover"),
            texts("innerCover"),
            map.get("M") instanceof BigDecimal ratio ? Optional.of(ratio) : Optional.empty(),
            (BigDecimal) requireNonNull(map.get("base")),
            (Long) requireNonNull(map.get("leaves")),
            subsets().orElse(0),
            (Long) requireNonNull(map.get("pruned")),
            Collections.unmodifiableMap(firings),
            texts("notes")));
  }

  private List<String> texts(String key) {
    return map.get(key) instanceof List<?> all
        ? all.stream().map(String::valueOf).toList()
        : List.of();
  }
}
