package dev.mmvc.internal.question;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the rules of a selection into sentences. */
final class SelectionWords {
  private final Rules rules;
  private final Conditions given;
  private final Vocabulary words;

  SelectionWords(Rules rules) {
    this.rules = rules;
    given = rules.conditions;
    words = new Vocabulary(rules.graph);
  }

  Wording wording(boolean maximises, boolean weighted) {
    return new Wording(
        words.one,
        words.one + "s",
        conditions(),
        claim(),
        "No selection that meets these conditions " + words.better(maximises, weighted),
        maximises ? "value" : "cost");
  }

  private List<String> conditions() {
    List<String> all = new ArrayList<>(List.of(words.rule(rules.threshold)));
    BigDecimal spacing = given.spacing();
    if (rules.isDirected()) {
      all.add("The first of a pair may serve the second, and not the reverse.");
    }
    if (!rules.existing.isEmpty()) {
      all.add(
          "What is there already serves, and is not counted: "
              + words.count(rules.existing.cardinality())
              + "."
              + (given.most() ? " Nothing that is linked to it is kept." : ""));
    }
    if (!rules.excluded.isEmpty()) {
      all.add("These may not be kept: " + words.names(rules.excluded) + ".");
    }
    if (!rules.isSpaced()) {
      all.add("Kept " + words.one + "s may be linked to each other.");
    } else if (spacing != null) {
      all.add(
          "Two are too close to be kept together if "
              + words.condition(requireNonNull(rules.threshold).at(spacing))
              + ".");
    }
    if (rules.hasDemand()) {
      all.add(
          "The candidates are "
              + words.count(rules.candidates.cardinality() - rules.existing.cardinality())
              + ", and the demand "
              + words.count(given.demand().cardinality())
              + ".");
    }
    if (!rules.unreachable.isEmpty()) {
      all.add(
          "No candidate reaches these, so they are left out: "
              + words.names(rules.unreachable)
              + ".");
    }
    Scores priority = given.priority();
    if (priority != null) {
      all.add(
          "Those with "
              + priority.best()
              + " rank highest"
              + (rules.staying.isEmpty() ? "." : ", after those that must stay."));
    }
    BitSet staying = (BitSet) rules.staying.clone();
    staying.andNot(rules.existing);
    if (!staying.isEmpty()) all.add("These must stay: " + words.names(staying) + ".");
    BitSet looped = new BitSet();
    IntStream.range(0, rules.graph.vertexCount())
        .filter(rules.graph::isLooped)
        .forEach(looped::set);
    if (!looped.isEmpty()) {
      all.add("These have a loop, so they are left out: " + words.names(looped) + ".");
    }
    Scores preference = given.preference();
    if (preference != null) {
      all.add("Among equally good selections, " + preference.best() + " in total is preferred.");
    }
    return all;
  }

  private String claim() {
    boolean leftOut =
        !rules.unreachable.isEmpty()
            || (!rules.hasDemand() && rules.needy.cardinality() < rules.graph.vertexCount());
    String served =
        (rules.hasDemand() ? words.one + " of the demand" : "dropped " + words.one)
            + (leftOut ? " that is not left out" : "")
            + " is linked to a kept one"
            + (rules.isRanked() ? " that ranks at least as high." : ".");
    if (!rules.isSpaced()) return "Each " + served;
    return "No two kept "
        + words.one
        + "s are "
        + (given.spacing() == null ? "linked" : "too close")
        + (rules.staying.cardinality() > 1 ? " unless both must stay" : "")
        + ", and each "
        + served;
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (!rules.unknown.isEmpty()) {
      all.add(
          "the input lacks "
              + rules.unknown.size()
              + " of the items to keep: "
              + Vocabulary.names(rules.unknown, rules.unknown.size()));
    }
    if (!rules.unreachable.isEmpty()) {
      all.add(
          "no candidate reaches "
              + words.count(rules.unreachable.cardinality())
              + (rules.hasDemand() ? " of the demand" : "")
              + ", left out: "
              + words.names(rules.unreachable));
    }
    Scores priority = given.priority();
    warnOfBlanks(priority, "a blank ranks last", all);
    warnOfBlanks(given.preference(), "a blank counts as the worst value", all);
    if (priority != null
        && rules.hasDemand()
        && given.demand().stream().allMatch(v -> priority.values()[v] == null)) {
      all.add(
          "the demand has no "
              + Vocabulary.name(priority.name())
              + ", so any candidate may serve it, and the priority changes nothing");
    }
    return all;
  }

  private void warnOfBlanks(@Nullable Scores scores, String consequence, List<String> all) {
    if (scores == null) return;
    BitSet blank = new BitSet();
    rules.candidates.stream()
        .filter(v -> rules.isChoice(v) && scores.values()[v] == null)
        .forEach(blank::set);
    if (blank.isEmpty()) return;
    all.add(
        Vocabulary.name(scores.name())
            + " is blank for "
            + words.count(blank.cardinality())
            + ", and "
            + consequence
            + ": "
            + words.names(blank));
  }
}
