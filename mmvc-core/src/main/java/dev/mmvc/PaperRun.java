package dev.mmvc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a run of {@link Algorithm#FPT_APPROX} did, in the paper's terms.
 *
 * @param procedure the procedure that ran
 * @param cover the labels of U, the cover that it branched on
 * @param innerCover the labels of U', a minimum cover of the graph on U
 * @param weightRatio the heaviest weight in U over the lightest, which stands in for the paper's M;
 *     empty if the lightest is 0
 * @param base the time is this to the power |U|, up to a polynomial
 * @param leaves the leaves of the search tree
 * @param subsets the members of Rule 3's family that ProcedureA tried at those leaves
 * @param pruned the calls and walks over subsets that were cut off, as they could not beat the best
 *     cover
 * @param firings how often each rule fired, by its number in the paper
 * @param notes which parts of the paper's guarantee this run lacks, and why
 */
public record PaperRun(
    Procedure procedure,
    List<String> cover,
    List<String> innerCover,
    Optional<BigDecimal> weightRatio,
    BigDecimal base,
    long leaves,
    long subsets,
    long pruned,
    Map<Integer, Long> firings,
    List<String> notes) {
  /** The two procedures of ALG. */
  public enum Procedure {
    /** For a cover U that is itself covered by at most half of its vertices. */
    A,
    /** For any other. */
    B
  }
}
