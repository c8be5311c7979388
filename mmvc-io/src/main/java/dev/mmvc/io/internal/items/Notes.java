package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Records;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What readers learn beside the items themselves: how the file was read, and the user's rows. */
public final class Notes {
  private final Map<String, Object> reading = new LinkedHashMap<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private final Map<List<String>, List<Long>> leftOutLines = new LinkedHashMap<>();
  private final List<Records> tables = new ArrayList<>();
  private final Set<String> repeatedNames = new HashSet<>();

  /** See {@link dev.mmvc.Graph#reading}. */
  public void put(String key, Object value) {
    reading.put(key, value);
  }

  public void explain(List<String> why) {
    reasons.addAll(why);
  }

  /** Records a row that gave no item and no link. */
  public void leaveOut(String file, long line, String why) {
    leftOutLines.computeIfAbsent(List.of(file, why), key -> new ArrayList<>()).add(line);
  }

  public void keep(Records table) {
    tables.add(table);
  }

  public List<Records> tables() {
    return List.copyOf(tables);
  }

  /** Adds what another file's reader has left out. */
  public void include(Notes other) {
    leftOutLines.putAll(other.leftOutLines);
  }

  /** The labels of the rows that are no vertex. */
  public Set<String> leftOutLabels() {
    return tables.stream()
        .flatMap(table -> table.leftOut().values().stream())
        .collect(Collectors.toSet());
  }

  public Map<String, Object> reading(UnaryOperator<String> wording) {
    Map<String, Object> all = new LinkedHashMap<>(reading);
    List<Map<String, Object>> rows = new ArrayList<>();
    leftOutLines.forEach(
        (key, lines) ->
            rows.add(
                Collections.unmodifiableMap(
                    new TreeMap<>(
                        Map.of(
                            "file", key.get(0), "why", key.get(1), "lines", List.copyOf(lines))))));
    if (!rows.isEmpty()) all.put("leftOutRows", List.copyOf(rows));
    if (!reasons.isEmpty()) all.put("reasons", reasons.stream().map(wording).toList());
    return Collections.unmodifiableMap(all);
  }

  /** Empty if nothing was noted. */
  public String get(String key) {
    return String.valueOf(reading.getOrDefault(key, ""));
  }

  /** The user's names, where they repeat so that the items were numbered or named otherwise. */
  public Set<String> repeatedNames() {
    return repeatedNames;
  }

  public boolean has(String key) {
    return reading.containsKey(key);
  }

  /** The features of a table, if its header names them. */
  public List<String> namedFeatures() {
    List<String> names =
        reading.get("features") instanceof List<?> all
            ? all.stream().map(String::valueOf).toList()
            : List.of();
    return names.stream().anyMatch(name -> name.startsWith("column ")) ? List.of() : names;
  }

  public void forget(String... keys) {
    reading.keySet().removeAll(List.of(keys));
  }
}
