package dev.mmvc.io.internal.load;

import dev.mmvc.Threshold;

/**
 * What a pair's value must be for the pair to be linked.
 *
 * @param column by name or by number from 1, or several with commas; empty if only one can be meant
 */
public record Condition(String column, Threshold threshold) {}
