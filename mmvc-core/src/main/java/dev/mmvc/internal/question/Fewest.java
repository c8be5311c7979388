package dev.mmvc.internal.question;

/** Asks for the cheapest items that stand for the rest. */
public final class Fewest extends SelectionQuestion {
  public Fewest(Rules rules) {
    super(rules, rules.graph.weights().units());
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
