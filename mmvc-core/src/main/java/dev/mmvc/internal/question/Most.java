package dev.mmvc.internal.question;

import java.util.Arrays;

/** Asks for the most valuable items that can be kept together, and stand for the rest. */
public final class Most extends SelectionQuestion {
  public Most(Rules rules) {
    super(rules, Arrays.stream(rules.graph.weights().units()).map(units -> -units).toArray());
  }

  private Most(Rules rules, long[] cost) {
    super(rules, cost);
  }

  @Override
  SelectionQuestion with(Rules otherRules, long[] otherCost) {
    return new Most(otherRules, otherCost);
  }

  @Override
  public boolean maximises() {
    return true;
  }

  @Override
  public String name() {
    return "most";
  }
}
