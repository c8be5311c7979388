package dev.mmvc;

import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Hitting Set instance, and its two encodings as a bipartite graph. With n elements, the vertices
 * are each element's l, then each element's r, then n + 1 copies of each set, and for Lemma 2 last
 * a second l for each element. The r vertices in a heaviest minimal cover are a minimum hitting
 * set. Elements are numbered from 0. Immutable.
 */
public final class HittingSet {
  private final int elements;
  private final List<int[]> sets;

  private HittingSet(int elements, List<int[]> sets) {
    this.elements = elements;
    this.sets = sets;
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i).length == 0) {
        throw new Refusal("set " + (i + 1) + " is empty, so nothing can hit it");
      }
      if (Arrays.stream(sets.get(i)).anyMatch(element -> element < 0 || element >= elements)) {
        throw new Refusal("set " + (i + 1) + " has an element out of range");
      }
    }
  }

  /**
   * Returns the instance with these sets.
   *
   * @throws IllegalArgumentException if a set is empty, or has an element out of range
   */
  public static HittingSet of(int elements, List<int[]> sets) {
    GraphFamilies.check(elements, 0, elements);
    return new HittingSet(elements, sets.stream().map(int[]::clone).toList());
  }

  /** Returns an instance whose sets are chosen uniformly. */
  public static HittingSet random(int elements, int setCount, int setSize, long seed) {
    double copies = (elements + 1.0) * setCount;
    GraphFamilies.check(copies, copies * setSize, elements, setCount, setSize);
    if (setSize > elements) {
      throw new Refusal("a set of " + setSize + " needs more than " + elements + " elements");
    }
    SplittableRandom random = new SplittableRandom(seed);
    return new HittingSet(
        elements,
        Stream.generate(() -> Families.sample(elements, setSize, random)).limit(setCount).toList());
  }

  /**
   * Returns the graph of the paper's Lemma 1 or 2. Lemma 1's weights 1 and 1 + 1/|V| are scaled to
   * |V| and |V| + 1. Lemma 2 is unweighted.
   *
   * @throws GraphTooLargeException if the graph would be past the limits
   */
  public Graph graph(int lemma) {
    if (lemma != 1 && lemma != 2) throw new Refusal("the lemma is 1 or 2");
    GraphTooLargeException.check(
        (lemma + 1.0) * elements + (elements + 1.0) * sets.size(),
        (double) lemma * elements
            + (elements + 1.0) * sets.stream().mapToDouble(set -> set.length).sum());
    EdgeBuffer edges = new EdgeBuffer();
    int size = 2 * elements;
    for (int element = 0; element < elements; element++) edges.add(element, elements + element);
    for (int[] set : sets) {
      for (int copy = 0; copy <= elements; copy++, size++) {
        for (int element : set) edges.add(element, size);
      }
    }
    if (lemma == 2) {
      for (int element = 0; element < elements; element++) edges.add(elements + element, size++);
      return StoredGraph.of(edges.build(size));
    }
    BigDecimal[] weights = new BigDecimal[size];
    Arrays.fill(weights, BigDecimal.valueOf(size));
    Arrays.fill(weights, 0, elements, BigDecimal.valueOf(size + 1L));
    return StoredGraph.of(edges.build(size), Weights.of(weights));
  }

  /**
   * Returns the hitting set that a minimal cover of either graph stands for: the elements whose l
   * is left out, and one more for each set that those miss, which only a cover short of the optimum
   * needs.
   *
   * @param independentSet the labels of the vertices outside the cover
   */
  public int[] decode(Collection<String> independentSet) {
    boolean[] chosen = new boolean[elements];
    Labels firstVertices = new Labels.Numbered(1, elements);
    for (String label : independentSet) {
      if (firstVertices.find(label) >= 0) chosen[firstVertices.find(label)] = true;
    }
    for (int[] set : sets) {
      if (Arrays.stream(set).noneMatch(element -> chosen[element])) chosen[set[0]] = true;
    }
    return IntStream.range(0, elements).filter(element -> chosen[element]).toArray();
  }

  /**
   * Returns sentences that give each vertex's role in the graph of a lemma, and the scale of its
   * weights.
   */
  public List<String> describe(int lemma) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Lemma " + lemma + ", for n = " + elements + " elements and m = " + sets.size() + " sets.");
    lines.add("L: vertices 1 to " + elements + " are l_u, one for each element u.");
    lines.add(
        "R1: vertices "
            + (elements + 1)
            + " to "
            + 2 * elements
            + " are r_u, each joined to its l_u.");
    long first = 2L * elements + 1;
    for (int set = 1; set <= sets.size(); set++, first += elements + 1) {
      lines.add(
          "R2: vertices "
              + first
              + " to "
              + (first + elements)
              + " are the copies of set "
              + set
              + ".");
    }
    lines.add(
        lemma == 2
            ? "L: vertices "
                + first
                + " to "
                + (first + elements - 1)
                + " are l'_u, each joined to its r_u."
            : "The weights are scaled by |V| = "
                + (first - 1)
                + ": "
                + first
                + " in L stands for 1 + 1/|V|, and "
                + (first - 1)
                + " in R for 1.");
    return lines;
  }

  /**
   * Returns the lemma's formula with the numbers of a minimal cover of this weight, and so the size
   * q of a hitting set.
   */
  public String formula(int lemma, BigDecimal coverWeight) {
    long right = elements + (elements + 1L) * sets.size();
    long scale = lemma == 1 ? right + elements : 1;
    long excess = coverWeight.longValueExact() - right * scale;
    if (excess < 0) {
      return "the cover weighs less than R, so the formula of Lemma " + lemma + " does not apply";
    }
    return "p = "
        + (lemma == 1
            ? coverWeight
                + "/"
                + scale
                + " = "
                + right
                + " + "
                + excess
                + "/"
                + scale
                + " = |R| + (n - q)/|V|"
            : coverWeight + " = " + right + " + " + excess + " = |R| + (n - q)")
        + ", with n = "
        + elements
        + ", so q = "
        + (elements - excess);
  }
}
