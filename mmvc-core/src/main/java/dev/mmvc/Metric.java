package dev.mmvc;

/** How vectors are compared. Later releases may add more. */
public enum Metric {
  /** The straight distance. */
  EUCLIDEAN,
  /** The sum of the differences, a distance. */
  MANHATTAN,
  /** The cosine of the angle, a similarity from -1 to 1. */
  COSINE,
  /** The bits that both have over those that either has, a similarity; 0 if neither has any. */
  TANIMOTO,
  /** The number of places at which the vectors differ, a distance. */
  HAMMING;

  /** Returns whether a higher value means more alike. */
  public boolean isSimilarity() {
    return this == COSINE || this == TANIMOTO;
  }
}
