package dev.mmvc.internal.problem;

/**
 * What the relaxation thinks of each candidate. It is advice for searches, and proves nothing.
 * Nobody writes to the arrays.
 *
 * @param x the candidate's share in the relaxation's point
 * @param reducedCost by how much the relaxation's value would rise if it joined; infinite if it
 *     cannot be in a better set
 */
public record Prices(float[] x, float[] reducedCost) {}
