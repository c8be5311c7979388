package dev.mmvc.internal.run;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.engine.cover.PenaltySearch;
import dev.mmvc.internal.engine.cuts.BranchAndCut;
import dev.mmvc.internal.engine.dense.DenseSearch;
import dev.mmvc.internal.engine.hubs.CoverSpace;
import dev.mmvc.internal.engine.local.Annealing;
import dev.mmvc.internal.engine.local.HubSearch;
import dev.mmvc.internal.engine.local.NeighbourhoodSearch;
import dev.mmvc.internal.engine.local.swaps.SwapSearch;
import dev.mmvc.internal.engine.mincover.CliqueSpace;
import dev.mmvc.internal.engine.tables.TreeDp;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.problem.Task;
import java.util.ArrayList;
import java.util.List;

/** The engines that each algorithm asks for bids. A new engine is one more line. */
final class Engines {
  private Engines() {}

  private interface Bidder {
    /** Nothing, if the engine cannot take the problem. */
    List<Bid> bids(Task task);
  }

  static List<Bid> bids(
      Algorithm algorithm, Incumbent component, Resources resources, Budget budget) {
    Task task = new Task(component, resources, algorithm != Algorithm.AUTO, budget);
    List<Bid> bids = new ArrayList<>();
    for (Bidder bidder : bidders(algorithm)) bids.addAll(bidder.bids(task));
    bids.removeIf(bid -> !Switches.isOn(bid.name()));
    return bids;
  }

  private static List<Bidder> bidders(Algorithm algorithm) {
    return switch (algorithm) {
      case AUTO ->
          List.of(
              CoverSpace::bids,
              CliqueSpace::bids,
              PenaltySearch::bids,
              SwapSearch::bids,
              Annealing::bids,
              HubSearch::bids,
              NeighbourhoodSearch::bids,
              DenseSearch::bids,
              TreeDp::bids,
              BranchAndCut::bids);
      case LOCAL_SEARCH ->
          List.of(
              PenaltySearch::bids,
              SwapSearch::bids,
              Annealing::bids,
              HubSearch::bids,
              NeighbourhoodSearch::bids,
              BranchAndCut::rootBids);
      case FPT_EXACT -> List.of(CoverSpace::bids);
      case FPT_APPROX, FPT_OPT, POLY_APPROX, EXP_APPROX ->
          throw new IllegalArgumentException(algorithm + " runs outside the portfolio");
      case TREE_DP -> List.of(TreeDp::bids);
      case BRANCH -> List.of(DenseSearch::bids);
      case BRANCH_AND_CUT -> List.of(BranchAndCut::bids);
      case CP_SAT -> List.of(ExternalSolvers::bids);
    };
  }
}
