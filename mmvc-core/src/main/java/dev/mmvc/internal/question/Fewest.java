package dev.mmvc.internal.question;

import dev.mmvc.internal.util.Refusal;

/** Asks for the cheapest items that stand for the rest. */
public final class Fewest extends SelectionQuestion {
  public static final String TWO_SIDED =
      "each name of one column is paired with each of the other, and none is in both, so this table"
          + " has two sides. Say which serves:\n"
          + "  Options.from and Options.to name the candidates' column and the demand's\n"
          + "  Options.columns names both if any item may serve";

  public Fewest(Rules rules) {
    super(rules, rules.graph.weights().units());
    if (rules.graph.reading().containsKey("twoSided") && !rules.hasDemand()) {
      throw new Refusal(TWO_SIDED);
    }
  }

  Fewest(Rules rules, long[] cost) {
    super(rules, cost);
  }

  @Override
  SelectionQuestion with(Rules otherRules, long[] otherCost) {
    return new Fewest(otherRules, otherCost);
  }

  @Override
  public boolean maximises() {
    return false;
  }

  @Override
  public String name() {
    return "fewest";
  }
}
