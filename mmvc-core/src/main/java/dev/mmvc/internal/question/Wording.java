package dev.mmvc.internal.question;

import java.util.List;

/**
 * A question in the user's words.
 *
 * @param conditions whole sentences; the first says what is linked, where a rule decides that
 * @param claim what the check of an answer shows
 * @param limit what holds of an optimum, in a form that "than 12" can follow
 * @param measure what the weights are called
 */
public record Wording(
    String one, String many, List<String> conditions, String claim, String limit, String measure) {}
