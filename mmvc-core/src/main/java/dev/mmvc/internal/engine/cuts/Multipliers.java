package dev.mmvc.internal.engine.cuts;

/**
 * A dual point of a relaxation. Nobody writes to its arrays.
 *
 * @param ofVertex for the domination row of each needy vertex
 * @param value the bound that they give, in floating point
 */
public record Multipliers(float[] ofVertex, Cut[] cuts, float[] ofCut, double value) {}
